"""Gives each label the cheapest free place, the most hemmed-in first."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from drafting.paper.geometry import Box, Point
from drafting.paper.lettering import Words
from drafting.paper.pens import Pen
from drafting.paper.shapes import Line, Polyline, Shape, Text
from drafting.paper.sketch import Callout, Placement, PointName, Sketch
from sheets.labels import places
from sheets.labels.names import SharedName, gather
from sheets.labels.obstacles import Obstacles, Penalties, Segments
from sheets.labels.places import LEADER_COST, Costs, Places, Points
from sheets.progress import advance
from sheets.style import Style

_CLEARANCE = 0.55  # mm round a label's ink; it covers half the width of a thick line
_FORBIDDEN = 1000.0
_OUT_OF_ROOM = _FORBIDDEN / 4  # the layout can mend that, but not a label that covers something
# A curve does not give way to a label, so it is worse to stand on than a straight line.
_UNDER_TEXT = Penalties(_FORBIDDEN, _FORBIDDEN, 1.8, 3.6, _FORBIDDEN, _FORBIDDEN)
_ACROSS_LEADER = Penalties(0.7, 0.7, 0.15, 0.3, _FORBIDDEN / 2, 1.2 * _OUT_OF_ROOM)
_SHORT_SEGMENT = 5.0  # mm; nothing stands plainly beside a shorter one
_LEADERS = (6.0, 10.0, 15.0), (21.0, 28.0, 36.0), (46.0, 58.0, 72.0, 90.0)
_BATCH = 72
_ATTEMPTS = 8
_PLAINLY = 1.5  # mm by which a name is nearer to its own vector than to any other
# With more labels than this left with no free place, a figure is past lettering, and the rest are
# put down with no search for leaders: that would take time as the square of their number.
_MOST_CRAMPED = 8
_NEIGHBOURLY = 2.6  # mm from a label within which a line or a point might pass for its own

# Places, and what else they may cost than the obstacles under them.
_Choice = tuple[Places, Callable[[Places, Segments], Costs] | None]


def letter(sketch: Sketch, style: Style, room: Box) -> list[Shape]:
    """The sketch's shapes and its labels, which stay inside `room`.

    Labels that others have hemmed in go first in another attempt.
    """
    names = gather((x for x in sketch.labels if isinstance(x, PointName)), style.language)
    points = np.array([name.point.at for name in names], complex)

    def turn(label: SharedName | Callout) -> tuple[float, int, float, int]:
        """A dimension's text has one place, a point's name a few, and a callout many."""
        if isinstance(label, Callout):
            return -_limit(label), 0 if label.placement is Placement.ALONG else 2, 0, 0
        point = label.point
        return -_limit(point), 1, -point.height, -int((abs(points - point.at) < 10).sum())

    labels: list[SharedName | Callout] = [
        *names,
        *(x for x in sketch.labels if isinstance(x, Callout)),
    ]
    labels.sort(key=turn)
    attempts: list[_Placer] = []
    while len(attempts) < _ATTEMPTS:
        attempts.append(placer := _Placer(sketch.shapes, points, style, room))
        hemmed_in = {id(label) for label in labels if not placer.put(label)}
        if not 0 < len(hemmed_in) <= _MOST_CRAMPED:
            break
        labels.sort(key=lambda label: id(label) not in hemmed_in)
    advance()
    best = min(attempts, key=lambda attempt: attempt.penalty)
    return best.obstacles.shapes() + best.shapes


def _limit(label: PointName | Callout) -> float:
    """The cost at which it is better left out."""
    if label.optional:
        return LEADER_COST
    return _ACROSS_LEADER.leader if label.dispensable else np.inf


class _Placer:
    def __init__(self, shapes: Sequence[Shape], points: Points, style: Style, room: Box) -> None:
        self.shapes: list[Shape] = []
        self.obstacles = Obstacles(shapes)
        self._points = points
        arrows = [s.outline() for s in shapes if isinstance(s, Line) and s.inset]
        self._vectors = np.array(arrows, complex).reshape(-1, 2)
        self._style = style
        self._cramped = 0
        self.penalty = 0.0
        self._room = room.grown(-_CLEARANCE)

    def put(self, label: SharedName | Callout) -> bool:
        """Whether it has found a place where it covers and crosses nothing that it must not."""
        before = self.penalty
        if isinstance(label, Callout):
            self._put_callout(label)
        else:
            self._put_name(label)
        return self.penalty == before

    def _put_name(self, name: SharedName) -> None:
        point = name.point
        # A leader starts at the rim of a hinge, but at the very point inside any larger mark.
        rim = min(point.radius, 1.5)

        def options(half: Point) -> Iterator[_Choice]:
            yield places.around(point, half), partial(self._misleading, point.at)
            for lengths in () if point.optional else _LEADERS:
                yield (
                    places.led_from(point.at, point.at, point.radius, half, lengths, rim),
                    self._led,
                )

        self._put(name.lines, point.height, options, _limit(point), (point.at,))

    def _put_callout(self, callout: Callout) -> None:
        start, end = callout.start, callout.end

        def options(half: Point) -> Iterator[_Choice]:
            if callout.placement is not Placement.LEADER and abs(end - start) > _SHORT_SEGMENT:
                along = callout.placement is Placement.ALONG
                near = places.beside(callout, half, turned=along)
                yield near, None if along else partial(self._between_vectors, start, end)
            for lengths in () if callout.optional else _LEADERS:
                yield (
                    places.led_from(start, end, callout.rim, half, lengths, callout.rim),
                    self._led,
                )

        self._put([callout.words], callout.height, options, _limit(callout), (start, end))

    def _put(
        self,
        lines: Sequence[Words],
        height: float,
        options: Callable[[Point], Iterator[_Choice]],
        limit: float,
        about: tuple[Point, ...],
    ) -> None:
        paragraph = self._style.paragraph(lines, height, "left")
        if (box := paragraph.ink) is None:
            return
        best, price = None, limit
        for option, further in options(complex(box.width, box.height) / 2):
            # Obstacles only add to a cost, so a place already dearer than the best is not tried.
            order = option.costs.argsort(kind="stable")
            while len(order := order[option.costs[order] < price]):
                batch, order = option.only(order[:_BATCH]), order[_BATCH:]
                near = self.obstacles.within(batch.extent().grown(_NEIGHBOURLY))
                costs = batch.costs + near.under(batch, _CLEARANCE, _UNDER_TEXT)
                costs += _OUT_OF_ROOM * batch.outside(self._room)
                if (least := costs.min()) >= price:
                    continue
                # Only the places that are still in the running are looked at further.
                running = (costs < min(price, least + 0.9 * _FORBIDDEN)).nonzero()[0]
                batch, costs = batch.only(running), costs[running]
                if further:
                    costs += further(batch, near)
                if costs[index := costs.argmin()] < price:
                    best, price = (batch.only(slice(index, index + 1)), near), costs[index]
            near_enough = price <= LEADER_COST + (1.5 if option.leaders is None else 5)
            if near_enough or self._cramped > _MOST_CRAMPED:
                break
        if best is not None:
            self._cramped += price >= _FORBIDDEN / 2
            self.penalty += price if price >= _ACROSS_LEADER.leader else 0
            spot, near = best
            top = complex(spot.centres[0]) - box.centre * spot.turn
            text = paragraph.centred(top, spot.turn)
            self.shapes += (replace(s, about=about) if isinstance(s, Text) else s for s in text)
            self._take(spot, near, about)

    def _take(self, spot: Places, near: Segments, about: tuple[Point, ...]) -> None:
        self.obstacles.give_way(spot, 0.8 * _CLEARANCE, near)
        self.obstacles.add_text(spot.corners(_CLEARANCE / 2))
        if spot.leaders is not None:
            leader = tuple(spot.leaders[0].tolist())
            self.shapes.append(Polyline(leader, Pen.THIN, about=about))
            self.obstacles.add_leader(leader)

    def _led(self, option: Places, near: Segments) -> Costs:
        """What the leader cuts, and other points that the text might be taken for the name of."""
        assert option.leaders is not None
        others = (option.distances(self._points) < _NEIGHBOURLY).sum(axis=1)
        return np.asarray(near.across(option.leaders, _ACROSS_LEADER) + 5 * others)

    def _misleading(self, own: Point, option: Places, near: Segments) -> Costs:
        """A name with no leader is plainly nearest to its own point, and not cut off from it."""
        distances = option.distances(self._points)
        doubt = 1.2 * distances[:, (self._points == own).argmax(), None] + 0.6
        costs = _FORBIDDEN * ((distances < doubt).sum(axis=1) > 1)
        towards = option.centres - own
        sights = np.array([own + 0.3 * towards / abs(towards), option.centres]).T
        fenced = near.across(sights, Penalties(thick_line=1)) > 0
        return np.asarray(costs + 2 * LEADER_COST * fenced)

    def _between_vectors(self, start: Point, end: Point, option: Places, near: Segments) -> Costs:
        """A vector's name that has another vector as close by might be that one's."""
        others = self._vectors[abs(self._vectors - [start, end]).sum(axis=1) > 1e-6]
        apart = option.distances_from(np.vstack([[start, end], others]))
        return np.asarray(_FORBIDDEN / 8 * (apart[:, 1:] < apart[:, :1] + _PLAINLY).any(axis=1))

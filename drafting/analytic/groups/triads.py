"""The three-lead group, which has no closed form.

Each lead puts one condition on the base. Newton's method meets the three from a guess, which
comes from following the assembly in small steps. The rates then solve linear equations.
"""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple, Self

import numpy as np

from drafting.analytic.groups.solver import GroupSolver, Solution, Solved
from drafting.analytic.rigid import Angles, Basis, Body, Scalars, Track, Vectors, dot
from drafting.analytic.search import STEP
from drafting.model.errors import JobError
from drafting.model.linkage import Linkage, mate, within
from drafting.model.messages import Message
from drafting.model.triad import LEAD_ORDERS, Lead, Posture, Triad

_CLOSED = 1e-13  # of the linkage's size
_MOST_STEPS = 30


class _Tie(NamedTuple):
    """A lead's condition: a point or line that is solved, and one in the base's own axes.

    RR keeps `local` at `length` from `point`. PR keeps `local` on the line through `point` with
    the given `normal`. RP keeps `point` on the base's line through `local` with that `normal`.
    """

    kind: str
    point: Vectors
    local: complex
    normal: Vectors = 0j
    length: float = 0.0

    def line(self, origin: Vectors, turn: Vectors) -> tuple[Vectors, Vectors, Scalars]:
        """The lead's hinge, the direction of its line, and how far the base misses along it."""
        at = origin + self.local * turn
        gap = at - self.point
        if self.kind == "RR":
            return at, gap / abs(gap), abs(gap) - self.length
        if self.kind == "PR":
            return at, self.normal, dot(self.normal, gap)
        return self.point, self.normal * turn, dot(self.normal * turn, gap)


class _Lines:
    """The base's motion from its parts along the three leads' lines, by Cramer's rule."""

    def __init__(self, ties: Sequence[_Tie], origin: Vectors, turn: Vectors) -> None:
        self.hinges, self.directions, self.misses = zip(
            *(tie.line(origin, turn) for tie in ties), strict=True
        )
        a, b, c = self.directions
        self._sines = dot(1j * b, c), dot(1j * c, a), dot(1j * a, b)
        self._arms = [
            dot(1j * (at - origin), n) for at, n in zip(self.hinges, self.directions, strict=True)
        ]
        # Zero where the three lines meet in one point or are parallel.
        self.determinant = sum(h * sine for h, sine in zip(self._arms, self._sines, strict=True))

    def resolve(self, parts: Sequence[Scalars]) -> tuple[Vectors, Scalars]:
        """The origin's vector u and the rate w for which n·(u + iw·r) is each of the parts."""
        (a, b, c), (g, h, k), (x, y, z) = self.directions, self._arms, parts
        vector = 1j * (a * (k * y - h * z) + b * (g * z - k * x) + c * (h * x - g * y))
        rate = x * self._sines[0] + y * self._sines[1] + z * self._sines[2]
        return vector / self.determinant, rate / self.determinant


class Trail(NamedTuple):
    """The base's postures at rising crank angles, close enough to guess from."""

    coordinates: Angles
    origins: Vectors
    angles: Angles

    @staticmethod
    def at(coordinate: float, posture: Posture) -> "Trail":
        return Trail(*(np.array([value]) for value in (coordinate, *posture)))

    def returns(self, size: float) -> bool:
        turned = math.remainder(self.angles[-1] - self.angles[0], math.tau)
        return bool(abs(self.origins[-1] - self.origins[0]) / size + abs(turned) < 1e-5)

    def guess(self, coordinates: Angles) -> tuple[Vectors, Scalars]:
        """NaN more than a step beyond the trail's ends."""
        low, high = self.coordinates[[0, -1]]
        asked = within(coordinates, low, high)
        lost = np.where((asked < low - STEP) | (asked > high + STEP), np.nan, 0)
        origins, angles = (np.interp(asked, self.coordinates, y) for y in self[1:])
        return origins + lost, angles + lost


def _ties(solved: Solved, triad: Triad) -> list[_Tie]:
    linkage, ties = solved.linkage, []
    for lead in triad.leads:
        if lead.kind == "RP":
            through, direction = lead.rail(linkage)
            ties.append(_Tie("RP", solved.points[lead.hinge].position, through, 1j * direction))
            continue
        local = linkage.local(triad.base, lead.hinge)
        if lead.kind == "PR":
            through, direction = solved.bodies[mate(lead.outer, lead.link)].line(lead.rail(linkage))
            ties.append(_Tie("PR", through, local, 1j * direction))
        else:
            length = linkage.length(lead.link, lead.outer.point, lead.hinge)
            ties.append(_Tie("RR", solved.points[lead.outer.point].position, local, 0j, length))
    return ties


def _closed(
    ties: Sequence[_Tie], origin: Vectors, angle: Scalars, size: float
) -> tuple[Vectors, Scalars]:
    """Newton's method over arrays; NaN where it comes to nothing."""
    for _ in range(_MOST_STEPS):
        lines = _Lines(ties, origin, np.exp(1j * angle))
        miss = sum(map(abs, lines.misses)) / (size + abs(origin))
        shift, swing = lines.resolve(lines.misses)
        damping = 1 / np.maximum(1, 2 * abs(swing))
        origin, angle = origin - damping * shift, angle - damping * swing
        if not np.any(miss > _CLOSED):
            break
    lost = np.where(miss > _CLOSED, np.nan, 0)
    return origin + lost, angle + lost


def postures(solved: Solved, triad: Triad) -> list[Posture]:
    """Every assembly at one crank angle, from guesses all round. Each is rounded, as by eye."""
    size, ties = solved.linkage.size, _ties(solved, triad)
    turns, rounds = np.meshgrid(*(np.linspace(0.1, 0.1 + math.tau, n, False) for n in (24, 8)))
    angle, around = turns.ravel(), np.exp(1j * rounds.ravel())
    origin = np.concatenate(
        [t.point + (t.length or size) * around - t.local * np.exp(1j * angle) for t in ties]
    )
    with np.errstate(all="ignore"):
        origin, angle = _closed(ties, origin, np.tile(angle, 3), size)
    found: list[Posture] = []
    for at, turn in zip((origin / size).tolist(), np.exp(1j * angle).tolist(), strict=True):
        apart = (abs(p.origin / size - at) + abs(np.exp(1j * p.angle) - turn) for p in found)
        if abs(at) < 1e3 and all(distance > 3e-3 for distance in apart):
            rough = complex(round(at.real, 3), round(at.imag, 3))
            found.append(Posture(rough * size, round(float(np.angle(turn)), 3)))
    return found


def follow(solved: Solved, triad: Triad, start: Posture, coordinates: Angles) -> Trail:
    """From the first crank angle through the others, at which `solved` is, for as long as it can.

    It stops where the group does not close near its last posture, or passes a dead point.
    """
    size, zeros = solved.linkage.size, np.zeros(len(coordinates), complex)
    columns = [
        [
            _Tie(tie.kind, point, tie.local, normal, tie.length)
            for point, normal in zip(
                (tie.point + zeros).tolist(), (tie.normal + zeros).tolist(), strict=True
            )
        ]
        for tie in _ties(solved, triad)
    ]
    trail: list[Posture] = []
    side = 0.0
    for ties in zip(*columns, strict=True):
        guess = trail[-1] if trail else start
        if len(trail) > 1:
            guess = Posture(2 * guess.origin - trail[-2].origin, 2 * guess.angle - trail[-2].angle)
        found, determinant = _step(ties, guess, size)
        side = side or determinant
        if not side * determinant > 0:
            break
        trail.append(found)
    origins, angles = zip(*trail or [start], strict=True)
    return Trail(coordinates[: len(angles)], np.array(origins), np.array(angles))


def _step(ties: Sequence[_Tie], guess: Posture, size: float) -> tuple[Posture, float]:
    """Newton's method in plain numbers, which are faster one at a time. A failure gives 0."""
    origin, angle = guess
    try:
        for _ in range(_MOST_STEPS):
            lines = _Lines(ties, origin, complex(math.cos(angle), math.sin(angle)))
            shift, swing = lines.resolve(lines.misses)
            origin, angle = origin - shift, angle - swing
            if not abs(origin - guess.origin) / size + abs(angle - guess.angle) < 0.3:
                break
            if abs(shift) / size + abs(swing) < 1e-6:
                return Posture(origin, angle), lines.determinant
    except ZeroDivisionError:
        pass
    return guess, 0.0


def solve_triad(
    solved: Solved, triad: Triad, guess: tuple[Vectors, Scalars]
) -> tuple[dict[int, Body], Scalars]:
    """The links' motion and the margin, which is −1 where the group does not close."""
    size, ties = solved.linkage.size, _ties(solved, triad)
    with np.errstate(all="ignore"):
        origin, angle = _closed(ties, *guess, size)
        turn = np.exp(1j * angle)
        lines = _Lines(ties, origin, turn)
        leads = list(zip(triad.leads, lines.hinges, lines.directions, strict=True))
        held = [_held(solved, lead, at) for lead, at, _ in leads]
        velocity, omega = lines.resolve(
            [dot(n, track.velocity) for n, track in zip(lines.directions, held, strict=True)]
        )

        # Along a lead's line the base's acceleration differs by the normal or the Coriolis part.
        parts = []
        for (lead, at, n), track in zip(leads, held, strict=True):
            relative = velocity + 1j * omega * (at - origin) - track.velocity
            if lead.kind == "RR":
                known = -n * dot(relative, relative) / abs(at - track.position)
            else:
                guide = solved.bodies[mate(lead.outer, lead.link)]
                known = 2j * (guide.omega if lead.kind == "PR" else omega) * relative
            parts.append(dot(n, track.acceleration + known + omega**2 * (at - origin)))
        acceleration, epsilon = lines.resolve(parts)

        base = Body(0j, Track(origin, velocity, acceleration), turn, omega, epsilon)
        bodies = {lead.link: _lead_body(solved, lead, triad.base, base) for lead in triad.leads}
    return bodies | {triad.base: base}, np.nan_to_num((lines.determinant / size) ** 2, nan=-1.0)


def _held(solved: Solved, lead: Lead, hinge: Vectors) -> Track:
    """The solved point that a lead hangs on: its outer hinge, or the guide's point under it."""
    if lead.kind == "PR":
        return solved.bodies[mate(lead.outer, lead.link)].under(hinge)
    return solved.points[lead.outer.point]


def _lead_body(solved: Solved, lead: Lead, base_link: int, base: Body) -> Body:
    linkage = solved.linkage
    local = linkage.local(lead.link, lead.hinge)
    if lead.kind == "RP":
        track, guide = solved.points[lead.hinge], base
    else:
        track = base.point(linkage.local(base_link, lead.hinge))
        guide = solved.bodies[mate(lead.outer, lead.link)]
    if lead.slider:
        own = linkage.axis(lead.slider, lead.link).direction
        turn = guide.turn * lead.rail(linkage).direction / own
        return Body(local, track, turn, guide.omega, guide.epsilon)
    outer = solved.points[lead.outer.point]
    arm, velocity, acceleration = (a - b for a, b in zip(track, outer, strict=True))
    turn = arm / (local - linkage.local(lead.link, lead.outer.point))
    return Body(local, track, turn, (velocity / arm).imag, (acceleration / arm).imag)


def lead_line(solved: Solved, lead: Lead) -> tuple[Vectors, Vectors]:
    """The hinge and the direction of the line of a lead that is itself solved."""
    hinge = solved.points[lead.hinge].position
    if lead.slider:
        _, along = solved.bodies[lead.link].line(solved.linkage.axis(lead.slider, lead.link))
        return hinge, 1j * along
    arm = hinge - solved.points[lead.outer.point].position
    return hinge, arm / abs(arm)


class TriadSolver(GroupSolver[Triad, Posture]):
    dead_point = Message("the lines of the three leads meet in one point or are parallel")

    def __init__(self, group: Triad, branch: Posture, trail: Trail | None = None) -> None:
        super().__init__(group, branch)
        self._trail = trail

    @classmethod
    def branches(cls, group: Triad, solved: Solved) -> list[Posture]:
        return postures(solved, group)

    def solve(self, solved: Solved, coordinates: Angles) -> Solution:
        trail = self._trail or Trail.at(solved.linkage.assembly.coordinate, self.branch)
        return Solution(*solve_triad(solved, self.group, trail.guess(coordinates)))

    def followed(self, linkage: Linkage, solve_before: Callable[[Angles], Solved]) -> Self:
        """Both ways from the assembly's angle; back only through what a turn forward left out."""
        start, (low, high) = linkage.assembly.coordinate, linkage.ends

        def towards(end: float) -> Trail:
            angles = np.linspace(start, end, math.ceil(abs(end - start) / STEP) + 1)
            return follow(solve_before(angles), self.group, self.branch, angles)

        up = towards(high)
        if not linkage.drive.range:
            if up.coordinates[-1] < high:
                low = min(start, up.coordinates[-1] - 360 + 4 * STEP)
            elif not up.returns(linkage.size):
                raise JobError(
                    "links",
                    Message(
                        "{group} come to another of their assemblies after a turn of the crank, "
                        "so the cycle is longer than a turn; give drive.range to study a part of "
                        "it",
                        group=self.group.label,
                    ),
                )
        down = towards(low)
        trail = Trail(*(np.append(back[:0:-1], on) for back, on in zip(down, up, strict=True)))
        return type(self)(self.group, self.branch, trail)

    def special_points(self, solved: Solved) -> dict[str, Track]:
        """Assur's points. One is NaN where its leads are parallel, and is not drawn there."""
        triad, tracks = self.group, {}
        lines = [lead_line(solved, lead) for lead in triad.leads]
        for name, (i, j, _) in zip(triad.special_points, LEAD_ORDERS, strict=True):
            (start, first), (end, second) = lines[i], lines[j]
            with np.errstate(all="ignore"):
                along, _ = Basis(first, second).resolve(end - start)
                at = np.where(np.isfinite(along), start + along * first, np.nan)
            tracks[name] = solved.bodies[triad.base].under(at)
        return tracks

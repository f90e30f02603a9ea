"""Choosing the assembly that the job points at, and making sure that it can go all the way."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from drafting.analytic.chain import Chain, ChainMotion
from drafting.analytic.groups import SOLVERS
from drafting.analytic.rigid import Angles, Scalars
from drafting.analytic.search import STEP, boundary, least_near, samples, whole_turn
from drafting.model.errors import JobError
from drafting.model.group import AssurGroup, Branch
from drafting.model.linkage import Linkage
from drafting.model.messages import Message
from drafting.model.structure import Structure, analyse

# A margin is the square of a sine: this one is 0.006° from a dead point.
DEAD = 1e-8
# How far `near` lies from halfway between two assemblies, where 1 is right on one of them.
_UNDECIDED = 0.02
_DECIDED = 0.5
_MOST_CANDIDATES = 64


class _Candidate(NamedTuple):
    branches: tuple[Branch, ...]
    motion: ChainMotion

    def place(self, point: str) -> complex:
        return complex(np.ravel(self.motion.points[point].position)[0])

    def miss(self) -> float:
        near = self.motion.linkage.assembly.near
        return sum(abs(self.place(p) - near[p]) ** 2 for p in near if p in self.motion.points)

    def distance(self, other: "_Candidate", points: Iterable[str]) -> float:
        """The squared distance between two assemblies over the points that both have placed."""
        placed = (p for p in points if p in self.motion.points)
        square = sum(abs(self.place(p) - other.place(p)) ** 2 for p in placed)
        return square if square > (1e-9 * self.motion.linkage.size) ** 2 else 0.0

    def grown(self, group: AssurGroup) -> Iterator["_Candidate"]:
        """With the next group, in each of its assemblies."""
        at, solver = np.array([self.motion.linkage.assembly.coordinate]), SOLVERS[group.variety]
        for branch in solver.branches(group, self.motion.solved):
            motion = self.motion.attach(solver(group, branch), at)
            yield _Candidate((*self.branches, branch), motion)

    def lead(self, other: "_Candidate") -> float:
        apart = self.distance(other, self.motion.linkage.assembly.near)
        return (other.miss() - self.miss()) / apart if apart else 0.0


@lru_cache(maxsize=16)
def assemble(linkage: Linkage) -> Chain:
    structure = analyse(linkage)
    best, *others = _candidates(linkage, structure)
    # Assemblies that differ in no point, such as a bare slot turned end for end, are one.
    rivals = [c for c in others if best.lead(c) < _UNDECIDED and best.distance(c, linkage.carriers)]
    if rivals:
        raise _ambiguity(best, rivals[0])
    chain = Chain(linkage, structure, best.branches)
    (_require_range if linkage.drive.range else _require_whole_turn)(chain)
    return chain


def _candidates(linkage: Linkage, structure: Structure) -> list[_Candidate]:
    """The assemblies that `near` does not rule out, the closest first."""
    angle = linkage.assembly.coordinate
    candidates = [_Candidate((), ChainMotion.of_input(linkage, structure, np.array([angle])))]
    for group in structure.groups:
        grown = [larger for candidate in candidates for larger in candidate.grown(group)]
        if not grown:
            raise JobError(
                "assembly.crank_angle",
                Message(
                    "{group} cannot be assembled at {angle:g}°: no place of the base suits all "
                    "three leads; check their lengths, or give another angle",
                    group=group.label,
                    angle=angle,
                ),
            )
        closed = [c for c in grown if np.all(c.motion.margins[-1] > DEAD)]
        if not closed:
            groups = structure.groups[: len(grown[0].branches)]
            raise _not_closing(linkage, structure, groups, grown[0])
        closed.sort(key=_Candidate.miss)
        candidates = [c for c in closed if closed[0].lead(c) < _DECIDED][:_MOST_CANDIDATES]
    return candidates


def _ambiguity(best: _Candidate, rival: _Candidate) -> JobError:
    linkage = best.motion.linkage
    point = next(name for name in best.motion.points if best.distance(rival, [name]))
    first, second = (
        f"[{round(at.real, 9) + 0.0:.4g}, {round(at.imag, 9) + 0.0:.4g}]"
        for at in (best.place(point), rival.place(point))
    )
    return JobError(
        "assembly.near",
        Message(
            "the assembly is ambiguous: at crank angle {crank_angle:g}° the point {point} can be "
            "at {first} or at {second}; give {point} a place near one of them",
            crank_angle=linkage.assembly.coordinate,
            point=point,
            first=first,
            second=second,
        ),
    )


def _not_closing(
    linkage: Linkage, structure: Structure, groups: tuple[AssurGroup, ...], failed: _Candidate
) -> JobError:
    """Why the last of `groups` has no regular position at the assembly's crank angle."""
    angle = linkage.assembly.coordinate
    if np.all(abs(failed.motion.margins[-1]) <= DEAD):
        return _dead_point(groups[-1], angle)

    chain = Chain(linkage, replace(structure, groups=groups), failed.branches)

    def margin(angles: Angles) -> Scalars:
        return _least(chain.solve(angles), angles)

    angles = whole_turn(angle)
    closes = margin(angles) > 0
    if not closes.any():
        return JobError(
            "links",
            Message("{group} cannot be assembled at any crank angle", group=groups[-1].label),
        )
    start = boundary(margin, inside := angles[closes.argmax()], inside - STEP)
    rocks, end = linkage.drive.range, _limit(margin, inside, 1)
    cause = Message(
        "{group} do not close at {angle:g}°; they do {span}",
        group=groups[-1].label,
        angle=angle,
        span=_between(start, end),
    )
    if not rocks:
        cause = Message("the crank cannot turn fully: {cause}", cause=cause)
    advice = _range_within(_limit(margin, inside, -1), end, linkage.drive.sense)
    return JobError(
        "drive.range" if rocks else "assembly.crank_angle",
        Message(
            "{cause}; give drive.range = {range} or less, with assembly.crank_angle inside it",
            cause=cause,
            range=advice,
        ),
    )


def _require_whole_turn(chain: Chain) -> None:
    def margin(angles: Angles) -> Scalars:
        return _least(chain.solve(angles), angles)

    start = chain.linkage.assembly.coordinate
    minima = _minima(margin, whole_turn(start))
    angle, value = min(minima, key=lambda minimum: minimum[1])
    if value < -DEAD:
        gaps = [at for at, least in minima if least < -DEAD]
        low, high = (_limit(margin, start, sense, gaps) for sense in (-1, 1))
        raise JobError(
            "links",
            Message(
                "the crank cannot turn fully: {group} let it turn only {span}; for an input that "
                "only rocks, give drive.range = {range} or less",
                group=_weakest(chain, high).label,
                span=_between(low, high),
                range=_range_within(low, high, chain.linkage.drive.sense, start),
            ),
        )
    if value <= DEAD:
        raise _dead_point(_weakest(chain, angle), angle)


def _require_range(chain: Chain) -> None:
    linkage = chain.linkage
    start, (low, high) = linkage.assembly.coordinate, linkage.ends

    def margin(angles: Angles) -> Scalars:
        inside = angles.clip(low, high)
        return _least(chain.solve(inside), inside)

    minima = _minima(margin, low + samples(high - low))
    angle, value = min(minima, key=lambda minimum: minimum[1])
    if value > DEAD:
        return
    angle = min(max(angle, low), high)
    if value >= -DEAD:
        raise _dead_point(_weakest(chain, angle), angle, "drive.range")

    def limit(sense: int) -> float:
        # A triad has been followed through the range alone, and the limit may lie beyond it.
        drive = replace(linkage.drive, range=(start, start + 359 * sense))
        wider = replace(chain, linkage=replace(linkage, drive=drive))
        gaps = [at for at, least in minima if least < -DEAD]
        return _limit(lambda at: _least(wider.solve(at), at), start, sense, gaps)

    first, last = limit(-1), limit(1)
    raise JobError(
        "drive.range",
        Message(
            "{group} let the input rock only between {first:.1f}° and {last:.1f}°, where they "
            "come to dead points; keep the range inside these, as in {range}",
            group=_weakest(chain, angle).label,
            first=first,
            last=last,
            range=_range_within(first, last, linkage.drive.sense, start),
        ),
    )


def _minima(margin: Scalars, angles: Angles) -> list[tuple[float, float]]:
    """The angles and values of the lowest margins."""
    values = margin(angles)
    # A narrow gap or a dead point may lie between two samples.
    dips = (values <= np.roll(values, 1)) & (values < np.roll(values, -1)) & (values < 0.01)
    minima = [least_near(margin, angle) for angle in angles[dips][np.argsort(values[dips])][:8]]
    minima.append((angles[values.argmin()], values.min()))
    return minima


def _weakest(chain: Chain, angle: float) -> AssurGroup:
    margins = [np.min(m) for m in chain.solve(np.array([angle])).margins]
    # A triad has no margin to speak of after a group that has failed.
    failed = (i for i, margin in enumerate(margins) if margin <= DEAD)
    return chain.structure.groups[next(failed, int(np.nanargmin(margins)))]


def _least(motion: ChainMotion, angles: Angles) -> Scalars:
    """The least margin of all groups; those past a group that fails have none."""
    least = np.ones_like(angles)
    for margin in motion.margins:
        least = np.fmin(least, margin)
    return least


def _limit(margin: Scalars, start: float, sense: int, gaps: Iterable[float] = ()) -> float:
    """The angle at which a crank that leaves `start` in the given sense has to stop."""
    turned = np.sort([*whole_turn(), 360, *((gap - start) * sense % 360 for gap in gaps)])
    angles = start + sense * turned
    stop = int((margin(angles) <= 0).argmax())
    return boundary(margin, angles[stop - 1], angles[stop])


def _between(low: float, high: float) -> Message:
    return Message(
        "between {low} and {high}, counter-clockwise", low=_degrees(low), high=_degrees(high)
    )


def _range_within(low: float, high: float, sense: int, holding: float | None = None) -> str:
    """A round range, as a job writes it, that keeps clear of the dead points at its limits."""
    step = 10.0 ** min(0, math.floor(math.log10(max(high - low, 1e-6) / 20)))
    ends = [math.ceil(low / step + 1) * step, math.floor(high / step - 1) * step]
    if holding is not None:
        ends = [min(ends[0], holding), max(ends[1], holding)]
    return "[{:.10g}, {:.10g}]".format(*ends[::sense])


def _degrees(angle: float) -> str:
    return f"{round(angle, 1) % 360:.1f}°"


def _dead_point(group: AssurGroup, angle: float, place: str = "links") -> JobError:
    return JobError(
        place,
        Message(
            "{group} have a dead point at crank angle {angle}: {cause}, so the crank does not "
            "determine their motion",
            group=group.label,
            angle=_degrees(angle),
            cause=SOLVERS[group.variety].dead_point,
        ),
    )

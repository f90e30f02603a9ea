"""A train made definite: its missing teeth found, and its stages held to their conditions."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from drafting.analytic.gears.conditions import CONDITIONS, as_set, broken, orbits
from drafting.analytic.gears.selection import PLANETS, select_teeth
from drafting.analytic.gears.willis import basic_ratio, stage_efficiency, stage_ratio
from drafting.model.errors import JobError
from drafting.model.gears.arrangement import Arrangement
from drafting.model.gears.train import MISSING, Stage, Train
from drafting.model.messages import Message

_FEWEST_TEETH = 5
_NOISE = 1e-9


@dataclass(frozen=True)
class SolvedTrain:
    """A train with all its teeth found.

    `candidates` has, for each stage, the set that is used and then its runners-up.
    """

    arrangement: Arrangement
    candidates: list[list[Stage]]

    def warnings(self) -> Iterator[Message]:
        for stage in self.arrangement.train.stages:
            for name in broken(stage) if stage.scheme else ():
                _, condition, meaning = CONDITIONS[name]
                yield Message(
                    "{place}.teeth: {condition} fails: {meaning}",
                    place=stage.place,
                    condition=condition,
                    meaning=meaning,
                )
            if not stage_efficiency(stage):
                yield Message(
                    "{place}: the stage locks itself; drive it from the other end",
                    place=stage.place,
                )


def solve_train(train: Train, before: int = 0) -> SolvedTrain:
    candidates = [[_given(s)] if s.teeth else select_teeth(s) for s in train.stages]
    stages = tuple(sets[0] for sets in candidates)
    return SolvedTrain(Arrangement(replace(train, stages=stages), before), candidates)


def _given(stage: Stage) -> Stage:
    place = f"{stage.place}.teeth"
    if MISSING in stage.teeth:
        stage = _completed(stage, stage.teeth.index(MISSING))
    for mesh in filter(stage.is_internal, stage.meshes):
        inner, ring = (stage.teeth[wheel] for wheel in sorted(mesh, key=stage.is_ring))
        if ring <= inner:
            raise JobError(
                place,
                Message(
                    "a ring of {ring} teeth cannot hold a wheel of {inner}", ring=ring, inner=inner
                ),
            )
    if not stage.scheme:
        if any(stage.rings) and not _fits_in_ring(stage):
            raise JobError(place, Message("the wheels do not fit side by side inside the ring"))
        return stage
    first, last = (500 * float(orbit) for orbit in orbits(stage, as_set(stage)))
    if abs(first - last) > _NOISE * first:
        raise JobError(
            place,
            Message(
                "the coaxiality condition fails: the first mesh puts the planet {first:g} mm from "
                'the axis and the second {last:g} mm; write "?" for one number to have it found',
                first=first,
                last=last,
            ),
        )
    if stage.fixed != "carrier" and abs(basic_ratio(stage) - 1) < 1e-12:
        raise JobError(
            place, Message("both rows have the same ratio, so the free wheel cannot turn")
        )
    if stage.planets is None:
        fitting = (replace(stage, planets=count) for count in range(PLANETS, 0, -1))
        stage = next(s for s in fitting if not {"neighbours", "assembly"} & set(broken(s)))
    return stage if stage.ratio is None else _with_ratio(stage, stage.ratio)


def _fits_in_ring(stage: Stage) -> bool:
    return 2 * max(stage.teeth) > sum(stage.teeth)


def _with_ratio(stage: Stage, ratio: float) -> Stage:
    for driver in [stage.input] if stage.input else stage.moving:
        driven = replace(stage, input=driver)
        if abs(stage_ratio(driven) / ratio - 1) <= stage.tolerance + 1e-12:
            return driven
    raise JobError(
        f"{stage.place}.ratio",
        Message(
            "the ratio condition fails: the given teeth make {made:.5g}, not {ratio:g} within "
            "{tolerance:g} %",
            made=stage_ratio(stage),
            ratio=ratio,
            tolerance=100 * stage.tolerance,
        ),
    )


def _completed(stage: Stage, wheel: int) -> Stage:
    def having(teeth: int) -> Stage:
        return replace(stage, teeth=(*stage.teeth[:wheel], teeth, *stage.teeth[wheel + 1 :]))

    # The two rows' disagreement is linear in any one tooth number.
    at_0, at_1 = (float(np.subtract(*orbits(stage, as_set(having(z))))) for z in (0, 1))
    teeth = at_0 / (at_0 - at_1)
    if abs(teeth - round(teeth)) > 1e-6 or round(teeth) < _FEWEST_TEETH:
        raise JobError(
            f"{stage.place}.teeth[{wheel + 1}]",
            Message(
                "the coaxiality condition asks for {teeth:.5g} teeth, which no wheel can have",
                teeth=teeth,
            ),
        )
    return having(round(teeth))

"""What the gears add to results.json and to the summary."""

import math
from collections.abc import Iterator

from drafting.analytic.gears import conditions, willis
from drafting.analytic.gears.trains import SolvedTrain
from drafting.model.gears.train import Stage
from drafting.model.messages import Message
from kulman.topics.gears.work import SolvedGearing, SolvedPair

_OF_THE_MESH = (
    "shifts",
    "least_shifts",
    "centre_distance",
    "reference_diameters",
    "base_diameters",
    "pitch_diameters",
    "tip_diameters",
    "root_diameters",
    "thicknesses",
    "tip_thicknesses",
    "contact_ratio",
    "root_sliding",
)


def results(design: SolvedGearing) -> dict[str, object]:
    found: dict[str, object] = {"gears": _pair(design.pair)} if design.pair else {}
    for name, solved in design.trains.items():
        stages = [_stage(candidates) for candidates in solved.candidates]
        found[name] = (stages[0] if name == "planetary" else {"stages": stages}) | _train(solved)
    return found


def _pair(design: SolvedPair) -> dict[str, object]:
    mesh = design.mesh
    return {
        "module": design.pair.module,
        "teeth": list(design.pair.teeth),
        "working_pressure_angle": math.degrees(mesh.working_angle),
        **{key: getattr(mesh, key).tolist() for key in _OF_THE_MESH},
        "effective_contact_ratio": mesh.effective_contact_ratio,
        "faults": [{"kind": fault.kind, "wheel": fault.wheel or None} for fault in design.faults],
    }


def _stage(candidates: list[Stage]) -> dict[str, object]:
    stage, *others = candidates
    found = _set(stage) | {"efficiency": willis.stage_efficiency(stage)}
    if stage.scheme:
        found |= {
            "scheme": stage.scheme.value,
            "planets": stage.planets,
            "input": stage.moving[0],
            "fixed": stage.fixed,
            "broken_conditions": conditions.broken(stage),
            "runners_up": [_set(other) for other in others],
        }
    return found


def _set(stage: Stage) -> dict[str, object]:
    return {"teeth": list(stage.teeth), "ratio": willis.stage_ratio(stage)}


def _train(solved: SolvedTrain) -> dict[str, object]:
    arrangement = solved.arrangement
    return {
        "teeth": [wheel.teeth for wheel in arrangement.wheels],
        "ratio": willis.train_ratio(arrangement),
        "efficiency": willis.train_efficiency(arrangement),
        "speeds": {arrangement.key(m): omega for m, omega in willis.speeds(arrangement).items()},
    }


def answers(design: SolvedGearing) -> Iterator[Message]:
    if design.pair:
        mesh = design.pair.mesh
        yield Message(
            "Gear pair: shifts {first:.4g} and {second:.4g}, centre distance "
            "{centre_distance:.3f} mm, pressure angle {working_angle:.3f} deg, contact ratio "
            "{effective_contact_ratio:.3f}",
            first=mesh.shifts[0],
            second=mesh.shifts[1],
            centre_distance=1000 * mesh.centre_distance,
            working_angle=math.degrees(mesh.working_angle),
            effective_contact_ratio=mesh.effective_contact_ratio,
        )
    for name, solved in design.trains.items():
        arrangement = solved.arrangement
        teeth = ", ".join(str(wheel.teeth) for wheel in arrangement.wheels)
        yield Message(
            "{title}: teeth {teeth}; ratio {train_ratio:.5g} from {input} to {output}, "
            "efficiency {train_efficiency:.3f}",
            title=Message("Planetary") if name == "planetary" else Message("Train"),
            teeth=teeth,
            train_ratio=willis.train_ratio(arrangement),
            input=arrangement.input,
            output=arrangement.output,
            train_efficiency=willis.train_efficiency(arrangement),
        )

"""What synthesis puts in results.json and in the terminal."""

from collections.abc import Iterator

from drafting.analytic.synthesis.solution import Solution
from drafting.model.messages import Message, joined
from drafting.model.synthesis import Method, Synthesis
from kulman.topics.synthesis.work import trial_rows

_ON_THE_BOARD = "far", "near"  # distances that only the construction needs
_SIZE_NAMES = {
    "crank": Message("crank"),
    "rod": Message("rod"),
    "coupler": Message("coupler"),
    "rocker": Message("rocker"),
    "lever": Message("lever"),
    "frame": Message("frame"),
    "height": Message("height"),
    "offset": Message("offset"),
}
_FOUR_BARS = {
    "double-crank": Message("double-crank"),
    "crank-rocker": Message("crank-rocker"),
    "double-rocker": Message("double-rocker"),
    "rocker-crank": Message("rocker-crank"),
}


def results(task: Synthesis, solution: Solution) -> dict[str, object]:
    keys: dict[str, object] = {"method": task.method.value}
    keys |= {name: x for name, x in solution.values.items() if name not in _ON_THE_BOARD}
    if rule := solution.grashof:
        keys["grashof"] = {"holds": rule.holds, **rule._asdict()}
    if task.method is Method.TRIALS:
        rows, best = trial_rows(task)
        keys |= {"trials": [row._asdict() for row in rows], "best_trial": best._asdict()}
    return keys


def answers(solution: Solution) -> Iterator[Message]:
    lengths = (
        Message("{name} {length:.5g} mm", name=name, length=1000 * solution[key])
        for key, name in _SIZE_NAMES.items()
        if solution.values.get(key)
    )
    yield Message("Synthesis: {sizes}", sizes=joined(lengths))
    yield Message(
        "Greatest pressure angle {pressure_angle:.4g} deg, at crank angle {pressure_at:.4g} deg",
        pressure_angle=solution["pressure_angle"],
        pressure_at=solution["pressure_at"],
    )
    if rule := solution.grashof:
        kind = _FOUR_BARS[rule.kind]
        yield (
            Message("Grashof's rule holds: a {kind}", kind=kind)
            if rule.holds
            else Message("Grashof's rule does not hold: a {kind}", kind=kind)
        )

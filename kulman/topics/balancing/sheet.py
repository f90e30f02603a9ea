"""The sheet of a linkage's balancing, and what it puts in results.json and in the terminal."""

from collections.abc import Iterator

from drafting.checks.closing import ClosingKind, equal
from drafting.model.balancing import Balancing
from drafting.model.messages import Message, joined
from kulman.topics.balancing.work import solve_and_draw
from kulman.topics.drafter import Drafter
from kulman.topics.kinematics.position import linkage_in_motion
from sheets.exercise import ExerciseWork
from sheets.style import Style
from sheets.topic import SheetDraft


def drafts(drafter: Drafter, style: Style) -> Iterator[SheetDraft[ExerciseWork]]:
    task = drafter.job.task(Balancing)
    exercise, values = solve_and_draw(task, drafter.once(linkage_in_motion), style)
    weights = {bar.link: values[f"counterweight_{bar.link}"] for bar in task.weighted}
    results = {
        "substitute_masses": {task.crank.tip: values["pin"], task.rod.tip: values["end"]},
        "counterweights": {str(n): {"mass": m, "arm": task.arms[n]} for n, m in weights.items()},
        "centre_path": {state: values[f"path_{state}"] for state in ("before", "after")},
        "shaking_force": {state: values[f"force_{state}"] for state in ("before", "after")},
        "unbalanced": values["unbalanced"],
    }
    listed = joined(
        Message("{mass:.5g} kg on link {link}", mass=mass, link=link)
        for link, mass in weights.items()
    )
    answer = Message(
        "Counterweights: {listed}; share left unbalanced {unbalanced:.2f}",
        listed=listed,
        unbalanced=values["unbalanced"],
    )
    before, after = values["path_before"], values["path_after"]
    at_rest = equal(ClosingKind.LENGTH, "centre_at_rest", after, 0, amplitude=before or None)
    yield exercise.draft({"balancing": results}, [answer], [at_rest] * task.full)

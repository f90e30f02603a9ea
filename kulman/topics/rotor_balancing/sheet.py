"""The sheet of a rotor's balancing, and what it puts in results.json and in the terminal."""

from collections.abc import Iterator

from drafting.model.balancing import RotorBalancing
from drafting.model.messages import Message, joined
from kulman.topics.drafter import Drafter
from kulman.topics.rotor_balancing.tables import angle_of
from kulman.topics.rotor_balancing.work import solve_and_draw
from sheets.exercise import ExerciseWork
from sheets.style import Style
from sheets.topic import SheetDraft


def drafts(drafter: Drafter, style: Style) -> Iterator[SheetDraft[ExerciseWork]]:
    task = drafter.job.task(RotorBalancing)
    exercise, found = solve_and_draw(task, drafter.job.drawing, style)
    results = {
        name: {"unbalance": abs(v), "mass": abs(v) / task.radius, "angle": angle_of(v)}
        for name, v in found.items()
    }
    planes = {"static": Message("static"), "first": Message("first"), "second": Message("second")}
    listed = joined(
        Message(
            "{plane} {mass:.4g} kg at {angle:.1f} deg",
            plane=planes[n],
            mass=x["mass"],
            angle=x["angle"],
        )
        for n, x in results.items()
    )
    answer = Message(
        "Rotor corrections at {radius:g} mm: {listed}", radius=1000 * task.radius, listed=listed
    )
    yield exercise.draft({"rotor_balancing": results}, [answer])

"""The chapter on a linkage machine: its reduced model, flywheel, true motion and start."""

from collections.abc import Iterator

from drafting.model.dynamics import DynamicKind
from drafting.paper.lettering import Symbol
from kulman.topics.flywheel.chapter.flywheel import inertia_needed
from kulman.topics.flywheel.chapter.motion import exact_solution, true_motion
from kulman.topics.flywheel.chapter.reduced import reduced_inertia, reduced_moment, works
from kulman.topics.flywheel.chapter.start import Start
from kulman.topics.flywheel.chapter.steady import Steady
from kulman.topics.flywheel.chapter.wheel import dimensions
from kulman.topics.flywheel.sheet import DrawnFlywheel
from kulman.topics.flywheel.work import FlywheelWork
from sheets.note.author import Author
from sheets.note.document import Chapter, Given, Text


def chapters(author: Author) -> Iterator[Chapter]:
    topic = author.album.part("flywheel", FlywheelWork)
    assert isinstance(topic, DrawnFlywheel)
    steady = Steady(author, topic)
    turns = steady.machine.analysed.loading.turns
    blocks = [
        author.paragraph(
            "note_dynamics.aim",
            delta=steady.delta,
            mean=steady.mean,
            sheet=steady.sheet,
            cycle=author.say(f"note_dynamics.turns_{turns}"),
        ),
        *reduced_moment(steady),
        *reduced_inertia(steady),
        *works(steady),
        *inertia_needed(steady),
        *dimensions(steady),
        *true_motion(steady),
        *exact_solution(steady),
    ]
    given, findings = list(_given(steady)), [_finding(steady)]
    if topic.start:
        start = Start(steady, topic.start)
        blocks += start.blocks()
        given += start.given()
        findings.append(start.finding())
    keywords = author.keywords("note_dynamics")
    yield Chapter(author.say("note_dynamics.title"), blocks, given, findings, keywords)


def _given(steady: Steady) -> Iterator[Given]:
    author, dynamics = steady.author, steady.machine.dynamics
    yield author.text("note_dynamics_given.fluctuation"), steady.delta
    for number, shaft in enumerate(dynamics.shafts, 1):
        index = author.say("note_dynamics.shaft_index") + str(number)
        inertia = author.given(Symbol("J", index), sum(shaft.inertias), "kg_m2")
        yield author.text("note_dynamics_given.shaft", number=number), inertia
        rate = author.given(Symbol("u", index), shaft.rate)
        yield author.text("note_dynamics_given.shaft_ratio", number=number), rate
    if dynamics.design.ratio != 1:
        yield author.text("note_dynamics_given.ratio"), author.given("u", dynamics.design.ratio)


def _finding(steady: Steady) -> Text:
    author, wheel = steady.author, steady.work.flywheel
    if not wheel:
        actual = author.value("δ", steady.running.fluctuation)
        return author.text("note_dynamics.finding_none", actual=actual, delta=steady.delta)
    return author.text(
        "note_dynamics.finding",
        delta=steady.delta,
        flywheel=steady.flywheel,
        exact=author.value(
            steady.terms.of[DynamicKind.FLYWHEEL],
            steady.machine.exact.flywheel(),
            "kg_m2",
            steady.flywheel.step,
        ),
        diameter=author.given("D", wheel.diameter, "mm"),
        mass=author.value("m", wheel.mass, "kg"),
    )

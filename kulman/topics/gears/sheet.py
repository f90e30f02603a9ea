"""The gear sheet's figures, in reading order."""

from collections.abc import Callable, Iterator
from functools import partial

from drafting.checks.check import Check
from drafting.graphic.gears.velocities import SHORTEST_DIVISOR
from drafting.model.gears import Gearing
from drafting.model.messages import Message
from drafting.notation.gears import symbol_of
from drafting.paper.lettering import Words
from kulman.topics.drafter import Drafter
from kulman.topics.gears.generation import generation_panel
from kulman.topics.gears.mesh import LEAST_TOOTH, is_low, mesh_panel
from kulman.topics.gears.pair_tables import pair_table, wheels_table
from kulman.topics.gears.results import answers, results
from kulman.topics.gears.sliding import sliding_panel
from kulman.topics.gears.train_tables import selection_table, speeds_table
from kulman.topics.gears.trains import TrainFigure
from kulman.topics.gears.work import MESH_SCALE, GearWork, SolvedGearing
from sheets.check_table import check_table
from sheets.language import Language
from sheets.layout.content import Content
from sheets.layout.pages import Sheet
from sheets.layout.panel import Order, Piece
from sheets.layout.room import Room
from sheets.layout.table import Table, table_pieces
from sheets.style import Style
from sheets.topic import DrawnTopic, SheetDraft


def drafts(drafter: Drafter, style: Style) -> Iterator[SheetDraft[GearWork]]:
    job = drafter.job
    drawing, language = job.drawing, style.language
    design, room = SolvedGearing(job.task(Gearing), drawing), Room.of(drawing)
    mesh = [mesh_panel(design.pair, style, room)] if design.pair else []
    figures = [TrainFigure(t.arrangement, style, room).panel() for t in design.trains.values()]
    # A trial at the smallest drawings shows the size of what is printed from the readings.
    likely = {k: x for panel in mesh + figures for k, x in panel.options[-1].scales.items()}
    trial = GearWork(design, likely)

    def table(name: str, make: Callable[[GearWork], Table]) -> list[Piece[GearWork]]:
        return table_pieces(name, make, trial, style, room)

    def given(name: str, made: Table) -> list[Piece[GearWork]]:
        return table(name, lambda work: made)

    diagrams, parameters = [], []
    if pair := design.pair:
        diagrams.append(sliding_panel(trial.mesh, style, room))
        if pair.pair.generation:
            diagrams.append(generation_panel(pair, style, room))
        parameters += given("pair parameters", pair_table(pair, language))
        parameters += given("wheel parameters", wheels_table(pair, language))
    teeth: list[Piece[GearWork]] = []
    speeds: list[Piece[GearWork]] = []
    for name, solved in design.trains.items():
        for section, sets in zip(solved.arrangement.sections, solved.candidates, strict=True):
            if section.stage.scheme:
                teeth += given(f"{name} teeth", selection_table(section, sets, language))
        speeds += given(f"{name} speeds", speeds_table(solved.arrangement, language))
    values = *teeth, *speeds
    errors = table("errors", partial(errors_table, language))
    orders: list[Order[GearWork]] = [
        (*mesh, *diagrams, *parameters, *figures, *values, *errors),
        (*mesh, *parameters, *diagrams, *figures, *values, *errors),
        (*mesh, *diagrams, *figures, *parameters, *values, *errors),
        (*mesh, *parameters, *figures, *diagrams, *values, *errors),
        (*mesh, *figures, *diagrams, *parameters, *values, *errors),
    ]
    if not mesh:  # so few figures fill a sheet only if they may stand in more ways
        orders += [(*figures, *speeds, *teeth, *errors), (*values, *figures, *errors)]
        orders += [(*teeth, *figures, *speeds, *errors), (*figures, *errors, *values)]
    title = language.say("gears.subject")
    content = Content(title, orders, partial(GearWork, design), (), values, (*parameters, *errors))
    yield SheetDraft(content, _topic)


def _topic(work: GearWork, sheets: list[Sheet]) -> DrawnTopic[GearWork]:
    design = work.design
    return DrawnTopic(
        work,
        sheets,
        work.explained_checks(),
        work.scales,
        list(_warnings(work)),
        results(design),
        list(answers(design)),
        closing=list(work.closing_checks()),
    )


def errors_table(language: Language, work: GearWork) -> Table:
    def named(checks: list[Check]) -> list[tuple[Words, Check]]:
        return [([symbol_of(check.reading.tag.quantity)], check) for check in checks]

    sections = {language.say("gears.mesh"): named(work.mesh_checks)} if work.mesh_checks else {}
    for name, done in work.trains.items():
        sections[language.say(f"trains.{name}")] = named(done.checks)
    return check_table(sections, language, work.design.drawing)


def _warnings(work: GearWork) -> Iterator[Message]:
    if pair := work.design.pair:
        yield from (
            Message("{place}: {cause}", place="gears", cause=fault.message) for fault in pair.faults
        )
        if is_low(pair.tooth_height, scale := work.scales[MESH_SCALE]):
            yield Message(
                "gears: a tooth is drawn {tooth_height:.0f} mm high, under {least_tooth:g}; "
                "allow a larger sheet or a finer {key}",
                tooth_height=pair.tooth_height / scale,
                least_tooth=LEAST_TOOTH,
                key=MESH_SCALE,
            )
    for name, solved in work.design.trains.items():
        yield from solved.warnings()
        output = work.trains[name].plan.omegas[solved.arrangement.output]
        if (output.segment or 0) < SHORTEST_DIVISOR:
            yield Message(
                "{name}: the output's segment on the plan is under {shortest_divisor:g} mm, "
                "too short to divide by, so the inverse ratio is checked instead",
                name=name,
                shortest_divisor=SHORTEST_DIVISOR,
            )

"""The gear sheet's figures, in reading order."""

from collections.abc import Callable, Iterator
from functools import partial

from drafting.checks.check import Check
from drafting.graphic.gears.velocities import SHORTEST_DIVISOR
from drafting.model.gears import Gearing
from drafting.model.gears.quantities import GearKind
from drafting.model.messages import Message
from drafting.paper.lettering import Words
from kulman.topics.drafter import Drafter
from kulman.topics.gears.generation import generation_panel
from kulman.topics.gears.involute import involute_panel
from kulman.topics.gears.mesh import mesh_panel
from kulman.topics.gears.pair_tables import faults_of, pair_table, wheels_table
from kulman.topics.gears.quality import QualityFigure
from kulman.topics.gears.results import answers, results
from kulman.topics.gears.sliding import sliding_panel
from kulman.topics.gears.train_tables import selection_table, speeds_table
from kulman.topics.gears.trains import TrainFigure
from kulman.topics.gears.work import MESH_SCALE, GearWork, SolvedGearing
from sheets.check_table import check_table, results_table
from sheets.language import Language
from sheets.layout.content import Content, Results
from sheets.layout.pages import Sheet
from sheets.layout.panel import Order
from sheets.layout.room import Room
from sheets.layout.table import Table
from sheets.style import Style
from sheets.topic import DrawnTopic, SheetDraft

_RESULTS = 7
_LOW_TOOTH = 40.0  # mm high; a lower one is warned of
_MAIN = GearKind.CONTACT_RATIO, GearKind.RATIO, GearKind.SLIDING, GearKind.TIP_CHORD, GearKind.OMEGA


def drafts(drafter: Drafter, style: Style) -> Iterator[SheetDraft[GearWork]]:
    job, language = drafter.job, style.language
    design, room = SolvedGearing(job.task(Gearing), job.drawing), Room.of(job.drawing, style)
    alone = not design.pair
    trains = [
        TrainFigure(t.arrangement, style, room, alone).panel() for t in design.trains.values()
    ]
    orders: list[Order[GearWork]] = [tuple(trains)]
    optional: list[Order[GearWork]] = []
    if pair := design.pair:
        mesh, involute = mesh_panel(pair, style, room), involute_panel(pair, style, room)
        rack = [generation_panel(pair, style, room)] if pair.pair.generation else []
        quality = QualityFigure(pair, job.drawing, style).panel()
        sliding = sliding_panel(pair.plan(mesh.options[0].scales[MESH_SCALE]), style, room)
        orders = [
            (mesh, *rack, involute, quality, sliding, *trains),
            (mesh, *trains, *rack, quality, sliding, involute),
        ]
        optional = [(involute,), (quality, *rack)]
        if style.compact:  # on a shared sheet the other topic's constructions come before these
            orders, optional = [(mesh, *trains, sliding, *rack)], [tuple(rack)]
    content = Content(
        language.say("gears.subject"),
        orders,
        partial(GearWork, design),
        Results(_RESULTS, partial(_results, language)),
        dict(_tables(design, language)),
        optional,
        any_size=alone,
    )
    yield SheetDraft(content, partial(_topic, room))


def _tables(
    design: SolvedGearing, language: Language
) -> Iterator[tuple[str, Callable[[GearWork], Table]]]:
    def given(make: Callable[..., Table], *arguments: object) -> Callable[[GearWork], Table]:
        return lambda work: make(*arguments, language)

    if pair := design.pair:
        yield "pair parameters", given(pair_table, pair)
        yield "wheel parameters", given(wheels_table, pair)
    for name, solved in design.trains.items():
        planetary = zip(solved.arrangement.sections, solved.candidates, strict=True)
        sections = [(section, sets) for section, sets in planetary if section.stage.scheme]
        for number, (section, sets) in enumerate(sections, 1):
            yield (
                f"{name} teeth" + f" {number}" * (number > 1),
                given(selection_table, section, sets),
            )
        yield f"{name} speeds", given(speeds_table, solved.arrangement)
    yield "errors", partial(errors_table, language)


def _results(language: Language, work: GearWork) -> Table:
    checks = [c for kind in _MAIN for c in work.checks if c.reading.tag.quantity.kind is kind]
    named = [([work.design.symbol(check.reading.tag)], check) for check in checks]
    faults = faults_of(work.design.pair, language) if work.design.pair else ()
    return results_table(named, language, work.design.drawing, *faults)


def _topic(room: Room, work: GearWork, sheets: list[Sheet]) -> DrawnTopic[GearWork]:
    design = work.design
    return DrawnTopic(
        work,
        sheets,
        work.explained_checks(),
        work.scales,
        list(_warnings(work, _LOW_TOOTH * room.share)),
        results(design),
        list(answers(design)),
        closing=list(work.closing_checks()),
    )


def errors_table(language: Language, work: GearWork) -> Table:
    def named(checks: list[Check]) -> list[tuple[Words, Check]]:
        return [([work.design.symbol(check.reading.tag)], check) for check in checks]

    sections = {language.say("gears.mesh"): named(work.mesh_checks)} if work.mesh_checks else {}
    for name, done in work.trains.items():
        sections[language.say(f"trains.{name}")] = named(done.checks)
    return check_table(sections, language, work.design.drawing)


def _warnings(work: GearWork, least_tooth: float) -> Iterator[Message]:
    if pair := work.design.pair:
        yield from (
            Message("{place}: {cause}", place="gears", cause=fault.message) for fault in pair.faults
        )
        if pair.tooth_height / (scale := work.scales[MESH_SCALE]) < least_tooth - 1e-6:
            yield Message(
                "gears: a tooth is drawn {tooth_height:.0f} mm high, under {least_tooth:g}; "
                "allow a larger sheet or a finer {key}",
                tooth_height=pair.tooth_height / scale,
                least_tooth=least_tooth,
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

"""The figures of the force analysis, in reading order."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache, partial
from typing import Any

from drafting.analytic.duty import Duty
from drafting.checks.closing.forces import close_duty
from drafting.model.forces import Forces
from drafting.model.messages import Message
from kulman.topics.drafter import Drafter
from kulman.topics.forces.cycle import diagram_pieces, greatest_table, hodograph_pieces
from kulman.topics.forces.figures import Figures, figure_panel
from kulman.topics.forces.loads import load_panels
from kulman.topics.forces.results import answers, results
from kulman.topics.forces.tables import applied_table, reactions_table
from kulman.topics.forces.work import LEVELS, ForceWork, StudiedPosition
from kulman.topics.kinematics.keys import PLAN_SCALES
from kulman.topics.kinematics.plans import AccelerationFigures, VelocityFigures
from kulman.topics.kinematics.position import linkage_in_motion
from kulman.topics.kinematics.sheet import likely_scales, plan_figures
from kulman.topics.kinematics.work import AnalysedLinkage
from sheets.layout.content import Content
from sheets.layout.pages import Sheet
from sheets.layout.panel import Order, Piece
from sheets.layout.room import Room
from sheets.layout.table import table_pieces
from sheets.style import Style
from sheets.topic import DrawnTopic, SheetDraft

_COMPACT = 0.8  # of the figures' usual sizes, on a shared sheet


def drafts(drafter: Drafter, style: Style) -> Iterator[SheetDraft[ForceWork] | SheetDraft[None]]:
    """One for each angle, and a last one with what is exact: the results and the cycle."""
    analysed, forces = drafter.once(linkage_in_motion), drafter.job.task(Forces)
    # The plans have no scales yet where the kinematics is to stand on the same sheet.
    shared = "kinematics" in drafter.sharing("forces")
    plan_scales = None if shared else drafter.drawn("kinematics")[0].scales
    room, title = Room.of(analysed.job.drawing), style.language.say("forces.subject")
    duty = Duty(analysed.loading, forces, analysed.motion.exact if analysed.motion else None)
    table = greatest_table(duty, style)
    greatest: list[Piece[Any]] = table_pieces("greatest forces", lambda _: table, None, style, room)
    curves = diagram_pieces(duty, style, room) if forces.diagrams else []
    curves += hodograph_pieces(duty, style, room) if forces.hodographs else []

    works: list[ForceWork] = []

    def of_position(work: ForceWork, sheets: list[Sheet]) -> DrawnTopic[ForceWork]:
        works.append(work)
        return DrawnTopic(work, sheets, work.explained_checks(), {}, cycle=analysed.cycle)

    def of_cycle(_: None, sheets: list[Sheet]) -> DrawnTopic[Duty]:
        found, said = results(works, duty), list(answers(works, duty))
        warnings, closing = list(_folded(analysed)), list(close_duty(duty))
        return DrawnTopic(duty, sheets, (), {}, warnings, found, said, closing=closing)

    scales = plan_scales or likely_scales(*plan_figures(analysed, style))
    for number, (position, case) in enumerate(
        zip(analysed.cycle.studied, forces.cases, strict=True), 1
    ):
        study = partial(StudiedPosition, analysed, forces, position, case, language=style.language)
        last = greatest if number == len(forces.cases) and not curves else []
        yield SheetDraft(
            _content(title, study, scales, not plan_scales, last, style, room), of_position
        )
    orders = [(*curves, *greatest), (*greatest, *curves)] if curves else [()]
    yield SheetDraft(Content(title, orders, lambda _: None, details=tuple(greatest)), of_cycle)


def _folded(analysed: AnalysedLinkage) -> Iterator[Message]:
    for name, angle in analysed.cycle.studied:
        if analysed.loading.turns > 1 and abs(angle) >= 360:
            yield Message(
                "kinematics.angles: {name} is taken in the cycle's first turn; a gas load's "
                "`delay` moves its strokes to the other",
                name=name,
            )


def _content(
    title: str,
    study_at: Callable[[Mapping[str, float]], StudiedPosition],
    plan_scales: Mapping[str, float],
    with_kinematics: bool,
    greatest: Sequence[Piece[ForceWork]],
    style: Style,
    room: Room,
) -> Content[ForceWork]:
    """On the sheet of the kinematics, the mechanism and its plans are not drawn again."""
    study = study_at(plan_scales)
    trials = cache(partial(study.trial, share=_COMPACT if style.compact else 1.0))
    figures = Figures(style, study.analysed.job.drawing.ruler)
    given: Order[ForceWork] = ()
    if not with_kinematics:
        # Each group after the second rules out one more of the small sizes.
        smallest = min(3, max(1, study.analysed.chain.structure.moving_links // 2 - 1))
        name = study.position.name
        fixed = {
            "mu_v": study.plans.velocities[name].board.scale,
            "mu_a": study.plans.accelerations[name].board.scale,
        }
        given = (
            figure_panel("mechanism", [figures.mechanism], trials, room, 1.0, LEVELS[smallest:]),
            *VelocityFigures[ForceWork](study.analysed, study.plans, style, fixed, room).pieces(),
            *AccelerationFigures[ForceWork](
                study.analysed, study.plans, style, fixed, room
            ).pieces(),
        )
    loads, bodies = list(load_panels(trials, style, room)), list(figures.panels(trials, room))
    trial, make = trials(1), partial(applied_table, style)
    applied = table_pieces("loads", make, trial, style, room) if trial.drawn.applied else []
    checks = table_pieces("reactions", partial(reactions_table, style), trial, style, room)
    orders: list[Order[ForceWork]] = [
        (*given, *loads, *applied, *bodies, *checks, *greatest),
        (*given, *loads, *bodies, *applied, *greatest, *checks),
        (*given, *loads, *applied, *bodies[:-1], *checks, *greatest, bodies[-1]),
    ]

    def construct(scales: Mapping[str, float]) -> ForceWork:
        return (study_at(scales) if with_kinematics else study).final(scales)

    borrowed = PLAN_SCALES if with_kinematics else ()
    return Content(title, orders, construct, (), (*applied, *greatest), tuple(checks), borrowed)

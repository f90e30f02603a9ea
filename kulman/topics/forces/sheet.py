"""The figures of the force analysis, in reading order."""

import math
from collections.abc import Callable, Iterator, Mapping
from functools import cache, partial
from typing import Any

from drafting.analytic.duty import Duty
from drafting.checks.closing.forces import close_duty
from drafting.model.errors import JobError
from drafting.model.forces import Forces
from drafting.model.messages import Message
from kulman.topics.drafter import Drafter
from kulman.topics.forces.cycle import diagram_pieces, greatest_table, hodograph_pieces
from kulman.topics.forces.figures import Figures, figure_panel
from kulman.topics.forces.loads import load_panels
from kulman.topics.forces.results import answers, results
from kulman.topics.forces.tables import applied_table, reactions_table, results_of
from kulman.topics.forces.work import LENGTH_SCALE, ForceWork, StudiedPosition
from kulman.topics.kinematics.keys import PLAN_SCALES
from kulman.topics.kinematics.plans import AccelerationFigures, VelocityFigures
from kulman.topics.kinematics.position import linkage_in_motion
from kulman.topics.kinematics.sheet import is_ordinary, likely_scales, plan_figures
from kulman.topics.kinematics.work import AnalysedLinkage
from sheets.layout.content import Content, Results
from sheets.layout.pages import Sheet
from sheets.layout.panel import Order, loss_by
from sheets.layout.room import Room
from sheets.layout.table import Table
from sheets.scales import round_scales
from sheets.style import Style
from sheets.topic import DrawnTopic, SheetDraft

_SMALLEST, _LEAST, _LARGEST = 60.0, 150.0, 420.0  # mm across the mechanism
_PER_LOAD = 9.0  # mm across the mechanism, for each load on it
_LEAST_GROUP = 20.0  # mm across a group, for each of its links
_LENGTH_WEIGHT = 2.5  # its size counts so many times that of other figures

Tables = Mapping[str, Callable[[Any], Table]]


def drafts(drafter: Drafter, style: Style) -> Iterator[SheetDraft[ForceWork] | SheetDraft[None]]:
    """One for each angle, and a last one with what is exact: the results and the cycle."""
    analysed, forces = drafter.once(linkage_in_motion), drafter.job.task(Forces)
    # The plans have no scales yet where the kinematics is to stand on the same sheet.
    shared = "kinematics" in drafter.sharing("forces")
    plan_scales = None if shared else drafter.drawn("kinematics")[0].scales
    room, title = Room.of(analysed.job.drawing, style), style.language.say("forces.subject")
    duty = Duty(analysed.loading, forces, analysed.motion.exact if analysed.motion else None)
    greatest: Tables = {"greatest forces": lambda _: greatest_table(duty, style)}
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
        last = greatest if number == len(forces.cases) and not curves else {}
        yield SheetDraft(
            _content(title, study, scales, not plan_scales, last, style, room), of_position
        )
    tables = greatest if curves else {}
    cycle = Content(title, [tuple(curves)], lambda _: None, tables=tables, any_size=True)
    yield SheetDraft(cycle, of_cycle)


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
    greatest: Tables,
    style: Style,
    room: Room,
) -> Content[ForceWork]:
    """On the sheet of the kinematics, the plans are not drawn again."""
    study = study_at(plan_scales)
    analysed, figures = study.analysed, Figures(style, study.analysed.job.drawing.ruler)
    across = study.across
    lengths = round_scales(across, _SMALLEST * room.share, _LARGEST)
    trials = {
        x: cache(partial(study.trial, x, room.share)) for x in room.offered(LENGTH_SCALE, lengths)
    }
    smallest = trials[max(trials)]
    loads = list(load_panels(smallest, style, room))
    lever = figure_panel("lever", [figures.lever], smallest, room, 0.5)
    plans = () if with_kinematics else _plans(study, style, room)
    orders: list[Order[ForceWork]] = []
    mechanisms = []
    for length, own in trials.items():
        try:
            bodies = list(figures.bodies(own, room))
        except JobError:
            if length == max(trials):
                raise
            continue
        try:
            mechanism = [figure_panel("mechanism", [figures.mechanism], own, room, 0)]
        except JobError:
            if length < max(trials):
                continue
            mechanism = []  # the job has fixed a coefficient that suits only the groups
        # The links' coefficient is one for all, so it is weighed once, with the last group.
        groups = own(0).drawn.groups
        shortfall = max(
            [room.shortfall(across / length, max(_LEAST, _PER_LOAD * len(own(0).drawn.shown)))]
            + [room.shortfall(g.span / length, _LEAST_GROUP * len(g.links)) for g in groups]
        )
        for option in bodies[0].options:
            option.merit -= _LENGTH_WEIGHT * math.log(length) + loss_by(shortfall)
        mechanisms += mechanism
        orders.append((*mechanism, *bodies, lever, *plans, *loads))

    def construct(scales: Mapping[str, float]) -> ForceWork:
        return (study_at(scales) if with_kinematics else study).final(scales)

    drawn = smallest(0).drawn
    tables = {"loads": partial(applied_table, style)} if drawn.applied else {}
    return Content(
        title,
        orders,
        construct,
        Results(3 + analysed.chain.structure.lower_pairs, partial(results_of, style)),
        {**tables, "reactions": partial(reactions_table, style), **greatest},
        optional=[tuple(mechanisms), tuple(loads)] if with_kinematics else [plans],
        borrowed=PLAN_SCALES if with_kinematics else (),
        one_sheet=is_ordinary(analysed),
    )


def _plans(study: StudiedPosition, style: Style, room: Room) -> Order[ForceWork]:
    """As the kinematics sheet has them."""
    name, plans = study.position.name, study.plans
    fixed = {
        "mu_v": plans.velocities[name].board.scale,
        "mu_a": plans.accelerations[name].board.scale,
    }
    kinds = AccelerationFigures[ForceWork], VelocityFigures[ForceWork]
    figures = (kind(study.analysed, plans, style, fixed, room) for kind in kinds)
    return tuple(piece for figure in figures for piece in figure.pieces(figure.offered))

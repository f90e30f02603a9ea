"""The cam sheet's figures, in reading order."""

from collections.abc import Iterator
from functools import partial

from drafting.analytic.cam.design import Design
from drafting.checks.closing.cam import close_cam
from drafting.model.cam import Cam
from kulman.topics.cam.diagrams import diagram_panels
from kulman.topics.cam.least_radius import least_radius_figure
from kulman.topics.cam.profile import profile_figure
from kulman.topics.cam.results import answer, results, template
from kulman.topics.cam.tables import Tables
from kulman.topics.cam.work import CamWork, SolvedCam
from kulman.topics.drafter import Drafter
from sheets.layout.content import Content, Results
from sheets.layout.pages import Sheet
from sheets.layout.room import Room
from sheets.layout.table import tables_of
from sheets.style import Style
from sheets.topic import DrawnTopic, SheetDraft

_RESULTS = 8


def drafts(drafter: Drafter, style: Style) -> Iterator[SheetDraft[CamWork]]:
    job = drafter.job
    solved, room = SolvedCam(job.task(Cam), job.drawing), Room.of(job.drawing, style)
    diagrams = diagram_panels(solved, style)
    figures = least_radius_figure(solved, style), profile_figure(solved, style)
    # Each trial shows both figures at one of their coefficients.
    offered = [figure.scales(room) for figure in figures]
    pairs = ([own[min(i, len(own) - 1)] for own in offered] for i in range(max(map(len, offered))))
    likely = {key: scale for panel in diagrams for key, scale in panel.options[-1].scales.items()}
    keys = [figure.key for figure in figures]
    construct = partial(CamWork, solved.design, job.drawing)
    trials = [construct({**likely, **dict(zip(keys, pair, strict=True))}) for pair in pairs]
    radius, profile = (f.panel({t.scales[f.key]: t for t in trials}, style, room) for f in figures)
    tables = {
        "cam parameters": Tables.parameters,
        "cam coordinates": Tables.coordinates,
        "cam errors": Tables.errors,
    }
    subject = style.language.say("cam.subject")
    content = Content(
        subject,
        [(*diagrams, profile, radius), (*diagrams, radius, profile), (profile, *diagrams, radius)],
        construct,
        Results(_RESULTS, lambda work: Tables(work, style.language).results()),
        tables_of(Tables, style, tables),
    )
    yield SheetDraft(content, partial(_topic, solved.design, subject))


def _topic(design: Design, subject: str, work: CamWork, sheets: list[Sheet]) -> DrawnTopic[CamWork]:
    return DrawnTopic(
        work,
        sheets,
        work.explained_checks(),
        work.scales,
        design.warnings,
        results(design),
        [answer(design)],
        templates={"cam-profile.dxf": template(design, subject)},
        closing=list(close_cam(design, work.profile)),
    )

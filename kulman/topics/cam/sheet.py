"""The cam sheet's figures, in reading order."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from drafting.analytic.cam.design import Design
from drafting.checks.closing.cam import close_cam
from drafting.model.cam import Cam
from kulman.topics.cam.diagrams import DiagramFigure
from kulman.topics.cam.least_radius import least_radius_figure
from kulman.topics.cam.profile import profile_figure
from kulman.topics.cam.quality import QualityFigure
from kulman.topics.cam.results import answer, results, template
from kulman.topics.cam.tables import Tables
from kulman.topics.cam.work import CamWork, SolvedCam
from kulman.topics.drafter import Drafter
from sheets.layout.content import Content
from sheets.layout.pages import Sheet
from sheets.layout.panel import Order
from sheets.layout.room import Room
from sheets.layout.table import tabulator
from sheets.style import Style
from sheets.topic import DrawnTopic, SheetDraft

_COMPACT = 0.6  # of a figure's least size, on a shared sheet


def drafts(drafter: Drafter, style: Style) -> Iterator[SheetDraft[CamWork]]:
    job = drafter.job
    solved = SolvedCam(job.task(Cam), job.drawing)
    design, drawing = solved.design, job.drawing
    room = Room.of(drawing)
    diagrams = DiagramFigure(solved, style).panel(room)
    share = _COMPACT if style.compact else 1
    radius, profile = (
        replace(figure, least=share * figure.least).panel(style, room)
        for figure in (least_radius_figure(solved, style), profile_figure(solved, style))
    )
    quality = QualityFigure(solved, style).panel(room)

    # A trial at any likely scales shows the size of the tables.
    likely = [panel.options[0].scales for panel in (diagrams, radius, profile, quality)]
    trial = CamWork(design, drawing, {key: x for scales in likely for key, x in scales.items()})
    table = tabulator(Tables, trial, style, room)

    parameters = table("cam parameters", Tables.parameters)
    coordinates = table("cam coordinates", Tables.coordinates)
    errors = table("cam errors", Tables.errors)
    orders: list[Order[CamWork]] = [
        (diagrams, radius, profile, quality, *parameters, *coordinates, *errors),
        (diagrams, quality, radius, profile, *parameters, *coordinates, *errors),
        (*parameters, diagrams, radius, profile, quality, *coordinates, *errors),
        (diagrams, radius, quality, profile, *coordinates, *parameters, *errors),
        (diagrams, *parameters, *errors, radius, profile, quality, *coordinates),
        (diagrams, radius, *parameters, profile, *errors, quality, *coordinates),
        (diagrams, *parameters, radius, *coordinates, profile, quality, *errors),
        (diagrams, *errors, radius, *parameters, profile, *coordinates, quality),
    ]
    subject = style.language.say("cam.subject")
    construct, last = partial(CamWork, design, drawing), (*parameters, *errors)
    content = Content(subject, orders, construct, (), tuple(coordinates), last)
    yield SheetDraft(content, partial(_topic, design, subject))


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

"""The cam sheet's figures, in reading order."""

from dataclasses import replace
from functools import partial

from drafting.analytic.cam.design import Design
from drafting.checks.closing.cam import close_cam
from drafting.model.job import Job
from sheets.cam.diagrams import DiagramFigure
from sheets.cam.least_radius import least_radius_figure
from sheets.cam.profile import profile_figure
from sheets.cam.quality import QualityFigure
from sheets.cam.results import answer, results, template
from sheets.cam.tables import Tables
from sheets.cam.work import Work
from sheets.layout.content import Content
from sheets.layout.pages import Sheet
from sheets.layout.panel import Order
from sheets.layout.room import Room
from sheets.layout.table import tabulator
from sheets.style import Style
from sheets.topic import Offer, Topic

_COMPACT = 0.6  # of a figure's least size, on a shared sheet


def offer_cam(job: Job, style: Style) -> Offer[Work]:
    assert job.cam is not None
    design, drawing = Design(job.cam), job.drawing
    room = Room.of(drawing)
    diagrams = DiagramFigure(design, drawing, style).panel(room)
    share = _COMPACT if style.compact else 1
    radius, profile = (
        replace(figure, least=share * figure.least).panel(style, room)
        for figure in (least_radius_figure(design, style), profile_figure(design, style))
    )
    quality = QualityFigure(design, drawing, style).panel(room)

    # A trial at any likely scales shows the size of the tables.
    likely = [panel.options[0].scales for panel in (diagrams, radius, profile, quality)]
    trial = Work(design, drawing, {key: x for scales in likely for key, x in scales.items()})
    table = tabulator(Tables, trial, style, room)

    parameters = table("cam parameters", Tables.parameters)
    coordinates = table("cam coordinates", Tables.coordinates)
    errors = table("cam errors", Tables.errors)
    orders: list[Order[Work]] = [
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
    construct, last = partial(Work, design, drawing), (*parameters, *errors)
    content = Content(subject, orders, construct, (), tuple(coordinates), last)
    return Offer(content, partial(_topic, design, subject))


def _topic(design: Design, subject: str, work: Work, sheets: list[Sheet]) -> Topic:
    return Topic(
        sheets,
        work.explained_checks(),
        work.scales,
        design.warnings,
        results(design),
        [answer(design)],
        {"cam-profile.dxf": template(design, subject)},
        name="cam",
        work=work,
        closing=list(close_cam(design, work.profile)),
    )

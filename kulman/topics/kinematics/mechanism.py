"""The figure of the plan of positions."""

import math
from statistics import median

import numpy as np

from drafting.graphic.output import measure_stroke
from drafting.graphic.picture import Picture
from drafting.graphic.plan_set import PlanSet
from drafting.model.errors import JobError
from drafting.model.linkage import Drive
from drafting.model.messages import Message
from drafting.paper.geometry import Box
from drafting.paper.lettering import LARGE, NORMAL, Symbol, Words
from drafting.paper.shapes import Shape, bounds
from drafting.paper.sketch import Callout, Placement, PointName, Sketch
from kulman.topics.kinematics.work import AnalysedLinkage, KinematicWork
from sheets.check_table import step_of
from sheets.figures import size_under
from sheets.labels.names import gather
from sheets.language import Language
from sheets.layout.grid import Grid, bare_tile
from sheets.layout.panel import Option, Panel, Size
from sheets.layout.room import Room
from sheets.scales import round_scales, scale_within
from sheets.style import Paragraph, Style

_WEIGHT = 2.0  # its size counts so many times that of the plans
_CROWDED = 5.0  # the merit lost if no point had room for its name
_RATE_DIGITS = 4
_NAME_PITCH = 10.0  # mm
_LABEL_ROOM = 8.0
_LABEL_AREA = 250.0  # mm² that a name takes, with its share of the lines and the other labels
_LEAST_SIZE = 280.0  # mm, of the mechanism's longer side
_SMALLEST, _SMALL = 20, 110  # mm, when nothing larger fits, and when something does


def trial_scale(analysed: AnalysedLinkage) -> float:
    return scale_within(max(analysed.extent.width, analysed.extent.height) or 1, 300)


def mechanism_panel(
    analysed: AnalysedLinkage, trial: PlanSet, style: Style, room: Room
) -> Panel[KinematicWork]:
    picture = Picture(analysed.sweep, trial, analysed.job.kinematics.paths).sketch
    drawn, swept, scale = bounds(picture.shapes), analysed.extent, trial.scales.length
    # What grows with the scale, in metres. Supports and blocks keep their size, and add a rim.
    inner = zip((max, max, min, min), drawn, swept, strict=True)
    extent = Box(*(nearer(side * scale, edge) for nearer, side, edge in inner))
    rim = [side - edge / scale for side, edge in zip(drawn, extent, strict=True)]
    names = gather((x for x in picture.labels if isinstance(x, PointName)), style.language)
    beside = min(3 * _LABEL_ROOM, median(style.paragraph(n.lines, NORMAL).width for n in names))
    # Each named point's distance to the next, in metres.
    spots = np.array([name.point.at for name in names]) * trial.scales.length
    apart = np.sort(abs(spots - spots[:, None]))[:, 1:2]

    def option(scale: float) -> Option[KinematicWork]:
        box = Box(*(edge / scale + more for edge, more in zip(extent, rim, strict=True)))
        if stroke := measure_stroke(analysed.sweep, scale, 0):
            box = Box.union([box, bounds(stroke.shapes)])
        shortfall = room.shortfall(max(box.width, box.height), _LEAST_SIZE)
        box, heading = box.grown(_LABEL_ROOM), _heading(analysed, scale, style)
        # Names that do not fit between the points stand round the figure, on leaders.
        box = box.grown(
            max(0, _LABEL_AREA * len(names) - box.area) / (2 * (box.width + box.height))
        )
        box = box._replace(right=box.right + 2 * max(0, beside - _LABEL_ROOM))
        size = size_under(heading, box)
        crowding = float(np.mean((1 - apart / scale / _NAME_PITCH).clip(0))) if apart.size else 0
        merit = -_WEIGHT * math.log(scale) - _CROWDED * crowding
        return Option(size, size, merit, draw, {"mu_l": scale}, shortfall)

    def draw(work: KinematicWork, room: Size) -> list[Shape]:
        heading = _heading(analysed, work.scales["mu_l"], style)
        return Grid.of_one(heading, bare_tile(_sketch(work, style), _LABEL_ROOM, style), room)

    if fixed := analysed.job.drawing.scales.get("mu_l"):
        if max(extent.width, extent.height) / fixed < _SMALLEST:
            raise JobError(
                "drawing.mu_l",
                Message("at this scale the mechanism is under {smallest} mm", smallest=_SMALLEST),
            )
        if not room.holds(option(fixed).least):
            raise JobError(
                "drawing.mu_l", Message("at this scale the mechanism is larger than the sheet")
            )
        return Panel("mechanism", [option(fixed)])
    longer = max(extent.width, extent.height) or 1
    scales = round_scales(longer, _SMALLEST, room.box.width)
    options = room.fitting(map(option, scales))
    legible = [o for o in options if longer / o.scales["mu_l"] >= _SMALL * room.share]
    return Panel("mechanism", legible or options[:1])


def crank_rates(drive: Drive, language: Language) -> Words:
    """ω₁ = 10 рад/с, and ε₁ if the crank has any. Arrows show their senses."""
    rates = [("ω", drive.speed, "rad_s"), ("ε", drive.acceleration, "rad_s2")]
    words: list[str | Symbol] = []
    for letter, value, unit in (rate for rate in rates if rate[1]):
        words += [
            ";  ",
            Symbol(letter, str(drive.link)),
            f" = {language.exact(abs(value), _RATE_DIGITS)} {language.unit(unit)}",
        ]
    return words[1:]


def _heading(analysed: AnalysedLinkage, scale: float, style: Style) -> Paragraph:
    title, rates = (
        style.language.say("titles.mechanism"),
        crank_rates(analysed.linkage.drive, style.language),
    )
    thick = style.language.numeral(analysed.cycle.studied[0].name)
    notes = [*style.coefficient("l", scale, "m"), ";  ", *rates]
    return style.heading(title, [*notes, style.language.say("plans.thick", name=thick)])


def _sketch(work: KinematicWork, style: Style) -> Sketch:
    job = work.analysed.job
    sketch = Picture(work.analysed.sweep, work.plans, job.kinematics.paths).sketch
    if stroke := work.stroke:
        language, notation = style.language, work.plans.notation
        value, step = stroke.reading.value, step_of(stroke.reading, job.drawing.ruler)
        if not stroke.reading.tag.quantity.turning:
            text = f"{language.trimmed(value, step)} {language.unit('m')}"
        else:
            text = f"{language.trimmed(math.degrees(value), max(0.1, math.degrees(step)))}°"
        words: Words = notation.symbol(stroke.reading.tag.quantity), f" = {text}"
        sketch.draw(*stroke.shapes)
        sketch.label(Callout(words, *stroke.line, Placement.ALONG, LARGE))
    return sketch

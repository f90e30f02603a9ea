"""The figure of the plan of positions."""

import math
from statistics import median

import numpy as np

from drafting.graphic.loci import crank_pins
from drafting.graphic.output import measure_stroke
from drafting.graphic.picture import Picture
from drafting.model.errors import JobError
from drafting.model.linkage import FRAME, Drive
from drafting.model.messages import Message
from drafting.paper.geometry import Box
from drafting.paper.lettering import LARGE, NORMAL, Symbol, Words
from drafting.paper.shapes import Shape, bounds
from drafting.paper.sketch import Callout, Placement, PointName, Sketch
from kulman.topics.kinematics.work import AnalysedLinkage, KinematicWork
from sheets.check_table import step_of
from sheets.figures import size_under
from sheets.labels.names import gather
from sheets.labels.places import Points
from sheets.language import Language
from sheets.layout.grid import Grid, bare_tile
from sheets.layout.panel import Option, Panel, Size
from sheets.layout.room import Room
from sheets.scales import round_scales, scale_within
from sheets.style import Paragraph, Style

_WEIGHT = 2.0  # its size counts so many times that of the plans
_CROWDED = 5.0  # the merit lost if no point had room for its name
_NAME_PITCH = 10.0  # mm
_LABEL_ROOM = 8.0
_LABEL_AREA = 250.0  # mm² that a name takes, with its share of the lines and the other labels
_LEAST_SIZE = 130.0  # mm, of the mechanism's longer side
_AMPLE_SIZE, _GREAT_SIZE = 200.0, 330.0  # the most that a crank, and that many names, ask for
_NAME_AREA = 400.0  # mm² of the square that the points are scattered over
_SMALLEST = 20  # mm, when nothing larger fits
_LEAST_CRANK = 30.0  # mm; a smaller circle has no room for the positions' names
_LEAST_LINK = 30.0  # mm; a shorter one has no room for its number and its arrows
_COMPACT = 0.8  # of what those ask for, on a shared sheet


def trial_scale(analysed: AnalysedLinkage) -> float:
    return scale_within(max(analysed.extent.width, analysed.extent.height) or 1, 300)


def mechanism_panel(trial: KinematicWork, style: Style, room: Room) -> Panel[KinematicWork]:
    analysed = trial.analysed
    extent = analysed.extent
    # Supports and blocks keep their size at any scale, and so does the rim that they add.
    picture = Picture(analysed.sweep, trial.plans, ()).sketch
    drawn = bounds(picture.shapes)
    rim = [side - edge / trial.scales["mu_l"] for side, edge in zip(drawn, extent, strict=True)]
    names = gather((x for x in picture.labels if isinstance(x, PointName)), style.language)
    beside = min(3 * _LABEL_ROOM, median(style.paragraph(n.lines, NORMAL).width for n in names))
    # Each named point's distance to the next, in metres.
    spots = np.array([name.point.at for name in names]) * trial.scales["mu_l"]
    apart = np.sort(abs(spots - spots[:, None]))[:, 1:2]

    def option(scale: float) -> Option[KinematicWork]:
        box = Box(*(edge / scale + more for edge, more in zip(extent, rim, strict=True)))
        if stroke := measure_stroke(analysed.sweep, scale, 0):
            box = Box.union([box, bounds(stroke.shapes)])
        box, heading = box.grown(_LABEL_ROOM), _heading(analysed, scale, style)
        # Names that do not fit between the points stand round the figure, on leaders.
        box = box.grown(
            max(0, _LABEL_AREA * len(names) - box.area) / (2 * (box.width + box.height))
        )
        box = box._replace(right=box.right + 2 * max(0, beside - _LABEL_ROOM))
        size = size_under(heading, box)
        crowding = float(np.mean((1 - apart / scale / _NAME_PITCH).clip(0))) if apart.size else 0
        merit = -_WEIGHT * math.log(scale) - _CROWDED * crowding
        return Option(size, size, merit, draw, {"mu_l": scale})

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
    options = [
        o
        for o in map(option, round_scales(longer, _SMALLEST, room.box.width))
        if room.holds(o.least)
    ]
    coarsest = _coarsest(analysed, spots, _COMPACT if style.compact else 1)
    return Panel("mechanism", [o for o in options if o.scales["mu_l"] <= coarsest] or options[:1])


def _coarsest(analysed: AnalysedLinkage, spots: Points, share: float) -> float:
    """The coefficient at which the crank, a middling link and the named `spots` are legible."""
    linkage, structure = analysed.linkage, analysed.chain.structure
    longer = max(analysed.extent.width, analysed.extent.height) or 1
    pins = crank_pins(linkage, structure)
    crank = linkage.length(structure.crank, structure.pivot, pins[0]) if pins else longer
    moving = (link.points.values() for number, link in linkage.links.items() if number != FRAME)
    lengths = [max(abs(a - b) for a in points for b in points) for points in moving]
    # Evenly scattered points with this standard deviation would take √12 times as much.
    spread = math.sqrt(12) * float(max(spots.real.std(), spots.imag.std()))
    wishes = (
        # A crank that is small for its machine may be smaller, or the machine would fill a sheet.
        max(crank / _LEAST_CRANK, longer / _AMPLE_SIZE),
        max(spread / math.sqrt(_NAME_AREA * len(spots)), longer / _GREAT_SIZE),
        median(list(filter(None, lengths)) or [longer]) / _LEAST_LINK,
    )
    return min(longer / _LEAST_SIZE, min(wishes) / share)


def crank_rates(drive: Drive, language: Language) -> Words:
    """ω₁ = 10 рад/с, and ε₁ if the crank has any."""
    rates = [("ω", drive.speed, "rad_s"), ("ε", drive.acceleration, "rad_s2")]
    words: list[str | Symbol] = []
    for letter, value, unit in (rate for rate in rates if rate[1]):
        words += [
            ";  ",
            Symbol(letter, str(drive.link)),
            f" = {language.exact(value, 5)} {language.unit(unit)}",
        ]
    return words[1:]


def _heading(analysed: AnalysedLinkage, scale: float, style: Style) -> Paragraph:
    title, rates = (
        style.language.say("titles.mechanism"),
        crank_rates(analysed.linkage.drive, style.language),
    )
    return style.heading(title, style.coefficient("l", scale, "m"), rates)


def _sketch(work: KinematicWork, style: Style) -> Sketch:
    job = work.analysed.job
    sketch = Picture(work.analysed.sweep, work.plans, job.kinematics.paths).sketch
    if stroke := work.stroke:
        language, notation = style.language, work.plans.notation
        value, step = stroke.reading.value, step_of(stroke.reading, job.drawing.ruler)
        if not stroke.reading.tag.quantity.turning:
            text = f"{language.number(value, step)} {language.unit('m')}"
        else:
            text = f"{language.number(math.degrees(value), max(0.1, math.degrees(step)))}°"
        words: Words = notation.symbol(stroke.reading.tag.quantity), f" = {text}"
        sketch.draw(*stroke.shapes)
        sketch.label(Callout(words, *stroke.line, Placement.ALONG, LARGE))
    return sketch

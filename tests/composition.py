"""The composition of a job's sheets: one topic to a sheet, and constructions large enough.

The least sizes are those of docs/sheets.md, for a topic on an A1 of its own. The next round
coefficient may double a figure, so one that is too small is a fault only where there is room.
"""

from typing import NamedTuple

import numpy as np

from drafting.graphic.loci import crank_pins
from drafting.model.quantity import Kind, Quantity, Spot
from drafting.paper.shapes import Text, bounds
from sheets.scales import scale_beyond

MAIN = "kinematics", "forces", "flywheel", "gears", "cam"
FULL = 0.75  # of the room inside the frame; the title block and the gaps take the rest


class Size(NamedTuple):
    """`length` mm in a figure, which grows in so many `dimensions` with its coefficient.

    Under the `finest` coefficient the figure would show only the errors of what it starts from.
    """

    what: str
    figure: str
    length: float
    least: float
    scale: float
    dimensions: int = 2
    finest: float = 0


def composition_faults(album, job):
    """Each with the number of its sheet."""
    for name, topic in _on_own_sheets(album, job):
        number = album.number_of(topic.sheets[0])
        yield from ((number, fault) for fault in _of_topic(name, topic, job))


def undersized(album, job):
    """All that is under its least size, with room for a larger drawing or without."""
    topics = _on_own_sheets(album, job)
    return [size.what for name, topic in topics for size in _undersized(name, topic, job)]


def _on_own_sheets(album, job):
    shared = {name for group in job.drawing.sheets for name in group if group[1:]}
    if job.drawing.size in (None, "A1") and job.drawing.tables != "all":
        for name in (name for name in MAIN if name not in shared):
            yield from ((name, topic) for topic in album.drawn.get(name, ()) if topic.checks)


def _undersized(name, topic, job):
    sizes = () if job.drawing.scales else SIZES[name](topic)
    return [size for size in sizes if size.length < size.least - 0.5]


def _has_room(topic, size):
    """Whether the figure, at the first round coefficient that is fine enough, leaves paper over."""
    sheet, figure = _placed(topic, size.figure)
    finer = scale_beyond(size.length * size.scale, size.least)
    grown = figure.box.area * (size.scale / finer) ** size.dimensions
    others = sum(f.box.area for f in sheet.whole.figures if f is not figure)
    return finer >= size.finest and others + grown < FULL * sheet.size.inner.area


def _of_topic(name, topic, job):
    sheets = topic.sheets[:-1] if getattr(topic, "start", None) else topic.sheets
    if len(sheets) > 1 and _is_ordinary(name, topic, job):
        yield f"sheets: {name} takes {len(sheets)}"
    for size in _undersized(name, topic, job):
        if _has_room(topic, size):
            yield f"small: {size.what} is {size.length:.0f} mm, beside blank paper"
    if name == "forces":
        figures = [f for s in sheets for f in s.figures if f.name.startswith(("mech", "group"))]
        if len({figure.scales["mu_l_forces"] for figure in figures}) > 1:
            yield "coefficient: the mechanism and its groups have several"


def _is_ordinary(name, topic, job):
    if name in ("gears", "cam"):
        return True
    options = job.kinematics
    single = len(options.angles or ()) < 2 and not options.all_accelerations
    return len(job.linkage.links) <= 8 and (
        name != "kinematics" or (single and options.positions <= 12)
    )


def _longer(shapes):
    box = bounds(shape for shape in shapes if not isinstance(shape, Text))
    return max(box.width, box.height)


def _placed(topic, name):
    return next((s, figure) for s in topic.sheets for figure in s.figures if figure.name == name)


def _greatest(ordinates):
    """A flat line has no size to reach."""
    return np.inf if (greatest := np.abs(ordinates).max()) < 1e-3 else greatest


def _kinematics(topic):
    work, analysed, scales = topic.work, topic.work.analysed, topic.scales
    longer = _longer(_placed(topic, "mechanism")[1].shapes)
    yield Size("plan of positions", "mechanism", longer, 280, scales["mu_l"])
    plans = (Kind.VELOCITY, "velocity plans", 50), (Kind.ACCELERATION, "acceleration plans", 80)
    for pin in crank_pins(analysed.linkage, analysed.chain.structure)[:1]:
        for kind, figure, least in plans:
            quantity, scale = Quantity(kind, spot=Spot(pin)), scales[f"mu_{kind.key}"]
            values = (c.reading.value for c in topic.checks if c.reading.tag.quantity == quantity)
            yield Size(f"crank pin's {kind.key}", figure, min(values) / scale, least, scale)
    for diagram in work.diagrams.diagrams if work.diagrams else ():
        ordinate = _greatest(diagram.ordinates)
        yield Size("kinematic diagram", "diagrams", ordinate, 35, diagram.board.scale, 1)


def _forces(topic):
    for body in topic.work.drawn.bodies:
        if (polygon := body.polygon) and polygon.forces:
            figure = f"group {body.name}" if body.links[1:] else "crank"
            (*_, span, finest), scale = polygon.request, polygon.board.scale
            yield Size("polygon", figure, span / scale, 120, scale, finest=finest)


def _flywheel(topic):
    figure = topic.sheets[0].figures[0].name
    for diagram in topic.work.running.diagrams:
        yield Size("flywheel diagram", figure, _greatest(diagram.ys), 50, diagram.board.scale, 1)


def _gears(topic):
    if pair := topic.work.design.pair:
        scale = topic.scales["mu_l_mesh"]
        yield Size("tooth", "mesh", pair.tooth_height / scale, 50, scale)


def _cam(topic):
    pitch, scale = topic.work.profile.pitch, topic.scales["mu_l_cam"]
    yield Size("cam", "cam profile", max(np.ptp(pitch.real), np.ptp(pitch.imag)), 250, scale)


SIZES = dict(zip(MAIN, (_kinematics, _forces, _flywheel, _gears, _cam), strict=True))

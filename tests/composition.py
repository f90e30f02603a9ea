"""The composition of a job's sheets: one topic to a sheet, and constructions large enough.

The least sizes are those of docs/sheets.md, for a topic on an A1 of its own.
"""

import numpy as np

from drafting.graphic.loci import crank_pins
from drafting.model.quantity import Kind, Quantity, Spot
from drafting.paper.shapes import Line, Text, bounds

MAIN = "kinematics", "forces", "flywheel", "gears", "cam"


def composition_faults(album, job):
    """Each with the number of its sheet."""
    shared = {name for group in job.drawing.sheets for name in group if group[1:]}
    for name in MAIN if job.drawing.size in (None, "A1") and job.drawing.tables != "all" else ():
        for topic in album.drawn.get(name, ()) if name not in shared else ():
            if topic.checks:
                number = album.number_of(topic.sheets[0])
                yield from ((number, fault) for fault in _of_topic(name, topic, job))


def _of_topic(name, topic, job):
    sheets = topic.sheets[:-1] if getattr(topic, "start", None) else topic.sheets
    if len(sheets) > 1 and _is_ordinary(name, topic, job):
        yield f"sheets: {name} takes {len(sheets)}"
    for what, size, least in SIZES[name](topic) if not job.drawing.scales else ():
        if size < least - 0.5:
            yield f"small {what}: {size:.0f} mm"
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


def _figure(topic, name):
    return next(figure for sheet in topic.sheets for figure in sheet.figures if figure.name == name)


def _greatest(ordinates):
    """A flat line has no size to reach."""
    return np.inf if (greatest := np.abs(ordinates).max()) < 1e-3 else greatest


def _kinematics(topic):
    work, analysed = topic.work, topic.work.analysed
    yield "plan of positions", _longer(_figure(topic, "mechanism").shapes), 280
    for pin in crank_pins(analysed.linkage, analysed.chain.structure)[:1]:
        for kind, key, least in (Kind.VELOCITY, "mu_v", 50), (Kind.ACCELERATION, "mu_a", 80):
            quantity = Quantity(kind, spot=Spot(pin))
            values = (c.reading.value for c in topic.checks if c.reading.tag.quantity == quantity)
            yield f"crank pin's {kind.key}", min(values) / topic.scales[key], least
    for diagram in work.diagrams.diagrams if work.diagrams else ():
        yield "kinematic diagram", _greatest(diagram.ordinates), 35


def _forces(topic):
    for body in topic.work.drawn.bodies:
        if body.polygon and body.polygon.forces:
            lines = [s for s in body.polygon.board.sketch.shapes if isinstance(s, Line)]
            yield "polygon", _longer(lines), 120


def _flywheel(topic):
    for diagram in topic.work.running.diagrams:
        yield "flywheel diagram", _greatest(diagram.ys), 50


def _gears(topic):
    if pair := topic.work.design.pair:
        yield "tooth", pair.tooth_height / topic.scales["mu_l_mesh"], 50


def _cam(topic):
    pitch = topic.work.profile.pitch
    yield "cam", max(np.ptp(pitch.real), np.ptp(pitch.imag)), 250


SIZES = dict(zip(MAIN, (_kinematics, _forces, _flywheel, _gears, _cam), strict=True))

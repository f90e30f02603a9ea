"""All that film.js needs to turn a mechanism beside its plans, as plain data.

A track is a point over the frames, [xs, ys]; a symbol is [letter, lower index, upper index].
"""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np

from drafting.analytic.assembly import assemble
from drafting.analytic.rigid import Angles, Scalars, Vectors
from drafting.graphic import symbols
from drafting.graphic.links import is_hinge
from drafting.model.linkage import FRAME, Drive, Linkage
from drafting.notation.linkage import image_symbol, point_symbol
from drafting.paper.geometry import Point
from drafting.paper.lettering import Symbol
from drafting.paper.pens import Pen
from drafting.paper.shapes import Line, Shape, place
from kulman.web.model import Model, box_of
from kulman.web.plans import POLE, MovingPlan, Plans
from sheets.writers import svg

_SIZE = 150.0  # mm; against this the signs of hinges and blocks are as large as on a sheet
_FEWEST_FRAMES = 120
_DIGITS = 5  # of a track's greatest coordinate


def film(linkage: Linkage, first_angle: float | None = None) -> dict[str, Any]:
    """It opens at `first_angle`, or else where the mechanism is easiest to make out."""
    drive = linkage.drive
    angles = frame_angles(drive)
    model = Model(assemble(linkage), angles, _SIZE)
    plans = Plans(model)
    wanted = angles[model.clearest()] if first_angle is None else first_angle
    return {
        "angles": angles.round(3).tolist(),
        "first": int(abs((angles - wanted + 180) % 360 - 180).argmin()),
        "rocks": drive.range is not None,
        "drive": {"link": drive.link, "speed": drive.speed, "acceleration": drive.acceleration},
        "mechanism": _mechanism(model),
        "velocity": _plan(plans.velocity),
        "acceleration": _plan(plans.acceleration),
        "points": list(_point_values(plans)),
        "links": [
            {
                "number": number,
                "omega": _rounded(model.spread(model.motion.bodies[number].omega)),
                "epsilon": _rounded(model.spread(model.motion.bodies[number].epsilon)),
            }
            for number in model.outlines
        ],
    }


def frame_angles(drive: Drive) -> Angles:
    """Rising by whole degrees, or by equal parts of one where an input rocks but little."""
    if drive.range is None:
        return np.arange(360.0)
    degrees = math.ceil(drive.swing)
    steps = degrees * math.ceil(_FEWEST_FRAMES / degrees)
    return np.linspace(min(drive.range), max(drive.range), steps + 1)


def _mechanism(model: Model) -> dict[str, Any]:
    linkage = model.linkage
    parts = {FRAME: model.frame, **model.parts()}
    return {
        "box": list(model.extent()),
        "scale": model.scale,
        "hinge": symbols.HINGE_RADIUS,
        "parts": [_part(model, link, shapes) for link, shapes in parts.items()],
        "points": [
            {
                "names": [_symbol(point_symbol(name))],
                "track": _track(model.paths[name]),
                "hinge": is_hinge(linkage, name),
                "traced": _is_traced(model, name),
                "in_block": any(slider.point == name for slider in linkage.sliders),
            }
            for name in linkage.carriers
        ],
    }


def _part(model: Model, link: int, shapes: list[Shape]) -> dict[str, Any]:
    """`rods` are what labels keep off, and `handle` is where the link's number stands."""
    origin, turn = model.pose(link)
    middles = [model.block(slider) for slider in model.linkage.sliders if slider.link == link]
    blocks = [shape for at in middles for shape in place(symbols.block(Pen.THICK), at)]
    rods = [(s.start, s.end) for s in shapes if isinstance(s, Line) and s.pen is Pen.THICK]
    handle: Point | None = middles[0] if middles else None
    if link != FRAME and model.outlines[link].rods and not middles:
        start, end = max(model.outlines[link].rods, key=lambda rod: abs(rod[1] - rod[0]))
        handle = start + 0.3 * (end - start)  # the middle is often the centre of mass
    return {
        "number": link,
        "origin": _track(origin),
        "angle": np.angle(turn).round(4).tolist(),
        "ink": svg.paths(shapes),
        "blocks": svg.paths(blocks).get("thick", ""),
        "rods": [[_xy(start), _xy(end)] for start, end in rods],
        "handle": None if handle is None or link == FRAME else _xy(handle),
        "in_block": bool(middles),
    }


def _is_traced(model: Model, name: str) -> bool:
    """As on the sheet: a joint, or a point that does not merely circle a fixed hinge."""
    linkage = model.linkage
    links = linkage.carriers[name]
    if FRAME in links or any(linkage.fixed_guide(link) for link in links):
        return False
    pivots = linkage.links[FRAME].points.keys()
    joint = is_hinge(linkage, name) or any(slider.point == name for slider in linkage.sliders)
    return joint or not pivots & linkage.links[links[0]].points.keys()


def _plan(plan: MovingPlan) -> dict[str, Any]:
    return {
        "box": list(box_of(plan.nodes)),
        "nodes": [
            {"names": list(map(_symbol, names)), "track": _track(node)}
            for node, names in zip(plan.nodes, plan.names, strict=True)
        ],
        "vectors": [
            vector._asdict() | {"name": vector.name and _symbol(vector.name)}
            for vector in plan.vectors
        ],
        "figures": plan.figures,
    }


def _point_values(plans: Plans) -> Iterator[dict[str, Any]]:
    """Each moving point with its nodes on the two plans, whose lengths the page prints."""
    for spot, node in plans.velocity.images.items():
        if node != POLE:
            yield {
                "name": [point_symbol(spot.point).base, image_symbol(spot).lower, ""],
                "velocity": node,
                "acceleration": plans.acceleration.images[spot],
            }


def _symbol(symbol: Symbol) -> list[str]:
    return [symbol.base, symbol.lower, symbol.upper]


def _xy(point: Point) -> list[float]:
    return [round(point.real, 2), round(point.imag, 2)]


def _track(points: Vectors) -> list[list[float]]:
    return _rounded(np.array([points.real, points.imag]))


def _rounded(values: Scalars) -> list[Any]:
    places = _DIGITS - 1 - math.floor(math.log10(max(abs(values).max(), 1e-9)))
    rounded: list[Any] = (values.round(places) + 0.0).tolist()
    return rounded

"""The cam's part of results.json, its lines of the summary, and its outline for cutting."""

import math

import numpy as np

from drafting.analytic.cam.design import Design
from drafting.analytic.cam.profile import cutting_outline
from drafting.analytic.cam.sizing import in_mm
from drafting.model.cam import Follower
from drafting.model.messages import Message, joined
from drafting.paper.page import Page
from drafting.paper.pens import Pen
from drafting.paper.shapes import Polyline


def results(design: Design) -> dict[str, object]:
    cam, least, sizes = design.cam, design.least, design.sizes
    found: dict[str, object] = {
        "least_radius": least.radius + 0.0,
        "radius": round(sizes.radius, 12),
        "least_curvature_radius": design.curvature_radius,
        "greatest_radius": design.greatest_radius,
        "pressure_angles": design.pressure_angles,
    }
    if cam.pivot:
        found["swing"] = math.degrees(cam.lift / cam.arm)
        found["least_centre_distance"] = least.centre_distance
        found["centre_distance"] = round(sizes.centre_distance, 12)
        found["start_angle"] = sizes.start_angle
    else:
        found["offset"] = sizes.offset
    if cam.follower.has_roller:
        found["roller_radius"] = sizes.roller_radius
    if cam.follower is Follower.FLAT:
        found["face_radius"] = design.face_radius
    pitch, working, _, pressure_angles = design.profile
    columns = {
        "cam_angle": design.motion.angles,
        "displacement": design.motion.s,
        "velocity": design.motion.v,
        "acceleration": design.motion.a,
        "pressure_angle": pressure_angles,
        "pitch": np.column_stack([pitch.real, pitch.imag]),
        "working": np.column_stack([working.real, working.imag]),
    }
    found["positions"] = [
        {"name": position.name}
        | {key: (values[i] + 0.0).tolist() for key, values in columns.items()}
        for i, position in enumerate(cam.positions)
    ]
    return {"cam": found}


def answer(design: Design) -> Message:
    sizes = design.sizes
    parts = [
        Message(
            "Cam: least radius {least}, taken {radius}",
            least=in_mm(design.least.radius),
            radius=in_mm(sizes.radius),
        )
    ]
    if design.cam.pivot:
        parts.append(Message("centre distance {length}", length=in_mm(sizes.centre_distance)))
    elif sizes.offset:
        parts.append(Message("offset {length}", length=in_mm(sizes.offset)))
    if sizes.roller_radius:
        parts.append(Message("roller {length}", length=in_mm(sizes.roller_radius)))
    if design.cam.follower is Follower.FLAT:
        parts.append(
            Message("least curvature radius {length}", length=in_mm(design.curvature_radius))
        )
    else:
        parts.append(
            Message("pressure angle up to {angle:.1f} degrees", angle=max(design.pressure_angles))
        )
    return joined(parts)


def template(design: Design, title: str) -> Page:
    """The exact working profile at 1:1, with the cam's axis at the origin."""
    outline = 1000 * cutting_outline(design.sizes)
    side = 2000 * design.greatest_radius
    return Page(
        title,
        side,
        side,
        (Polyline(tuple(outline.tolist()), Pen.THICK, closed=True),),
        -(1 + 1j) * side / 2,
    )

"""The formulas behind the table of coordinates, worked for one position."""

import math
from collections.abc import Iterator

from drafting.analytic.cam.profile import Points, legs
from drafting.paper.lettering import Symbol
from kulman.topics.cam.chapter.values import CamValues
from sheets.formula import Expression, Root, Value, call, worked
from sheets.note.author import Author
from sheets.note.document import Block, Equation


def exact_blocks(author: Author, v: CamValues) -> Iterator[Block]:
    at = v.instant(v.design.motion.at(v.example))
    key = "note_cam.flat_example" if v.flat else "note_cam.example"
    yield author.heading("note_cam.exact")
    yield author.paragraph(key, position=v.cam.positions[v.example].name, **at)
    yield from (_flat if v.flat else _pitch)(author, v, at)


def _polar(v: CamValues, radius: str, angle: str, points: Points) -> tuple[Value, Value]:
    turned = v.design.polar_angles(points)[v.example]
    return v.length(radius, abs(points[v.example])), v.angle(angle, turned)


def _flat(author: Author, v: CamValues, at: dict[str, Value]) -> Iterator[Block]:
    profile, foot = v.design.profile, v.radius + at["s"]
    radius, angle = _polar(v, "R", "γ", profile.working)
    yield Equation(
        [
            worked(v.length("ρ", profile.curvature_radii[v.example]), foot + at["a"]),
            worked(radius, Root(foot**2 + at["v"] ** 2)),
            worked(angle, at["phi"] + call("arctan", at["v"] / foot)),
        ]
    )


def _pitch(author: Author, v: CamValues, at: dict[str, Value]) -> Iterator[Block]:
    cam, sizes, profile, index = v.cam, v.design.sizes, v.design.profile, v.example
    line, speed = legs(sizes, v.design.motion)[index], at["v"]
    x, y = v.length("X", line.real), v.length("Y", line.imag)
    theta = v.angle("ϑ", profile.pressure_angles[index])
    first = v.angle(Symbol("ϑ", "0"), profile.pressure_angles[0])
    bend, turned = x**2 + y**2 + y * speed - x * at["a"], at["phi"] + first
    if cam.pivot:

        def signed(left: Expression, right: Expression) -> Expression:
            """The terms of the rocker's swing change sign with its side and the cam's sense."""
            return left + right if cam.sense * cam.pivot > 0 else left - right

        psi = v.angle("ψ", math.degrees(v.design.motion.s[index] / cam.arm))
        angle = v.start_angle(sizes) + psi
        lines = [
            worked(psi, at["s"] / v.lift * v.swing),
            worked(x, v.distance * call("sin", angle)),
            worked(y, signed(speed, v.arm - v.distance * call("cos", angle))),
        ]
        bend, turned = signed(bend, y * speed**2 / v.arm), signed(turned, psi)
    elif (e := v.offset(sizes)).number:
        lines = [worked(x, v.height(sizes) + at["s"]), worked(y, speed - e)]
    else:
        lines = [worked(x, v.radius + at["s"]), worked(y, speed)]
    yield Equation(lines)

    lines = [worked(theta, call("arctan", y / x))]
    if math.isfinite(curvature := profile.curvature_radii[index]):
        lines.append(worked(v.length("ρ", curvature), (x**2 + y**2) ** 1.5 / bend))
    letters = "rβ" if cam.follower.has_roller else "Rγ"
    radius, polar = _polar(v, letters[0], letters[1], profile.pitch)
    lines += [
        worked(radius, Root(x**2 + (y - speed) ** 2)),
        worked(polar, turned - call("arctan", (y - speed) / x)),
    ]
    yield author.paragraph("note_cam.pitch_point")
    yield Equation(lines, [(first, author.text("note_cam.first_angle"))])
    if cam.follower.has_roller:
        along, across = x - v.roller * call("cos", theta), y - speed - v.roller * call("sin", theta)
        radius, _ = _polar(v, "R", "γ", profile.working)
        yield author.paragraph("note_cam.working_point")
        yield Equation([worked(radius, Root(along**2 + across**2))])

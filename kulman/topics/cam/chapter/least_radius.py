"""The least radius on the board and by formula, and the sizes that are adopted."""

from collections.abc import Iterator

from drafting.paper.lettering import Symbol
from kulman.topics.cam.chapter.values import CamValues
from kulman.topics.cam.notation import SYMBOLS
from sheets.formula import Name, Root, call, name, relation, worked
from sheets.note.author import Author, prose
from sheets.note.document import Block, Equation, Paragraph


def radius_blocks(author: Author, v: CamValues) -> Iterator[Block]:
    cam, least, text = v.cam, v.work.least, author.text
    figure = author.figure(text("note_cam.radius_figure"), v.topic, "cam least radius")
    mu = author.coefficient("l", least.board.scale, "m")
    if v.flat:
        curvature = relation(name("ρ"), "=", v.radius + name("s") + name("s″"))
        limit = v.allowed_curvature
        sentences = [text("note_cam.convexity", rho=curvature, limit=limit, figure=figure, mu=mu)]
    else:
        kind = "rocker" if cam.pivot else "slider"
        if cam.pivot:
            place = "on_arc" if cam.centre_distance else "nearest"
        else:
            place = "nearest" if cam.offset is None else "on_line" if cam.offset else "on_axis"
        sentences = [
            text(f"note_cam.{kind}_diagram", figure=figure, mu=mu),
            text("note_cam.region", allowed=v.notation.allowed),
            text(f"note_cam.{place}", e=v.offset(v.design.sizes), a=v.distance),
        ]
    yield author.heading("note_cam.radius")
    yield prose([*sentences, text("note_cam.measured")])
    segments = Name((Symbol("O"), Symbol("B", v.cam.positions[0].name))), name("OC")
    yield Equation(
        [
            author.measured(SYMBOLS[reading.tag.quantity.kind], segment, reading, mu)
            for reading, segment in zip(least.readings, segments, strict=False)
        ]
    )
    yield figure
    yield from (_flat if v.flat else _rocker if cam.pivot else _slider)(author, v)


def _adopted(author: Author, v: CamValues, key: str, **values: object) -> Paragraph:
    radius = author.text(f"note_cam.{'given' if v.cam.radius else 'adopted'}", radius=v.radius)
    return prose([radius, author.text(f"note_cam.{key}", **values)])


def _flat(author: Author, v: CamValues) -> Iterator[Block]:
    at = v.instant(v.design.sharpest)
    needed = v.allowed_curvature - at["s"] - at["a"]
    yield author.paragraph("note_cam.sharpest", **at)
    yield Equation(
        [worked(v.least_radius, needed if v.least_radius.number else call("max", 0, needed))]
    )
    curvature = worked(v.least_curvature, v.radius + at["s"] + at["a"])
    yield _adopted(author, v, "adopted_curvature", curvature=curvature)


def _slider(author: Author, v: CamValues) -> Iterator[Block]:
    least, sizes, (stroke, instant) = v.design.least, v.design.sizes, v.design.tightest
    at, allowed, e = v.instant(instant), v.allowed(stroke), v.offset(least)
    yield author.paragraph("note_cam.tightest", allowed=allowed, **at)
    if not e.number:
        yield Equation([worked(v.least_radius, abs(at["v"]) / call("tan", allowed) - at["s"])])
    else:
        height = v.height(least)
        yield Equation(
            [
                worked(height, abs(at["v"] - e) / call("tan", allowed) - at["s"]),
                worked(v.least_radius, Root(height**2 + e**2)),
            ],
            [
                (height, author.text("note_cam.height")),
                (e, author.text("note_cam.offset")),
            ],
        )
    if (e := v.offset(sizes)).number:
        lowest = worked(v.height(sizes), Root(v.radius**2 - e**2))
        yield _adopted(author, v, "adopted_offset", e=e, height=lowest)
    else:
        yield _adopted(author, v, "central")


def _rocker(author: Author, v: CamValues) -> Iterator[Block]:
    least, arm = v.design.least, v.arm
    apart, start = v.length("a", least.centre_distance), v.start_angle(least)
    yield author.paragraph("note_cam.rocker_least", a=apart, start=start)
    yield Equation(
        [worked(v.least_radius, Root(apart**2 + arm**2 - 2 * apart * arm * call("cos", start)))]
    )
    yield _adopted(author, v, "adopted_distance", a=v.distance)
    cosine = (v.distance**2 + arm**2 - v.radius**2) / (2 * v.distance * arm)
    yield Equation([worked(v.start_angle(v.design.sizes), call("arccos", cosine))])

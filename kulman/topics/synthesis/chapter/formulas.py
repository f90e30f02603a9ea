"""The exact sizes, by the formulas of each method."""

from collections.abc import Callable, Iterator

from drafting.model.synthesis import LEVER_OVERHANG, ROD_SHARE, Method
from kulman.topics.synthesis.chapter.values import Sizes
from sheets.formula import (
    PI,
    Expression,
    Relation,
    Root,
    call,
    degrees,
    name,
    relation,
    worked,
)
from sheets.note.author import Author, statements
from sheets.note.document import Block, Equation


def formula_blocks(author: Author, v: Sizes) -> Iterator[Block]:
    yield author.heading("note_synthesis.calculation")
    yield from _FORMULAS[v.task.method](author, v)


def corner(first: Expression, second: Expression, opposite_squared: Expression) -> Expression:
    """A triangle's angle between two sides, by the law of cosines."""
    return call("arccos", (first**2 + second**2 - opposite_squared) / (2 * first * second))


def _central(author: Author, v: Sizes) -> Iterator[Block]:
    lines = [worked(v["crank"], v["stroke"] / 2)]
    if "stroke" not in v.task:
        lines.insert(0, worked(v["stroke"], PI * v["mean_speed"] / v["speed"]))
    ratio = v["rod_ratio"] if "rod_ratio" in v.task else call("sin", v["pressure_angle"])
    yield author.paragraph("note_synthesis_formulas.central")
    yield Equation([*lines, worked(v["rod"], v["crank"] / ratio)])


def _trials(author: Author, v: Sizes) -> Iterator[Block]:
    crank, rod, e, stroke = v["crank"], v["rod"], v["offset"], v["stroke"]
    travel = Root((rod + crank) ** 2 - e**2) - Root((rod - crank) ** 2 - e**2)
    yield author.paragraph("note_synthesis_formulas.stroke")
    yield Equation([relation(stroke, "=", travel)])
    if "rod" in v.task:
        yield author.paragraph("note_synthesis_formulas.crank")
        root = Root(1 - 4 * e**2 / (4 * rod**2 - stroke**2))
        yield Equation([worked(crank, stroke / 2 * root)])
    else:
        yield author.paragraph("note_synthesis_formulas.crank_and_rod", crank=crank)
        yield Equation([worked(rod, (crank + v.eccentricity) / call("sin", v["pressure_angle"]))])


def _halves(v: Sizes, rod: str) -> list[Relation]:
    far, near = v["far"], v["near"]
    return [worked(v["crank"], (far - near) / 2), worked(v[rod], (far + near) / 2)]


def _farther(v: Sizes, chord: Expression) -> Relation:
    near, theta = v["near"], v["overlap"]
    root = Root(chord**2 - (near * call("sin", theta)) ** 2)
    return worked(v["far"], near * call("cos", theta) + root)


def _slider_time_ratio(author: Author, v: Sizes) -> Iterator[Block]:
    lines = [_farther(v, v["stroke"]), *_halves(v, "rod")]
    offset = v["near"] * v["far"] * call("sin", v["overlap"]) / v["stroke"]
    yield author.paragraph("note_synthesis_formulas.triangle", near=v["near"])
    yield Equation([*lines, worked(v["offset"], offset if v.exact["offset"] > 0 else -offset)])


def _rocker_time_ratio(author: Author, v: Sizes) -> Iterator[Block]:
    frame, rocker = v["frame"], v["rocker"]
    yield author.paragraph("note_synthesis_formulas.triangle", near=v["near"])
    yield Equation([_farther(v, 2 * rocker * call("sin", v["swing"] / 2)), *_halves(v, "coupler")])
    yield author.paragraph("note_synthesis_formulas.swing", frame=frame)
    first, second = (corner(frame, rocker, v[reach] ** 2) for reach in ("far", "near"))
    yield Equation([worked(v["swing"], first - second)])


def _extremes(author: Author, v: Sizes) -> Iterator[Block]:
    frame, rocker, theta = v["frame"], v["rocker"], v["overlap"]
    angles = sorted(v.angles("extremes"), key=lambda angle: angle.number)
    reaches = [
        worked(v[reach], Root(frame**2 + rocker**2 + 2 * frame * rocker * call("cos", angle)))
        for reach, angle in zip(("far", "near"), angles, strict=True)
    ]
    yield author.paragraph("note_synthesis_formulas.extremes")
    yield Equation([*reaches, *_halves(v, "coupler")])
    first, second = (corner(frame, v[reach], rocker**2) for reach in ("far", "near"))
    ratio = (degrees(180) + theta) / (degrees(180) - theta)
    yield author.paragraph("note_synthesis_formulas.time_ratio")
    yield Equation([worked(theta, abs(first - second)), worked(v["time_ratio"], ratio)])


def _coupler_positions(author: Author, v: Sizes) -> Iterator[Block]:
    xo, yo, xc, yc = pivots = [v[f"{pivot}_{axis}"] for pivot in "OC" for axis in "xy"]
    (x, y), angle, coupler = v.pin(1), v.angles("coupler_angles")[0], v["coupler"]
    circles = [
        relation((name("x", f"{hinge}i") - x0) ** 2 + (name("y", f"{hinge}i") - y0) ** 2, "=", r**2)
        for hinge, x0, y0, r in (("A", xo, yo, v["crank"]), ("B", xc, yc, v["rocker"]))
    ]
    yield author.paragraph("note_synthesis_formulas.circles")
    yield Equation(circles)
    across, up = x + coupler * call("cos", angle) - xc, y + coupler * call("sin", angle) - yc
    yield author.paragraph("note_synthesis_formulas.pivots", pivots=statements(pivots))
    yield Equation(
        [
            worked(v["frame"], Root((xc - xo) ** 2 + (yc - yo) ** 2)),
            worked(v["crank"], Root((x - xo) ** 2 + (y - yo) ** 2)),
            worked(v["rocker"], Root(across**2 + up**2)),
        ]
    )


def _rocker_positions(author: Author, v: Sizes) -> Iterator[Block]:
    rocker, bend, x, y = v["rocker"], v["rocker_bend"], name("Δx"), name("Δy")

    def legs(phi: Expression, psi: Expression) -> tuple[Expression, Expression]:
        across, up = (
            rocker * call(f, psi + bend) - v["crank"] * call(f, phi) for f in ("cos", "sin")
        )
        return v["frame"] + across, up

    across, up = legs(name("φ", "i"), name("ψ", "i"))
    yield author.paragraph("note_synthesis_formulas.closure")
    lines = [relation(x**2 + y**2, "=", v["coupler"] ** 2)]
    yield Equation(
        [*lines, relation(x, "=", across), relation(y, "=", up)],
        [(bend, author.text("note_synthesis_formulas.bend"))],
    )
    across, up = legs(v.angles("crank_angles")[0], v.angles("rocker_angles")[0])
    yield author.paragraph("note_synthesis_formulas.solved", rocker=rocker, bend=bend)
    yield Equation([worked(v["coupler"], Root(across**2 + up**2))])


def _slotted_lever(author: Author, v: Sizes) -> Iterator[Block]:
    lever, frame, crank = v["lever"], v["frame"], v["crank"]
    sine = call("sin", v["overlap"] / 2)
    lines = [worked(lever, v["stroke"] / (2 * sine))]
    if "crank" in v.task:
        lines.append(worked(frame, crank / sine))
    else:
        if "frame" not in v.task:
            lines.append(worked(frame, lever / (LEVER_OVERHANG * (1 + sine))))
        lines.append(worked(crank, frame * sine))
    yield author.paragraph("note_synthesis_formulas.lever")
    yield Equation(lines)


def _shaper(author: Author, v: Sizes) -> Iterator[Block]:
    yield from _slotted_lever(author, v)
    lever, height, cosine = v["lever"], v["height"], call("cos", v["overlap"] / 2)
    lines, key = [worked(height, lever * (1 + cosine) / 2)], "guide"
    if "pressure_angle" in v.task:
        key = "guide_and_rod"
        lines.append(worked(v["rod"], (lever - height) / call("sin", v["pressure_angle"])))
    elif "rod" not in v.task:
        key = "guide_and_usual_rod"
        lines.append(
            worked(v["rod"], call("max", ROD_SHARE * lever, 2 * (lever - height) / cosine))
        )
    yield author.paragraph(f"note_synthesis_formulas.{key}")
    yield Equation(lines)


_FORMULAS: dict[Method, Callable[[Author, Sizes], Iterator[Block]]] = {
    Method.CENTRAL: _central,
    Method.TRIALS: _trials,
    Method.SLIDER_TIME_RATIO: _slider_time_ratio,
    Method.EXTREMES: _extremes,
    Method.ROCKER_TIME_RATIO: _rocker_time_ratio,
    Method.COUPLER_POSITIONS: _coupler_positions,
    Method.ROCKER_POSITIONS: _rocker_positions,
    Method.SLOTTED_LEVER: _slotted_lever,
    Method.SHAPER: _shaper,
}

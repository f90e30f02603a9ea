"""The synthesised mechanism, drawn from its readings where its pressure angle is greatest."""

import math
from collections.abc import Mapping

from drafting.graphic.board import Compass
from drafting.graphic.record import Reading
from drafting.graphic.synthesis.extremes import ANGLE, ray
from drafting.graphic.worksheet import Worksheet
from drafting.model.errors import JobError
from drafting.model.linkage import Axis
from drafting.model.messages import Message
from drafting.paper.geometry import Point, dot, unit
from drafting.paper.lettering import LARGE, Symbol
from drafting.paper.marks import arrow
from drafting.paper.pens import Pen
from drafting.paper.shapes import Circle
from drafting.paper.sketch import Placement, PointName

_VECTOR = 42.0  # mm


def pressure_position(crank_angle: float, board: Worksheet, found: Mapping[str, Reading]) -> None:
    size = {name: reading.value / board.scale for name, reading in found.items()}
    pin = size["crank"] * ray(crank_angle)
    draw = _lever if "lever" in size else _four_bar if "coupler" in size else _slider_crank
    try:
        draw(board, size, pin)
    except (ValueError, ZeroDivisionError):
        cause = Message(
            "the mechanism is so near a dead position that its measured links do not close; "
            "ease the demands, or set drawing.ruler = 0"
        )
        raise JobError("synthesis", cause) from None
    # The angle is no surer than the lengths that it was drawn from.
    angle, rod = board.readings["pressure_angle"], found.get("rod") or found.get("coupler")
    if rod:
        slope = math.degrees(1 / rod.value)
        board.work_out(ANGLE, "pressure_angle", angle.value, (1, angle), (slope, rod))


def _slider_crank(board: Worksheet, size: Mapping[str, float], pin: Point) -> None:
    guide = Axis(-1j * math.copysign(size.get("eccentricity", 0), pin.imag), 1)
    end = board.strike_line(Compass(pin, size["rod"]), guide, 1)
    _crank(board, 0, pin)
    _rod(board, pin, end, "B", "2")
    board.rule(guide.through - abs(pin), end, Pen.AXIS, 6)


def _four_bar(board: Worksheet, size: Mapping[str, float], pin: Point) -> None:
    c = complex(size["frame"])
    side = 1 if pin.real < c.real else -1
    end = board.strike_arcs(Compass(pin, size["coupler"]), Compass(c, size["rocker"]), side)
    _crank(board, 0, pin)
    board.bars([pin, end, c])
    board.rule(0, c, Pen.AXIS)
    board.hinge(end, "B")
    board.pivot(c, "C")
    board.note("2", pin, end, Placement.LEADER)
    board.note("3", c, end, Placement.LEADER)
    _angle(board, end, end - pin, 1j * (end - c))


def _lever(board: Worksheet, size: Mapping[str, float], arm: Point) -> None:
    o = 1j * size["frame"]
    pin = o + arm
    end = size["lever"] * unit(pin)
    _crank(board, o, pin)
    board.bars([0, end], [0, o, pin, end])
    board.block(pin, pin)
    board.pivot(0, "C")
    board.hinge(end, "B")
    board.note("3", 0, pin, Placement.LEADER)
    if "rod" not in size:
        # The block pushes square to the slot, and that is the way the lever moves.
        _angle(board, pin, 1j * pin, 1j * end)
        return
    guide = Axis(1j * size["height"], 1)
    ram = board.strike_line(Compass(end, size["rod"]), guide, 1)
    board.rule(guide.through - size["stroke"] / 2, ram, Pen.AXIS, 6)
    _rod(board, end, ram, "D", "4")


def _crank(board: Worksheet, o: Point, pin: Point) -> None:
    board.sketch.draw(Circle(o, abs(pin - o), Pen.AXIS))
    board.bars([o, pin])
    board.pivot(o, "O")
    board.hinge(pin, "A")
    board.note("1", o, pin, Placement.LEADER)


def _rod(board: Worksheet, start: Point, end: Point, name: str, number: str) -> None:
    board.bars([start, end])
    board.block(end, 1, fixed=True)
    board.hinge(end, name)
    board.note(number, start, end, Placement.LEADER)
    _angle(board, end, end - start, 1)


def _angle(board: Worksheet, at: Point, force: Point, velocity: Point) -> None:
    velocity = velocity if dot(force, velocity) > 0 else -velocity
    for letter, direction in ("F", unit(force)), ("v", unit(velocity)):
        tip = at + _VECTOR * direction
        board.sketch.draw(*arrow(at + 1.5 * direction, tip, Pen.THIN))
        board.sketch.label(PointName(Symbol(letter, bar=True), tip, 0.5, LARGE, side=direction))
    board.angle(Symbol("ϑ", "max"), at, force, velocity, 0.7 * _VECTOR)
    board.protract(ANGLE, "pressure_angle", force, velocity)

"""The slotted lever and the shaper, from the stroke and the time ratio."""

from drafting.graphic.board import Compass, Rule, crossing
from drafting.graphic.synthesis.extremes import (
    ANGLE,
    LENGTH,
    arc_between,
    mark_length,
    ray,
    read_time_ratio,
)
from drafting.graphic.worksheet import Worksheet
from drafting.model.linkage import Axis
from drafting.model.synthesis import LEVER_OVERHANG, ROD_SHARE, Synthesis
from drafting.paper.geometry import Point, dot
from drafting.paper.lettering import Symbol
from drafting.paper.pens import Pen
from drafting.paper.shapes import Circle

_ABOVE = 16.0  # mm from the top of the lever's arc to the stroke's dimension


def slotted_lever(task: Synthesis, board: Worksheet) -> Point:
    """The extremes stand θ apart and touch the crank's circle. Returns the right one's end."""
    along = ray(90 - task.overlap / 2)
    right = crossing(Rule(0, along), Rule(board.lay_off(0, task["stroke"] / 2, 1), 1j))
    left = -right.conjugate()
    if "crank" in task:
        parallel = Rule(board.lay_off(0, task["crank"], 1j * along), along)
        o = board.intersect(parallel, Rule(0, 1j))
    else:
        usual = abs(right) * board.scale / (1 + along.real) / LEVER_OVERHANG
        o = board.lay_off(0, task.demands.get("frame", usual), 1j)
    pin = dot(o, along) * along
    other = -pin.conjugate()
    board.sketch.draw(Circle(o, abs(pin - o), Pen.AXIS), arc_between(0, left, right, Pen.AXIS))
    board.rule(o, 1j * (abs(right) + 5), Pen.AXIS)
    board.read(LENGTH, "frame", 0, o, Pen.AXIS)
    board.read(LENGTH, "crank", o, other, Pen.THIN)
    board.read(LENGTH, "lever", 0, left, Pen.THIN)
    board.read(LENGTH, "stroke", left, right)
    board.bars([o, pin, 0, right])
    board.block(pin, along)
    board.pivot(o, "O")
    board.pivot(0, "C")
    for name, thick, thin in ("A", pin, other), ("B", right, left):
        board.hinge(thick, f"{name}′")
        board.hinge(thin, f"{name}″", pen=Pen.THIN)
    mark_length(board, Symbol("H"), left, right, 1j * (abs(right) - right.imag + _ABOVE))
    board.angle(Symbol("θ"), 0, left, right, 0.6 * (abs(o) - abs(pin - o)))
    read_time_ratio(board, board.protract(ANGLE, "overlap", left, right))
    return right


def shaper(task: Synthesis, board: Worksheet) -> None:
    """The ram's guide halves the sag of the lever's arc, so the rod tilts alike both ways."""
    end = slotted_lever(task, board)
    guide = Axis(0.5j * (abs(end) + end.imag), 1)
    if "pressure_angle" in task:
        ram = crossing(Rule(end, ray(task["pressure_angle"])), guide)
    else:
        in_line = abs(crossing(Rule(0, end), guide) - end)
        usual = max(ROD_SHARE * abs(end), 2 * in_line) * board.scale
        ram = board.strike_line(
            Compass(end, task.demands.get("rod", usual) / board.scale), guide, 1
        )
    board.rule(guide.through - end.real, ram + 8, Pen.AXIS, 6)
    board.read(LENGTH, "height", 0, guide.through, Pen.AXIS)
    board.read(LENGTH, "rod", end, ram)
    board.bars([end, ram])
    board.block(ram, 1, fixed=True)
    board.hinge(ram, "D′")

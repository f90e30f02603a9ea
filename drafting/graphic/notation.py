"""How points, guides and quantities are written on a sheet. The same in every language."""

from drafting.graphic.record import Reading
from drafting.model.linkage import FRAME, Axis, Linkage, Slider
from drafting.model.quantity import Kind, Quantity, QuantityKind, Spot
from drafting.notation.linkage import point_symbol, spot_index
from drafting.paper.lettering import Symbol, Words

_LETTERS: dict[QuantityKind, tuple[str, str]] = {
    Kind.LENGTH: ("l", ""),
    Kind.VELOCITY: ("v", ""),
    Kind.RELATIVE_VELOCITY: ("v", ""),
    Kind.SLIDING_VELOCITY: ("v", ""),
    Kind.OMEGA: ("ω", ""),
    Kind.ACCELERATION: ("a", ""),
    Kind.NORMAL: ("a", "n"),
    Kind.TANGENTIAL: ("a", "τ"),
    Kind.CORIOLIS: ("a", "k"),
    Kind.SLIDING_ACCELERATION: ("a", "r"),
    Kind.EPSILON: ("ε", ""),
}
# The output's quantities, for one that slides and one that turns.
_OUTPUT_LETTERS: dict[QuantityKind, str] = {
    Kind.STROKE: "Hψ",
    Kind.DIAGRAM_S: "sψ",
    Kind.DIAGRAM_V: "vω",
    Kind.DIAGRAM_A: "aε",
}
_AXIS_LETTERS = "xyzuwq"


class Notation:
    def __init__(self, linkage: Linkage) -> None:
        self._linkage = linkage
        # A guide that no two points of its link mark is lettered x–x, y–y and so on.
        self.axis_letters: dict[Slider, str] = {}
        for slider in sorted(linkage.sliders, key=lambda slider: slider.on != FRAME):
            if not self._points_on(slider):
                self.axis_letters[slider] = self._letter_for(slider)

    def symbol(self, quantity: Quantity, bar: bool = False) -> Symbol:
        kind, link, spot, base, *_ = quantity
        if kind in _OUTPUT_LETTERS:
            letter = _OUTPUT_LETTERS[kind][quantity.turning]
            return Symbol(letter, "" if kind is Kind.STROKE else str(link))
        letter, upper = _LETTERS[kind]
        ends = (base, spot) if kind is Kind.LENGTH else (spot, base)
        return Symbol(letter, "".join(map(spot_index, ends)) if spot else str(link), upper, bar)

    def definition(self, reading: Reading) -> Words:
        """A reading's symbol and, if it was worked out, its formula: ω₂ = v_BA/l_AB."""
        words: list[str | Symbol] = [self.symbol(reading.tag.quantity)]
        if reading.formula:
            first, *joints = reading.formula.pattern.split("{}")
            words.append(" = " + first)
            for operand, joint in zip(reading.formula.operands, joints, strict=True):
                symbol = self.symbol(operand.tag.quantity)
                if joint.startswith("²"):
                    symbol, joint = Symbol(symbol.base, symbol.lower, "2"), joint[1:]
                words += [symbol, joint]
        return words

    def segment(self, start: Spot, end: Spot) -> Words:
        return point_symbol(start.point), point_symbol(end.point)

    def guide(self, slider: Slider) -> Words:
        if letter := self.axis_letters.get(slider):
            return (f"{letter}–{letter}",)
        return [point_symbol(name) for name in self._points_on(slider)]

    def _points_on(self, slider: Slider) -> tuple[str, ...]:
        """The two outermost named points of a moving guide, if it has two."""
        points, guide = self._linkage.links[slider.on].points, slider.guide
        names = [name for name, point in points.items() if self._lies_on(guide, point)]
        hinges = [name for name in names if len(self._linkage.carriers[name]) > 1]
        along = {guide.along(points[name]): name for name in (hinges if len(hinges) > 1 else names)}
        return (
            (along[min(along)], along[max(along)]) if slider.on != FRAME and len(along) > 1 else ()
        )

    def _letter_for(self, slider: Slider) -> str:
        through, direction = slider.guide
        for other, letter in self.axis_letters.items():
            ends = through, through + direction * self._linkage.size
            if other.on == slider.on and all(self._lies_on(other.guide, end) for end in ends):
                return letter
        primes, index = divmod(len(set(self.axis_letters.values())), len(_AXIS_LETTERS))
        return _AXIS_LETTERS[index] + "′" * primes

    def _lies_on(self, axis: Axis, point: complex) -> bool:
        return abs(axis.offset(point)) < 1e-9 * self._linkage.size

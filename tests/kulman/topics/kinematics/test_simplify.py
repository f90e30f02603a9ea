import pytest

from kulman.messages import language_of
from kulman.topics.kinematics.chapter.loops.simplify import Fixed, simply_equal
from sheets.formula import Value, call, name
from sheets.note.typeset import Run, typeset

X, S = Value(name("x"), 0.0), Value(name("s"), 2.0)
ORIGIN = Fixed(name("o"), 0.0)


def guide(degrees):
    return Fixed(name("a"), degrees, "°")


@pytest.mark.parametrize(
    ("formula", "printed"),
    [
        (ORIGIN + S * call("cos", guide(0)), "s"),
        (X + S * call("sin", guide(0)), "x"),  # x is zero only at this position
        (X - S * call("cos", guide(180)), "x+s"),
        (S * call("cos", guide(30)), "s·cos a"),
        (X * call("sin", guide(0) - S), "−x·sin s"),
        (X * call("cos", guide(0) - S), "x·cos s"),
        (ORIGIN * S**2, "0"),
    ],
)
def test_what_vanishes_at_every_position_is_left_out(formula, printed):
    row = typeset(simply_equal(name("y"), formula), language_of("en"))
    assert "".join(atom.text for atom in row if isinstance(atom, Run)) == f"y={printed}"

import pytest

from drafting.paper.lettering import Symbol
from kulman.messages import language_of
from sheets.formula import PI, Root
from sheets.steps import Step, Values, in_line

VALUES = Values(language_of("en"), 0.1)
A, B, C = (VALUES.given(name, number) for name, number in zip("abc", (2, -3, 4), strict=True))


@pytest.mark.parametrize(
    ("formula", "symbols", "numbers"),
    [
        (A * (B + C), "a·(b + c)", "2·(-3 + 4)"),
        (-(A * B), "−a·b", "−2·(-3)"),
        (A / (B * C) - C, "a/(b·c) − c", "2/((-3)·4) − 4"),
        (A - (B + C), "a − (b + c)", "2 − (-3 + 4)"),
        ((A + C) ** 2 / (2 * PI), "(a + c)²/2π", "(2 + 4)²/2π"),
        (A / (2 * C), "a/2c", "2/(2·4)"),
    ],
)
def test_a_formula_on_one_line(formula, symbols, numbers):
    assert in_line(formula) == [symbols]
    assert in_line(formula, lambda value: value.numeral()) == [numbers]


def test_a_sheet_and_a_chapter_print_one_step():
    omega = VALUES.value(Symbol("ω", "1"), 3, "rad_s")
    step = Step(VALUES.value("a", 18, "m_s2"), omega**2 * A)
    assert step.in_line() == ["a = ", Symbol("ω", "1", "2"), "·a"]
    assert step.worked().parts[:3] == (step.result, "=", step.formula)


def test_what_needs_two_lines_is_refused():
    with pytest.raises(TypeError, match="cannot stand on one line"):
        in_line(Root(A))

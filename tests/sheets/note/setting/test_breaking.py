import pytest

from kulman.messages import language_of
from sheets.formula import Total, name, relation, total
from sheets.note.setting.breaking import broken
from sheets.note.setting.measure import row_width
from sheets.note.typeset import Fence, Fraction, Large, Radical, Run, Scripts, Stack, typeset
from tests.sample_note import long_formulas

RUSSIAN = language_of("ru")
ROWS = [typeset(formula, RUSSIAN) for formula in long_formulas()]
ROWS.append(typeset(Total("Σ", total([name("F", str(i)) for i in range(40)])), RUSSIAN))


def spelled(row):
    def spell(atom):
        match atom:
            case Run():
                return atom.text.replace("×", "·")
            case Scripts():
                return f"{spelled(atom.base)}_[{spelled(atom.lower)}]^[{spelled(atom.upper)}]"
            case Fraction():
                return f"[{spelled(atom.top)}]/[{spelled(atom.bottom)}]"
            case Radical():
                return f"√[{spelled(atom.body)}]"
            case Fence():
                return atom.opening + spelled(atom.body) + atom.closing
            case Large():
                return atom.sign + spelled(atom.body)
            case Stack():
                return rejoined(atom.rows)

    return "".join(map(spell, row))


def rejoined(lines):
    text = spelled(lines[0])
    for line in map(spelled, lines[1:]):
        assert line[0] == text[-1] and line[0] in "=+−·"
        text += line[1:]
    return text


@pytest.mark.parametrize("width", [18, 25, 32])
@pytest.mark.parametrize("row", ROWS, ids=range(len(ROWS)))
def test_the_lines_fit_and_repeat_their_signs_and_lose_nothing(row, width):
    lines = broken(row, width)
    assert len(lines) > 1
    assert max(map(row_width, lines)) <= width
    assert rejoined(lines) == spelled(row)


def test_an_equals_sign_is_preferred_and_a_product_breaks_at_a_cross():
    a, b = (total([name(letter)] * 5) for letter in "ab")
    first, second = broken(typeset(relation(name("x"), "=", a, "=", b), RUSSIAN), 15)
    assert (spelled(first), spelled(second)) == ("x=a+a+a+a+a=", "=b+b+b+b+b")
    assert broken(ROWS[6], 32)[0][-1] == Run("×", "operator")


def test_the_sign_of_a_number_and_a_semicolon_are_not_repeated():
    row = typeset(relation(name("a"), "=", -name("b"), ";", name("c"), "=", -name("d")), RUSSIAN)
    assert [spelled(line) for line in broken(row, 5)] == ["a=−b;", "c=−d"]

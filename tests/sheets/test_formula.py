import random

from sheets.formula import Value, evaluate, name, total, worked


def test_operands_get_the_digits_that_the_result_needs():
    rng = random.Random(1)
    for _ in range(500):
        terms = [Value(name("x"), rng.uniform(-9, 9), step=0.01) for _ in range(12)]
        formula = total([*terms, Value(name("n"), 1.0)]) * Value(name("k"), rng.uniform(0.5, 3))
        result = Value(name("y"), evaluate(formula, lambda value: value.number), step=0.01)
        added = worked(result, formula).parts[4].added
        found = evaluate(formula, lambda value, added=added: float(value.numeral(added[value])))
        assert abs(found - float(result.numeral())) <= 0.01

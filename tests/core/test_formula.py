import math

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from fugenwerk.formula import Literal, Quantity, absolute, maximum, minimum, sqrt
from fugenwerk.formula.notation import arithmetic, with_symbols
from fugenwerk.formula.units import CM2_M, KN, MM, MPA, ONE, M
from fugenwerk.formula.written import as_arithmetic
from tests.support.calculator import calculate

a, b, c = (Quantity(symbol, number, ONE) for symbol, number in zip("abc", (2.3, 5.2, 3.1), strict=True))
minus_three = Quantity("n", -3, ONE)


def numbers(formula, unit=ONE):
    return as_arithmetic(formula, Quantity.of(formula.value, unit))


@pytest.mark.parametrize(
    ("formula", "printed"),
    [
        (a * (b + c), "2.3*(5.2+3.1)"),
        (a - (b - c), "2.3-(5.2-3.1)"),
        (a / (b * c), "2.3/(5.2*3.1)"),
        (a / (b / c), "2.3/(5.2/3.1)"),
        (minus_three**2, "(-3)**2"),
        (a - minus_three, "2.3-(-3)"),
        ((a**b) ** c, "(2.3**(5.2))**(3.1)"),
    ],
)
def test_brackets_come_from_the_tree(formula, printed):
    assert numbers(formula) == printed


def test_symbols_and_numbers_come_from_one_definition():
    formula = Quantity("V", 170, KN) / (Quantity("z", 495, MM) * Quantity("b", 320, MM))
    assert arithmetic(with_symbols(formula)) == "V/(z*b)"
    assert numbers(formula, MPA) == "170*10**3/(495*320)"
    assert formula.value == pytest.approx(1.07323, rel=1e-5)


def test_a_small_difference_gets_the_digits_that_it_needs():
    assert numbers(Quantity.of(1.00012341, ONE) - 1) == "1.000123-1"


def test_a_division_by_zero_does_not_pass():
    with pytest.raises(ZeroDivisionError):
        a / Literal(0)


UNITS = st.sampled_from([ONE, MM, M, KN, CM2_M])
LEAVES = st.builds(Quantity.of, st.floats(-5000, 5000).filter(lambda x: abs(x) > 0.01), UNITS)
OPERATIONS = [
    lambda x, y: x + y,
    lambda x, y: x - y,
    lambda x, y: x * y,
    lambda x, y: x / y if abs(y.value) > 1e-3 else -x,
    lambda x, y: sqrt(absolute(x)) - y**2,
    minimum,
    lambda x, y: maximum(x - y, 0),
]
TREES = st.recursive(
    LEAVES, lambda inner: st.builds(lambda f, x, y: f(x, y), st.sampled_from(OPERATIONS), inner, inner), max_leaves=6
)


@given(TREES, UNITS)
def test_any_line_recomputes(formula, unit):
    assume(1e-6 < abs(formula.value) < 1e9)
    result = Quantity.of(formula.value, unit)
    assert math.isclose(calculate(numbers(formula, unit)), float(result.digits()), abs_tol=10.0**-result.decimals)

import random

import pytest

import fugenwerk
from fugenwerk.formula.units import KN, SIZE
from fugenwerk.inputs import Number
from fugenwerk.inputs.as_typed import entry_from_text
from fugenwerk.text import TextError, verbatim
from fugenwerk.text.arithmetic import evaluate

FORCE, HEIGHT = Number(verbatim("V"), "V", KN, -1e5, 1e5), Number(verbatim("h"), "h", SIZE, 60, 10000)


@pytest.mark.parametrize(
    ("declared", "typed", "entry"),
    [
        (FORCE, "1,35*100+1,5*50", 210),
        (FORCE, "=1.35 × (100 − 20) : 2", 54),
        (FORCE, "1,35*100+1,5*50 kN", 210),
        (FORCE, "-(1+0,2) MN", -1200),
        (FORCE, "100-20-30", 50),
        (FORCE, "100/5/2", 10),
        (FORCE, "2*-3", -6),
        (FORCE, "1 250", 1250),
        (HEIGHT, "0,8 m", 800),
        (HEIGHT, "60cm - 45mm", 555),
        (HEIGHT, "60-4,5", 555),
        (HEIGHT, "1,2m/2", 600),
    ],
)
def test_arithmetic_and_units_are_read(declared, typed, entry):
    assert entry_from_text(declared, typed) == entry


@pytest.mark.parametrize(
    ("typed", "reason"),
    [
        ("1.350*100", "ambiguous"),
        ("1+2 MN", "each term its unit"),
        ("2 kN*3 kN", "one factor"),
        ("5 m", "does not suit"),
        ("1/(2-2)", "divides by zero"),
        ("(" * 13 + "1" + ")" * 13, "12 brackets"),
        ("1+" * 100 + "1", "200 characters"),
        ("9**9**9", "not a number"),
        ("1e308*10", "not a number"),
        ("abs(1)", "not a number"),
        ("(1+2", "not a number"),
        ("2 3+1", "not a number"),
    ],
)
def test_what_cannot_be_read_stays_text_and_says_why(typed, reason):
    assert entry_from_text(FORCE, typed) == typed
    assert reason in fugenwerk.check("shear", **fugenwerk.example("shear") | {"V_Ed_kN": typed}).messages[0]


def test_a_pasted_cell_takes_a_unit_but_a_date_is_no_difference():
    assert [entry_from_text(FORCE, each, is_pasted=True) for each in ("0,2 MN", "-5", "2026-01-05", "1/2")] == [
        200,
        -5,
        "2026-01-05",
        "1/2",
    ]


def test_any_text_gives_a_number_or_a_reason():
    rng, read = random.Random(1), 0
    for _ in range(5000):
        try:
            read += isinstance(
                evaluate("".join(rng.choices("0123456789,.+-*/() emkN²%", k=rng.randrange(9))), "kN"), float
            )
        except TextError as error:
            assert error.text.plain("de")
    assert read > 100

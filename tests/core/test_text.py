import pytest
from hypothesis import given
from hypothesis import strategies as st

from fugenwerk.text import Style, TextError, neutral
from fugenwerk.text.digits import utilisation_digits
from fugenwerk.text.typed import editable, read_number


@pytest.mark.parametrize(
    ("typed", "number"),
    [
        ("0.25", 0.25),
        ("1,5", 1.5),
        ("1.234,5", 1234.5),
        ("1,234.5", 1234.5),
        ("0,0035", 0.0035),
        ("0.250", 0.25),
        (" −3 ", -3),
        ("2e6", 2e6),
        ("1 000", 1000),
        ("2.000.000", 2e6),
    ],
)
def test_comma_and_point_both_mean_the_decimal_separator(typed, number):
    assert read_number(typed) == number


@pytest.mark.parametrize("typed", ["1.250", "1,250"])
def test_a_number_with_two_readings_is_refused_unless_the_range_decides(typed):
    with pytest.raises(TextError, match="ambiguous"):
        read_number(typed, 0, 10000)
    assert read_number(typed, 0, 3) == 1.25


@pytest.mark.parametrize("typed", ["abc", "1,2,3", "nan", "inf", "1e999", "1_000", "-", "2*3"])
def test_what_is_no_number_is_refused(typed):
    with pytest.raises(TextError, match="not a number"):
        read_number(typed)


@given(st.integers(-(10**8), 10**8), st.sampled_from(["de", "en"]))
def test_a_field_reads_back_what_it_shows(thousandths, language):
    assert read_number(editable(thousandths / 1000, language)) == thousandths / 1000


@pytest.mark.parametrize(
    ("utilisation", "digits"), [(1, "1.00"), (0.998, "1.00"), (1.003, "1.003"), (1.00001, "1.001"), (1.26, "1.26")]
)
def test_a_failing_utilisation_never_reads_as_one(utilisation, digits):
    assert utilisation_digits(utilisation) == digits


def test_symbols_get_subscripts_but_a_users_text_does_not():
    runs = neutral("v_Edi {name}", name="my_file {x}").runs("en")
    assert runs == (("v", Style.SYMBOL), ("Edi", Style.SUBSCRIPT), (" ", Style.PLAIN), ("my_file {x}", Style.PLAIN))

"""Loads that look characteristic are not checked as design loads without the user's word."""

from dataclasses import replace

import pytest

from fugenwerk.tables.characteristic import IMPOSED, likely_kind, mark_in_name
from fugenwerk.tables.mapping import Column, ColumnMap
from fugenwerk.text import TextError
from tests.support.tables import positions_of

COLUMNS = ColumnMap({0: Column("id"), 2: Column("V_Ed_kN")})


@pytest.mark.parametrize(
    "name",
    [
        "G",
        "Q1",
        "G+Q",
        "LF1 Gk",
        "Q_k",
        "Fz,k",
        "V_Ek",
        "ständig",
        "Nutzlast",
        "Dead",
        "LK3 GZG",
        "LF 1.1 Eigengewicht",
        "1.0*G",
        "LKW Verkehr",
        "CO2 quasi-permanent",
    ],
)
def test_a_characteristic_name_is_recognised(name):
    assert mark_in_name(name)


@pytest.mark.parametrize(
    "name",
    [
        "LF1",
        "Max",
        "LKW",
        "Qz",
        "q",
        "V_Ed",
        "LK12 Wind",
        "ULS dead",
        "1.35*G + 1.5*Q",
        "1,35 G",
        "G*1.35",
        "2*G",
        "ständig/vorübergehend",
    ],
)
def test_a_design_combination_or_a_plain_name_is_not(name):
    assert mark_in_name(name) is None


@pytest.mark.parametrize(
    ("text", "place"),
    [
        ("Stütze;Lastfall;Fz\nB3;LF1 ständig;455\nC3;LF2 Nutzlast;195", "Row 2, column B"),
        ("Stütze;Achse;Gk [kN]\nB3;a;455\nC3;b;195", "Row 1, column C"),
        ("Lasten, charakteristisch\nStütze;Achse;Fz\nB3;a;455\nC3;b;195", "Row 2, column C"),
    ],
)
def test_such_a_table_is_refused_until_its_loads_are_confirmed(text, place):
    with pytest.raises(TextError, match=f"{place}.*suggests characteristic loads"):
        positions_of(text, mapping=COLUMNS)
    confirmed = positions_of(text, mapping=replace(COLUMNS, has_design_loads=True))
    assert [each.input["V_Ed_kN"] for each in confirmed] == [455, 195]


@pytest.mark.parametrize(
    ("name", "kind"),
    [
        ("LF1 Gk ständig", "permanent"),
        ("Ausbau", "permanent"),
        ("LF2 Qk Nutzlast", IMPOSED),
        ("Q1", IMPOSED),
        ("Qk Schnee", "snow"),
        ("Wind +X", "wind"),
        ("G+Q", None),
        ("G + S", None),
        ("GZG ständig", None),
        ("LK1 Wind", None),
        ("LF1", None),
    ],
)
def test_the_likely_kind_is_never_a_category_or_that_of_a_sum(name, kind):
    assert likely_kind(name) == kind

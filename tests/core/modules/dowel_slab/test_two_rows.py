"""Two dowels above each other: their resistance, and their places in the layout."""

import pytest

import fugenwerk


def test_two_rows_carry_twice_one_dowel_and_need_twice_its_thickness():
    entries = {"concrete": "C25/30", "opening_mm": 30, "cover_mm": 25, "rho_percent": 0.6, "dowel": "CRET-124"}
    entries |= {"code": "EN", "rows": 2, "length_m": 4, "v_Ed_kN_m": 100, "positions_m": [0.5, 1.5, 2.5, 3.5]}
    result = fugenwerk.check("dowel_slab", **entries, h_mm=410)
    limit = next(each["limit"] for each in result.checks if each["name"].startswith("Dowel,"))
    assert (limit, result.values["dowel_count"]) == (pytest.approx(2 * 99.7), 8)
    assert fugenwerk.check("dowel_slab", **entries, h_mm=390).status == "invalid"


def test_the_dowels_of_a_slab_are_its_layout():
    entries = {
        "concrete": "C25/30",
        "opening_mm": 30,
        "cover_mm": 25,
        "rho_percent": 0.6,
        "dowel": "CRET-124",
        "h_mm": 410,
    }
    result = fugenwerk.check("dowel_slab", **entries, rows=2, length_m=2, v_Ed_kN_m=100, positions_m=[0.5, 1.5])
    assert result.layout == [{"x_mm": x, "y_mm": y} for x in (500, 1500) for y in (102.5, 307.5)]
    assert fugenwerk.check("shear", **fugenwerk.example("shear")).layout == []

"""The S-N curve, forces on a plate, and the table of a long spectrum, by hand."""

import math

import pytest

import fugenwerk
from fugenwerk import modules
from fugenwerk.calculation import Table


@pytest.mark.parametrize(("cycles", "m"), [(1e4, 7.5), (9e5, 7.5), (1.1e6, 2.5), (1.2e7, 2.5)])
def test_the_endured_range_on_both_sides_of_the_knee(cycles, m):
    values = fugenwerk.check("fatigue", spectrum=[{"sigma_max_MPa": 50, "sigma_min_MPa": 0, "cycles": cycles}]).values
    assert values["delta_sigma_Rsk_MPa"] == pytest.approx(160 * (1e6 / cycles) ** (1 / m))


@pytest.mark.parametrize("stirrups", [1, 2])
@pytest.mark.parametrize(("stress", "status"), [(264, "ok"), (266, "fails")])
def test_the_upper_stress_follows_from_the_force_on_all_legs(stirrups, stress, status):
    force = stress * stirrups * 2 * 9 * math.pi / 1000
    block = {"F_max_kN": force, "F_min_kN": force - 1, "cycles": 1000}
    result = fugenwerk.check("fatigue", spectrum=[block], plate={"stirrups": stirrups})
    (upper,) = (each for each in result.checks if each["name"] == "Upper stress")
    assert (result.status, upper["demand"]) == (status, pytest.approx(stress))


def spectrum(blocks):
    return [{"sigma_max_MPa": 100 + 5 * row, "sigma_min_MPa": 20, "cycles": 1000 * row} for row in range(1, blocks + 1)]


def test_each_block_of_a_short_spectrum_is_worked_out():
    symbols = [step["symbol"] for step in fugenwerk.check("fatigue", spectrum=spectrum(3)).steps]
    assert [symbol for symbol in symbols if symbol.startswith("D_")] == ["D_1", "D_2", "D_3"]


def test_a_long_spectrum_is_listed_in_full():
    sheet = modules.run("fatigue", {"spectrum": spectrum(20)}).record
    (table,) = (each for each in sheet.body if isinstance(each, Table) and each.title.plain("en") == "All blocks")
    assert len(table.rows) == 20
    for row, cells in enumerate(table.rows, 1):
        relative = 1.15 * (80 + 5 * row) / 160
        damage = row / 1000 * relative ** (7.5 if relative > 1 else 2.5)
        assert [cell.number for cell in cells] == pytest.approx([row, 1000 * row, 100 + 5 * row, 80 + 5 * row, damage])

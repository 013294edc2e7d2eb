"""Shrinkage, creep and temperature over time, by hand."""

import math

import pytest

import fugenwerk
from fugenwerk import modules

HALL = {"method": "ec2", "e_0_mm": 20, "delta_T_K": 10, "concrete": "C25/30", "h_0_mm": 200, "humidity_percent": 50}
E_CM = 22_000 * 3.3**0.3


def hall(first, second, **changes):
    return HALL | {"parts": [{"length_m": 10} | first, {"length_m": 30} | second]} | changes


def shrinkage_after(age):
    """The strain still to come in the hall, by (3.9) to (3.13), (B.11) and (B.12)."""
    drying, time = 0.85 * 0.85 * 660e-6 * math.exp(-0.12 * 3.3) * 1.55 * (1 - 0.5**3), max(age - 7, 0)
    return drying * (1 - time / (time + 0.04 * 200**1.5)) + 37.5e-6 * math.exp(-0.2 * math.sqrt(age))


def creep_after(age, stress):
    """Of a prestress at 28 days, by (B.1) to (B.8)."""
    final, time = (1 + 0.5 / (0.1 * 200 ** (1 / 3))) * 16.8 / math.sqrt(33) / (0.1 + 28**0.2), max(age - 28, 0)
    return stress / (1.05 * E_CM) * final * (1 - (time / (300 * (1 + 0.6**18) + 250 + time)) ** 0.3)


@pytest.mark.parametrize("age", [0, 0.5, 5, 7.5, 20, 28.5, 400])
@pytest.mark.parametrize("stress", [0.5, 6])
def test_young_and_old_parts(age, stress):
    entries = hall({"age_days": 90}, {"age_days": age, "sigma_c_MPa": stress}, allowance_mm=0.5)
    result = fugenwerk.check("joint_opening", **entries)
    shrinkage, creep = 10_000 * shrinkage_after(90) + 30_000 * shrinkage_after(age), 30_000 * creep_after(age, stress)
    expected = {"delta_e_shrinkage_mm": shrinkage, "delta_e_creep_mm": creep}
    expected["e_max_mm"] = 24.5 + shrinkage + creep + 30_000 * stress / E_CM * (age <= 28)
    assert {key: result.values[key] for key in expected} == pytest.approx(expected)
    assert {"ε_1", "ε_2", "ε_cc,2"} <= {step["symbol"] for step in result.steps}


def test_the_chart_follows_the_opening_over_time():
    calculation = modules.run("joint_opening", hall({"age_days": 2}, {"age_days": 15, "sigma_c_MPa": 5}))

    def to_come(days):
        prestress = creep_after(15 + days, 5) + 5 / E_CM * (15 + days < 28)
        return 10_000 * shrinkage_after(2 + days) + 30_000 * (shrinkage_after(15 + days) + prestress)

    for curve, temperature in zip(calculation.drawing()[1].curves, (4, 0, -4), strict=False):
        days, widths = zip(*curve.points, strict=True)
        assert widths == pytest.approx([20 + temperature + to_come(0) - to_come(day) for day in days])


def test_creep_is_linear_up_to_045_f_ck():
    assert fugenwerk.check("joint_opening", **hall({}, {"sigma_c_MPa": 11.2})).status == "ok"
    for row, parts in enumerate([({"sigma_c_MPa": 11.3}, {}), ({}, {"sigma_c_MPa": 11.3})]):
        (problem,) = modules.run("joint_opening", hall(*parts)).problems
        path, reason = problem
        assert path == ("parts", row, "sigma_c_MPa")
        assert "11.25" in reason.plain("en")


@pytest.mark.parametrize(("width", "closes"), [(3.5, True), (4.5, False)])
def test_the_joint_closes_where_warming_takes_its_whole_width(width, closes):
    result = fugenwerk.check("joint_opening", **hall({}, {}, e_0_mm=width))
    assert result.values["e_min_mm"] == pytest.approx(width - 4)
    assert any("closes" in each for each in result.messages) == closes


def test_the_factors_strains_are_numbered_like_the_parts():
    parts = [{"length_m": 10}, {"length_m": 20, "k_s_before": 0.5}]
    result = fugenwerk.check(
        "joint_opening", method="factors", e_0_mm=20, delta_T_K=0, eps_s0=-4e-4, k_s=1, parts=parts
    )
    shown = {step["symbol"]: float(step["shown"]) for step in result.steps}
    assert (shown["ε_1"], shown["ε_2"]) == (0.4, 0.2)

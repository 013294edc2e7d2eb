"""The effective zone, the spacing and the proposal, by hand."""

import math

import pytest

import fugenwerk

WALL = {"method": "ec2", "restraint": "tension", "cause": "internal", "h_mm": 200, "diameter_mm": 12}
WALL |= {"f_ct_eff_MPa": 2.9, "w_k_mm": 0.3}


DIN_1988 = {"method": "din1045_1988", "restraint": "bending", "h_mm": 200, "diameter_mm": 16, "sigma_s_MPa": 240}


@pytest.mark.parametrize(("h", "d_1", "zone"), [(400, 100, 200), (450, 94, 225), (600, 60, 180)])
def test_the_effective_zone_is_half_the_thickness_at_most(h, d_1, zone):
    result = fugenwerk.check("restraint", **WALL | {"h_mm": h, "d1_mm": d_1, "cause": "external"})
    assert next(float(step["shown"]) for step in result.steps if step["symbol"] == "h_c,ef") == zone


def test_the_effective_zone_just_above_its_lower_limit():
    # 0.1 h + 2 d_1 = 260 mm, against 2.5 d_1 = 250 mm
    values = fugenwerk.check("restraint", **WALL | {"h_mm": 600, "d1_mm": 100, "cause": "external"}).values
    assert values["a_s_min_cm2_m"] == pytest.approx(29 * 260 / math.sqrt(3.48e6 * 0.3 / 12))


@pytest.mark.parametrize(("spacing", "status"), [(31, "fails"), (32, "ok")])
def test_thin_bars_need_20_mm_between_them(spacing, status):
    assert fugenwerk.check("restraint", **WALL | {"spacing_mm": spacing}).status == status


@pytest.mark.parametrize(("restraint", "faces"), [("tension", "in each face"), ("bending", "in the tension face")])
def test_the_proposal_is_two_thicknesses_apart_at_most_and_names_its_faces(restraint, faces):
    entries = WALL | {"restraint": restraint, "h_mm": 100, "diameter_mm": 14}
    result = fugenwerk.check("restraint", **entries)
    assert result.proposal == {"spacing_mm": 200}
    assert faces in result.reinforcement
    provided = next(step for step in result.steps if step["symbol"] == "a_s,prov")
    assert float(provided["shown"]) == pytest.approx(2.45 * math.pi, abs=0.005)


@pytest.mark.parametrize(("strength", "is_raised"), [(34, True), (35, False), (45, False)])
def test_a_raised_cube_strength_is_marked_as_unconfirmed(strength, is_raised):
    steps = fugenwerk.check("restraint", **DIN_1988 | {"beta_WN_MPa": strength}).steps
    assert ("*" in next(step["clause"] for step in steps if step["symbol"] == "β_bZ")) == is_raised

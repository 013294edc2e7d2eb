import math

import pytest

import fugenwerk
from fugenwerk.project import Position, Project

BEAM = {
    "concrete": "C30/37",
    "dowel": "CRET-128",
    "opening_mm": 20,
    "rows": 2,
    "columns": 1,
    "b_o_mm": 300,
    "h_o_mm": 279,
    "V_Ed_kN": 200,
}
BEAM_EN = BEAM | {"code": "EN"}
WALL = {
    "concrete": "C30/37",
    "dowel": "CRET-124",
    "opening_mm": 25,
    "t_mm": 250,
    "h_o_mm": 300,
    "t_s_mm": 180,
    "t_sh_mm": 160,
    "a_s_vertical_mm2_m": 1000,
    "a_s_horizontal_mm2_m": 1000,
    "V_Ed_kN": 90,
}
B_W = 90_000 * (1.2 + 1 / 1.2) / (0.75 * 17 * 300)


def bare_dowel(size, opening):
    """The lecture's inequality, solved by bisection."""
    low, V_pl = 0, 690 * math.pi * size**2 / (4 * math.sqrt(3))
    high = V_pl
    for _ in range(60):
        V = (low + high) / 2
        rho = (2 * V / V_pl - 1) ** 2 if V_pl / 2 < V else 0
        low, high = (V, high) if V * opening / 2 <= (1 - rho) * 690 * size**3 / 6 else (low, V)
    return low / 1000


@pytest.mark.parametrize(
    ("module", "entries", "key", "expected"),
    [
        ("dowel_beam", BEAM_EN, "V_Rd_kN", 162.8),
        ("dowel_beam", BEAM_EN | {"concrete": "C20/25", "h_o_mm": 280}, "V_Rd_kN", 139.6),
        ("dowel_beam", BEAM_EN | {"opening_mm": 5}, "V_Rd_kN", 162.8),
        ("dowel_beam", BEAM_EN | {"opening_mm": 20.5, "dowel": "CRET-128V"}, "V_Rd_kN", 138.5),
        ("dowel_beam", BEAM_EN | {"opening_mm": 31}, "V_Rd_kN", bare_dowel(28, 40)),
        ("dowel_beam", BEAM_EN | {"opening_mm": 60}, "V_Rd_kN", bare_dowel(28, 60)),
        ("dowel_beam", BEAM, "V_Rd_kN", bare_dowel(28, 20) * 0.9 / 1.1),
        ("dowel_beam", BEAM | {"dowel": "CRET-122", "opening_mm": 30}, "V_Rd_kN", 66.441),
        ("dowel_beam", BEAM | {"dowel": "CRET-122", "opening_mm": 40}, "V_Rd_kN", 50.094),
        ("dowel_beam", BEAM_EN, "V_Rd_max_kN", 0.3 * 279 * 0.75 * 17 / (1.2 + 1 / 1.2)),
        ("dowel_beam", BEAM, "a_sw_mm2_m", 460 / 0.558),
        ("dowel_beam", BEAM, "A_s_tie_mm2", 115),
        ("dowel_beam", BEAM, "l_anchor_mm", 558 + 10 * 434.78 / (4 * 0.7 * 3.0413)),
        ("dowel_wall", WALL, "b_w_mm", B_W),
        ("dowel_wall", WALL, "M_Ed_kNm", 90 * 0.1375),
        ("dowel_wall", WALL, "Z_r_kN", 90 - 156.522),
        ("dowel_wall", WALL, "Z_2_kN", 108 * (B_W - 90) / 320),
        ("dowel_wall", WALL | {"sides": "symmetric"}, "M_Rd_kNm", (313.043 - 45) * 0.09 + 45 * (250 - B_W / 2) / 2000),
        ("dowel_wall", WALL | {"sides": "symmetric"}, "Z_1_kN", 0),
    ],
)
def test_against_hand_calculation(module, entries, key, expected):
    assert fugenwerk.check(module, **entries).values[key] == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize(
    ("module", "entries", "status", "words"),
    [
        ("dowel_beam", BEAM | {"V_Ed_kN": 326}, "fails", "next larger"),
        ("dowel_beam", BEAM | {"safety": "global", "V_Rd_kN": 500, "V_Ed_kN": 710}, "fails", "Strut"),
        ("dowel_beam", BEAM | {"safety": "global"}, "invalid", "admissible"),
        ("dowel_beam", BEAM | {"b_o_mm": 249}, "invalid", "250"),
        ("dowel_beam", BEAM | {"concrete": "C16/20"}, "invalid", "concrete"),
        ("dowel_beam", BEAM | {"opening_mm": None, "opening_from": "F1"}, "invalid", "no such position"),
        ("dowel_wall", WALL | {"a_s_vertical_mm2_m": 280}, "fails", "Far face"),
        ("dowel_wall", WALL | {"a_s_horizontal_mm2_m": 900}, "fails", "more horizontal"),
        ("dowel_wall", WALL | {"a_s_horizontal_mm2_m": 0, "sides": "symmetric"}, "fails", "both directions"),
        ("dowel_wall", WALL | {"t_mm": 219}, "invalid", "220"),
        ("dowel_wall", WALL | {"t_s_mm": 250}, "invalid", "t_s_mm"),
    ],
)
def test_verdicts(module, entries, status, words):
    result = fugenwerk.check(module, **entries)
    assert result.status == status
    assert words in " ".join(result.messages)


def test_bars_without_cover_and_mixed_safety_formats_are_refused():
    assert (
        "t_s_mm"
        in fugenwerk.check("dowel_wall", **fugenwerk.example("dowel_wall") | {"t_mm": 250, "t_s_mm": 231}).messages[0]
    )
    mixed = BEAM | {"safety": "global", "V_Rd_kN": 152, "situation": "accidental"}
    assert "situation" in fugenwerk.check("dowel_beam", **mixed).messages[0]


@pytest.mark.parametrize(("opening", "is_refused"), [(60, False), (61, True)])
def test_the_widest_opening(opening, is_refused):
    assert (fugenwerk.check("dowel_beam", **BEAM | {"opening_mm": opening}).status == "invalid") == is_refused


def test_a_linked_position_shows_its_sources_warnings():
    source = Position("F", "joint_opening", fugenwerk.example("joint_opening") | {"warming_K": 60, "e_0_mm": 0})
    entries = fugenwerk.example("dowel_beam") | {"opening_mm": None, "opening_by": "position", "opening_from": "F"}
    source, beam = Project(positions=(source, Position("B", "dowel_beam", entries))).positions
    (own, *_others), shown = (
        [warning.plain("en") for warning in each.calculate().warnings()] for each in (source, beam)
    )
    assert any(own in each and "F" in each for each in shown)

"""The forces in the wall and its verdicts, by hand."""

import pytest

import fugenwerk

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


@pytest.mark.parametrize(
    ("entries", "key", "expected"),
    [
        (WALL, "b_w_mm", B_W),
        (WALL, "M_Ed_kNm", 90 * 0.1375),
        (WALL, "Z_r_kN", 90 - 156.522),
        (WALL, "Z_2_kN", 108 * (B_W - 90) / 320),
        (WALL | {"sides": "symmetric"}, "M_Rd_kNm", (313.043 - 45) * 0.09 + 45 * (250 - B_W / 2) / 2000),
        (WALL | {"sides": "symmetric"}, "Z_1_kN", 0),
    ],
)
def test_the_wall_by_hand(entries, key, expected):
    assert fugenwerk.check("dowel_wall", **entries).values[key] == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize(
    ("entries", "status", "words"),
    [
        (WALL | {"a_s_vertical_mm2_m": 280}, "fails", "Far face"),
        (WALL | {"a_s_horizontal_mm2_m": 900}, "fails", "more horizontal"),
        (WALL | {"a_s_horizontal_mm2_m": 0, "sides": "symmetric"}, "fails", "both directions"),
        (WALL | {"t_mm": 219}, "invalid", "220"),
        (WALL | {"t_s_mm": 250}, "invalid", "t_s_mm"),
    ],
)
def test_the_walls_verdicts(entries, status, words):
    result = fugenwerk.check("dowel_wall", **entries)
    assert result.status == status
    assert words in " ".join(result.messages)


def test_bars_without_cover_are_refused():
    assert (
        "t_s_mm"
        in fugenwerk.check("dowel_wall", **fugenwerk.example("dowel_wall") | {"t_mm": 250, "t_s_mm": 231}).messages[0]
    )

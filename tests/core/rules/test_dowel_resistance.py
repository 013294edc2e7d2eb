"""The resistance of a dowel and its opening. All three dowel modules share these rules."""

import math

import pytest

import fugenwerk
from fugenwerk.project import Position, Project
from tests.support.members import DOWELLED_BEAM
from tests.support.verdicts import stated_numbers

BEAM_EN = DOWELLED_BEAM | {"code": "EN"}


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
    ("entries", "key", "expected"),
    [
        (BEAM_EN, "V_Rd_kN", 162.8),
        (BEAM_EN | {"concrete": "C20/25", "h_o_mm": 280}, "V_Rd_kN", 139.6),
        (BEAM_EN | {"opening_mm": 5}, "V_Rd_kN", 162.8),
        (BEAM_EN | {"opening_mm": 20.5, "dowel": "CRET-128V"}, "V_Rd_kN", 138.5),
        (BEAM_EN | {"opening_mm": 31}, "V_Rd_kN", bare_dowel(28, 40)),
        (BEAM_EN | {"opening_mm": 60}, "V_Rd_kN", bare_dowel(28, 60)),
        (DOWELLED_BEAM, "V_Rd_kN", bare_dowel(28, 20) * 0.9 / 1.1),
        (DOWELLED_BEAM | {"dowel": "CRET-122", "opening_mm": 30}, "V_Rd_kN", 66.441),
        (DOWELLED_BEAM | {"dowel": "CRET-122", "opening_mm": 40}, "V_Rd_kN", 50.094),
    ],
)
def test_the_resistance_by_hand(entries, key, expected):
    assert fugenwerk.check("dowel_beam", **entries).values[key] == pytest.approx(expected, rel=1e-4)


def test_mixed_safety_formats_are_refused():
    mixed = DOWELLED_BEAM | {"safety": "global", "V_Rd_kN": 152, "situation": "accidental"}
    assert "situation" in fugenwerk.check("dowel_beam", **mixed).messages[0]


@pytest.mark.parametrize(("opening", "is_refused"), [(60, False), (61, True)])
def test_an_opening_above_60_mm_is_refused(opening, is_refused):
    assert (fugenwerk.check("dowel_beam", **DOWELLED_BEAM | {"opening_mm": opening}).status == "invalid") == is_refused


def test_a_linked_position_shows_its_sources_warnings():
    source = Position("F", "joint_opening", fugenwerk.example("joint_opening") | {"warming_K": 60, "e_0_mm": 0})
    entries = fugenwerk.example("dowel_beam") | {"opening_mm": None, "opening_by": "position", "opening_from": "F"}
    source, beam = Project(positions=(source, Position("B", "dowel_beam", entries))).positions
    (own, *_others), shown = (
        [warning.plain("en") for warning in each.calculate().warnings()] for each in (source, beam)
    )
    assert any(own in each and "F" in each for each in shown)


@pytest.mark.parametrize("module", ["dowel_slab", "dowel_beam", "dowel_wall"])
def test_dowels_hold_at_the_stated_opening(module):
    entries = fugenwerk.example(module) | {"opening_mm": 18}
    result = fugenwerk.check(module, **entries)
    (opening,) = stated_numbers(result, "opens to at most")
    assert fugenwerk.check(module, **entries | (result.proposal or {}) | {"opening_mm": opening}).status == "ok"

"""Whether a half joint and its corbel fit together."""

from types import SimpleNamespace

import pytest

from fugenwerk.formula import Quantity
from fugenwerk.formula.units import SIZE
from fugenwerk.rules.seat import opposite_start, why_not_together

CORBEL = {"kind": "single", "length_mm": 380, "a_c_mm": 180}


@pytest.mark.parametrize(
    ("a_c", "length", "collides"),
    [(220, 380, False), (210, 380, False), (201, 380, True), (200, 300, True), (220, 400, True)],
)
def test_each_tip_must_end_before_the_other_members_face(a_c, length, collides):
    """The faces are 180 mm + a_c apart."""
    assert (why_not_together(CORBEL, {"a_c_mm": a_c, "length_mm": length}) is not None) == collides


def test_a_new_partner_leaves_two_centimetres_at_both_tips():
    """The faces are 400 mm apart, and both members are 380 mm long."""
    sizes = {"b_mm": 400, "length_mm": 380, "a_c_mm": 180, "plate_length_mm": 160}
    corbel = SimpleNamespace(**{key: Quantity.of(size, SIZE) for key, size in sizes.items()})
    assert opposite_start(corbel, None) == {"b_mm": 400, "a_c_mm": 220, "length_mm": 380}


def test_a_line_corbel_is_refused_whatever_its_sizes():
    assert "per metre" in why_not_together({**CORBEL, "kind": "line"}, {}).plain("en")

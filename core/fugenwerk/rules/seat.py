"""A half joint that sits on a corbel: what the two positions share, and the sizes with which they fit together.

The nib points at the corbel's face, and the corbel at the upright face beneath the nib. In both modules `a_c_mm` is
the plate's distance from the member's own face, and `length_mm` runs from that face to the tip.
"""

from typing import Protocol

from fugenwerk.formula import Quantity
from fugenwerk.formula.units import SIZE
from fugenwerk.inputs import Values
from fugenwerk.text import Text, _

SHARED_KEYS = ("F_Ed_kN", "H_Ed_kN", "sliding", "plate_length_mm", "plate_width_mm")
_LEAST_JOINT = 10
_JOINT = 20
"""In mm: the gap between a tip and the opposite face that a new position starts with."""


class SeatInput(Protocol):
    """The input of either module."""

    b_mm: Quantity
    length_mm: Quantity
    a_c_mm: Quantity
    plate_length_mm: Quantity


class CorbelSizes(SeatInput, Protocol):
    h_mm: Quantity


def why_not_together(corbel: Values, half_joint: Values) -> Text | None:
    """The entries may be invalid. Each module then refuses its own."""
    if corbel["kind"] == "line":
        return _("The forces of a line corbel are given per metre, so it cannot be linked with a half joint.")
    sizes = [each[key] for each in (corbel, half_joint) for key in ("length_mm", "a_c_mm")]
    if not all(isinstance(size, int | float) and abs(size) < 1e9 for size in sizes):
        return None
    corbel_length, on_corbel, nib_length, on_nib = sizes
    between_faces = Quantity.of(on_corbel + on_nib, SIZE)
    if max(corbel_length, nib_length) + _LEAST_JOINT > between_faces.value:
        return _(
            "Corbel and half joint collide. With their two distances a_c, neither may be longer than {most}. Shorten "
            "the length l, or choose a greater a_c.",
            most=Quantity.of(between_faces.value - _LEAST_JOINT, SIZE),
        )
    return None


def opposite_start(inp: SeatInput, _design: object) -> dict[str, float]:
    """Gives the sizes that the other member starts with: the same width, and a joint at both tips.

    Its tip never ends short of the plate's edge, even if no joint is left there.
    """
    a_c = inp.length_mm.value - inp.a_c_mm.value + _JOINT
    beyond_the_plate = max(inp.a_c_mm.value - _JOINT, inp.plate_length_mm.value / 2)
    return {"b_mm": inp.b_mm.value, "a_c_mm": round(a_c, 6), "length_mm": round(a_c + beyond_the_plate, 6)}


def half_joint_start(inp: CorbelSizes, design: object) -> dict[str, float]:
    """The nib is a little higher than the corbel, since its strut also spans the way to the hangers."""
    h_nib = min(inp.h_mm.value + 100, 2000)
    heights = {"h_nib_mm": h_nib, "d_nib_mm": h_nib - 80, "h_mm": 2 * h_nib - 100, "d_mm": 2 * h_nib - 170}
    return opposite_start(inp, design) | heights

"""The inner lever arm z of a section in shear, and the inputs that limit it (EN 1992-1-1, 6.2.3)."""

from collections.abc import Iterator
from typing import Any

from fugenwerk.calculation import Sheet
from fugenwerk.codes import shear as national
from fugenwerk.formula import Expr, Quantity, maximum, minimum
from fugenwerk.formula.units import SIZE
from fugenwerk.inputs import Number, Problem, declare
from fugenwerk.inputs.model import problem
from fugenwerk.rules.common_fields import code_has
from fugenwerk.text import _


def cover_field(**more: Any) -> Any:
    return declare(
        Number(
            _("Cover in the compression zone"), "c_v,l", SIZE, 5, 200, when=code_has(national.LEVER_ARM_LIMIT), **more
        )
    )


def lever_arm_field() -> Any:
    help_text = _("From a bending design, in place of 0.9 d.")
    return declare(
        Number(
            _("Lever arm"),
            "z_M",
            SIZE,
            20,
            10000,
            default=None,
            empty=_("0.9 d"),
            help=help_text,
            holds_for=("d_mm", "d_1_mm", "h_mm"),
        )
    )


def depth_problems(h: Expr, d: Expr, d_key: str = "d_mm") -> Iterator[Problem]:
    if d >= h:
        yield problem(d_key, _("The effective depth must be less than the height, {h}.", h=Quantity.of(h.value, SIZE)))


def lever_arm_problems(d: Expr, z: Quantity | None, c_v: Quantity | None) -> Iterator[Problem]:
    depth = Quantity.of(d.value, SIZE)
    if z is not None and z > d:
        yield problem("z_mm", _("Must not exceed the effective depth, {d}.", d=depth))
    if c_v is not None and _lever_arm_limit(d, c_v) < 1:
        yield problem("c_v_mm", _("Leaves no lever arm within the effective depth, {d}.", d=depth))


def _lever_arm_limit(d: Expr, c_v: Quantity) -> Expr:
    return maximum(d - c_v - 30, d - 2 * c_v)


def lever_arm(sheet: Sheet, d: Quantity, entered: Quantity | None, c_v: Quantity | None) -> Quantity:
    z = entered or 0.9 * d
    description = _("Lever arm")
    if c_v is not None:
        return sheet.step("z", minimum(z, _lever_arm_limit(d, c_v)), SIZE, description, "NA 6.2.3 (1)", "z_mm")
    return sheet.step("z", z, SIZE, description, "6.2.3 (1)", "z_mm")

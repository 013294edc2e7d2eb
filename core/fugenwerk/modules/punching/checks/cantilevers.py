"""A footing as two cantilevers each way, in one-way shear over its whole width."""

from collections.abc import Sequence
from typing import NamedTuple

from fugenwerk.formula import Quantity, minimum
from fugenwerk.formula.units import KN_M, ONE, SIZE
from fugenwerk.modules.punching import assumptions
from fugenwerk.modules.punching.checks.member import Member
from fugenwerk.modules.punching.checks.soil import Pressure
from fugenwerk.text import translator

_ = translator(__file__)

CURE = _("Choose a thicker footing, more bending reinforcement, or sides that differ less.")


class Cantilever(NamedTuple):
    axis: str
    length: Quantity
    limit: Quantity
    """The shear that a unit of width carries without reinforcement."""


def cantilevers_of(member: Member) -> list[Cantilever]:
    sheet, found = member.sheet, list[Cantilever]()
    sheet.heading(_("The footing as cantilevers"))
    for axis, formula, rho in zip("xy", member.inp.cantilevers, member.ratios, strict=True):
        length = sheet.step(f"l_{axis}", formula, SIZE, _("Cantilever in {axis}", axis=axis), assumptions.CANTILEVERS)
        is_alike = member.ratios[0].value == member.ratios[1].value
        if found and is_alike:
            limit = found[0].limit
        else:
            suffix, name = "" if is_alike else f",{axis}", _("Ratio that counts")
            counted = rho if rho <= 0.02 else sheet.step("ρ_l,V" + suffix, minimum(rho, 0.02), ONE, name)
            strength = member.one_way_strength(counted) * member.d
            limit = sheet.step("v_Rd,c,V" + suffix, strength, KN_M, _("One-way shear resistance"), "(6.2)")
        found.append(Cantilever(axis, length, limit))
    return found


def check_one_way(
    member: Member, cantilevers: Sequence[Cantilever], pressures: Sequence[Pressure], last_row: float | None
) -> None:
    """At d from the column's face, or beyond the last row where the footing needs and has reinforcement."""
    sheet, section = member.sheet, member.d
    if last_row is not None:
        beyond = Quantity.of(last_row, SIZE, "a_R") + 1.5 * member.d
        section = sheet.step("a_V", beyond, SIZE, _("Section beyond the last row"), assumptions.CANTILEVERS)
    for each, soil in zip(cantilevers, pressures, strict=True):
        name, free = _("One-way shear in {axis}", axis=each.axis), each.length - section
        shear = sheet.step(f"v_Ed,{each.axis}", soil.shear(free), KN_M, name, "6.2.1 (8)")
        sheet.require(shear <= each.limit, name, "6.2.2 (1)", CURE)

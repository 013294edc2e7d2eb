"""A footing as two cantilevers each way, in one-way shear over its whole width."""

from collections.abc import Sequence
from typing import NamedTuple

from fugenwerk.formula import Quantity, minimum
from fugenwerk.formula.units import CM2_M2, KN_M, ONE, SIZE
from fugenwerk.modules.punching.checks.member import Member
from fugenwerk.modules.punching.checks.soil import Pressure
from fugenwerk.rules.basics import OWN_RULE, rounded_down, rounded_up
from fugenwerk.rules.truss import Truss
from fugenwerk.text import _

_COT_THETA = Quantity("", 1.2, ONE)
_CURE = _("Choose a thicker footing, more bending reinforcement, or sides that differ less.")


class Cantilever(NamedTuple):
    axis: str
    length: Quantity
    limit: Quantity
    """The shear that a unit of width carries without reinforcement."""


def cantilevers_of(member: Member) -> list[Cantilever]:
    sheet, found = member.sheet, list[Cantilever]()
    sheet.heading(_("The footing as cantilevers"))
    for axis, formula, rho in zip("xy", member.inp.cantilevers, member.ratios, strict=True):
        length = sheet.step(f"l_{axis}", formula, SIZE, _("Cantilever in {axis}", axis=axis), OWN_RULE)
        if found and rho.value == member.ratios[0].value:
            limit = found[0].limit
        else:
            counted = rho if rho <= 0.02 else sheet.step(f"ρ_l,{axis}", minimum(rho, 0.02), ONE, _("Ratio that counts"))
            strength = member.one_way_strength(counted) * member.d
            limit = sheet.step(f"v_Rd,c,{axis}", strength, KN_M, _("One-way shear resistance"), "(6.2)")
        found.append(Cantilever(axis, length, limit))
    return found


def check_one_way(
    member: Member,
    cantilevers: Sequence[Cantilever],
    pressures: Sequence[Pressure],
    last_row: float | None,
    at_d: Sequence[Pressure],
) -> None:
    """At d from the column's face, or beyond the last row where the footing needs and has reinforcement."""
    sheet, section = member.sheet, member.d
    if last_row is not None:
        beyond = Quantity.of(last_row, SIZE, "a_R") + 1.5 * member.d
        section = sheet.step("a_V", beyond, SIZE, _("Section beyond the last row"), OWN_RULE)
    for each, soil, near in zip(cantilevers, pressures, at_d, strict=True):
        name, free = _("One-way shear in {axis}", axis=each.axis), each.length - section
        shear = sheet.step(f"v_Ed,{each.axis}", soil.shear(free), KN_M, name, "6.2.1 (8)")
        sheet.require(shear <= each.limit, name, "6.2.2 (1)", _CURE)
        if last_row is not None and near.shear(each.length - member.d) > each.limit:
            _design_stirrups(member, each, near)


def _design_stirrups(member: Member, cantilever: Cantilever, soil: Pressure) -> None:
    """For the stretch in which the concrete alone does not carry the shear."""
    sheet, d, (axis, length, limit) = member.sheet, member.d, cantilever
    name = _("Shear at d, in {axis}", axis=axis)
    shear = sheet.step(f"v_Ed,{axis},d", soil.shear(length - d), KN_M, name, "6.2.1 (8)")
    z = sheet.step("z", 0.9 * d, SIZE, _("Lever arm"), "6.2.3 (1)")
    strut = (
        0.6 * z * Truss(sheet, member.concrete, d, z, shear).nu_1 * member.concrete.f_cd / (_COT_THETA + 1 / _COT_THETA)
    )
    most = sheet.step(f"v_Rd,max,{axis}", strut, KN_M, _("60 % of the strut, for these spacings"), OWN_RULE)
    sheet.require(shear <= most, name, "(6.9)", _CURE)
    formula = shear / (z * member.steel.f_yd * _COT_THETA)
    area = sheet.step(
        f"a_sw,{axis}", formula, CM2_M2, _("Stirrups over the whole width"), "(6.8)", f"a_sw_{axis}_cm2_m2"
    )
    reach = sheet.step(f"a_w,{axis}", length - limit / soil.peak, SIZE, _("They reach from the face to"), "6.2.1 (5)")
    text = _(
        "In {axis}, stirrups of {area} cover the whole width up to {reach} from the column's face. They stand at "
        "most {along} apart, and {across} across.",
        axis=axis,
        area=rounded_up(area, CM2_M2, 0.1),
        reach=rounded_up(reach),
        along=rounded_down(d / 2),
        across=rounded_down(d),
    )
    sheet.condition(text, "6.2.1 (5)", area.value)

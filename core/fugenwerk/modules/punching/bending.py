"""The bending bars over the column: that they fit, and what they resist."""

import math
from collections.abc import Sequence
from functools import partial

from fugenwerk.calculation import Clause
from fugenwerk.codes import punching as national
from fugenwerk.formula import Expr, Quantity, maximum, minimum
from fugenwerk.formula.units import CM2, KN_M, KNM_M, ONE
from fugenwerk.modules.punching.member import Member
from fugenwerk.rules import fit
from fugenwerk.rules.basics import OWN_RULE, rounded_up
from fugenwerk.text import Text, _

_MOMENT_FACTORS = {"interior": (0.125, 0.125), "edge": (0.125, 0.25), "corner": (0.5, 0.5)}
"""For the bars in x and in y. A free edge runs along y."""
_MORE_BARS = _("Choose more bending reinforcement, or a thicker member.")


def check_fit(member: Member) -> None:
    inp, sheet = member.inp, member.sheet
    size: float = fit.THINNEST_BAR
    if inp.ratio_by == "bars":
        size = max(inp.bar_x_mm.value, inp.bar_y_mm.value)
        fit.require_apart(
            sheet, inp.bar_x_mm.value, inp.spacing_x_mm, _("Clear distance of the bars in {axis}", axis="x")
        )
        fit.require_apart(
            sheet, inp.bar_y_mm.value, inp.spacing_y_mm, _("Clear distance of the bars in {axis}", axis="y")
        )
    fit.require_depth(sheet, inp.h_mm, inp.d_mm, fit.least_cover(size) + size)


def _resistance(member: Member, axis: str, rho: Quantity) -> Quantity:
    sheet, d, f_cd = member.sheet, member.d, member.concrete.f_cd
    force = minimum(rho * d * member.steel.f_yd, 0.36 * d * f_cd)
    F = sheet.step(f"F_s,{axis}", force, KN_M, _("Force of the bars in {axis}", axis=axis), OWN_RULE)
    return sheet.step(f"m_Rd,{axis}", F * (d - F / (2 * f_cd)), KNM_M, _("Bending resistance"), OWN_RULE)


def check_moments(member: Member, moments: Sequence[Expr], name: Text, clause: Clause, key: str) -> None:
    """In x and y. Where both directions are alike, x stands for both."""
    sheet, ratios, worst = member.sheet, member.ratios, 0.0
    is_alike = ratios[0].value == ratios[1].value and moments[0].value == moments[1].value
    for axis, rho, moment in zip("x" if is_alike else "xy", ratios, moments, strict=False):
        description = name if is_alike else _("{check} in {axis}", check=name, axis=axis)
        m_Ed = sheet.step(f"m_Ed,{axis}", moment, KNM_M, description, clause)
        m_Rd = sheet.once(("m_Rd", axis), partial(_resistance, member, axis, rho))
        sheet.require(m_Ed <= m_Rd, description, clause, _MORE_BARS)
        worst = max(worst, m_Ed.value / m_Rd.value if m_Rd.value else math.inf)
    if math.isfinite(worst):
        sheet.publish(**{key: Quantity.of(worst, ONE, "η")})


def check_slab(member: Member) -> None:
    """The minimum moments, without which the slab would fail in bending before it punches."""
    inp, sheet, V_Ed = member.inp, member.sheet, member.V_Ed
    sheet.heading(_("Bending bars"))
    by_position = sheet.applies(national.MOMENTS_BY_POSITION)
    factors = _MOMENT_FACTORS[inp.position if by_position else "interior"]
    clause: Clause = national.MOMENTS_BY_POSITION if by_position else OWN_RULE
    check_moments(member, [factor * V_Ed for factor in factors], _("Minimum moment"), clause, "eta_minimum_moment")
    if not by_position:
        sheet.once("least ratio", lambda: _check_least_ratio(member))
    elif inp.position != "interior":
        moment = rounded_up(factors[0] * V_Ed, KNM_M, 0.1)
        if inp.position == "edge":
            text = _("Bottom bars at right angles to the edge carry {moment}.", moment=moment)
        else:
            text = _("Bottom bars carry {moment} each way.", moment=moment)
        sheet.condition(text, national.MOMENT_STRIPS, moment.value)
    if sheet.applies(national.COLLAPSE_BARS):
        f_yk = member.steel.f_yk
        formula = V_Ed / (f_yk if sheet.situation == "accidental" else 1.35 * f_yk)
        area = sheet.step(
            "A_s,col", formula, CM2, _("Bars against collapse"), national.COLLAPSE_BARS, "A_s_collapse_cm2"
        )
        text = _(
            "Bottom bars of {area} in all pass through the column, at least two each way.",
            area=rounded_up(area, CM2, 0.01),
        )
        sheet.condition(text, national.COLLAPSE_BARS, area.value)
    else:
        sheet.condition(_("At least two bottom bars each way pass through the column."), "9.4.1 (3)")


def _check_least_ratio(member: Member) -> None:
    sheet, least = member.sheet, maximum(0.26 * member.concrete.f_ctm / member.steel.f_yk, 0.0013)
    rho_min = sheet.step("ρ_l,min", least, ONE, _("Least ratio of the bending bars"), "(9.1N)")
    weaker = min(member.ratios, key=lambda rho: rho.value)
    sheet.require(rho_min <= weaker, _("Least ratio of the bending bars"), "(9.1N)", _MORE_BARS, detailing=True)

from typing import NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.formula import Quantity, maximum, minimum
from fugenwerk.formula.units import KN, KNM, ONE, SIZE
from fugenwerk.modules.dowel_wall.input import WallInput
from fugenwerk.rules import fit
from fugenwerk.rules.bars import diameter
from fugenwerk.rules.basics import LECTURE, OWN_RULE, magnitude
from fugenwerk.rules.dowel_zone import COT_THETA, strut_strength
from fugenwerk.rules.dowels import DOWELS, resistance
from fugenwerk.rules.links import Links, lightest
from fugenwerk.rules.materials import Concrete, Steel
from fugenwerk.text import Text, _


class Design(NamedTuple):
    b_w: Quantity
    vertical: Links | None
    horizontal: Links | None


def check(inp: WallInput, sheet: Sheet) -> Design:
    t, h_o = inp.t_mm, inp.h_o_mm
    f_cd, f_yd = strut_strength(Concrete(sheet, inp.concrete)), Steel(sheet, inp.steel).f_yd
    V_Rd = resistance(inp, sheet, DOWELS[inp.dowel], h_o)
    sheet.heading(_("Strut and vertical bars"))
    V = magnitude(sheet, inp.V_Ed_kN)
    if h_o > 2 * t:
        h_o = sheet.step("h_o,eff", minimum(h_o, 2 * t), SIZE, _("Height that acts with one dowel"), OWN_RULE)
    sheet.require(V <= V_Rd, _("Dowel"), LECTURE, _("Choose more dowels or the next larger one."))
    beta = sheet.state("β", 1 if inp.sides == "one" else 0.5, ONE, _("Share that goes to one side"), LECTURE)
    b_w = sheet.step(
        "b_w",
        beta * V * (1 / COT_THETA + COT_THETA) / (0.75 * f_cd * h_o),
        SIZE,
        _("Width of the strut"),
        LECTURE,
        "b_w_mm",
    )
    sheet.require(b_w <= t, _("Strut"), LECTURE, _("Choose a thicker wall or stronger concrete."))
    Z_l = sheet.step(
        "Z_l", inp.a_s_vertical_mm2_m * h_o * COT_THETA * f_yd, KN, _("Bars in the dowels' face"), LECTURE, "Z_l_kN"
    )
    Z_r = sheet.step("Z_r", beta * V - Z_l, KN, _("Bars in the far face"), LECTURE, "Z_r_kN")
    cure = _("Provide more vertical bars, or choose a thicker wall.")
    sheet.require(
        Quantity.of(abs(Z_r.value), KN, "Z_r") <= Z_l, _("Far face, in magnitude"), LECTURE, cure, detailing=True
    )
    M_Ed = sheet.step("M_Ed", V * (t + inp.opening) / 2, KNM, _("Moment of the dowel"), LECTURE, "M_Ed_kNm")
    M_Rd = sheet.step(
        "M_Rd",
        (Z_l - Z_r) * inp.t_s_mm / 2 + (Z_l + Z_r) * (t - b_w) / 2,
        KNM,
        _("Bending resistance"),
        LECTURE,
        "M_Rd_kNm",
    )
    sheet.require(M_Ed <= M_Rd, _("Bending of the wall"), LECTURE, cure)

    sheet.heading(_("Horizontal bars"))
    near, far = _("Bars in the dowels' face"), _("Bars in the far face")
    if inp.sides == "one":
        Z_1 = sheet.step(
            "Z_1", V * COT_THETA * (inp.t_sh_mm + (t - b_w)) / (2 * inp.t_sh_mm), KN, near, LECTURE, "Z_1_kN"
        )
        Z_2 = sheet.step(
            "Z_2", V * COT_THETA * (inp.t_sh_mm - (t - b_w)) / (2 * inp.t_sh_mm), KN, far, LECTURE, "Z_2_kN"
        )
    else:
        Z_1, Z_2 = sheet.state("Z_1", 0, KN, near, LECTURE, "Z_1_kN"), sheet.state("Z_2", 0, KN, far, LECTURE, "Z_2_kN")
    Z_Rd = sheet.step(
        "Z_Rd", inp.a_s_horizontal_mm2_m * h_o * f_yd, KN, _("Resistance of one face"), LECTURE, "Z_1_Rd_kN"
    )
    sheet.require(
        max(Z_1, Z_2, key=lambda force: force.value) <= Z_Rd,
        _("Horizontal bars"),
        LECTURE,
        _("Provide more horizontal bars."),
    )
    if 0 in (inp.a_s_vertical_mm2_m.value, inp.a_s_horizontal_mm2_m.value):
        sheet.fail(_("Bars"), LECTURE, _("Bars in both directions are always required."))
    sheet.summarise(V_Rd, b_w, M_Ed, M_Rd)
    vertical = sheet.once(
        "vertical", lambda: _as_bars(sheet, t, inp.t_s_mm, inp.a_s_vertical_mm2_m, _("Vertical bars"))
    )
    horizontal = sheet.once(
        "horizontal", lambda: _as_bars(sheet, t, inp.t_sh_mm, inp.a_s_horizontal_mm2_m, _("Horizontal bars"))
    )
    if vertical and horizontal and abs(inp.t_s_mm.value - inp.t_sh_mm.value) < vertical.diameter + horizontal.diameter:
        sheet.heading(_("With the layers where they can lie"))
        sizes = diameter(vertical.diameter, "Ø_v") + diameter(horizontal.diameter, "Ø_h")
        outer = max(inp.t_s_mm, inp.t_sh_mm, key=lambda each: each.value)
        inner = sheet.step("t_i", maximum(outer - sizes, 1), SIZE, _("Between the inner layers"), OWN_RULE)
        sheet.condition(_("The two layers cross, so the inner ones lie {inner} apart.", inner=inner), OWN_RULE)
        if outer is inp.t_sh_mm:
            M_inner = sheet.step(
                "M_Rd,i", (Z_l - Z_r) * inner / 2 + (Z_l + Z_r) * (t - b_w) / 2, KNM, _("Bending resistance"), LECTURE
            )
            sheet.require(M_Ed <= M_inner, _("Bending, with the inner layers"), LECTURE, cure)
        elif inp.sides == "one":
            Z_inner = sheet.step("Z_1,i", V * COT_THETA * (inner + (t - b_w)) / (2 * inner), KN, near, LECTURE)
            sheet.require(
                Z_inner <= Z_Rd, _("Horizontal bars, as the inner layers"), LECTURE, _("Provide more horizontal bars.")
            )
    return Design(b_w, vertical, horizontal)


def _as_bars(sheet: Sheet, t: Quantity, between: Quantity, area: Quantity, name: Text) -> Links | None:
    """Bars that give the area, and keep their cover where they are entered to lie."""
    axis, description = (t - between).value / 2, _("{bars} within the wall", bars=name)
    if area.value == 0:
        return None
    patterns = [Links(size, 1) for size in (6, 8, 10, 12, 14, 16, 20, 25, 28)]
    possible = [each for each in patterns if lightest(area.value, [each], 200)] or patterns[-1:]
    covered = [each for each in possible if fit.least_cover(each.diameter) + each.diameter / 2 <= axis] or possible[:1]
    bars = lightest(area.value, [each for each in covered if each.diameter > 6] or covered, 200)
    size = (bars or covered[0]).diameter
    fit.require_cover(sheet, fit.least_cover(size) + size / 2, axis, description)
    fit.require_apart(sheet, size, between, _("{bars} of the two faces", bars=name))
    if bars is None:
        sheet.fail(description, "8.2 (2)", _("One layer cannot give this area."))
    return bars

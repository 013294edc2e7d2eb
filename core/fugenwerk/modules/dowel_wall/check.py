from typing import NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import KN, KNM, ONE, SIZE
from fugenwerk.modules.dowel_wall.input import WallInput
from fugenwerk.rules.basics import LECTURE, magnitude
from fugenwerk.rules.dowel_zone import COT_THETA, list_parts, strut_strength
from fugenwerk.rules.dowels import DOWELS, resistance
from fugenwerk.rules.links import Links, lightest
from fugenwerk.rules.materials import Concrete, Steel
from fugenwerk.text import Text, _, neutral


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
    sheet.not_covered.append(_("Dowels on both faces, the wall's stability, and the onward path of the forces."))

    design = Design(
        b_w, *sheet.once("bars", lambda: (_as_bars(inp.a_s_vertical_mm2_m), _as_bars(inp.a_s_horizontal_mm2_m)))
    )
    parts = [
        (_("Vertical bars, per face"), amount(inp.a_s_vertical_mm2_m, design.vertical)),
        (_("Horizontal bars, per face"), amount(inp.a_s_horizontal_mm2_m, design.horizontal)),
    ]
    list_parts(sheet, DOWELS[inp.dowel], _("every {spacing}", spacing=h_o.for_form()), parts)
    return design


def _as_bars(area: Quantity) -> Links | None:
    return lightest(area.value, [Links(size, 1) for size in (8, 10, 12, 14, 16, 20, 25, 28)], 200) if area > 0 else None


def amount(area: Quantity, bars: Links | None) -> Text:
    return (
        neutral("{area}", area=area) if bars is None else _("{area}, such as {bars}", area=area, bars=bars.short_text)
    )

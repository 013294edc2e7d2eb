from typing import NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.formula import Expr, Quantity, maximum, minimum
from fugenwerk.formula.units import KN, KNM, ONE, SIZE
from fugenwerk.modules.dowel_wall import assumptions
from fugenwerk.modules.dowel_wall.input import WallInput
from fugenwerk.rules import fit
from fugenwerk.rules.bars import diameter
from fugenwerk.rules.citations import OELHAFEN_LECTURE
from fugenwerk.rules.dowel_zone import COT_THETA, strut_strength
from fugenwerk.rules.dowels import DOWELS, resistance
from fugenwerk.rules.link_choice import lightest
from fugenwerk.rules.links import Links
from fugenwerk.rules.materials import Concrete, Steel
from fugenwerk.rules.quantities import magnitude
from fugenwerk.text import Text, translator

_ = translator(__file__)


class Design(NamedTuple):
    b_w: Quantity
    reach: Expr
    """Of a strut along the wall."""
    vertical: Links | None
    horizontal: Links | None
    t_s: Quantity
    t_sh: Quantity
    """The distances between the two faces' bars. Where the layers cross, the inner ones are closer than entered."""


class _Truss(NamedTuple):
    """What the levers of the bars act with."""

    V: Quantity
    b_w: Quantity
    Z_l: Quantity
    Z_r: Quantity

    def moment(self, t: Quantity, between: Quantity) -> Expr:
        return (self.Z_l - self.Z_r) * between / 2 + (self.Z_l + self.Z_r) * (t - self.b_w) / 2

    def near_force(self, t: Quantity, between: Quantity) -> Expr:
        return self.V * COT_THETA * (between + (t - self.b_w)) / (2 * between)


_NEAR, _FAR = _("Bars in the dowels' face"), _("Bars in the far face")
_MORE_VERTICAL = _("Provide more vertical bars, or choose a thicker wall.")
_MORE_HORIZONTAL = _("Provide more horizontal bars.")


def check(inp: WallInput, sheet: Sheet) -> Design:
    t, h_o = inp.t_mm, inp.h_o_mm
    f_cd, f_yd = strut_strength(Concrete(sheet, inp.concrete)), Steel(sheet, inp.steel).f_yd
    sheet.heading(_("Resistance of one dowel"))
    V_Rd = resistance(inp, sheet, DOWELS[inp.dowel], h_o)
    sheet.heading(_("Strut and vertical bars"))
    V = magnitude(sheet, inp.V_Ed_kN)
    if h_o > 2 * t:
        h_o = sheet.step(
            "h_o,eff", minimum(h_o, 2 * t), SIZE, _("Height that acts with one dowel"), assumptions.WALL_HEIGHT
        )
    sheet.require(V <= V_Rd, _("Dowel"), OELHAFEN_LECTURE, _("Choose more dowels or the next larger one."))
    truss = _truss(inp, sheet, V, h_o, f_cd, f_yd)
    M_Ed = sheet.step("M_Ed", V * (t + inp.opening) / 2, KNM, _("Moment of the dowel"), OELHAFEN_LECTURE, "M_Ed_kNm")
    M_Rd = sheet.step("M_Rd", truss.moment(t, inp.t_s_mm), KNM, _("Bending resistance"), OELHAFEN_LECTURE, "M_Rd_kNm")
    sheet.require(M_Ed <= M_Rd, _("Bending of the wall"), OELHAFEN_LECTURE, _MORE_VERTICAL)
    Z_Rd = _check_horizontal(inp, sheet, truss, h_o, f_yd)
    if 0 in (inp.a_s_vertical_mm2_m.value, inp.a_s_horizontal_mm2_m.value):
        sheet.fail(_("Bars"), OELHAFEN_LECTURE, _("Bars in both directions are always required."))
    sheet.summarise(V_Rd, truss.b_w, M_Ed, M_Rd)
    vertical = _as_bars(sheet, t, inp.t_s_mm, inp.a_s_vertical_mm2_m, _("Vertical bars"))
    horizontal = _as_bars(sheet, t, inp.t_sh_mm, inp.a_s_horizontal_mm2_m, _("Horizontal bars"))
    t_s, t_sh = inp.t_s_mm, inp.t_sh_mm
    if vertical and horizontal and abs(t_s.value - t_sh.value) < vertical.diameter + horizontal.diameter:
        sizes = diameter(vertical.diameter, "Ø_v") + diameter(horizontal.diameter, "Ø_h")
        inner = _check_crossing(inp, sheet, truss, sizes, M_Ed, Z_Rd)
        t_s, t_sh = (inner, t_sh) if t_sh > t_s else (t_s, inner)
    return Design(truss.b_w, h_o * COT_THETA, vertical, horizontal, t_s, t_sh)


def _truss(inp: WallInput, sheet: Sheet, V: Quantity, h_o: Quantity, f_cd: Quantity, f_yd: Quantity) -> _Truss:
    beta = sheet.state("β", 1 if inp.sides == "one" else 0.5, ONE, _("Share that goes to one side"), OELHAFEN_LECTURE)
    width = beta * V * (1 / COT_THETA + COT_THETA) / (0.75 * f_cd * h_o)
    b_w = sheet.step("b_w", width, SIZE, _("Width of the strut"), OELHAFEN_LECTURE, "b_w_mm")
    sheet.require(b_w <= inp.t_mm, _("Strut"), OELHAFEN_LECTURE, _("Choose a thicker wall or stronger concrete."))
    Z_l = sheet.step("Z_l", inp.a_s_vertical_mm2_m * h_o * COT_THETA * f_yd, KN, _NEAR, OELHAFEN_LECTURE, "Z_l_kN")
    Z_r = sheet.step("Z_r", beta * V - Z_l, KN, _FAR, OELHAFEN_LECTURE, "Z_r_kN")
    far = Quantity.of(abs(Z_r.value), KN, "Z_r")
    sheet.require(far <= Z_l, _("Far face, in magnitude"), OELHAFEN_LECTURE, _MORE_VERTICAL, detailing=True)
    return _Truss(V, b_w, Z_l, Z_r)


def _check_horizontal(inp: WallInput, sheet: Sheet, truss: _Truss, h_o: Quantity, f_yd: Quantity) -> Quantity:
    sheet.heading(_("Horizontal bars"))
    t, between = inp.t_mm, inp.t_sh_mm
    if inp.sides == "one":
        Z_1 = sheet.step("Z_1", truss.near_force(t, between), KN, _NEAR, OELHAFEN_LECTURE, "Z_1_kN")
        far = truss.V * COT_THETA * (between - (t - truss.b_w)) / (2 * between)
        Z_2 = sheet.step("Z_2", far, KN, _FAR, OELHAFEN_LECTURE, "Z_2_kN")
    else:
        Z_1 = sheet.state("Z_1", 0, KN, _NEAR, OELHAFEN_LECTURE, "Z_1_kN")
        Z_2 = sheet.state("Z_2", 0, KN, _FAR, OELHAFEN_LECTURE, "Z_2_kN")
    carried = inp.a_s_horizontal_mm2_m * h_o * f_yd
    Z_Rd = sheet.step("Z_Rd", carried, KN, _("Resistance of one face"), OELHAFEN_LECTURE, "Z_1_Rd_kN")
    sheet.require(
        max(Z_1, Z_2, key=lambda force: force.value) <= Z_Rd, _("Horizontal bars"), OELHAFEN_LECTURE, _MORE_HORIZONTAL
    )
    return Z_Rd


def _check_crossing(
    inp: WallInput, sheet: Sheet, truss: _Truss, sizes: Expr, M_Ed: Quantity, Z_Rd: Quantity
) -> Quantity:
    """Both layers are entered to lie in one plane. Checks the inner one, and returns its shorter lever."""
    sheet.heading(_("With the layers where they can lie"))
    outer = max(inp.t_s_mm, inp.t_sh_mm, key=lambda each: each.value)
    inner = sheet.step(
        "t_i", maximum(outer - sizes, 1), SIZE, _("Between the inner layers"), assumptions.CROSSING_LAYERS
    )
    sheet.condition(
        _("The two layers cross, so the inner ones lie {inner} apart.", inner=inner), assumptions.CROSSING_LAYERS
    )
    if outer is inp.t_sh_mm:
        M_Rd = sheet.step("M_Rd,i", truss.moment(inp.t_mm, inner), KNM, _("Bending resistance"), OELHAFEN_LECTURE)
        sheet.require(M_Ed <= M_Rd, _("Bending, with the inner layers"), OELHAFEN_LECTURE, _MORE_VERTICAL)
    elif inp.sides == "one":
        Z_1 = sheet.step("Z_1,i", truss.near_force(inp.t_mm, inner), KN, _NEAR, OELHAFEN_LECTURE)
        sheet.require(Z_1 <= Z_Rd, _("Horizontal bars, as the inner layers"), OELHAFEN_LECTURE, _MORE_HORIZONTAL)
    return inner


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

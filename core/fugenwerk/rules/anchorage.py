"""Design anchorage and lap lengths (EN 1992-1-1, 8.4.4 and 8.7.3), and the mandrel of a bend under load (8.3)."""

from collections.abc import Callable
from typing import NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.codes import bond as national
from fugenwerk.codes import supports
from fugenwerk.formula import Expr, Quantity, clamp, maximum, ratio
from fugenwerk.formula.units import ONE, SIZE
from fugenwerk.rules import fit
from fugenwerk.rules.bars import area_of, diameter
from fugenwerk.rules.materials import Concrete, Steel, f_ck_of
from fugenwerk.rules.quantities import rounded_up
from fugenwerk.text import Text, _

_STRONGEST_IN_A_BEND = "C55/67"


class BarEnd(NamedTuple):
    """What the length of an anchorage or a lap follows from. Factors that are not given count as 1."""

    size: Quantity
    l_b_rqd: Quantity
    steel_ratio: Expr
    """A_s,req/A_s,prov."""
    alpha_1: Quantity | None = None
    further_factors: tuple[Quantity, ...] = ()

    def length(self, *more_factors: Quantity) -> Expr:
        factors = (self.alpha_1, *self.further_factors, *more_factors)
        return _product(*filter(None, factors), self.steel_ratio, self.l_b_rqd)


def _product(first: Expr, *others: Expr) -> Expr:
    for each in others:
        first *= each
    return first


def hook_factor(sheet: Sheet, size: Quantity, c_d: Quantity) -> Quantity:
    """α_1 of a hook, bend or loop."""
    if c_d > 3 * size if sheet.applies(national.COVER_COUNTS) else c_d >= 3 * size:
        return sheet.state("α_1", 0.7, ONE, _("Hook with enough cover"), "Tab. 8.2")
    return sheet.state("α_1", 1, ONE, _("Hook with too little cover"), "Tab. 8.2")


def cover_factor(sheet: Sheet, size: Quantity, c_d: Quantity, *, is_hook: bool) -> Quantity:
    """α_2, under a code in which the cover counts."""
    excess = c_d - (3 * size if is_hook else size)
    return sheet.step("α_2", clamp(1 - 0.15 * excess / size, 0.7, 1), ONE, _("Factor for the cover"), "Tab. 8.2")


def pressure_factor(sheet: Sheet, pressure: Quantity, alpha_2: Quantity | None = None) -> Quantity:
    """α_5. Together with α_2 it is at least 0.7."""
    formula = maximum(1 - 0.04 * pressure, 0.7 if alpha_2 is None else 0.7 / alpha_2)
    return sheet.step("α_5", formula, ONE, _("Transverse pressure"), "Tab. 8.2")


def _least_share(sheet: Sheet, end: BarEnd, *more_factors: Quantity) -> Expr:
    """The share of l_b,rqd below which no anchorage or lap in tension may fall."""
    lowers = end.alpha_1 is not None and sheet.applies(national.HOOK_LOWERS_MINIMUM)
    first, *others = filter(None, (end.alpha_1 if lowers else None, *more_factors, end.l_b_rqd))
    return _product(0.3 * first, *others)


def anchorage_length(sheet: Sheet, end: BarEnd, least_share: Expr | None = None) -> tuple[Quantity, Quantity]:
    """l_b,min and l_bd. A bar in compression has a `least_share` of l_b,rqd of its own."""
    shortest = [sheet.parameter(national.SHORTEST)] if sheet.has(national.SHORTEST) else []
    least = maximum(least_share or _least_share(sheet, end), 10 * end.size, *shortest)
    l_b_min = sheet.step("l_b,min", least, SIZE, _("Least anchorage length"), "8.4.4 (1)")
    return l_b_min, sheet.step("l_bd", maximum(end.length(), l_b_min), SIZE, _("Anchorage length"), "(8.4)")


def at_a_direct_support(sheet: Sheet, size: Quantity, l_bd: Quantity) -> Quantity:
    formula = maximum(ratio(2, 3) * l_bd, 6.7 * size)
    return sheet.step("l_bd,dir", formula, SIZE, _("At a direct end support"), "NA 9.2.1.4 (3)")


def length_beneath_a_plate(
    sheet: Sheet, end: BarEnd, name: Text, unpressed: Callable[[], BarEnd], *, is_pressed: bool
) -> Quantity:
    """l_bd of a hook or loop. Where the plate presses on it, a code may grant α_1 = 0.7 and a direct support.

    `name` describes that α_1. `unpressed` prints the factors that hold without it, and returns the end with them.
    """
    if is_pressed and sheet.applies(supports.HOOK_UNDER_PRESSURE):
        end = end._replace(alpha_1=sheet.state("α_1", 0.7, ONE, name, supports.HOOK_UNDER_PRESSURE))
    else:
        end = unpressed()
    _l_b_min, l_bd = anchorage_length(sheet, end)
    return at_a_direct_support(sheet, end.size, l_bd) if is_pressed and sheet.applies(national.DIRECT_SUPPORT) else l_bd


def widest_gap_in_a_lap(size: float) -> float:
    """In the clear. A lap grows by any gap beyond it (8.7.2 (3))."""
    return min(4 * size, 50)


def lap_length(sheet: Sheet, end: BarEnd, alpha_6: Quantity) -> Quantity:
    least = maximum(_least_share(sheet, end, alpha_6), 15 * end.size, 200)
    l_0_min = sheet.step("l_0,min", least, SIZE, _("Least lap length"), "(8.11)")
    return sheet.step("l_0", maximum(end.length(alpha_6), l_0_min), SIZE, _("Lap length"), "(8.10)")


def mandrel_for_force(concrete: Concrete, force: Expr, size: Quantity, a_b: Quantity) -> Expr:
    """(8.1). a_b is half the spacing of the bends, or the distance from the bar's axis to the face if that is less."""
    assert isinstance(concrete.grade, str)
    counted = Concrete(concrete.sheet, min(concrete.grade, _STRONGEST_IN_A_BEND, key=f_ck_of))
    return force * (1 / a_b + 1 / (2 * size)) / counted.f_cd


def mandrel_under_load(sheet: Sheet, concrete: str, steel: str, size: float, cover: float, spacing: float) -> float:
    """For a bend that a bar passes with its full strength. Cover and spacing lie at right angles to the bend's plane.

    No load case changes it, so that all of them check the same bars. It is rounded up to whole centimetres.
    """
    if sheet.applies(supports.MANDREL_BY_COVER):
        room = min(cover, spacing)
        factor = 10 if room > max(100, 7 * size) else 15 if room > max(50, 3 * size) else 20
        return rounded_up(factor * size).value
    persistent = sheet.scratch("persistent")
    a_b = Quantity("", max(min(cover + size / 2, spacing / 2), size / 2), SIZE)
    force = area_of(size) * Steel(persistent, steel).f_yd
    needed = mandrel_for_force(Concrete(persistent, concrete), force, diameter(size), a_b)
    return rounded_up(max(needed.value, fit.mandrel(size))).value

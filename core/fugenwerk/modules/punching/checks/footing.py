"""A pad footing apart from punching: one-way shear, bending, and the bearing beneath the column."""

from fugenwerk.formula import PI, Quantity, maximum, minimum
from fugenwerk.formula.units import KN, KN_M, ONE, SIZE
from fugenwerk.modules.punching import assumptions
from fugenwerk.modules.punching import parameters as national
from fugenwerk.modules.punching.checks import bending
from fugenwerk.modules.punching.checks.cantilevers import Cantilevers
from fugenwerk.modules.punching.checks.member import OnSoil
from fugenwerk.modules.punching.checks.soil import is_within_the_core
from fugenwerk.rules.quantities import rounded_up
from fugenwerk.text import translator

_ = translator(__file__)

STRONGER_FOOTING = _("Choose a thicker footing, more bending reinforcement, or sides that differ less.")


def check_footing(footing: OnSoil, cantilevers: Cantilevers, last_row: float | None) -> None:
    inp, sheet = footing.inp, footing.sheet
    sheet.heading(_("One-way shear and bending"))
    if inp.two_way and sheet.applies(national.TWO_WAY):
        sheet.condition(
            _("As entered, the footing carries both ways, and one-way shear is left out."), national.TWO_WAY
        )
    else:
        _check_one_way_shear(footing, cantilevers, last_row if cantilevers.need_stirrups else None)
    if sheet.situation != "characteristic":
        _check_bending(footing, cantilevers)
    _state_bearing(footing)
    if any(inp.eccentricities):
        sheet.condition(_("The column's bars are anchored in the footing for its moments."), "9.8.2.1")
    if not is_within_the_core(inp):
        sheet.condition(_("Top bars carry the weight of the part that lifts off the soil."), "9.8.2.1 (3)")


def _check_one_way_shear(footing: OnSoil, cantilevers: Cantilevers, last_row: float | None) -> None:
    """At d from the column's face, or beyond the last row where the footing needs and has reinforcement."""
    sheet, section = footing.sheet, footing.d
    if last_row is not None:
        beyond = Quantity.of(last_row, SIZE, "a_R") + 1.5 * footing.d
        section = sheet.step("a_V", beyond, SIZE, _("Section beyond the last row"), assumptions.CANTILEVERS)
    for each in cantilevers.both:
        name, soil = _("One-way shear in {axis}", axis=each.axis), each.soil_for_shear(section.value)
        shear = sheet.step(f"v_Ed,{each.axis}", soil.shear(each.length - section), KN_M, name, "6.2.1 (8)")
        sheet.require(shear <= each.limit, name, "6.2.2 (1)", STRONGER_FOOTING)


def _check_bending(footing: OnSoil, cantilevers: Cantilevers) -> None:
    sheet, m_Rd = footing.sheet, bending.resistances(footing)
    moments = [each.moment for each in cantilevers.both]
    bending.check_moments(footing, moments, m_Rd, _("Bending"), assumptions.CANTILEVERS, "eta_bending")
    if any(each.linear_pressure for each in cantilevers.both) and all(each.value for each in m_Rd):
        # The result `eta_bending` is that of the even pressure, even where the check takes the linear one.
        ratios = (each.pressure.moment(each.length) / most for each, most in zip(cantilevers.both, m_Rd, strict=True))
        sheet.publish(eta_bending=Quantity.of(max(each.value for each in ratios), ONE, "η"))
    if sheet.applies(national.FOOTING_MOMENTS):
        least, rule = [0.125 * footing.V_red] * 2, national.FOOTING_MOMENTS
        bending.check_moments(footing, least, m_Rd, _("Minimum moment"), rule, "eta_minimum_moment", "m_min")


def _state_bearing(footing: OnSoil) -> None:
    """The concrete beneath the column is a partially loaded area. Starter bars take what it does not."""
    inp, sheet, (c_1, c_2) = footing.inp, footing.sheet, footing.inp.sides
    spread = minimum(3, 1 + inp.h_mm / maximum(c_1, c_2), inp.footing_x_mm / c_1, inp.footing_y_mm / c_2)
    area = PI * c_1**2 / 4 if inp.diameter_mm else c_1 * c_2
    F_Rdu = sheet.step("F_Rdu", area * footing.concrete.f_cd * spread, KN, _("Bearing beneath the column"), "(6.63)")
    if footing.V_Ed > F_Rdu:
        rest = rounded_up(footing.V_Ed - F_Rdu, KN, 1)
        text = _(
            "Starter bars are anchored in the footing for {force}, which its concrete does not take in bearing. "
            "Ties take the splitting force.",
            force=rest,
        )
        sheet.condition(text, "6.7", rest.value)

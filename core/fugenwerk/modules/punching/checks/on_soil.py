"""A footing or a raft without punching reinforcement. The soil relieves the perimeter (EN 1992-1-1, 6.4.4 (2))."""

import math

from fugenwerk.calculation import Sheet
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import KN, KN_M2, M2, MPA, SIZE
from fugenwerk.modules.punching import assumptions
from fugenwerk.modules.punching import parameters as national
from fugenwerk.modules.punching.checks import load_factor
from fugenwerk.modules.punching.checks.cantilevers import cantilevers_of
from fugenwerk.modules.punching.checks.face import check_face
from fugenwerk.modules.punching.checks.member import OnSoil
from fugenwerk.modules.punching.checks.search import Search, area_within, search_for, worst_distance
from fugenwerk.modules.punching.checks.soil import is_within_the_core
from fugenwerk.modules.punching.checks.strength import print_strength, require_concrete
from fugenwerk.modules.punching.geometry.perimeters import print_outlines
from fugenwerk.modules.punching.input import PunchingInput
from fugenwerk.rules.quantities import magnitude
from fugenwerk.text import translator

_ = translator(__file__)


def check_on_soil(inp: PunchingInput, sheet: Sheet) -> OnSoil:
    d, perimeters = inp.d_mm, print_outlines(inp, sheet)
    course, edge = perimeters.site.courses[0], _distance_to_the_edge(inp)
    V_Ed = magnitude(sheet, inp.V_Ed_kN)
    sigma = _beneath_a_footing(inp, sheet, V_Ed) if inp.member == "footing" else _beneath_a_raft(inp, sheet, V_Ed)

    given_beta = None if inp.has_moments else load_factor.given(inp, sheet, None)
    shares = load_factor.shares(inp, sheet) if inp.has_moments else None
    search = search_for(
        inp, perimeters.site, (V_Ed, sigma), (given_beta or load_factor.least(sheet)).value, shares, edge
    )
    name = _("Governing distance, by search")
    a_crit = sheet.state("a_crit", worst_distance(inp, search), SIZE, name, "6.4.4 (2)", "a_crit_mm")
    u_crit = sheet.step("u_crit", perimeters.at(a_crit), SIZE, _("Control perimeter"), "6.4.2")
    A_crit = sheet.step("A_crit", area_within(inp, a_crit), M2, _("Area within it"), "6.4.4 (2)")
    V_red = sheet.step("V_Ed,red", V_Ed - sigma * A_crit, KN, _("Reduced shear"), "(6.48)")
    if inp.has_moments:
        load_factor.state_cases(sheet)
    beta = given_beta or beta_from_moments(inp, sheet, search, a_crit, u_crit, V_red)
    check_face(inp, sheet, perimeters, course, beta * V_Ed, None)
    v_Ed = sheet.step("v_Ed", beta * V_red / (u_crit * d), MPA, _("Shear stress"), "(6.49)")

    strength = print_strength(inp, sheet, national.C_FOOTING)
    v_Rd_c = sheet.step("v_Rd,c", strength.stress(strength.C_Rd_c), MPA, _("Punching strength"), "(6.47)")
    v_Rd = sheet.step("v_Rd", v_Rd_c * 2 * d / a_crit, MPA, _("Strength at that distance"), "(6.50)")
    sheet.summarise(sigma, a_crit, v_Ed, v_Rd)
    require_concrete(inp, sheet, v_Ed, v_Rd, "6.4.4 (2)")
    if sheet.is_reversed:
        reason = _("The force has the other sign, and no soil holds a column that lifts.")
        sheet.fail(_("Lifting"), assumptions.SOIL_TAKES_NO_MORE, reason)

    cantilevers = cantilevers_of(inp, sheet, strength, V_Ed, sigma) if inp.member == "footing" else None
    return OnSoil(
        inp=inp,
        sheet=sheet,
        perimeters=perimeters,
        course=course,
        critical=a_crit,
        needs_reinforcement=v_Ed > v_Rd or (cantilevers is not None and cantilevers.need_stirrups),
        edge=edge,
        strength=strength,
        V_Ed=V_Ed,
        beta=beta,
        sigma=sigma,
        search=search,
        u_crit=u_crit,
        V_red=V_red,
        v_Rd_c=v_Rd_c,
        v_Rd=v_Rd,
        cantilevers=cantilevers,
    )


def _distance_to_the_edge(inp: PunchingInput) -> float:
    if inp.member != "footing":
        return math.inf
    return min((size - side).value / 2 for size, side in zip(inp.footing, inp.sides, strict=True))


def _beneath_a_footing(inp: PunchingInput, sheet: Sheet, V_Ed: Quantity) -> Quantity:
    if not is_within_the_core(inp):
        return sheet.state("σ_gd", 0, KN_M2, _("Outside the core no soil is deducted"), assumptions.SOIL_PRESSURE)
    return sheet.step("σ_gd", V_Ed / (inp.footing_x_mm * inp.footing_y_mm), KN_M2, _("Soil pressure"), "6.4.4 (2)")


def _beneath_a_raft(inp: PunchingInput, sheet: Sheet, V_Ed: Quantity) -> Quantity:
    area = area_within(inp, 2 * inp.d_mm)
    if inp.soil_kN_m2 * area <= V_Ed:
        return inp.soil_kN_m2
    sheet.warn(_("Within 2 d the soil pressure adds up to more than the column force, so less is deducted."))
    return sheet.step("σ_gd", V_Ed / area, KN_M2, _("Soil pressure"), assumptions.SOIL_TAKES_NO_MORE)


def beta_from_moments(
    inp: PunchingInput, sheet: Sheet, search: Search, a: Quantity, u: Quantity, V_red: Quantity, suffix: str = ""
) -> Quantity:
    """β on the perimeter `u` at the distance `a`. The suffix, such as ",out", is for the symbols."""
    terms = []
    for axis, (k, moment) in enumerate(zip(search.shares or (), inp.moments, strict=True)):
        if moment is not None and moment.value and V_red > 0:
            W = load_factor.modulus(sheet, axis, search.moduli[axis](a.value), suffix)
            terms.append(k * moment * u / (V_red * W))
    return load_factor.combined(sheet, terms, "(6.51)", "β" + suffix.replace(",", "_"))

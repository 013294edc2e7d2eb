from typing import NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.formula import Quantity, maximum
from fugenwerk.formula.units import CM2_M, KN, SIZE
from fugenwerk.modules.shear.input import ShearInput
from fugenwerk.rules import fit, plates
from fugenwerk.rules.lever_arm import lever_arm
from fugenwerk.rules.links import SpacingLimits, check_apart
from fugenwerk.rules.materials import Concrete, Steel
from fugenwerk.rules.quantities import magnitude
from fugenwerk.rules.shear.chord import check_chord, state_anchorage
from fugenwerk.rules.shear.concrete import ConcreteAlone, check_concrete_alone
from fugenwerk.rules.shear.reinforcement import NO_LINKS, LinkAreas, check_links, check_slab_thickness, required_links
from fugenwerk.rules.shear.section import Section
from fugenwerk.rules.shear.spacing import LoadedWeb, spacings_in_a_beam, spacings_in_a_slab
from fugenwerk.rules.shear.strut import Truss, check_strut, publish_truss
from fugenwerk.text import translator

_ = translator(__file__)


class Design(NamedTuple):
    section: Section
    has_truss: bool
    truss: Truss
    areas: LinkAreas
    limits: SpacingLimits | None
    """None for a slab that needs no shear reinforcement."""


def check(inp: ShearInput, sheet: Sheet) -> Design:
    sheet.heading(_("Without shear reinforcement"))
    section = _section(inp, sheet)
    alone = check_concrete_alone(sheet, section)

    sheet.heading(_("Strut and tension bars"))
    z = lever_arm(sheet, inp.d_mm, inp.z_mm, inp.c_v_mm)
    truss = check_strut(sheet, section, alone, z)
    if alone.has_truss:
        chord = check_chord(sheet, section, z, truss)
    else:
        chord = check_chord(sheet, section, section.z_for_the_chord(z), None)
    state_anchorage(sheet, chord)
    publish_truss(sheet, section, alone, truss, chord.a_l)

    areas, limits = NO_LINKS, None
    if alone.has_truss:
        sheet.heading(_("Shear reinforcement"))
        areas = required_links(sheet, section, alone, truss)
        sheet.summarise(*(areas if alone.needs_links else [areas.a_sw_min]))
        limits = _check_spacings_and_thickness(inp, sheet, LoadedWeb.of(section, truss), alone)
        provided = _provided_area(inp, sheet, limits)
        if provided is not None or truss.strut_holds:  # else no links would help
            V_Rd_s = check_links(sheet, section, alone, truss, areas, provided or Quantity("a_sw,prov", 0, CM2_M))
            if V_Rd_s is not None:
                sheet.publish(V_Rd_s_kN=V_Rd_s)
    sheet.publish(a_sw_req_cm2_m=areas.a_sw_req, a_sw_min_cm2_m=areas.a_sw_min)
    sheet.needs(areas.needed)

    fit.require_depth(sheet, inp.h_mm, inp.d_mm)
    if sheet.is_reversed:
        sheet.condition(_("The shear acts both ways, so both faces have the tension bars."))
    return Design(section, alone.has_truss, truss, areas, limits)


def _section(inp: ShearInput, sheet: Sheet) -> Section:
    concrete, steel, N_Ed = Concrete(sheet, inp.concrete), Steel(sheet, inp.steel), inp.N_Ed_kN
    if N_Ed.value > 0 and N_Ed >= (crushing := concrete.f_cd * inp.b_mm * inp.h_mm):
        sheet.refuse("N_Ed_kN", _("Must be less than f_cd · b · h = {most}.", most=Quantity.of(crushing.value, KN)))
    links_steel = steel
    if inp.reinforcement in plates.KINDS:
        links_steel = Steel(sheet, inp.plate.f_yk_MPa if inp.reinforcement == "z_plates" else plates.STIRRUP_STEEL)
    V_Ed, V_reduced = magnitude(sheet, inp.V_Ed_kN), None
    if inp.q_Ed_kN_m > 0:
        formula = maximum(V_Ed - inp.q_Ed_kN_m * inp.d_mm, 0)
        V_reduced = sheet.step("V_Ed,red", formula, KN, _("Reduced shear"), "6.2.1 (8)")
        sheet.condition(_("V_Ed acts at the face of a direct support, and q_Ed from above."), "6.2.1 (8)")
    return Section(
        concrete=concrete,
        steel=steel,
        links_steel=links_steel,
        is_slab=inp.member == "slab",
        b=inp.b_mm,
        h=inp.h_mm,
        d=inp.d_mm,
        A_sl=inp.A_sl_cm2,
        V_Ed=V_Ed,
        V_reduced=V_reduced,
        N_Ed=N_Ed if N_Ed.value else None,
        A_chord=inp.A_s_chord_cm2,
        entered_z=inp.z_mm,
        entered_cot_theta=inp.cot_theta,
        has_links=inp.links is not None or inp.a_sw_prov_cm2_m is not None,
        alpha=inp.alpha_deg if inp.alpha_deg < 90 else None,
    )


def _check_spacings_and_thickness(inp: ShearInput, sheet: Sheet, web: LoadedWeb, alone: ConcreteAlone) -> SpacingLimits:
    if inp.member == "beam":
        limits = spacings_in_a_beam(sheet, web, has_minimum_only=not alone.needs_links)
        sheet.publish(s_l_max_mm=limits.along, s_t_max_mm=limits.across)
        return limits
    if inp.reinforcement == "stirrups":
        check_slab_thickness(sheet, inp.h_mm)
    else:
        cure = _("Choose a thicker slab.")
        sheet.require(
            plates.THINNEST_SLAB <= inp.h_mm, _("Thickness of the slab"), plates.THM_REPORT, cure, detailing=True
        )
    return spacings_in_a_slab(sheet, web)


def _provided_area(inp: ShearInput, sheet: Sheet, limits: SpacingLimits) -> Quantity | None:
    """Entered links must fit and keep the spacings. For an entered area, the spacings become a condition."""
    links = inp.links
    if links is None:
        if inp.a_sw_prov_cm2_m is not None:
            limits.state(sheet)
        return inp.a_sw_prov_cm2_m
    provided = sheet.step("a_sw,prov", links.formula(), CM2_M, sheet.provided(_("Reinforcement")))
    if inp.member == "beam":
        across = inp.web.check(sheet, links)
    else:
        across = sheet.step("s_t", inp.b_mm / inp.legs, SIZE, _("Spacing across"))
        check_apart(sheet, links, across)
    limits.check(sheet, links, across)
    return provided

from fugenwerk.calculation import Sheet
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import CM2_M, KN, SIZE
from fugenwerk.modules.shear.input import ShearInput
from fugenwerk.rules import fit, plates
from fugenwerk.rules.basics import magnitude, rounded_up
from fugenwerk.rules.links import Links, check_apart
from fugenwerk.rules.materials import Concrete, Steel
from fugenwerk.rules.shear import Section
from fugenwerk.text import _


def check(inp: ShearInput, sheet: Sheet) -> Section:
    sheet.heading(_("Without shear reinforcement"))
    section = _section(inp, sheet)
    if not section.is_needed:
        section.check_concrete()

    sheet.heading(_("Strut and tension bars"))
    truss, strut_holds = section.truss, section.check_strut()
    _state_anchorage(sheet, section.check_chord(), section.a_l)
    sheet.publish(V_Rd_c_kN=section.V_Rd_c, cot_theta=truss.cot_theta, V_Rd_max_kN=truss.V_Rd_max, a_l_mm=section.a_l)
    sheet.summarise(section.V_Rd_c, truss.cot_theta, truss.V_Rd_max)

    if section.has_truss:
        sheet.heading(_("Shear reinforcement"))
        sheet.summarise(*[section.a_sw_req] * section.is_needed, section.a_sw_min)
        _check_bars(inp, sheet, section, strut_holds)
    sheet.publish(a_sw_req_cm2_m=section.a_sw_req, a_sw_min_cm2_m=section.a_sw_min)
    sheet.needs(section.needed)
    sheet.once("depth", lambda: fit.require_depth(sheet, inp.h_mm, inp.d_mm))
    if sheet.is_reversed:
        sheet.condition(_("The shear acts both ways, so both faces have the tension bars."))
    return section


def _section(inp: ShearInput, sheet: Sheet) -> Section:
    concrete, steel, N_Ed = Concrete(sheet, inp.concrete), Steel(sheet, inp.steel), inp.N_Ed_kN
    if N_Ed.value > 0 and N_Ed >= (crushing := concrete.f_cd * inp.b_mm * inp.h_mm):
        sheet.refuse("N_Ed_kN", _("Must be less than f_cd · b · h = {most}.", most=Quantity.of(crushing.value, KN)))
    links_steel = steel
    if inp.reinforcement in plates.KINDS:
        links_steel = Steel(sheet, inp.plate.f_yk_MPa if inp.reinforcement == "z_plates" else plates.STIRRUP_STEEL)
    return Section(
        sheet,
        concrete,
        steel,
        links_steel,
        inp.member == "slab",
        inp.b_mm,
        inp.h_mm,
        inp.d_mm,
        inp.A_sl_cm2,
        magnitude(sheet, inp.V_Ed_kN),
        inp.c_v_mm,
        N_Ed if N_Ed.value else None,
        inp.A_s_chord_cm2,
        inp.z_mm,
        inp.cot_theta,
        has_links=inp.links is not None or inp.a_sw_prov_cm2_m is not None,
    )


def _state_anchorage(sheet: Sheet, F_td: Quantity, a_l: Quantity) -> None:
    force, shift = rounded_up(F_td, KN, 1, "F_td"), rounded_up(a_l, symbol="a_l")
    text = _("The tension bars are anchored for {force:=}, which adds to their force from bending.", force=force)
    sheet.condition(text, "9.2.1.4 (2)", force.value)
    sheet.condition(
        _("The line of the tension force is shifted by {shift:=}.", shift=shift), "9.2.1.3 (2)", shift.value
    )


def _check_bars(inp: ShearInput, sheet: Sheet, section: Section, strut_holds: bool) -> None:
    limits, links = section.limits, inp.links
    if not section.is_slab:
        sheet.publish(s_l_max_mm=limits.along, s_t_max_mm=limits.across)
    elif inp.reinforcement == "stirrups":
        section.check_thickness()
    else:
        cure = _("Choose a thicker slab.")
        sheet.require(plates.THINNEST_SLAB <= inp.h_mm, _("Thickness of the slab"), plates.REPORT, cure, detailing=True)
    if links is not None:
        provided, across = sheet.once("links", lambda: _fit(inp, sheet, links))
        limits.check(sheet, links, across)
    elif inp.a_sw_prov_cm2_m is not None:
        provided = inp.a_sw_prov_cm2_m
        limits.state(sheet)
    elif strut_holds:
        provided = Quantity("a_sw,prov", 0, CM2_M)
    else:
        return  # no bars would help
    if V_Rd_s := section.check_area(provided):
        sheet.publish(V_Rd_s_kN=V_Rd_s)


def _fit(inp: ShearInput, sheet: Sheet, links: Links) -> tuple[Quantity, Quantity]:
    """The area of the bars, and the distance of their legs."""
    provided = sheet.step("a_sw,prov", links.formula(), CM2_M, _("Chosen bars"))
    if inp.member == "beam":
        return provided, inp.web.check(sheet, links)
    across = sheet.step("s_t", inp.b_mm / inp.legs, SIZE, _("Spacing across"))
    check_apart(sheet, links, across)
    return provided, across

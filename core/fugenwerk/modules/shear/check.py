from fugenwerk.calculation import Sheet
from fugenwerk.formula import Quantity, maximum
from fugenwerk.formula.units import CM2_M, KN, SIZE
from fugenwerk.modules.shear.input import ShearInput
from fugenwerk.rules import fit, plates
from fugenwerk.rules.links import Links, check_apart
from fugenwerk.rules.materials import Concrete, Steel
from fugenwerk.rules.quantities import magnitude
from fugenwerk.rules.shear import Section
from fugenwerk.text import translator

_ = translator(__file__)


def check(inp: ShearInput, sheet: Sheet) -> Section:
    sheet.heading(_("Without shear reinforcement"))
    section = _section(inp, sheet)
    if not section.is_needed:
        section.check_concrete()

    sheet.heading(_("Strut and tension bars"))
    strut_holds = section.check_strut()
    section.state_anchorage(section.check_chord())
    section.publish()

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
    V_Ed, V_reduced = magnitude(sheet, inp.V_Ed_kN), None
    if inp.q_Ed_kN_m > 0:
        formula = maximum(V_Ed - inp.q_Ed_kN_m * inp.d_mm, 0)
        V_reduced = sheet.step("V_Ed,red", formula, KN, _("Reduced shear"), "6.2.1 (8)")
        sheet.condition(_("V_Ed acts at the face of a direct support, and q_Ed from above."), "6.2.1 (8)")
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
        V_Ed,
        inp.c_v_mm,
        N_Ed if N_Ed.value else None,
        inp.A_s_chord_cm2,
        inp.z_mm,
        inp.cot_theta,
        has_links=inp.links is not None or inp.a_sw_prov_cm2_m is not None,
        V_reduced=V_reduced,
        alpha=inp.alpha_deg if inp.alpha_deg < 90 else None,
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

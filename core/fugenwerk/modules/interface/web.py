"""The web of the member in shear. With A_sl it is designed, and its links are the joint bars."""

from typing import NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.formula import Expr, Quantity, maximum
from fugenwerk.formula.units import CM2_M, DEGREE, KN, ONE, SIZE
from fugenwerk.modules.interface import assumptions
from fugenwerk.modules.interface import parameters as national
from fugenwerk.modules.interface.action import Action, deduction
from fugenwerk.modules.interface.input import InterfaceInput
from fugenwerk.modules.interface.materials import Materials
from fugenwerk.rules.links import provide_at_least
from fugenwerk.rules.materials import Steel
from fugenwerk.rules.shear.chord import check_chord, state_anchorage
from fugenwerk.rules.shear.concrete import ConcreteAlone, check_concrete_alone
from fugenwerk.rules.shear.reinforcement import LinkAreas, check_links, check_slab_thickness, required_links
from fugenwerk.rules.shear.section import Section
from fugenwerk.rules.shear.strut import (
    STRONGER_WEB,
    Truss,
    check_strut,
    crushing_force,
    publish_truss,
    strut_resistance,
)
from fugenwerk.text import translator

_ = translator(__file__)

_AT_45_DEGREES = Quantity("", 1, ONE)


class WebShear(NamedTuple):
    section: Section
    alone: ConcreteAlone
    truss: Truss
    areas: LinkAreas
    hanger: Quantity | None
    with_hanger: Quantity
    """Shear plus hanger reinforcement, regardless of `add_hanger`."""


def check_strut_alone(inp: InterfaceInput, sheet: Sheet, materials: Materials, action: Action) -> Expr:
    """Without A_sl the member is designed elsewhere, and only its strut is checked. Returns the crushing force."""
    if inp.system != "slab":
        sheet.assume(assumptions.JOINT_BARS_AS_STIRRUPS)
    crushing = crushing_force(sheet, materials.web_concrete, inp.b_mm, action.z)
    most = sheet.step(
        "V_Rd,max", strut_resistance(crushing, _AT_45_DEGREES), KN, _("Strut of the web, at 45°"), "(6.9)"
    )
    sheet.require(action.V_Ed <= most, _("Strut of the web"), "(6.9)", STRONGER_WEB)
    return crushing


def web_section(
    inp: InterfaceInput, sheet: Sheet, materials: Materials, action: Action, from_support: float
) -> Section:
    """The whole web, as if it were all of the weaker concrete."""
    assert inp.A_sl_cm2 is not None
    reduced = None
    if (deducted := deduction(inp, action.d, from_support)) is not None:
        formula = maximum(action.V_Ed - deducted, 0)
        reduced = sheet.step("V_Ed,red,w", formula, KN, _("Reduced shear, for the web"), "6.2.1 (8)")
    return Section(
        concrete=materials.concrete,
        steel=Steel(sheet, inp.steel),
        links_steel=materials.steel,
        is_slab=inp.system == "slab",
        b=inp.b_mm,
        h=inp.h_mm,
        d=action.d,
        A_sl=inp.A_sl_cm2,
        V_Ed=action.V_Ed,
        V_reduced=reduced,
        alpha=inp.alpha_deg if inp.alpha_deg < 90 else None,
    )


def design_web(sheet: Sheet, section: Section, z: Quantity, hanger: Quantity | None) -> WebShear:
    alone = check_concrete_alone(sheet, section)
    truss = check_strut(sheet, section, alone, z)
    chord = check_chord(sheet, section, z, truss if alone.has_truss else None)
    state_anchorage(sheet, chord)
    publish_truss(sheet, section, alone, truss, chord.a_l)
    areas = required_links(sheet, section, alone, truss)
    sheet.publish(a_sw_req_cm2_m=areas.a_sw_req, a_sw_min_cm2_m=areas.a_sw_min)
    with_hanger = areas.a_sw_req
    if hanger is not None:
        with_hanger = sheet.step("a_sw,tot", areas.a_sw_req + hanger, CM2_M, _("Shear and hung load"), "6.2.1 (9)")
    return WebShear(section, alone, truss, areas, hanger, with_hanger)


def check_slab_with_links(inp: InterfaceInput, sheet: Sheet, web: WebShear) -> None:
    """The limits for a slab whose stirrups or lattice girders serve as shear reinforcement."""
    if not inp.diagonal_mm:
        check_slab_thickness(sheet, inp.h_mm)
        return
    rule, name = national.GIRDERS_IN_SHEAR, _("Lattice girders as shear reinforcement")
    most = sheet.step("V_Rd,max,G", web.truss.V_Rd_max / 3, KN, name, "9.3.2 (3)")
    sheet.require(web.section.V_Ed <= most, name, "9.3.2 (3)", _("Choose a thicker slab, or stirrups."))
    check_girders_height(inp, sheet)
    least, cure = Quantity("", 45, DEGREE), _("Flatter diagonals count in the joint only.")
    sheet.require(least <= inp.alpha_deg, _("Inclination of the diagonals"), rule, cure, detailing=True)
    sheet.condition(_("The girders span the slab's height, and are approved as shear reinforcement."), rule)


def check_girders_height(inp: InterfaceInput, sheet: Sheet) -> None:
    """Lattice girders count as shear reinforcement only in a slab of this thickness."""
    rule, cure = national.GIRDERS_IN_SHEAR, _("Choose a thicker slab.")
    sheet.require(Quantity("h_min", 160, SIZE) <= inp.h_mm, _("Thickness of the slab"), rule, cure, detailing=True)


def check_web_links(inp: InterfaceInput, sheet: Sheet, web: WebShear, provided: Quantity, needed: Quantity) -> None:
    if web.alone.has_truss:
        V_Rd_s = check_links(sheet, web.section, web.alone, web.truss, web.areas, provided, web.hanger)
        if V_Rd_s is not None:
            sheet.publish(V_Rd_s_kN=V_Rd_s)
    if web.hanger is not None and not inp.add_hanger:
        sheet.require(web.hanger <= provided, _("Hanger bars"), "6.2.1 (9)", provide_at_least(needed.value))

"""The slab behind the dowels, in one-way shear."""

from typing import NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.codes.shear import LEVER_ARM_LIMIT
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import CM2, CM2_M, KN, SIZE
from fugenwerk.modules.dowel_slab.edge import Edge
from fugenwerk.modules.dowel_slab.statics import Statics
from fugenwerk.rules.citations import OELHAFEN_LECTURE
from fugenwerk.rules.lever_arm import lever_arm
from fugenwerk.rules.links import check_apart
from fugenwerk.rules.shear.chord import check_chord
from fugenwerk.rules.shear.concrete import check_concrete_alone
from fugenwerk.rules.shear.reinforcement import check_links, check_slab_thickness, required_links
from fugenwerk.rules.shear.section import Section
from fugenwerk.rules.shear.spacing import LoadedWeb, spacings_in_a_slab
from fugenwerk.rules.shear.strut import check_strut
from fugenwerk.rules.unreinforced import Unreinforced
from fugenwerk.text import translator

_ = translator(__file__)

_STRIP = Quantity("b", 1000, SIZE)


class SlabShear(NamedTuple):
    V_Rd_c: Quantity
    F_td: Quantity
    needs_links: bool


def strip_of(sheet: Sheet, edge: Edge, rho: Quantity, shear: float) -> Section:
    """A strip 1 m wide, with this ratio of main bars and under so much shear per length."""
    A_sl = sheet.step("A_sl", rho * _STRIP * edge.d, CM2, _("Main bars in 1 m"))
    V_Ed = sheet.state("V_Ed", shear, KN, _("Largest dowel force per metre of its stretch"), OELHAFEN_LECTURE)
    return Section(
        concrete=edge.concrete,
        steel=edge.steel,
        links_steel=edge.steel,
        is_slab=True,
        b=_STRIP,
        h=edge.inp.h_mm,
        d=edge.d,
        A_sl=A_sl,
        V_Ed=V_Ed,
    )


def strip_lever_arm(sheet: Sheet, edge: Edge) -> Quantity:
    return lever_arm(sheet, edge.d, None, edge.inp.cover_mm if sheet.applies(LEVER_ARM_LIMIT) else None)


def check_slab(sheet: Sheet, edge: Edge, statics: Statics, V_Rd: Quantity, from_punching: Unreinforced) -> SlabShear:
    inp = edge.inp
    section = strip_of(sheet, edge, inp.rho_percent, inp.load_factor.value * max(statics.on_the_slab))
    alone = check_concrete_alone(sheet, section, from_punching)
    description = _("Spacing below which a fully used dowel needs bars")
    sheet.step("a_D0", V_Rd * _STRIP / alone.V_Rd_c, SIZE, description, OELHAFEN_LECTURE, "a_D0_mm")
    if not alone.needs_links:
        z = lever_arm(sheet, edge.d, None, None)  # the cover limits only the lever arm of a truss
        return SlabShear(alone.V_Rd_c, check_chord(sheet, section, z, None).F_td, False)

    z = strip_lever_arm(sheet, edge)
    check_slab_thickness(sheet, inp.h_mm)
    truss = check_strut(sheet, section, alone, z)
    provided = Quantity("a_sw,prov", 0, CM2_M)
    if (links := inp.links) is not None:
        across = Quantity("s_t", links.across or 0, SIZE)
        check_apart(sheet, links, across)
        provided = sheet.step("a_sw,prov", links.formula(), CM2_M, sheet.provided(_("Reinforcement")))
        spacings_in_a_slab(sheet, LoadedWeb.of(section, truss)).check(sheet, links, across)
    areas = required_links(sheet, section, alone, truss)
    check_links(sheet, section, alone, truss, areas, provided)
    sheet.publish(a_sw_req_cm2_m=areas.a_sw_req)
    return SlabShear(alone.V_Rd_c, check_chord(sheet, section, z, truss).F_td, True)

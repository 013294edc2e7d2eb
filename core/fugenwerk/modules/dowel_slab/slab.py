"""The slab behind the dowels, in one-way shear."""

from fugenwerk.calculation import Sheet
from fugenwerk.codes.shear import LEVER_ARM_LIMIT
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import CM2, CM2_M, KN, SIZE
from fugenwerk.modules.dowel_slab.edge import Edge
from fugenwerk.modules.dowel_slab.input import SlabInput
from fugenwerk.modules.dowel_slab.statics import Statics
from fugenwerk.rules.citations import LECTURE
from fugenwerk.rules.links import Links, check_apart
from fugenwerk.rules.shear import Section
from fugenwerk.text import translator

_ = translator(__file__)

_STRIP = Quantity("b", 1000, SIZE)


def section_of(inp: SlabInput, sheet: Sheet, edge: Edge, shear: float) -> Section:
    """A strip 1 m wide under so much shear per length."""
    A_sl = sheet.once("A_sl", lambda: sheet.step("A_sl", inp.rho_percent * _STRIP * edge.d, CM2, _("Main bars in 1 m")))
    V_Ed = sheet.state("V_Ed", shear, KN, _("Largest dowel force per metre of its stretch"), LECTURE)
    c_v = inp.cover_mm if sheet.applies(LEVER_ARM_LIMIT) else None
    return Section(
        sheet,
        edge.concrete,
        edge.steel,
        edge.steel,
        True,
        _STRIP,
        inp.h_mm,
        edge.d,
        A_sl,
        V_Ed,
        c_v,
        strength=edge.strength,
    )


def check_slab(inp: SlabInput, sheet: Sheet, edge: Edge, statics: Statics, V_Rd: Quantity) -> Section:
    sheet.heading(_("Shear of the slab"))
    section = section_of(inp, sheet, edge, inp.load_factor.value * sheet.once("v", lambda: max(statics.on_the_slab)))
    description = _("Spacing below which a fully used dowel needs bars")
    sheet.step("a_D0", V_Rd * _STRIP / section.V_Rd_c, SIZE, description, LECTURE, "a_D0_mm")
    if not section.is_needed:
        section.check_concrete()
    else:
        section.check_thickness()
        section.check_strut()
        provided, links = Quantity("a_sw,prov", 0, CM2_M), inp.links
        if links is not None:
            provided, across = sheet.once("links", lambda: _fit(sheet, links))
            section.limits.check(sheet, links, across)
        section.check_area(provided)
        sheet.publish(a_sw_req_cm2_m=section.a_sw_req)
    section.check_chord()
    return section


def _fit(sheet: Sheet, links: Links) -> tuple[Quantity, Quantity]:
    across = Quantity("s_t", links.across or 0, SIZE)
    check_apart(sheet, links, across)
    return sheet.step("a_sw,prov", links.formula(), CM2_M, _("Chosen bars")), across

"""The checks of one section, with the bars that it has."""

import math
from typing import NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.codes.joint import THINNEST_TOPPING
from fugenwerk.formula import Quantity, maximum
from fugenwerk.formula.units import CM2_M, DEGREE, KN, MPA, ONE, SIZE
from fugenwerk.modules.interface import assumptions
from fugenwerk.modules.interface import parameters as national
from fugenwerk.modules.interface.covers import COVER_IN_SLABS
from fugenwerk.modules.interface.cut import Cut
from fugenwerk.modules.interface.edition import SECOND_GENERATION
from fugenwerk.modules.interface.girders import NARROWEST, Girders
from fugenwerk.modules.interface.input import InterfaceInput
from fugenwerk.modules.interface.resistance import Resistance
from fugenwerk.modules.interface.spacings import check_girders_height
from fugenwerk.modules.interface.zones import Zone
from fugenwerk.rules import fit
from fugenwerk.rules.links import SpacingLimits, check_apart, provide_at_least
from fugenwerk.rules.quantities import rounded_up
from fugenwerk.rules.shear import STRONGER_WEB, Section
from fugenwerk.rules.truss import Truss
from fugenwerk.text import Text, neutral, translator

_ = translator(__file__)

_AT_45_DEGREES = Quantity("", 1, ONE)
_THINNEST_POUR, _THINNEST_PLANK = 70, 40


class Design(NamedTuple):
    cut: Cut
    limits: SpacingLimits | None
    """None where no bars are needed, or none would help."""
    zones: tuple[Zone, ...] = ()
    """Of a member from end to end; else from the support's face to the point of zero shear."""

    @property
    def resistance(self) -> Resistance:
        return self.cut.resistance


def check_section(inp: InterfaceInput, sheet: Sheet, from_support: float = 0) -> Design:
    cut = Cut(inp, sheet, from_support)
    resistance, action = cut.resistance, cut.action
    sheet.heading(_("Resistance and required bars"))
    v_Rdi_c, a_s_req, a_s_min = resistance.v_Rdi_c, resistance.a_s_req, resistance.a_s_min
    sheet.publish(v_Rdi_c_MPa=v_Rdi_c, v_Rdi_max_MPa=resistance.v_Rdi_max, a_s_req_cm2_m=a_s_req, a_s_min_cm2_m=a_s_min)
    sheet.summarise(action.v_Edi, v_Rdi_c, a_s_req, *[a_s_min] * (a_s_min > 0))
    limit = action.v_Edi_face <= resistance.v_Rdi_max
    is_possible = sheet.require(limit, _("Upper limit of the joint"), resistance.clauses.resistance, resistance.cure())

    links, provided = inp.links, inp.a_s_prov_cm2_m
    if links is not None:
        provided = sheet.once(
            ("area", links),
            lambda: sheet.step("a_s,prov", links.formula(), CM2_M, _("Chosen joint bars"), key="a_s_prov_cm2_m"),
        )
    if provided is not None or is_possible:
        resistance.check_provided(provided)

    if inp.A_sl_cm2 is None:
        sheet.heading(_("Strut and spacings"))
        if inp.system != "slab":
            sheet.assume(assumptions.JOINT_BARS_AS_STIRRUPS)
        most = sheet.once("web", lambda: _web(cut.truss))
        sheet.require(action.V_Ed <= most, _("Strut of the web"), "(6.9)", STRONGER_WEB)
    else:
        sheet.heading(_("Shear of the member"))
        is_possible &= _check_shear(cut, provided, is_possible=is_possible)
    sheet.needs(cut.needed)
    across = sheet.once(("fit", links), lambda: _check_fit(inp, sheet, action.d, action.b_i))
    limits = cut.limits if is_possible or provided is not None else None
    if limits is not None:
        sheet.once(("pours", links), lambda: _check_pours(inp, sheet))
        if not inp.anchored:
            _state_embedment(inp, sheet, resistance)
        if links is not None and across is not None:
            limits.check(sheet, links, across)
        elif provided is not None:
            limits.state(sheet)
    _state_loads(inp, sheet, resistance)
    return Design(cut, limits)


def _check_shear(cut: Cut, provided: Quantity | None, *, is_possible: bool) -> bool:
    """Whether the strut holds."""
    sheet, section, hanger = cut.sheet, cut.section, cut.resistance.hanger
    assert section is not None
    if not section.is_needed:
        section.check_concrete()
    strut_holds = section.check_strut()
    section.state_anchorage(section.check_chord())
    section.publish()
    sheet.publish(a_sw_req_cm2_m=section.a_sw_req, a_sw_min_cm2_m=section.a_sw_min)
    sheet.summarise(section.a_sw_req, cut.needed)
    if section.is_needed and cut.inp.diagonal_mm:
        _check_girders(cut.inp, sheet, section)
    elif section.is_needed and section.is_slab:
        section.check_thickness()
    if provided is not None or (is_possible and strut_holds):
        area = provided or Quantity("a_s,prov", 0, CM2_M)
        if section.has_truss and (V_Rd_s := section.check_area(area, hanger)):
            sheet.publish(V_Rd_s_kN=V_Rd_s)
        if hanger is not None and not cut.inp.add_hanger:
            sheet.require(hanger <= area, _("Hanger bars"), "6.2.1 (9)", provide_at_least(cut.needed.value))
    if not section.is_slab and cut.limits is not None:
        sheet.publish(s_l_max_mm=cut.limits.along, s_t_max_mm=cut.limits.across)
    return strut_holds


def _check_girders(inp: InterfaceInput, sheet: Sheet, section: Section) -> None:
    """As shear reinforcement."""
    rule, name = national.GIRDERS_IN_SHEAR, _("Lattice girders as shear reinforcement")
    most = sheet.step("V_Rd,max,G", section.V_Rd_max / 3, KN, name, "9.3.2 (3)")
    sheet.require(section.V_Ed <= most, name, "9.3.2 (3)", _("Choose a thicker slab, or stirrups."))
    check_girders_height(inp, sheet)
    cure = _("Flatter diagonals count in the joint only.")
    sheet.require(
        Quantity("", 45, DEGREE) <= inp.alpha_deg, _("Inclination of the diagonals"), rule, cure, detailing=True
    )
    sheet.condition(_("The girders span the slab's height, and are approved as shear reinforcement."), rule)


def _web(truss: Truss) -> Quantity:
    return truss.sheet.step("V_Rd,max", truss.resistance(_AT_45_DEGREES), KN, _("Strut of the web, at 45°"), "(6.9)")


def _check_fit(inp: InterfaceInput, sheet: Sheet, d: Quantity, b_i: Quantity) -> Quantity | None:
    """It gives the spacing across of entered bars."""
    links, across = inp.links, inp.spacing_across_mm or inp.girder_spacing_mm
    if inp.system == "slab":
        least, cure = sheet.parameter(THINNEST_TOPPING), _("Choose a thicker topping.")
        sheet.require(least <= inp.h_new_mm, _("Thickness of the topping"), THINNEST_TOPPING, cure, detailing=True)
    elif links is not None:
        return inp.web(b_i).check(sheet, links)
    fit.require_depth(sheet, inp.h_mm, d)
    if isinstance(links, Girders) and across is not None:
        fit.require_room(
            sheet, NARROWEST, across, _("Room for the girders"), _("Choose thicker diagonals, further apart.")
        )
    elif links is not None and across is not None:
        check_apart(sheet, links, Quantity.of(across.value / links.legs, SIZE))
    return across


def room_to_anchor(inp: InterfaceInput, size: float) -> float:
    """What a pour must have for a bar's cover, its bend, and the bar that it is hooked round; or for 8 Ø of it."""
    if inp.anchored:
        return fit.least_cover(size) + 4 * size
    return max(fit.least_cover(size), inp.cover_mm.value if inp.system != "slab" else COVER_IN_SLABS) + 8 * size


def _state_embedment(inp: InterfaceInput, sheet: Sheet, resistance: Resistance) -> None:
    """Bars that cannot yield still carry half their strength. The bond is that of the 2004 edition, in good bond."""
    concrete, name = resistance.concrete, _("Straight length for 0.5 f_yd, times Ø")
    f_bd = sheet.step("f_bd", 2.25 * concrete.f_ctk / concrete.gamma_c, MPA, _("Bond strength"), "(8.2)")
    times = sheet.step("l_b/Ø", maximum(0.5 * resistance.steel.f_yd / (4 * f_bd), 8), ONE, name, "(8.3)")
    length: Quantity | Text = neutral("{times}\u00a0Ø", times=math.ceil(times.value))
    if inp.bar_mm is not None:
        length = rounded_up(times * inp.bar_mm, step=5)
    text = _(
        "The joint bars reach 8 Ø into each pour, and are anchored there for 0.5 f_yd. Straight bars would need "
        "{length} for that.",
        length=length,
    )
    sheet.condition(text, SECOND_GENERATION, times.value * (inp.bar_mm.value if inp.bar_mm else 1))


def _check_pours(inp: InterfaceInput, sheet: Sheet) -> None:
    """Each must anchor the bars."""
    first = Quantity.of((inp.h_mm - inp.h_new_mm).value, SIZE, "h_old")
    least = max(
        _THINNEST_PLANK if inp.system == "slab" else _THINNEST_POUR,
        room_to_anchor(inp, inp.bar_mm.value) if inp.bar_mm else 0,
    )
    beneath_cover = inp.c_v_mm.value + 30 if inp.c_v_mm and inp.system != "slab" else 0
    cure = _("It cannot anchor the bars. Choose a thicker one, or thinner bars.")
    for name, needed, pour in (
        (_("Thickness of the first pour"), least, first),
        (_("Thickness of the second pour"), max(least, beneath_cover), inp.h_new_mm),
    ):
        clause = assumptions.ROOM_TO_ANCHOR if inp.anchored or not inp.bar_mm else SECOND_GENERATION
        sheet.require(Quantity.of(needed, SIZE) <= pour, name, clause, cure, detailing=True)


def _state_loads(inp: InterfaceInput, sheet: Sheet, resistance: Resistance) -> None:
    if inp.A_sl_cm2 is not None:
        return
    force = rounded_up(resistance.action.V_Ed, KN, 1, "V_Ed")
    sheet.condition(
        _("The member itself is designed for {force:=}, as if cast in one.", force=force), "6.2", force.value
    )
    if not inp.add_hanger and inp.hung_load_kN_m > 0:
        area = rounded_up(inp.hung_load_kN_m / resistance.steel.f_yd, CM2_M, 0.01)
        text = _("The shear reinforcement crosses the joint, and has {area} more for the hung load.", area=area)
        sheet.condition(text, "6.2.1 (9)", area.value)

from dataclasses import dataclass
from typing import NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.codes import interface as national
from fugenwerk.codes.interface_2023 import IS_SECOND_GENERATION
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import CM2_M, KN, ONE, SIZE
from fugenwerk.modules.interface import edition
from fugenwerk.modules.interface.action import action_on_joint
from fugenwerk.modules.interface.input import InterfaceInput
from fugenwerk.modules.interface.resistance import Resistance
from fugenwerk.modules.interface.second_generation import Concrete2023, Resistance2023
from fugenwerk.modules.interface.spacings import limits_of
from fugenwerk.rules import fit
from fugenwerk.rules.basics import OWN_RULE, f_ck_of, rounded_up
from fugenwerk.rules.links import Limits, Links, check_apart
from fugenwerk.rules.materials import Concrete
from fugenwerk.rules.shear import STRONGER_WEB
from fugenwerk.rules.truss import Truss
from fugenwerk.text import _

_AT_45_DEGREES = Quantity("", 1, ONE)
_THINNEST_POUR, _THINNEST_PLANK = 70, 40


class Zone(NamedTuple):
    start: float
    end: float
    links: Links | None


@dataclass
class Design:
    resistance: Resistance
    limits: Limits | None
    """None where no bars are needed, or none would help."""
    zones: tuple[Zone, ...] = ()
    """From the support's face to the point of zero shear."""


def check(inp: InterfaceInput, sheet: Sheet) -> Design:
    resistance = _resistance(inp, sheet)
    action = resistance.action
    sheet.heading(_("Resistance and required bars"))
    v_Rdi_c, a_s_req, a_s_min = resistance.v_Rdi_c, resistance.a_s_req, resistance.a_s_min
    sheet.publish(v_Rdi_c_MPa=v_Rdi_c, v_Rdi_max_MPa=resistance.v_Rdi_max, a_s_req_cm2_m=a_s_req, a_s_min_cm2_m=a_s_min)
    sheet.summarise(action.v_Edi, v_Rdi_c, a_s_req, *[a_s_min] * (a_s_min > 0))
    sheet.needs(resistance.needed)
    limit = action.v_Edi_face <= resistance.v_Rdi_max
    is_possible = sheet.require(limit, _("Upper limit of the joint"), resistance.clauses.resistance, resistance.cure())

    links, provided = inp.links, inp.a_s_prov_cm2_m
    if links is not None:
        provided = sheet.once(
            "area", lambda: sheet.step("a_s,prov", links.formula(), CM2_M, _("Chosen joint bars"), key="a_s_prov_cm2_m")
        )
    if provided is not None or is_possible:
        resistance.check_provided(provided)

    sheet.heading(_("Web; spacings as for stirrups (own rule)") if inp.system != "slab" else _("Strut and spacings"))
    truss = Truss(sheet, resistance.web_concrete, inp.b_mm, action.z, action.V_Ed)
    sheet.require(action.V_Ed <= sheet.once("web", lambda: _web(truss)), _("Strut of the web"), "(6.9)", STRONGER_WEB)
    across = sheet.once("fit", lambda: _check_fit(inp, sheet, action.d, action.b_i))
    limits = None
    if resistance.needed > 0 and (is_possible or provided is not None):
        limits = limits_of(inp, truss, action.d)
        sheet.once("pours", lambda: _check_pours(inp, sheet))
        if links is not None and across is not None:
            limits.check(sheet, links, across)
        elif provided is not None:
            limits.state(sheet)
    _state_loads(inp, sheet, resistance)
    return Design(resistance, limits)


def _resistance(inp: InterfaceInput, sheet: Sheet) -> Resistance:
    weaker = min(inp.concrete_old, inp.concrete_new, key=f_ck_of)
    description = _("Governing concrete {grade}", grade=weaker)
    kind, concrete, clauses = Resistance, Concrete(sheet, weaker, description), edition.OF_2004
    if sheet.has(IS_SECOND_GENERATION):
        kind, concrete = Resistance2023, Concrete2023(sheet, weaker, description, inp.k_tc)
        clauses = edition.ANCHORED_2023 if inp.anchored else edition.UNANCHORED_2023
    return kind(inp, sheet, concrete, action_on_joint(inp, sheet, concrete, clauses), clauses)


def _web(truss: Truss) -> Quantity:
    return truss.sheet.step("V_Rd,max", truss.resistance(_AT_45_DEGREES), KN, _("Strut of the web, at 45°"), "(6.9)")


def _check_fit(inp: InterfaceInput, sheet: Sheet, d: Quantity, b_i: Quantity) -> Quantity | None:
    """It gives the spacing across of entered bars."""
    links, across = inp.links, inp.spacing_across_mm
    if inp.system == "slab":
        least, cure = sheet.parameter(national.THINNEST_TOPPING), _("Choose a thicker topping.")
        sheet.require(
            least <= inp.h_new_mm, _("Thickness of the topping"), national.THINNEST_TOPPING, cure, detailing=True
        )
    elif links is not None:
        return inp.web(b_i).check(sheet, links)
    fit.require_depth(sheet, inp.h_mm, d)
    if links is not None and across is not None:
        check_apart(sheet, links, Quantity.of(across.value / links.legs, SIZE))
    return across


def room_to_anchor(size: float) -> float:
    """What a pour must have for a bar's cover, its bend, and the bar that it is hooked round."""
    return fit.least_cover(size) + 4 * size


def _check_pours(inp: InterfaceInput, sheet: Sheet) -> None:
    """Each must anchor the bars."""
    first = Quantity.of((inp.h_mm - inp.h_new_mm).value, SIZE, "h_old")
    least = max(
        _THINNEST_PLANK if inp.system == "slab" else _THINNEST_POUR,
        room_to_anchor(inp.bar_mm.value) if inp.bar_mm else 0,
    )
    beneath_cover = inp.c_v_mm.value + 30 if inp.c_v_mm and inp.system != "slab" else 0
    cure = _("It cannot anchor the bars. Choose a thicker one, or thinner bars.")
    for name, needed, pour in (
        (_("Thickness of the first pour"), least, first),
        (_("Thickness of the second pour"), max(least, beneath_cover), inp.h_new_mm),
    ):
        sheet.require(Quantity.of(needed, SIZE) <= pour, name, OWN_RULE, cure, detailing=True)


def _state_loads(inp: InterfaceInput, sheet: Sheet, resistance: Resistance) -> None:
    force = rounded_up(resistance.action.V_Ed, KN, 1, "V_Ed")
    sheet.condition(
        _("The member itself is designed for {force:=}, as if cast in one.", force=force), "6.2", force.value
    )
    if not inp.add_hanger and inp.hung_load_kN_m > 0:
        area = rounded_up(inp.hung_load_kN_m / resistance.steel.f_yd, CM2_M, 0.01)
        text = _("The shear reinforcement crosses the joint, and has {area} more for the hung load.", area=area)
        sheet.condition(text, "6.2.1 (9)", area.value)
    if sheet.is_reversed:
        sheet.condition(_("The shear acts both ways, so both faces have the tension bars."))

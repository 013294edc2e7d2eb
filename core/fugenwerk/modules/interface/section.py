"""The checks of one section of the member, in the order of the sheet."""

from typing import NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.formula import Quantity, maximum
from fugenwerk.formula.units import CM2_M, KN
from fugenwerk.modules.interface.action import Action, action_on_joint
from fugenwerk.modules.interface.detailing import check_fit, check_pours, state_embedment
from fugenwerk.modules.interface.input import InterfaceInput
from fugenwerk.modules.interface.materials import Materials, materials_of
from fugenwerk.modules.interface.resistance import (
    Resistance,
    check_joint_bars,
    check_upper_limit,
    hanger_bars,
    joint_resistance,
)
from fugenwerk.modules.interface.spacings import largest_spacings
from fugenwerk.modules.interface.web import (
    WebShear,
    check_slab_with_links,
    check_strut_alone,
    check_web_links,
    design_web,
    web_section,
)
from fugenwerk.rules.links import SpacingLimits
from fugenwerk.rules.quantities import rounded_up
from fugenwerk.rules.shear.spacing import LoadedWeb
from fugenwerk.text import Text, translator

_ = translator(__file__)


class CheckedSection(NamedTuple):
    inp: InterfaceInput
    materials: Materials
    action: Action
    resistance: Resistance
    web: WebShear | None
    """The shear design of the member, if A_sl is entered."""
    needed: Quantity
    """The area of the one set of bars that serves both the joint and the web."""
    limits: SpacingLimits | None
    """None where no bars are needed."""
    is_overloaded: bool
    """The joint or the strut fails whatever bars it gets."""

    @property
    def governing(self) -> Text:
        """The name of the need that sets `needed`."""
        area, name = max(_needs(self.resistance, self.web), key=lambda each: each[0].value)
        return name if area.value else _("no need")


def check_section(inp: InterfaceInput, sheet: Sheet, from_support: float = 0) -> CheckedSection:
    """`from_support` is the section's distance from the face of a direct support."""
    sheet.heading(_("Stresses in the joint"))
    materials = materials_of(inp, sheet)
    action = action_on_joint(inp, sheet, materials.concrete, from_support)

    sheet.heading(_("Resistance and required bars"))
    resistance = joint_resistance(inp, sheet, materials, action)
    is_overloaded = not check_upper_limit(inp, sheet, action, resistance)
    provided = inp.a_s_prov_cm2_m
    if inp.links is not None:
        provided = sheet.step(
            "a_s,prov", inp.links.formula(), CM2_M, sheet.provided(_("Joint bars")), key="a_s_prov_cm2_m"
        )
    # An overloaded section without bars fails at its limit. To report the missing bars too would mislead.
    if provided is not None or not is_overloaded:
        check_joint_bars(inp, sheet, action, resistance, provided)

    if inp.A_sl_cm2 is None:
        sheet.heading(_("Strut and spacings"))
        web, needed = None, resistance.needed
        crushing = check_strut_alone(inp, sheet, materials, action)
    else:
        sheet.heading(_("Shear of the member"))
        section = web_section(inp, sheet, materials, action, from_support)
        hanger = resistance.a_s_hang if inp.add_hanger else hanger_bars(inp, sheet, materials.steel)
        web = design_web(sheet, section, action.z, hanger)
        needed, crushing = _one_set_for_all(sheet, resistance, web), web.truss.crushing
        is_overloaded = is_overloaded or not web.truss.strut_holds
        if web.alone.needs_links and section.is_slab:
            check_slab_with_links(inp, sheet, web)
        if provided is not None or not is_overloaded:
            check_web_links(inp, sheet, web, provided or Quantity("a_s,prov", 0, CM2_M), needed)
    sheet.needs(needed)

    across = check_fit(inp, sheet, action.d, action.b_i)  # in a beam this prints s_t
    limits = None
    if needed.value > 0:
        loaded = LoadedWeb(materials.concrete.f_ck, inp.h_mm, action.d, action.V_Ed, crushing)
        if provided is None and is_overloaded:
            limits = largest_spacings(inp, sheet.scratch(), materials, loaded, web)  # only the proposal reads these
        else:
            limits = largest_spacings(inp, sheet, materials, loaded, web)
            _check_placing(inp, sheet, materials, limits, across)
        if web is not None and inp.system != "slab":
            sheet.publish(s_l_max_mm=limits.along, s_t_max_mm=limits.across)
    if web is None:
        _state_the_members_design(inp, sheet, materials, action)
    return CheckedSection(inp, materials, action, resistance, web, needed, limits, is_overloaded)


def _needs(resistance: Resistance, web: WebShear | None) -> list[tuple[Quantity, Text]]:
    of_the_joint = [(resistance.a_s_req, _("joint")), (resistance.a_s_min, _("joint's minimum"))]
    if web is None:
        return of_the_joint
    return [*of_the_joint, (web.with_hanger, _("shear")), (web.areas.a_sw_min, _("least stirrups"))]


def _one_set_for_all(sheet: Sheet, resistance: Resistance, web: WebShear) -> Quantity:
    areas = [area for area, _name in _needs(resistance, web) if area.value] or [resistance.a_s_req]
    formula = maximum(*areas) if len(areas) > 1 else areas[0]
    needed = sheet.step("a_s,tot", formula, CM2_M, _("One set of bars for all"), key="a_s_total_cm2_m")
    sheet.summarise(web.areas.a_sw_req, needed)
    return needed


def _check_placing(
    inp: InterfaceInput, sheet: Sheet, materials: Materials, limits: SpacingLimits, across: Quantity | None
) -> None:
    check_pours(inp, sheet)
    if not inp.anchored:
        state_embedment(inp, sheet, materials)
    if inp.links is not None and across is not None:
        limits.check(sheet, inp.links, across)
    elif inp.links is not None or inp.a_s_prov_cm2_m is not None:
        limits.state(sheet)


def _state_the_members_design(inp: InterfaceInput, sheet: Sheet, materials: Materials, action: Action) -> None:
    force = rounded_up(action.V_Ed, KN, 1, "V_Ed")
    text = _("The member itself is designed for {force:=}, as if cast in one.", force=force)
    sheet.condition(text, "6.2", force.value)
    if not inp.add_hanger and inp.hung_load_kN_m > 0:
        area = rounded_up(inp.hung_load_kN_m / materials.steel.f_yd, CM2_M, 0.01)
        text = _("The shear reinforcement crosses the joint, and has {area} more for the hung load.", area=area)
        sheet.condition(text, "6.2.1 (9)", area.value)

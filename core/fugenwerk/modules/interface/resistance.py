"""What the joint resists, the bars that it needs, and whether the chosen ones suffice."""

from typing import NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.codes.joint import NU_BY_SURFACE
from fugenwerk.formula import Expr, Quantity, absolute, maximum, minimum
from fugenwerk.formula.functions import sin
from fugenwerk.formula.units import CM2_M, MPA, ONE
from fugenwerk.modules.interface import assumptions, second_generation
from fugenwerk.modules.interface import parameters as national
from fugenwerk.modules.interface.action import Action
from fugenwerk.modules.interface.edition import clauses_of
from fugenwerk.modules.interface.input import InterfaceInput
from fugenwerk.modules.interface.materials import Materials
from fugenwerk.rules import joint
from fugenwerk.rules.links import provide_at_least
from fugenwerk.rules.materials import Steel
from fugenwerk.text import translator

_ = translator(__file__)


class Resistance(NamedTuple):
    v_Rdi_c: Quantity
    bar_strength: Expr
    """The factor on the bars' ratio in v_Rdi."""
    a_s_tension: Quantity | None
    a_s_hang: Quantity | None
    """The hanger bars, if they are added to the joint bars."""
    a_s_req: Quantity
    a_s_min: Quantity
    v_Rdi_max: Quantity
    bars_raise_the_limit: bool

    @property
    def needed(self) -> Quantity:
        return self.a_s_req if self.a_s_req.value >= self.a_s_min.value else self.a_s_min.named("a_s,req")


def joint_resistance(inp: InterfaceInput, sheet: Sheet, materials: Materials, action: Action) -> Resistance:
    concrete, steel, is_2023 = materials.concrete, materials.steel, sheet.has(national.IS_SECOND_GENERATION)
    if is_2023:
        v_Rdi_c = second_generation.resistance_without_bars(inp, sheet, concrete, action.sigma_n)
        bar_strength = second_generation.bar_strength(inp, sheet, materials)
    else:
        v_Rdi_c = joint.resistance_without_bars(
            sheet, concrete, inp.surface, action.sigma_n, is_dynamic=inp.dynamic, entered_c=inp.c_very_smooth
        )
        bar_strength = steel.f_yd * joint.bar_factor(sheet, inp.surface, inp.alpha_deg)

    excess = action.v_Edi - v_Rdi_c
    area = (maximum(excess, 0) if excess < 0 else excess) * action.b_i / bar_strength
    if is_2023 and (for_the_limit := second_generation.area_for_the_limit(inp, materials, action)) is not None:
        area = maximum(area, for_the_limit)
    if (a_s_tension := _bars_for_tension(inp, sheet, steel, action.b_i)) is not None:
        area = maximum(area, a_s_tension)
    if (a_s_hang := hanger_bars(inp, sheet, steel) if inp.add_hanger else None) is not None:
        area += a_s_hang
    a_s_req = sheet.step("a_s,req", area, CM2_M, _("Required joint bars"), clauses_of(inp, sheet).resistance)
    a_s_min = Quantity("a_s,min", 0.0, CM2_M)
    if action.v_Edi > v_Rdi_c and sheet.applies(national.HAS_MINIMUM):
        a_s_min = _minimum_bars(inp, sheet, materials, action.b_i)

    if is_2023:
        a_s = inp.a_s_prov_cm2_m or (inp.links.formula() if inp.links else a_s_req)
        v_Rdi_max = second_generation.upper_limit(inp, sheet, materials, _ratio(a_s, a_s_hang, action.b_i))
    else:
        v_Rdi_max = joint.upper_limit(sheet, concrete, inp.surface, action.sigma_n)

    sheet.publish(v_Rdi_c_MPa=v_Rdi_c, v_Rdi_max_MPa=v_Rdi_max, a_s_req_cm2_m=a_s_req, a_s_min_cm2_m=a_s_min)
    sheet.summarise(action.v_Edi, v_Rdi_c, a_s_req, *([a_s_min] if a_s_min > 0 else []))
    is_raised = is_2023 and second_generation.bars_raise_the_limit(inp)
    return Resistance(v_Rdi_c, bar_strength, a_s_tension, a_s_hang, a_s_req, a_s_min, v_Rdi_max, is_raised)


def _stress_across_the_joint(inp: InterfaceInput, steel: Steel) -> Expr:
    """The part of the bars' yield strength that acts at right angles to the joint."""
    return steel.f_yd if inp.alpha_deg.value == 90 else steel.f_yd * sin(inp.alpha_deg)


def hanger_bars(inp: InterfaceInput, sheet: Sheet, steel: Steel) -> Quantity | None:
    if not inp.hung_load_kN_m.value:
        return None
    area = inp.hung_load_kN_m / _stress_across_the_joint(inp, steel)
    return sheet.step("a_s,hang", area, CM2_M, _("Hanger bars"), "6.2.1 (9)")


def _bars_for_tension(inp: InterfaceInput, sheet: Sheet, steel: Steel, b_i: Quantity) -> Quantity | None:
    if not inp.sigma_n_MPa < 0:
        return None
    area = absolute(inp.sigma_n_MPa) * b_i / _stress_across_the_joint(inp, steel)
    return sheet.step("a_s,t", area, CM2_M, _("Bars for the tension across the joint"), assumptions.BARS_TAKE_TENSION)


def _minimum_bars(inp: InterfaceInput, sheet: Sheet, materials: Materials, b_i: Quantity) -> Quantity:
    member, clause = "slab" if inp.system == "slab" else "beam", "NA 6.2.5 (1)"
    by_strength = sheet.parameter(national.MINIMUM_FACTOR[member]) * materials.concrete.f_ctm / materials.steel.f_yk
    least = maximum(by_strength, sheet.parameter(national.MINIMUM_RATIO[member]))
    rho_min = sheet.step("ρ_min", least, ONE, _("Least ratio"), clause)
    a_s_min = sheet.step("a_s,min", rho_min * b_i, CM2_M, _("Minimum joint bars"), clause)
    if inp.dynamic or inp.alpha_deg < 90:
        sheet.note(
            _("The minimum is written for upright bars under mainly static load. It is applied here all the same.")
        )
    return a_s_min


def _ratio(a_s: Expr, a_s_hang: Quantity | None, b_i: Quantity) -> Expr:
    """The ratio of the joint bars. What the hung load takes of them does not count."""
    return (a_s if a_s_hang is None else maximum(a_s - a_s_hang, 0)) / b_i


def check_upper_limit(inp: InterfaceInput, sheet: Sheet, action: Action, resistance: Resistance) -> bool:
    if resistance.bars_raise_the_limit:
        cure = _("Provide more bars, or choose a wider joint.")
    elif not sheet.applies(NU_BY_SURFACE) or inp.surface == "indented":
        cure = _("Choose a wider joint, a deeper section or stronger concrete.")
    elif resistance.v_Rdi_max.value == 0:
        cure = _("A very smooth joint carries shear only under compression. Choose a rougher one.")
    else:
        cure = _("Choose a rougher or wider joint, or stronger concrete.")
    clause = clauses_of(inp, sheet).resistance
    return sheet.require(action.v_Edi_face <= resistance.v_Rdi_max, _("Upper limit of the joint"), clause, cure)


def check_joint_bars(
    inp: InterfaceInput, sheet: Sheet, action: Action, resistance: Resistance, a_s_prov: Quantity | None
) -> None:
    v_Edi, clauses, cure = action.v_Edi, clauses_of(inp, sheet), provide_at_least(resistance.needed.value)
    if sheet.is_reversed and inp.alpha_deg < 90:
        upright = _("Inclined bars do not serve a shear of the other sign. Choose upright ones.")
        sheet.require(v_Edi <= resistance.v_Rdi_c, _("Joint without bars"), clauses.check, upright)
    elif a_s_prov is None:
        sheet.require(v_Edi <= resistance.v_Rdi_c, _("Joint without bars"), clauses.check, cure)
    else:
        by_bars = _ratio(a_s_prov, resistance.a_s_hang, action.b_i) * resistance.bar_strength
        formula = minimum(resistance.v_Rdi_c + by_bars, resistance.v_Rdi_max)
        v_Rdi = sheet.step("v_Rdi", formula, MPA, _("Resistance with bars"), clauses.resistance, "v_Rdi_MPa")
        is_crushed = v_Edi > resistance.v_Rdi_max and not resistance.bars_raise_the_limit
        remedy = _("More bars would not help.") if is_crushed else cure
        sheet.require(v_Edi <= v_Rdi, _("Shear in the joint"), clauses.check, remedy)

    provided = a_s_prov or Quantity("a_s,prov", 0, CM2_M)
    if resistance.a_s_hang is not None:
        sheet.require(resistance.a_s_req <= provided, _("Joint and hanger bars"), "6.2.1 (9)", cure)
    elif resistance.a_s_tension is not None:
        name = _("Tension across the joint")
        sheet.require(resistance.a_s_tension <= provided, name, assumptions.BARS_TAKE_TENSION, cure)
    if resistance.a_s_min > 0:
        sheet.require(resistance.a_s_min <= provided, _("Minimum joint bars"), "NA 6.2.5 (1)", cure)

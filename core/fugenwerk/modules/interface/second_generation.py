"""The joint by EN 1992-1-1:2023, 8.2.6. Loads, hanger and spacing are treated as in the 2004 edition."""

from fugenwerk.calculation import Sheet
from fugenwerk.formula import Expr, Quantity, sqrt
from fugenwerk.formula.functions import cos, sin
from fugenwerk.formula.units import MPA, ONE
from fugenwerk.modules.interface import assumptions
from fugenwerk.modules.interface import parameters as national
from fugenwerk.modules.interface.action import Action
from fugenwerk.modules.interface.edition import clauses_of
from fugenwerk.modules.interface.input import InterfaceInput
from fugenwerk.modules.interface.materials import Materials
from fugenwerk.rules.materials import Concrete
from fugenwerk.text import translator

_ = translator(__file__)


def bars_raise_the_limit(inp: InterfaceInput) -> bool:
    """Anchored, inclined bars raise the joint's upper limit."""
    return inp.anchored and inp.alpha_deg < 90


def resistance_without_bars(
    inp: InterfaceInput, sheet: Sheet, concrete: Concrete, sigma_n: Quantity | None
) -> Quantity:
    if inp.dynamic or (sigma_n is not None and sigma_n < 0):
        c = sheet.state("c_v", 0, ONE, _("None under tension or dynamic load"), assumptions.NO_ADHESION)
    else:
        c = sheet.parameter((national.C_V1 if inp.anchored else national.C_V2)[inp.surface])
        if inp.surface == "indented":
            c = sheet.step("c_v", inp.key_share * c, ONE, _("On the keys' share of the area"), assumptions.KEYS_SHARE)
    formula = c * sqrt(concrete.f_ck) / concrete.gamma_c
    if sigma_n is not None:
        formula += sheet.parameter(national.MU_V[inp.surface]) * sigma_n
    return sheet.step("v_Rdi,c", formula, MPA, _("Resistance without bars"), clauses_of(inp, sheet).resistance)


def bar_strength(inp: InterfaceInput, sheet: Sheet, materials: Materials) -> Expr:
    """The factor on the bars' ratio in (8.76) or (8.77)."""
    f_yd, mu, alpha = materials.steel.f_yd, sheet.parameter(national.MU_V[inp.surface]), inp.alpha_deg
    if inp.anchored:
        return f_yd * (mu * sin(alpha) + cos(alpha) if alpha < 90 else mu)
    k_v, k_dowel = sheet.parameter(national.K_V[inp.surface]), sheet.parameter(national.K_DOWEL[inp.surface])
    return k_v * f_yd * mu + k_dowel * sqrt(f_yd * materials.concrete.f_cd)


def area_for_the_limit(inp: InterfaceInput, materials: Materials, action: Action) -> Expr | None:
    """The bars that raise the upper limit to the shear stress. None where it is high enough, or no bars raise it."""
    excess = action.v_Edi_face - 0.3 * materials.concrete.f_cd
    if not bars_raise_the_limit(inp) or excess <= 0:
        return None
    return excess * action.b_i / (materials.steel.f_yd * cos(inp.alpha_deg))


def upper_limit(inp: InterfaceInput, sheet: Sheet, materials: Materials, rho: Expr) -> Quantity:
    """`rho` is the ratio of the joint bars."""
    limit = (0.3 if inp.anchored else 0.25) * materials.concrete.f_cd
    if bars_raise_the_limit(inp) and not sheet.is_reversed:
        limit += rho * materials.steel.f_yd * cos(inp.alpha_deg)
    return sheet.step("v_Rdi,max", limit, MPA, _("Upper limit of the joint"), clauses_of(inp, sheet).resistance)

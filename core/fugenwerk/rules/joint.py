"""The resistance of a joint between two pours (EN 1992-1-1, 6.2.5)."""

from fugenwerk.calculation import Sheet
from fugenwerk.codes import joint as national
from fugenwerk.formula import Expr, Quantity, clamp, cos, sin
from fugenwerk.formula.units import MPA, ONE
from fugenwerk.rules.materials import Concrete
from fugenwerk.text import _


def resistance_without_bars(
    sheet: Sheet,
    concrete: Concrete,
    surface: str,
    sigma_n: Quantity | None = None,
    *,
    is_dynamic: bool = False,
    entered_c: Quantity | None = None,
) -> Quantity:
    """v_Rdi,c, from adhesion and friction. Compression is a positive `sigma_n`, already limited to 0.6 f_cd."""
    is_in_tension = sigma_n is not None and sigma_n < 0
    if is_in_tension and not (surface == "indented" and sheet.applies(national.TEETH_KEEP_C)):
        c = sheet.state("c", 0, ONE, _("No adhesion under tension"), "6.2.5 (1)")
    else:
        c = entered_c or sheet.parameter(national.C[surface])
        if is_dynamic:
            reduced = sheet.parameter(national.C_DYNAMIC) * c
            c = sheet.step("c_dyn", reduced, ONE, _("Adhesion under dynamic load"), national.C_DYNAMIC)
    formula = c * concrete.f_ctd
    if sigma_n is not None:
        formula += sheet.parameter(national.MU[surface]) * sigma_n
    return sheet.step("v_Rdi,c", formula, MPA, _("Resistance without bars"), "(6.25)")


def upper_limit(sheet: Sheet, concrete: Concrete, surface: str, sigma_n: Quantity | None = None) -> Quantity:
    """v_Rdi,max, which no bars can raise."""
    description = _("Upper limit of the joint")
    nu: Expr
    if not sheet.applies(national.NU_BY_SURFACE):
        nu = concrete.nu
    elif surface == "very_smooth":
        friction = sheet.parameter(national.MU[surface]) * (sigma_n or Quantity("σ_n", 0, MPA))
        return sheet.step("v_Rdi,max", clamp(friction, 0, 0.1 * concrete.f_cd), MPA, description, "NA 6.2.5 (1)")
    else:
        nu = sheet.parameter(national.NU[surface])
        if concrete.f_ck > 50 and sheet.applies(national.NU_TIMES_NU_2):  # ν_2 is 1 up to C50/60
            nu *= concrete.nu_2
    return sheet.step("v_Rdi,max", 0.5 * nu * concrete.f_cd, MPA, description, "(6.25)")


def bar_factor(sheet: Sheet, surface: str, alpha: Quantity | None = None) -> Expr:
    """The factor on ρ f_yd in (6.25), for bars that are inclined at `alpha` or stand upright."""
    factor, mu = sheet.parameter(national.K_BARS), sheet.parameter(national.MU[surface])
    friction = mu if factor.value == 1 else factor * mu
    return friction if alpha is None or alpha.value == 90 else friction * sin(alpha) + cos(alpha)

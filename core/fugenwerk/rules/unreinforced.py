"""What concrete without shear reinforcement resists (EN 1992-1-1, 6.2.2 and 6.4.4)."""

from typing import NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.codes import Parameter
from fugenwerk.codes import shear as national
from fugenwerk.codes.punching import RATIO_LIMIT
from fugenwerk.formula import Expr, Quantity, maximum, minimum, ratio, sqrt
from fugenwerk.formula.units import MPA, ONE
from fugenwerk.rules.materials import Concrete, Steel
from fugenwerk.text import _


class Unreinforced(NamedTuple):
    """The values that the strength in shear and the strength in punching have in common."""

    f_ck: Quantity
    k: Quantity
    v_min: Quantity

    def strength(self, C_Rd_c: Expr, rho_l: Quantity) -> Expr:
        """The formula of v_Rd,c without an axial force."""
        return maximum(C_Rd_c * self.k * (100 * rho_l * self.f_ck) ** ratio(1, 3), self.v_min)


def size_factor_and_minimum(sheet: Sheet, concrete: Concrete, d: Quantity) -> Unreinforced:
    k = sheet.step("k", minimum(1 + sqrt(200 / d), 2), ONE, _("Size factor"), "6.2.2 (1)")
    factor = sheet.parameter(national.V_MIN) if sheet.has(national.V_MIN) else _kappa_1(sheet, d) / concrete.gamma_c
    v_min = sheet.step("v_min", factor * k**1.5 * sqrt(concrete.f_ck), MPA, _("Least resistance"), "6.2.2 (1)")
    return Unreinforced(concrete.f_ck, k, v_min)


def _kappa_1(sheet: Sheet, d: Quantity) -> Quantity:
    """The German factor of v_min. It falls between the depths 600 mm and 800 mm."""
    if d <= 600 or d >= 800:
        return sheet.parameter(national.V_MIN_THIN if d <= 600 else national.V_MIN_THICK)
    thin, thick = sheet.parameter(national.V_MIN_THIN), sheet.parameter(national.V_MIN_THICK)
    return sheet.step("κ_1", thin - (thin - thick) * (d - 600) / 200, ONE, _("Factor of v_min"), "NA 6.2.2 (1)")


def resistance_factor(
    sheet: Sheet, concrete: Concrete, numerator: Parameter | Expr = national.C_RD_C, symbol: str = "C_Rd,c"
) -> Quantity:
    """C_Rd,c is the numerator over γ_c. By default it is that of one-way shear."""
    description = _("Factor of the resistance")
    if isinstance(numerator, Parameter):
        return sheet.step(symbol, sheet.parameter(numerator) / concrete.gamma_c, ONE, description, numerator)
    return sheet.step(symbol, numerator / concrete.gamma_c, ONE, description)


def punching_ratio(sheet: Sheet, concrete: Concrete, steel: Steel, rho_x: Expr, rho_y: Expr) -> Quantity:
    limits = [sheet.parameter(RATIO_LIMIT) * concrete.f_cd / steel.f_yd] if sheet.has(RATIO_LIMIT) else []
    formula = minimum(sqrt(rho_x * rho_y), 0.02, *limits)
    return sheet.step("ρ_l", formula, ONE, _("Ratio of the tension bars"), "6.4.4 (1)")

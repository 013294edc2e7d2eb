"""What concrete without shear reinforcement resists (EN 1992-1-1, 6.2.2 and 6.4.4)."""

from dataclasses import dataclass, field

from fugenwerk.calculation import Sheet
from fugenwerk.calculation.sharing import same_for_all_loads
from fugenwerk.codes import Parameter
from fugenwerk.codes import shear as national
from fugenwerk.codes.punching import RATIO_LIMIT
from fugenwerk.formula import Expr, Quantity, maximum, minimum, ratio, sqrt
from fugenwerk.formula.units import MPA, ONE
from fugenwerk.rules.materials import Concrete, Steel
from fugenwerk.text import _


@dataclass
class Unreinforced:
    """Each line is printed when it is first needed."""

    sheet: Sheet
    concrete: Concrete
    d: Quantity
    _factors: dict[str, Quantity] = field(default_factory=dict)

    @property
    def identity(self) -> tuple[float, float | str]:
        return self.d.value, self.concrete.identity

    @same_for_all_loads
    def k(self) -> Quantity:
        return self.sheet.step("k", minimum(1 + sqrt(200 / self.d), 2), ONE, _("Size factor"), "6.2.2 (1)")

    @same_for_all_loads
    def v_min(self) -> Quantity:
        sheet, k = self.sheet, self.k
        factor = (
            sheet.parameter(national.V_MIN) if sheet.has(national.V_MIN) else self._by_depth() / self.concrete.gamma_c
        )
        return sheet.step("v_min", factor * k**1.5 * sqrt(self.concrete.f_ck), MPA, _("Least resistance"), "6.2.2 (1)")

    def _by_depth(self) -> Quantity:
        sheet = self.sheet
        if self.d <= 600 or self.d >= 800:
            return sheet.parameter(national.V_MIN_THIN if self.d <= 600 else national.V_MIN_THICK)
        thin, thick = sheet.parameter(national.V_MIN_THIN), sheet.parameter(national.V_MIN_THICK)
        return sheet.step(
            "κ_1", thin - (thin - thick) * (self.d - 600) / 200, ONE, _("Factor of v_min"), "NA 6.2.2 (1)"
        )

    def factor(self, times_gamma_c: Parameter | Expr = national.C_RD_C, symbol: str = "C_Rd,c") -> Quantity:
        """Printed once for each symbol."""
        if symbol not in self._factors:
            numerator = self.sheet.parameter(times_gamma_c) if isinstance(times_gamma_c, Parameter) else times_gamma_c
            clause = times_gamma_c if isinstance(times_gamma_c, Parameter) else ""
            self._factors[symbol] = self.sheet.step(
                symbol, numerator / self.concrete.gamma_c, ONE, _("Factor of the resistance"), clause
            )
        return self._factors[symbol]

    def stress(self, rho_l: Quantity, C: Expr | None = None) -> Expr:
        """v_Rd,c without axial force, by default with the C_Rd,c of shear."""
        C = C or self.factor()
        return maximum(C * self.k * (100 * rho_l * self.concrete.f_ck) ** ratio(1, 3), self.v_min)

    def punching_ratio(self, rho_x: Expr, rho_y: Expr, steel: Steel) -> Quantity:
        sheet = self.sheet
        limits = [sheet.parameter(RATIO_LIMIT) * self.concrete.f_cd / steel.f_yd] if sheet.has(RATIO_LIMIT) else []
        return sheet.step(
            "ρ_l", minimum(sqrt(rho_x * rho_y), 0.02, *limits), ONE, _("Ratio of the tension bars"), "6.4.4 (1)"
        )

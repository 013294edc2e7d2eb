"""The truss of a web in shear (EN 1992-1-1, 6.2.3): lever arm and strut."""

from dataclasses import dataclass

from fugenwerk.calculation import Sheet
from fugenwerk.calculation.sharing import same_for_all_loads
from fugenwerk.codes import shear as national
from fugenwerk.formula import Expr, Quantity, clamp, maximum, ratio, sqrt
from fugenwerk.formula.units import KN, ONE
from fugenwerk.lazy import lazy
from fugenwerk.rules.materials import Concrete
from fugenwerk.text import _, neutral


@dataclass
class Truss:
    """Stirrups at 90°. Each line is printed when it is first needed."""

    sheet: Sheet
    concrete: Concrete
    b: Quantity
    z: Quantity
    V_Ed: Quantity
    sigma_cp: Quantity | None = None
    entered_cot_theta: Quantity | None = None
    chord_force: Expr | None = None
    """What the tension bars can take from the truss. A strut that is not entered is no flatter than this allows."""

    @property
    def identity(self) -> tuple[object, ...]:
        return type(self.concrete), self.concrete.identity, self.b.value, self.z.value

    @same_for_all_loads
    def nu_1(self) -> Quantity:
        if self.sheet.applies(national.NU_1_IS_NU):
            return self.concrete.nu
        formula: Expr = self.sheet.parameter(national.NU_1)
        if self.concrete.f_ck > 50:  # ν_2 is 1 up to C50/60
            formula *= self.concrete.nu_2
        return self.concrete.step("ν_1", formula, _("Strength factor of the strut"), "NA 6.2.3 (3)", ONE)

    @lazy
    def flattest(self) -> Quantity:
        sheet, concrete, sigma_cp = self.sheet, self.concrete, self.sigma_cp
        limit = sheet.parameter(national.COT_THETA_MAX)
        if not sheet.applies(national.COT_THETA_BY_LOAD):
            return limit
        share: Expr = 0.24 * concrete.f_ck ** ratio(1, 3)
        numerator: Expr | float = 1.2
        if sigma_cp is not None:
            share = share * (1 - 1.2 * sigma_cp / concrete.f_cd)
            numerator = 1.2 + 1.4 * sigma_cp / concrete.f_cd
        V_Rd_cc = sheet.step("V_Rd,cc", share * self.b * self.z, KN, _("Share of crack friction"), "(6.7bDE)")
        if self.V_Ed <= V_Rd_cc or self.V_Ed.value == 0:
            return limit
        return sheet.step(
            "cot θ_max", clamp(numerator / (1 - V_Rd_cc / self.V_Ed), 1, limit), ONE, _("Flattest strut"), "(6.7aDE)"
        )

    @lazy
    def cot_theta(self) -> Quantity:
        """As entered, or else the flattest permitted strut whose forces concrete and tension bars carry."""
        sheet, flattest, V_Ed = self.sheet, self.flattest, self.V_Ed
        if self.entered_cot_theta is not None:
            if self.entered_cot_theta > flattest:
                most = Quantity("", int(flattest.value * 1000) / 1000, ONE)
                sheet.refuse("cot_theta", _("Must lie within {range}.", range=neutral("1 … {most}", most=most)))
            return self.entered_cot_theta
        if V_Ed >= self.crushing / 2:
            return sheet.state("cot θ", 1, ONE, _("Steepest strut"), "6.2.3 (2)")
        if self.chord_force is not None and V_Ed * flattest / 2 > self.chord_force and V_Ed > 0:
            by_chord = maximum(2 * self.chord_force / V_Ed, 1)
            if V_Ed <= self.resistance(by_chord):
                return sheet.step("cot θ", by_chord, ONE, _("Strut angle that the tension bars allow"), "(6.18)")
        if V_Ed <= self.resistance(flattest):
            return sheet.step("cot θ", flattest, ONE, _("Strut angle"), "6.2.3 (2)")
        reserve = sheet.step("ω", self.crushing / (2 * V_Ed), ONE, _("Reserve of a strut at 45°"), "(6.9)")
        return sheet.step(
            "cot θ", reserve + sqrt(reserve**2 - 1), ONE, _("Strut angle at which V_Ed = V_Rd,max"), "(6.9)"
        )

    @same_for_all_loads
    def crushing(self) -> Expr:
        return self.b * self.z * self.nu_1 * self.concrete.f_cd

    def resistance(self, cot_theta: Expr) -> Expr:
        return self.crushing / (2 if cot_theta.value == 1 else cot_theta + 1 / cot_theta)

    @lazy
    def V_Rd_max(self) -> Quantity:
        return self.sheet.step("V_Rd,max", self.resistance(self.cot_theta), KN, _("Resistance of the strut"), "(6.9)")

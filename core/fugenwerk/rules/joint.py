"""The resistance of a joint between two pours (EN 1992-1-1, 6.2.5)."""

from dataclasses import dataclass

from fugenwerk.calculation import Sheet
from fugenwerk.codes import joint as national
from fugenwerk.formula import Expr, Quantity, clamp, cos, sin
from fugenwerk.formula.units import MPA, ONE
from fugenwerk.lazy import lazy
from fugenwerk.rules.materials import Concrete
from fugenwerk.text import _


@dataclass
class Joint:
    """Each line is printed when it is first needed."""

    sheet: Sheet
    concrete: Concrete
    surface: str
    sigma_n: Quantity | None = None
    """Compression is positive, and already limited to 0.6 f_cd."""
    dynamic: bool = False
    entered_c: Quantity | None = None

    @property
    def mu(self) -> Quantity:
        return self.sheet.parameter(national.MU[self.surface])

    @lazy
    def c(self) -> Quantity:
        sheet = self.sheet
        in_tension = self.sigma_n is not None and self.sigma_n < 0
        if in_tension and not (self.surface == "indented" and sheet.applies(national.TEETH_KEEP_C)):
            return sheet.state("c", 0, ONE, _("No adhesion under tension"), "6.2.5 (1)")
        c = self.entered_c or sheet.parameter(national.C[self.surface])
        if self.dynamic:
            return sheet.step(
                "c_dyn",
                sheet.parameter(national.C_DYNAMIC) * c,
                ONE,
                _("Adhesion under dynamic load"),
                national.C_DYNAMIC,
            )
        return c

    @lazy
    def v_Rdi_c(self) -> Quantity:
        formula = self.c * self.concrete.f_ctd
        if self.sigma_n is not None:
            formula += self.mu * self.sigma_n
        return self.sheet.step("v_Rdi,c", formula, MPA, _("Resistance without bars"), "(6.25)")

    @lazy
    def v_Rdi_max(self) -> Quantity:
        sheet, concrete, description = self.sheet, self.concrete, _("Upper limit of the joint")
        nu: Expr
        if not sheet.applies(national.NU_BY_SURFACE):
            nu = concrete.nu
        elif self.surface == "very_smooth":
            friction = self.mu * (self.sigma_n or Quantity("σ_n", 0, MPA))
            return sheet.step("v_Rdi,max", clamp(friction, 0, 0.1 * concrete.f_cd), MPA, description, "NA 6.2.5 (1)")
        else:
            nu = sheet.parameter(national.NU[self.surface])
            if concrete.f_ck > 50 and sheet.applies(national.NU_TIMES_NU_2):  # ν_2 is 1 up to C50/60
                nu *= concrete.nu_2
        return sheet.step("v_Rdi,max", 0.5 * nu * concrete.f_cd, MPA, description, "(6.25)")

    def bar_factor(self, alpha: Quantity | None = None) -> Expr:
        """What ρ f_yd is multiplied by, for bars at `alpha` or upright."""
        factor = self.sheet.parameter(national.K_BARS)
        friction = self.mu if factor.value == 1 else factor * self.mu
        return friction if alpha is None or alpha.value == 90 else friction * sin(alpha) + cos(alpha)

"""Bond strength and the basic anchorage length (EN 1992-1-1, 8.4.2 and 8.4.3)."""

from dataclasses import dataclass

from fugenwerk.calculation import Sheet
from fugenwerk.codes import bond as national
from fugenwerk.formula import Quantity, clamp, sqrt
from fugenwerk.formula.units import MPA, ONE, SIZE
from fugenwerk.lazy import lazy
from fugenwerk.rules.materials import Concrete, Steel, design_factor, f_ctm
from fugenwerk.text import _

_A_THIRD = 33.4


@dataclass
class Bond:
    """Each line is printed when it is first needed."""

    sheet: Sheet
    concrete: Concrete

    @lazy
    def f_ctd(self) -> Quantity:
        concrete = self.concrete
        if concrete.f_ck > 60:
            limit = 0.7 * f_ctm(Quantity("", 60, MPA))
            f_ctk = concrete.step("f_ctk;0.05", limit, _("Tensile strength, as for C60/75"), "8.4.2 (2)")
        else:
            f_ctk = concrete.f_ctk
        formula = design_factor(self.sheet, national.ALPHA_CT) * f_ctk / concrete.gamma_c
        return concrete.step("f_ctd", formula, _("Design tensile strength"), "(3.16)")

    def f_bd(self, size: Quantity, is_good: bool) -> Quantity:
        sheet, by_size = self.sheet, _("Factor for the diameter")
        condition = _("Good bond") if is_good else _("Poor bond")
        eta_1 = sheet.state("η_1", 1 if is_good else 0.7, ONE, condition, "8.4.2 (2)")
        if size > 32:
            eta_2 = sheet.step("η_2", (132 - size) / 100, ONE, by_size, "8.4.2 (2)")
        else:
            eta_2 = sheet.state("η_2", 1, ONE, by_size, "8.4.2 (2)")
        return sheet.step("f_bd", 2.25 * eta_1 * eta_2 * self.f_ctd, MPA, _("Bond strength"), "(8.2)")

    def l_b_rqd(self, size: Quantity, f_bd: Quantity, steel: Steel) -> Quantity:
        """At the full design yield strength."""
        return self.sheet.step(
            "l_b,rqd", size * steel.f_yd / (4 * f_bd), SIZE, _("Basic anchorage length"), national.FULL_STRENGTH
        )

    def alpha_6(self, size: Quantity, percent: float, *, in_tension: bool = True, is_wide: bool = False) -> Quantity:
        """For so many percent of the bars lapped in one section."""
        sheet, description = self.sheet, _("Factor for the share lapped")
        if not sheet.applies(national.LAP_BY_TABLE):
            formula = clamp(sqrt(Quantity("ρ_1", percent, ONE) / 25), 1, 1.5)
            return sheet.step("α_6", formula, ONE, description, "8.7.3 (1)")
        thin, thick = (1.2, 1.4) if percent <= _A_THIRD else (1.4, 2)
        if is_wide:
            thin, thick = 1, 1 if percent <= _A_THIRD else 1.4
        factor = 1 if not in_tension else thin if size < 16 else thick
        return sheet.state("α_6", factor, ONE, description, national.LAP_BY_TABLE)

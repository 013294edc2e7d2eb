"""The joint by EN 1992-1-1:2023, 8.2.6. Loads, hanger and spacing are treated as in the 2004 edition."""

from fugenwerk.calculation import Sheet
from fugenwerk.formula import Expr, Quantity, cos, maximum, minimum, ratio, sin, sqrt
from fugenwerk.formula.units import MPA, ONE
from fugenwerk.lazy import lazy
from fugenwerk.modules.interface import assumptions
from fugenwerk.modules.interface import parameters as national
from fugenwerk.modules.interface.edition import STRENGTH_2023
from fugenwerk.modules.interface.resistance import WIDER, Resistance
from fugenwerk.rules.materials import Concrete, design_factor
from fugenwerk.text import Text, translator

_ = translator(__file__)


class Concrete2023(Concrete):
    def __init__(self, sheet: Sheet, grade: str, description: Text, k_tc: Quantity | None) -> None:
        super().__init__(sheet, grade, description)
        self._k_tc = k_tc

    @lazy
    def f_cd(self) -> Quantity:
        brittleness = minimum((40 / self.f_ck) ** ratio(1, 3), 1)
        eta_cc = self.step("η_cc", brittleness, _("Factor for brittleness"), STRENGTH_2023, ONE)
        k_tc = self._k_tc or design_factor(self.sheet, national.K_TC)
        return self.step(
            "f_cd", eta_cc * k_tc * self.f_ck / self.gamma_c, _("Design compressive strength"), STRENGTH_2023
        )


class _WebConcrete(Concrete):
    """The web's strut follows the 2004 edition, with that edition's strength."""

    @lazy
    def f_cd(self) -> Quantity:
        formula = self.f_ck / design_factor(self.sheet, national.WEB_GAMMA_C)
        return self.step("f_cd,w", formula, _("Design strength of the web"), "(3.15)")


class Resistance2023(Resistance):
    @property
    def falls_evenly(self) -> bool:
        return not (self.inp.anchored and self.inp.alpha_deg < 90)

    @property
    def web_concrete(self) -> Concrete:
        return _WebConcrete(self.sheet, self.concrete.f_ck)

    @property
    def _mu(self) -> Quantity:
        return self.sheet.parameter(national.MU_V[self.inp.surface])

    def without_bars(self) -> Quantity:
        inp, sheet, sigma_n = self.inp, self.sheet, self.action.sigma_n
        c: Expr
        if inp.dynamic or (sigma_n is not None and sigma_n < 0):
            c = sheet.state("c_v", 0, ONE, _("None under tension or dynamic load"), assumptions.NO_ADHESION)
        else:
            c = sheet.parameter((national.C_V1 if inp.anchored else national.C_V2)[inp.surface])
            if inp.surface == "indented":
                c = sheet.step(
                    "c_v", inp.key_share * c, ONE, _("On the keys' share of the area"), assumptions.KEYS_SHARE
                )
        formula = c * sqrt(self.concrete.f_ck) / self.concrete.gamma_c
        return sheet.step(
            "v_Rdi,c",
            formula if sigma_n is None else formula + self._mu * sigma_n,
            MPA,
            _("Resistance without bars"),
            self.clauses.resistance,
        )

    def bar_strength(self) -> Expr:
        inp, sheet, f_yd = self.inp, self.sheet, self.steel.f_yd
        if inp.anchored:
            return f_yd * (self._mu if self.falls_evenly else self._mu * sin(inp.alpha_deg) + cos(inp.alpha_deg))
        return sheet.parameter(national.K_V[inp.surface]) * f_yd * self._mu + sheet.parameter(
            national.K_DOWEL[inp.surface]
        ) * sqrt(f_yd * self.concrete.f_cd)

    def for_shear(self) -> Expr:
        """Inclined bars raise the upper limit, so it may call for more of them."""
        area, excess = super().for_shear(), self.action.v_Edi_face - 0.3 * self.concrete.f_cd
        if self.falls_evenly or excess <= 0:
            return area
        return maximum(area, excess * self.action.b_i / (self.steel.f_yd * cos(self.inp.alpha_deg)))

    def upper_limit(self) -> Quantity:
        inp = self.inp
        limit = (0.3 if inp.anchored else 0.25) * self.concrete.f_cd
        if not self.falls_evenly and not self.sheet.is_reversed:
            a_s = inp.a_s_prov_cm2_m or (inp.links.formula() if inp.links else self.a_s_req)
            limit += self.ratio_of(a_s) * self.steel.f_yd * cos(inp.alpha_deg)
        return self.sheet.step("v_Rdi,max", limit, MPA, _("Upper limit of the joint"), self.clauses.resistance)

    def cure(self) -> Text:
        return WIDER if self.falls_evenly else _("Provide more bars, or choose a wider joint.")

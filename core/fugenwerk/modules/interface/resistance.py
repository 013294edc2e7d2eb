"""What the joint resists, and the bars that it needs."""

from dataclasses import dataclass

from fugenwerk.calculation import Sheet
from fugenwerk.codes.joint import NU_BY_SURFACE
from fugenwerk.formula import Expr, Quantity, absolute, maximum, minimum, sin
from fugenwerk.formula.units import CM2_M, MPA, ONE
from fugenwerk.lazy import lazy
from fugenwerk.modules.interface import assumptions
from fugenwerk.modules.interface import parameters as national
from fugenwerk.modules.interface.action import Action
from fugenwerk.modules.interface.edition import Clauses
from fugenwerk.modules.interface.input import InterfaceInput
from fugenwerk.rules.joint import Joint
from fugenwerk.rules.links import provide_at_least
from fugenwerk.rules.materials import Concrete, Steel
from fugenwerk.text import Text, translator

_ = translator(__file__)

WIDER = _("Choose a wider joint, a deeper section or stronger concrete.")
_NO_MINIMUM = Quantity("a_s,min", 0.0, CM2_M)


@dataclass
class Resistance:
    """By the 2004 edition; the 2023 edition replaces the first seven members. Lines are printed when first needed."""

    inp: InterfaceInput
    sheet: Sheet
    concrete: Concrete
    action: Action
    clauses: Clauses

    @property
    def falls_evenly(self) -> bool:
        """Whether the need for bars falls in step with the shear."""
        return True

    @property
    def web_concrete(self) -> Concrete:
        return self.concrete

    def without_bars(self) -> Quantity:
        return self._joint.v_Rdi_c

    def bar_strength(self) -> Expr:
        """What the bars' ratio is multiplied by."""
        return self.steel.f_yd * self._joint.bar_factor(self.inp.alpha_deg)

    def for_shear(self) -> Expr:
        excess = self.action.v_Edi - self.v_Rdi_c
        return (maximum(excess, 0) if excess < 0 else excess) * self.action.b_i / self.strength

    def upper_limit(self) -> Quantity:
        return self._joint.v_Rdi_max

    def cure(self) -> Text:
        """For too much shear."""
        if not self.sheet.applies(NU_BY_SURFACE) or self.inp.surface == "indented":
            return WIDER
        if self.v_Rdi_max.value == 0:
            return _("A very smooth joint carries shear only under compression. Choose a rougher one.")
        return _("Choose a rougher or wider joint, or stronger concrete.")

    @lazy
    def _joint(self) -> Joint:
        inp = self.inp
        return Joint(self.sheet, self.concrete, inp.surface, self.action.sigma_n, inp.dynamic, inp.c_very_smooth)

    @lazy
    def steel(self) -> Steel:
        return Steel(self.sheet, self.inp.diagonal_f_yk_MPa if self.inp.diagonal_mm else self.inp.steel)

    @lazy
    def strength(self) -> Expr:
        return self.sheet.once("bar strength", self.bar_strength)

    @lazy
    def v_Rdi_c(self) -> Quantity:
        return self.without_bars()

    @lazy
    def v_Rdi_max(self) -> Quantity:
        return self.upper_limit()

    def _across_the_joint(self) -> Expr:
        """The stress with which the bars hold the joint together."""
        alpha = self.inp.alpha_deg
        return self.steel.f_yd if alpha.value == 90 else self.steel.f_yd * sin(alpha)

    @property
    def a_s_hang(self) -> Quantity | None:
        """What is added to the joint's bars."""
        return self.hanger if self.inp.add_hanger else None

    @lazy
    def hanger(self) -> Quantity | None:
        inp = self.inp
        if not inp.hung_load_kN_m.value:
            return None
        area = inp.hung_load_kN_m / self._across_the_joint()
        return self.sheet.step("a_s,hang", area, CM2_M, _("Hanger bars"), "6.2.1 (9)")

    @lazy
    def a_s_tension(self) -> Quantity | None:
        if not self.inp.sigma_n_MPa < 0:
            return None
        area = absolute(self.inp.sigma_n_MPa) * self.action.b_i / self._across_the_joint()
        return self.sheet.step(
            "a_s,t", area, CM2_M, _("Bars for the tension across the joint"), assumptions.BARS_TAKE_TENSION
        )

    @lazy
    def a_s_req(self) -> Quantity:
        area = self.for_shear()
        if self.a_s_tension is not None:
            area = maximum(area, self.a_s_tension)
        if self.a_s_hang is not None:
            area = area + self.a_s_hang
        return self.sheet.step("a_s,req", area, CM2_M, _("Required joint bars"), self.clauses.resistance)

    @lazy
    def a_s_min(self) -> Quantity:
        if self.action.v_Edi <= self.v_Rdi_c or not self.sheet.applies(national.HAS_MINIMUM):
            return _NO_MINIMUM
        return self.sheet.once("minimum", self._minimum)

    @lazy
    def needed(self) -> Quantity:
        """The area to be placed."""
        return self.a_s_req if self.a_s_req.value >= self.a_s_min.value else self.a_s_min.named("a_s,req")

    def _minimum(self) -> Quantity:
        inp, sheet, clause = self.inp, self.sheet, "NA 6.2.5 (1)"
        member = "slab" if inp.system == "slab" else "beam"
        by_strength = sheet.parameter(national.MINIMUM_FACTOR[member]) * self.concrete.f_ctm / self.steel.f_yk
        least = maximum(by_strength, sheet.parameter(national.MINIMUM_RATIO[member]))
        rho_min = sheet.step("ρ_min", least, ONE, _("Least ratio"), clause)
        a_s_min = sheet.step("a_s,min", rho_min * self.action.b_i, CM2_M, _("Minimum joint bars"), clause)
        if inp.dynamic or inp.alpha_deg < 90:
            sheet.note(
                _("The minimum is written for upright bars under mainly static load. It is applied here all the same.")
            )
        return a_s_min

    def ratio_of(self, a_s: Expr) -> Expr:
        """The hanger's share of the bars is no part of it."""
        return (a_s if self.a_s_hang is None else maximum(a_s - self.a_s_hang, 0)) / self.action.b_i

    def check_without_bars(self, cure: Text) -> None:
        self.sheet.require(self.action.v_Edi <= self.v_Rdi_c, _("Joint without bars"), self.clauses.check, cure)

    def check_provided(self, a_s_prov: Quantity | None) -> None:
        sheet, v_Edi, cure = self.sheet, self.action.v_Edi, provide_at_least(self.needed.value)
        if sheet.is_reversed and self.inp.alpha_deg < 90:
            self.check_without_bars(_("Inclined bars do not serve a shear of the other sign. Choose upright ones."))
        elif a_s_prov is None:
            self.check_without_bars(cure)
        else:
            with_bars = minimum(self.v_Rdi_c + self.ratio_of(a_s_prov) * self.strength, self.v_Rdi_max)
            v_Rdi = sheet.step("v_Rdi", with_bars, MPA, _("Resistance with bars"), self.clauses.resistance, "v_Rdi_MPa")
            is_crushed = v_Edi > self.v_Rdi_max and self.falls_evenly
            remedy = _("More bars would not help.") if is_crushed else cure
            sheet.require(v_Edi <= v_Rdi, _("Shear in the joint"), self.clauses.check, remedy)
        provided = a_s_prov or Quantity("a_s,prov", 0, CM2_M)
        if self.a_s_hang is not None:
            sheet.require(self.a_s_req <= provided, _("Joint and hanger bars"), "6.2.1 (9)", cure)
        elif self.a_s_tension is not None:
            sheet.require(
                self.a_s_tension <= provided, _("Tension across the joint"), assumptions.BARS_TAKE_TENSION, cure
            )
        if self.a_s_min > 0:
            sheet.require(self.a_s_min <= provided, _("Minimum joint bars"), "NA 6.2.5 (1)", cure)

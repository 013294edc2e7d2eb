"""What the joint resists, and the bars that it needs."""

from fugenwerk.calculation import Sheet
from fugenwerk.codes import interface as national
from fugenwerk.formula import Expr, Quantity, maximum, minimum, sin
from fugenwerk.formula.units import CM2_M, MPA, ONE
from fugenwerk.modules.interface.action import Action
from fugenwerk.modules.interface.input import InterfaceInput
from fugenwerk.rules.joint import Joint
from fugenwerk.rules.links import at_least
from fugenwerk.rules.materials import Concrete, Steel
from fugenwerk.text import Text, _


class Resistance:
    """By the 2004 edition. The 2023 edition replaces the first five methods."""

    falls_evenly = True
    """The need for bars falls in step with the shear."""

    def __init__(self, inp: InterfaceInput, sheet: Sheet, concrete: Concrete, action: Action) -> None:
        self.inp, self.sheet, self.concrete, self.action = inp, sheet, concrete, action
        self.steel = Steel(sheet, inp.steel)
        self.joint = Joint(sheet, concrete, inp.surface, action.sigma_n, inp.dynamic, inp.c_very_smooth)

        sheet.heading(_("Resistance and required bars"))
        self.v_Rdi_c = self.without_bars()
        self.a_s_hang = self._hanger()
        area = self.for_shear()
        self.a_s_req = sheet.step(
            "a_s,req",
            area if self.a_s_hang is None else area + self.a_s_hang,
            CM2_M,
            _("Required joint bars"),
            "(6.25)",
            "a_s_req_cm2_m",
        )
        self.a_s_min = self._minimum()
        self.v_Rdi_max = self.upper_limit()
        sheet.need = self.a_s_req if self.a_s_req >= self.a_s_min else self.a_s_min.named("a_s,req")
        sheet.publish(v_Rdi_c_MPa=self.v_Rdi_c, v_Rdi_max_MPa=self.v_Rdi_max, a_s_min_cm2_m=self.a_s_min)

    def without_bars(self) -> Quantity:
        return self.joint.v_Rdi_c

    def bar_strength(self) -> Expr:
        """What the bars' ratio is multiplied by."""
        return self.steel.f_yd * self.joint.bar_factor(self.inp.alpha_deg)

    def for_shear(self) -> Expr:
        excess = self.action.v_Edi - self.v_Rdi_c
        return (maximum(excess, 0) if excess < 0 else excess) * self.action.b_i / self.bar_strength()

    def upper_limit(self) -> Quantity:
        return self.joint.v_Rdi_max

    def cure(self) -> Text:
        """For too much shear."""
        if not self.sheet.applies(national.NU_BY_SURFACE) or self.inp.surface == "indented":
            return _("Choose a wider joint, a deeper section or stronger concrete.")
        if self.v_Rdi_max.value == 0:
            return _("A very smooth joint carries shear only under compression. Choose a rougher one.")
        return _("Choose a rougher or wider joint, or stronger concrete.")

    @property
    def needed(self) -> float:
        """The area to be placed, in mm² per mm."""
        return max(self.a_s_req.value, self.a_s_min.value)

    def _hanger(self) -> Quantity | None:
        inp = self.inp
        if not (inp.add_hanger and inp.hung_load_kN_m > 0):
            return None
        strength = self.steel.f_yd if inp.alpha_deg.value == 90 else self.steel.f_yd * sin(inp.alpha_deg)
        return self.sheet.step("a_s,hang", inp.hung_load_kN_m / strength, CM2_M, _("Hanger bars"), "6.2.1 (9)")

    def _minimum(self) -> Quantity:
        inp, sheet = self.inp, self.sheet
        if self.action.v_Edi <= self.v_Rdi_c or not sheet.applies(national.HAS_MINIMUM):
            return Quantity("a_s,min", 0.0, CM2_M)
        member = "slab" if inp.system == "slab" else "beam"
        by_strength = sheet.parameter(national.MINIMUM_FACTOR[member]) * self.concrete.f_ctm / self.steel.f_yk
        rho_min = sheet.step(
            "ρ_min",
            maximum(by_strength, sheet.parameter(national.MINIMUM_RATIO[member])),
            ONE,
            _("Least ratio"),
            "NA 6.2.5 (1)",
        )
        a_s_min = sheet.step("a_s,min", rho_min * self.action.b_i, CM2_M, _("Minimum joint bars"), "NA 6.2.5 (1)")
        if inp.dynamic or inp.alpha_deg < 90:
            sheet.note(
                _("The minimum is written for upright bars under mainly static load. It is applied here all the same.")
            )
        return a_s_min

    def ratio_of(self, a_s: Expr) -> Expr:
        """The hanger's share of the bars is no part of it."""
        return (a_s if self.a_s_hang is None else maximum(a_s - self.a_s_hang, 0)) / self.action.b_i

    def check_provided(self, a_s_prov: Quantity) -> None:
        sheet, cure = self.sheet, at_least(self.needed)
        with_bars = minimum(self.v_Rdi_c + self.ratio_of(a_s_prov) * self.bar_strength(), self.v_Rdi_max)
        v_Rdi = sheet.step("v_Rdi", with_bars, MPA, _("Resistance with bars"), "(6.25)", "v_Rdi_MPa")
        is_crushed = self.action.v_Edi > self.v_Rdi_max and self.falls_evenly
        sheet.require(
            self.action.v_Edi <= v_Rdi,
            _("Shear in the joint"),
            "(6.23)",
            _("More bars would not help.") if is_crushed else cure,
        )
        if self.a_s_hang is not None:
            sheet.require(self.a_s_req <= a_s_prov, _("Joint and hanger bars"), "6.2.1 (9)", cure)
        if self.a_s_min > 0:
            sheet.require(self.a_s_min <= a_s_prov, _("Minimum joint bars"), "NA 6.2.5 (1)", cure)

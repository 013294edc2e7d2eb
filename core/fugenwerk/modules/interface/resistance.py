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
from fugenwerk.text import _


class Resistance:
    def __init__(self, inp: InterfaceInput, sheet: Sheet, concrete: Concrete, action: Action) -> None:
        self.inp, self.sheet, self.concrete, self.action = inp, sheet, concrete, action
        self.steel = Steel(sheet, inp.steel)
        self.joint = Joint(sheet, concrete, inp.surface, action.sigma_n, inp.dynamic, inp.c_very_smooth)

        sheet.heading(_("Resistance and required bars"))
        self.v_Rdi_c, self.v_Rdi_max = self.joint.v_Rdi_c, self.joint.v_Rdi_max
        self.a_s_hang = self._hanger()
        self.a_s_req = self._required()
        self.a_s_min = self._minimum()
        sheet.publish(v_Rdi_c_MPa=self.v_Rdi_c, v_Rdi_max_MPa=self.v_Rdi_max)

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

    def _required(self) -> Quantity:
        excess = self.action.v_Edi - self.v_Rdi_c
        if excess < 0:
            excess = maximum(excess, 0)
        area = excess * self.action.b_i / (self.steel.f_yd * self.joint.bar_factor(self.inp.alpha_deg))
        if self.a_s_hang is not None:
            area += self.a_s_hang
        return self.sheet.step("a_s,req", area, CM2_M, _("Required joint bars"), "(6.25)", "a_s_req_cm2_m")

    def _minimum(self) -> Quantity:
        inp, sheet = self.inp, self.sheet
        if self.action.v_Edi <= self.v_Rdi_c or not sheet.applies(national.HAS_MINIMUM):
            sheet.values["a_s_min_cm2_m"] = 0.0
            return Quantity("a_s,min", 0, CM2_M)
        member = "slab" if inp.system == "slab" else "beam"
        by_strength = sheet.parameter(national.MINIMUM_FACTOR[member]) * self.concrete.f_ctm / self.steel.f_yk
        rho_min = sheet.step(
            "ρ_min",
            maximum(by_strength, sheet.parameter(national.MINIMUM_RATIO[member])),
            ONE,
            _("Least ratio"),
            "NA 6.2.5 (1)",
        )
        a_s_min = sheet.step(
            "a_s,min", rho_min * self.action.b_i, CM2_M, _("Minimum joint bars"), "NA 6.2.5 (1)", "a_s_min_cm2_m"
        )
        if inp.dynamic or inp.alpha_deg < 90:
            sheet.note(
                _("The minimum is written for upright bars under mainly static load. It is applied here all the same.")
            )
        return a_s_min

    def with_bars(self, a_s: Quantity) -> Expr:
        """v_Rdi, of which the hanger's share of the bars is no part."""
        area = a_s if self.a_s_hang is None else maximum(a_s - self.a_s_hang, 0)
        bars = area / self.action.b_i * self.steel.f_yd * self.joint.bar_factor(self.inp.alpha_deg)
        return minimum(self.v_Rdi_c + bars, self.v_Rdi_max)

    def check_provided(self, a_s_prov: Quantity) -> None:
        sheet = self.sheet
        cure = at_least(self.needed)
        v_Rdi = sheet.step("v_Rdi", self.with_bars(a_s_prov), MPA, _("Resistance with bars"), "(6.25)", "v_Rdi_MPa")
        is_crushed = self.action.v_Edi > self.v_Rdi_max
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

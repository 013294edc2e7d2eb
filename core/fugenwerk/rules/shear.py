"""A section in one-way shear (EN 1992-1-1, 6.2.2 and 6.2.3), with or without shear reinforcement."""

from dataclasses import dataclass

from fugenwerk.calculation import Sheet
from fugenwerk.calculation.content import Condition
from fugenwerk.codes import assumptions
from fugenwerk.codes import shear as national
from fugenwerk.formula import Expr, Quantity, absolute, maximum, minimum, sin, sqrt, tan
from fugenwerk.formula.units import CM2_M, KN, MPA, ONE, SIZE
from fugenwerk.lazy import lazy
from fugenwerk.rules import spacing
from fugenwerk.rules.lever_arm import lever_arm
from fugenwerk.rules.links import SpacingLimits, provide_at_least
from fugenwerk.rules.materials import Concrete, Steel
from fugenwerk.rules.quantities import rounded_up
from fugenwerk.rules.truss import Truss
from fugenwerk.rules.unreinforced import Unreinforced
from fugenwerk.text import Text, _

STRONGER_WEB = _("Choose a wider web, a deeper section or stronger concrete.")


def _anchored_at_the_end(force: Quantity) -> Text:
    return _("At an end support, the tension bars are anchored for {force:=}.", force=force)


ANCHORED_AT_THE_END = Condition(_anchored_at_the_end(Quantity("F_td", 0, KN)), "", 0).topic
"""Identifies that condition, whatever its force."""


def least_stirrups(
    sheet: Sheet, concrete: Concrete, steel: Steel, b: Quantity, *, is_slab: bool = False, alpha: Quantity | None = None
) -> Quantity:
    strength = concrete.f_ctm if sheet.applies(national.MINIMUM_BY_F_CTM) else sqrt(concrete.f_ck)
    f_y = steel.f_yd if sheet.applies(national.MINIMUM_BY_F_YD) else steel.f_yk
    factor: Expr = sheet.parameter(national.MINIMUM_FACTOR)
    if is_slab and (share := sheet.parameter(national.MINIMUM_IN_SLABS)).value != 1:
        factor = share * factor
    clause = "9.3.2 (2)" if is_slab else "9.2.2 (5)"
    area = factor * strength / f_y * b
    return sheet.step("a_sw,min", area if alpha is None else area * sin(alpha), CM2_M, _("Minimum bars"), clause)


@dataclass
class Section:
    """Each line is printed when it is first needed."""

    sheet: Sheet
    concrete: Concrete
    steel: Steel
    """Of the tension bars."""
    links_steel: Steel
    is_slab: bool
    b: Quantity
    h: Quantity
    d: Quantity
    A_sl: Quantity
    V_Ed: Quantity
    """Without its sign."""
    c_v: Quantity | None
    N_Ed: Quantity | None = None
    A_chord: Quantity | None = None
    entered_z: Quantity | None = None
    entered_cot_theta: Quantity | None = None
    strength: Unreinforced | None = None
    """Where the sheet has already used it for punching."""
    has_links: bool = False
    V_reduced: Quantity | None = None
    """At a direct support. It sizes the bars; strut and spacings keep V_Ed."""
    alpha: Quantity | None = None
    """Of inclined bars."""
    z: Quantity | None = None
    """Where the sheet has already printed it."""

    @property
    def V_design(self) -> Quantity:
        return self.V_reduced or self.V_Ed

    @property
    def _lean(self) -> Quantity | None:
        """Against a shear of the other sign the bars carry nothing, and do not relieve the strut."""
        return None if self.sheet.is_reversed or not self.has_truss else self.alpha

    @property
    def _reach(self) -> Expr:
        """What z f_ywd a_sw is multiplied by."""
        cot_theta, alpha = self.truss.cot_theta, self._lean
        return cot_theta if alpha is None else (cot_theta + 1 / tan(alpha)) * sin(alpha)

    @lazy
    def sigma_cp(self) -> Quantity | None:
        if self.N_Ed is None:
            return None
        return self.sheet.step("σ_cp", self.N_Ed / (self.b * self.h), MPA, _("Axial stress"), "6.2.2 (1)")

    @lazy
    def V_Rd_c(self) -> Quantity:
        sheet, sigma_cp = self.sheet, self.sigma_cp
        stress: Expr = sheet.once("shear strength", self._strength)
        if sigma_cp is not None:
            counted = minimum(sigma_cp, 0.2 * self.concrete.f_cd) if sigma_cp > 0 else sigma_cp
            stress = stress + sheet.parameter(national.K_1) * counted
        force = stress * self.b * self.d
        return sheet.step(
            "V_Rd,c", maximum(force, 0) if force < 0 else force, KN, _("Resistance without bars"), "(6.2)"
        )

    def _strength(self) -> Quantity:
        sheet, ratio = self.sheet, minimum(self.A_sl / (self.b * self.d), 0.02)
        rho_l = sheet.step("ρ_l", ratio, ONE, _("Ratio of the tension bars"), "6.2.2 (1)")
        strength = self.strength or Unreinforced(sheet, self.concrete, self.d)
        stress = strength.stress(rho_l, strength.factor(symbol="C_Rd,c,V" if self.strength else "C_Rd,c"))
        return sheet.step("v_Rd,c", stress, MPA, _("Shear strength"), "(6.2)")

    @lazy
    def is_needed(self) -> bool:
        """A slab's links count too where its tension bars are too weak for the larger shift without them."""
        if self.V_design > self.V_Rd_c:
            return True
        if not (self.is_slab and self.has_links):
            return False
        return self.V_Ed * self.d / self._z_without_links > self._chord

    @lazy
    def _z(self) -> Quantity:
        return self.z or self.sheet.once("lever arm", lambda: lever_arm(self.sheet, self.d, self.entered_z, self.c_v))

    @property
    def _z_without_links(self) -> Expr:
        """The cover limits the lever arm of a truss only, so not that of a slab without shear reinforcement."""
        plain = self.entered_z or 0.9 * self.d
        return self._z if self.z is not None or self._z.value == plain.value else plain

    @property
    def _chord(self) -> Expr:
        """What the tension bars have left for the shear."""
        force = (self.A_chord or self.A_sl) * self.steel.f_yd
        return force if self._half_tension is None else force - self._half_tension

    @property
    def has_truss(self) -> bool:
        return self.is_needed or not self.is_slab

    @lazy
    def _half_tension(self) -> Expr | None:
        return absolute(self.N_Ed) / 2 if self.N_Ed is not None and self.N_Ed < 0 else None

    @lazy
    def truss(self) -> Truss:
        z, left = self._z, self._chord if self.has_truss else None
        return Truss(self.sheet, self.concrete, self.b, z, self.V_Ed, self.sigma_cp, self.entered_cot_theta, left)

    def check_concrete(self) -> None:
        """Where no shear reinforcement is needed."""
        cure = _("Provide shear reinforcement.")
        self.sheet.require(self.V_design <= self.V_Rd_c, _("Resistance without bars"), "6.2.1 (3)", cure)

    @lazy
    def V_Rd_max(self) -> Quantity:
        truss, alpha = self.truss, self._lean
        if alpha is None:
            return truss.V_Rd_max
        formula = truss.crushing * (truss.cot_theta + 1 / tan(alpha)) / (1 + truss.cot_theta**2)
        return self.sheet.step("V_Rd,max", formula, KN, _("Resistance of the strut"), "(6.14)")

    def check_strut(self) -> bool:
        truss = self.truss
        is_entered = self.entered_cot_theta is not None and truss.cot_theta > 1
        cure = _("Choose a steeper strut, or leave its angle empty.") if is_entered else STRONGER_WEB
        return self.sheet.require(self.V_Ed <= self.V_Rd_max, _("Strut"), "(6.9)", cure)

    @lazy
    def a_l(self) -> Quantity:
        description = _("Shift of the tension force")
        if self._lean is not None:
            formula = maximum(self.truss.z * (self.truss.cot_theta - 1 / tan(self._lean)) / 2, 0)
            return self.sheet.step("a_l", formula, SIZE, description, "(9.2)")
        if self.has_truss:
            return self.sheet.step("a_l", self.truss.z * self.truss.cot_theta / 2, SIZE, description, "(9.2)")
        return self.sheet.step("a_l", self.d, SIZE, description, "6.2.2 (5)")

    @property
    def tension_from_shear(self) -> Expr:
        """What the shear adds to the force in the tension bars, where the links stand upright."""
        return self.V_Ed * self.a_l / (self.truss.z if self.has_truss else self._z_without_links)

    def check_chord(self) -> Quantity:
        """The tension bars carry the truss's force even where there is no moment."""
        sheet, tension = self.sheet, self._half_tension
        force = self.tension_from_shear
        if self._lean is not None:
            force = self.V_Ed * maximum(self.a_l / self.truss.z, 0.5)
        F_td = sheet.step(
            "F_td", force if tension is None else force + tension, KN, _("Force in the tension bars"), "(9.3)"
        )
        area = self.A_chord or self.A_sl
        F_Rd = sheet.once("chord", lambda: sheet.step("F_Rd", area * self.steel.f_yd, KN, _("Their resistance")))
        sheet.require(
            F_td <= F_Rd, _("Force in the tension bars"), "(9.3)", _("Anchor more tension bars at the section.")
        )
        if tension is not None:
            text = _(
                "The other face has bars for {force}, its half of the axial tension.", force=rounded_up(tension, KN, 1)
            )
            sheet.condition(text, assumptions.HALF_THE_TENSION, tension.value)
        return F_td

    @lazy
    def a_sw_req(self) -> Quantity:
        if not self.is_needed:
            return Quantity("a_sw,req", 0, CM2_M)
        area = self.V_design / (self.truss.z * self.links_steel.f_yd * self._reach)
        return self.sheet.step("a_sw,req", area, CM2_M, _("Required bars"), "(6.13)" if self._lean else "(6.8)")

    @lazy
    def a_sw_min(self) -> Quantity:
        if not self.has_truss:
            return Quantity("a_sw,min", 0, CM2_M)
        return self.sheet.once(
            "least stirrups",
            lambda: least_stirrups(
                self.sheet, self.concrete, self.links_steel, self.b, is_slab=self.is_slab, alpha=self.alpha
            ),
        )

    @lazy
    def needed(self) -> Quantity:
        return self.a_sw_req if self.a_sw_req.value >= self.a_sw_min.value else self.a_sw_min.named("a_sw,req")

    @lazy
    def limits(self) -> SpacingLimits:
        if self.is_slab:
            return spacing.in_slabs(self.truss, self.h, self.d)
        return spacing.in_beams(self.truss, self.h, self.d, needs_none=not self.is_needed)

    def state_anchorage(self, F_td: Quantity) -> None:
        force, shift = rounded_up(F_td, KN, 1, "F_td"), rounded_up(self.a_l, symbol="a_l")
        self.sheet.condition(_anchored_at_the_end(force), "9.2.1.4 (2)", force.value)
        text = _(
            "Bars are curtailed with the shift {shift:=}. That covers what the shear adds to their force, so F_td is "
            "not added as well.",
            shift=shift,
        )
        self.sheet.condition(text, "9.2.1.3 (2)", shift.value)

    def publish(self) -> None:
        sheet, cot_theta = self.sheet, self.truss.cot_theta
        sheet.publish(V_Rd_c_kN=self.V_Rd_c, cot_theta=cot_theta, V_Rd_max_kN=self.V_Rd_max, a_l_mm=self.a_l)
        sheet.publish(V_Ed_red_kN=self.V_design)
        sheet.summarise(self.V_Rd_c, cot_theta, self.V_Rd_max)

    def check_thickness(self) -> bool:
        """Of a slab that needs stirrups."""
        least, cure = self.sheet.parameter(national.THINNEST_SLAB), _("Choose a thicker slab.")
        return self.sheet.require(
            least <= self.h, _("Thickness of the slab"), national.THINNEST_SLAB, cure, detailing=True
        )

    def check_area(self, provided: Quantity, hanger: Quantity | None = None) -> Quantity | None:
        """It gives V_Rd,s where the bars are needed for the shear. What a hung load takes of them does not count."""
        sheet, V_Rd_s = self.sheet, None
        cure = provide_at_least(max(self.a_sw_req.value + (hanger.value if hanger else 0), self.a_sw_min.value))
        if self.is_needed and self.alpha is not None and sheet.is_reversed:
            cure = _("Inclined bars do not serve a shear of the other sign. Choose upright ones.")
            sheet.require(self.V_design <= self.V_Rd_c, _("Resistance without bars"), "6.2.1 (3)", cure)
        elif self.is_needed:
            left = provided if hanger is None else maximum(provided - hanger, 0)
            force = left * self.truss.z * self.links_steel.f_yd * self._reach
            V_Rd_s = sheet.step("V_Rd,s", force, KN, _("Resistance with bars"), "(6.13)" if self._lean else "(6.8)")
            sheet.require(self.V_design <= V_Rd_s, _("Shear reinforcement"), "(6.8)", cure)
        sheet.require(self.a_sw_min <= provided, _("Minimum bars"), "9.3.2 (2)" if self.is_slab else "9.2.2 (5)", cure)
        return V_Rd_s

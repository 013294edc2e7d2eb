"""What a slab and a footing have in common: the column, the load and the concrete's strength."""

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import TYPE_CHECKING

from fugenwerk.calculation import Sheet
from fugenwerk.calculation.sharing import same_for_all_loads
from fugenwerk.codes import Parameter
from fugenwerk.codes import punching as national
from fugenwerk.formula import PI, Expr, Quantity, maximum, minimum
from fugenwerk.formula.units import KN_M, KNM_M, MPA, ONE, SIZE
from fugenwerk.lazy import lazy
from fugenwerk.modules.punching.input import PunchingInput
from fugenwerk.modules.punching.outline import Outline
from fugenwerk.rules.basics import OWN_RULE, f_yk_of, magnitude
from fugenwerk.rules.materials import Concrete, Steel
from fugenwerk.rules.plates import REPORT, STIRRUP_STEEL
from fugenwerk.rules.unreinforced import Unreinforced
from fugenwerk.text import _, joined

if TYPE_CHECKING:
    from fugenwerk.modules.punching.piece import Piece

_ANGLES = {"interior": 2 * PI, "edge": PI, "corner": PI / 2}
STRONGER = _("Choose a thicker member, a larger column, more bending reinforcement or stronger concrete.")
_REINFORCE = joined([_("Provide punching reinforcement."), STRONGER], " ")


@dataclass
class Member(ABC):
    """Each line is printed when it is first needed."""

    inp: PunchingInput
    sheet: Sheet
    outer: float | None = None
    """The distance of the perimeter that holds without reinforcement, once rows are designed."""
    identity = None

    @property
    @abstractmethod
    def is_needed(self) -> bool:
        """Whether it needs reinforcement."""

    @property
    @abstractmethod
    def critical(self) -> Quantity:
        """The distance of the control perimeter."""

    @property
    def edge(self) -> float:
        """How far the member reaches from the column's face, in its shorter direction."""
        return math.inf

    @abstractmethod
    def check_without_reinforcement(self) -> None: ...

    @abstractmethod
    def check_maximum(self, piece: "Piece | None") -> bool:
        """With plates like `piece`, or with stirrups."""

    @abstractmethod
    def spacings(self) -> tuple[Quantity, Quantity]:
        """Of the first row from the face, and between the rows."""

    @abstractmethod
    def rows_needed(self, s_0: Quantity, s_r: Quantity) -> int: ...

    @abstractmethod
    def stirrup_areas(self, s_r: Quantity) -> list[Quantity]:
        """For the first rows; the last holds for all further ones."""

    @abstractmethod
    def plate_factor(self, row: int, a: float) -> float:
        """Rows with the same factor need the same number of plates."""

    @abstractmethod
    def plates_needed(self, factor: float, piece: "Piece", s_r: Quantity) -> Expr: ...

    @abstractmethod
    def check_around(self, last_row: float | None) -> None:
        """The member beyond its reinforcement, if it has any, and its bending bars."""

    @property
    def d(self) -> Quantity:
        return self.inp.d_mm

    @property
    def angle(self) -> Expr:
        return _ANGLES[self.inp.position]

    @same_for_all_loads
    def concrete(self) -> Concrete:
        return Concrete(self.sheet, self.inp.f_ck_MPa or self.inp.concrete)

    @same_for_all_loads
    def steel(self) -> Steel:
        return Steel(self.sheet, self.inp.steel)

    @same_for_all_loads
    def strength(self) -> Unreinforced:
        return Unreinforced(self.sheet, self.concrete, self.d)

    @lazy
    def V_Ed(self) -> Quantity:
        return magnitude(self.sheet, self.inp.V_Ed_kN)

    @lazy
    def beta(self) -> Quantity:
        inp, sheet = self.inp, self.sheet
        if inp.member == "footing":
            sheet.condition(_("The column presses on the footing, centrically and without a moment."))
        elif inp.beta is None:
            sheet.condition(_("The system is braced, and its spans differ by at most 25 %."), "6.4.3 (6)")
        else:
            sheet.condition(_("The entered β covers the moments that the column takes."), "6.4.3 (3)")
        if inp.beta is None:
            return sheet.parameter(national.BETA[inp.position])
        if sheet.has(national.LEAST_BETA) and sheet.situation != "characteristic":
            least = sheet.parameter(national.LEAST_BETA)
            if inp.beta < least:
                sheet.refuse("beta", _("Must be at least {least} under this standard.", least=least))
        return inp.beta

    @lazy
    def load(self) -> Expr:
        return self.beta * self.V_Ed

    def _around(self, c_1: Quantity, c_2: Quantity) -> Expr:
        if self.inp.diameter_mm:
            return PI * c_1
        return {"interior": 2 * (c_1 + c_2), "edge": 2 * c_1 + c_2, "corner": c_1 + c_2}[self.inp.position]

    @same_for_all_loads
    def counted_sides(self) -> tuple[Quantity, Quantity]:
        inp, sheet, d, rule = self.inp, self.sheet, self.d, national.LARGE_COLUMNS
        short, long = sorted(inp.sides, key=lambda side: side.value)
        if inp.diameter_mm or not sheet.has(rule):
            return inp.sides
        if self._around(*inp.sides) <= 4 * sheet.scratch().parameter(rule) * d and long <= 2 * short:
            return inp.sides
        most = sheet.parameter(rule) * d
        b_1 = sheet.step("b_1", minimum(short, most), SIZE, _("Counted of the shorter side"), rule)
        a_1 = sheet.step("a_1", minimum(long, 2 * short, 2 * most - b_1), SIZE, _("Counted of the longer side"), rule)
        return (b_1, a_1) if short is inp.sides[0] else (a_1, b_1)

    @same_for_all_loads
    def u_0(self) -> Quantity:
        return self.sheet.step("u_0", self._around(*self.counted_sides), SIZE, _("Outline of the column"), "6.4.2")

    @same_for_all_loads
    def outline(self) -> Outline:
        (c_1, c_2), (a_1, a_2) = self.inp.sides, self.counted_sides
        return Outline(self.inp.position, (c_1.value, c_2.value), (a_1.value, a_2.value), bool(self.inp.diameter_mm))

    @same_for_all_loads
    def whole_outline(self) -> Quantity:
        """With the parts that do not count."""
        whole = self._around(*self.inp.sides)
        return Quantity.of(whole.value, SIZE, "u_0,tot") if self.u_0 < whole else self.u_0

    @property
    def counts_too_much(self) -> bool:
        """The column is long or large, and the code has no rule for that."""
        short, long = sorted(side.value for side in self.inp.sides)
        return not self.sheet.has(national.LARGE_COLUMNS) and (self.u_0 > 12 * self.d or long > 2 * short)

    def u(self, a: Expr) -> Expr:
        return self.u_0 + self.angle * a

    def times_gamma_c(self, usual: Parameter | Expr) -> Parameter | Expr:
        """C_Rd,c times γ_c. It falls at large round columns."""
        if self.inp.diameter_mm and self.u_0 > 12 * self.d and self.sheet.applies(national.LARGE_ROUND_COLUMNS):
            factor = self.sheet.parameter(usual) if isinstance(usual, Parameter) else usual
            return maximum(factor * 12 * self.d / self.u_0, 0.15) if factor > 0.15 else usual
        return usual

    @same_for_all_loads
    def ratios(self) -> tuple[Quantity, Quantity]:
        inp, sheet = self.inp, self.sheet
        if inp.ratio_by == "percent":
            return inp.rho_x_percent, inp.rho_y_percent
        a_x: Expr = inp.a_sx_cm2_m
        a_y: Expr = inp.a_sy_cm2_m
        if inp.ratio_by == "bars":
            a_x, a_y = PI * inp.bar_x_mm**2 / (4 * inp.spacing_x_mm), PI * inp.bar_y_mm**2 / (4 * inp.spacing_y_mm)
        return sheet.step("ρ_x", a_x / self.d, ONE, _("Ratio in x")), sheet.step(
            "ρ_y", a_y / self.d, ONE, _("Ratio in y")
        )

    @same_for_all_loads
    def rho_l(self) -> Quantity:
        return self.strength.punching_ratio(*self.ratios, self.steel)

    @same_for_all_loads
    def m_Rd(self) -> tuple[Quantity, Quantity]:
        rho_x, rho_y = self.ratios
        in_x = self._bending_resistance("x", rho_x)
        return in_x, in_x if rho_x.value == rho_y.value else self._bending_resistance("y", rho_y)

    def _bending_resistance(self, axis: str, rho: Quantity) -> Quantity:
        sheet, d, f_cd = self.sheet, self.d, self.concrete.f_cd
        force = minimum(rho * d * self.steel.f_yd, 0.36 * d * f_cd)
        F = sheet.step(f"F_s,{axis}", force, KN_M, _("Force of the bars in {axis}", axis=axis), OWN_RULE)
        return sheet.step(f"m_Rd,{axis}", F * (d - F / (2 * f_cd)), KNM_M, _("Bending resistance"), OWN_RULE)

    @same_for_all_loads
    def k_3(self) -> Quantity:
        description = _("Factor for small columns")
        if self.inp.position != "interior":
            return self.sheet.state("k_3", 1, ONE, description, REPORT)
        return self.sheet.step("k_3", minimum(0.1 * self.u_0 / self.d + 0.6, 1), ONE, description, REPORT)

    @same_for_all_loads
    def f_ywd_ef(self) -> Quantity:
        steel = self.steel
        if self.inp.reinforcement != "stirrups" and f_yk_of(self.inp.steel) != 500:
            steel = Steel(self.sheet, STIRRUP_STEEL)
        return self.sheet.step(
            "f_ywd,ef", minimum(250 + 0.25 * self.d, steel.f_yd), MPA, _("Effective yield strength"), "6.4.5 (1)"
        )

    def one_way_strength(self, rho: Quantity) -> Expr:
        return self.strength.stress(rho, self.strength.factor(symbol="C_Rd,c,V"))

    @same_for_all_loads
    def outer_strength(self) -> Quantity:
        description = _("Strength at the outer perimeter")
        return self.sheet.step("v_Rd,c,out", self.one_way_strength(self.rho_l), MPA, description, "6.4.5 (4)")

    @same_for_all_loads
    def _face(self) -> tuple[Quantity, Quantity]:
        """What counts of it, and what it carries."""
        inp, sheet, d, face = self.inp, self.sheet, self.d, self.u_0
        if inp.position != "interior":
            c_1, c_2 = self.counted_sides
            counted = minimum(c_2 + 3 * d, c_2 + 2 * c_1) if inp.position == "edge" else minimum(3 * d, c_1 + c_2)
            face = sheet.step("u_0,red", counted, SIZE, _("Counted at the face"), "6.4.5 (3)")
        limit = sheet.parameter(national.FACE) * self.concrete.nu * self.concrete.f_cd
        return face, sheet.step("v_Rd,max", limit, MPA, _("Resistance of the strut"), "(6.53)")

    def check_face(self) -> None:
        sheet = self.sheet
        if sheet.has(national.FACE):
            face, limit = self._face
            stress = sheet.step("v_Ed,0", self.load / (face * self.d), MPA, _("Stress at the column's face"), "(6.53)")
            cure = _("Choose a larger column, a thicker member or stronger concrete.")
            sheet.require(stress <= limit, _("Column's face"), "(6.53)", cure)

    def require_concrete(self, demand: Quantity, limit: Quantity, clause: str) -> None:
        self.sheet.publish(eta_concrete=Quantity.of((demand / limit).value, ONE, "η"))
        if self.inp.reinforcement == "none" or demand <= limit:
            self.sheet.require(demand <= limit, _("Punching without reinforcement"), clause, _REINFORCE)

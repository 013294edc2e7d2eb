"""What slabs, footings and rafts have in common: the support, the load and the concrete's strength."""

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import TYPE_CHECKING

from fugenwerk.calculation import Clause, Sheet
from fugenwerk.calculation.sharing import same_for_all_loads
from fugenwerk.codes import Parameter
from fugenwerk.formula import PI, Expr, Quantity, maximum, minimum
from fugenwerk.formula.units import KN_M, KNM_M, MPA, ONE, SIZE
from fugenwerk.lazy import lazy
from fugenwerk.modules.punching import assumptions
from fugenwerk.modules.punching import parameters as national
from fugenwerk.modules.punching.checks import load_factor
from fugenwerk.modules.punching.geometry.perimeters import Perimeters
from fugenwerk.modules.punching.geometry.place import flush_outline
from fugenwerk.modules.punching.input import PunchingInput
from fugenwerk.plan import Course, Site
from fugenwerk.rules.materials import Concrete, Steel, f_yk_of
from fugenwerk.rules.plates import REPORT, STIRRUP_STEEL
from fugenwerk.rules.quantities import magnitude
from fugenwerk.rules.unreinforced import Unreinforced
from fugenwerk.text import Text, joined, translator

_ = translator(__file__)

if TYPE_CHECKING:
    from fugenwerk.modules.punching.kinds.plate_type import PlateType

STRONGER = _("Choose a thicker member, a larger column, more bending reinforcement or stronger concrete.")
_SMALL = _("Factor for small columns")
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
    def check_maximum(self, piece: "PlateType | None") -> bool:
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
    def plates_needed(self, factor: float, piece: "PlateType", s_r: Quantity) -> Expr: ...

    @abstractmethod
    def check_around(self, last_row: float | None) -> None:
        """The member beyond its reinforcement, if it has any, and its bending bars."""

    @property
    def d(self) -> Quantity:
        return self.inp.d_mm

    @lazy
    def perimeters(self) -> Perimeters:
        return Perimeters(self.inp, self.sheet)

    @property
    def site(self) -> Site:
        return self.perimeters.site

    @property
    def course(self) -> Course:
        """Of the control perimeter."""
        return self.site.courses[0]

    @property
    def unshaded_share(self) -> Expr | None:
        """Of the control perimeter, where openings take some."""
        return None

    @property
    def exposure(self) -> str | None:
        """Where openings leave the column no more slab than one at an edge or corner has, though it stands at none."""
        return None

    @property
    def has_perimeter(self) -> bool:
        return True

    @property
    def position(self) -> str:
        """Within a closed perimeter, a column counts as an interior one. So does a wall."""
        return "interior" if self.course.name == "interior" or self.inp.wall_mm else self.inp.position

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
        return (
            self._beta_from_moments()
            if self.inp.has_moments
            else load_factor.given(self.inp, self.sheet, self.exposure)
        )

    @abstractmethod
    def _beta_from_moments(self) -> Quantity: ...

    @lazy
    def load(self) -> Expr:
        return self.beta * self.V_Ed

    @property
    def u_0(self) -> Quantity:
        return self.perimeters.u_0(self.course)

    @property
    def counts_too_much(self) -> bool:
        """The column is long or large, and the code has no rule for that."""
        if self.inp.wall_mm or self.sheet.has(national.LARGE_COLUMNS):
            return False
        (c_1, c_2), name = self.inp.sides, self.course.name
        outline = PI * c_1 if self.inp.diameter_mm else flush_outline(name, c_1, c_2)
        return outline > 12 * self.d or c_1 > 2 * c_2 or c_2 > 2 * c_1

    def square_sides(self, sides: tuple[Quantity, Quantity]) -> tuple[Quantity, Quantity]:
        return (self._square, self._square) if self.inp.diameter_mm else sides

    @same_for_all_loads
    def _square(self) -> Quantity:
        return self.sheet.step(
            "c", PI * self.inp.sides[0] / 4, SIZE, _("Square of equal outline"), assumptions.ROUND_AS_SQUARE
        )

    def u(self, a: Expr) -> Expr:
        return self.perimeters.at(a)

    def times_gamma_c(self, usual: Parameter | Expr) -> Parameter | Expr:
        """C_Rd,c times γ_c. It falls at large round columns."""
        size = self.inp.diameter_mm
        if size and PI * size > 12 * self.d and self.sheet.applies(national.LARGE_ROUND_COLUMNS):
            factor = self.sheet.parameter(usual) if isinstance(usual, Parameter) else usual
            return maximum(factor * 12 * self.d / (PI * size), 0.15) if factor > 0.15 else usual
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
        if rho_x.value == rho_y.value:
            return (self._bending_resistance("", rho_x, _("Force of the bars, each way")),) * 2
        return (
            self._bending_resistance(",x", rho_x, _("Force of the bars in {axis}", axis="x")),
            self._bending_resistance(",y", rho_y, _("Force of the bars in {axis}", axis="y")),
        )

    def _bending_resistance(self, suffix: str, rho: Quantity, name: Text) -> Quantity:
        sheet, d, f_cd, rule = self.sheet, self.d, self.concrete.f_cd, assumptions.STRESS_BLOCK
        F = sheet.step("F_s" + suffix, minimum(rho * d * self.steel.f_yd, 0.36 * d * f_cd), KN_M, name, rule)
        return sheet.step("m_Rd" + suffix, F * (d - F / (2 * f_cd)), KNM_M, _("Bending resistance"), rule)

    @same_for_all_loads
    def closed_k_3(self) -> Quantity:
        closed = self.site.courses[0]
        formula = minimum(0.1 * self.perimeters.u_0(closed) / self.d + 0.6, 1)
        return self.sheet.step(self.perimeters.symbol("k_3", closed), formula, ONE, _SMALL, self._source_of_k_3)

    @same_for_all_loads
    def k_3(self) -> Quantity:
        if self.course.name == "interior":
            return self.closed_k_3
        return self.sheet.state("k_3", 1, ONE, _SMALL, self._source_of_k_3)

    @property
    def _source_of_k_3(self) -> Clause:
        """The German annex has it. Under the other codes only the rules for studs and plates do."""
        if self.sheet.applies(national.SMALL_COLUMNS):
            return "NA 6.4.4 (1)"
        return national.STUDS if self.inp.reinforcement == "studs" else REPORT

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
        if self.position != "interior":
            c_1, c_2 = self.square_sides(self.perimeters.sides(self.course))
            counted = minimum(c_2 + 3 * d, c_2 + 2 * c_1) if inp.position == "edge" else minimum(3 * d, c_1 + c_2)
            face = sheet.step("u_0,red", counted, SIZE, _("Counted at the face"), "6.4.5 (3)")
        if (share := self.unshaded_share) is not None:
            face = sheet.step(
                "u_0,ef", face * share, SIZE, _("Less the share of the openings"), assumptions.FACE_LOSES_ITS_SHARE
            )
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

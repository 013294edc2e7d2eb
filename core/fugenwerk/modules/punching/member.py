"""What a slab and a footing have in common: the column, the load and the concrete's strength."""

from abc import ABC, abstractmethod
from typing import TYPE_CHECKING

from fugenwerk.calculation import Sheet
from fugenwerk.codes import punching as national
from fugenwerk.formula import PI, Expr, Quantity, minimum
from fugenwerk.formula.units import MPA, ONE, SIZE
from fugenwerk.lazy import lazy
from fugenwerk.modules.punching.input import PunchingInput
from fugenwerk.modules.punching.outline import Outline
from fugenwerk.rules.basics import UNCONFIRMED, f_yk_of, magnitude
from fugenwerk.rules.materials import Concrete, Steel
from fugenwerk.rules.plates import REPORT
from fugenwerk.rules.unreinforced import Unreinforced
from fugenwerk.text import _, joined

if TYPE_CHECKING:
    from fugenwerk.modules.punching.piece import Piece

_ANGLES = {"interior": 2 * PI, "edge": PI, "corner": PI / 2}
STRONGER = _("Choose a thicker member, a larger column, more bending reinforcement or stronger concrete.")


class Member(ABC):
    is_needed: bool
    """Whether punching needs reinforcement."""
    critical: Quantity
    """The distance of the control perimeter."""
    outer: float | None = None
    """The distance of the perimeter that holds without reinforcement, once rows are designed."""
    edge = float("inf")
    """How far the member reaches from the column's face, in its shorter direction."""

    def __init__(self, inp: PunchingInput, sheet: Sheet) -> None:
        self.inp, self.sheet, self.d = inp, sheet, inp.d_mm
        self.concrete = Concrete(sheet, inp.f_ck_MPa or inp.concrete)
        self.steel = Steel(sheet, inp.steel)
        self.strength = Unreinforced(sheet, self.concrete, self.d)
        self.outline = Outline(inp.position, inp.sides[0].value, inp.sides[1].value, inp.diameter_mm is not None)
        sheet.heading(_("Without punching reinforcement"))
        self.V_Ed, self.beta = magnitude(sheet, inp.V_Ed_kN), self._beta()
        self.load = self.beta * self.V_Ed
        self.u_0 = sheet.step("u_0", sheet.once("u_0", self._column_outline), SIZE, _("Outline of the column"), "6.4.2")
        self.angle: Expr = _ANGLES[inp.position]
        self.rho_l = sheet.once("rho_l", self._ratio)

    def u(self, a: Expr) -> Expr:
        return self.u_0 + self.angle * a

    @abstractmethod
    def check_without_reinforcement(self) -> None: ...

    @abstractmethod
    def check_maximum(self, piece: "Piece | None") -> None:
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

    @lazy
    def k_3(self) -> Quantity:
        description = _("Factor for small columns")
        if self.inp.position != "interior":
            return self.sheet.state("k_3", 1, ONE, description, REPORT)
        return self.sheet.step("k_3", minimum(0.1 * self.u_0 / self.d + 0.6, 1), ONE, description, REPORT)

    @lazy
    def f_ywd_ef(self) -> Quantity:
        steel = self.steel
        if self.inp.reinforcement != "stirrups" and f_yk_of(self.inp.steel) != 500:
            steel = Steel(self.sheet, Quantity("f_yk,B", 500, MPA))  # the L-plates' stirrups
        return self.sheet.step(
            "f_ywd,ef", minimum(250 + 0.25 * self.d, steel.f_yd), MPA, _("Effective yield strength"), "6.4.5 (1)"
        )

    def check_face(self) -> None:
        inp, sheet, d = self.inp, self.sheet, self.d
        if not sheet.has(national.FACE):
            return
        face = self.u_0
        if inp.position != "interior":
            c_1, c_2 = inp.sides
            counted = minimum(c_2 + 3 * d, c_2 + 2 * c_1) if inp.position == "edge" else minimum(3 * d, c_1 + c_2)
            face = sheet.step("u_0,red", counted, SIZE, _("Counted at the face"), "6.4.5 (3)")
        stress = sheet.step("v_Ed,0", self.load / (face * d), MPA, _("Stress at the column's face"), "(6.53)")
        limit = sheet.step(
            "v_Rd,max",
            sheet.parameter(national.FACE) * self.concrete.nu * self.concrete.f_cd,
            MPA,
            _("Resistance of the strut"),
            "(6.53)",
        )
        sheet.require(
            stress <= limit,
            _("Column's face"),
            "(6.53)",
            _("Choose a larger column, a thicker member or stronger concrete."),
        )

    def require_concrete(self, demand: Quantity, limit: Quantity, clause: str) -> None:
        cure = joined([_("Provide punching reinforcement."), STRONGER], " ")
        if self.inp.reinforcement == "none" or not self.is_needed:
            self.sheet.require(demand <= limit, _("Punching without reinforcement"), clause, cure)

    def _beta(self) -> Quantity:
        inp, sheet = self.inp, self.sheet
        if inp.beta is None:
            sheet.not_covered.append(_("β by position holds for braced systems whose spans differ by at most 25 %."))
            return sheet.parameter(national.BETA[inp.position])
        if sheet.has(national.LEAST_BETA) and sheet.situation != "characteristic":
            least = sheet.parameter(national.LEAST_BETA)
            if inp.beta < least:
                sheet.refuse("beta", _("Must be at least {least} under this standard.", least=least))
        return inp.beta

    def _column_outline(self) -> Expr:
        inp, sheet, d = self.inp, self.sheet, self.d
        c_1, c_2 = inp.sides
        whole = (
            PI * c_1
            if inp.diameter_mm
            else {"interior": 2 * (c_1 + c_2), "edge": 2 * c_1 + c_2, "corner": c_1 + c_2}[inp.position]
        )
        short, long = sorted(inp.sides, key=lambda side: side.value)
        if (whole <= 12 * d and long <= 2 * short) or not sheet.applies(national.LARGE_COLUMNS):
            return whole
        if inp.diameter_mm or inp.position != "interior":
            sheet.refuse(
                long.field,
                _(
                    "Under this standard, only an interior rectangle may have an outline above 12 d = {most} or "
                    "sides beyond 2 : 1.",
                    most=Quantity("", 12 * d.value, SIZE),
                ),
            )
        b_1 = sheet.step("b_1", minimum(short, 3 * d), SIZE, _("Counted of the shorter side"), UNCONFIRMED)
        a_1 = sheet.step(
            "a_1", minimum(long, 2 * short, 6 * d - b_1), SIZE, _("Counted of the longer side"), UNCONFIRMED
        )
        return 2 * (a_1 + b_1)

    def _ratio(self) -> Quantity:
        inp, sheet = self.inp, self.sheet
        rho_x, rho_y = inp.rho_x_percent, inp.rho_y_percent
        if inp.ratio_by != "percent":
            areas: list[Expr] = [inp.a_sx_cm2_m, inp.a_sy_cm2_m]
            if inp.ratio_by == "bars":
                areas = [
                    PI * size**2 / (4 * spacing)
                    for size, spacing in ((inp.bar_x_mm, inp.spacing_x_mm), (inp.bar_y_mm, inp.spacing_y_mm))
                ]
            rho_x = sheet.step("ρ_x", areas[0] / self.d, ONE, _("Ratio in x"))
            rho_y = sheet.step("ρ_y", areas[1] / self.d, ONE, _("Ratio in y"))
        return self.strength.punching_ratio(rho_x, rho_y, self.steel)

    def shear_strength(self) -> Quantity:
        return self.sheet.step(
            "v_Rd,c,out", self.strength.stress(self.rho_l), MPA, _("Strength at the outer perimeter"), "6.4.5 (4)"
        )

"""A pad footing under a centric column, with uniform soil pressure."""

import math

from fugenwerk.calculation.givens import column_title
from fugenwerk.codes import punching as national
from fugenwerk.drawing import Axis, Chart, Pen
from fugenwerk.formula import PI, Expr, Quantity, maximum
from fugenwerk.formula.units import CM, CM2, KN, KN_M2, M2, MPA, SIZE
from fugenwerk.lazy import lazy
from fugenwerk.modules.punching.member import STRONGER, Member
from fugenwerk.modules.punching.piece import Piece
from fugenwerk.rules.basics import UNCONFIRMED
from fugenwerk.text import _, neutral

_GOLDEN = (math.sqrt(5) - 1) / 2


class Footing(Member):
    def check_without_reinforcement(self) -> None:
        inp, sheet, d = self.inp, self.sheet, self.d
        self.base = inp.footing_x_mm * inp.footing_y_mm
        self.edge = min(
            (size - side).value / 2 for size, side in zip((inp.footing_x_mm, inp.footing_y_mm), inp.sides, strict=True)
        )
        self.sigma = sheet.step("σ_gd", self.V_Ed / self.base, KN_M2, _("Soil pressure"), "6.4.4 (2)")
        strength = self.strength.stress(self.rho_l, national.C_FOOTING)
        self.v_Rd_c = sheet.step("v_Rd,c", strength, MPA, _("Punching strength"), "(6.47)")
        reach = self._reach = min(2 * d.value, self.edge)
        worst = sheet.once("a_crit", lambda: self._worst_distance(reach))
        a = self.critical = sheet.state(
            "a_crit", worst, SIZE, _("Governing distance, by search"), "6.4.4 (2)", "a_crit_mm"
        )
        self.u_crit = sheet.step("u_crit", self.u(a), SIZE, _("Control perimeter"), "6.4.2")
        area = sheet.step("A_crit", self._area(a), M2, _("Area within it"), "6.4.4 (2)")
        self.V_red = sheet.step("V_Ed,red", self.V_Ed - self.sigma * area, KN, _("Reduced shear"), "(6.48)")
        v_Ed = sheet.step("v_Ed", self.beta * self.V_red / (self.u_crit * d), MPA, _("Shear stress"), "(6.49)")
        self.v_Rd = sheet.step("v_Rd", self.v_Rd_c * 2 * d / a, MPA, _("Strength at that distance"), "(6.50)")
        sheet.values["eta_concrete"] = (v_Ed / self.v_Rd).value
        self.is_needed = v_Ed > self.v_Rd
        if a > 0.999 * self.edge:
            sheet.warnings.append(
                _(
                    "The search ends at the footing's nearer edge. Such a narrow footing acts as a beam: its "
                    "one-way shear may govern, and is not checked here."
                )
            )
        sheet.summarise(a, v_Ed, self.v_Rd)
        self.require_concrete(v_Ed, self.v_Rd, "6.4.4 (2)")
        sheet.not_covered.append(_("The footing's bending and one-way shear, and the soil."))

    def _area(self, a: Expr) -> Expr:
        c_1, c_2 = self.inp.sides
        return PI * (c_1 / 2 + a) ** 2 if self.inp.diameter_mm else c_1 * c_2 + 2 * (c_1 + c_2) * a + PI * a**2

    def _severity(self, distance: float) -> float:
        """The utilisation at a distance, per unit of load."""
        a = Quantity("a", distance, SIZE)
        return (self.beta * (1 - self._area(a) / self.base) * a / (self.u(a) * self.d * self.v_Rd_c * 2 * self.d)).value

    def _worst_distance(self, reach: float) -> float:
        """The utilisation has a single peak, so a golden-section search finds it."""
        low, high = 0.0, reach
        for _step in range(32):
            left, right = high - _GOLDEN * (high - low), low + _GOLDEN * (high - low)
            low, high = (left, high) if self._severity(left) < self._severity(right) else (low, right)
        return high

    def chart(self) -> Chart:
        reach = self._reach
        chart = Chart(_("Search for the governing perimeter"), Axis(column_title("a", CM)), Axis(neutral("v_Ed/v_Rd")))
        points = [
            (a / 10, self.V_Ed.value * self._severity(a))
            for a in (*(reach * step / 30 for step in range(31)), self.critical.value)
        ]
        chart.curve(points[:-1], _("without reinforcement"))
        chart.curve([(0, 1), (reach / 10, 1)], _("limit"), Pen.LIMIT)
        chart.mark(points[-1:], _("governing"))
        return chart

    @lazy
    def reduced_load(self) -> Quantity:
        return self.sheet.step("V_Ed,β", self.beta * self.V_red, KN, _("Increased load"), "6.4.3 (3)")

    def check_maximum(self, piece: Piece | None) -> None:
        sheet, description = self.sheet, _("Greatest resistance")
        sheet.note(
            _(
                "Own rule: the German rule for stirrups in footings, itself unconfirmed, is used under every "
                "standard and for plates, which were tested in slabs only."
            )
        )
        V_Rd_max = sheet.step(
            "V_Rd,max", 1.4 * self.v_Rd * self.u_crit * self.d, KN, description, UNCONFIRMED, "V_Rd_max_kN"
        )
        sheet.require(self.reduced_load <= V_Rd_max, description, UNCONFIRMED, STRONGER)

    def spacings(self) -> tuple[Quantity, Quantity]:
        return (
            self.sheet.step("s_0", 0.3 * self.d, SIZE, _("First row from the face"), UNCONFIRMED),
            self.sheet.step("s_r", 0.5 * self.d, SIZE, _("Spacing of the rows"), UNCONFIRMED),
        )

    def rows_needed(self, s_0: Quantity, s_r: Quantity) -> int:
        sheet, d, count = self.sheet, self.d, 2
        strength = self.shear_strength()

        def stress(a: Expr) -> Expr:
            return self.beta * (self.V_Ed - self.sigma * self._area(a)) / (self.u(a) * d)

        while (distance := s_0 + (count - 1) * s_r + 1.5 * d) <= self.edge and stress(distance) > strength:
            count += 1
        a_out = sheet.step("a_out", distance, SIZE, _("Outer perimeter, {count} rows", count=count), "6.4.5 (4)")
        if a_out > self.edge:
            sheet.note(_("The outer perimeter does not lie within the footing."))
        else:
            self.outer = a_out.value
            sheet.values["u_out_mm"] = self.u(a_out).value
            v_Ed = sheet.step("v_Ed,out", stress(a_out), MPA, _("Shear stress"), "6.4.5 (4)")
            sheet.require(v_Ed <= strength, _("Outer perimeter"), "6.4.5 (4)", STRONGER, detailing=True)
        return count

    def stirrup_areas(self, s_r: Quantity) -> list[Quantity]:
        first, further = (
            self.sheet.step(symbol, self.reduced_load / (share * self.f_ywd_ef), CM2, description, UNCONFIRMED)
            for symbol, share, description in (
                ("A_sw,1", 2, _("Each of the first two rows")),
                ("A_sw,3", 3, _("Each further row")),
            )
        )
        return [first, first, further]

    def plate_factor(self, row: int, a: float) -> float:
        """The row carries the load divided by this."""
        return 2 if row < 2 else 3

    def plates_needed(self, factor: float, piece: Piece, s_r: Quantity) -> Expr:
        carried = 0.5 * self.k_3 * piece.section * piece.f_yd if piece.is_z else piece.legs_area * self.f_ywd_ef
        return self.reduced_load * maximum(piece.k_2, 1) / (factor * carried)

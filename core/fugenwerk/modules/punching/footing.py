"""A pad footing under a centric column, with uniform soil pressure."""

import math

from fugenwerk.calculation.givens import column_title
from fugenwerk.calculation.sharing import same_for_all_loads
from fugenwerk.codes import punching as national
from fugenwerk.drawing import Axis, Chart, Pen
from fugenwerk.formula import PI, Expr, Quantity, maximum, minimum
from fugenwerk.formula.units import CM, CM2, KN, KN_M2, M2, MPA, ONE, SIZE
from fugenwerk.lazy import lazy
from fugenwerk.modules.punching import bending
from fugenwerk.modules.punching.cantilevers import Cantilever, cantilevers_of, check_one_way
from fugenwerk.modules.punching.member import STRONGER, Member
from fugenwerk.modules.punching.piece import Piece
from fugenwerk.modules.punching.rows import EDGE_COVER
from fugenwerk.rules.basics import OWN_RULE, rounded_up
from fugenwerk.text import _, neutral

_GOLDEN = (math.sqrt(5) - 1) / 2
_ROWS = national.FOOTING_ROWS


class Footing(Member):
    @lazy
    def is_needed(self) -> bool:
        return self.v_Ed > self.v_Rd or not self._holds_one_way(self.d.value)

    @same_for_all_loads
    def edge(self) -> float:
        sizes = self.inp.footing_x_mm, self.inp.footing_y_mm
        return min((size - side).value / 2 for size, side in zip(sizes, self.inp.sides, strict=True))

    @property
    def _reach(self) -> float:
        return min(2 * self.d.value, self.edge)

    @same_for_all_loads
    def base(self) -> Expr:
        return self.inp.footing_x_mm * self.inp.footing_y_mm

    @lazy
    def sigma(self) -> Quantity:
        return self.sheet.step("σ_gd", self.V_Ed / self.base, KN_M2, _("Soil pressure"), "6.4.4 (2)")

    @same_for_all_loads
    def v_Rd_c(self) -> Quantity:
        stress = self.strength.stress(self.rho_l, self.strength.factor(self.times_gamma_c(national.C_FOOTING)))
        return self.sheet.step("v_Rd,c", stress, MPA, _("Punching strength"), "(6.47)")

    @same_for_all_loads
    def critical(self) -> Quantity:
        worst = self._worst_distance(self._reach)
        return self.sheet.state("a_crit", worst, SIZE, _("Governing distance, by search"), "6.4.4 (2)", "a_crit_mm")

    @same_for_all_loads
    def u_crit(self) -> Quantity:
        return self.sheet.step("u_crit", self.u(self.critical), SIZE, _("Control perimeter"), "6.4.2")

    @same_for_all_loads
    def _relieved(self) -> Quantity:
        return self.sheet.step("A_crit", self._area(self.critical), M2, _("Area within it"), "6.4.4 (2)")

    @lazy
    def V_red(self) -> Quantity:
        return self.sheet.step("V_Ed,red", self.V_Ed - self.sigma * self._relieved, KN, _("Reduced shear"), "(6.48)")

    @lazy
    def v_Ed(self) -> Quantity:
        u_crit = self.u_crit
        return self.sheet.step("v_Ed", self.beta * self.V_red / (u_crit * self.d), MPA, _("Shear stress"), "(6.49)")

    @same_for_all_loads
    def v_Rd(self) -> Quantity:
        strength = self.v_Rd_c * 2 * self.d / self.critical
        return self.sheet.step("v_Rd", strength, MPA, _("Strength at that distance"), "(6.50)")

    def check_without_reinforcement(self) -> None:
        sheet = self.sheet
        sheet.summarise(self.sigma, self.critical, self.v_Ed, self.v_Rd)
        self.require_concrete(self.v_Ed, self.v_Rd, "6.4.4 (2)")
        if sheet.is_reversed:
            sheet.fail(
                _("Lifting"), OWN_RULE, _("The force has the other sign, and no soil holds a column that lifts.")
            )
        ratio = max(
            self.sigma.value * (length.value - self.d.value) / limit.value for _axis, length, limit in self.cantilevers
        )
        sheet.publish(eta_one_way=Quantity.of(max(ratio, 0), ONE, "η"))

    @same_for_all_loads
    def cantilevers(self) -> list[Cantilever]:
        return cantilevers_of(self)

    def _holds_one_way(self, distance: float) -> bool:
        """At so far from the column's face."""
        sigma = self.sigma.value
        return self.inp.two_way or all(
            limit >= sigma * (length.value - distance) for _axis, length, limit in self.cantilevers
        )

    @property
    def needs_stirrups_across(self) -> bool:
        """Rows round the column do not span the footing's width, so they do not carry its one-way shear."""
        return not self._holds_one_way(self.d.value)

    def check_around(self, last_row: float | None) -> None:
        inp, sheet = self.inp, self.sheet
        sheet.heading(_("One-way shear and bending"))
        if inp.two_way and sheet.applies(national.TWO_WAY):
            text = _("As entered, the footing carries both ways, and one-way shear is left out.")
            sheet.condition(text, national.TWO_WAY)
        else:
            check_one_way(self, self.cantilevers, self.sigma, last_row if self.needs_stirrups_across else None)
        if sheet.situation != "characteristic":
            moments = [self.sigma * each.length**2 / 2 for each in self.cantilevers]
            bending.check_moments(self, moments, _("Bending"), OWN_RULE, "eta_bending")
            if sheet.applies(national.FOOTING_MOMENTS):
                least = [0.125 * self.V_red] * 2
                bending.check_moments(
                    self, least, _("Minimum moment"), national.FOOTING_MOMENTS, "eta_minimum_moment", "m_min"
                )
        self._state_bearing()

    @same_for_all_loads
    def _bearing(self) -> Quantity:
        """What the concrete beneath the column takes, as a partially loaded area."""
        inp, (c_1, c_2) = self.inp, self.inp.sides
        spread = minimum(3, 1 + inp.h_mm / maximum(c_1, c_2), inp.footing_x_mm / c_1, inp.footing_y_mm / c_2)
        area = PI * c_1**2 / 4 if inp.diameter_mm else c_1 * c_2
        return self.sheet.step(
            "F_Rdu", area * self.concrete.f_cd * spread, KN, _("Bearing beneath the column"), "(6.63)"
        )

    def _state_bearing(self) -> None:
        if self.V_Ed > self._bearing:
            rest = rounded_up(self.V_Ed - self._bearing, KN, 1)
            text = _(
                "Starter bars are anchored in the footing for {force}, which its concrete does not take in bearing. "
                "Ties take the splitting force.",
                force=rest,
            )
            self.sheet.condition(text, "6.7", rest.value)

    def _area(self, a: Expr) -> Expr:
        c_1, c_2 = self.inp.sides
        return PI * (c_1 / 2 + a) ** 2 if self.inp.diameter_mm else c_1 * c_2 + 2 * (c_1 + c_2) * a + PI * a**2

    def _severity(self, distance: float) -> float:
        """The utilisation at a distance, per unit of β V_Ed."""
        a = Quantity("a", distance, SIZE)
        return ((1 - self._area(a) / self.base) * a / (self.u(a) * self.d * self.v_Rd_c * 2 * self.d)).value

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
            (a / 10, self.load.value * self._severity(a))
            for a in (*(reach * step / 30 for step in range(31)), self.critical.value)
        ]
        chart.curve(points[:-1], _("without reinforcement"))
        chart.curve([(0, 1), (reach / 10, 1)], _("limit"), Pen.LIMIT)
        chart.mark(points[-1:], _("governing"))
        return chart

    @lazy
    def reduced_load(self) -> Quantity:
        return self.sheet.step("β·V_Ed,red", self.beta * self.V_red, KN, _("Increased load"), "6.4.3 (3)")

    def check_maximum(self, piece: Piece | None) -> bool:
        sheet, description = self.sheet, _("Greatest resistance")
        if piece is not None:
            sheet.note(
                _("Own rule: the rule for stirrups in footings is used for plates, which were tested in slabs only.")
            )
        V_Rd_max = sheet.step("V_Rd,max", 1.4 * self.v_Rd * self.u_crit * self.d, KN, description, _ROWS, "V_Rd_max_kN")
        return sheet.require(self.reduced_load <= V_Rd_max, description, _ROWS, STRONGER)

    def spacings(self) -> tuple[Quantity, Quantity]:
        return (
            self.sheet.step("s_0", 0.3 * self.d, SIZE, _("First row from the face"), _ROWS),
            self.sheet.step("s_r", 0.5 * self.d, SIZE, _("Spacing of the rows"), _ROWS),
        )

    def rows_needed(self, s_0: Quantity, s_r: Quantity) -> int:
        sheet, d, count = self.sheet, self.d, 2
        strength = self.outer_strength

        def stress(a: Expr) -> Expr:
            return self.beta * (self.V_Ed - self.sigma * self._area(a)) / (self.u(a) * d)

        def lacks_a_row(distance: Expr) -> bool:
            another_fits = s_0 + count * s_r <= self.edge - EDGE_COVER
            punches = distance <= self.edge and stress(distance) > strength
            return bool(punches or (another_fits and not self._holds_one_way(distance.value)))

        while lacks_a_row(distance := s_0 + (count - 1) * s_r + 1.5 * d):
            count += 1
        a_out = sheet.step("a_out", distance, SIZE, _("Outer perimeter, {count} rows", count=count), "6.4.5 (4)")
        if a_out > self.edge:
            sheet.note(_("The outer perimeter does not lie within the footing."))
        else:
            self.outer = a_out.value
            sheet.publish(u_out_mm=Quantity.of(self.u(a_out).value, SIZE, "u_out"))
            v_Ed = sheet.step("v_Ed,out", stress(a_out), MPA, _("Shear stress"), "6.4.5 (4)")
            sheet.require(v_Ed <= strength, _("Outer perimeter"), "6.4.5 (4)", STRONGER, detailing=True)
        return count

    def stirrup_areas(self, s_r: Quantity) -> list[Quantity]:
        first, further = (
            self.sheet.step(symbol, self.reduced_load / (share * self.f_ywd_ef), CM2, description, _ROWS)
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

"""A column on a member that lies on the soil. The worst perimeter is found by a search (EN 1992-1-1, 6.4.4 (2))."""

import math
from abc import abstractmethod
from collections.abc import Callable

from fugenwerk.calculation.givens import column_title
from fugenwerk.calculation.sharing import same_for_all_loads
from fugenwerk.drawing import Axis, Chart, Pen
from fugenwerk.formula import PI, Expr, Quantity, maximum
from fugenwerk.formula.units import CM, CM2, KN, M2, MPA, SIZE
from fugenwerk.lazy import lazy
from fugenwerk.modules.punching import assumptions
from fugenwerk.modules.punching import parameters as national
from fugenwerk.modules.punching.checks import load_factor
from fugenwerk.modules.punching.checks.member import STRONGER, Member
from fugenwerk.modules.punching.input import MOST_ROWS
from fugenwerk.modules.punching.kinds.plate_type import PlateType
from fugenwerk.text import neutral, translator

_ = translator(__file__)

Curve = Callable[[float], float]
_GOLDEN = (math.sqrt(5) - 1) / 2
_SAMPLES = 10
_ROWS = national.FOOTING_ROWS


def _parabola(function: Curve, step: float) -> Curve:
    """Length, area and W of a closed perimeter are of the second degree at most, so three values give them exactly."""
    first, second, third = (function(index * step) for index in (1, 2, 3))
    slope, bend = (third - first) / (2 * step), (first - 2 * second + third) / (2 * step**2)
    return lambda a: second + (a - 2 * step) * (slope + bend * (a - 2 * step))


def peak(function: Curve, reach: float) -> float:
    """A golden-section search around the highest of a few samples."""
    step = reach / _SAMPLES
    best = max((index * step for index in range(1, _SAMPLES + 1)), key=function)
    low, high = best - step, min(best + step, reach)
    left, right = high - _GOLDEN * (high - low), low + _GOLDEN * (high - low)
    at_left, at_right = function(left), function(right)
    for _step in range(20):
        if at_left < at_right:
            low, left, at_left, right = left, right, at_right, left + _GOLDEN * (high - left)
            at_right = function(right)
        else:
            high, right, at_right, left = right, left, at_left, right - _GOLDEN * (right - low)
            at_left = function(left)
    return high


class Ground(Member):
    @property
    @abstractmethod
    def sigma(self) -> Quantity:
        """The soil pressure that is deducted."""

    @property
    def is_needed(self) -> bool:
        return self.v_Ed > self.v_Rd

    @property
    def _reach(self) -> float:
        return min(2 * self.d.value, self.edge)

    def _holds_one_way(self, distance: float) -> bool:
        """At so far from the column's face."""
        return True

    @same_for_all_loads
    def v_Rd_c(self) -> Quantity:
        stress = self.strength.stress(self.rho_l, self.strength.factor(self.times_gamma_c(national.C_FOOTING)))
        return self.sheet.step("v_Rd,c", stress, MPA, _("Punching strength"), "(6.47)")

    @same_for_all_loads
    def _curves(self) -> list[Curve]:
        """u, A, W_x and W_y over the distance."""
        site, course = self.site, self.course
        functions: list[Curve] = [
            lambda a: site.perimeter(course, a).length,
            lambda a: self._area(Quantity("a", a, SIZE)).value,
            lambda a: site.perimeter(course, a).modulus(0),
            lambda a: site.perimeter(course, a).modulus(1),
        ]
        return [_parabola(each, self.d.value) for each in functions]

    @same_for_all_loads
    def _shares(self) -> tuple[Quantity, Quantity]:
        return load_factor.shares(self.inp, self.sheet)

    @lazy
    def _shear(self) -> Curve:
        """β V_Ed,red/u over the distance."""
        (length, area, *moduli), force, sigma = self._curves, self.V_Ed.value, self.sigma.value
        if not self.inp.has_moments:
            beta = self.beta.value
            return lambda a: beta * (force - sigma * area(a)) / length(a)
        least, (W_x, W_y) = load_factor.least(self.sheet).value, moduli
        m_x, m_y = (k.value * each.value if each else 0 for k, each in zip(self._shares, self.inp.moments, strict=True))

        def shear(a: float) -> float:
            even = (force - sigma * area(a)) / length(a)
            return max(even + math.hypot(m_x / W_x(a), m_y / W_y(a)), least * even) if even > 0 else 0

        return shear

    def _worst_distance(self) -> float:
        shear = self._shear
        return peak(lambda a: a * shear(a), self._reach)

    @lazy
    def critical(self) -> Quantity:
        name = _("Governing distance, by search")
        return self.sheet.state("a_crit", self._worst_distance(), SIZE, name, "6.4.4 (2)", "a_crit_mm")

    @lazy
    def u_crit(self) -> Quantity:
        return self.sheet.step("u_crit", self.u(self.critical), SIZE, _("Control perimeter"), "6.4.2")

    @lazy
    def _relieved(self) -> Quantity:
        return self.sheet.step("A_crit", self._area(self.critical), M2, _("Area within it"), "6.4.4 (2)")

    @lazy
    def V_red(self) -> Quantity:
        return self.sheet.step("V_Ed,red", self.V_Ed - self.sigma * self._relieved, KN, _("Reduced shear"), "(6.48)")

    @lazy
    def v_Ed(self) -> Quantity:
        u_crit = self.u_crit
        return self.sheet.step("v_Ed", self.beta * self.V_red / (u_crit * self.d), MPA, _("Shear stress"), "(6.49)")

    @lazy
    def v_Rd(self) -> Quantity:
        strength = self.v_Rd_c * 2 * self.d / self.critical
        return self.sheet.step("v_Rd", strength, MPA, _("Strength at that distance"), "(6.50)")

    def _beta_from_moments(self) -> Quantity:
        load_factor.state_cases(self.sheet)
        return self._beta_at(self.critical, self.u_crit, self.V_red, "")

    def _beta_at(self, a: Quantity, u: Expr, V_red: Expr, suffix: str) -> Quantity:
        terms = [
            k * moment * u / (V_red * load_factor.modulus(self.sheet, axis, self._curves[2 + axis](a.value), suffix))
            for axis, (k, moment) in enumerate(zip(self._shares, self.inp.moments, strict=True))
            if moment is not None and moment.value and V_red > 0
        ]
        return load_factor.combined(self.sheet, terms, "(6.51)", "β" + suffix.replace(",", "_"))

    def check_without_reinforcement(self) -> None:
        sheet = self.sheet
        sheet.summarise(self.sigma, self.critical, self.v_Ed, self.v_Rd)
        self.require_concrete(self.v_Ed, self.v_Rd, "6.4.4 (2)")
        if sheet.is_reversed:
            sheet.fail(
                _("Lifting"),
                assumptions.SOIL_TAKES_NO_MORE,
                _("The force has the other sign, and no soil holds a column that lifts."),
            )

    def _area(self, a: Expr) -> Expr:
        c_1, c_2 = self.inp.sides
        return PI * (c_1 / 2 + a) ** 2 if self.inp.diameter_mm else c_1 * c_2 + 2 * (c_1 + c_2) * a + PI * a**2

    def chart(self) -> Chart:
        reach, limit = self._reach, 2 * self.d.value**2 * self.v_Rd_c.value
        axes = Axis(column_title("a", CM)), Axis(neutral("v_Ed/v_Rd"))
        chart = Chart(_("Search for the governing perimeter"), *axes, window_only=True)
        points = [
            (a / 10, a * self._shear(a) / limit)
            for a in (*(reach * step / 30 for step in range(31)), self.critical.value)
        ]
        chart.curve(points[:-1], _("without reinforcement"))
        chart.curve([(0, 1), (reach / 10, 1)], _("limit"), Pen.LIMIT)
        chart.mark(points[-1:], _("governing"))
        return chart

    @lazy
    def reduced_load(self) -> Quantity:
        return self.sheet.step("β·V_Ed,red", self.beta * self.V_red, KN, _("Increased load"), "6.4.3 (3)")

    def check_maximum(self, piece: PlateType | None) -> bool:
        sheet, description = self.sheet, _("Greatest resistance")
        if piece is not None:
            sheet.assume(assumptions.PLATES_IN_FOOTINGS)
        V_Rd_max = sheet.step("V_Rd,max", 1.4 * self.v_Rd * self.u_crit * self.d, KN, description, _ROWS, "V_Rd_max_kN")
        return sheet.require(self.reduced_load <= V_Rd_max, description, _ROWS, STRONGER)

    def spacings(self) -> tuple[Quantity, Quantity]:
        return (
            self.sheet.step("s_0", 0.3 * self.d, SIZE, _("First row from the face"), _ROWS),
            self.sheet.step("s_r", 0.5 * self.d, SIZE, _("Spacing of the rows"), _ROWS),
        )

    def rows_needed(self, s_0: Quantity, s_r: Quantity) -> int:
        sheet, d, count, strength = self.sheet, self.d, 2, self.outer_strength

        def lacks_a_row(a: float) -> bool:
            another_fits = s_0 + count * s_r <= self.edge - self.inp.cover
            punches = a <= self.edge and strength * d < self._shear(a)
            return bool(punches or (another_fits and not self._holds_one_way(a)))

        while lacks_a_row((distance := s_0 + (count - 1) * s_r + 1.5 * d).value) and count <= MOST_ROWS:
            count += 1
        a_out = sheet.step("a_out", distance, SIZE, _("Outer perimeter, {count} rows", count=count), "6.4.5 (4)")
        if a_out > self.edge:
            sheet.note(_("The outer perimeter does not lie within the footing."))
            return count
        self.outer = a_out.value
        u_out = sheet.step("u_out", self.u(a_out), SIZE, _("Outer perimeter"), "6.4.5 (4)", "u_out_mm")
        rest = self.V_Ed - self.sigma * self._area(a_out)
        V_red = sheet.step("V_Ed,out", rest if rest > 0 else maximum(rest, 0), KN, _("Reduced shear"), "(6.48)")
        beta = self._beta_at(a_out, u_out, V_red, ",out") if self.inp.has_moments else self.beta
        v_Ed = sheet.step("v_Ed,out", beta * V_red / (u_out * d), MPA, _("Shear stress"), "6.4.5 (4)")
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

    def plates_needed(self, factor: float, piece: PlateType, s_r: Quantity) -> Expr:
        carried = 0.5 * self.k_3 * piece.section * piece.f_yd if piece.is_z else piece.legs_area * self.f_ywd_ef
        return self.reduced_load * maximum(piece.k_2, 1) / (factor * carried)

"""A slab on a column or a wall."""

import math

from fugenwerk.calculation.sharing import same_for_all_loads
from fugenwerk.codes import Parameter
from fugenwerk.codes.punching import C_SLAB
from fugenwerk.formula import Expr, Literal, Quantity, ceil, clamp, maximum
from fugenwerk.formula.units import CM2, COUNT, KN, MPA, ONE, SIZE
from fugenwerk.lazy import lazy
from fugenwerk.modules.punching import assumptions
from fugenwerk.modules.punching import parameters as national
from fugenwerk.modules.punching.checks import bending, load_factor
from fugenwerk.modules.punching.checks.edge_moments import check_edge_moments
from fugenwerk.modules.punching.checks.member import STRONGER, Member
from fugenwerk.modules.punching.checks.surroundings import state_surroundings
from fugenwerk.modules.punching.geometry.perimeters import COURSES
from fugenwerk.modules.punching.input import MOST_ROWS
from fugenwerk.modules.punching.kinds.plate_type import PlateType
from fugenwerk.plan import Course
from fugenwerk.rules.plates import REPORT
from fugenwerk.text import joined, translator

_ = translator(__file__)

_PLATES_REACH_FURTHER = joined([_("Plates reach further than stirrups."), STRONGER], " ")


class Slab(Member):
    @property
    def is_needed(self) -> bool:
        return not self.has_perimeter or self.v_Ed > self.v_Rd_c

    @property
    def critical(self) -> Quantity:
        return Quantity.of(2 * self.d.value, SIZE)

    @same_for_all_loads
    def _control(self) -> tuple[Course, Quantity]:
        """Of the candidates, the one with the least resistance."""
        sheet, site, perimeters = self.sheet, self.site, self.perimeters
        if site.shadows:
            sheet.add(perimeters.openings())
        if len(site.courses) == 1:
            course, u_1 = site.courses[0], perimeters.control(site.courses[0], "u_1_mm")
        else:
            lengths = [(each.course, perimeters.control(each.course)) for each in site.candidates(2 * self.d.value)]
            is_reduced = len(lengths) > 1 and self._is_small(lengths[0][0]) and self.closed_k_3 < 1
            course, u = min(lengths, key=lambda each: (self._resistance(*each) if is_reduced else each[1]).value)
            name = _("It governs: {course}", course=COURSES[course.name][1])
            u_1 = sheet.step("u_1", u, SIZE, name, "6.4.2 (4)", "u_1_mm")
        if site.shadows:
            lost = max(course.counted.length(2 * self.d.value) - u_1.value, 0)
            sheet.publish(delta_u_1_mm=Quantity.of(round(lost, 9), SIZE, "Δu_1"))
        return course, u_1

    def _resistance(self, course: Course, u: Quantity) -> Quantity:
        symbol, name = self.perimeters.symbol("V_Rd,c", course), self.perimeters.named(_("Resistance"), course)
        return self.sheet.step(symbol, self._strength(course) * u * self.d, KN, name, "(6.47)")

    def _is_small(self, course: Course) -> bool:
        return course.name == "interior" and self.sheet.applies(national.SMALL_COLUMNS)

    def _strength(self, course: Course) -> Expr:
        rho_l, C = self.rho_l, self.strength.factor(self.times_gamma_c(C_SLAB))
        return self.strength.stress(rho_l, self.closed_k_3 * C if self._is_small(course) else C)

    @property
    def course(self) -> Course:
        return self._control[0]

    @property
    def u_1(self) -> Quantity:
        return self._control[1]

    @property
    def has_perimeter(self) -> bool:
        return self.u_1.value > 1e-3

    @same_for_all_loads
    def unshaded_share(self) -> Expr | None:
        whole = Quantity.of(
            self.course.counted.length(2 * self.d.value), SIZE, self.perimeters.symbol("u_1,tot", self.course)
        )
        return self.u_1 / whole if whole.value - self.u_1.value > 1e-6 else None

    @same_for_all_loads
    def exposure(self) -> str | None:
        if self.inp.wall_mm or self.unshaded_share is None:
            return None
        turn, position = self.site.perimeter(self.course, 2 * self.d.value).track.turn / math.pi, self.position
        found = "corner" if turn <= 0.6 else "edge" if turn <= 1.25 else position
        if found == position or position == "corner":
            return None
        self.sheet.assume(assumptions.OPENINGS_AS_EDGES)
        self.sheet.note(_("The openings leave so little slab that the column counts as one at an edge or corner."))
        return found

    def _beta_from_moments(self) -> Quantity:
        perimeter = self.site.perimeter(self.course, 2 * self.d.value)
        return load_factor.from_moments(self.inp, self.sheet, self.V_Ed, self.u_1, perimeter)

    @lazy
    def v_Ed(self) -> Quantity:
        return self.sheet.step("v_Ed", self.load / (self.u_1 * self.d), MPA, _("Shear stress"), "(6.38)", "v_Ed_MPa")

    @same_for_all_loads
    def v_Rd_c(self) -> Quantity:
        return self.sheet.step(
            "v_Rd,c", self._strength(self.course), MPA, _("Punching strength"), "(6.47)", "v_Rd_c_MPa"
        )

    @same_for_all_loads
    def V_Rd_c(self) -> Quantity:
        force = self.v_Rd_c * self.u_1 * self.d
        return self.sheet.step("V_Rd,c", force, KN, _("Resistance without bars"), "(6.47)", "V_Rd_c_kN")

    def check_without_reinforcement(self) -> None:
        self.sheet.summarise(self.v_Ed, self.v_Rd_c, self.V_Rd_c)
        self.require_concrete(self.v_Ed, self.v_Rd_c, "6.4.3 (2)")

    @property
    def basic_factor(self) -> Expr:
        factor = self.times_gamma_c(Literal(0.18))
        assert not isinstance(factor, Parameter)
        return factor / self.concrete.gamma_c

    @same_for_all_loads
    def V_0(self) -> Quantity:
        force = self.strength.stress(self.rho_l, self.basic_factor) * self.u_1 * self.d
        if force.value == self.V_Rd_c.value:
            force = self.V_Rd_c
        return self.sheet.step("V_0", force, KN, _("Concrete's share with plates"), REPORT)

    def check_maximum(self, piece: PlateType | None) -> bool:
        sheet, clause, description = self.sheet, national.K_MAX if piece is None else REPORT, _("Greatest resistance")
        V_Rd_max = sheet.once(
            "V_Rd,max", lambda: sheet.step("V_Rd,max", self._maximum(piece), KN, description, clause, "V_Rd_max_kN")
        )
        load = sheet.step("β·V_Ed", self.load, KN, _("Increased load"), "6.4.3 (3)")
        return sheet.require(load <= V_Rd_max, description, clause, STRONGER if piece else _PLATES_REACH_FURTHER)

    def _maximum(self, piece: PlateType | None) -> Expr:
        if piece is None:
            return self._k_max() * self.V_Rd_c
        if piece.is_z:
            return 2.0 * self.strength.stress(self.rho_l, self.k_3 * self.basic_factor) * self.u_1 * self.d
        return 2.1 * self.V_0

    def _k_max(self) -> Quantity:
        k_max = self.sheet.parameter(national.K_MAX)
        if not self.inp.encloses_outer_layer:
            return k_max
        gain = (self.sheet.parameter(national.K_MAX_ENCLOSING) - k_max) * clamp((self.d - 200) / 500, 0, 1)
        return self.sheet.step("k_max,d", k_max + gain, ONE, _("Greatest gain by stirrups"), national.K_MAX_ENCLOSING)

    def spacings(self) -> tuple[Quantity, Quantity]:
        inp, sheet = self.inp, self.sheet
        return (
            inp.s_0_mm or sheet.step("s_0", 0.5 * self.d, SIZE, _("First row from the face"), "9.4.3 (4)"),
            inp.s_r_mm or sheet.step("s_r", 0.75 * self.d, SIZE, _("Spacing of the rows"), "9.4.3 (1)"),
        )

    def outer_distance(self) -> Quantity | None:
        """From where on the slab holds without reinforcement. None where the openings leave too little perimeter."""
        length = self.load / (self.outer_strength * self.d)
        u_out = self.sheet.step("u_out", length, SIZE, _("Outer perimeter"), "(6.54)", "u_out_mm")
        return self.perimeters.distance(u_out, "a_out", _("Distance of the outer perimeter"))

    def rows_needed(self, s_0: Quantity, s_r: Quantity) -> int:
        if (a_out := self.outer_distance()) is None:
            return MOST_ROWS + 1
        formula = maximum(ceil((a_out - 1.5 * self.d - s_0) / s_r) + 1, 2)
        rows = int(self.sheet.step("n_R", formula, COUNT, _("Number of rows"), "6.4.5 (4)").value)
        self.outer = a_out.value if rows <= MOST_ROWS else None
        return rows

    def stirrup_areas(self, s_r: Quantity) -> list[Quantity]:
        sheet = self.sheet
        area = (self.v_Ed - 0.75 * self.v_Rd_c) * self.u_1 * s_r / (1.5 * self.f_ywd_ef)
        basic = sheet.step("A_sw", area, CM2, _("Stirrups of a row"), "(6.52)")
        first = [
            sheet.step(
                f"A_sw,{row + 1}", sheet.parameter(factor) * basic, CM2, _("Row {number}", number=row + 1), "6.4.5 (1)"
            )
            for row, factor in national.ROW_FACTORS.items()
        ]
        return [*first, basic]

    def plate_factor(self, row: int, a: float) -> float:
        """k_1. The report gives it for rows at 0.5 d, 1.25 d and 2 d; the borders midway between are our own."""
        share = round(a / self.d.value, 9)
        return 1.5 if share <= 1.625 else 1.25 if share <= 2.375 else 1

    def plates_needed(self, factor: float, piece: PlateType, s_r: Quantity) -> Expr:
        k_1 = Quantity("k_1", factor, ONE)
        if piece.is_z:
            excess, carried = self.load / self.k_3 - 0.75 * self.V_0, 0.75 * self.d * piece.section * piece.f_yd
        else:
            excess, carried = self.load - 0.75 * self.V_0, 1.5 * self.d * piece.legs_area * self.f_ywd_ef
        return (excess if excess > 0 else maximum(excess, 0)) * k_1 * piece.k_2 * s_r / carried

    def check_around(self, last_row: float | None) -> None:
        sheet = self.sheet
        if sheet.situation != "characteristic":
            bending.check_slab(self)
            check_edge_moments(self, is_closed=self.course.name == "interior")
        state_surroundings(self, last_row)
        if sheet.is_reversed:
            sheet.condition(_("The force acts both ways, so both faces have the bending bars."))

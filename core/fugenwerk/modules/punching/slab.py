"""A slab on a column."""

from fugenwerk.codes import punching as national
from fugenwerk.formula import Expr, Quantity, ceil, clamp, maximum
from fugenwerk.formula.units import CM2, COUNT, KN, MPA, ONE, SIZE
from fugenwerk.lazy import lazy
from fugenwerk.modules.punching.member import STRONGER, Member
from fugenwerk.modules.punching.piece import Piece
from fugenwerk.rules.plates import REPORT
from fugenwerk.text import _, joined

_PLATES_C = Quantity("", 0.18, ONE)


class Slab(Member):
    def check_without_reinforcement(self) -> None:
        sheet, d = self.sheet, self.d
        self.critical = Quantity.of(2 * d.value, SIZE)
        self.u_1 = sheet.step("u_1", self.u(2 * d), SIZE, _("Control perimeter"), "6.4.2", "u_1_mm")
        self.v_Ed = sheet.step("v_Ed", self.load / (self.u_1 * d), MPA, _("Shear stress"), "(6.38)", "v_Ed_MPa")
        self.v_Rd_c, self.V_Rd_c = sheet.once("v_Rd,c", self._resistance)
        sheet.values["eta_concrete"] = (self.v_Ed / self.v_Rd_c).value
        self.is_needed = self.v_Ed > self.v_Rd_c
        sheet.summarise(self.u_1, self.v_Ed, self.v_Rd_c)
        self.require_concrete(self.v_Ed, self.v_Rd_c, "6.4.3 (2)")

    def _resistance(self) -> tuple[Quantity, Quantity]:
        sheet = self.sheet
        k_3 = self.k_3 if self.inp.position == "interior" and sheet.applies(national.SMALL_COLUMNS) else None
        stress = self.strength.stress(self.rho_l, national.C_SLAB, k_3)
        v_Rd_c = sheet.step("v_Rd,c", stress, MPA, _("Punching strength"), "(6.47)", "v_Rd_c_MPa")
        force = v_Rd_c * self.u_1 * self.d
        return v_Rd_c, sheet.step("V_Rd,c", force, KN, _("Resistance without bars"), "(6.47)", "V_Rd_c_kN")

    @lazy
    def V_0(self) -> Quantity:
        force = self.sheet.once("V_0", lambda: self.strength.stress(self.rho_l, _PLATES_C) * self.u_1 * self.d)
        if force.value == self.V_Rd_c.value:
            force = self.V_Rd_c
        return self.sheet.step("V_0", force, KN, _("Concrete's share with plates"), REPORT)

    def check_maximum(self, piece: Piece | None) -> None:
        sheet, clause = self.sheet, "6.4.5 (3)" if piece is None else REPORT
        if piece is None:
            formula = self._k_max() * self.V_Rd_c
        elif piece.is_z:
            formula = 2.0 * self.strength.stress(self.rho_l, _PLATES_C, self.k_3) * self.u_1 * self.d
        else:
            formula = 2.1 * self.V_0
        description = _("Greatest resistance")
        V_Rd_max = sheet.step("V_Rd,max", formula, KN, description, clause, "V_Rd_max_kN")
        load = sheet.step("V_Ed,β", self.load, KN, _("Increased load"), "6.4.3 (3)")
        cure = STRONGER if piece else joined([_("Plates reach further than stirrups."), STRONGER], " ")
        sheet.require(load <= V_Rd_max, description, clause, cure)

    def _k_max(self) -> Quantity:
        k_max = self.sheet.parameter(national.K_MAX)
        if not self.inp.encloses_outer_layer:
            return k_max
        gain = (self.sheet.parameter(national.K_MAX_ENCLOSING) - k_max) * clamp((self.d - 200) / 500, 0, 1)
        return self.sheet.step("k_max,d", k_max + gain, ONE, _("Greatest gain by stirrups"), "NA 6.4.5 (3)")

    def spacings(self) -> tuple[Quantity, Quantity]:
        inp, sheet = self.inp, self.sheet
        return (
            inp.s_0_mm or sheet.step("s_0", 0.5 * self.d, SIZE, _("First row from the face"), "9.4.3 (4)"),
            inp.s_r_mm or sheet.step("s_r", 0.75 * self.d, SIZE, _("Spacing of the rows"), "9.4.3 (1)"),
        )

    def rows_needed(self, s_0: Quantity, s_r: Quantity) -> int:
        sheet, d = self.sheet, self.d
        u_out = sheet.step(
            "u_out", self.load / (self.shear_strength() * d), SIZE, _("Outer perimeter"), "(6.54)", "u_out_mm"
        )
        a_out = sheet.step("a_out", (u_out - self.u_0) / self.angle, SIZE, _("Its distance from the face"))
        self.outer = a_out.value
        return int(
            sheet.step(
                "n_R", maximum(ceil((a_out - 1.5 * d - s_0) / s_r) + 1, 2), COUNT, _("Number of rows"), "6.4.5 (4)"
            ).value
        )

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

    def plates_needed(self, factor: float, piece: Piece, s_r: Quantity) -> Expr:
        k_1 = Quantity("k_1", factor, ONE)
        if piece.is_z:
            excess, carried = self.load / self.k_3 - 0.75 * self.V_0, 0.75 * self.d * piece.section * piece.f_yd
        else:
            excess, carried = self.load - 0.75 * self.V_0, 1.5 * self.d * piece.legs_area * self.f_ywd_ef
        return (excess if excess > 0 else maximum(excess, 0)) * k_1 * piece.k_2 * s_r / carried

"""The slab's edge: its depth, its punching strength, and the bars that it can be given."""

from collections.abc import Sequence
from dataclasses import dataclass

from fugenwerk.calculation import Sheet
from fugenwerk.codes.punching import C_SLAB
from fugenwerk.formula import PI, Expr, Quantity, asin, minimum, total
from fugenwerk.formula.units import CM2, CM2_M, KN, MPA, ONE, SIZE
from fugenwerk.lazy import lazy
from fugenwerk.modules.dowel_slab import assumptions
from fugenwerk.modules.dowel_slab.input import EdgeBars, SlabInput
from fugenwerk.rules import fit
from fugenwerk.rules.bars import bars_area, count, diameter
from fugenwerk.rules.bond import Bond
from fugenwerk.rules.citations import LECTURE
from fugenwerk.rules.dowels import Dowel, resistance
from fugenwerk.rules.links import Links
from fugenwerk.rules.materials import Concrete, Steel
from fugenwerk.rules.quantities import rounded_up
from fugenwerk.rules.unreinforced import Unreinforced
from fugenwerk.text import translator

_ = translator(__file__)

BETA = Quantity("β", 1.4, ONE)
HANGERS = 4
WIDEST_STIRRUPS = Quantity("s_max", 300, SIZE)
_SIZES = (12, 14, 16, 20, 25)
_SPACINGS = (150, 125, 100, 75)
_MOST_BARS = 8
_TABLED_COVER = 30


@dataclass
class Edge:
    """Each line is printed when it is first needed."""

    inp: SlabInput
    sheet: Sheet
    dowel: Dowel

    @lazy
    def concrete(self) -> Concrete:
        return Concrete(self.sheet, self.inp.concrete)

    @lazy
    def steel(self) -> Steel:
        return Steel(self.sheet, self.inp.steel)

    @lazy
    def d(self) -> Quantity:
        """No proposed bar is thicker than the hangers or 16 mm, so the depth holds for whichever are chosen."""
        inp, bars = self.inp, self.inp.edge_bars
        thickest = max(self.dowel.hanger, 16, *((bars.size, bars.stirrups.diameter) if bars else ()))
        return self.sheet.step(
            "d",
            inp.h_mm - inp.cover_mm - diameter(thickest, "Ø_max"),
            SIZE,
            _("Effective depth"),
            assumptions.DEPTH_AT_A_DOWEL,
        )

    @lazy
    def thickness(self) -> Quantity:
        """At which the dowel's table is read. More than the usual cover leaves less height for the hangers."""
        inp = self.inp
        height = inp.h_mm
        if inp.V_Rd_kN is not None:
            return height
        if inp.cover_mm > _TABLED_COVER:
            less = inp.h_mm - 2 * (inp.cover_mm - _TABLED_COVER)
            height = self.sheet.step(
                "h_eff", less, SIZE, _("Thickness, less the cover beyond 30 mm"), assumptions.DEPTH_AT_A_DOWEL
            )
        if inp.rows > 1:
            height = self.sheet.step("h_D", height / inp.rows, SIZE, _("Each dowel's share of it"), LECTURE)
        if inp.cover_mm <= _TABLED_COVER:
            return height
        least, cure = Quantity("h_min", self.dowel.height, SIZE), _("Choose a thicker slab or a smaller dowel.")
        is_enough = self.sheet.require(
            least <= height, _("Thickness for the dowel"), assumptions.DEPTH_AT_A_DOWEL, cure, detailing=True
        )
        return height if is_enough else least

    @property
    def hangers(self) -> Quantity:
        """At each place."""
        return count(HANGERS * self.inp.rows.value, "n_A")

    def resistance(self, inp: SlabInput, sheet: Sheet) -> Quantity:
        """Of the dowels at one place."""
        one = resistance(inp, sheet, self.dowel, sheet.once("thickness", lambda: self.thickness))
        return sheet.step("V_Rd,2", inp.rows * one, KN, _("Two above each other"), LECTURE) if inp.rows > 1 else one

    @lazy
    def strength(self) -> Unreinforced:
        return Unreinforced(self.sheet, self.concrete, self.d)

    @lazy
    def lever(self) -> Expr:
        """What a bar's area is multiplied by for its moment."""
        return 0.9 * self.d * self.steel.f_yd

    @lazy
    def choices(self) -> list[EdgeBars]:
        """Lightest first. Never less than the lecture has: stirrups like the hangers, and two bars a size thicker."""
        hanger = self.dowel.hanger
        sizes = [size for size in _SIZES if size <= max(hanger, 16)]
        covered = [size for size in sizes if min(hanger, 16) <= size <= max(self.inp.cover_mm.value, hanger)]
        choices = [
            EdgeBars(Links(stirrup, 1, spacing), number, size)
            for stirrup in covered
            for spacing in _SPACINGS
            for size in sizes
            if size >= min(hanger + 2, 16)
            for number in range(2, _MOST_BARS + 1)
            if number == 2 or number * fit.least_pitch(size) <= 3 * self.d.value
        ]
        return sorted(choices, key=lambda bars: 1000 * bars.stirrups.area + bars.area + 40 * bars.number)

    def leg(self, size: float) -> Quantity:
        """Of hangers and edge stirrups. They are anchored beyond the control perimeter."""
        scratch, bar = self.sheet.scratch(), diameter(size)
        bond = Bond(scratch, Concrete(scratch, self.inp.concrete))
        anchorage = bond.l_b_rqd(bar, bond.f_bd(bar, self.inp.h_mm.value <= 250), self.steel)
        return rounded_up(2 * self.d + anchorage, step=50).for_form()

    def punching_strength(self, bars: EdgeBars) -> Quantity:
        sheet, d = self.sheet, self.d
        width = self.inp.l_c_mm + 6 * d
        hangers = bars_area(self.hangers, diameter(self.dowel.hanger, "Ø_A"))
        stirrups = Quantity.of(bars.stirrups.area, CM2_M, "a_sw,prov")
        rho_x = sheet.step(
            "ρ_x", (hangers / width + stirrups) / d, ONE, _("Hangers and edge stirrups"), assumptions.DOWEL_AS_COLUMN
        )
        rho_y = sheet.step(
            "ρ_y",
            Quantity.of(bars.area, CM2, "A_s,prov") / (3 * d**2),
            ONE,
            _("One layer of edge bars"),
            assumptions.DOWEL_AS_COLUMN,
        )
        rho_l = self.strength.punching_ratio(rho_x, rho_y, self.steel)
        stress = self.strength.stress(rho_l, self.strength.factor(C_SLAB))
        return sheet.step("v_Rd,c", stress, MPA, _("Punching strength"), "(6.47)")

    def perimeter(self, rooms: Sequence[float]) -> Expr:
        """Around a dowel, cut off at these distances to its left and right."""
        l_c, d = self.inp.l_c_mm, self.d
        if all(room >= (l_c / 2 + 2 * d).value for room in rooms):
            return l_c + 2 * PI * d
        halves = []
        for room, symbol in zip(rooms, ("w_l", "w_r"), strict=True):
            w = Quantity.of(room, SIZE, symbol)
            halves.append(w if w <= l_c / 2 else l_c / 2 + PI * d * asin(minimum((w - l_c / 2) / (2 * d), 1)) / 90)
        return total(halves)

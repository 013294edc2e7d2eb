"""The slab's edge: punching at the dowels, and the bars that the edge needs."""

from collections.abc import Sequence
from typing import NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.codes.punching import C_SLAB
from fugenwerk.formula import PI, Expr, Quantity, asin, minimum, total
from fugenwerk.formula.units import CM2, CM2_M, KN, KNM, MPA, ONE, SIZE
from fugenwerk.modules.dowel_slab.edge_beam import Forces
from fugenwerk.modules.dowel_slab.input import SlabInput
from fugenwerk.rules.bars import area_of, bars_area, count, diameter
from fugenwerk.rules.basics import LECTURE, OWN_RULE
from fugenwerk.rules.dowels import Dowel
from fugenwerk.rules.links import Links
from fugenwerk.rules.materials import Concrete, Steel
from fugenwerk.rules.unreinforced import Unreinforced
from fugenwerk.text import _

BETA = Quantity("β", 1.4, ONE)
HANGERS = 4
_SIZES = (12, 14, 16, 20, 25)
_SPACINGS = (150, 125, 100, 75)
_MOST_BARS = 8


class EdgeBars(NamedTuple):
    stirrups: Links
    number: int
    """Along the edge, at top and at bottom."""
    size: int

    @property
    def area(self) -> float:
        return self.number * area_of(self.size)


class Edge:
    def __init__(self, inp: SlabInput, sheet: Sheet, dowel: Dowel) -> None:
        self.inp, self.sheet, self.dowel = inp, sheet, dowel
        self.concrete, self.steel = Concrete(sheet, inp.concrete), Steel(sheet, inp.steel)
        # No bar is thicker than this, so the depth holds for whichever are chosen.
        self._thickest = max(dowel.hanger, 16)
        self.d = sheet.step(
            "d", inp.h_mm - inp.cover_mm - diameter(self._thickest, "Ø_max"), SIZE, _("Effective depth"), OWN_RULE
        )
        self.strength = Unreinforced(sheet, self.concrete, self.d)

    @property
    def strongest(self) -> EdgeBars:
        return EdgeBars(Links(self._thickest, 1, _SPACINGS[-1]), _MOST_BARS, self._thickest)

    def punching_strength(self, bars: EdgeBars) -> Quantity:
        sheet, d = self.sheet, self.d
        width = self.inp.l_c_mm + 6 * d
        hangers = bars_area(count(HANGERS, "n_A"), diameter(self.dowel.hanger, "Ø_A"))
        stirrups = Quantity.of(bars.stirrups.area, CM2_M, "a_sw,prov")
        rho_x = sheet.step("ρ_x", (hangers / width + stirrups) / d, ONE, _("Hangers and edge stirrups"), OWN_RULE)
        rho_y = sheet.step(
            "ρ_y", Quantity.of(bars.area, CM2, "A_s,prov") / (3 * d**2), ONE, _("One layer of edge bars"), OWN_RULE
        )
        rho_l = self.strength.punching_ratio(rho_x, rho_y, self.steel)
        return sheet.step("v_Rd,c", self.strength.stress(rho_l, C_SLAB), MPA, _("Punching strength"), "(6.47)")

    def design_beam(self, found: Forces) -> tuple[Quantity, Quantity]:
        """The edge bars and the stirrups that the continuous beam needs."""
        sheet, lever = self.sheet, 0.9 * self.d
        M_Ed = sheet.state("M_Ed", found.moment / 1e6, KNM, _("Largest moment, in magnitude"), LECTURE, "M_edge_kNm")
        V_Ed = sheet.state("V_Ed", found.shear / 1e3, KN, _("Largest shear"), LECTURE, "V_edge_kN")
        return (
            sheet.step("A_s,req", M_Ed / (lever * self.steel.f_yd), CM2, _("Edge bars, top and bottom"), LECTURE),
            sheet.step("a_sw,req", V_Ed / (lever * self.steel.f_yd), CM2_M, _("Edge stirrups, strut at 45°"), OWN_RULE),
        )

    def lightest_bars(self, A_s: Quantity, a_sw: Quantity, v_Ed: float) -> EdgeBars:
        """Never less than the lecture's examples have: stirrups like the hangers, and two bars a size thicker."""
        hanger, sizes = self.dowel.hanger, [size for size in _SIZES if size <= self._thickest]
        stirrups = [Links(size, 1, spacing) for size in sizes if size >= min(hanger, 16) for spacing in _SPACINGS]
        options = [
            EdgeBars(links, number, size)
            for links in stirrups
            if a_sw <= links.area
            for size in sizes
            if size >= min(hanger + 2, 16)
            for number in range(2, _MOST_BARS + 1)
        ]
        options = sorted(
            (bars for bars in options if A_s <= bars.area),
            key=lambda bars: 1000 * bars.stirrups.area + bars.area + 40 * bars.number,
        )
        trial = Edge(self.inp, self.sheet.scratch(), self.dowel)
        return next((bars for bars in options if trial.punching_strength(bars) >= v_Ed), self.strongest)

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

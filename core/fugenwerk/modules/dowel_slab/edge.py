"""The slab's edge: its depth, its control perimeters, and the bars that it can be given."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from fugenwerk.calculation import Sheet
from fugenwerk.formula import PI, Expr, Quantity, asin, minimum, total
from fugenwerk.formula.units import ONE, SIZE
from fugenwerk.modules.dowel_slab.input import EdgeBars, SlabInput
from fugenwerk.rules import fit
from fugenwerk.rules.bars import count, diameter
from fugenwerk.rules.bond import unprinted_anchorage_length
from fugenwerk.rules.dowels import Dowel
from fugenwerk.rules.links import Links
from fugenwerk.rules.materials import Concrete, Steel
from fugenwerk.rules.quantities import rounded_up

BETA = Quantity("β", 1.4, ONE)
HANGERS = 4
WIDEST_STIRRUPS = Quantity("s_max", 300, SIZE)
_SIZES = (12, 14, 16, 20, 25)
_SPACINGS = (150, 125, 100, 75)
_MOST_BARS = 8


@dataclass(frozen=True)
class Edge:
    """The edge with one type of dowel. Nothing in this class prints."""

    inp: SlabInput
    dowel: Dowel
    concrete: Concrete
    steel: Steel

    @classmethod
    def of(cls, inp: SlabInput, sheet: Sheet, dowel: Dowel) -> "Edge":
        return cls(inp, dowel, Concrete(sheet, inp.concrete), Steel(sheet, inp.steel))

    @property
    def depth(self) -> Expr:
        """No proposed bar is thicker than the hangers or 16 mm, so this formula holds for whichever are chosen."""
        bars = self.inp.edge_bars
        thickest = max(self.dowel.hanger, 16, *((bars.size, bars.stirrups.diameter) if bars else ()))
        return self.inp.h_mm - self.inp.cover_mm - diameter(thickest, "Ø_max")

    @property
    def d(self) -> Quantity:
        return Quantity.of(self.depth.value, SIZE, "d")

    @property
    def hangers(self) -> Quantity:
        """Their number at each place of dowels."""
        return count(HANGERS * self.inp.rows.value, "n_A")

    @property
    def moment_per_area(self) -> Expr:
        """The lever arm times f_yd. It turns the edge bars into a moment, and the edge stirrups into a shear."""
        return 0.9 * self.d * self.steel.f_yd

    @property
    def choices(self) -> tuple[EdgeBars, ...]:
        return _choices(self.dowel.hanger, self.inp.cover_mm.value, self.d.value)

    def leg(self, size: float) -> Quantity:
        """The length of the legs of hangers and edge stirrups. They are anchored beyond the control perimeter."""
        inp, is_good = self.inp, self.inp.h_mm.value <= 250
        length = unprinted_anchorage_length(
            self.concrete.sheet, inp.concrete, inp.steel, diameter(size), is_good=is_good
        )
        return rounded_up(2 * self.d + length, step=50).for_form()

    def perimeter(self, reaches: Sequence[float]) -> Expr:
        """The control perimeter around a dowel, cut off at these distances to its left and right."""
        l_c, d = self.inp.l_c_mm, self.d
        if all(reach >= (l_c / 2 + 2 * d).value for reach in reaches):
            return l_c + 2 * PI * d
        halves = []
        for reach, symbol in zip(reaches, ("w_l", "w_r"), strict=True):
            w = Quantity.of(reach, SIZE, symbol)
            halves.append(w if w <= l_c / 2 else l_c / 2 + PI * d * asin(minimum((w - l_c / 2) / (2 * d), 1)) / 90)
        return total(halves)


@lru_cache(maxsize=64)
def _choices(hanger: int, cover: float, d: float) -> tuple[EdgeBars, ...]:
    """The edge bars that may be proposed, lightest first.

    They are never less than the lecture has: stirrups like the hangers, and two bars that are a size thicker.
    """
    sizes = [size for size in _SIZES if size <= max(hanger, 16)]
    covered = [size for size in sizes if min(hanger, 16) <= size <= max(cover, hanger)]
    choices = [
        EdgeBars(Links(stirrup, 1, spacing), number, size)
        for stirrup in covered
        for spacing in _SPACINGS
        for size in sizes
        if size >= min(hanger + 2, 16)
        for number in range(2, _MOST_BARS + 1)
        if number == 2 or number * fit.least_pitch(size) <= 3 * d
    ]
    return tuple(sorted(choices, key=lambda bars: 1000 * bars.stirrups.area + bars.area + 40 * bars.number))

"""Bar shapes, and their list. Cut lengths are sums of outer sizes, as on a bending schedule."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from fugenwerk.calculation import Sheet, Table
from fugenwerk.calculation.content import Cell
from fugenwerk.calculation.givens import column_title
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import CM, MM, ONE, M, Unit
from fugenwerk.rules import fit
from fugenwerk.rules.bars import area_of, count, diameter
from fugenwerk.rules.parts import PER_METRE_OF_WIDTH
from fugenwerk.rules.quantities import rounded_up
from fugenwerk.text import Text, _, joined

_KG, _DENSITY = Unit("kg", decimals=1), 7.85e-6


class BarShape(NamedTuple):
    size: float
    name: Text
    length: float


def _cm(length: float) -> float:
    return round(length / 5) / 2


def hook_length(size: float) -> float:
    """With its bend."""
    return max(10 * size, 70)


def _shape(size: float, name: Text, length: float) -> BarShape:
    return BarShape(size, name, rounded_up(length).value)


def straight(size: float, length: float) -> BarShape:
    return _shape(size, _("straight"), length)


def u_bar(size: float, back: float, leg: float) -> BarShape:
    leg = rounded_up(leg).value
    return _shape(size, _("U-bar {leg} + {back} + {leg} cm", leg=_cm(leg), back=_cm(back)), 2 * leg + 10 * _cm(back))


def bent_bar(size: float, length: float) -> BarShape:
    """With a bend of 90° at one end, and 5 Ø beyond the bend."""
    leg = rounded_up(fit.mandrel(size) / 2 + 6 * size).value
    return _shape(size, _("bent bar {length} + {leg} cm", length=_cm(length), leg=_cm(leg)), length + leg)


def closed_stirrup(size: float, width: float, height: float) -> BarShape:
    name = _("closed stirrup {width} × {height} cm, two hooks", width=_cm(width), height=_cm(height))
    return _shape(size, name, 20 * (_cm(width) + _cm(height)) + 2 * hook_length(size))


def single_leg(size: float, height: float) -> BarShape:
    return _shape(
        size, _("single leg {height} cm, two hooks", height=_cm(height)), 10 * _cm(height) + 2 * hook_length(size)
    )


def item_numbers(bars: Sequence[tuple[BarShape, float]]) -> dict[BarShape, int]:
    return {shape: number for number, shape in enumerate(dict(bars), 1)}


def list_bars(
    sheet: Sheet,
    bars: Sequence[tuple[BarShape, float]],
    steel: str,
    *,
    per_metre: bool = False,
    times: int = 1,
    first_item: int = 1,
) -> None:
    """Equal shapes are one item. The project's list gets the same, for `times` such places."""
    numbers: dict[BarShape, float] = defaultdict(float)
    for shape, number in bars:
        numbers[shape] += number
    rows: list[list[Cell]] = []
    total = 0.0
    for item, shape in enumerate(numbers, first_item):
        number, cut = numbers[shape], Quantity("", shape.length / 10, CM)
        weight = number * shape.length * area_of(shape.size) * _DENSITY
        total += weight
        pieces, length = Quantity("", round(number, 1), ONE), Quantity("", round(number * shape.length / 1000, 2), M)
        rows.append(
            [count(item), pieces, diameter(shape.size), shape.name, cut, length, Quantity("", round(weight, 1), _KG)]
        )
        part = _("Ø{size} {steel}, {shape}, {cut} long", size=shape.size, steel=steel, shape=shape.name, cut=cut)
        sheet.supply(joined([part, PER_METRE_OF_WIDTH]) if per_metre else part, times * pieces.number)
    rows.append([None, None, None, _("Total"), None, None, Quantity("", round(total, 1), _KG)])
    header = [_("Item"), _("Pieces"), column_title("Ø", MM), _("Shape"), column_title(_("Cut length"), CM)]
    header += [column_title(_("Length"), M), column_title(_("Weight"), _KG)]
    title = _("Bar list, {steel}, for 1 m of width", steel=steel) if per_metre else _("Bar list, {steel}", steel=steel)
    sheet.detail(Table(title, header, rows, is_parts_list=True))

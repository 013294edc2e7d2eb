"""The bending schedule of a cage: its items, their list, and each shape drawn apart."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.calculation.content import Views
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import CM
from fugenwerk.rules import bar_list, fit
from fugenwerk.rules.bar_list import BarShape
from fugenwerk.rules.cage.bar import Bar, Kind
from fugenwerk.rules.cage.cage import Cage
from fugenwerk.rules.cage.shape_views import shape_view
from fugenwerk.rules.cage.space import X, Y, Z
from fugenwerk.rules.quantities import rounded_up
from fugenwerk.text import Text, _, joined, neutral

_SHAPES_IN_A_ROW = 3


class Item(NamedTuple):
    """Bars of the same diameter and shape."""

    number: int
    shape: BarShape
    bars: list[Bar]


def items_of(cage: Cage) -> list[Item]:
    alike: dict[BarShape, list[Bar]] = {}
    for bar in cage.bars:
        if bar.role.kind is not Kind.OTHER:
            alike.setdefault(_shape(bar), []).append(bar)
    return [Item(number, shape, bars) for number, (shape, bars) in enumerate(alike.items(), 1)]


def _shape(bar: Bar) -> BarShape:
    lengths = [round(each) for each in bar.outer_lengths()]
    if bar.is_closed:
        return bar_list.closed_stirrup(bar.size, *lengths[:2])
    if not bar.mandrels:
        return bar_list.straight(bar.size, lengths[0])
    legs = joined((each / 10 for each in lengths), " + ")
    name = _("U-bar {legs} cm", legs=legs) if len(lengths) == 3 else _("bent bar {legs} cm", legs=legs)
    if _is_bent_in_two_planes(bar):
        name = _("loop with bent legs {legs} cm", legs=legs)
    return BarShape(bar.size, joined([name, *_unusual_bends(bar)]), rounded_up(sum(lengths)).value)


def _is_bent_in_two_planes(bar: Bar) -> bool:
    return all(bar.extent.size(axis) > bar.size + 0.01 for axis in (X, Y, Z))


def _unusual_bends(bar: Bar) -> Iterator[Text]:
    """Other angles than 90°, and the mandrels unless all are the least."""
    for angle in sorted({round(math.degrees(bend.angle)) for bend in bar.bends()} - {90}):
        yield neutral("{angle}°", angle=angle)
    if set(bar.mandrels) != {fit.mandrel(bar.size)}:
        yield neutral("D\u00a0=\u00a0{mandrels}\u00a0mm", mandrels=joined(dict.fromkeys(bar.mandrels), "/"))


def headline(cage: Cage) -> Text:
    """The bars that carry the load, in one line."""
    roles = (role for role in cage.roles() if role.kind in (Kind.MAIN, Kind.LINK))
    return joined((neutral("{name} {amount}", name=role.name, amount=cage.amount(role)) for role in roles), "; ")


def schedule(sheet: Sheet, cage: Cage, steel: str) -> None:
    """Says what to build: the headline, the bar list, the bent shapes, and each corner of each bar as the layout."""
    items = items_of(cage)
    sheet.choose(joined([headline(cage), steel], "; "))
    listed = [(item.shape, cage.number(item.bars)) for item in items]
    bar_list.list_bars(sheet, listed, steel, per_metre=bool(cage.strip))
    for row in _rows([item for item in items if item.bars[0].mandrels]):
        sheet.detail(Views([shape_view(item.bars[0], _title(cage, item)) for item in row]))
    placed = [(item.number, bar) for item in items for bar in item.bars]
    for element, (number, bar) in enumerate(placed, 1):
        mandrels = bar.mandrels if bar.is_closed else (None, *bar.mandrels, None)
        for (x, y, z), mandrel in zip(bar.corners, mandrels, strict=True):
            sheet.place(element=element, item=number, diameter_mm=bar.size, x_mm=x, y_mm=y, z_mm=z, mandrel_mm=mandrel)
    text = _(
        "Shapes give outer sizes in cm and mandrels D in mm, and a cut length is the sum of the outer sizes. The hooks "
        "of a link lie in the corner that is drawn, or in its mirror image across the member."
    )
    sheet.general_condition(text, "8.5")


def _rows(items: list[Item]) -> Iterator[list[Item]]:
    """A shape that is bent in two planes has two views, so fewer of them share a row. The last is not left alone."""
    while items:
        is_large = any(_is_bent_in_two_planes(item.bars[0]) for item in items[:_SHAPES_IN_A_ROW])
        number = _SHAPES_IN_A_ROW - 1 if is_large or len(items) == _SHAPES_IN_A_ROW + 1 else _SHAPES_IN_A_ROW
        row, items = items[:number], items[number:]
        yield row


def _title(cage: Cage, item: Item) -> Text:
    amount = neutral("{pieces} Ø{size}", pieces=round(cage.number(item.bars), 1), size=item.shape.size)
    return neutral(
        "({number}) {amount}, {length:=}",
        number=item.number,
        amount=_("{bars} per m", bars=amount) if cage.strip else amount,
        length=Quantity("l", item.shape.length / 10, CM),
    )

"""Lists of parts that are ordered by the piece: dowels, lattice girders, and the bars that go with dowels."""

from collections.abc import Sequence
from typing import NamedTuple

from fugenwerk.calculation import Sheet, Table
from fugenwerk.calculation.content import Cell
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import ONE
from fugenwerk.text import Text, _, joined, neutral

PER_METRE_OF_WIDTH = _("for 1 m of width")
PER_METRE_OF_JOINT = _("for 1 m of joint")


class ListedPart(NamedTuple):
    name: Text
    number: float
    """Of pieces, unless the name gives another unit."""
    item: int | None = None
    """Its number in the sketch."""


def list_parts(sheet: Sheet, parts: Sequence[ListedPart], per: Text | None = None) -> None:
    """Prints the position's list, and gives the same parts to the project's."""
    rows: list[list[Cell]] = [
        [neutral("{item}", item=each.item or "–"), each.name, Quantity("", each.number, ONE)] for each in parts
    ]
    title = joined([_("Parts list"), per]) if per else _("Parts list")
    sheet.detail(Table(title, [_("Item"), _("Part"), _("Amount")], rows, is_parts_list=True))
    for each in parts:
        sheet.supply(joined([each.name, per]) if per else each.name, each.number)

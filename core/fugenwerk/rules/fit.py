"""What is counted must fit into the member: bars keep their cover and their distance (EN 1992-1-1, 4.4.1.2 and 8.2).

Tests are recomputed with their own sizes, so none of this is checked in the characteristic situation.
"""

from fugenwerk.calculation import Clause, Sheet
from fugenwerk.formula import Expr, Quantity
from fugenwerk.formula.units import SIZE
from fugenwerk.rules.quantities import rounded_up
from fugenwerk.text import Text, _

THINNEST_BAR = 6
"""Stands in where no diameter is given."""


def least_cover(size: float) -> float:
    return max(size, 10)


def least_pitch(size: float) -> float:
    """From axis to axis."""
    return size + max(size, 20)


def mandrel(size: float) -> float:
    """The least diameter that a hook or loop is bent round (table 8.1N)."""
    return (4 if size <= 16 else 7) * size


def loop_width(size: float) -> float:
    return mandrel(size) + 2 * size


def require_room(
    sheet: Sheet, needed: float, room: Expr | float, description: Text, cure: Text, clause: Clause = "8.2 (2)"
) -> bool:
    if sheet.situation == "characteristic":
        return True
    given = room if isinstance(room, Quantity) else Quantity.of(room.value if isinstance(room, Expr) else room, SIZE)
    return sheet.require(Quantity.of(needed, SIZE) <= given, description, clause, cure, detailing=True)


def require_cover(sheet: Sheet, needed: float, room: Expr | float, description: Text) -> bool:
    cure = _("The bars and their cover need {needed}.", needed=rounded_up(needed, step=1))
    return require_room(sheet, needed, room, description, cure, "4.4.1.2")


def require_depth(sheet: Sheet, h: Expr, d: Expr, needed: float = least_cover(THINNEST_BAR) + THINNEST_BAR / 2) -> bool:
    """h − d must hold the cover, and whatever lies outside the bars' axis."""
    return require_cover(sheet, needed, Quantity.of(h.value - d.value, SIZE, "d_1"), _("Bars within the member"))


def require_apart(sheet: Sheet, size: float, spacing: Expr | float, description: Text) -> bool:
    return require_room(sheet, least_pitch(size), spacing, description, _("Choose thicker bars, further apart."))


def state_cover(sheet: Sheet) -> None:
    sheet.general_condition(_("All bars keep the cover for durability and fire."), "4.4.1")

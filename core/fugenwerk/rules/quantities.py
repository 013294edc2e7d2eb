"""Magnitudes of forces, and the rounding of sizes that are to be built."""

import math

from fugenwerk.calculation import Sheet
from fugenwerk.formula import Expr, Quantity, absolute
from fugenwerk.formula.units import SIZE, Unit
from fugenwerk.inputs.fields import LOADS as LOADS
from fugenwerk.text import _


def magnitude(sheet: Sheet, force: Quantity) -> Quantity:
    """The sign of a shear force does not matter."""
    return sheet.step(force.symbol, absolute(force), force.unit, _("Magnitude of the shear")) if force < 0 else force


def rounded_up(amount: Expr | float, unit: Unit = SIZE, step: float = 10, symbol: str = "") -> Quantity:
    """What to build. `step` is in `unit`; by default it gives whole centimetres."""
    number = Quantity.of(amount.value if isinstance(amount, Expr) else amount, unit).number
    return Quantity(symbol, round(step * math.ceil(round(number / step, 9)), 9), unit)


def rounded_down(length: Expr, symbol: str = "") -> Quantity:
    """A largest size, to 5 mm."""
    return Quantity(symbol, down_to_5(length.value), SIZE)


def down_to_5(length: float) -> float:
    """Sizes are built, and shapes are bent, to 5 mm."""
    return 5 * math.floor(round(length / 5, 9))


def up_to_5(length: float) -> float:
    return -down_to_5(-length)

"""A property of a material, together with the line that derives it."""

from fugenwerk.codes import Parameter
from fugenwerk.formula import Expr, Quantity
from fugenwerk.formula.units import Unit
from fugenwerk.text import Text

Clause = str | Text | Parameter
"""A string cites the 2004 edition, and Text any other document. A parameter cites its clause with its standing."""


class MaterialValue(Quantity):
    """Making one prints nothing. A sheet lists it under its materials as soon as a line or a check uses it."""

    __slots__ = ("clause", "description", "formula", "material")

    def __init__(
        self, material: str, symbol: str, source: Expr | float, unit: Unit, description: Text, clause: Clause
    ) -> None:
        """`source` is a formula, or a number from a table. The lines of one `material` are printed together."""
        if isinstance(source, Expr):
            super().__init__(symbol, Quantity.of(source.value, unit).number, unit, is_exact=False)
            self.value = source.value
        else:
            super().__init__(symbol, source, unit)
        self.formula = source if isinstance(source, Expr) else None
        self.material, self.description, self.clause = material, description, clause

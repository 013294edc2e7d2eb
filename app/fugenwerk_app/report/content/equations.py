"""A step as it is read: symbol = formula = numbers = result."""

from typing import NamedTuple

from fugenwerk.formula.notation import Digits, Line, Sign, Symbol, on_one_line
from fugenwerk.formula.quantity import unit_suffix
from fugenwerk.formula.written import written
from fugenwerk.text import Language
from fugenwerk.text.digits import localised
from fugenwerk_app.report.content.items import Formula

SIGNS = {"+": "+", "-": "−", "*": "·", "neg": "−", "/": "/"}
FENCES = {"abs": ("|", "|"), "ceil": ("⌈", "⌉"), "floor": ("⌊", "⌋")}
NAMES = {"asin": "arcsin", "atan": "arctan"}
WITHOUT_BRACKETS = ("sin", "cos", "tan")


class Equation(NamedTuple):
    symbol: str
    forms: list[Line]
    digits: list[str]
    """The numbers that are put into the placeholders of `forms`."""
    amount: str
    language: Language

    @classmethod
    def of(cls, formula: Formula, language: Language) -> "Equation":
        step, result = formula.step, formula.step.result
        forms: list[Line] = []
        digits: list[str] = []
        if step.formula is not None:
            shape, digits = written(step.formula, result)
            is_its_own_name = shape.formula.replace("*", "·") == result.symbol
            for form in (shape.symbols, shape.numbers)[is_its_own_name:]:
                is_number = all(isinstance(piece, Digits) or piece == Sign("neg") for piece in form)
                if not is_number and form not in (*forms, [Symbol(result.symbol)]):
                    forms.append(form)
        if formula.with_slashes:
            forms = [on_one_line(form) for form in forms]
        return cls(
            result.symbol, forms, digits, localised(result.digits(), language) + unit_suffix(result.unit), language
        )

    def number(self, piece: Digits) -> str:
        return localised(piece.digits.format(*self.digits), self.language) + piece.suffix

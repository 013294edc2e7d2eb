"""What may be typed in place of a number: sums, products, brackets and units, such as `1,35*100+1,5*50` or `0,8 m`."""

import math
import re
from typing import NamedTuple, NoReturn

from fugenwerk.text.message import TextError, _
from fugenwerk.text.typed import read_number
from fugenwerk.text.unit_names import is_unit, shift_between

LONGEST, DEEPEST = 200, 12
_SIGNS = str.maketrans({"−": "-", "–": "-", "×": "*", "·": "*", ":": "/"})
_TOKEN = re.compile(
    r"\s*(?:(?P<number>[.,]?\d[\d.,]*(?:[eE][+-]?\d+)?)|(?P<sign>[-+*/()])"
    r"|(?P<unit>(?:[^\W\d_]|[%‰°])+[2²]?(?:/[^\W\d_]+[2²]?)?))\s*"
)


class _Amount(NamedTuple):
    number: float
    """The value in the field's unit."""
    shift: int | None = None
    """The power of ten from the unit that was typed to the field's unit, or None if none was typed."""


def evaluate(typed: str, unit: str) -> float:
    """Returns the value of a typed formula in `unit`. A number without a unit is taken in `unit`. Raises TextError."""
    if len(typed) > LONGEST:
        raise TextError(_("A formula may have {most} characters and {depth} brackets.", most=LONGEST, depth=DEEPEST))
    return _Parser(typed, unit).parse()


class _Parser:
    """A recursive-descent parser. The tokens are stored in reverse, so that the next one is popped from the end."""

    def __init__(self, typed: str, unit: str) -> None:
        self.typed, self.unit = typed, unit
        text, at = typed.translate(_SIGNS).strip().removeprefix("="), 0
        self.tokens: list[tuple[str, str]] = []
        while at < len(text):
            match = _TOKEN.match(text, at) or self._refuse()
            kind = match.lastgroup or ""
            self.tokens.insert(0, (kind, match[kind]))
            at = match.end()

    def _refuse(self) -> NoReturn:
        raise TextError(_("“{typed}” is not a number.", typed=self.typed[:40]))

    def _take(self, kind: str, *among: str) -> str:
        """Removes and returns the next token if it is of this kind, and one of `among` if given.

        Otherwise returns "".
        """
        if self.tokens and self.tokens[-1][0] == kind and (not among or self.tokens[-1][1] in among):
            return self.tokens.pop()[1]
        return ""

    def parse(self) -> float:
        number = self._sum(0).number
        return number if math.isfinite(number) and not self.tokens else self._refuse()

    def _sum(self, depth: int) -> _Amount:
        left = self._product(depth)
        while sign := self._take("sign", "+", "-"):
            right = self._product(depth)
            if None in (left.shift, right.shift) and (left.shift or right.shift):
                raise TextError(_("Give each term its unit, or put the sum in brackets before the unit."))
            number = left.number + right.number if sign == "+" else left.number - right.number
            left = _Amount(number, left.shift or (left.shift if right.shift is None else right.shift))
        return left

    def _product(self, depth: int) -> _Amount:
        left = self._factor(depth)
        while sign := self._take("sign", "*", "/"):
            right = self._factor(depth)
            if right.shift is not None and (sign == "/" or left.shift is not None):
                raise TextError(_("Only one factor may have a unit, and no divisor."))
            if sign == "/" and right.number == 0:
                raise TextError(_("It divides by zero."))
            number = left.number * right.number if sign == "*" else left.number / right.number
            left = _Amount(number, right.shift if left.shift is None else left.shift)
        return left

    def _factor(self, depth: int) -> _Amount:
        sign = -1 if self._take("sign", "+", "-") == "-" else 1
        if self._take("sign", "("):
            if depth >= DEEPEST:
                raise TextError(
                    _("A formula may have {most} characters and {depth} brackets.", most=LONGEST, depth=DEEPEST)
                )
            amount = self._sum(depth + 1)
            if not self._take("sign", ")"):
                self._refuse()
        else:
            amount = _Amount(read_number(self._take("number") or self._refuse()))
        if unit := self._take("unit"):
            if amount.shift is not None or not is_unit(unit):
                self._refuse()
            shift = shift_between(unit, self.unit)
            if shift is None:
                raise TextError(_("The unit “{unit}” does not suit this field.", unit=unit))
            amount = _Amount(amount.number * 10.0**shift, shift)
        return amount._replace(number=sign * amount.number)

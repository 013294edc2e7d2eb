"""What a spreadsheet's number format adds to a number: a unit, leading zeros, a prefix."""

import datetime
import re
from functools import lru_cache
from typing import NamedTuple

from fugenwerk.text.digits import exact

_TOKEN = re.compile(r'"([^"]*)"|\\(.)|\[[^\]]*\]|[_*].|(General|Standard|[eE][-+]0+|.)', re.IGNORECASE | re.DOTALL)
_DATE = re.compile(r"y+|m+|d+|h+|s+", re.IGNORECASE)
_PLACES = ("0", "#", "?")


class NumberFormat(NamedTuple):
    """A number format, taken apart. `before` and `after` are the literal text around the number."""

    before: str = ""
    digits: tuple[str, ...] = ()
    """The places before the decimal point, with any text between them. Empty for the general format."""
    decimals: tuple[int, int] = (0, 0)
    """The least and the greatest number of decimals."""
    after: str = ""
    exponent: int = 0
    """The number is shown times this power of ten."""
    text: str = ""
    """The whole cell as it is shown, if the file stores that."""

    @property
    def unit(self) -> str:
        """The text that follows the number, which is taken as its unit."""
        return self.after.strip(" )")

    def show(self, number: float) -> str:
        """Returns the number as the spreadsheet shows it."""
        if self.text:
            return self.text
        number *= 10.0**self.exponent
        if not self.digits:
            return f"{self.before}{exact(number)}{self.after}".strip()
        whole, _point, fraction = f"{abs(number):.{self.decimals[1]}f}".partition(".")
        unplaced, placed = list(whole.lstrip("0")), ""
        for place in reversed(self.digits):
            if place not in _PLACES:
                placed = place[1:] + placed
            elif unplaced or place == "0":
                placed = (unplaced.pop() if unplaced else "0") + placed
        fraction = fraction.rstrip("0").ljust(self.decimals[0], "0")
        sign, point = "-" if number < 0 else "", "." if fraction else ""
        return f"{sign}{self.before}{''.join(unplaced)}{placed}{point}{fraction}{self.after}".strip()


@lru_cache(1024)
def number_format(pattern: str) -> NumberFormat | None:
    """Reads a pattern such as `0.0 "kN"`. Returns None if it has no place for a digit, or is the general format."""
    tokens = _tokens(pattern)
    places = [index for index, token in enumerate(tokens) if token in (*_PLACES, "G")]
    if not places or tokens == ["G"]:
        return None
    before, body, after = tokens[: places[0]], tokens[places[0] : places[-1] + 1], tokens[places[-1] + 1 :]
    point = body.index(".") if "." in body else len(body)
    decimals = [each for each in body[point:] if each in _PLACES]
    return NumberFormat(
        before=_literal_text(before),
        digits=() if "G" in body else tuple(each for each in body[:point] if each != ","),
        decimals=(decimals.count("0"), len(decimals)),
        after=_literal_text(after),
        exponent=(2 if "%" in tokens else 0) - 3 * after.count(","),  # each comma after the digits divides by 1000
    )


def _tokens(pattern: str) -> list[str]:
    """Splits the first section of a pattern, which is the one for positive numbers.

    A token is one of `0#?.,%`, or `G` for the general format or an exponent, or literal text after an apostrophe.
    """
    tokens = []
    for quoted, escaped, plain in _TOKEN.findall(pattern):
        if plain == ";":
            break
        if plain in (*_PLACES, ".", ",", "%") or len(plain) > 1:
            tokens.append(plain if len(plain) == 1 else "G")
        elif quoted or escaped or plain not in ("", "@"):
            tokens.append(f"'{quoted or escaped or plain}")
    return tokens


def _literal_text(tokens: list[str]) -> str:
    return "".join(token.removeprefix("'") for token in tokens if token != ",")


def date_shown(moment: datetime.datetime, pattern: str) -> str:
    """Returns the date or time as the pattern shows it, except that months and days are always numbers."""
    is_time = False

    def written(match: re.Match[str]) -> str:
        nonlocal is_time
        letter, width = match[0][0].lower(), min(len(match[0]), 2)
        is_time |= letter == "h"
        if letter == "y":
            return str(moment.year)[0 if len(match[0]) > 2 else 2 :]
        month_or_minute = moment.minute if is_time else moment.month
        number = {"d": moment.day, "m": month_or_minute, "h": moment.hour, "s": moment.second}[letter]
        return f"{number:0{width}}"

    return _DATE.sub(written, re.sub(r'\[[^\]]*\]|["\\]', "", pattern.partition(";")[0]))

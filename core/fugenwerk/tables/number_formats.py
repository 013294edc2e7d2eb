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
    before: str = ""
    digits: tuple[str, ...] = ()
    """The places before the decimal point, with any text between them. Empty for the general format."""
    decimals: tuple[int, int] = (0, 0)
    """At least and at most."""
    after: str = ""
    exponent: int = 0
    """The number is shown times this power of ten."""
    text: str = ""
    """The whole cell as shown, where the file holds that."""

    @property
    def unit(self) -> str:
        """Whatever word follows the number."""
        return self.after.strip(" )")

    def show(self, number: float) -> str:
        if self.text:
            return self.text
        number *= 10.0**self.exponent
        if not self.digits:
            return f"{self.before}{exact(number)}{self.after}".strip()
        whole, _point, part = f"{abs(number):.{self.decimals[1]}f}".partition(".")
        left, written = list(whole.lstrip("0")), ""
        for place in reversed(self.digits):
            written = (place[1:] if place not in _PLACES else left.pop() if left else "0" * (place == "0")) + written
        part = part.rstrip("0").ljust(self.decimals[0], "0")
        return f"{'-' * (number < 0)}{self.before}{''.join(left)}{written}{'.' * bool(part)}{part}{self.after}".strip()


@lru_cache(1024)
def number_format(pattern: str) -> NumberFormat | None:
    """By its first section. None where it adds nothing."""
    tokens: list[str] = []
    for quoted, escaped, plain in _TOKEN.findall(pattern):
        if plain == ";":
            break
        if plain in (*_PLACES, ".", ",", "%") or len(plain) > 1:
            tokens.append(plain if len(plain) == 1 else "G")
        elif quoted or escaped or plain not in ("", "@"):
            tokens.append(f"'{quoted or escaped or plain}")
    places = [index for index, token in enumerate(tokens) if token in (*_PLACES, "G")]
    if not places or tokens == ["G"]:
        return None
    before, body, after = tokens[: places[0]], tokens[places[0] : places[-1] + 1], tokens[places[-1] + 1 :]
    point = body.index(".") if "." in body else len(body)
    part = [each for each in body[point:] if each in _PLACES]
    return NumberFormat(
        _written(before),
        () if "G" in body else tuple(each for each in body[:point] if each != ","),
        (part.count("0"), len(part)),
        _written(after),
        2 * ("%" in tokens) - 3 * after.count(","),
    )


def _written(tokens: list[str]) -> str:
    return "".join(token[1:] if token[0] == "'" else token * (token != ",") for token in tokens)


def date_shown(moment: datetime.datetime, pattern: str) -> str:
    """With months as numbers."""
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

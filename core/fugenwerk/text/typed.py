"""Reads numbers as people type them. Both comma and point are decimal separators, in every locale."""

import math
import re

from fugenwerk.text.catalogue import Language
from fugenwerk.text.digits import exact
from fugenwerk.text.message import TextError, _

_PLAIN = re.compile(r"[+-]?(\d+[.,]?\d*|[.,]\d+)([eE][+-]?\d{1,3})?")
_GROUPED = re.compile(
    r"(?P<whole>[+-]?[1-9]\d{0,2}(?P<group>[.,' ])\d{3}(?:(?P=group)\d{3})*)(?:(?!(?P=group))[.,](?P<part>\d*))?"
)
_TWO_READINGS = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")
_LOOKALIKES = str.maketrans({"−": "-", "–": "-", "’": "'", "\u00a0": " ", "\u202f": " ", "\u2009": " "})


def has_two_readings(typed: str) -> bool:
    """Whether the text is like `1.250`, which may mean 1.25 or 1250."""
    return bool(_TWO_READINGS.fullmatch(typed.translate(_LOOKALIKES).strip()))


def read_number(typed: str, low: float = -math.inf, high: float = math.inf) -> float:
    """Read a typed number. `1.250` is refused where 1250 would lie within low … high, since it may mean either."""
    text = typed.translate(_LOOKALIKES).strip()
    if _TWO_READINGS.fullmatch(text):
        large, small = float(re.sub("[.,]", "", text)), float(text.replace(",", "."))
        if low <= large <= high:
            raise TextError(
                _(
                    "“{typed}” is ambiguous: type {large} or {small}.",
                    typed=text,
                    large=large,
                    small=editable(small, "de" if "," in text else "en"),
                )
            )
    if _PLAIN.fullmatch(text):
        number = float(text.replace(",", "."))
    elif grouped := _GROUPED.fullmatch(text):
        number = float(f"{grouped['whole'].replace(grouped['group'], '')}.{grouped['part'] or 0}")
    else:
        number = math.nan
    if not math.isfinite(number):
        raise TextError(_("“{typed}” is not a number.", typed=typed[:40]))
    return number


def editable(number: float, language: Language, high: float = math.inf) -> str:
    """Returns the number as a field shows it. 1.125 becomes 1.1250 if `read_number` would find it ambiguous."""
    digits = exact(number)
    if _TWO_READINGS.fullmatch(digits) and abs(number) * 1000 <= high:
        digits += "0"
    return digits.replace(".", ",") if language == "de" else digits

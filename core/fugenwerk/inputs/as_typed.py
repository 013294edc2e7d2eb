"""Between what a form shows, in its units, and what the file holds."""

import math
from typing import Any

from fugenwerk.formula.units import Unit, shifted
from fugenwerk.inputs.fields import Number, NumberList
from fugenwerk.text import Language, TextError
from fugenwerk.text.typed import editable, read_number


def form_unit(declared: Number) -> Unit:
    return declared.unit.in_form or declared.unit


def entry_from_text(declared: Number, text: str) -> Any:
    """None for an empty field. Text that is no number stays text, so that validation can say why."""
    if isinstance(declared, NumberList):
        return [_number(declared, part) for part in text.replace(";", " ").split()] or None
    return _number(declared, text) if text.strip() else None


def text_from_entry(declared: Number, entry: Any, language: Language) -> str:
    if isinstance(declared, NumberList) and isinstance(entry, list | tuple):
        return "; ".join(_text(declared, each, language) for each in entry)
    return "" if entry is None else _text(declared, entry, language)


def _number(declared: Number, text: str) -> Any:
    shift = form_unit(declared).exponent - declared.unit.exponent
    try:
        number = shifted(read_number(text, shifted(declared.low, -shift), shifted(declared.high, -shift)), shift)
    except TextError:
        return text
    if not math.isfinite(number):
        return text
    number = float(f"{number:.12g}")
    return int(number) if number.is_integer() and abs(number) < 1e15 else number


def _text(declared: Number, entry: Any, language: Language) -> str:
    if isinstance(entry, bool) or not isinstance(entry, int | float):
        return str(entry)
    shift = declared.unit.exponent - form_unit(declared).exponent
    return editable(shifted(entry, shift), language, shifted(declared.high, shift))

"""Turns bytes into JSON values, in whatever encoding an editor has saved them."""

import codecs
import json
import math
from typing import Any, NoReturn

from fugenwerk.text import TextError, _

DEEPEST_NESTING = 32
MOST_VALUES, MOST_LISTS_AND_OBJECTS = 8_000_000, 2_000_000
"""Each takes far more room in memory than in the file, so the size of the file alone is no limit."""
NO_PROJECT = _("It is not a Fugenwerk project.")


def decode(content: bytes) -> str:
    """Decodes UTF-8, UTF-16 or UTF-32, and otherwise Windows-1252. Only UTF-32 needs a byte-order mark."""
    if content.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        encodings = ["utf-32"]
    elif content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encodings = ["utf-16"]
    elif b"\0" in content[:2]:
        encodings = ["utf-16-be" if content[0] == 0 else "utf-16-le"]
    else:
        encodings = ["utf-8-sig", "cp1252"]
    for encoding in encodings:
        try:
            return content.decode(encoding)
        except UnicodeDecodeError:
            continue
    raise TextError(_("It is not a text file, or it is cut off."))


def has_too_many_values(text: str) -> bool:
    """Counts commas and brackets, which needs no memory. Those within a user's text are too few to matter."""
    return text.count(",") > MOST_VALUES or text.count("[") + text.count("{") > MOST_LISTS_AND_OBJECTS


def parse_json(text: str) -> Any:
    """Raises TextError for invalid JSON, repeated keys, numbers that are not finite, and too many values or levels."""
    text = text.rstrip("\0\x1a \t\r\n")
    if not text:
        raise TextError(_("The file is empty."))
    if has_too_many_values(text):
        raise TextError(
            _(
                "It holds more than a project can: over {values} million values, or {lists} million lists and objects.",
                values=MOST_VALUES // 10**6,
                lists=MOST_LISTS_AND_OBJECTS // 10**6,
            )
        )
    try:
        value = json.loads(
            text, object_pairs_hook=_object, parse_constant=_no_number, parse_float=_float, parse_int=_int
        )
    except RecursionError:
        _too_deep()
    except json.JSONDecodeError as error:
        begins_well = text.lstrip().startswith("{")
        if not begins_well and '"fugenwerk"' not in text:
            raise TextError(NO_PROJECT) from None
        if begins_well and (error.pos >= len(text) or not text.endswith("}")):
            raise TextError(_("The file is cut off in line {line}.", line=text.count("\n") + 1)) from None
        raise TextError(
            _(
                "Line {line}, column {column} is not valid JSON: “{text}”.",
                line=error.lineno,
                column=error.colno,
                text=" ".join(text[max(error.pos - 25, 0) : error.pos + 15].split()),
            )
        ) from None
    _limit_nesting(value)
    return value


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    values: dict[str, Any] = {}
    for key, value in pairs:
        if key in values:
            raise TextError(_("The key “{key}” is given twice.", key=key))
        values[key] = value
    return values


def _no_number(digits: str) -> NoReturn:
    raise TextError(_("It holds “{digits}”, which is no usable number.", digits=digits[:30]))


def _float(digits: str) -> float:
    number = float(digits)
    return number if math.isfinite(number) else _no_number(digits)


def _int(digits: str) -> int:
    return int(digits) if len(digits) <= 100 else _no_number(digits)


def _too_deep() -> NoReturn:
    raise TextError(_("It is nested more than {depth} levels deep.", depth=DEEPEST_NESTING))


def _limit_nesting(value: Any) -> None:
    level = [value]
    for _depth in range(DEEPEST_NESTING + 1):
        level = [
            inner
            for outer in level
            if isinstance(outer, dict | list)
            for inner in (outer.values() if isinstance(outer, dict) else outer)
        ]
    if level:
        _too_deep()

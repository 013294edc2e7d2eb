"""Reads and validates a project file's settings: the logo, the printing, and overridden or confirmed parameters."""

import base64
import binascii
import datetime
from dataclasses import asdict
from typing import Any

from fugenwerk.codes.parameter import CODES, Confirmation, Confirmations, Evidence, Overrides, Parameter
from fugenwerk.inputs.validate import unknown_key
from fugenwerk.modules.parameters import all_parameters
from fugenwerk.project.model import Printing
from fugenwerk.text import Text, TextError, _, neutral

LARGEST_LOGO = 2 * 2**20
LAST_PAGE = 99_999


def _refusal(key: str, reason: Text) -> TextError:
    return TextError(neutral("{key}: {reason}", key=key, reason=reason))


def _object(key: str, found: Any, known: list[str]) -> dict[str, Any]:
    """Returns the JSON object, or an empty one for None. Refuses any other type, and any unknown key."""
    if not isinstance(found, dict | None):
        raise _refusal(key, _("Must be an object with named values."))
    for name in found or {}:
        if name not in known:
            raise _refusal(f"{key}.{name}", unknown_key(name, known))
    return found or {}


def logo_from(found: Any) -> bytes:
    try:
        logo = base64.b64decode(found or "", validate=True)
    except (binascii.Error, TypeError, ValueError):
        logo = b"?"
    if logo and (len(logo) > LARGEST_LOGO or not logo.startswith((b"\x89PNG", b"\xff\xd8"))):
        raise _refusal("logo", _("Must be a PNG or JPEG file of at most 2 MB, in Base64."))
    return logo


def printing_from(found: Any) -> Printing:
    values = _object("printing", found, list(asdict(Printing())))
    if isinstance(page := values.get("first_page"), float) and page.is_integer():  # some programs write 3 as 3.0
        values = values | {"first_page": int(page)}
    for key, value in values.items():
        if key == "first_page" and (type(value) is not int or not 1 <= value <= LAST_PAGE):
            raise _refusal("printing.first_page", _("Must lie within {range}.", range=f"1 … {LAST_PAGE}"))
        if key != "first_page" and not isinstance(value, bool):
            raise _refusal(f"printing.{key}", _("“{typed}” is neither true nor false.", typed=str(value)[:40]))
    return Printing(**values)


def overridable(code: str) -> dict[str, Parameter]:
    """Returns the parameters of a design code whose value a project may replace."""
    return {key: each for key, each in all_parameters().items() if code in each.entries and not each.is_rule}


def override_problem(parameter: Parameter, code: str, value: Any) -> Text | None:
    low, high = parameter.range(code)
    if isinstance(value, bool) or not isinstance(value, int | float) or not low <= value <= high:
        return _("Must lie within {range}.", range=neutral("{low} … {high}", low=round(low, 6), high=round(high, 6)))
    return None


def overrides_from(found: Any) -> Overrides:
    overrides = {}
    for code, values in _object("parameters", found, list(CODES)).items():
        known = overridable(code)
        overrides[code] = _object(f"parameters.{code}", values, list(known))
        for key, value in overrides[code].items():
            if reason := override_problem(known[key], code, value):
                raise _refusal(f"parameters.{code}.{key}", reason)
    return overrides


def confirmable(code: str) -> dict[str, Parameter]:
    """Returns the parameters of a design code that are unconfirmed, and that the user can therefore confirm."""
    return {
        key: each
        for key, each in all_parameters().items()
        if (entry := each.entries.get(code))
        and entry.evidence is Evidence.UNCONFIRMED
        and (entry.value or not each.is_rule)
    }


def confirmations_from(found: Any) -> Confirmations:
    """A confirmation is kept even if this version does not need it, or does not know its parameter."""
    confirmed = {}
    for code, rules in _object("confirmed", found, list(CODES)).items():
        rules = _object(f"confirmed.{code}", rules, list(rules) if isinstance(rules, dict) else [])
        confirmed[code] = {key: _confirmation(f"confirmed.{code}.{key}", each) for key, each in rules.items()}
    return confirmed


def _confirmation(key: str, found: Any) -> Confirmation:
    values = _object(key, found, ["by", "date"])
    if not isinstance(values.get("by"), str) or not values["by"].strip():
        raise _refusal(f"{key}.by", _("Must be the name of who confirmed it."))
    try:
        return Confirmation(values["by"], datetime.date.fromisoformat(values.get("date", "")))
    except (TypeError, ValueError):
        raise _refusal(f"{key}.date", _("Must be a date such as 2026-03-31.")) from None


def confirmations_saved(confirmed: Confirmations) -> dict[str, Any]:
    return {
        code: {key: {"by": each.by, "date": each.date.isoformat()} for key, each in rules.items()}
        for code, rules in confirmed.items()
    }

"""What a project's new positions start with."""

from typing import Any

from fugenwerk.codes import CODES
from fugenwerk.formula.units import SIZE
from fugenwerk.inputs import Field, Input, InputError, Number, declare
from fugenwerk.inputs.model import fields_of
from fugenwerk.inputs.resolve import resolve
from fugenwerk.inputs.validate import validate
from fugenwerk.rules.common_fields import code_field, concrete_field, steel_field
from fugenwerk.text import TextError, _, neutral


class Defaults(Input):
    code: str = code_field(tuple(CODES), group=None)
    concrete: str | None = concrete_field(default=None)
    steel: str = steel_field()
    cover_mm: Any = declare(Number(_("Cover"), "c", SIZE, 10, 70, default=None))


def default_fields() -> dict[str, Field]:
    return fields_of(Defaults)


def defaults_from(found: Any) -> dict[str, Any]:
    """Validates a file's defaults, and returns those that are set. Raises TextError."""
    if not isinstance(found, dict | None):
        raise TextError(neutral("defaults: {reason}", reason=_("Must be an object with named values.")))
    given = {key: value for key, value in (found or {}).items() if value is not None}
    if not given:
        return {}
    resolved = resolve(Defaults, given)
    try:
        validate(Defaults, resolved)
    except InputError as error:
        path, reason = error.problems[0]
        raise TextError(neutral("defaults.{key}: {reason}", key=str(path[0]), reason=reason)) from None
    return {key: resolved.entries[key] for key in given}

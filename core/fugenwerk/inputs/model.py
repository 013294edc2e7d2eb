"""The base class of every module's input, the problems that an input can have, and access to entries by key."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cache
from typing import Any, NamedTuple

from pydantic import BaseModel, ConfigDict

from fugenwerk.inputs.fields import Field, Nested, PositionId, Rows, Values
from fugenwerk.text import Text, _

Path = tuple[str | int, ...]
"""Where an entry stands: ("h_mm",), ("plate", "t_mm") or ("spectrum", 0, "cycles")."""


MISSING = _("A value is required.")


class Problem(NamedTuple):
    path: Path
    reason: Text


def problem(key: str | Path, reason: Text) -> Problem:
    return Problem((key,) if isinstance(key, str) else key, reason)


class InputError(Exception):
    """The input is invalid. A check raises it too, if that shows only in the course of the calculation."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems


class Input(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)

    def problems(self) -> Iterator[Problem]:
        """Yields the conflicts between fields that are each valid on their own."""
        return iter(())


@cache
def fields_of(model: type[Input]) -> dict[str, Field]:
    return {
        key: next(each for each in info.metadata if isinstance(each, Field)) for key, info in model.model_fields.items()
    }


@cache
def leaves_of(model: type[Input]) -> dict[str, Field]:
    """Returns the fields as the form lists them: each Nested object is replaced by its fields, with dotted keys."""
    leaves: dict[str, Field] = {}
    for key, declared in fields_of(model).items():
        if isinstance(declared, Nested) and not isinstance(declared, Rows):
            for index, (name, inner) in enumerate(leaves_of(declared.model).items()):
                leaves[f"{key}.{name}"] = inner if index else replace(inner, group=declared.group)
        else:
            leaves[key] = declared
    return leaves


def entry_at(entries: Values, key: str) -> Any:
    """Returns the entry at a dotted key such as "plate.t_mm", or None."""
    found: Any = entries
    for part in key.split("."):
        found = found.get(part) if isinstance(found, Mapping) else None
    return found


def set_entry(entries: dict[str, Any], key: str, value: Any) -> None:
    """Sets the entry at a dotted key, or removes it for None. An inner object is copied, and removed once empty."""
    outer, dot, inner = key.partition(".")
    if dot and key not in entries:
        nested = dict(entries[outer]) if isinstance(entries.get(outer), dict) else {}
        set_entry(nested, inner, value)
        key, value = outer, nested or None
    if value is None:
        entries.pop(key, None)
    else:
        entries[key] = value


@cache
def references_of(model: type[Input]) -> dict[str, PositionId]:
    return {key: declared for key, declared in fields_of(model).items() if isinstance(declared, PositionId)}

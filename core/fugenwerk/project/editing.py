"""How a change in the form affects a position's other entries. Keys within an object are dotted: "plate.t_mm"."""

from collections.abc import Mapping
from typing import Any

from fugenwerk.calculation.module import AnyModule
from fugenwerk.inputs import REQUIRED, Choice, Field, Input, Rows, Values
from fugenwerk.inputs.model import entry_at, leaves_of, set_entry
from fugenwerk.inputs.resolve import ResolvedInput, default_of, resolve, with_missing_as_none


def edited(
    module: AnyModule, entries: Values, changes: Mapping[str, Any], put_aside: dict[str, Any], *, converts: bool = True
) -> dict[str, Any]:
    """Returns the entries after a change. A change to None removes the entry.

    An entry that ceases to apply moves to `put_aside`. With `converts`, a field that begins to apply gets a value
    that is converted from the other entries, or else the one that was put aside.
    """
    model: type[Input] = module.input
    before = resolve(model, entries)
    result = _with_defaults_prepared(model, entries, before)
    for key, value in changes.items():
        set_entry(result, key, value)
    for key, declared in leaves_of(model).items():
        if declared.follows in changes and key not in changes and before.applies(key):
            _keep_difference(result, before.entries, key, declared.follows)
    _update_dependent_fields(model, result, before, changes, put_aside, converts)
    if changes and module.summing_up and not (sums := module.summing_up(result)).keys() & changes.keys():
        for key, value in sums.items():
            set_entry(result, key, value)
    return result


def _with_defaults_prepared(model: type[Input], entries: Values, before: ResolvedInput) -> dict[str, Any]:
    """Decides which defaults follow the coming change.

    The code, materials and choices that select fields are written out, so that they stay. Any other entry that equals
    its computed default is removed, so that it follows, unless that would change the position as it is.
    """
    result = dict(entries)
    for key, declared in leaves_of(model).items():
        entry = entry_at(result, key)
        if isinstance(declared, Choice) and (declared.selects_fields or declared.preset) and before.applies(key):
            set_entry(result, key, entry_at(before.entries, key))
        elif callable(declared.default) and entry == default_of(declared, with_missing_as_none(before.values)):
            without = dict(result)
            set_entry(without, key, None)
            if entry is None or resolve(model, without).entries == before.entries:
                result = without
    return result


def _update_dependent_fields(
    model: type[Input],
    entries: dict[str, Any],
    before: ResolvedInput,
    changes: Mapping[str, Any],
    put_aside: dict[str, Any],
    converts: bool,
) -> None:
    """Puts aside the entries that have ceased to apply, and fills those that have begun to.

    A field's condition looks only at earlier fields, so one pass in their order is enough.
    """
    now = resolve(model, entries)
    for key, declared in leaves_of(model).items():
        entry = entry_at(entries, key)
        if before.applies(key) and not now.applies(key) and entry is not None:
            put_aside[key] = entry
            set_entry(entries, key, None)
        elif converts and entry is None and key not in changes and _is_new(key, declared, before, now):
            converted = declared.start and declared.start(with_missing_as_none(before.values))
            set_entry(entries, key, put_aside.get(key) if converted is None else converted)
        elif isinstance(declared, Rows) and key not in changes and isinstance(entry, list):
            set_entry(entries, key, _with_columns(key, declared, entry, before, now, put_aside))
        else:
            continue
        now = resolve(model, entries)


def _keep_difference(entries: dict[str, Any], before: Values, key: str, leader: str) -> None:
    """Moves a size with its leader, as the effective depth moves with the height, so that their difference stays."""
    own, old, new = before.get(key), before.get(leader), entries.get(leader)
    if isinstance(own, int | float) and isinstance(old, int | float) and isinstance(new, int | float) and own < old:
        entries[key] = round(new - (old - own), 6)


def _is_new(key: str, declared: Field, before: ResolvedInput, now: ResolvedInput) -> bool:
    """Whether the field has begun to apply, or to be required."""
    was_required, is_required = (
        default_of(declared, with_missing_as_none(each.values)) is REQUIRED for each in (before, now)
    )
    return now.applies(key) and (not before.applies(key) or (is_required and not was_required))


def _with_columns(
    key: str, table: Rows, rows: list[Any], before: ResolvedInput, now: ResolvedInput, put_aside: dict[str, Any]
) -> list[Any]:
    """Returns the rows without the columns that have ceased to apply, and with those that have begun to."""
    if not all(isinstance(row, dict) for row in rows):
        return rows
    result = [dict(row) for row in rows]
    for name, column in leaves_of(table.model).items():
        path = f"{key}.{name}"
        if before.applies(path) and not now.applies(path):
            put_aside[path] = {index: row.pop(name, None) for index, row in enumerate(result)}
        elif now.applies(path) and not before.applies(path):
            for index, row in enumerate(rows):
                value = (
                    column.start(with_missing_as_none(before.values, row))
                    if column.start
                    else put_aside.get(path, {}).get(index)
                )
                set_entry(result[index], name, value)
    return result

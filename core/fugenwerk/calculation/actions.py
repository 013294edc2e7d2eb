"""Reads a position's actions: the characteristic loads from which the frame forms design load cases."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from fugenwerk.calculation.module import AnyModule
from fugenwerk.codes.actions import KINDS
from fugenwerk.inputs import Choice, Field, Flag, InputError, Number, Option, Problem, Rows, Values
from fugenwerk.inputs.model import MISSING, Path, fields_of
from fugenwerk.inputs.resolve import ResolvedInput, resolve
from fugenwerk.inputs.validate import unknown_key
from fugenwerk.text import Text, TextError, _, verbatim

ActionEntries = Mapping[str, Any]
"""One action as the file holds it."""
MOST_ACTIONS = 200
KIND = Choice(_("Kind"), tuple(Option(kind, name) for kind, name in KINDS.items()))
REVERSIBLE = Flag(_("Acts with either sign"), default=False)
_LABELS = {"name": _("Name"), "kind": KIND.label, "group": _("Group"), "reversible": REVERSIBLE.label}


class Load(NamedTuple):
    """One number of the input that actions add up to."""

    key: str
    """The key of its design value."""
    row: tuple[tuple[str, float], ...] = ()
    """In a table such as that of the point loads, the other entries of its row. They say where it acts."""


class Action(NamedTuple):
    number: int
    name: str
    kind: str
    group: str
    """Variable actions of one group exclude each other. It is empty for an action that stands alone."""
    is_reversible: bool
    loads: dict[Load, float]
    """Each in the unit of its key."""


def characteristic_key(key: str) -> str:
    return key.replace("_Ed", "_k")


def force_column(table: Rows) -> tuple[str, Number]:
    """The column of a table of loads that holds the force."""
    return next(
        (key, each) for key, each in fields_of(table.model).items() if "_Ed" in key and isinstance(each, Number)
    )


def design_field(module: AnyModule, key: str) -> Number:
    """The field of the number that is combined under this key."""
    declared = module.fields[key]
    if isinstance(declared, Rows):
        return force_column(declared)[1]
    assert isinstance(declared, Number)
    return declared


def characteristic_field(declared: Number) -> Number:
    """The field for one action's share of a design value. It may have either sign, since only the sum is limited."""
    symbol = re.sub(r"_E?d$", "_k", declared.symbol)
    most = max(abs(declared.low), abs(declared.high))
    symbol = f"{symbol},k" if symbol == declared.symbol else symbol
    return replace(declared, symbol=symbol, low=-most, high=most, default=None, help=None, empty=None, group=None)


def row_columns(table: Rows) -> dict[str, Field]:
    """The columns that a table of loads has within an action. The force comes last."""
    force_key, force = force_column(table)
    places = {name: each for name, each in fields_of(table.model).items() if name != force_key}
    return {**places, characteristic_key(force_key): characteristic_field(force)}


def load_columns(module: AnyModule, resolved: ResolvedInput) -> dict[str, Number | Rows]:
    """The loads that an action can have with these entries, by their keys in the action."""
    fields = module.fields
    return {
        characteristic_key(key): table
        if isinstance(table := fields[key], Rows)
        else characteristic_field(design_field(module, key))
        for key in module.action_keys
        if resolved.applies(key)
    }


def given_keys(module: AnyModule, rows: Sequence[ActionEntries]) -> list[str]:
    """The keys of the design values for which at least one action has an entry."""
    return [
        key for key in module.action_keys if any(row.get(characteristic_key(key)) not in (None, []) for row in rows)
    ]


def stand_ins(module: AnyModule, entries: Values, rows: Sequence[ActionEntries]) -> dict[str, Any]:
    """Placeholders for the loads that only actions give. With them, the fields that go with those loads apply."""
    fields = module.fields
    return {
        key: [{}] if isinstance(fields[key], Rows) else 1 for key in given_keys(module, rows) if not entries.get(key)
    }


def resolve_with_actions(module: AnyModule, entries: Values, rows: Sequence[ActionEntries]) -> ResolvedInput:
    """Like `resolve`, but a load that actions give counts as entered."""
    filled = stand_ins(module, entries, rows)
    resolved = resolve(module.input, {**entries, **filled})
    for key in filled:
        resolved.entries[key] = resolved.values[key] = entries.get(key)
    resolved.unused = [path for path in resolved.unused if path[0] not in filled]
    resolved.problems = [each for each in resolved.problems if each.path[0] not in filled]
    return resolved


def cell_name(module: AnyModule, path: Path) -> Text:
    """Names the place of a problem whose path begins with "actions"."""
    if len(path) < 3:
        return _("Actions")
    by_key = {characteristic_key(key): module.fields[key].label for key in module.action_keys}
    label = (_LABELS | by_key).get(str(path[2])) or verbatim(str(path[2]))
    return _("Action {number}, {field}", number=int(path[1]) + 1, field=label)


def read_actions(module: AnyModule, resolved: ResolvedInput, rows: Sequence[ActionEntries]) -> list[Action]:
    """Raises InputError. The path of each problem is ("actions", the index of the action, the key of its cell)."""
    actions, problems = [], []
    for index, row in enumerate(rows):
        cells: dict[str, Any] = {}
        for key, entry in {"kind": None, **row}.items():
            try:
                cells[key] = _read_cell(module, resolved, key, entry)
            except TextError as error:
                problems.append(Problem(("actions", index, key), error.text))
        problems += [Problem(("actions", index, key), reason) for key, reason in _conflicts(cells)]
        loads = {load: value for key, each in cells.items() if key not in _LABELS for load, value in each.items()}
        name, kind, group = cells.get("name") or f"#{index + 1}", cells.get("kind", ""), cells.get("group", "")
        actions.append(Action(index + 1, name, kind, group, cells.get("reversible", False), loads))
    if problems:
        raise InputError(*problems)
    return actions


def _conflicts(cells: Mapping[str, Any]) -> Iterator[tuple[str, Text]]:
    if cells.get("kind") == "permanent" and cells.get("group"):
        yield "group", _("Permanent actions always act, so they cannot exclude each other. Remove the group.")
    if cells.get("kind") == "permanent" and cells.get("reversible"):
        yield "reversible", _("A permanent action has one sign only.")


def _read_cell(module: AnyModule, resolved: ResolvedInput, key: str, entry: Any) -> Any:
    """Raises TextError. A cell of a load gives its numbers by Load."""
    if key in ("name", "group"):
        if not isinstance(entry, str | int | float | None):
            raise TextError(_("Must be a text."))
        return "" if entry is None else str(entry).strip()
    if key == "kind":
        if entry is None:
            raise TextError(MISSING)
        return KIND.parse(entry, key)
    if key == "reversible":
        return entry is not None and REVERSIBLE.parse(REVERSIBLE.canonical(entry), key)
    return {} if entry in (None, []) else _read_load(module, resolved, key, entry)


def _read_load(module: AnyModule, resolved: ResolvedInput, key: str, entry: Any) -> dict[Load, float]:
    design_keys = {characteristic_key(each): each for each in module.action_keys}
    if key in module.action_keys and key not in design_keys:
        raise TextError(_("An action has characteristic values. Write “{key}”.", key=characteristic_key(key)))
    if key not in design_keys:
        if key in module.fields:
            raise TextError(_("It cannot be combined from actions. Enter it in the form."))
        raise TextError(unknown_key(key, [*_LABELS, *design_keys]))
    if not resolved.applies(design_keys[key]):
        raise TextError(_("Does not go with the other entries; remove it."))
    declared = module.fields[design_keys[key]]
    if isinstance(declared, Rows):
        return _read_table(design_keys[key], declared, entry)
    return {
        Load(design_keys[key]): characteristic_field(design_field(module, design_keys[key])).parse(entry, key).number
    }


def _read_table(key: str, table: Rows, rows: Any) -> dict[Load, float]:
    if not isinstance(rows, list | tuple) or len(rows) > table.most or not all(isinstance(row, dict) for row in rows):
        raise TextError(_("Must be a table with {least} to {most} rows.", least=table.least, most=table.most))
    columns = row_columns(table)
    loads: dict[Load, float] = defaultdict(float)
    for number, row in enumerate(rows, 1):
        try:
            if unknown := next((name for name in row if name not in columns), None):
                raise TextError(unknown_key(unknown, list(columns)))
            if any(row.get(name) is None for name in columns):
                raise TextError(MISSING)
            *place, (_name, value) = ((name, each.parse(row[name], name).number) for name, each in columns.items())
        except TextError as error:
            raise TextError(_("Entry {index}: {reason}", index=number, reason=error.text)) from None
        loads[Load(key, tuple(place))] += value
    return loads

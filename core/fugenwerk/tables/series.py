"""One position for each row of a table, and a template for such a table."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from fugenwerk import modules
from fugenwerk.inputs import Choice, Field, Input, Rows, Values
from fugenwerk.inputs.model import entry_at, leaves_of
from fugenwerk.inputs.settle import settle
from fugenwerk.project.changes import with_changes
from fugenwerk.project.editing import put
from fugenwerk.project.new_positions import with_defaults
from fugenwerk.project.position import Position
from fugenwerk.tables.columns import OWN_COLUMNS, Titles
from fugenwerk.tables.grid import Grid, header_of, records
from fugenwerk.text import Language

_MOST_INNER_ROWS = 40


def _fields(name: str, inner_rows: int = _MOST_INNER_ROWS) -> dict[str, Field]:
    """A table within a position takes columns such as `parts.2.length_m`."""
    model: type[Input] = modules.module_named(name).input
    fields: dict[str, Field] = {}
    for key, declared in leaves_of(model).items():
        if isinstance(declared, Rows):
            fields |= {
                f"{key}.{row}.{inner}": each
                for row in range(1, min(declared.most, inner_rows) + 1)
                for inner, each in leaves_of(declared.model).items()
            }
        else:
            fields[key] = declared
    return fields


def titles_of(name: str) -> Titles:
    fields = _fields(name)
    # In `punching`, "position" is the column's and no id.
    own = {key: tuple(each for each in names if each not in fields) for key, names in OWN_COLUMNS.items()}
    return Titles(fields, own)


def likeliest_module(grid: Grid, preferred: str) -> str:
    """The one that knows most of the table's titles."""
    return max((preferred, *modules.NAMES), key=lambda name: header_of(grid, titles_of(name))[0])


def positions_from(
    grid: Grid, name: str, base: Position | None = None, defaults: Values | None = None
) -> list[Position]:
    """What a row leaves out comes from `base`, or else from a project's `defaults`. A row without an id gets none."""
    module, positions = modules.module_named(name), []
    for entries in records(grid, titles_of(name)):
        identifier, title, remarks = (entries.pop(key, "") for key in OWN_COLUMNS)
        changes = _with_tables(entries)
        values: dict[str, Any] = {}
        for key, value in changes.items():
            put(values, key, value)
        position = Position(identifier, name, values, title, remarks)
        if base is not None and changes:  # a row without any input may be a subheading, and must not pass
            inherited = replace(position, input=base.input, unconfirmed=base.unconfirmed)
            position = with_changes(inherited, _selected(module.input, values) | changes, converts=False)
        elif defaults is not None and changes:
            position = with_defaults(position, defaults)
        positions.append(position)
    return positions


def _selected(model: type[Input], values: Values) -> dict[str, Any]:
    """The ways of entering that a row implies: a diameter makes the column round, though the base's is not."""
    settled = settle(model, values)
    own, unprompted = settled.values, settle(model, {}).values
    selectors = [
        key for key, declared in leaves_of(model).items() if isinstance(declared, Choice) and declared.selects_fields
    ]
    implied = {key: own[key] for key in selectors if own.get(key) != unprompted.get(key)}
    for key in selectors:
        declared = leaves_of(model)[key]
        if key not in implied and isinstance(declared, Choice):
            others = [
                settle(model, {**values, key: option.value})
                for option in declared.options
                if option.value != own.get(key)
            ]
            if any(settled.applies(name) and not other.applies(name) for other in others for name in values):
                implied[key] = own[key]
    return implied


def _with_tables(entries: Mapping[str, Any]) -> dict[str, Any]:
    plain = {key: value for key, value in entries.items() if key.count(".") < 2}
    tables: dict[str, dict[int, dict[str, Any]]] = {}
    for key, value in entries.items():
        if key not in plain:
            table, row, column = key.split(".")
            tables.setdefault(table, {}).setdefault(int(row), {})[column] = value
    return plain | {table: [rows[row] for row in sorted(rows)] for table, rows in tables.items()}


def template(name: str, language: Language) -> tuple[list[list[Any]], dict[str, Field]]:
    """A row of labels, the row of keys, and the module's examples; and the fields behind the keys."""
    module = modules.module_named(name)
    longest = max(
        (len(value) for each in module.examples for value in each.entries.values() if isinstance(value, list)),
        default=0,
    )
    fields = {
        key: each
        for key, each in _fields(name, longest).items()
        if not (isinstance(each, Choice) and each.selects_fields and callable(each.default))
    }
    rows: list[list[Any]] = [
        ["#", "", *(each.label.plain(language) for each in fields.values())],
        ["id", "title", *fields],
    ]
    for number, example in enumerate(module.examples, 1):
        rows.append([str(number), example.title.plain(language), *_cells(example.entries, fields)])
    return rows, fields


def _cells(entries: Values, fields: Mapping[str, Field]) -> Iterator[Any]:
    flat = {
        key: {str(row): each for row, each in enumerate(value, 1)}
        if isinstance(value, list) and isinstance(value[0], dict)
        else value
        for key, value in entries.items()
    }
    for key in fields:
        value = entry_at(flat, key)
        yield " / ".join(map(str, value)) if isinstance(value, list) else value

"""A table's rows as positions: one for each row, or for each id with its load cases."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from fugenwerk import modules
from fugenwerk.calculation.load_cases import MOST_CASES, LoadCase, situation_column
from fugenwerk.inputs import Choice, Input, Values
from fugenwerk.inputs.as_typed import format_entry
from fugenwerk.inputs.model import entry_at, leaves_of
from fugenwerk.inputs.resolve import resolve
from fugenwerk.progress import Progress, with_progress
from fugenwerk.project.changes import with_changes, with_own_situation
from fugenwerk.project.editing import put
from fugenwerk.project.limits import refuse_beyond
from fugenwerk.project.new_positions import with_defaults
from fugenwerk.project.position import Origin, Position
from fugenwerk.tables.module_titles import forces_of
from fugenwerk.tables.reading import ParsedRow, Reading
from fugenwerk.text import Text, _, joined, neutral


class ImportedPosition(NamedTuple):
    """What the table says of one position."""

    row: int
    names: dict[str, str]
    """Its id, title and remarks, as far as given."""
    changes: dict[str, Any]
    cases: tuple[LoadCase, ...] | None
    """None where the table has no load cases."""


def imported_positions(reading: Reading) -> list[ImportedPosition]:
    """What does not fit together is added to the reading's refusals. Raises TextError beyond a project's limits."""
    has_cases, id_column = reading.column_of("case") is not None, reading.column_of("id")
    groups: dict[object, list[ParsedRow]] = {}
    last: object = None
    for record in reading.records:
        name = record.entries.get("id")
        if id_column is not None and name is None and reading.sheet.cell(record.row, id_column) is None:
            if has_cases and last is None:
                reading.refuse(record.row, id_column, _("The first row needs an id."))
            elif not has_cases and any("id" in each.entries for each in reading.records[:1]):
                reading.refuse(
                    record.row,
                    id_column,
                    _("The id is missing. If the row is a load case of the one above, name a column as the load case."),
                )
        last = (last if name is None else name) if has_cases else record.row
        groups.setdefault(last, []).append(record)
    refuse_beyond(len(groups), len(reading.records) * has_cases)
    return [_member(reading, records, has_cases) for records in groups.values()]


def _member(reading: Reading, records: list[ParsedRow], has_cases: bool) -> ImportedPosition:
    module = modules.module_named(reading.titles.module)
    per_case = ("case", *module.load_keys, *["situation"] * bool(situation_column(module))) if has_cases else ()
    shared: dict[str, Any] = {}
    for row, entries in records:
        for key, entry in entries.items():
            if key not in per_case and shared.setdefault(key, entry) != entry:
                reading.refuse(
                    row, reading.column_of(key) or 0, _("It differs from an earlier row of the same position.")
                )
    if len(records) > MOST_CASES:
        reading.refuse(records[MOST_CASES].row, 0, _("A position takes at most {most} load cases.", most=MOST_CASES))
    names: dict[str, str] = {key: shared.pop(key) for key in ("id", "title", "remarks") if key in shared}
    if not has_cases:
        return ImportedPosition(records[0].row, names, _with_tables(shared), None)
    cases = tuple(
        {"name": entries.get("case", str(row + 1)), **{key: entries[key] for key in per_case[1:] if key in entries}}
        for row, entries in records
    )
    # The form is one more case, so it repeats a row. A load that some row lacks would be filled in from the form.
    first = max(cases, key=lambda case: (case.get("situation") != "accidental", abs(case.get(module.load_keys[0], 0))))
    given = {key for case in cases for key in case} - {"name"}
    whole = {key for key in given if all(key in case for case in cases)}
    return ImportedPosition(
        records[0].row,
        names,
        _with_tables(shared) | {key: first[key] if key in whole else None for key in sorted(given)},
        cases,
    )


def with_imported(position: Position, member: ImportedPosition, origin: Origin) -> Position:
    """The position with the table's values and load cases."""
    module, values = modules.module_named(position.module), dict[str, Any]()
    for key, entry in member.changes.items():
        put(values, key, entry)
    if position.input:
        position = with_changes(position, _selected(position.module, values) | member.changes, converts=False)
    entries = dict(position.input)
    for key, entry in member.changes.items():  # a row's own entry is never dropped: if it does not apply, that is said
        put(entries, key, entry)
    cases = position.load_cases if member.cases is None else member.cases
    if member.cases is not None and entries.get("situation") == "accidental":
        cases = tuple(map(with_own_situation, cases))
    has_loads = not values.keys().isdisjoint((*module.load_keys, *forces_of(position.module)))
    names: dict[str, Any] = member.names
    return replace(position, input=entries, load_cases=cases, origin=origin if has_loads else position.origin, **names)


def without_loads(like: Position, members: Sequence[ImportedPosition]) -> Position:
    """What a position lends. A factor needs the shear line that it scales."""
    is_scaled = any("load_factor" in each.changes for each in members)
    entries = {
        key: entry for key, entry in like.resolved.entries.items() if is_scaled or key not in forces_of(like.module)
    }
    return Position("", like.module, entries, unconfirmed=like.unconfirmed)


def describe_inherited(like: Position, members: Sequence[ImportedPosition]) -> Iterator[Text]:
    """What the positions take from it, and which of its loads they do not."""
    given, kept = {key for each in members[:1] for key in each.changes}, without_loads(like, members).input
    taken, loads = list[Text](), list[Text]()
    for key, declared in like.fields.items():
        entry = entry_at(like.resolved.entries, key)
        if (
            key not in given
            and entry not in (None, False)
            and like.resolved.applies(key)
            and not getattr(declared, "selects_fields", False)
        ):
            (taken if key.partition(".")[0] in kept else loads).append(
                neutral("{label} {value}", label=declared.label, value=format_entry(declared, entry))
            )
    yield _("Taken from {name}: {entries}.", name=like.name, entries=joined(taken, "; "))
    if loads:
        yield _("Its loads are not taken: {entries}.", entries=joined(loads, "; "))


def new_positions(
    name: str,
    members: Sequence[ImportedPosition],
    origin: Origin,
    like: Position | None,
    defaults: Values | None = None,
    progress: Progress | None = None,
) -> list[Position]:
    """What the table leaves out comes from `like`, or else from a project's `defaults`."""
    base, empty, positions = like and without_loads(like, members), Position("", name, {}), []
    for member in with_progress(members, progress):
        if base is not None and member.changes:  # a row without any input may be a subheading, and must not pass
            positions.append(with_imported(base, member, origin))
        else:
            position = with_imported(empty, member, origin)
            positions.append(position if defaults is None or not member.changes else with_defaults(position, defaults))
    return positions


def describe_renumbering(made: Sequence[Position], numbered: Sequence[Position]) -> Iterator[Text]:
    if ids := [f"{old.id} → {new.id}" for old, new in zip(made, numbered, strict=True) if old.id not in ("", new.id)]:
        yield _("Renumbered, since the number is taken: {list}", list=", ".join(ids[:20]))


def _selected(name: str, values: Values) -> dict[str, Any]:
    """The ways of entering that a row implies: a diameter makes the column round, though the base's is not."""
    model: type[Input] = modules.module_named(name).input
    if all(declared.when is None for key in values if (declared := leaves_of(model).get(key))):
        return {}
    resolved = resolve(model, values)
    own, unprompted = resolved.values, resolve(model, {}).values
    selectors = [
        key for key, declared in leaves_of(model).items() if isinstance(declared, Choice) and declared.selects_fields
    ]
    implied = {key: own[key] for key in selectors if own.get(key) != unprompted.get(key)}
    for key in selectors:
        declared = leaves_of(model)[key]
        if key not in implied and isinstance(declared, Choice):
            others = [
                resolve(model, {**values, key: option.value})
                for option in declared.options
                if option.value != own.get(key)
            ]
            if any(resolved.applies(each) and not other.applies(each) for other in others for each in values):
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

"""Makes positions of a table's rows: one for each row, or one for each id with its load cases and actions."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from fugenwerk import modules
from fugenwerk.calculation.actions import ActionEntries, given_keys, stand_ins
from fugenwerk.calculation.load_cases import LoadCase
from fugenwerk.inputs import Choice, Input, Values
from fugenwerk.inputs.as_typed import format_entry
from fugenwerk.inputs.model import entry_at, leaves_of, set_entry
from fugenwerk.inputs.resolve import resolve
from fugenwerk.progress import Progress, with_progress
from fugenwerk.project.changes import with_actions, with_changes, with_own_situation
from fugenwerk.project.limits import refuse_beyond
from fugenwerk.project.links import unlinked
from fugenwerk.project.new_positions import with_defaults
from fugenwerk.project.position import Origin, Position
from fugenwerk.tables.module_titles import forces_of
from fugenwerk.tables.position_loads import sorted_entries
from fugenwerk.tables.reading import ParsedRow, Reading
from fugenwerk.tables.walls import with_wall_thickness
from fugenwerk.text import Text, _, joined, neutral


class ImportedPosition(NamedTuple):
    """What the table says of one position."""

    row: int
    """Its first row in the worksheet."""
    names: dict[str, str]
    """Its id, title and remarks, as far as the table gives them."""
    changes: dict[str, Any]
    cases: tuple[LoadCase, ...] | None
    """Its load cases, or None if the table says nothing of them."""
    actions: tuple[ActionEntries, ...] = ()


def imported_positions(reading: Reading) -> list[ImportedPosition]:
    """Groups the rows into positions. With a column of load cases, the rows of one id form one position.

    Rows that contradict each other are added to the reading's refusals. Raises TextError beyond a project's limits.
    """
    has_cases, id_column = reading.case_column is not None, reading.column_of("id")
    groups: dict[object, list[ParsedRow]] = {}
    group: object = None
    for parsed in reading.parsed_rows:
        name = parsed.entries.get("id")
        if id_column is not None and name is None and reading.sheet.cell(parsed.row, id_column) is None:
            if has_cases and group is None:
                reading.refuse(parsed.row, id_column, _("The first row needs an id."))
            elif not has_cases and "id" in reading.parsed_rows[0].entries:
                reading.refuse(
                    parsed.row,
                    id_column,
                    _("The id is missing. If the row is a load case of the one above, name a column as the load case."),
                )
        if not has_cases:
            group = parsed.row
        elif name is not None:  # a row without an id continues the position above it
            group = name
        groups.setdefault(group, []).append(parsed)
    refuse_beyond(len(groups), len(reading.parsed_rows) if has_cases else 0)
    return [_position_from(reading, rows) for rows in groups.values()]


def _position_from(reading: Reading, rows: list[ParsedRow]) -> ImportedPosition:
    form, cases, actions = sorted_entries(reading, rows)
    names: dict[str, str] = {key: form.pop(key) for key in ("id", "title", "remarks") if key in form}
    return ImportedPosition(rows[0].row, names, _with_inner_tables(form), cases, actions)


def with_imported(position: Position, imported: ImportedPosition, origin: Origin) -> Position:
    """Returns the position with the table's values, load cases and actions."""
    module, values = modules.module_named(position.module), dict[str, Any]()
    imported = imported._replace(changes=with_wall_thickness(imported.changes, position.input))
    for key, entry in imported.changes.items():
        set_entry(values, key, entry)
    values |= stand_ins(module, values, imported.actions)
    actions = imported.actions
    if not actions and imported.changes.keys().isdisjoint(given_keys(module, position.actions)):
        actions = position.actions  # the table gives none of their loads
    if actions or position.actions:
        position = with_actions(position, actions)
    if position.input:
        # Loads alone imply no choice if the position takes them as it is.
        fits = all(key in module.load_keys and position.resolved.applies(key) for key in values)
        implied = {} if fits else _implied_choices(position.module, values)
        position = with_changes(position, implied | imported.changes, converts=False)
    entries = dict(position.input)
    for key, entry in imported.changes.items():  # an entry that does not apply is kept, so that it is reported
        set_entry(entries, key, entry)
    cases = position.load_cases if imported.cases is None else imported.cases
    if imported.cases is not None and entries.get("situation") == "accidental":
        cases = tuple(map(with_own_situation, cases))
    if not values.keys().isdisjoint((*module.load_keys, *forces_of(position.module))):
        position = replace(position, origin=origin)
    names: dict[str, Any] = imported.names
    return replace(position, input=entries, load_cases=cases, actions=actions, **names)


def without_loads(like: Position, imported: Sequence[ImportedPosition]) -> Position:
    """Returns the model position without its forces. They stay if the table gives a `load_factor` to scale them."""
    like = unlinked(like)
    has_load_factor = any("load_factor" in each.changes for each in imported)
    entries = {
        key: entry
        for key, entry in like.resolved.entries.items()
        if has_load_factor or key not in forces_of(like.module)
    }
    actions = like.actions if has_load_factor else ()
    return Position("", like.module, entries, unconfirmed=like.unconfirmed, actions=actions)


def describe_inherited(like: Position, imported: Sequence[ImportedPosition]) -> Iterator[Text]:
    """Yields which entries the new positions take from the model position, and which of its loads they do not."""
    like = unlinked(like)
    given, base = {key for each in imported[:1] for key in each.changes}, without_loads(like, imported)
    taken, loads = list[Text](), list[Text]()
    for key, declared in like.fields.items():
        entry = entry_at(like.resolved.entries, key)
        if (
            key not in given
            and entry not in (None, False)
            and like.resolved.applies(key)
            and not getattr(declared, "selects_fields", False)
        ):
            (taken if key.partition(".")[0] in base.input else loads).append(
                neutral("{label} {value}", label=declared.label, value=format_entry(declared, entry))
            )
    if like.actions:
        (taken if base.actions else loads).append(_("Actions"))
    yield _("Taken from {name}: {entries}.", name=like.name, entries=joined(taken, "; "))
    if loads:
        yield _("Its loads are not taken: {entries}.", entries=joined(loads, "; "))


def new_positions(
    name: str,
    imported: Sequence[ImportedPosition],
    origin: Origin,
    like: Position | None,
    defaults: Values | None = None,
    progress: Progress | None = None,
) -> list[Position]:
    """Makes positions of the module `name`. What the table leaves out comes from `like`, or else from `defaults`."""
    base, empty, positions = like and without_loads(like, imported), Position("", name, {}), []
    for each in with_progress(imported, progress):
        # A row without any input may be a subheading. Nothing is filled in, so that it cannot pass as a position.
        if base is not None and each.changes:
            positions.append(with_imported(base, each, origin))
        else:
            position = with_imported(empty, each, origin)
            positions.append(position if defaults is None or not each.changes else with_defaults(position, defaults))
    return positions


def _implied_choices(name: str, values: Values) -> dict[str, Any]:
    """Returns the choices that a row's entries imply. A diameter makes the column round, even if the model's is not.

    A choice is implied if the entries change its default, or if another option would make one of them unused.
    """
    model: type[Input] = modules.module_named(name).input
    if all(declared.when is None for key in values if (declared := leaves_of(model).get(key))):
        return {}
    resolved = resolve(model, values)
    own, default_values = resolved.values, resolve(model, {}).values
    selectors = [
        key for key, declared in leaves_of(model).items() if isinstance(declared, Choice) and declared.selects_fields
    ]
    implied = {key: own[key] for key in selectors if own.get(key) != default_values.get(key)}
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


def _with_inner_tables(entries: Mapping[str, Any]) -> dict[str, Any]:
    """Gathers entries with keys such as `parts.2.length_m` into lists of rows."""
    plain = {key: value for key, value in entries.items() if key.count(".") < 2}
    tables: dict[str, dict[int, dict[str, Any]]] = {}
    for key, value in entries.items():
        if key not in plain:
            table, row, column = key.split(".")
            tables.setdefault(table, {}).setdefault(int(row), {})[column] = value
    return plain | {table: [rows[row] for row in sorted(rows)] for table, rows in tables.items()}

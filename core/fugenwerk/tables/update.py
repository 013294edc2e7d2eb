"""Updates existing positions from a revised table. They take its values and loads, and keep everything else."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from fugenwerk import modules
from fugenwerk.calculation.actions import KIND, REVERSIBLE, characteristic_key
from fugenwerk.calculation.load_cases import LoadCase
from fugenwerk.inputs import Field
from fugenwerk.inputs.as_typed import format_entry
from fugenwerk.progress import Progress, with_progress
from fugenwerk.project import Position, Project
from fugenwerk.project.changes import Difference, differences, following_sources, with_load_cases
from fugenwerk.project.limits import refuse_growth
from fugenwerk.project.links import own_changes, refuse_linked_changes, refuse_own_loads
from fugenwerk.project.position import Origin
from fugenwerk.tables.cells import listed
from fugenwerk.tables.module_titles import forces_of
from fugenwerk.tables.reading import Reading
from fugenwerk.tables.series import ImportedPosition, with_imported
from fugenwerk.text import Text, TextError, _, joined, neutral


class Revision(NamedTuple):
    """The updated project, and how the table's ids matched its positions."""

    project: Project
    pairs: list[tuple[Position, Position]]
    """Each position that the table names, before and after."""
    new: list[ImportedPosition]
    """The table's positions whose ids the project does not have."""
    missing: list[str]
    """The ids of this module's positions that the table does not name."""

    def describe_unmatched(self) -> Iterator[Text]:
        if self.new:
            yield _("New in the table: {ids}.", ids=listed([each.names["id"] for each in self.new]))
        if self.missing:
            yield _("Not in the table, and left as they are: {ids}.", ids=listed(self.missing))


def revised(
    project: Project,
    reading: Reading,
    table: Sequence[ImportedPosition],
    origin: Origin,
    progress: Progress | None = None,
) -> Revision:
    """Matches the table's positions to the project's by id.

    A missing or repeated id, and a change of what a position takes from its leader, are added to the reading's
    refusals. Raises TextError beyond a project's limits.
    """
    own = {
        row: each.id
        for row, each in enumerate(project.positions)
        if each.module == reading.titles.module and each.is_readable
    }
    rows, counts, column = {name: row for row, name in own.items()}, Counter(own.values()), reading.column_of("id") or 0
    positions, changed, new, seen = list(project.positions), [], [], set()
    for imported in with_progress(table, progress):
        name = imported.names.get("id")
        if name is None:
            reading.refuse(imported.row, column, _("An update needs each row's id."))
        elif name in seen or counts[name] > 1:
            reading.refuse(imported.row, column, _("More than one position is called “{name}”.", name=name))
        elif name in rows:
            try:
                positions[rows[name]] = _updated(positions[rows[name]], imported, origin)
                changed.append(rows[name])
            except TextError as error:
                reading.refuse(imported.row, column, error.text)
        else:
            new.append(imported)
        seen.add(name)
    after = following_sources(project, replace(project, positions=tuple(positions)))
    refuse_growth(project, after.positions)
    pairs = [(project.positions[row], after.positions[row]) for row in changed]
    return Revision(after, pairs, new, [name for name in own.values() if name not in seen])


def _updated(old: Position, imported: ImportedPosition, origin: Origin) -> Position:
    """Raises TextError if the table gives a follower other values than its leader does."""
    refuse_linked_changes(old, imported.changes)
    if imported.cases is not None:  # entries that were chosen for the old loads must be confirmed again
        old = replace(old, unconfirmed=with_load_cases(old, imported.cases).unconfirmed)
    new = with_imported(old, imported._replace(changes=own_changes(old, imported.changes)), origin)
    refuse_own_loads(old, new)
    return new


def describe_changes(before: Position, after: Position) -> Iterator[Text]:
    yield from (each.text for each in differences(before, after))
    yield from _changes_of_actions(before, after)
    yield from _changes_of_cases(before, after)
    if before.actions != after.actions and (kept := _design_loads_kept(before, after)):
        yield _("design values that stay beside the actions: {entries}", entries=joined(kept))


def _changes_of_actions(before: Position, after: Position) -> Iterator[Text]:
    old, new = ({str(each.get("name") or ""): each for each in position.actions} for position in (before, after))
    fields: dict[str, Field] = {characteristic_key(key): each for key, each in after.fields.items()} if new else {}
    fields |= {"kind": KIND, "reversible": REVERSIBLE, "group": Field(_("Group"))}
    for name, action in new.items():
        earlier = old.get(name, {})
        changes = [
            Difference(key, fields[key], earlier.get(key), action.get(key)).text
            for key in {**action, **earlier}
            if key in fields and earlier.get(key) != action.get(key)
        ]
        if changes and name in old:
            yield neutral("{name}: {changes}", name=name, changes=joined(changes))
        elif changes:
            yield _("new action {name}: {changes}", name=name, changes=joined(changes))
    if lost := [name for name in old if name not in new]:
        yield _("actions removed: {names}", names=listed(lost, 10))


def _design_loads_kept(before: Position, after: Position) -> list[Text]:
    """The form's forces that the table does not give. They stay, since dropping one could be unsafe."""
    keys = dict.fromkeys((*forces_of(after.module), *modules.module_named(after.module).action_keys))
    return [
        neutral("{label} {value}", label=after.fields[key].label, value=format_entry(after.fields[key], entry))
        for key in keys
        if after.actions and (entry := after.input.get(key)) and entry == before.input.get(key)
    ]


def _changes_of_cases(before: Position, after: Position) -> Iterator[Text]:
    old, new = before.load_cases, after.load_cases
    if old != new:
        yield _(
            "load cases {old} → {new}, of which {changed} new or changed",
            old=len(old),
            new=len(new),
            changed=len(_comparable(new) - _comparable(old)),
        )
    lost = {str(case.get("name", "")) for case in old} - {str(case.get("name", "")) for case in new}
    if lost:
        yield _("no longer: {names}", names=listed(sorted(lost), 5))


def _comparable(cases: Sequence[LoadCase]) -> set[str]:
    return {repr(sorted(case.items())) for case in cases}

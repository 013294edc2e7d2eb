"""Updates existing positions from a revised table. They take its values and load cases, and keep everything else."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from fugenwerk.calculation.load_cases import LoadCase
from fugenwerk.progress import Progress, with_progress
from fugenwerk.project import Position, Project
from fugenwerk.project.changes import differences, following_sources, with_load_cases
from fugenwerk.project.limits import refuse_growth
from fugenwerk.project.position import Origin
from fugenwerk.tables.reading import Reading
from fugenwerk.tables.series import ImportedPosition, with_imported
from fugenwerk.text import Text, _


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


def listed(names: Sequence[str], most: int = 200) -> str:
    return ", ".join([*names[:most], f"… ({len(names)})"] if len(names) > most else names)


def revised(
    project: Project,
    reading: Reading,
    table: Sequence[ImportedPosition],
    origin: Origin,
    progress: Progress | None = None,
) -> Revision:
    """Matches the table's positions to the project's by id.

    A missing or repeated id is added to the reading's refusals. Raises TextError beyond a project's limits.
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
            old = positions[rows[name]]
            if imported.cases is not None:  # entries that were chosen for the old loads must be confirmed again
                old = replace(old, unconfirmed=with_load_cases(old, imported.cases).unconfirmed)
            positions[rows[name]] = with_imported(old, imported, origin)
            changed.append(rows[name])
        else:
            new.append(imported)
        seen.add(name)
    after = following_sources(project, replace(project, positions=tuple(positions)))
    refuse_growth(project, after.positions)
    pairs = [(project.positions[row], after.positions[row]) for row in changed]
    return Revision(after, pairs, new, [name for name in own.values() if name not in seen])


def describe_changes(before: Position, after: Position) -> Iterator[Text]:
    yield from (each.text for each in differences(before, after))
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

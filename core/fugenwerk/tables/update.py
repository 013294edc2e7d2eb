"""A revised table gives existing positions their new loads, and they keep all else."""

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
    project: Project
    pairs: list[tuple[Position, Position]]
    """Each position that the table names, before and after."""
    new: list[ImportedPosition]
    missing: list[str]
    """The ids of the module's other positions."""

    def describe_unmatched(self) -> Iterator[Text]:
        if self.new:
            yield _("New in the table: {ids}.", ids=_listed([each.names["id"] for each in self.new]))
        if self.missing:
            yield _("Not in the table, and left as they are: {ids}.", ids=_listed(self.missing))


def _listed(names: Sequence[str], most: int = 200) -> str:
    return ", ".join([*names[:most], *[f"… ({len(names)})"] * (len(names) > most)])


def revised(
    project: Project,
    reading: Reading,
    members: Sequence[ImportedPosition],
    origin: Origin,
    progress: Progress | None = None,
) -> Revision:
    """What cannot be matched is added to the reading's refusals. Raises TextError beyond a project's limits."""
    own = {
        row: each.id
        for row, each in enumerate(project.positions)
        if each.module == reading.titles.module and each.is_readable
    }
    rows, counts, column = {name: row for row, name in own.items()}, Counter(own.values()), reading.column_of("id") or 0
    positions, changed, new, seen = list(project.positions), [], [], set()
    for member in with_progress(members, progress):
        name = member.names.get("id")
        if name is None:
            reading.refuse(member.row, column, _("An update needs each row's id."))
        elif name in seen or counts[name] > 1:
            reading.refuse(member.row, column, _("More than one position is called “{name}”.", name=name))
        elif name in rows:
            old = positions[rows[name]]
            checked = (
                old
                if member.cases is None
                else replace(old, unconfirmed=with_load_cases(old, member.cases).unconfirmed)
            )
            positions[rows[name]] = with_imported(checked, member, origin)
            changed.append(rows[name])
        else:
            new.append(member)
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
            changed=len(_keys(new) - _keys(old)),
        )
    lost = {str(case.get("name", "")) for case in old} - {str(case.get("name", "")) for case in new}
    if lost:
        yield _("no longer: {names}", names=_listed(sorted(lost), 5))


def _keys(cases: Sequence[LoadCase]) -> set[str]:
    return {repr(sorted(case.items())) for case in cases}

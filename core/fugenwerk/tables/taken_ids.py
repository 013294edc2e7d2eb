"""What becomes of a table's position whose id is taken, by the project or by an earlier row.

The user decides. No other row's id changes, so loads never move to another axis.
"""

from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple

from fugenwerk.project import Project
from fugenwerk.project.model import next_id
from fugenwerk.tables.cells import listed
from fugenwerk.tables.reading import Reading
from fugenwerk.tables.series import ImportedPosition
from fugenwerk.text import Text, _

TakenIds = Literal["ask", "update", "skip", "suffix"]


class Newcomers(NamedTuple):
    positions: list[ImportedPosition]
    """The positions to add. Their ids are free."""
    skipped: list[str]
    renamed: list[str]

    def describe(self) -> Iterator[Text]:
        if self.skipped:
            yield _("Skipped, since the id is taken: {ids}.", ids=listed(self.skipped))
        if self.renamed:
            yield _("Given a suffix, since the id is taken: {ids}.", ids=listed(self.renamed))


def newcomers(project: Project, reading: Reading, table: Sequence[ImportedPosition], choice: TakenIds) -> Newcomers:
    """Unless the choice is to skip or to add a suffix, a taken id is added to the reading's refusals."""
    found, owners = Newcomers([], [], []), {each.id: each.name for each in project.positions}
    reserved = {*owners, *(each.names.get("id", "") for each in table)}
    first_rows: dict[str, int] = {}
    latest: dict[str, str] = {}
    for imported in table:
        name = imported.names.get("id", "")
        if not name or (name not in owners and name not in first_rows):
            first_rows[name] = imported.row
            found.positions.append(imported)
        elif choice == "skip":
            found.skipped.append(name)
        elif choice == "suffix":
            free = latest[name] = next_id(latest.get(name, f"{name}-1"), reserved)
            found.positions.append(imported._replace(names=imported.names | {"id": free}))
            found.renamed.append(f"{name} → {free}")
        else:
            if name in owners:
                reason = _("The id “{name}” is taken by the position {other}.", name=name, other=owners[name])
            else:
                reason = _("The id “{name}” is taken by row {row}.", name=name, row=first_rows[name] + 1)
            reading.refuse(imported.row, reading.column_of("id") or 0, reason)
            reading.has_taken_ids = True
    return found

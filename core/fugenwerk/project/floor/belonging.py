"""A floor and its supports among the other positions of a project."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace

from fugenwerk.project import floor
from fugenwerk.project.model import Project, next_id
from fugenwerk.project.position import Position
from fugenwerk.text import TextError, _


def floor_row_of(project: Project, position: Position | None) -> int | None:
    """The row of the floor that has this position as one of its supports."""
    floors = ((row, each) for row, each in enumerate(project.positions) if each.sources and each.is_floor)
    return next((row for row, each in floors if any(source is position for source in each.sources)), None)


def fixed_keys(project: Project, position: Position | None) -> tuple[str, ...]:
    """The entries that a floor gives to this position. The floor fails if they differ from its plan."""
    return () if floor_row_of(project, position) is None else floor.PLACE_KEYS


def refuse_another_place(project: Project, position: Position, keys: Collection[str]) -> None:
    """Raises TextError if these keys would change what a floor gives to the position."""
    if set(floor.PLACE_KEYS).intersection(keys) and fixed_keys(project, position):
        raise TextError(
            _("Nothing is changed: {name} takes its support and its place from a floor.", name=position.name)
        )


def rows_with_supports(project: Project, rows: Collection[int]) -> list[int]:
    """These rows, and those of the supports of the floors among them."""
    chosen, supports = set(rows), supports_of_floors([project.positions[row] for row in rows])
    return [row for row, each in enumerate(project.positions) if row in chosen or id(each) in supports]


def supports_of_floors(positions: Sequence[Position]) -> set[int]:
    """The `id()` of each position that is a support of one of the floors among these."""
    return {id(support) for each in positions if each.is_floor for support in each.sources}


def outside_floors(positions: Sequence[Position]) -> list[Position]:
    """The checks that are neither a floor nor one of its supports."""
    supports = supports_of_floors(positions)
    return [each for each in positions if not (each.is_floor or each.is_insert or id(each) in supports)]


def place_after(project: Project, row: int) -> tuple[int, str | None, str]:
    """Where a new position goes after this row: its own row, the id that its id follows, and its chapter.

    It does not go among a floor's supports, where it would look like one of them, but after the last. Its id
    continues those of the positions before the floor, since one that followed the floor's would look like a floor.
    """
    if not 0 <= row < len(project.positions):
        return row + 1, None, ""
    current = project.positions[row]
    floor_row = row if current.is_floor else floor_row_of(project, current)
    if floor_row is None:
        return row + 1, current.id, current.chapter
    earlier = outside_floors(project.positions[:floor_row])
    return rows_with_supports(project, [floor_row])[-1] + 1, earlier[-1].id if earlier else "", ""


def as_newcomers(project: Project, positions: Sequence[Position]) -> list[Position]:
    """Gives the positions ids that the project lacks, and each floor with its supports a chapter of its own.

    Where an id of a floor's supports is taken, all of them begin with that of the floor, as in a floor that is read.
    """
    positions, taken = list(positions), set(_all_ids(project.positions))
    for row in (row for row, each in enumerate(positions) if each.is_floor):
        old = positions[row]
        reserved = taken | set(_all_ids(positions))
        identifier = next_id(old.id, reserved) if old.id in taken else old.id
        names = floor.support_names(old.input)
        ids = dict.fromkeys(names, "") if taken.intersection(names) else {}
        for each in ids:
            wanted = f"{identifier}-{names[each]}"
            ids[each] = next_id(f"{wanted}.0", reserved) if wanted in reserved else wanted
            reserved.add(ids[each])
        chapter, members = " ".join(filter(None, [identifier, old.title])), set(old.references.values())
        for index, member in enumerate(positions):
            if member.module == "punching" and member.id in members:
                positions[index] = member.with_metadata(id=ids.get(member.id, member.id), chapter=chapter)
        entries = floor.with_support_ids(old.input, ids) if ids else old.input
        positions[row] = replace(old, id=identifier, chapter=chapter, input=entries)
    return project.with_free_ids(positions)


def _all_ids(positions: Iterable[Position]) -> Iterable[str]:
    """A support that is left out has no position, but keeps its id."""
    for each in positions:
        yield each.id
        yield from floor.support_names(each.input) if each.is_floor else ()

"""Links a position to a leader, unlinks it, and keeps changes away from what it takes from there."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import Any

from fugenwerk.calculation.run import Doubt
from fugenwerk.inputs.loads_from import LOADS_FROM
from fugenwerk.project.action_cells import is_cell
from fugenwerk.project.model import Project
from fugenwerk.project.position import Position
from fugenwerk.text import TextError, _


def linked_to(position: Position, leader: str) -> Position:
    """Returns the position as a follower of the position with this id. Its entries for the linked keys go.

    Its own load cases and actions stay, and make it invalid until the user deletes them.
    """
    keys = replace(position, input={LOADS_FROM: leader}, sources=()).linked.entries
    entries = {key: entry for key, entry in position.input.items() if key not in keys}
    unconfirmed = {key: doubt for key, doubt in position.unconfirmed.items() if key not in keys}
    return replace(position, input=entries | {LOADS_FROM: leader}, unconfirmed=unconfirmed, origin=None)


def unlinked(position: Position) -> Position:
    """Returns the position with what it takes from its leader as its own. What it already has of its own stays.

    Where it had no leader, the defaults that fill the gaps are marked as samples.
    """
    if position.link_field is None:
        return position
    whole = position.with_linked_input
    entries = {key: entry for key, entry in whole.input.items() if key != LOADS_FROM}
    sources = tuple(each for each in position.sources if each is not position.leader)
    free = replace(whole, input=entries, sources=sources, link_fault=None)
    doubts: dict[str, Doubt] = dict(position.linked.unconfirmed)
    if position.leader is None:
        gaps = (key for key in position.linked.entries if key not in entries)
        doubts = {key: "sample" for key in gaps if free.resolved.entries.get(key) is not None}
    return replace(free, unconfirmed={**position.unconfirmed, **doubts})


def followers_of(project: Project, leaders: Collection[Position]) -> list[int]:
    """The rows of the positions that follow one of these directly."""
    wanted = set(map(id, leaders))
    return [row for row, each in enumerate(project.positions) if each.sources and id(each.leader) in wanted]


def without_rows(project: Project, gone: Collection[int]) -> Project:
    """Deletes these rows. A position that loses its leader keeps the linked values as its own."""
    orphans = set(followers_of(project, [project.positions[row] for row in gone]))
    kept = ((row, each) for row, each in enumerate(project.positions) if row not in gone)
    return replace(project, positions=tuple(unlinked(each) if row in orphans else each for row, each in kept))


def own_changes(position: Position, changes: Mapping[str, Any]) -> dict[str, Any]:
    """Leaves out the changes of what the leader gives. One that removes an entry stays."""
    return {key: entry for key, entry in changes.items() if entry is None or not _is_linked(position, key)}


def refuse_linked_changes(position: Position, changes: Mapping[str, Any]) -> None:
    """Raises TextError if a change wants another value than the leader gives."""
    for key in (key for key, entry in changes.items() if entry is not None and _is_linked(position, key)):
        if is_cell(key):
            raise _loads_are_linked(position)
        if position.fields[key].canonical(changes[key]) != position.linked.entries[key]:
            raise TextError(
                _(
                    "Nothing is changed: {name} takes “{field}” from position {leader}.",
                    name=position.name,
                    field=position.fields[key].label,
                    leader=position.references[LOADS_FROM],
                )
            )


def refuse_own_loads(before: Position, after: Position) -> None:
    """Raises TextError if a follower would get load cases or actions of its own."""
    is_new = (after.load_cases and not before.load_cases) or (after.actions and not before.actions)
    if is_new and after.link_field is not None:
        raise _loads_are_linked(after)


def _is_linked(position: Position, key: str) -> bool:
    return key in position.linked.entries or (is_cell(key) and position.link_field is not None)


def _loads_are_linked(position: Position) -> TextError:
    return TextError(
        _(
            "Nothing is changed: {name} takes its load cases and actions from position {leader}.",
            name=position.name,
            leader=position.references[LOADS_FROM],
        )
    )

"""What a follower reads from its leader: entries, load cases and actions, all under the follower's own keys."""

from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from fugenwerk import modules
from fugenwerk.calculation.actions import ActionEntries, characteristic_key
from fugenwerk.calculation.load_cases import LoadCase
from fugenwerk.calculation.run import Doubt
from fugenwerk.calculation.sources import Source
from fugenwerk.inputs import Field, Problem, Values
from fugenwerk.inputs.loads_from import LOADS_FROM, LeaderKey, LoadsFrom, Takes
from fugenwerk.inputs.resolve import with_missing_as_none
from fugenwerk.text import Text, _, joined

if TYPE_CHECKING:
    from fugenwerk.project.position import Position

LinkFault = Literal["other_module", "doubled", "ring", "too_long"]
"""Why a project gives a follower no leader, although it has a position of that id."""
LONGEST_CHAIN = 10


class LinkedInput(NamedTuple):
    entries: Values
    """It has every linked key. The entry is None where the leader has none, or where there is no leader."""
    load_cases: tuple[LoadCase, ...] = ()
    actions: tuple[ActionEntries, ...] = ()
    unconfirmed: Mapping[str, Doubt] = {}
    """The linked entries that the user has yet to confirm in the position that holds them."""


def read_from(leader: "Position | None", declared: LoadsFrom) -> LinkedInput:
    if leader is None:
        return LinkedInput({key: None for takes in declared.leaders.values() for key in takes.keys})
    keys, whole = declared.leaders[leader.module].keys, leader.with_linked_input
    applying = {own: other for own, other in keys.items() if leader.resolved.applies(other.key)}
    entries = dict.fromkeys(keys) | _renamed(leader.resolved.entries, applying, leader.fields)

    shares = {
        characteristic_key(own): other._replace(key=characteristic_key(other.key)) for own, other in applying.items()
    }
    share_fields = {characteristic_key(key): each for key, each in leader.fields.items()}
    actions = (
        _renamed(row, _kept("name", "kind", "group", "reversible") | shares, share_fields) for row in whole.actions
    )
    cases = (_renamed(row, _kept("name") | applying, leader.fields) for row in whole.load_cases)

    doubts = {**leader.unconfirmed, **leader.linked.unconfirmed}
    unconfirmed = {own: doubts[other.key] for own, other in applying.items() if other.key in doubts}
    return LinkedInput(entries, tuple(cases), tuple(actions), unconfirmed)


def _kept(*keys: str) -> dict[str, LeaderKey]:
    return {key: LeaderKey(key) for key in keys}


def _renamed(row: Values, keys: Mapping[str, LeaderKey], fields: Mapping[str, Field]) -> dict[str, Any]:
    return {
        own: _opposite(fields[other.key].canonical(row[other.key])) if other.has_other_sign else row[other.key]
        for own, other in keys.items()
        if row.get(other.key) is not None
    }


def _opposite(entry: Any) -> Any:
    """An entry that is no number stays, and makes the leader invalid."""
    return 0 - entry if isinstance(entry, int | float) else entry


def leader_as_source(follower: "Position", leader: "Position") -> Source:
    """Only the values that are linked can make the follower provisional."""
    labels = [follower.fields[key].label for key in follower.linked.unconfirmed]
    warning = _("These linked values are not yet confirmed: {entries}.", entries=joined(labels, "; "))
    return Source(leader.id, leader.module, {}, [warning] if labels else [], is_provisional=bool(labels))


def link_problems(follower: "Position") -> Iterator[Problem]:
    """Yields why a position cannot follow the leader that it names. It calculates the leader if need be."""
    declared, leader = follower.link_field, follower.leader
    if declared is None:
        return
    name = follower.references[LOADS_FROM]
    if leader is None:
        yield Problem((LOADS_FROM,), _why_without_leader(follower.link_fault, declared, name))
    elif reason := refusal(declared.leaders[leader.module], follower, leader):
        yield Problem((LOADS_FROM,), reason)
    elif leader.verdict.status == "invalid":
        yield Problem((LOADS_FROM,), _("Position “{name}” has invalid input.", name=name))
    for key in follower.linked.entries:
        if follower.input.get(key) is not None:
            yield Problem((key,), _("It comes from position “{name}”. Remove this entry, or unlink.", name=name))
    if follower.load_cases:
        yield Problem((), _("The load cases come from position “{name}”. Delete those here, or unlink.", name=name))
    if follower.actions:
        yield Problem((), _("The actions come from position “{name}”. Delete those here, or unlink.", name=name))


def refusal(takes: Takes, follower: "Position", leader: "Position") -> Text | None:
    if takes.refusal is None:
        return None
    return takes.refusal(*(with_missing_as_none(each.resolved.values) for each in (follower, leader)))


def _why_without_leader(fault: LinkFault | None, declared: LoadsFrom, name: str) -> Text:
    if fault == "other_module":
        titles = joined(modules.module_named(each).title for each in declared.modules)
        return _("Position “{name}” is of another module. Possible: {titles}.", name=name, titles=titles)
    if fault == "doubled":
        return _("More than one position is called “{name}”.", name=name)
    if fault == "ring":
        return _("Position “{name}” in turn takes its loads from this one. Unlink one of them.", name=name)
    if fault == "too_long":
        return _("Loads are handed on at most {most} times in a row.", most=LONGEST_CHAIN)
    return _("The project has no such position “{name}”.", name=name)

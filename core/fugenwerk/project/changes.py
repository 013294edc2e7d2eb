"""Changes positions, and keeps track of the entries that the user must confirm afterwards."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from fugenwerk import modules
from fugenwerk.calculation.actions import ActionEntries, characteristic_key, stand_ins
from fugenwerk.calculation.load_cases import LoadCase
from fugenwerk.calculation.run import Doubt
from fugenwerk.inputs import Choice, Field, Rows, Values
from fugenwerk.inputs.as_typed import format_entry
from fugenwerk.inputs.model import entry_at, set_entry
from fugenwerk.inputs.resolve import ResolvedInput
from fugenwerk.progress import Progress, with_progress
from fugenwerk.project.action_cells import (
    USUAL_ACTIONS,
    action_name,
    cell_key,
    is_cell,
    left_to_actions,
    usual_fields,
    with_cells,
)
from fugenwerk.project.editing import edited
from fugenwerk.project.floor.belonging import refuse_another_place
from fugenwerk.project.links import own_changes, refuse_linked_changes
from fugenwerk.project.model import Project
from fugenwerk.project.position import Origin, Position
from fugenwerk.text import Text, TextError, _, neutral

Changes = Mapping[str, Any]


def with_changes(
    position: Position, changes: Changes, put_aside: dict[str, Any] | None = None, *, converts: bool = True
) -> Position:
    """Returns the position with these entries changed, which thereby count as confirmed.

    A key may also name the cell of an action. `editing.edited` explains `put_aside` and `converts`.
    """
    if cells := {key: entry for key, entry in changes.items() if is_cell(key)}:
        position = with_actions(position, with_cells(position.actions, cells))
        changes = {key: entry for key, entry in changes.items() if key not in cells}
    put_aside = {} if put_aside is None else put_aside
    returning, module = set(put_aside), modules.module_named(position.module)
    after = replace(position, input=_edited_beside_links(position, changes, put_aside, converts))
    after = _with_applying_loads(position, after, put_aside)
    old, new = position.resolved, after.resolved
    dropped = [key for key in position.unconfirmed if old.applies(key) and not new.applies(key)]
    for key in dropped:
        put_aside.pop(key, None)  # an unconfirmed value must not come back as if the user had typed it
    doubts = _unconfirmed_after(position, after, changes, returning, drops_unconfirmed=bool(dropped))
    cases = position.load_cases
    if (_entry(old, "situation"), _entry(new, "situation")) == ("persistent", "accidental"):
        cases = tuple(map(with_own_situation, cases))
    tables = (key for key, declared in position.fields.items() if isinstance(declared, Rows) and declared.is_load)
    has_other_loads = any(_entry(old, key) != _entry(new, key) for key in (*module.load_keys, *tables))
    return after.with_metadata(unconfirmed=doubts, load_cases=cases, origin=_origin(position, has_other_loads))


def with_proposal_adopted(position: Position) -> Position:
    if not (proposal := position.verdict.proposal):
        return position
    # The proposal was checked with the entries as they are, so adopting it puts none of them in doubt.
    return with_changes(position, proposal).with_metadata(unconfirmed=position.unconfirmed)


def _edited_beside_links(position: Position, changes: Changes, put_aside: dict[str, Any], converts: bool) -> Values:
    """The values that a leader gives count as entered while the other entries follow the change."""
    entries = _edited_beside_actions(position.with_linked_input, changes, put_aside, converts)
    own = {**position.input, **changes}
    return {
        key: entry for key, entry in entries.items() if key not in position.linked.entries or own.get(key) is not None
    }


def _edited_beside_actions(position: Position, changes: Changes, put_aside: dict[str, Any], converts: bool) -> Values:
    """The loads that actions give count as entered while the other entries follow the change."""
    module = modules.module_named(position.module)
    filled = stand_ins(module, {**position.input, **changes}, position.actions)
    others = {key: entry for key, entry in changes.items() if key not in filled}
    aside_before = dict(put_aside)
    entries = edited(module, {**position.input, **filled}, others, put_aside, converts=converts)
    if any(key not in entries for key in filled):  # a load that takes its place must not be converted from a stand-in
        for key, declared in position.fields.items():
            is_load = key in module.action_keys or (isinstance(declared, Rows) and declared.is_load)
            if is_load and key in entries and key not in changes and not position.resolved.applies(key):
                set_entry(entries, key, aside_before.get(key))
    for key in filled:
        entries.pop(key, None)
        put_aside.pop(key, None)
    return entries


def _with_applying_loads(before: Position, after: Position, put_aside: dict[str, Any]) -> Position:
    """Puts aside the loads of actions that have ceased to apply, and gives back those that apply again."""
    rows = [dict(row) for row in after.actions]
    for key in modules.module_named(after.module).action_keys if rows else ():
        load, applied, applies = characteristic_key(key), before.resolved.applies(key), after.resolved.applies(key)
        for index, row in enumerate(rows):
            place = f"{cell_key(index, load)} of {action_name(row, index)}"
            if applied and not applies and load in row:
                put_aside[place] = row.pop(load)
            elif applies and not applied and place in put_aside:
                row.setdefault(load, put_aside.pop(place))
    return after if tuple(rows) == after.actions else with_actions(after, rows)


def _unconfirmed_after(
    before: Position, after: Position, changes: Changes, returning: Collection[str], *, drops_unconfirmed: bool
) -> dict[str, Doubt]:
    """Returns the entries that the user must confirm after a change. `returning` are the keys that were put aside.

    A field that appears holds a sample if it may be converted from an unconfirmed entry, or if it takes an assumed
    default. An entry is outdated if one that it was chosen for has changed.
    """
    old, new = before.resolved, after.resolved
    doubts = {key: doubt for key, doubt in before.unconfirmed.items() if key not in changes and new.applies(key)}
    for key, declared in before.fields.items():
        if key in changes or _entry(new, key) is None:
            continue
        if not old.applies(key):
            is_given = key in returning or entry_at(after.input, key) is not None
            if (drops_unconfirmed and declared.start) or ((declared.is_assumed or declared.preset) and not is_given):
                doubts[key] = "sample"
        elif any(_entry(old, each) != _entry(new, each) for each in declared.holds_for):
            doubts.setdefault(key, "outdated")
    return doubts


def with_own_situation(case: LoadCase) -> LoadCase:
    """Returns the load case with its design situation spelled out, so that it does not inherit the form's."""
    return {**case, "situation": case.get("situation") or "persistent"}


def _origin(position: Position, is_edited: bool) -> Origin | None:
    return position.origin._replace(is_changed=True) if position.origin and is_edited else position.origin


def _entry(resolved: ResolvedInput, key: str) -> Any:
    """Returns the entry, or None if its field does not apply."""
    return entry_at(resolved.entries, key) if resolved.applies(key) else None


def with_confirmed(position: Position, keys: Collection[str]) -> Position:
    return replace(position, unconfirmed={key: each for key, each in position.unconfirmed.items() if key not in keys})


def _outdated_by(position: Position, keys: Collection[str]) -> Position:
    """Marks as outdated the entries that were chosen for the old values of these keys."""
    doubts: dict[str, Doubt] = {
        key: "outdated"
        for key, declared in position.fields.items()
        if any(each in keys for each in declared.holds_for) and _entry(position.resolved, key) is not None
    }
    return replace(position, unconfirmed={**doubts, **position.unconfirmed}) if doubts else position


def with_load_cases(position: Position, cases: Sequence[LoadCase]) -> Position:
    """Returns the position with these load cases. Entries that were chosen for other loads are marked as outdated.

    A new case does not inherit an accidental situation, because that would lower its safety factors unnoticed.
    """
    if _entry(position.resolved, "situation") == "accidental":
        cases = [with_own_situation(case) if _is_new(position, row, case) else case for row, case in enumerate(cases)]
    watched = {key for declared in position.fields.values() for key in declared.holds_for}

    def values(rows: Sequence[LoadCase], key: str) -> set[str]:
        return {str(row[key]) for row in rows if row.get(key) is not None}

    changed = [key for key in watched if values(cases, key) - values(position.load_cases, key)]
    return _outdated_by(
        replace(position, load_cases=tuple(cases), origin=_origin(position, tuple(cases) != position.load_cases)),
        changed,
    )


def with_actions(position: Position, actions: Sequence[ActionEntries]) -> Position:
    """Returns the position with these actions. Entries that were chosen for other loads are marked as outdated."""
    module = modules.module_named(position.module)

    def values(rows: Sequence[ActionEntries], key: str) -> list[Any]:
        return [row.get(characteristic_key(key)) for row in rows if row.get(characteristic_key(key)) is not None]

    changed = [key for key in module.action_keys if values(actions, key) != values(position.actions, key)]
    origin = _origin(position, tuple(actions) != position.actions)
    return _outdated_by(replace(position, actions=tuple(actions), origin=origin), changed)


def with_loads_as_actions(position: Position, wanted: bool, put_aside: dict[str, Any]) -> Position:
    """Switches between design values and actions. The design values stay, and the actions move to `put_aside`."""
    if wanted == bool(position.actions):
        return position
    if wanted:
        return with_actions(position, put_aside.pop("actions", USUAL_ACTIONS))
    put_aside["actions"] = position.actions
    return with_actions(position, ())


def _is_new(position: Position, row: int, case: LoadCase) -> bool:
    known = position.load_cases
    return row >= len(known) or (bool(known[row].get("situation")) or case.get("name") != known[row].get("name"))


def following_sources(before: Project, after: Project) -> Project:
    """Returns `after` with those entries marked as outdated that were chosen for a linked value that has changed."""
    positions = list(after.positions)
    for row, (old, new) in enumerate(zip(before.positions, after.positions, strict=True)):
        if old.sources and list(map(id, old.sources)) != list(map(id, new.sources)):
            positions[row] = _outdated_by(new, _changed_links(old, new))
            marked = _outdated_by(positions[row], new.references)
            if marked is not positions[row] and old.linked_results() != new.linked_results():
                positions[row] = marked
    is_same = all(old is new for old, new in zip(after.positions, positions, strict=True))
    return after if is_same else replace(after, positions=tuple(positions))


def _changed_links(old: Position, new: Position) -> list[str]:
    """The keys of the entries and loads for which its leader gives other values than before."""
    before, after = old.linked, new.linked
    if not before.entries or not after.entries:
        return []
    keys = [key for key, entry in after.entries.items() if before.entries.get(key) != entry]
    if (before.load_cases, before.actions) != (after.load_cases, after.actions):
        keys += modules.module_named(new.module).load_keys
    return keys


class Difference(NamedTuple):
    """One entry before and after a change."""

    key: str
    declared: Field
    old: Any
    new: Any

    @property
    def text(self) -> Text:
        old, new = format_entry(self.declared, self.old), format_entry(self.declared, self.new)
        template = "{label} {new}" if self.old is None else "{label} {old} → {new}"
        return neutral(template, label=self.declared.label, old=old, new=new)


def differences(before: Position, after: Position) -> Iterator[Difference]:
    """Yields the changed entries that apply afterwards, except choices that only select fields."""
    for key, declared in after.fields.items():
        old, new = _entry(before.resolved, key), _entry(after.resolved, key)
        if (
            old != new
            and after.resolved.applies(key)
            and not (isinstance(declared, Choice) and declared.selects_fields)
        ):
            yield Difference(key, declared, old, new)


def changed_together(project: Project, changes: Mapping[int, Changes], progress: Progress | None = None) -> Project:
    """Applies changes to several positions, given by row. If one does not apply, raises TextError and changes none."""
    positions = list(project.positions)
    for row, wanted in with_progress(changes.items(), progress):
        refuse_another_place(project, positions[row], wanted)
        positions[row] = _with_applicable_changes(positions[row], own_changes(positions[row], wanted))
    changed = replace(project, positions=tuple(positions))
    for row, wanted in changes.items():  # its leader may have got the same change
        refuse_linked_changes(changed.positions[row], wanted)
    return following_sources(project, changed)


def _with_applicable_changes(position: Position, changes: Values) -> Position:
    entries = {key: entry for key, entry in changes.items() if not is_cell(key)}
    if not entries.keys() <= position.fields.keys():
        raise TextError(_("Nothing is changed: {name} belongs to another module.", name=position.name))
    if any(entries.get(key) for key in left_to_actions(position)):
        raise TextError(_("Nothing is changed: {name} takes this load from its actions.", name=position.name))
    changed = with_changes(position, entries) if entries else position
    if cells := {key: entry for key, entry in changes.items() if is_cell(key)}:
        changed = _with_usual_cells(changed, cells)
    for key, entry in entries.items():
        if entry is not None and not changed.resolved.applies(key):
            label = position.fields[key].label
            raise TextError(
                _("Nothing is changed: “{field}” does not apply to {name}.", field=label, name=position.name)
            )
    return changed


def _with_usual_cells(position: Position, cells: Values) -> Position:
    """Only G, Q and the category mean the same in every position, so no other cell is changed in several at once."""
    if cells.keys() <= usual_fields(position).keys():
        changed = with_changes(position, cells)
        if changed.actions or all(entry is None for entry in cells.values()):
            return changed
    raise TextError(
        _("Nothing is changed: {name} does not have just one G and one Q of this load.", name=position.name)
    )

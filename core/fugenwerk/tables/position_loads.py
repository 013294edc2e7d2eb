"""Sorts the loads in the rows of one position into the form's entries, load cases and actions."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from fugenwerk import modules
from fugenwerk.calculation.actions import MOST_ACTIONS, ActionEntries, characteristic_key
from fugenwerk.calculation.load_cases import MOST_CASES, LoadCase, situation_column
from fugenwerk.tables.reading import ParsedRow, Reading
from fugenwerk.text import _


class SortedEntries(NamedTuple):
    form: dict[str, Any]
    """None empties an entry."""
    cases: tuple[LoadCase, ...] | None
    """None if the table says nothing of load cases."""
    actions: tuple[ActionEntries, ...]


def sorted_entries(reading: Reading, rows: list[ParsedRow]) -> SortedEntries:
    """Rows that contradict each other are added to the reading's refusals."""
    module = modules.module_named(reading.titles.module)
    form, cases, actions = _sort_rows(reading, rows)
    has_action_rows = bool(actions)
    for name, loads in form.pop("actions", {}).items():
        if reading.load_sets[name].is_action:
            actions[name] = {**actions.get(name, {}), **loads}
        else:
            cases.append({"name": name, **loads})
    _refuse_too_many(reading, rows, len(actions))

    from_cases = _form_loads(cases, module.load_keys[0]) if cases else {}
    # A single column of design loads needs no table of load cases, unless the form has loads of its own.
    fits_the_form = reading.case_column is None and len(cases) <= 1 and form.keys().isdisjoint(from_cases)
    if has_action_rows:  # the combinations would inherit from the form, so it repeats no design case
        from_cases = dict.fromkeys(from_cases)
    left_to_actions = {key: None for loads in actions.values() for key in loads}
    return SortedEntries(
        left_to_actions | from_cases | form,
        None if fits_the_form and not actions else tuple(cases),
        tuple(_action(reading, name, loads) for name, loads in actions.items()),
    )


def _sort_rows(
    reading: Reading, rows: list[ParsedRow]
) -> tuple[dict[str, Any], list[LoadCase], dict[str, Mapping[str, Any]]]:
    """Returns what the rows share, those that are load cases, and the loads of those that are actions."""
    module = modules.module_named(reading.titles.module)
    case_keys = (*module.load_keys, "situation") if situation_column(module) else module.load_keys
    shared: dict[str, Any] = {}
    cases: list[LoadCase] = []
    actions: dict[str, Mapping[str, Any]] = {}
    for parsed in rows:
        own_keys: tuple[str, ...] = ()
        load_set = reading.load_sets.get(parsed.entries.get("case") or reading.unnamed_set)
        if load_set is not None and load_set.is_action:
            own_keys = (*module.action_keys, "situation")
            _refuse_unfit_action(reading, parsed, load_set.name, actions)
            actions[load_set.name] = _picked(parsed.entries, module.action_keys)
        elif reading.case_column is not None:
            own_keys = case_keys
            cases.append(
                {"name": parsed.entries.get("case", str(parsed.row + 1)), **_picked(parsed.entries, case_keys)}
            )
        _add_shared_entries(reading, parsed, ("case", *own_keys), shared)
    return shared, cases, actions


def _picked(entries: Mapping[str, Any], keys: Sequence[str]) -> dict[str, Any]:
    return {key: entries[key] for key in keys if key in entries}


def _action(reading: Reading, name: str, loads: Mapping[str, Any]) -> ActionEntries:
    kind = reading.load_sets[name].kind
    assert kind is not None
    return {"name": name, **kind.entries, **{characteristic_key(key): load for key, load in loads.items()}}


def _refuse_unfit_action(reading: Reading, parsed: ParsedRow, name: str, earlier: Mapping[str, Any]) -> None:
    """Two rows of one action may be its extremes, or two sections. Their sum would be wrong in either case."""
    kind, situation = reading.load_sets[name].kind, parsed.entries.get("situation")
    if name in earlier:
        reason = _("The position already has a row for the action “{name}”. Leave one of them out.", name=name)
        reading.refuse(parsed.row, reading.case_column or 0, reason)
    if kind and situation and (situation == "accidental") != (kind.kind == "accidental"):
        reason = _("The design situation does not suit the kind of the action “{name}”.", name=name)
        reading.refuse(parsed.row, reading.column_of("situation") or 0, reason)


def _refuse_too_many(reading: Reading, rows: list[ParsedRow], actions: int) -> None:
    if len(rows) > MOST_CASES:
        reading.refuse(rows[MOST_CASES].row, 0, _("A position takes at most {most} load cases.", most=MOST_CASES))
    if actions > MOST_ACTIONS:
        reading.refuse(rows[-1].row, 0, _("A position takes at most {most} actions.", most=MOST_ACTIONS))


def _add_shared_entries(reading: Reading, parsed: ParsedRow, own_keys: tuple[str, ...], form: dict[str, Any]) -> None:
    """All but the row's `own_keys` hold for the whole position. An entry that differs from an earlier is refused."""
    for key, entry in parsed.entries.items():
        if key not in own_keys and form.setdefault(key, entry) != entry:
            of_actions = (index for index, each in reading.mapping.columns.items() if each.action)
            column = next(of_actions) if key == "actions" else reading.column_of(key)
            reading.refuse(parsed.row, column or 0, _("It differs from an earlier row of the same position."))


def _form_loads(cases: Sequence[LoadCase], main_load: str) -> dict[str, Any]:
    """Returns the loads for the form, which counts as one more load case and therefore repeats one of the rows.

    It takes the row with the largest main load, and an accidental one only if there is no other. A load that some
    row lacks stays empty in the form, because that row would inherit it.
    """
    largest = max(cases, key=lambda case: (case.get("situation") != "accidental", abs(case.get(main_load, 0))))
    given = {key for case in cases for key in case} - {"name"}
    return {key: largest[key] if all(key in case for case in cases) else None for key in sorted(given)}

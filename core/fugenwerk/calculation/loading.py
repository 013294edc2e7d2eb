"""All the load cases of a position: the form's own loads, its table of load cases, and its combinations."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from fugenwerk.calculation.actions import (
    MOST_ACTIONS,
    Action,
    ActionEntries,
    Load,
    force_column,
    given_keys,
    read_actions,
)
from fugenwerk.calculation.basis import Basis
from fugenwerk.calculation.combinations import Combination, combinations_of
from fugenwerk.calculation.load_cases import (
    MOST_CASES,
    MOST_PROBLEMS,
    Case,
    LoadCase,
    read_cases,
    situation_column,
    with_signs,
)
from fugenwerk.calculation.module import AnyModule
from fugenwerk.calculation.sources import Source, linked
from fugenwerk.formula import Quantity
from fugenwerk.inputs import REQUIRED, Input, InputError, Problem, Rows
from fugenwerk.inputs.model import MISSING, fields_of
from fugenwerk.inputs.resolve import ResolvedInput, default_of, resolve, with_missing_as_none
from fugenwerk.inputs.validate import validate
from fugenwerk.text import Text, TextError, _, neutral


class PositionLoads(NamedTuple):
    resolved: ResolvedInput
    """The entries, with the loads of one combination standing in where there are actions."""
    input: Input
    cases: list[Case]
    actions: Sequence[Action] = ()
    out_of_range: Sequence[tuple[Combination, Text]] = ()
    """The combinations that the module cannot take, each with the reason. They make the position fail."""


def loads_of(
    module: AnyModule,
    resolved: ResolvedInput,
    basis: Basis,
    rows: Sequence[LoadCase],
    action_rows: Sequence[ActionEntries],
    sources: Sequence[Source],
) -> PositionLoads:
    """Raises InputError."""
    actions = read_actions(module, resolved, action_rows)
    keys = given_keys(module, action_rows)
    if not keys:
        entered: Input = validate(module.input, linked(module.input, resolved, sources))
        return PositionLoads(
            resolved, entered, with_signs(module, entered, read_cases(module, resolved, rows)), actions
        )

    combined: list[Case] = []
    out_of_range = []
    # A module without an accidental situation checks those combinations as persistent ones, which is safe.
    has_situations = situation_column(module) is not None
    for combination in combinations_of(module, actions, basis):
        try:
            loads = _design_loads(module, keys, combination)
        except TextError as error:
            out_of_range.append((combination, error.text))
        else:
            row, situation = len(rows) + len(combined) + 1, combination.situation if has_situations else None
            combined.append(Case(row, "", loads, situation=situation, combination=combination))
    if not combined:
        raise InputError(Problem(("actions",), out_of_range[0][1]))

    # The fullest combination stands in for the form's loads, so that every field that any case needs applies.
    fullest = max((each.combination for each in combined if each.combination), key=_fullness)
    filled = resolve(module.input, {**resolved.entries, **_entries(module, keys, fullest)})
    entered = validate(module.input, linked(module.input, filled, sources))
    design_cases = _beside_actions(module, resolved, keys, read_cases(module, resolved, rows))
    return PositionLoads(filled, entered, with_signs(module, entered, design_cases + combined), actions, out_of_range)


def _fullness(combination: Combination) -> tuple[int, float]:
    return sum(map(bool, combination.loads.values())), sum(map(abs, combination.loads.values()))


def _entries(module: AnyModule, keys: list[str], combination: Combination) -> dict[str, Any]:
    """The combination's design values, as they would be entered."""
    entries: dict[str, Any] = {}
    for key in keys:
        if isinstance(table := module.fields[key], Rows):
            own = sorted((load.row, value) for load, value in combination.loads.items() if load.key == key and value)
            entries[key] = [{**dict(row), force_column(table)[0]: value} for row, value in own]
        else:
            entries[key] = combination.loads[Load(key)]
    return entries


def _design_loads(module: AnyModule, keys: list[str], combination: Combination) -> dict[str, Any]:
    """The loads as the check sees them. Raises TextError if a design value lies outside the range of its field."""
    loads = {}
    for key, entry in _entries(module, keys, combination).items():
        try:
            loads[key] = _parsed(module, key, entry)
        except TextError as error:
            label = module.fields[key].label
            raise TextError(neutral("{field}: {reason}", field=label, reason=error.text)) from None
        if isinstance(value := loads[key], Quantity):  # a sum of products is printed rounded
            loads[key] = Quantity.of(value.value, value.unit, value.symbol, key)
    return loads


def _parsed(module: AnyModule, key: str, entry: Any) -> Any:
    """An entry as the check sees it. Raises TextError."""
    declared = module.fields[key]
    if not isinstance(declared, Rows):
        return None if entry is None else declared.parse(entry, key)
    for row in entry or ():
        for name, column in fields_of(declared.model).items():
            column.parse(row.get(name), name)
    return tuple(declared.model.model_validate(row) for row in entry or ())


def _beside_actions(module: AnyModule, resolved: ResolvedInput, keys: list[str], cases: list[Case]) -> list[Case]:
    """The design load cases, each with its own values for the `keys` that the actions give.

    The form is a case only if it has a design value for one of those keys.
    """
    has_own_loads = any(resolved.entries.get(key) for key in keys)
    completed, problems = [], []
    for case in cases if has_own_loads else cases[1:]:
        loads = dict(case.loads)
        for key in (each for each in keys if each not in case.loads):
            entry = resolved.entries.get(key)
            if entry is None:
                entry = default_of(module.fields[key], with_missing_as_none(resolved.values))
            try:
                if entry is REQUIRED:
                    raise TextError(MISSING)
                loads[key] = _parsed(module, key, entry)
            except TextError as error:
                found = Problem((key,), error.text)
                problems += case.located(module, InputError(found)) if case.row else [found]
        completed.append(case._replace(loads=loads))
    if problems:
        raise InputError(*problems[:MOST_PROBLEMS])
    return completed


def problem_of_the_lists(load_cases: Any, actions: Any) -> Text | None:
    """Why what a file or a script gives as load cases or actions is not a list of them. None stands for no list."""
    for key, rows, most in (("load_cases", load_cases, MOST_CASES), ("actions", actions, MOST_ACTIONS)):
        is_list = isinstance(rows, list | tuple) and len(rows) <= most and all(isinstance(row, dict) for row in rows)
        if rows is not None and not is_list:
            return _("“{key}” must be a list of at most {most} objects.", key=key, most=most)
    return None

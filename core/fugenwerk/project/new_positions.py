"""A new position: without loads, with the project's defaults, and with samples that are marked as such."""

import copy
from collections.abc import Collection
from dataclasses import replace
from typing import Any

from fugenwerk import modules
from fugenwerk.calculation.run import Doubt, calculate
from fugenwerk.drawing import Drawing, View
from fugenwerk.drawing.view import Arrow
from fugenwerk.inputs import Choice, Number, Rows, Values
from fugenwerk.inputs.model import entry_at
from fugenwerk.inputs.resolve import resolve, with_missing_as_none
from fugenwerk.project.editing import edited
from fugenwerk.project.position import Position
from fugenwerk.text import Language


def example_position(identifier: str, name: str, language: Language, variant: int = 0) -> Position:
    module = modules.module_named(name)
    example = module.examples[variant]
    entries = resolve(module.input, copy.deepcopy(example.entries)).entries
    return Position(identifier, name, entries, example.title.plain(language))


def new_position(identifier: str, name: str, variant: int, defaults: Values) -> Position:
    """The example lends its sizes."""
    module, example = modules.module_named(name), example_position(identifier, name, "en", variant)
    emptied: dict[str, Any] = {
        key: ([{} for _row in range(declared.least)] or None) if isinstance(declared, Rows) else None
        for key, declared in example.fields.items()
        if (isinstance(declared, Rows) and example.resolved.applies(key))
        or key in module.load_keys
        or declared.preset in ("code", "steel")
        or declared.preset in defaults
    }
    entries = edited(module, example.input, emptied | _presets(example, emptied, defaults), {})
    given, resolved = dict(module.examples[variant].entries), resolve(module.input, entries)
    for key, entry in module.examples[0].entries.items():  # another code may ask for more than the example's
        if resolved.applies(key) and key not in (*resolved.entries, *emptied):
            entries[key] = given[key] = entry
    lent = Position(identifier, name, resolve(module.input, entries).entries)
    samples: dict[str, Doubt] = {
        key: "sample"
        for key, declared in lent.fields.items()
        if _is_assumed(lent, key, defaults)
        or (
            lent.resolved.applies(key)
            and key not in emptied
            and entry_at(given, key) is not None
            and not (isinstance(declared, Choice) and declared.selects_fields)
        )
        if key not in module.variant_keys
    }
    return replace(lent, unconfirmed=samples)


def with_defaults(position: Position, defaults: Values) -> Position:
    """Fills in what its entries leave open. What the project does not settle is marked."""
    left_open = [key for key in position.fields if entry_at(position.input, key) is None]
    filled = replace(position, input={**position.input, **_presets(position, left_open, defaults)})
    return replace(filled, unconfirmed={key: "sample" for key in left_open if _is_assumed(filled, key, defaults)})


def _presets(position: Position, keys: Collection[str], defaults: Values) -> dict[str, Any]:
    presets: dict[str, Any] = {}
    for key, declared in position.fields.items():
        entry = defaults.get(declared.preset)
        if entry is None or key not in keys or not position.resolved.applies(key):
            continue
        earlier = with_missing_as_none({"code": position.input.get("code")} if "code" not in keys else {}, presets)
        if not isinstance(declared, Choice) or declared.option(entry) in declared.offered(earlier):
            presets[key] = entry
    return presets


def _is_assumed(position: Position, key: str, defaults: Values) -> bool:
    declared, entry = position.fields[key], entry_at(position.resolved.entries, key)
    if entry is None or not position.resolved.applies(key):
        return False
    return entry != defaults.get(declared.preset) if declared.preset else declared.is_assumed


def outline_of(position: Position) -> Drawing:
    """While loads are missing: the member with its sizes, and nothing that a load would show."""
    if not position.is_readable:
        return []
    module, stand_ins = modules.module_named(position.module), dict[str, float]()
    calculation = calculate(module, position.input)
    while missing := {
        key: max(declared.low, min(declared.high, 1))
        for key in module.load_keys
        if isinstance(declared := position.fields[key], Number)
        and key not in stand_ins
        and not position.input.get(key)
        and any(path == (key,) for path, _reason in calculation.problems)
    }:
        stand_ins |= missing
        calculation = calculate(module, {**position.input, **stand_ins})
    views = [each for each in calculation.drawing() if isinstance(each, View)][:1]
    return [
        View(
            view.title,
            to_scale=view.to_scale,
            shapes=[each for each in view.shapes if not isinstance(each, Arrow)],
            chains={
                side: [chain for chain in chains if not any(span.key in stand_ins for span in chain)]
                for side, chains in view.chains.items()
            },
        )
        for view in views
    ]

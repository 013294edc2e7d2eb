"""A position's actions as single entries, for forms, tables and studies.

The key of such a cell is "actions.1.V_k_kN": the index of the action, and the key within it.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cache
from typing import Any

from fugenwerk import modules
from fugenwerk.calculation.actions import (
    KIND,
    ActionEntries,
    characteristic_field,
    characteristic_key,
    design_field,
    given_keys,
    load_columns,
    read_actions,
)
from fugenwerk.calculation.basis import Basis
from fugenwerk.calculation.combinations import Combination, combinations_of
from fugenwerk.codes.actions import FAMILIES
from fugenwerk.inputs import Choice, Field, InputError, Number, Rows
from fugenwerk.inputs.model import entry_at
from fugenwerk.project.position import Position
from fugenwerk.text import _, neutral

USUAL_ACTIONS: tuple[ActionEntries, ...] = ({"name": "G", "kind": "permanent"}, {"name": "Q", "kind": "B"})
"""The usual two, one permanent and one variable, before their loads are entered."""
CATEGORY_KEY = "actions.1.kind"
CATEGORY = Choice(
    _("Category"),
    tuple(each for each in KIND.options if each.value in FAMILIES),
    help=_("It sets the combination factors ψ. They count once there is another variable or an accidental action."),
)


def cell_key(index: int, key: str) -> str:
    return f"actions.{index}.{key}"


def is_cell(key: str) -> bool:
    return key.startswith("actions.")


def entry_of(position: Position, key: str) -> Any:
    """Returns the entry of a field or of an action's cell. It is None if there is none, or if it does not apply."""
    if not is_cell(key):
        return entry_at(position.resolved.entries, key) if position.resolved.applies(key) else None
    _actions, index, inner = key.split(".", 2)
    return position.actions[int(index)].get(inner) if int(index) < len(position.actions) else None


def with_cells(actions: Sequence[ActionEntries], changes: Mapping[str, Any]) -> list[dict[str, Any]]:
    """Returns the actions with these cells changed. Where there are none yet, a load starts the usual two."""
    has_load = any(entry is not None for key, entry in changes.items() if key != CATEGORY_KEY)
    rows = [dict(row) for row in actions or (USUAL_ACTIONS if has_load else ())]
    for key, entry in changes.items() if rows else ():
        _actions, index, inner = key.split(".", 2)
        if entry is None:
            rows[int(index)].pop(inner, None)
        else:
            rows[int(index)][inner] = entry
    return rows


def uncombined_table(position: Position) -> Rows | None:
    """Returns the table of loads that applies but cannot be formed from actions, such as a shear line."""
    module = modules.module_named(position.module)
    for key, declared in position.fields.items():
        is_load_table = isinstance(declared, Rows) and declared.is_load
        if is_load_table and key not in module.action_keys and position.resolved.applies(key):
            assert isinstance(declared, Rows)
            return declared
    return None


def main_load(position: Position) -> str | None:
    """Returns the key of the design value that the usual G and Q add up to, or None if it cannot be combined."""
    if not position.is_readable or uncombined_table(position):
        return None
    keys = modules.module_named(position.module).action_keys
    return next((key for key in keys if position.resolved.applies(key)), None)


def usual_fields(position: Position) -> dict[str, Field]:
    """Returns the fields for G, Q and the category, if the position has just those or no actions at all."""
    key = main_load(position)
    if key is None or (position.actions and not _are_usual(position.actions, characteristic_key(key))):
        return {}
    return _usual_fields(position.module, key)


def _are_usual(actions: Sequence[ActionEntries], load: str) -> bool:
    if len(actions) != len(USUAL_ACTIONS):
        return False
    others = [entry for row in actions for key, entry in row.items() if key not in ("name", "kind", load)]
    return (
        KIND.canonical(actions[0].get("kind")) == "permanent"
        and CATEGORY.option(actions[1].get("kind")) is not None
        and all(entry is None or entry is False for entry in others)
    )


@cache
def _usual_fields(name: str, key: str) -> dict[str, Field]:
    share = characteristic_field(design_field(modules.module_named(name), key))
    share = replace(share, help=_("Characteristic value, without a partial factor. The signs of G and Q count."))
    stem = share.symbol.removesuffix("k")
    return {
        cell_key(0, characteristic_key(key)): replace(
            share, label=_("{load}, permanent", load=share.label), symbol=f"{stem}Gk"
        ),
        cell_key(1, characteristic_key(key)): replace(
            share, label=_("{load}, variable", load=share.label), symbol=f"{stem}Qk"
        ),
        CATEGORY_KEY: CATEGORY,
    }


def load_fields(position: Position) -> dict[str, Number]:
    """Returns a field for each single load that an action has. The usual G and Q count even while they are empty."""
    if not position.actions:
        return {}
    if usual := usual_fields(position):
        return {key: declared for key, declared in usual.items() if isinstance(declared, Number)}
    columns = load_columns(modules.module_named(position.module), position.resolved)
    return {
        cell_key(index, key): replace(
            declared,
            label=neutral("{load}, {name}", load=declared.label, name=action_name(row, index)),
            symbol=f"{declared.symbol},{index + 1}",
        )
        for index, row in enumerate(position.actions)
        for key, declared in columns.items()
        if isinstance(declared, Number) and row.get(key) is not None
    }


def action_name(row: ActionEntries, index: int) -> str:
    return str(row.get("name") or f"#{index + 1}")


def left_to_actions(position: Position) -> list[str]:
    """Returns the keys of the design values that come from the actions alone. An entry there adds a load case."""
    if not position.actions:
        return []
    given = given_keys(modules.module_named(position.module), position.actions)
    return [key for key in given or filter(None, [main_load(position)]) if not position.input.get(key)]


def combinations_before_checking(position: Position) -> list[Combination]:
    """Forms the combinations without waiting for a check. There are none if the actions are invalid."""
    module, code = modules.module_named(position.module), position.code or "DIN"
    basis = Basis(code, "persistent", (position.overrides or {}).get(code, {}), {})
    try:
        return combinations_of(module, read_actions(module, position.resolved, position.actions), basis)
    except InputError:
        return []

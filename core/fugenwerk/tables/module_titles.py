"""What a table of a module's positions, or of one position's load cases, may hold."""

from collections.abc import Mapping
from functools import cache

from fugenwerk import modules
from fugenwerk.formula.units import KN, KN_M, KNM
from fugenwerk.inputs import Field, Input, Number, Rows
from fugenwerk.inputs.model import leaves_of
from fugenwerk.tables.titles import Titles

_MOST_INNER_ROWS = 40


def flat_fields(name: str, inner_rows: int = _MOST_INNER_ROWS) -> dict[str, Field]:
    """A table within a position takes columns such as `parts.2.length_m`."""
    model: type[Input] = modules.module_named(name).input
    fields: dict[str, Field] = {}
    for key, declared in leaves_of(model).items():
        if isinstance(declared, Rows):
            fields |= {
                f"{key}.{row}.{inner}": each
                for row in range(1, min(declared.most, inner_rows) + 1)
                for inner, each in leaves_of(declared.model).items()
            }
        else:
            fields[key] = declared
    return fields


@cache
def forces_of(name: str) -> tuple[str, ...]:
    """The loads that an analysis gives. One position never lends them to another."""
    module = modules.module_named(name)
    model: type[Input] = module.input
    found = []
    for key, declared in leaves_of(model).items():
        is_force = isinstance(declared, Number) and (declared.is_axial or declared.unit in (KN, KN_M, KNM))
        if (is_force and key in module.load_keys) or (isinstance(declared, Rows) and declared.is_load):
            found.append(key)
    return tuple(found)


@cache
def series_titles(name: str) -> Titles:
    own = {key: [key] for key in ("id", "title", "remarks", *["case"] * bool(modules.module_named(name).load_keys))}
    return Titles(flat_fields(name), own, name, forces_of(name))


def case_titles(name: str, columns: Mapping[str, Field]) -> Titles:
    """An empty cell is no fault here: the table of load cases shows what it inherits."""
    return Titles(columns, {"case": ["id", "title", "case"]}, name)

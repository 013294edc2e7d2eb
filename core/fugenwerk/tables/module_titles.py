"""The titles that a table of a module's positions, or of one position's load cases, may have."""

from collections.abc import Mapping
from functools import cache

from fugenwerk import modules
from fugenwerk.formula.units import KN, KN_M, KNM
from fugenwerk.inputs import Field, Input, Number, Rows
from fugenwerk.inputs.loads_from import LOADS_FROM
from fugenwerk.inputs.model import leaves_of
from fugenwerk.tables.titles import OWN_COLUMNS, Titles

_MOST_INNER_ROWS = 40


def flat_fields(name: str, inner_rows: int = _MOST_INNER_ROWS) -> dict[str, Field]:
    """Returns a module's fields with one key for each column. An inner table gets keys such as `parts.2.length_m`."""
    model: type[Input] = modules.module_named(name).input
    fields: dict[str, Field] = {}
    for key, declared in leaves_of(model).items():
        if isinstance(declared, Rows):
            fields |= {
                f"{key}.{row}.{inner}": each
                for row in range(1, min(declared.most, inner_rows) + 1)
                for inner, each in leaves_of(declared.model).items()
            }
        elif key != LOADS_FROM:  # a table gives loads, and no links
            fields[key] = declared
    return fields


@cache
def forces_of(name: str) -> tuple[str, ...]:
    """Returns the keys of the loads that come from a structural analysis.

    They are never copied from another position.
    """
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
    """Returns the titles for a table that lists positions of this module."""
    module, fields = modules.module_named(name), flat_fields(name)
    own = {key: [key] for key in OWN_COLUMNS if key != "case" or module.load_keys}
    return Titles(fields, own, name, forces_of(name), [key for key in module.action_keys if key in fields])


def case_titles(name: str, columns: Mapping[str, Field]) -> Titles:
    """Returns the titles for a table of load cases.

    Its cells may be empty, since the window shows what they inherit.
    """
    return Titles(columns, {"case": ["id", "title", "case"]}, name)

"""Load cases from a spreadsheet. A load in the wrong column could pass a failing joint, so nothing is guessed."""

from collections.abc import Mapping
from typing import Any

from fugenwerk import modules
from fugenwerk.calculation.load_cases import columns_of, situation_column
from fugenwerk.inputs import Field, Input, Number
from fugenwerk.inputs.model import fields_of
from fugenwerk.inputs.pasted import is_numeric, pasted_cells
from fugenwerk.project.position import Position
from fugenwerk.tables.columns import OWN_COLUMNS, Titles
from fugenwerk.tables.grid import grid_of, header_of, records
from fugenwerk.text import TextError, _

_NAMES = ("case", "loadcase", "lc", "lastfall", "lf", "lk", "lfk", "komb", "komb.", "kombination", "combination")


def load_columns(position: Position) -> dict[str, Number]:
    """The loads that apply, and any that its cases hold though they no longer apply, so that they can be removed."""
    module = modules.module_named(position.module)
    model: type[Input] = module.input
    applying, fields = columns_of(module, position.before_calculation().settled), fields_of(model)
    return {
        key: declared
        for key in module.load_keys
        if isinstance(declared := fields[key], Number)
        and (key in applying or any(key in case for case in position.load_cases))
    }


def case_columns(position: Position) -> dict[str, Field]:
    situation = situation_column(modules.module_named(position.module))
    return {**load_columns(position), **({"situation": situation} if situation else {})}


def titles_of(columns: Mapping[str, Field]) -> Titles:
    return Titles(columns, {"name": (*_NAMES, *OWN_COLUMNS["id"], *OWN_COLUMNS["title"])})


def titled_cases(text: str, titles: Titles) -> list[dict[str, Any]] | None:
    """None where the text has no titles that are known."""
    grid = grid_of(text, titles)
    return records(grid, titles) if header_of(grid[:5], titles)[0] else None


def first_column(text: str, chosen: int | None) -> int:
    """Where cells without titles begin. 0 is the names' column; `chosen` is a load's, if the user is in one."""
    rows = pasted_cells(text)
    if all(is_numeric(cell) for row in rows for cell in row if cell) and (chosen or max(map(len, rows), default=0) < 2):
        return chosen or 1
    is_named = all(
        len(row) > 1 and not is_numeric(row[0]) and all(map(is_numeric, filter(None, row[1:]))) for row in rows
    )
    if is_named and not chosen and ("\t" in text or ";" in text):
        return 0
    raise TextError(
        _(
            "It is not clear which column is which. Copy the cells with titles such as “Name” and “V_Ed "
            "[kN]”, or paste numbers alone into the column of their load."
        )
    )

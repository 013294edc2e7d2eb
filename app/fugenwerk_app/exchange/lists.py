"""The summary of the positions and their parts lists, as a workbook."""

import itertools
import math
import re
from collections.abc import Iterable
from functools import partial
from typing import TYPE_CHECKING, Any

from fugenwerk.calculation.content import Cell, Table, Utilisation, cell_text
from fugenwerk.calculation.run import Calculation
from fugenwerk.formula import Quantity
from fugenwerk.project import Position
from fugenwerk.project.parts import parts_list
from fugenwerk.text import Language, Text, _, joined, neutral
from fugenwerk_app.exchange.workbooks import workbook
from fugenwerk_app.verdict_texts import SHORT_CODES, not_counted_texts, status_word, what_to_build

if TYPE_CHECKING:
    from fugenwerk.project.floor.state import FloorState

_SUMMARY_HEADER = (
    _("Item"),
    _("Title"),
    _("Module"),
    _("Result"),
    _("Utilisation"),
    _("Need"),
    _("Value"),
    _("Unit"),
    _("Details"),
    _("Governing check"),
    _("Reinforcement"),
    _("Conditions"),
    _("Standard"),
    _("Chapter"),
)


def _words(language: Language, *texts: Text) -> list[Any]:
    return [text.plain(language).replace("\u00a0", " ") for text in texts]


def _summary_row(position: Position, calculation: Calculation, language: Language) -> list[Any]:
    record, verdict, utilisation = calculation.record, position.verdict, calculation.utilisation
    need: list[Any] = [None, None, None]
    if amount := record.need and record.need.for_form():
        need = [*_words(language, neutral("{q:s}", q=amount)), amount.number, amount.unit.name]
    details = joined([*calculation.errors(), *calculation.warnings(), *record.summary], " | ").for_form()
    conditions = joined((each.text for each in record.conditions), " | ").for_form()
    governing = verdict.governing.description if verdict.governing else neutral("")
    return [
        position.id,
        position.title,
        _words(language, calculation.module.title)[0] if calculation.module else position.module,
        *_words(language, status_word(verdict)),
        utilisation if utilisation is None or math.isfinite(utilisation) else "∞",
        *need,
        *_words(language, details, governing, what_to_build(verdict), conditions),
        SHORT_CODES.get(position.code or ""),
        position.chapter or None,
    ]


def _tables_of(state: "FloorState") -> list[tuple[Text, Table]]:
    """A floor's tables, each with a short name for its worksheet."""
    from fugenwerk.project.floor import checked_with, description  # they load shapely, which is slow

    tables = [
        (_("Supports"), checked_with.beside(description.table_of_supports(state), state)),
        (_("Types"), description.table_of_types(state)),
        (_("Left out"), description.table_of_the_left_out(state)),
        (_("Parts list"), description.table_of_parts(state)),
    ]
    return [(name, table) for name, table in tables if table.rows]


def _sheet_name(identifier: str, title: str, taken: Iterable[str]) -> str:
    """A worksheet's name has at most 31 characters, lacks some signs, and is unique whatever its case."""
    name, known = (
        f"{re.sub(r'[^0-9A-Za-z._ -]', '-', identifier)[:12]} {title}".strip()[:27],
        set(map(str.casefold, taken)),
    )
    names = itertools.chain([name], (f"{name} {number}" for number in itertools.count(2)))
    return next(each for each in names if each.casefold() not in known)


def lists_workbook(positions: Iterable[Position], language: Language) -> bytes:
    """Parts lists that have the same header share a worksheet. A floor has its tables on worksheets of their own."""
    words = partial(_words, language)

    def value(cell: Cell) -> Any:
        if isinstance(cell, Utilisation):
            return round(cell.number, 4) if math.isfinite(cell.number) else "∞"
        return cell.number if isinstance(cell, Quantity) else words(cell_text(cell))[0]

    summary = [words(*_SUMMARY_HEADER)]
    parts: dict[tuple[str, ...], list[list[Any]]] = {}
    listed, floors = [], dict[str, list[list[Any]]]()
    for position in (each for each in positions if not each.is_insert):
        listed.append(position)
        calculation = position.calculate()
        summary.append(_summary_row(position, calculation, language))
        if position.is_floor and not calculation.problems:
            for name, shown in _tables_of(calculation.design):
                rows = [[value(cell) if cell is not None else None for cell in row] for row in shown.rows]
                floors[_sheet_name(position.id, words(name)[0], floors)] = [words(*shown.header), *rows]
        for table in calculation.record.details:
            if isinstance(table, Table) and table.is_parts_list:
                header = (*words(_("Position"), *table.header, _("Result")),)
                parts.setdefault(header, []).extend(
                    [position.id, *map(value, row), *words(status_word(position.verdict))] for row in table.rows
                )
    title = words(_("Parts list"))[0]
    sheets = {f"{title} {number}": [list(header), *rows] for number, (header, rows) in enumerate(parts.items(), 1)}
    if (found := parts_list(listed, language)).totals:
        rows = [[each.number, *words(each.part), ", ".join(each.positions)[:30_000]] for each in found.totals]
        rows += [[None, *words(each)] for each in not_counted_texts(found)]
        sheets[words(_("Parts list of the project"))[0]] = [words(_("Amount"), _("Part"), _("Positions")), *rows]
    return workbook({words(_("Summary"))[0]: summary, **floors, **sheets})

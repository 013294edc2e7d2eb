"""The table of load cases at the end of a sheet."""

from typing import NamedTuple

from fugenwerk.calculation import Table
from fugenwerk.calculation.basis import Basis
from fugenwerk.calculation.content import Cell, Check, Utilisation
from fugenwerk.calculation.givens import column_title
from fugenwerk.calculation.load_cases import SITUATIONS, Case
from fugenwerk.calculation.module import AnyModule
from fugenwerk.formula import Quantity
from fugenwerk.inputs import Input
from fugenwerk.text import _, neutral


class CaseResult(NamedTuple):
    case: Case
    governing: Check | None
    utilisation: float
    need: Quantity | None


def table_of_cases(
    module: AnyModule, base: Input, basis: Basis, results: list[CaseResult], printed: CaseResult, *, is_checked: bool
) -> Table:
    """`is_checked` is false for a module that only calculates, and so has no utilisation."""
    given = {key: load for each in results for key, load in each.case.loads.items() if isinstance(load, Quantity)}
    keys = [key for key in module.load_keys if key in given]
    need = next((each.need.for_form() for each in (printed, *results) if each.need), None)
    need = need if any(each.need for each in results) else None
    has_situations = len({each.case.basis(basis).situation for each in (printed, *results)}) > 1

    def cells_of(result: CaseResult) -> list[Cell]:
        combination = result.case.combination
        cells: list[Cell] = [combination.name_in_a_paragraph if combination else result.case.name]
        if has_situations:
            cells.append(SITUATIONS[result.case.basis(basis).situation])
        cells += [result.case.entry(base, key) for key in keys]
        cells.append(Utilisation(result.utilisation) if result.governing else None)
        if need:
            cells.append(result.need.for_form() if result.need else None)
        return cells

    header = [_("Load case"), *([_("Situation")] if has_situations else [])]
    header += [column_title(given[key].symbol, given[key].unit) for key in keys]
    header.append(neutral("η" if is_checked else ""))
    if need:
        header.append(column_title(need.symbol, need.unit))
    title = _("All load cases, with their utilisation η") if is_checked else _("All load cases")
    return Table(title, header, list(map(cells_of, results)))

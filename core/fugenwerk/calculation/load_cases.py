"""A position under a table of load cases. The loads in its form are a case too, and fill a row's empty cells."""

import heapq
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from fugenwerk.calculation.content import Cell, Check, Table, Utilisation
from fugenwerk.calculation.givens import column_title
from fugenwerk.calculation.module import AnyModule
from fugenwerk.calculation.sheet import Sheet
from fugenwerk.formula import Quantity
from fugenwerk.inputs import Input, InputError, Number, Problem
from fugenwerk.inputs.model import fields_of
from fugenwerk.inputs.settle import Settled
from fugenwerk.inputs.validate import field_name, unknown_key
from fugenwerk.text import Text, TextError, _, neutral, verbatim

LoadCase = Mapping[str, Any]
Progress = Callable[[int, int], None]

MOST_CASES = 100_000
_MOST_PROBLEMS = 10
_RECHECKED = 100


class Outcome(NamedTuple):
    name: Text
    loads: dict[str, Quantity]
    governing: Check | None
    need: Quantity | None
    rank: tuple[float, ...]

    @property
    def utilisation(self) -> float:
        return self.governing.utilisation if self.governing else 0


def columns_of(module: AnyModule, settled: Settled) -> dict[str, Number]:
    model: type[Input] = module.input
    fields = fields_of(model)
    return {key: field for key in module.load_keys if isinstance(field := fields[key], Number) and settled.applies(key)}


class LoadCases:
    def __init__(self, module: AnyModule, settled: Settled, blank: Sheet) -> None:
        self.module, self.blank, self.columns = module, blank.scratch(), columns_of(module, settled)

    def outcomes(self, base: Input, cases: Sequence[LoadCase], progress: Progress | None) -> list[Outcome]:
        """The form's first. Raises InputError, with the first few cases that are invalid."""
        found = [self._outcome(base, _("form"), {})]
        problems: list[Problem] = []
        for number, case in enumerate(cases, 1):
            if progress is not None and number % 100 == 0:
                progress(number, len(cases))
            name = verbatim(str(case.get("name") or number))
            try:
                found.append(self._outcome(base, name, dict(self._loads(case))))
            except InputError as error:
                problems += [Problem((), self._located(number, name, each)) for each in error.problems]
                if len(problems) >= _MOST_PROBLEMS:
                    break
        if problems:
            raise InputError(*problems)
        return found

    def _located(self, number: int, name: Text, problem: Problem) -> Text:
        field = field_name(self.module.input, problem.path, with_key=False)
        return _(
            "Load case {name} (row {row}), {field}: {reason}", name=name, row=number, field=field, reason=problem.reason
        )

    def _loads(self, case: LoadCase) -> Iterator[tuple[str, Quantity]]:
        for key, entry in case.items():
            if key == "name" or entry is None:
                continue
            if key not in self.columns:
                reason = (
                    _("Does not go with the other entries; remove it.")
                    if key in self.module.load_keys
                    else unknown_key(key, ["name", *self.module.load_keys])
                )
                raise InputError(Problem((key,), reason))
            try:
                yield key, self.columns[key].parse(entry, key)
            except TextError as error:
                raise InputError(Problem((key,), error.text)) from None

    def _outcome(self, base: Input, name: Text, loads: dict[str, Quantity]) -> Outcome:
        changed = base.model_copy(update=loads)
        if problems := list(changed.problems()):
            raise InputError(*problems)
        sheet = self.blank.brief()
        self.module.check(changed, sheet)
        governing, need = sheet.governing, sheet.need.value if sheet.need else 0
        used = governing.utilisation if governing else 0
        # A failure governs, and otherwise the need. A light case, just short of needing reinforcement, may have the
        # highest utilisation, and its sheet would show none.
        return Outcome(name, loads, governing, sheet.need, (used if used > 1 else 0, need, used))

    def failing_with(self, adopted: Input, outcomes: Sequence[Outcome]) -> Outcome | None:
        """A case that the governing one's proposal does not serve, among those with most need or utilisation."""
        suspects = heapq.nlargest(_RECHECKED, outcomes, key=lambda each: each.utilisation) + heapq.nlargest(
            _RECHECKED, outcomes, key=lambda each: each.rank
        )
        rechecked = (
            self._outcome(adopted, each.name, each.loads) for each in {id(each): each for each in suspects}.values()
        )
        return next((each for each in rechecked if each.utilisation > 1), None)

    def report(self, sheet: Sheet, base: Input, outcomes: Sequence[Outcome], printed: Outcome) -> None:
        sheet.summary.insert(
            0,
            _(
                "{count} load cases with the form's; the governing one is {name}.",
                count=len(outcomes),
                name=printed.name,
            ),
        )
        worst = max(outcomes, key=lambda each: each.utilisation)
        if worst.utilisation > printed.utilisation:
            self.add_check(sheet, worst)
        keys = [key for key in self.columns if any(key in each.loads for each in outcomes)]
        need = next((each.need for each in (printed, *outcomes) if each.need), None)
        header = [
            _("Load case"),
            *(column_title(self.columns[key].symbol, self.columns[key].unit) for key in keys),
            neutral("η" if worst.governing else ""),
        ]
        rows: list[list[Cell]] = [
            [
                each.name,
                *(each.loads.get(key) or getattr(base, key) for key in keys),
                Utilisation(each.utilisation) if each.governing else None,
                *[each.need] * bool(need),
            ]
            for each in outcomes
        ]
        sheet.appendix.append(
            Table(
                _("All load cases, with their utilisation η") if worst.governing else _("All load cases"),
                header + ([column_title(need.symbol, need.unit)] if need else []),
                rows,
            )
        )

    @staticmethod
    def add_check(sheet: Sheet, outcome: Outcome) -> None:
        if outcome.governing is not None:
            name = _("{check}, load case {name}", check=outcome.governing.description, name=outcome.name)
            sheet.checks.append(replace(outcome.governing, description=name))

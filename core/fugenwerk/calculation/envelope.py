"""One input checked under every load case, and what the printed case's sheet must say of the others."""

from collections import defaultdict
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from fugenwerk.calculation.basis import Basis
from fugenwerk.calculation.case_table import CaseResult, table_of_cases
from fugenwerk.calculation.content import Check, Condition, Table, UsedParameter
from fugenwerk.calculation.load_cases import MOST_PROBLEMS, Case
from fugenwerk.calculation.module import AnyModule
from fugenwerk.calculation.record import Record
from fugenwerk.calculation.sheet import Unprinted
from fugenwerk.codes import Situation
from fugenwerk.inputs import Input, InputError, Problem
from fugenwerk.progress import Progress
from fugenwerk.text import Text, _, joined


class _InSituation(NamedTuple):
    """The basis of one design situation, and the parameters that its load cases have used."""

    basis: Basis
    parameters: dict[str, UsedParameter]


@dataclass
class Envelope:
    module: AnyModule
    basis: Basis
    input: Input
    results: list[CaseResult] = field(default_factory=list)
    _situations: dict[Situation | None, _InSituation] = field(default_factory=dict)
    _conditions: dict[Hashable, Condition] = field(default_factory=dict)
    _warnings: dict[str, tuple[Case, Text]] = field(default_factory=dict)
    _governing: dict[Hashable, tuple[Check, Case]] = field(default_factory=dict)
    """For each kind of check, the case that uses it most."""

    def run(self, case: Case) -> tuple[Any, Record]:
        """Raises InputError."""
        situation = self._situations.get(case.situation)
        if situation is None:
            situation = self._situations[case.situation] = _InSituation(case.basis(self.basis), {})
        loaded, record = case.applied_to(self.input), Record(parameters=situation.parameters)
        if loaded is not self.input and (problems := list(loaded.problems())):
            raise InputError(*problems)
        sheet = Unprinted(situation.basis, record, is_reversed=case.is_reversed)
        return self.module.check(loaded, sheet), record

    def check_all(self, cases: Sequence[Case], progress: Progress | None) -> None:
        """Raises InputError, with the first few cases that are invalid."""
        problems: list[Problem] = []
        for case in cases:
            if progress is not None and case.row % 100 == 99:
                progress(case.row, len(cases))
            try:
                self._note(case, self.run(case)[1])
            except InputError as error:
                if not case.row:
                    raise
                problems += case.located(self.module, error)
                if len(problems) >= MOST_PROBLEMS:
                    break
        if problems:
            raise InputError(*problems)

    def _note(self, case: Case, record: Record) -> None:
        governing = record.governing
        self.results.append(CaseResult(case, governing, governing.utilisation if governing else 0, record.need))
        for check in (each for each in record.checks if not (each.is_detailing and each.holds)):
            if (kind := check.kind) not in self._governing or check.utilisation > self._governing[kind][0].utilisation:
                self._governing[kind] = check, case
        for condition in record.conditions:
            known = self._conditions.get(topic := condition.topic)
            if known is None or condition.severity > known.severity:
                self._conditions[topic] = condition
        for warning in record.warnings:
            self._warnings.setdefault(warning.template, (case, warning))

    @property
    def printed(self) -> CaseResult:
        """A failure governs, and otherwise the need.

        A light case, just short of needing reinforcement, may have the highest utilisation, but its sheet would not
        show why there is any.
        """

        def rank(each: CaseResult) -> tuple[float, ...]:
            load = abs(each.case.load(self.input, self.module.load_keys[0])) if self.module.load_keys else 0
            used = each.utilisation
            return used if used > 1 else 0, each.need.value if each.need else 0, used, load

        return max(self.results, key=rank)

    def complete(self, record: Record, printed: CaseResult) -> None:
        """Adds the other cases' worst check, severest conditions, warnings and rules to the printed one's record."""
        count, name = len(self.results), printed.case.name
        if any(each.case.combination for each in self.results):
            counted = _("{count} combinations and load cases; the governing one is {name}.", count=count, name=name)
        else:
            counted = _("{count} load cases with the form's; the governing one is {name}.", count=count, name=name)
        record.summary.insert(0, counted)
        worst = max(self.results, key=lambda each: each.utilisation)
        if worst.governing is not None and worst.utilisation > printed.utilisation:
            description = _("{check}, load case {name}", check=worst.governing.description, name=worst.case.name)
            record.checks.append(replace(worst.governing, description=description))
        others = dict(self._conditions)
        for index, own in enumerate(record.conditions):
            record.conditions[index] = max(own, others.pop(own.topic, own), key=lambda each: each.severity)
        record.conditions += others.values()
        printed_already = {each.template for each in record.warnings}
        record.warnings += [
            _("Load case {name}: {warning}", name=case.name, warning=warning)
            for template, (case, warning) in self._warnings.items()
            if template not in printed_already
        ]
        for situation in self._situations.values():
            record.parameters = situation.parameters | record.parameters
        record.appendix.append(self._table(printed, is_checked=worst.governing is not None))

    def _table(self, printed: CaseResult, *, is_checked: bool) -> Table:
        """It lists every entered load case, but only those combinations that govern something."""
        governs: dict[int, list[Text]] = defaultdict(list, {printed.case.row: [_("printed")]})
        for check, case in self._governing.values():
            governs[case.row].append(check.description)
        listed = [each for each in self.results if each.case.combination is None or each.case.row in governs]
        table = table_of_cases(self.module, self.input, self.basis, listed, printed, is_checked=is_checked)
        if not any(each.case.combination for each in self.results):
            return table
        rows = [[*row, joined(governs[each.case.row], "; ")] for row, each in zip(table.rows, listed, strict=True)]
        return Table(_("The governing combinations, with their utilisation η"), [*table.header, _("governs")], rows)

"""One input checked under every load case, and what the printed case's sheet must say of the others."""

from collections import defaultdict
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from fugenwerk.calculation.basis import Basis
from fugenwerk.calculation.case_table import CaseResult, table_of_cases
from fugenwerk.calculation.content import Check, Condition, Table, UsedParameter, Utilisation
from fugenwerk.calculation.load_cases import MOST_PROBLEMS, Case
from fugenwerk.calculation.module import AnyModule
from fugenwerk.calculation.record import Record
from fugenwerk.calculation.sheet import Unprinted
from fugenwerk.codes import Situation
from fugenwerk.inputs import Input, InputError, Problem
from fugenwerk.progress import Progress
from fugenwerk.text import Text, _, joined, verbatim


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
        record.summary.insert(0, self._counted(printed.case))
        worst = max(self.results, key=lambda each: each.utilisation)
        further = self._further_combinations(record, printed)
        if worst.governing is not None and worst.utilisation > printed.utilisation:
            check = worst.governing.description
            is_lighter = bool(printed.need and printed.need.value) and not (worst.need and worst.need.value)
            description = _("{check}, load case {name}", check=check, name=worst.case.name)
            if worst.case.row in further:
                number = list(further).index(worst.case.row) + 1
                description = _("{check}, combination K{number}", check=check, number=number)
            if is_lighter:
                description = _("In a lighter case: {check}", check=description)
            record.checks.append(replace(worst.governing, description=description, names_its_case=True))
            if is_lighter:
                text = _(
                    "The highest utilisation is that of a lighter case, which just needs no reinforcement. In the "
                    "governing case it is {used}.",
                    used=Utilisation(printed.utilisation),
                )
                record.summary.insert(1, text)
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
        is_checked = worst.governing is not None
        if entered := [each for each in self.results if each.case.combination is None]:
            table = table_of_cases(self.module, self.input, self.basis, entered, printed, is_checked=is_checked)
            is_all = len(entered) == len(self.results)
            record.appendix.append(table if is_all else replace(table, title=_("Design loads beside the actions")))
        if further:
            record.body.insert(record.end_of_actions, self._table_of_combinations(further, printed))
            record.end_of_actions += 1

    def _counted(self, printed: Case) -> Text:
        count, combined = len(self.results), sum(each.case.combination is not None for each in self.results)
        name = printed.combination.name_in_a_paragraph if printed.combination else printed.name
        if combined == count:
            return _("{count} combinations; the governing one is {name}.", count=count, name=name)
        if combined:
            return _("{count} combinations and load cases; the governing one is {name}.", count=count, name=name)
        return _("{count} load cases with the form's; the governing one is {name}.", count=count, name=name)

    def _further_combinations(self, record: Record, printed: CaseResult) -> dict[int, list[Text]]:
        """The checks that a combination uses more than the printed case does, by the row of that combination."""
        shown: dict[Hashable, float] = defaultdict(float)
        for check in record.checks:
            shown[check.kind] = max(shown[check.kind], check.utilisation)
        governs: dict[int, list[Text]] = defaultdict(list)
        for kind, (check, case) in self._governing.items():
            if case.combination is not None and case.row != printed.case.row and check.utilisation > shown[kind]:
                governs[case.row].append(check.description)
        return dict(sorted(governs.items()))

    def _table_of_combinations(self, governs: dict[int, list[Text]], printed: CaseResult) -> Table:
        listed = [each for each in self.results if each.case.row in governs]
        table = table_of_cases(self.module, self.input, self.basis, listed, printed, is_checked=True)
        rows = [
            [verbatim(f"K{number}"), *row, joined(governs[each.case.row], "; ")]
            for number, (row, each) in enumerate(zip(table.rows, listed, strict=True), 1)
        ]
        header = [_("No."), _("Combination"), *table.header[1:], _("governs")]
        return Table(_("Combinations that govern another check, with their utilisation η"), header, rows)

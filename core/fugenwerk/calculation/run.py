"""Runs a module on a position's entries. Whatever they are, the outcome is a Calculation and never an exception."""

import logging
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Literal, NamedTuple

from fugenwerk.calculation.actions import ActionEntries, cell_name, resolve_with_actions
from fugenwerk.calculation.basis import Basis
from fugenwerk.calculation.case_table import CaseResult
from fugenwerk.calculation.combination_lines import print_actions, state_combinations
from fugenwerk.calculation.load_cases import Case, LoadCase
from fugenwerk.calculation.loading import loads_of
from fugenwerk.calculation.module import AnyModule, Entries
from fugenwerk.calculation.proposing import reinforce
from fugenwerk.calculation.record import Record
from fugenwerk.calculation.sheet import Sheet
from fugenwerk.calculation.sources import Source, warnings_of
from fugenwerk.codes import CODES, Evidence, Situation
from fugenwerk.codes.parameter import Confirmations, Overrides
from fugenwerk.drawing import Drawing
from fugenwerk.inputs import Input, InputError, Problem, Values
from fugenwerk.inputs.as_typed import format_entry
from fugenwerk.inputs.model import entry_at, leaves_of
from fugenwerk.inputs.resolve import ResolvedInput
from fugenwerk.inputs.validate import field_name
from fugenwerk.progress import Progress
from fugenwerk.text import Text, _, joined, neutral

Status = Literal["ok", "fails", "invalid"]
Doubt = Literal["sample", "outdated"]
"""Why an entry must be confirmed: it is not the user's, or it was typed for other entries."""
DOUBTS: dict[Doubt, Text] = {
    "sample": _("Sample values, neither changed nor confirmed"),
    "outdated": _("Entered before the input that it depends on was changed"),
}


@dataclass(frozen=True)
class Calculation:
    module: AnyModule | None
    resolved: ResolvedInput = field(default_factory=ResolvedInput)
    """As entered."""
    problems: tuple[Problem, ...] = ()
    proposal: Entries | None = None
    """The entries that adopt the proposed reinforcement."""
    checked: ResolvedInput = field(default_factory=ResolvedInput)
    """As checked: with the proposal adopted."""
    input: Input | None = None
    record: Record = field(default_factory=Record)
    """Empty where the input is invalid."""
    design: Any = None
    cases: Sequence[CaseResult] = ()
    """With load cases: each one's result, in the order of their rows. Input and record are then the governing one's."""
    decisive: Sequence[int] = ()
    """The rows, from 1 on, of the load cases that decide the reinforcement."""
    case: Text | None = None
    """The name of the one that governs, where that is not the form's."""
    unconfirmed: Mapping[str, Doubt] = field(default_factory=dict)
    has_provisional_source: bool = False
    may_not_fit: bool = False
    """Its reinforcement was issued for other sizes of the member."""

    @property
    def is_provisional(self) -> bool:
        return bool(self.unconfirmed) or self.has_provisional_source or self.may_not_fit

    def doubted(self, doubt: Doubt) -> dict[str, Text]:
        """The unconfirmed entries of one kind, each with its label and value."""
        if self.module is None:
            return {}
        model: type[Input] = self.module.input
        return {
            key: neutral(
                "{label}\u00a0{value}",
                label=declared.label,
                value=format_entry(declared, entry_at(self.resolved.entries, key)),
            )
            for key, declared in leaves_of(model).items()
            if self.unconfirmed.get(key) == doubt
        }

    @property
    def status(self) -> Status:
        if self.problems:
            return "invalid"
        return "ok" if self.record.holds else "fails"

    @property
    def utilisation(self) -> float | None:
        return self.record.utilisation

    def drawing(self) -> Drawing:
        return [] if self.module is None or self.input is None else self.module.sketch(self.input, self.design)

    def errors(self, *, for_form: bool = False) -> list[Text]:
        """Why the position is invalid, or fails. The form has other units than the file, and no keys."""
        errors = [check.failure for check in self.record.checks if not check.holds]
        for path, reason in self.problems:
            if path and self.module is not None:
                if path[0] == "actions":
                    name = cell_name(self.module, path)
                else:
                    name = field_name(self.module.input, path, with_key=not for_form)
                reason = neutral("{name}: {reason}", name=name, reason=reason)
            errors.append(reason)
        return [error.for_form() for error in errors] if for_form else errors

    def warnings(self, *, with_doubts: bool = True) -> list[Text]:
        doubts = [
            neutral("{reason}: {entries}.", reason=reason, entries=joined(entries.values(), "; "))
            for doubt, reason in DOUBTS.items()
            if with_doubts and self.unconfirmed and (entries := self.doubted(doubt))
        ]
        return [*doubts, *filter(None, [self.record.caveat]), *self.record.warnings]


def refused(reason: Text, module: AnyModule | None = None) -> Calculation:
    return Calculation(module, problems=(Problem((), reason),))


class Context(NamedTuple):
    """What a position's calculation depends on besides its entries."""

    sources: Sequence[Source] = ()
    overrides: Overrides | None = None
    load_cases: Sequence[LoadCase] = ()
    progress: Progress | None = None
    confirmed: Confirmations | None = None
    actions: Sequence[ActionEntries] = ()
    proposes: bool = True
    """False for a position whose reinforcement has been issued. What is left open then stays without bars."""


NO_CONTEXT = Context()


def calculate(module: AnyModule, entries: Values, context: Context = NO_CONTEXT) -> Calculation:
    resolved = resolve_with_actions(module, entries, context.actions)
    try:
        return _calculate(module, resolved, context)
    except InputError as error:
        return Calculation(module, resolved, error.problems)
    except (ArithmeticError, ValueError) as error:
        # A module should have refused such input by name; the tests see to it that none comes here.
        logging.getLogger(__name__).info("calculation failed", exc_info=error)
        reason = _("These values cannot be calculated ({cause}).", cause=str(error))
        return Calculation(module, resolved, (Problem((), reason),))


def _calculate(module: AnyModule, resolved: ResolvedInput, context: Context) -> Calculation:
    basis = _basis(resolved, context)
    loads = loads_of(module, resolved, basis, context.load_cases, context.actions, context.sources)
    proposing = module if context.proposes else replace(module, propose=None)
    proposal, checked, envelope, decisive = reinforce(proposing, basis, loads, context.sources, context.progress)

    printed = envelope.printed if envelope.results else None
    case = printed.case if printed else loads.cases[0]
    inp, record = case.applied_to(envelope.input), _record_for(basis, loads.cases)
    record.is_proposed = proposal is not None
    sheet = Sheet(case.basis(basis), record, is_reversed=case.is_reversed)
    if loads.actions:
        print_actions(sheet, module, loads, case)
        record.end_of_actions = len(record.body)
    design = module.check(inp, sheet)
    if module.step_down and printed is None and record.holds:
        design = module.step_down(inp, design, sheet)
    module.describe(inp, design, sheet)
    state_combinations(sheet, loads)
    if printed is not None:
        envelope.complete(record, printed)

    if proposal and proposal.shortfall and not record.holds:
        record.warnings.append(proposal.shortfall)
    record.warnings[:0] = [*_about_the_input(module, resolved, record), *warnings_of(loads.input, context.sources)]
    if case.combination is not None:  # its loads are derived on the sheet, and so are not among the inputs
        checked = replace(checked, applying={path for path in checked.applying if path[0] not in case.loads})
    return Calculation(
        module,
        resolved,
        proposal=proposal.entries if proposal else None,
        checked=checked,
        input=inp,
        record=record,
        design=design,
        cases=envelope.results,
        decisive=[each.row for each in (*decisive, case) if each.row and each.combination is None],
        case=case.name if case.row else None,
    )


def _record_for(basis: Basis, cases: Sequence[Case]) -> Record:
    record, inheriting = Record(CODES[basis.code].edition), [each for each in cases if not each.situation]
    if basis.situation == "characteristic" and inheriting:
        record.caveat = _("Characteristic values without partial factors. This is no design.")
    if basis.situation == "accidental" and any(each.row for each in inheriting):
        record.warnings.append(_("Load cases without a situation of their own count as accidental, like the form's."))
    return record


def _basis(resolved: ResolvedInput, context: Context) -> Basis:
    """It is needed before the input is validated, which then refuses an unknown code."""
    code = next((each for each in CODES if each == resolved.values.get("code")), "DIN")
    situation: Situation = resolved.values.get("situation") or "persistent"
    return Basis(code, situation, (context.overrides or {}).get(code, {}), (context.confirmed or {}).get(code, {}))


def _about_the_input(module: AnyModule, resolved: ResolvedInput, record: Record) -> Iterator[Text]:
    for path in resolved.unused:
        yield _("{name} does not apply here and is not used.", name=field_name(module.input, path))
    for used in record.parameters.values():
        if used.evidence is Evidence.OVERRIDDEN:
            yield _(
                "The project overrides a parameter. {name}: {own:=} in place of {usual}.",
                name=used.parameter.description,
                own=used.quantity,
                usual=round(used.usual, 4),
            )

"""Runs a module on a position's entries. Whatever they are, the outcome is a Calculation and never an exception."""

import logging
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Literal, NamedTuple

from fugenwerk.calculation.load_cases import LoadCase, LoadCases, Outcome, Progress
from fugenwerk.calculation.module import AnyModule
from fugenwerk.calculation.sheet import Sheet
from fugenwerk.calculation.sources import Source, linked
from fugenwerk.codes.parameter import Overrides
from fugenwerk.drawing import Drawing
from fugenwerk.inputs import Input, InputError, Problem, Values
from fugenwerk.inputs.settle import Settled, settle
from fugenwerk.inputs.validate import field_name, validate
from fugenwerk.text import Text, _, neutral

Status = Literal["ok", "fails", "invalid"]


@dataclass(frozen=True)
class Calculation:
    module: AnyModule | None
    settled: Settled = field(default_factory=Settled)
    problems: tuple[Problem, ...] = ()
    input: Input | None = None
    sheet: Sheet = field(default_factory=Sheet)
    """Empty where the input is invalid."""
    design: Any = None
    cases: Sequence[Outcome] = ()
    """With load cases: each one's outcome, the form's first. Input and sheet are then the governing one's."""

    @property
    def status(self) -> Status:
        if self.problems:
            return "invalid"
        return "ok" if self.sheet.holds else "fails"

    @property
    def utilisation(self) -> float | None:
        return self.sheet.utilisation

    def drawing(self) -> Drawing:
        return [] if self.module is None or self.input is None else self.module.sketch(self.input, self.design)

    def errors(self, *, for_form: bool = False) -> list[Text]:
        """Why the position is invalid, or fails. The form has other units than the file, and no keys."""
        errors = [check.failure for check in self.sheet.checks if not check.holds]
        for path, reason in self.problems:
            if path and self.module is not None:
                reason = neutral(
                    "{name}: {reason}", name=field_name(self.module.input, path, with_key=not for_form), reason=reason
                )
            errors.append(reason)
        return [error.for_form() for error in errors] if for_form else errors

    def warnings(self) -> list[Text]:
        return [*filter(None, [self.sheet.caveat]), *self.sheet.warnings]


def refused(reason: Text, module: AnyModule | None = None) -> Calculation:
    return Calculation(module, problems=(Problem((), reason),))


class Context(NamedTuple):
    """What a position's calculation depends on besides its entries."""

    sources: Sequence[Source] = ()
    overrides: Overrides | None = None
    load_cases: Sequence[LoadCase] = ()
    progress: Progress | None = None


ALONE = Context()


def calculate(module: AnyModule, entries: Values, context: Context = ALONE) -> Calculation:
    settled = settle(module.input, entries)
    try:
        validated = validate(module.input, linked(module.input, settled, context.sources))
        sheet = _blank_sheet(module, settled, context.overrides or {})
        if context.load_cases:
            return _under_load_cases(Calculation(module, settled, (), validated, sheet), context)
        design = module.check(validated, sheet)
    except InputError as error:
        return Calculation(module, settled, error.problems)
    except (ArithmeticError, ValueError) as error:
        # A module should have refused such input by name; the tests see to it that none comes here.
        logging.getLogger(__name__).info("calculation failed", exc_info=error)
        reason = _("These values cannot be calculated ({cause}).", cause=str(error))
        return Calculation(module, settled, (Problem((), reason),))
    return Calculation(module, settled, (), validated, sheet, design)


def _under_load_cases(start: Calculation, context: Context) -> Calculation:
    module, base, sheet = start.module, start.input, start.sheet
    assert module is not None and base is not None
    cases = LoadCases(module, start.settled, sheet)
    outcomes = cases.outcomes(base, context.load_cases, context.progress)
    governing = max(outcomes, key=lambda each: each.rank)
    printed = base.model_copy(update=governing.loads)
    sheet.has_load_cases = True
    design = module.check(printed, sheet)
    if sheet.proposes and sheet.offers and sheet.holds:
        adopted = settle(module.input, {**start.settled.entries, **sheet.offers[0].changes})
        unserved = cases.failing_with(validate(module.input, linked(module.input, adopted, context.sources)), outcomes)
        if unserved is not None:
            sheet.warnings.append(
                _("The proposal does not serve load case {name}. Adopt it and strengthen it.", name=unserved.name)
            )
            cases.add_check(sheet, unserved)
    cases.report(sheet, base, outcomes, governing)
    return replace(start, input=printed, design=design, cases=outcomes)


def _blank_sheet(module: AnyModule, settled: Settled, overrides: Overrides) -> Sheet:
    code = settled.values.get("code") or "DIN"
    sheet = Sheet(code, settled.values.get("situation") or "persistent", overrides.get(code))
    if sheet.situation == "characteristic":
        sheet.caveat = _("Characteristic values without partial factors. This is no design.")
    for path in settled.unused:
        sheet.warnings.append(_("{name} does not apply here and is not used.", name=field_name(module.input, path)))
    return sheet

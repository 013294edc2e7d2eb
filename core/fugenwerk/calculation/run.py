"""Runs a module on a position's entries. Whatever they are, the outcome is a Calculation and never an exception."""

import logging
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

from fugenwerk.calculation.module import Module
from fugenwerk.calculation.sheet import Sheet
from fugenwerk.calculation.sources import Source, linked
from fugenwerk.drawing import Drawing
from fugenwerk.inputs import Input, InputError, Problem, Values
from fugenwerk.inputs.settle import Settled, settle
from fugenwerk.inputs.validate import field_name, validate
from fugenwerk.text import Text, _, neutral

Status = Literal["ok", "fails", "invalid"]
AnyModule = Module[Any, Any]


@dataclass(frozen=True)
class Calculation:
    module: AnyModule | None
    settled: Settled = field(default_factory=Settled)
    problems: tuple[Problem, ...] = ()
    input: Input | None = None
    sheet: Sheet = field(default_factory=Sheet)
    """Empty where the input is invalid."""
    design: Any = None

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


def calculate(module: AnyModule, entries: Values, sources: Sequence[Source] = ()) -> Calculation:
    settled = settle(module.input, entries)
    try:
        validated = validate(module.input, linked(module.input, settled, sources))
        sheet = _blank_sheet(module, settled)
        design = module.check(validated, sheet)
    except InputError as error:
        return Calculation(module, settled, error.problems)
    except (ArithmeticError, ValueError) as error:
        # A module should have refused such input by name; the tests see to it that none comes here.
        logging.getLogger(__name__).info("calculation failed", exc_info=error)
        reason = _("These values cannot be calculated ({cause}).", cause=str(error))
        return Calculation(module, settled, (Problem((), reason),))
    return Calculation(module, settled, (), validated, sheet, design)


def _blank_sheet(module: AnyModule, settled: Settled) -> Sheet:
    sheet = Sheet(settled.values.get("code") or "DIN", settled.values.get("situation") or "persistent")
    if sheet.situation == "characteristic":
        sheet.caveat = _("Characteristic values without partial factors. This is no design.")
    for path in settled.unused:
        sheet.warnings.append(_("{name} does not apply here and is not used.", name=field_name(module.input, path)))
    return sheet

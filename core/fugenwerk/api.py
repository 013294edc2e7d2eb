"""The scripting interface. What `fugenwerk.__all__` names keeps working in every later release."""

import copy
import math
import os
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from fugenwerk import modules
from fugenwerk.calculation.content import Step
from fugenwerk.calculation.givens import Given, givens
from fugenwerk.calculation.loading import problem_of_the_lists
from fugenwerk.calculation.run import Calculation, Context, Status, refused
from fugenwerk.formula import Quantity
from fugenwerk.formula.written import as_arithmetic
from fugenwerk.project import floor, read_project
from fugenwerk.text import Language, Text, _


@dataclass(frozen=True, kw_only=True)
class Result:
    """The outcome of one position. Its fields are those of `fugenwerk calc --json`."""

    id: str
    module: str
    status: Status
    """"ok", "fails" or "invalid"."""
    utilisation: float | None
    """None if the input is invalid, if nothing is checked, or if there is no resistance at all."""
    values: dict[str, float]
    """Unrounded results; each key ends in its unit."""
    checks: list[dict[str, Any]]
    messages: list[str]
    """Why the position is invalid or fails, and warnings."""
    steps: list[dict[str, Any]]
    """The inputs, the parameters and materials, and then the lines of the check, as printed. A symbol may recur."""
    reinforcement: str | None = None
    """The reinforcement to build, whether entered or proposed. None if none is needed."""
    proposal: dict[str, Any] | None = None
    """The changes of the input that adopt the proposed reinforcement. A value of None removes that entry."""
    conditions: list[str] = field(default_factory=list)
    """What must be true of the structure for the verdict to hold."""
    provisional: bool = False
    """The position has values that the user has not confirmed. `messages` names them."""
    layout: list[dict[str, Any]] = field(default_factory=list)
    """Every stud, leg, plate, stirrup or dowel with its place in mm. It is empty where nothing is placed."""
    case: str | None = None
    """The name of the governing load case or combination, to which `values` and `steps` belong. None for the form's."""
    supports: list[dict[str, Any]] = field(default_factory=list)
    """Of a floor: each support's `id`, `x_m`, `y_m` and `kind`, why it is `left_out`, its `record` and its `type`."""


def check(module: str, /, **inputs: Any) -> Result:
    """Run one check. Bad input gives the status "invalid".

    The inputs have the keys of the project file. Among them may be the lists `actions` and `load_cases`.
    """
    if not isinstance(module, str):
        advice = _(
            "The first argument must be the name of a module, not a value of type {kind}. The inputs follow as "
            'keywords: check("interface", **inputs).',
            kind=type(module).__name__,
        )
        return result_of(refused(advice), "", "", "en")
    load_cases, actions = inputs.pop("load_cases", None), inputs.pop("actions", None)
    if reason := problem_of_the_lists(load_cases, actions):
        return result_of(refused(reason), "", module, "en")
    context = Context(load_cases=load_cases or (), actions=actions or ())
    return result_of(modules.run(module, inputs, context), "", module, "en")


def check_file(path: str | os.PathLike[str]) -> list[Result]:
    """Run every position of a project file, or of a PDF that carries one, but texts and foreign pages.

    Raises FileError if the file cannot be read as a project."""
    return [
        result_of(position.calculate(), position.id, position.module, "en")
        for position in read_project(Path(path)).calculated
    ]


def module_names() -> list[str]:
    return list(modules.NAMES)


def example(module: str) -> dict[str, Any]:
    """Return valid inputs to start from. Raises ValueError for an unknown module."""
    if module not in modules.NAMES:
        raise ValueError(f"no module {module!r}; there are: {', '.join(modules.NAMES)}")
    return copy.deepcopy(dict(modules.module_named(module).examples[0].entries))


def result_of(calculation: Calculation, identifier: str, module: str, language: Language) -> Result:
    """Convert a calculation into the plain data of a Result, with its texts in one language."""

    def plain(text: str | Text) -> str:
        return text if isinstance(text, str) else text.plain(language)

    def line(quantity: Quantity, clause: str | Text, numbers: str | None = None) -> dict[str, Any]:
        return {
            "symbol": quantity.symbol,
            "arithmetic": numbers,
            "shown": quantity.digits(),
            "unit": quantity.unit.name,
            "clause": plain(clause),
        }

    record = calculation.record
    steps = [
        line(given.quantity, "")
        for given in givens(calculation.input, calculation.checked)
        if isinstance(given, Given) and given.quantity
    ]
    steps += [line(used.quantity, used.clause) for used in record.parameters.values() if used.quantity.symbol]
    for step in (*record.materials, *record.body, *record.details):
        if isinstance(step, Step):
            steps.append(
                line(step.result, step.clause, as_arithmetic(step.formula, step.result) if step.formula else None)
            )
    checks = [
        {
            "name": plain(each.description),
            "holds": each.holds,
            "utilisation": _finite(each.utilisation),
            "demand": each.demand.number,
            "limit": each.limit.number,
            "unit": each.demand.unit.name,
            "clause": plain(each.clause),
        }
        for each in record.checks
    ]
    messages = [plain(message) for message in (*calculation.errors(), *calculation.warnings())]
    return Result(
        id=identifier,
        module=module,
        status=calculation.status,
        utilisation=_finite(calculation.utilisation),
        values=record.values,
        checks=checks,
        messages=messages,
        steps=steps,
        reinforcement=None if record.reinforcement is None else plain(record.reinforcement.for_form()),
        proposal=None if calculation.proposal is None else copy.deepcopy(dict(calculation.proposal)),
        conditions=[plain(each.text.for_form()) for each in record.conditions],
        provisional=calculation.is_provisional,
        layout=copy.deepcopy(record.layout),
        case=None if calculation.case is None else plain(calculation.case),
        supports=calculation.design.as_data(language) if module == floor.NAME and calculation.design else [],
    )


def _finite(number: float | None) -> float | None:
    return number if number is not None and math.isfinite(number) else None

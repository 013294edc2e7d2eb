"""The sheet that a check writes as it calculates."""

from collections.abc import Callable, Hashable, Mapping
from typing import Any, NoReturn, TypeVar

from fugenwerk.calculation.content import Check, Content, Heading, Note, Offer, Step, UsedParameter
from fugenwerk.codes import CODES, Evidence, Parameter, Situation
from fugenwerk.formula import Comparison, Expr, Operand, Quantity
from fugenwerk.formula.units import ONE, Unit
from fugenwerk.inputs import InputError, Path
from fugenwerk.inputs.model import problem
from fugenwerk.text import Text, _, joined, neutral

Clause = str | Text
T = TypeVar("T")


class Sheet:
    def __init__(
        self, code: str = "DIN", situation: Situation = "persistent", overrides: Mapping[str, float] | None = None
    ) -> None:
        self.overrides = overrides or {}
        self.is_brief = False
        """Only its checks and its need will be read, so a module may leave out tables and charts."""
        self.shared: dict[Hashable, Any] = {}
        self.has_load_cases = False
        self.proposes = False
        self.need: Quantity | None = None
        """The one result that says how much is needed: of bars, of length, of width."""
        self.results: dict[str, Quantity] = {}
        """Those of `values` that have a symbol."""
        self.code = code
        self.situation = situation
        self.standard: Text = CODES[code].edition
        """Printed beneath the title; a module that follows another document says so here."""
        self.caveat: Text | None = None
        """Printed on every page, and with the verdict."""
        self.parameters: dict[str, UsedParameter] = {}
        self.materials: list[Content] = []
        self.body: list[Content] = []
        self.checks: list[Check] = []
        self.chosen: list[Content] = []
        """The reinforcement, printed after the checks."""
        self.not_covered: list[Text] = []
        self.appendix: list[Content] = []
        self.summary: list[Text] = []
        """The main results, printed with the verdict."""
        self.warnings: list[Text] = []
        self.offers: list[Offer] = []
        self.values: dict[str, float] = {}
        self.sketch_height = 0.42
        """The most that the sketch may take on paper, as a share of the text's width."""
        self._part = self.body

    def scratch(self) -> "Sheet":
        """A sheet under the same code, for a trial that is not printed."""
        return Sheet(self.code, self.situation, self.overrides)

    def brief(self) -> "Sheet":
        """A sheet for one of many load cases. They share what no load changes."""
        sheet = self.scratch()
        sheet.is_brief, sheet.parameters, sheet.shared = True, self.parameters, self.shared
        return sheet

    def once(self, name: str, work: Callable[[], T]) -> T:
        """For what depends on none of the module's loads, and is no check."""
        if not self.is_brief:
            return work()
        if name not in self.shared:
            self.shared[name] = work()
        result: T = self.shared[name]
        return result

    def wants_proposal(self) -> bool:
        """A module asks this before it proposes reinforcement. Among load cases, only the neediest gets a proposal."""
        self.proposes = True
        return not self.is_brief

    def has(self, parameter: Parameter) -> bool:
        return self.code in parameter.entries

    def parameter(self, parameter: Parameter) -> Quantity:
        """The code's value. The sheet lists it with its standing."""
        if parameter.key not in self.parameters:
            value, evidence = parameter.entries[self.code]
            if self.overrides.get(parameter.key, value) != value:
                own, usual = (
                    Quantity(parameter.symbol, self.overrides[parameter.key], parameter.unit),
                    Quantity.of(value, ONE),
                )
                self.warnings.append(
                    _("The project overrides a parameter: {own:=} in place of {usual}.", own=own, usual=usual)
                )
                value, evidence = own.number, Evidence.OVERRIDDEN
            quantity = Quantity(parameter.symbol, float(value), parameter.unit, is_exact=round(value, 6) == value)
            self.parameters[parameter.key] = UsedParameter(parameter, quantity, evidence)
        return self.parameters[parameter.key].quantity

    def applies(self, rule: Parameter) -> bool:
        """Whether the code has a rule. The sheet lists it where it applies and is not confirmed."""
        value, evidence = rule.entries[self.code]
        if value and evidence not in (Evidence.SOURCE, Evidence.PUBLIC):
            self.parameter(rule)
        return bool(value)

    def begin_chosen(self) -> None:
        self._part = self.chosen

    def heading(self, text: Text) -> None:
        """Starts a part of the calculation."""
        self._part = self.body
        self.add(Heading(text))

    def add(self, content: Content) -> None:
        self._part.append(content)

    def note(self, text: Text) -> None:
        self.add(Note(text))

    def summarise(self, *results: Quantity) -> None:
        if not self.is_brief:
            self.summary.append(joined((neutral("{q:=}", q=each) for each in results), ";  "))

    def publish(self, **results: Quantity) -> None:
        """Each key ends in its result's unit."""
        self.results.update(results)
        self.values.update({key: result.number for key, result in results.items()})

    def step(
        self, symbol: str, formula: Expr, unit: Unit, description: Text, clause: Clause = "", key: str = ""
    ) -> Quantity:
        """Compute and print a line. With a `key` the result is published under that name."""
        result = Quantity.of(formula.value, unit, symbol)
        if not self.is_brief:
            self._part.append(Step(result, formula, description, clause))
        if key:
            self.results[key], self.values[key] = result, result.number
        return result

    def state(
        self, symbol: str, number: float, unit: Unit, description: Text, clause: Clause = "", key: str = ""
    ) -> Quantity:
        """Print a number, in `unit`, that no formula gives: it is looked up, set by a rule or found by a search."""
        result = Quantity(symbol, number, unit, is_exact=round(number, 4) == number)
        self._part.append(Step(result, None, description, clause))
        if key:
            self.publish(**{key: result})
        return result

    def require(
        self, comparison: Comparison, description: Text, clause: Clause, cure: Text, *, detailing: bool = False
    ) -> bool:
        """Record a check, and say whether it holds. `cure` tells the engineer what would help if it fails."""
        demand, limit = comparison
        unit = demand.unit if isinstance(demand, Quantity) else limit.unit if isinstance(limit, Quantity) else ONE
        check = Check(_in_unit(demand, unit), _in_unit(limit, unit), description, clause, cure, detailing)
        self.checks.append(check)
        return check.holds

    def fail(self, description: Text, clause: Clause, reason: Text) -> None:
        """Record that there is no solution."""
        self.checks.append(Check(Quantity("", 1, ONE), Quantity("", 0, ONE), description, clause, reason, False, False))

    @property
    def holds(self) -> bool:
        return all(check.holds for check in self.checks)

    @property
    def governing(self) -> Check | None:
        """None where nothing is checked, but only designed."""
        counted = (check for check in self.checks if not (check.is_detailing and check.holds))
        return max(counted, key=lambda check: check.utilisation, default=None)

    @property
    def utilisation(self) -> float | None:
        governing = self.governing
        return None if governing is None else governing.utilisation

    def refuse(self, key: str | Path, reason: Text) -> NoReturn:
        raise InputError(problem(key, reason))


def _in_unit(side: Operand, unit: Unit) -> Quantity:
    if isinstance(side, Quantity) and side.unit is unit:
        return side
    return Quantity.of(
        side.value if isinstance(side, Expr) else side, unit, side.symbol if isinstance(side, Quantity) else ""
    )

"""The sheet that a check writes as it calculates."""

import math
from collections.abc import Callable, Hashable, Sequence
from dataclasses import replace
from typing import Any, NoReturn, TypeVar

from fugenwerk.calculation.basis import Basis
from fugenwerk.calculation.content import Check, Condition, Content, Heading, Note, Step
from fugenwerk.calculation.record import Record
from fugenwerk.codes import CODES, Parameter
from fugenwerk.formula import Comparison, Expr, Operand, Quantity
from fugenwerk.formula.expression import Operation
from fugenwerk.formula.units import ONE, Unit
from fugenwerk.inputs import InputError, Path
from fugenwerk.inputs.model import problem
from fugenwerk.text import Text, joined, neutral

Clause = str | Text | Parameter
"""A string cites the 2004 edition, and Text any other document. A parameter cites its clause with its standing."""
T = TypeVar("T")


class Sheet:
    def __init__(self, basis: Basis | None = None, record: Record | None = None, *, is_reversed: bool = False) -> None:
        self._basis, self._record = basis or Basis(), record or Record()
        self._shared: dict[Hashable, Any] = {}
        self.situation = self._basis.situation
        self.is_reversed = is_reversed
        """The load acts against the position's largest, so what has a direction does not serve it."""

    def scratch(self) -> "Sheet":
        """A sheet under the same code, for a side calculation that is not printed."""
        return Sheet(self._basis)

    def aside(self, *, is_reversed: bool = False) -> tuple["Sheet", Record]:
        """For another section of the member. It prints nothing; `include` takes over what decides."""
        record = Record(parameters=self._record.parameters)
        return Unprinted(self._basis, record, self._shared, is_reversed=is_reversed), record

    def include(self, records: Sequence[Record], place: Text) -> None:
        """Their governing check and all that fail, and the conditions that are new or more severe."""
        governing = max(
            filter(None, (each.governing for each in records)), key=lambda each: each.utilisation, default=None
        )
        conditions = self._record.conditions
        for check in (each for record in records for each in record.checks):
            if check is governing or not check.holds:
                self._record.checks.append(replace(check, description=joined([check.description, place])))
        known = {each.topic: index for index, each in enumerate(conditions)}
        for each in (condition for record in records for condition in record.conditions):
            if (index := known.get(each.topic)) is None:
                known[each.topic] = len(conditions)
                conditions.append(each)
            elif each.severity > conditions[index].severity:
                conditions[index] = each

    def deciding(self, records: Sequence[Record]) -> list[set[str]]:
        """For each of the other sections, the symbols by which it governs the verdict or sets a condition's number."""
        found: list[set[str]] = [set() for _record in records]
        worst = self._record.utilisation or 0
        severest = {each.topic: each.severity for each in self._record.conditions}
        governing, setting = None, dict[Hashable, tuple[int, Condition]]()
        for index, record in enumerate(records):
            if (check := record.governing) is not None and check.utilisation > worst + 1e-9:
                governing, worst = (index, check), check.utilisation
            for each in record.conditions:
                if each.severity > severest.get(each.topic, -math.inf):
                    severest[each.topic], setting[each.topic] = each.severity, (index, each)
        if governing is not None:
            found[governing[0]] |= {governing[1].demand.symbol, governing[1].limit.symbol}
        for index, condition in setting.values():
            found[index] |= {each.symbol for _name, each in condition.text.arguments if isinstance(each, Quantity)}
        return [symbols - {""} for symbols in found]

    def work_out(self, check: Callable[["Sheet"], object], symbols: set[str], *, is_reversed: bool = False) -> None:
        """Runs another section's check, and prints those of its lines that lead to the symbols and are new."""
        record = Record(parameters=self._record.parameters)
        check(Sheet(self._basis, record, is_reversed=is_reversed))
        latest = {each.result.symbol: each.result.value for each in self._record.body if isinstance(each, Step)}
        wanted, steps = set(symbols), []
        for step in reversed([each for each in record.body if isinstance(each, Step)]):
            if step.result.symbol in wanted:
                wanted |= _symbols_in(step.formula)
                steps += [] if latest.get(step.result.symbol) == step.result.value else [step]
        self._record.body += reversed(steps)

    def once(self, key: Hashable, work: Callable[[], T]) -> T:
        """For what depends on none of the module's loads. Load cases share its result, checks and conditions."""
        return work()

    # The code

    def follows(self, document: Text, caveat: Text | None = None, *, with_code: bool = False) -> None:
        """For a module that follows another document than the code, or one beside it."""
        self._record.standard = joined([document, CODES[self._basis.code].edition], "; ") if with_code else document
        self._record.caveat = caveat or self._record.caveat

    def has(self, parameter: Parameter) -> bool:
        return self._basis.code in parameter.entries

    def parameter(self, parameter: Parameter) -> Quantity:
        """The code's value. The sheet lists it with its standing."""
        used = self._record.parameters.get(parameter.key)
        if used is None:
            used = self._record.parameters[parameter.key] = self._basis.look_up(parameter)
        return used.quantity

    def applies(self, rule: Parameter) -> bool:
        """Whether the code has a rule."""
        entry = rule.entries.get(self._basis.code)
        return bool(entry and entry.value and self.parameter(rule))

    def assume(self, assumption: Parameter) -> None:
        """Lists one of our own rules with the basis, where no line cites it."""
        self.parameter(assumption)

    def _cited(self, clause: Clause) -> str | Text:
        if isinstance(clause, Parameter):
            self.parameter(clause)
            return self._record.parameters[clause.key].citation
        return self._basis.cited(clause) if isinstance(clause, str) else clause

    # The calculation

    def heading(self, text: Text) -> None:
        self.add(Heading(text))

    def note(self, text: Text) -> None:
        self.add(Note(text))

    def add(self, content: Content) -> None:
        self._record.body.append(content)

    def step(
        self, symbol: str, formula: Expr, unit: Unit, description: Text, clause: Clause = "", key: str = ""
    ) -> Quantity:
        """Compute and print a line. With a `key` the result is published under that name."""
        result = Quantity.of(formula.value, unit, symbol)
        self._record.body.append(Step(result, formula, description, self._cited(clause) if clause else ""))
        if key:
            self._record.results[key] = result
        return result

    def state(
        self, symbol: str, number: float, unit: Unit, description: Text, clause: Clause = "", key: str = ""
    ) -> Quantity:
        """Print a number, in `unit`, that no formula gives: it is looked up, set by a rule or found by a search."""
        result = Quantity(symbol, number, unit, is_exact=round(number, 4) == number)
        self.add(Step(result, None, description, self._cited(clause)))
        if key:
            self._record.results[key] = result
        return result

    def material(
        self, result: Quantity, formula: Expr | None, description: Text, clause: Clause, after: Quantity | None
    ) -> None:
        """A line among the materials, behind the one that gave `after`."""
        lines = self._record.materials
        places = (index for index, line in enumerate(lines, 1) if isinstance(line, Step) and line.result is after)
        lines.insert(next(places, len(lines)), Step(result, formula, description, self._cited(clause)))

    def publish(self, **results: Quantity) -> None:
        """Each key ends in its result's unit."""
        self._record.results.update(results)

    def summarise(self, *results: Quantity | Text) -> None:
        """A line of main results for the verdict."""
        parts = (each if isinstance(each, Text) else neutral("{q:=}", q=each) for each in results)
        self._record.summary.append(joined(parts, ";  "))

    def needs(self, need: Quantity) -> None:
        """How much is needed: of bars, of length, of width. The load case that needs most is printed."""
        self._record.need = need

    # The verdict

    def require(
        self, comparison: Comparison, description: Text, clause: Clause, cure: Text, *, detailing: bool = False
    ) -> bool:
        """Record a check, and say whether it holds. `cure` tells the engineer what would help if it fails."""
        demand, limit = comparison
        unit = demand.unit if isinstance(demand, Quantity) else limit.unit if isinstance(limit, Quantity) else ONE
        check = Check(_in_unit(demand, unit), _in_unit(limit, unit), description, self._cited(clause), cure, detailing)
        self._record.checks.append(check)
        return check.holds

    def fail(self, description: Text, clause: Clause, reason: Text) -> None:
        """Record a failure that no two numbers show."""
        one, none = Quantity("", 1, ONE), Quantity("", 0, ONE)
        self._record.checks.append(Check(one, none, description, self._cited(clause), reason, False, False))

    def refuse(self, key: str | Path, reason: Text) -> NoReturn:
        raise InputError(problem(key, reason))

    def warn(self, text: Text) -> None:
        self._record.warnings.append(text)

    def condition(self, text: Text, clause: Clause = "", severity: float = 0) -> None:
        """What must be true of the structure, and the inputs do not settle. Of load cases, the severest is kept."""
        self._record.conditions.append(Condition(text, self._cited(clause), severity))

    def general_condition(self, text: Text, clause: Clause = "") -> None:
        """One that is the same for many positions. A whole document prints it once, with its basis."""
        self._record.conditions.append(Condition(text, self._cited(clause), 0, is_general=True))

    def leave_out(self, text: Text) -> None:
        """Another member, or another limit state."""
        self._record.not_covered.append(text)

    # What to build

    def choose(self, reinforcement: Text | None) -> None:
        """None says that the member needs none."""
        self._record.reinforcement, self._record.needs_none = reinforcement, reinforcement is None

    def supply(self, part: Text, number: float) -> None:
        """For the project's parts list."""
        self._record.parts.append((part, number))

    def place(self, **piece: float | None) -> None:
        """Adds a piece of the reinforcement to the result's layout. A key with a unit ends in it."""
        rounded = {key: round(each, 3) + 0.0 if isinstance(each, float) else each for key, each in piece.items()}
        self._record.layout.append(rounded)

    def detail(self, content: Content) -> None:
        self._record.details.append(content)


class Unprinted(Sheet):
    """The sheet of one load case among others, or of a trial. It keeps checks and conditions, but no lines."""

    def __init__(self, basis: Basis, record: Record, shared: dict[Hashable, Any], *, is_reversed: bool) -> None:
        super().__init__(basis, record, is_reversed=is_reversed)
        self._shared = shared

    def once(self, key: Hashable, work: Callable[[], T]) -> T:
        record, known = self._record, self._shared.get(key)
        if known is None:
            checks, conditions, published = len(record.checks), len(record.conditions), set(record.results)
            result = work()
            counted = [each for each in record.checks[checks:] if not (each.is_detailing and each.holds)]
            results = {name: each for name, each in record.results.items() if name not in published}
            self._shared[key] = result, counted, record.conditions[conditions:], results
            return result
        shared: T = known[0]
        record.checks += known[1]
        record.conditions += known[2]
        record.results.update(known[3])
        return shared

    def step(
        self, symbol: str, formula: Expr, unit: Unit, description: Text, clause: Clause = "", key: str = ""
    ) -> Quantity:
        result = Quantity.of(formula.value, unit, symbol)
        if key:
            self._record.results[key] = result
        return result

    def deciding(self, records: Sequence[Record]) -> list[set[str]]:
        return [set() for _record in records]

    def heading(self, text: Text) -> None:
        pass

    def add(self, content: Content) -> None:
        pass

    def summarise(self, *results: Quantity | Text) -> None:
        pass


def _symbols_in(formula: Expr | None) -> set[str]:
    if isinstance(formula, Operation):
        return {symbol for operand in formula.operands for symbol in _symbols_in(operand)}
    return {formula.symbol} if isinstance(formula, Quantity) else set()


def _in_unit(side: Operand, unit: Unit) -> Quantity:
    if isinstance(side, Quantity) and side.unit is unit:
        return side
    return Quantity.of(
        side.value if isinstance(side, Expr) else side, unit, side.symbol if isinstance(side, Quantity) else ""
    )

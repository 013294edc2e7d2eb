"""The sheet that a check writes as it calculates."""

import math
from collections.abc import Callable, Hashable, Iterator, Sequence
from copy import copy
from dataclasses import replace
from typing import NoReturn

from fugenwerk.calculation import Clause
from fugenwerk.calculation.basis import Basis
from fugenwerk.calculation.content import Check, Condition, Content, Heading, Note, Step, Trace
from fugenwerk.calculation.material_value import MaterialValue
from fugenwerk.calculation.record import Record
from fugenwerk.codes import CODES, Parameter
from fugenwerk.codes.parameter import Situation
from fugenwerk.formula import Comparison, Expr, Operand, Quantity
from fugenwerk.formula.expression import Operation
from fugenwerk.formula.units import ONE, Unit
from fugenwerk.inputs import InputError, Path
from fugenwerk.inputs.model import problem
from fugenwerk.text import Text, _, joined, neutral


class Sheet:
    def __init__(self, basis: Basis | None = None, record: Record | None = None, *, is_reversed: bool = False) -> None:
        self._basis, self._record = basis or Basis(), record or Record()
        self.situation = self._basis.situation
        self._suffix = ""
        self.is_reversed = is_reversed
        """This load has the opposite sign of the position's largest one. Inclined bars lean the wrong way for it."""

    def scratch(self, situation: Situation | None = None) -> "Sheet":
        """A sheet under the same code, for a side calculation that is not printed. It may have another situation."""
        return Unprinted(replace(self._basis, situation=situation) if situation else self._basis)

    def with_suffix(self, suffix: str) -> "Sheet":
        """This sheet, for a second section that repeats the lines of the first. It publishes no results."""
        again = copy(self)
        again._suffix = suffix
        return again

    def _symbol(self, symbol: str) -> str:
        if not self._suffix or not symbol:
            return symbol
        return f"{symbol},{self._suffix}" if "_" in symbol else f"{symbol}_{self._suffix}"

    def aside(self, *, is_reversed: bool = False) -> tuple["Sheet", Record]:
        """An unprinted sheet for another section of the member, and its record. Pass that to `include` afterwards."""
        record = Record(parameters=self._record.parameters)
        return Unprinted(self._basis, record, is_reversed=is_reversed), record

    def include(self, records: Sequence[Record], place: Text) -> None:
        """Takes over from other sections their governing check, all that fail, and new or more severe conditions."""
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
        record = Record(parameters=self._record.parameters, is_proposed=self._record.is_proposed)
        check(Sheet(self._basis, record, is_reversed=is_reversed))
        latest = {each.result.symbol: each.result.value for each in self._record.body if isinstance(each, Step)}
        wanted, steps = set(symbols), []
        for step in reversed([each for each in record.body if isinstance(each, Step)]):
            if step.result.symbol in wanted:
                wanted |= {each.symbol for each in _quantities_in(step.formula)}
                if latest.get(step.result.symbol) != step.result.value:
                    steps.append(step)
        for step in reversed(steps):
            self.list_materials(step.formula)
            self.add(step)

    # The code

    def follows(self, document: Text, caveat: Text | None = None, *, with_code: bool = False) -> None:
        """For a module that follows another document than the code, or one beside it."""
        self._record.standard = joined([document, CODES[self._basis.code].edition], "; ") if with_code else document
        self._record.caveat = caveat or self._record.caveat

    def has(self, parameter: Parameter) -> bool:
        """Whether the code gives this number at all."""
        return self._basis.code in parameter.entries

    def parameter(self, parameter: Parameter) -> Quantity:
        """The code's value. The sheet lists it with its standing."""
        used = self._record.parameters.get(parameter.key)
        if used is None:
            used = self._record.parameters[parameter.key] = self._basis.look_up(parameter)
        return used.quantity

    def applies(self, rule: Parameter) -> bool:
        """Whether a yes-or-no rule holds under the code."""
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
        result = Quantity.of(formula.value, unit, self._symbol(symbol))
        self.list_materials(formula)
        self._record.body.append(Step(result, formula, description, self._cited(clause) if clause else ""))
        if key and not self._suffix:
            self._record.results[key] = result
        return result

    def state(
        self, symbol: str, number: float, unit: Unit, description: Text, clause: Clause = "", key: str = ""
    ) -> Quantity:
        """Print a number, in `unit`, that no formula gives: it is looked up, set by a rule or found by a search."""
        result = Quantity(self._symbol(symbol), number, unit, is_exact=round(number, 4) == number)
        self.add(Step(result, None, description, self._cited(clause)))
        if key and not self._suffix:
            self._record.results[key] = result
        return result

    def list_materials(self, formula: Expr | None) -> None:
        """Lists the properties of materials that a formula uses, and those that they follow from. Each stands once."""
        lines = self._record.materials
        for used in _quantities_in(formula):
            if not isinstance(used, MaterialValue) or any(_is_same(used, line.result) for line in lines):
                continue
            self.list_materials(used.formula)
            own = [index for index, line in enumerate(lines, 1) if _is_same_material(used, line.result)]
            line = Step(used, used.formula, used.description, self._cited(used.clause))
            lines.insert(max(own, default=len(lines)), line)

    def publish(self, **results: Quantity) -> None:
        """Each key ends in its result's unit."""
        if not self._suffix:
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
        self.list_materials(demand)
        self.list_materials(limit)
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
        """A condition that is the same for many positions. A whole document prints it once, with its basis."""
        self._record.conditions.append(Condition(text, self._cited(clause), 0, is_general=True))

    def leave_out(self, text: Text) -> None:
        """Names another member or limit state that this position does not check."""
        self._record.not_covered.append(text)

    # What to build

    def provided(self, bars: Text) -> Text:
        """Labels the reinforcement that is checked: as proposed until the engineer adopts it, and then as chosen."""
        return _("{bars}, proposed", bars=bars) if self._record.is_proposed else _("{bars}, chosen", bars=bars)

    def choose(self, reinforcement: Text | None) -> None:
        """States in one line what to build. None says that the member needs no reinforcement."""
        self._record.reinforcement, self._record.needs_none = reinforcement, reinforcement is None

    def supply(self, part: Text, number: float) -> None:
        """Adds so many of a part to the project's parts list."""
        self._record.parts.append((part, number))

    def place(self, **piece: float | None) -> None:
        """Adds a piece of the reinforcement to the result's layout. A key with a unit ends in it."""
        rounded = {key: round(each, 3) + 0.0 if isinstance(each, float) else each for key, each in piece.items()}
        self._record.layout.append(rounded)

    def trace(self, symbol: str, perimeter: Trace) -> None:
        """Hands a perimeter to the plan of a whole floor."""
        self._record.traces[symbol] = perimeter

    def detail(self, content: Content) -> None:
        self._record.details.append(content)


class Unprinted(Sheet):
    """For a side calculation, a trial, or one load case among others. It keeps checks and conditions, but no lines."""

    def step(
        self, symbol: str, formula: Expr, unit: Unit, description: Text, clause: Clause = "", key: str = ""
    ) -> Quantity:
        result = Quantity.of(formula.value, unit, self._symbol(symbol))
        if key and not self._suffix:
            self._record.results[key] = result
        return result

    def deciding(self, records: Sequence[Record]) -> list[set[str]]:
        return [set() for _record in records]

    def list_materials(self, formula: Expr | None) -> None:
        pass

    def add(self, content: Content) -> None:
        pass

    def summarise(self, *results: Quantity | Text) -> None:
        pass


def _quantities_in(formula: Expr | None) -> Iterator[Quantity]:
    if isinstance(formula, Quantity):
        yield formula
    elif isinstance(formula, Operation):
        for operand in formula.operands:
            yield from _quantities_in(operand)


def _is_same_material(value: MaterialValue, other: Quantity) -> bool:
    return isinstance(other, MaterialValue) and other.material == value.material


def _is_same(value: MaterialValue, other: Quantity) -> bool:
    return other.symbol == value.symbol and other.value == value.value and _is_same_material(value, other)


def _in_unit(side: Operand, unit: Unit) -> Quantity:
    if isinstance(side, Quantity) and side.unit is unit:
        return side
    return Quantity.of(
        side.value if isinstance(side, Expr) else side, unit, side.symbol if isinstance(side, Quantity) else ""
    )

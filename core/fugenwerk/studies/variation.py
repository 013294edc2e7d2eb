"""Calculates a position under each design code, or with one of its numbers varied."""

import itertools
import math
from collections.abc import Callable
from typing import Any, NamedTuple

from fugenwerk import modules
from fugenwerk.calculation.run import Calculation
from fugenwerk.inputs import Choice, Input, Number, NumberList
from fugenwerk.inputs.model import leaves_of
from fugenwerk.progress import Progress
from fugenwerk.project.action_cells import entry_of, left_to_actions, load_fields
from fugenwerk.project.changes import with_changes
from fugenwerk.project.issuing import can_be_proposed, proposed_anew
from fugenwerk.project.linked_input import link_problems
from fugenwerk.project.links import unlinked
from fugenwerk.project.position import Position, Verdict

_POINTS = 41


def _applying_fields(position: Position) -> dict[str, Any]:
    model: type[Input] = modules.module_named(position.module).input
    resolved = position.before_calculation().resolved
    return {key: declared for key, declared in leaves_of(model).items() if resolved.applies(key)}


class UnderCode(NamedTuple):
    """The changes that put a position under one design code, and its result there."""

    changes: dict[str, Any]
    calculation: Calculation
    anew: Calculation | None = None
    """Of a position that is held to its issue: the result if its reinforcement is proposed anew."""


def under_each_code(position: Position) -> list[UnderCode]:
    """Calculates the position under each design code. The steel becomes B500 only if a code does not permit it.

    A follower is calculated with a copy of its leader's values, since its code is otherwise the leader's.
    """
    if not any(link_problems(position)):
        position = unlinked(position)
    declared = _applying_fields(position).get("code")
    found = []
    for option in declared.options if isinstance(declared, Choice) else ():
        changes: dict[str, Any] = {"code": option.value}
        calculation = with_changes(position, changes).calculate()
        if any(problem.path == ("steel",) for problem in calculation.problems):
            changes["steel"] = "B500"
            calculation = with_changes(position, changes).calculate()
        anew = None
        if position.is_held and can_be_proposed(position):
            anew = proposed_anew(with_changes(position, changes)).calculate()
        found.append(UnderCode(changes, calculation, anew))
    return found


def variable_fields(position: Position) -> dict[str, Number]:
    """Returns the fields that can be varied: the single numbers that apply, and the loads of the actions.

    A design value that the actions give is not among them, because a number there would be a further load case.
    Neither is a value that a leader gives.
    """
    not_entered = {*left_to_actions(position), *position.linked.entries}
    numbers = {
        key: each
        for key, each in _applying_fields(position).items()
        if isinstance(each, Number) and not isinstance(each, NumberList) and key not in not_entered
    }
    return numbers | load_fields(position)


def current_value(position: Position, key: str) -> float | None:
    value = entry_of(position, key)
    return value if isinstance(value, int | float) else None


def usual_range(position: Position, key: str) -> tuple[float, float]:
    """Suggests a range around the present value. If it can, the position holds at one end and fails at the other."""
    declared, value = variable_fields(position)[key], current_value(position, key)
    if not value or not declared.low <= value <= declared.high:
        return max(declared.low, 0), min(declared.high, max(5 * declared.low, declared.high / 100, 3))

    def ends(factor: float) -> tuple[float, float]:
        low, high = sorted(float(f"{each:.2g}") for each in (value / factor, factor * value))
        return max(low, declared.low), min(high, declared.high)

    def spans_the_limit(factor: float) -> bool:
        return {with_changes(position, {key: end}).verdict.status for end in ends(factor)} == {"ok", "fails"}

    return ends(2 if position.is_slow else next(filter(spans_the_limit, (2, 3, 5, 10)), 2))


class Variation(NamedTuple):
    points: list[tuple[float, Verdict]]
    limit: float | None
    """The value at which the position just holds. Of several, it is the one nearest to the present value."""


def vary(position: Position, key: str, low: float, high: float, progress: Progress | None = None) -> Variation:
    """Calculates the position at evenly spaced values of one input, and finds the limit between holding and failing."""
    is_whole = variable_fields(position)[key].whole

    points: list[tuple[float, Verdict]] = []

    def verdict(value: float | None) -> Verdict:
        def report(*_within: int) -> None:
            if progress is not None:
                progress(len(points), _POINTS)

        report()
        return Verdict.of((position if value is None else with_changes(position, {key: value})).calculate(report))

    verdict(None)  # the charts mark the present value, so its verdict is calculated here too

    values = [low + (high - low) * index / (_POINTS - 1) for index in range(_POINTS)]
    issued = current_value(position.issued.position, key) if position.issued and position.is_held else None
    if issued is not None and low <= issued <= high:
        values = sorted({*values, issued})  # the issued pieces may fit this one size alone
    for value in sorted({round(each) for each in values}) if is_whole else values:
        points.append((value, verdict(value)))
    borders = [
        (a, b) if first.status == "ok" else (b, a)
        for (a, first), (b, second) in itertools.pairwise(points)
        if {first.status, second.status} == {"ok", "fails"}
    ]
    if not borders:
        return Variation(points, None)
    holding, failing = min(borders, key=lambda pair: abs(pair[0] - (current_value(position, key) or 0)))
    return Variation(points, _last_holding(lambda value: verdict(value).status == "ok", holding, failing, is_whole))


def _last_holding(holds: Callable[[float], bool], holding: float, failing: float, is_whole: bool) -> float:
    """Bisects among numbers of four digits, so that the value which the user adopts has itself been checked."""
    decimals = 0 if is_whole else max(3 - math.floor(math.log10(max(abs(holding), abs(failing)))), 0)
    while min(holding, failing) < (middle := round((holding + failing) / 2, decimals)) < max(holding, failing):
        holding, failing = (middle, failing) if holds(middle) else (holding, middle)
    return holding

"""Forms every combination of a position's actions (EN 1990, 6.10 and 6.11b). No module knows of them."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from typing import NamedTuple

from fugenwerk.calculation.actions import Action, Load, design_field
from fugenwerk.calculation.basis import Basis
from fugenwerk.calculation.module import AnyModule
from fugenwerk.codes import Situation
from fugenwerk.codes.actions import FAMILIES, GAMMA_G, GAMMA_G_INF, GAMMA_Q, PSI
from fugenwerk.codes.parameter import Parameter
from fugenwerk.inputs import InputError, Problem
from fugenwerk.text import Text, _, joined, neutral

MOST_COMBINATIONS = 20_000
_LONGEST_UNBROKEN = 30


class Term(NamedTuple):
    """One action in a combination."""

    action: Action
    factors: tuple[Parameter, ...]
    factor: float
    """The product of the factors. It is negative where a reversible action is turned round."""


class Combination(NamedTuple):
    situation: Situation
    terms: tuple[Term, ...]
    loads: dict[Load, float]
    """The design values, each in the unit of its key."""

    @property
    def name(self) -> Text:
        """Such as "1.35 G + 1.5 Q − 0.9 W"."""
        return self._written(lambda name: name)

    @property
    def name_in_a_paragraph(self) -> Text:
        """A line breaks between its terms, and within an action's name only if that is long."""
        return self._written(lambda name: name.replace(" ", "\u00a0") if len(name) <= _LONGEST_UNBROKEN else name)

    def _written(self, spelt: Callable[[str], str]) -> Text:
        parts: list[Text] = []
        for term in sorted(self.terms, key=lambda each: each.action.number):
            sign = ("−" if term.factor < 0 else "") if not parts else (" − " if term.factor < 0 else " + ")
            factor = round(abs(term.factor), 4)
            template = "{sign}{factor:1}\u00a0{name}" if factor == 1 else "{sign}{factor}\u00a0{name}"
            parts.append(neutral(template, sign=sign, factor=factor, name=spelt(term.action.name)))
        return joined(parts, "")


def largest(combinations: Iterable[Combination], key: str) -> Combination | None:
    """The combination in which this load is greatest, whatever its sign."""
    loaded = (each for each in combinations if Load(key) in each.loads)
    return max(loaded, key=lambda each: abs(each.loads[Load(key)]), default=None)


def counted_factor(module: AnyModule, term: Term, load: Load) -> float:
    """The factor on one load of an action. A relieving load counts from permanent actions alone, and unfactored."""
    if design_field(module, load.key).relieves and term.factor * term.action.loads[load] > 0:
        return 1 if term.action.kind == "permanent" else 0
    return term.factor


Choices = list[Term | None]
"""The ways in which one action, or one group of them, can stand in a combination. None leaves it out."""


def combinations_of(module: AnyModule, actions: Sequence[Action], basis: Basis) -> list[Combination]:
    """Those with the same loads and situation are given once. Raises InputError if there are too many."""
    loads = list(dict.fromkeys(load for action in actions for load in action.loads))
    found: dict[tuple[Situation, tuple[float, ...]], tuple[Term, ...]] = {}
    for situation, all_choices in _patterns(actions, basis):
        for values, terms in _sums(module, loads, all_choices).items():
            if terms:  # where nothing acts, there is nothing to check
                found.setdefault((situation, values), terms)
        _refuse_too_many(len(found))
    return [
        Combination(situation, terms, dict(zip(loads, values, strict=True)))
        for (situation, values), terms in found.items()
    ]


def _patterns(actions: Sequence[Action], basis: Basis) -> Iterator[tuple[Situation, list[Choices]]]:
    """One for each leading family in (6.10), and one for each leading family and accidental action in (6.11b)."""

    def terms(action: Action, *factors: Parameter) -> Choices:
        factor = math.prod(basis.look_up(each).quantity.value for each in factors)
        return [Term(action, factors, sign * factor) for sign in ((1, -1) if action.is_reversible else (1,))]

    permanent = [each for each in actions if each.kind == "permanent"]
    groups: dict[str | int, list[Action]] = defaultdict(list)
    for action in actions:
        if action.kind in FAMILIES:
            groups[action.group or action.number].append(action)

    def variable(factors: Callable[[Action], tuple[Parameter, ...]]) -> list[Choices]:
        return [[None, *(term for each in group for term in terms(each, *factors(each)))] for group in groups.values()]

    families = dict.fromkeys(FAMILIES[each.kind] for group in groups.values() for each in group) or [""]
    for leading in families:
        dead = [terms(each, GAMMA_G) + terms(each, GAMMA_G_INF) for each in permanent]
        yield "persistent", dead + variable(partial(_in_persistent, leading))
    for accident in (each for each in actions if each.kind == "accidental"):
        for leading in families:
            yield "accidental", [*map(terms, permanent), terms(accident), *variable(partial(_in_accidental, leading))]


def _in_persistent(leading: str, action: Action) -> tuple[Parameter, ...]:
    return (GAMMA_Q,) if FAMILIES[action.kind] == leading else (GAMMA_Q, PSI[0, action.kind])


def _in_accidental(leading: str, action: Action) -> tuple[Parameter, ...]:
    return (PSI[1 if FAMILIES[action.kind] == leading else 2, action.kind],)


def _sums(
    module: AnyModule, loads: list[Load], all_choices: list[Choices]
) -> dict[tuple[float, ...], tuple[Term, ...]]:
    """Every sum that takes one of each of the choices. Of equal sums, the first is kept."""
    sums: dict[tuple[float, ...], tuple[Term, ...]] = {(0.0,) * len(loads): ()}
    for choices in all_choices:
        longer: dict[tuple[float, ...], tuple[Term, ...]] = {}
        for term in choices:
            shares = [_share(module, term, load) for load in loads]
            for values, terms in sums.items():
                added = tuple(round(value + share, 9) for value, share in zip(values, shares, strict=True))
                longer.setdefault(added, terms if term is None else (*terms, term))
            _refuse_too_many(len(longer) - 1)
        sums = longer
    return sums


def _share(module: AnyModule, term: Term | None, load: Load) -> float:
    if term is None or load not in term.action.loads:
        return 0
    return counted_factor(module, term, load) * term.action.loads[load]


def _refuse_too_many(number: int) -> None:
    if number > MOST_COMBINATIONS:
        reason = _(
            "They give more than {most} combinations. Put actions that exclude each other into a group, and add up "
            "those that always act together.",
            most=MOST_COMBINATIONS,
        )
        raise InputError(Problem(("actions",), reason))

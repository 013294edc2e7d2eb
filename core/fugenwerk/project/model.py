"""A project and its positions. Both are values: a change makes a new one, and shares all that it leaves alone."""

import copy
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, NamedTuple

from fugenwerk import modules
from fugenwerk.calculation.run import Calculation, Status, refused
from fugenwerk.calculation.sources import Source
from fugenwerk.inputs import Input
from fugenwerk.inputs.model import references_of
from fugenwerk.inputs.settle import settle
from fugenwerk.text import Language, Text


@dataclass(frozen=True)
class Damage:
    """A position that has not even the shape of one. It is saved back as it was found."""

    found: Any
    reason: Text


class Verdict(NamedTuple):
    status: Status
    utilisation: float | None


@dataclass(frozen=True)
class Position:
    id: str
    module: str
    input: Mapping[str, Any]
    """The entries as in the file, valid or not."""
    title: str = ""
    damage: Damage | None = None
    sources: "tuple[Position, ...]" = field(default=(), compare=False, repr=False)
    """The positions that its entries name. Its project keeps them current."""

    @cached_property
    def references(self) -> dict[str, str]:
        return {key: str(value) for key, value in self.input.items() if key.endswith("_from") and value is not None}

    def calculate(self) -> Calculation:
        sources = [Source(each.id, each.module, each.calculate().sheet.values) for each in self.sources]
        calculation = refused(self.damage.reason) if self.damage else modules.run(self.module, self.input, sources)
        vars(self)["verdict"] = Verdict(calculation.status, calculation.utilisation)  # spares `verdict` a second run
        return calculation

    @property
    def is_slow(self) -> bool:
        return self.module in modules.NAMES and modules.module_named(self.module).is_slow

    @property
    def has_verdict(self) -> bool:
        """Whether `verdict` is at hand without calculating."""
        return "verdict" in vars(self)

    def before_calculation(self) -> Calculation:
        """Enough to show its form."""
        module = modules.module_named(self.module)
        return Calculation(module, settle(module.input, self.input))

    @cached_property
    def verdict(self) -> Verdict:
        calculation = self.calculate()
        return Verdict(calculation.status, calculation.utilisation)


@dataclass(frozen=True)
class Project:
    name: str = ""
    number: str = ""
    author: str = ""
    office: str = ""
    positions: tuple[Position, ...] = ()
    foreign: Mapping[str, Any] = field(default_factory=dict)
    """Keys of the file that this version does not know. They are saved back."""
    foreign_details: Mapping[str, Any] = field(default_factory=dict)

    def __post_init__(self) -> None:
        """Gives each position its sources. One that has sources cannot be one, so there are no circles."""
        wanted = {name for position in self.positions for name in position.references.values()}
        if not wanted:
            return
        named = [each for each in self.positions if each.id in wanted and not each.references]

        def linked(position: Position) -> Position:
            sources = tuple(each for each in named if each.id in position.references.values())
            return position if sources == position.sources else replace(position, sources=sources)

        object.__setattr__(
            self, "positions", tuple(linked(each) if each.references else each for each in self.positions)
        )

    def with_id(self, row: int, identifier: str) -> "Project":
        """Renames a position. Those that take results from it follow."""
        old = self.positions[row]
        is_unique = sum((each.id, each.module) == (old.id, old.module) for each in self.positions) == 1

        def following(position: Position) -> Position:
            if not is_unique or old not in position.sources:
                return position
            model: type[Input] = (
                modules.module_named(position.module).input if position.module in modules.NAMES else Input
            )
            keys = [
                key
                for key, declared in references_of(model).items()
                if declared.module == old.module and position.references.get(key) == old.id
            ]
            return replace(position, input={**position.input, **dict.fromkeys(keys, identifier)})

        return replace(
            self,
            positions=tuple(
                replace(old, id=identifier) if index == row else following(each)
                for index, each in enumerate(self.positions)
            ),
        )

    def spliced(self, start: int, end: int, *positions: Position) -> "Project":
        """The project with these positions in place of those from `start` up to `end`."""
        return replace(self, positions=(*self.positions[:start], *positions, *self.positions[end:]))

    def free_id(self, after: str | None = None) -> str:
        """The next unused id in the series of `after`, or of the last position: B2 after B1."""
        if after is None:
            after = self.positions[-1].id if self.positions else ""
        return _next_id(after, {position.id for position in self.positions})

    def with_free_ids(self, newcomers: Iterable[Position]) -> list[Position]:
        """The positions, renumbered where their id is taken."""
        taken = {position.id for position in self.positions}
        renumbered = []
        for position in newcomers:
            renumbered.append(replace(position, id=_next_id(position.id, taken)) if position.id in taken else position)
            taken.add(renumbered[-1].id)
        return renumbered


def _next_id(after: str, taken: set[str]) -> str:
    match = re.fullmatch(r"(.*?)(\d{1,9})", after, re.DOTALL)
    stem, digits = match.groups() if match else (after, "0")
    number = int(digits) + 1
    while (candidate := f"{stem}{number:0{len(digits)}}") in taken:
        number += 1
    return candidate


def new_position(identifier: str, name: str, language: Language, variant: int = 0) -> Position:
    """A position that starts as one of its module's examples."""
    module = modules.module_named(name)
    example = module.examples[variant]
    return Position(
        identifier, name, settle(module.input, copy.deepcopy(example.entries)).entries, example.title.plain(language)
    )

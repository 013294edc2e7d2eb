"""One position. It is a value that holds all that its calculation depends on."""

import copy
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from fugenwerk import modules
from fugenwerk.calculation.content import Check
from fugenwerk.calculation.load_cases import LoadCase, Progress
from fugenwerk.calculation.run import Calculation, Context, Status, refused
from fugenwerk.calculation.sources import Source
from fugenwerk.codes.parameter import Confirmations, Overrides
from fugenwerk.formula import Quantity
from fugenwerk.inputs.settle import settle
from fugenwerk.lazy import lazy
from fugenwerk.text import Language, Text

_QUICK_CASES = 20


@dataclass(frozen=True)
class Damage:
    """A position that has not even the shape of one. It is saved back as it was found."""

    found: Any
    reason: Text


class Verdict(NamedTuple):
    status: Status
    utilisation: float | None
    need: Quantity | None
    governing: Check | None
    reinforcement: Text | None
    needs_none: bool

    @classmethod
    def of(cls, calculation: Calculation) -> "Verdict":
        record = calculation.record
        return cls(
            calculation.status,
            record.utilisation,
            record.need,
            record.governing,
            record.reinforcement,
            record.needs_none,
        )

    @property
    def is_only_calculated(self) -> bool:
        """It gives a length or a width, and checks nothing against it."""
        return self.status == "ok" and self.governing is None


@dataclass(frozen=True)
class Position:
    id: str
    module: str
    input: Mapping[str, Any]
    """The entries as in the file, valid or not."""
    title: str = ""
    remarks: str = ""
    load_cases: tuple[LoadCase, ...] = ()
    damage: Damage | None = None
    sources: "tuple[Position, ...]" = field(default=(), compare=False, repr=False)
    """The positions that its entries name. Its project keeps these, overrides and confirmations current."""
    overrides: Overrides | None = field(default=None, compare=False, repr=False)
    confirmed: Confirmations | None = field(default=None, compare=False, repr=False)

    @lazy
    def references(self) -> dict[str, str]:
        return {key: str(value) for key, value in self.input.items() if key.endswith("_from") and value is not None}

    def calculate(self, progress: Progress | None = None) -> Calculation:
        sources = [each.as_source() for each in self.sources]
        context = Context(sources, self.overrides, self.load_cases, progress, self.confirmed)
        calculation = refused(self.damage.reason) if self.damage else modules.run(self.module, self.input, context)
        vars(self)["verdict"] = Verdict.of(calculation)  # spares `verdict` a second run
        return calculation

    def as_source(self) -> Source:
        calculation = self.calculate()
        return Source(self.id, self.module, calculation.record.values, calculation.warnings())

    def calculates_like(self, other: "Position") -> bool:
        """Whether it is the other with another id, title or remarks at most."""
        shared = ("input", "load_cases", "damage", "sources", "overrides", "confirmed")
        return self.module == other.module and all(getattr(self, key) is getattr(other, key) for key in shared)

    @lazy
    def verdict(self) -> Verdict:
        return Verdict.of(self.calculate())

    @property
    def has_verdict(self) -> bool:
        """Whether `verdict` is at hand without calculating."""
        return "verdict" in vars(self)

    @property
    def is_slow(self) -> bool:
        if self.damage or self.module not in modules.NAMES:
            return False
        return len(self.load_cases) > _QUICK_CASES or modules.module_named(self.module).is_slow

    def before_calculation(self) -> Calculation:
        """Enough to show its form."""
        module = modules.module_named(self.module)
        return Calculation(module, settle(module.input, self.input))


def new_position(identifier: str, name: str, language: Language, variant: int = 0) -> Position:
    """A position that starts as one of its module's examples."""
    module = modules.module_named(name)
    example = module.examples[variant]
    return Position(
        identifier, name, settle(module.input, copy.deepcopy(example.entries)).entries, example.title.plain(language)
    )

"""A position is one item of a project. It is immutable, and holds everything that its calculation depends on."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from fugenwerk import modules
from fugenwerk.calculation.actions import ActionEntries, resolve_with_actions
from fugenwerk.calculation.content import Check, Condition, SupportResult, Trace
from fugenwerk.calculation.load_cases import LoadCase
from fugenwerk.calculation.run import Calculation, Context, Doubt, Status, refused
from fugenwerk.calculation.sources import Source
from fugenwerk.codes.parameter import Confirmations, Overrides
from fugenwerk.formula import Quantity
from fugenwerk.inputs import Choice, Field, Input, Reference
from fugenwerk.inputs.loads_from import LOADS_FROM, LoadsFrom
from fugenwerk.inputs.model import MISSING, leaves_of
from fugenwerk.inputs.resolve import ResolvedInput, with_missing_as_none
from fugenwerk.progress import Progress
from fugenwerk.project import floor, inserts
from fugenwerk.project.lazy import lazy
from fugenwerk.project.linked_input import LinkedInput, LinkFault, leader_as_source, link_problems, read_from
from fugenwerk.project.statement import Statement, held_to_issue
from fugenwerk.text import Text, verbatim

_QUICK_CASES, _QUICK_ACTIONS = 20, 3


@dataclass(frozen=True)
class Malformed:
    """What the file held for a position that cannot be read, and why it cannot. It is saved back unchanged."""

    found: Any
    reason: Text


class Origin(NamedTuple):
    """Where a position's loads were imported from."""

    file: str
    """The name of the file. It is empty for the clipboard."""
    sheet: str
    date: str
    """The date of the file, such as 2026-03-31."""
    is_changed: bool = False
    """The loads have been edited since the import."""


@dataclass(frozen=True)
class IssuedPosition:
    """A position as it was handed in."""

    index: str
    """Of the issue in which it last changed."""
    position: "Position"
    """With its proposal adopted, and its issue's overrides. Of an insert, the input is only a checksum."""
    statement: Statement


class Shown(NamedTuple):
    """What a floor shows of the position of one of its supports."""

    values: Mapping[str, float]
    """The results, and the loads of the governing case."""
    layout: Sequence[Mapping[str, float | None]]
    traces: Mapping[str, Trace]
    conditions: Sequence[Condition]

    @classmethod
    def of(cls, calculation: Calculation) -> "Shown":
        record, keys = calculation.record, calculation.module.load_keys if calculation.module else ()
        loads = {key: getattr(calculation.input, key, None) for key in keys}
        numbers = {key: each.number for key, each in loads.items() if isinstance(each, Quantity)}
        return cls(numbers | record.values, record.layout, record.traces, record.conditions)


class Verdict(NamedTuple):
    """The summary of a calculation that lists and tables show."""

    status: Status
    utilisation: float | None
    need: Quantity | None
    governing: Check | None
    reinforcement: Text | None
    unreinforced: Text | None
    """The module's words for “no reinforcement is required”, if that is the result."""
    is_provisional: bool
    """The result rests on values that the user has not confirmed."""
    is_incomplete: bool
    """The only fault is that required entries are missing."""
    warnings: Sequence[Text]
    case: Text | None
    """The name of the governing load case, unless the form's own loads govern."""
    parts: Sequence[tuple[Text, float]]
    plan_checksum: str | None
    shown: Shown
    is_insert: bool = False
    """The position is a text or foreign pages, so there is nothing to judge."""
    says_as_issued: bool = False
    """Its verdict, reinforcement and conditions are those of its last issue."""
    proposal: Mapping[str, Any] | None = None
    """The entries that adopt the proposed reinforcement."""
    supports: Mapping[str, SupportResult] | None = None
    """Of a floor, by their ids."""
    names_bars: bool = False
    """`reinforcement` names bars, and not only a size such as a bearing's length."""

    @classmethod
    def of(cls, calculation: Calculation) -> "Verdict":
        record = calculation.record
        return cls(
            calculation.status,
            record.utilisation,
            record.need,
            record.governing,
            record.reinforcement,
            calculation.module.unreinforced if calculation.module and record.needs_none else None,
            calculation.is_provisional,
            bool(calculation.problems) and all(each.reason == MISSING for each in calculation.problems),
            calculation.warnings(with_doubts=False),
            calculation.case,
            record.parts,
            record.plan_checksum,
            Shown.of(calculation),
            calculation.module is None and not calculation.problems,
            proposal=calculation.proposal,
            supports=record.supports or None,
            names_bars=record.reinforcement is not None and (not calculation.module or calculation.module.chooses_bars),
        )

    @property
    def is_proposed(self) -> bool:
        return self.proposal is not None

    @property
    def has_warnings(self) -> bool:
        return bool(self.warnings)

    @property
    def is_only_calculated(self) -> bool:
        """Whether the position gives a result, such as a length or width, but checks nothing against it."""
        return self.status == "ok" and self.governing is None


@dataclass(frozen=True)
class Position:
    id: str
    module: str
    input: Mapping[str, Any]
    """The entries as the file holds them, whether valid or not. What it takes from a leader is not among them."""
    title: str = ""
    remarks: str = ""
    load_cases: tuple[LoadCase, ...] = ()
    damage: Malformed | None = None
    chapter: str = ""
    """The title of its chapter. Neighbouring positions with the same title form one chapter."""
    unconfirmed: Mapping[str, Doubt] = field(default_factory=dict)
    """The keys of the entries that the user has yet to confirm, each with the reason."""
    origin: Origin | None = None
    actions: tuple[ActionEntries, ...] = ()
    """Characteristic loads, whose combinations are further load cases."""
    is_released: bool = False
    """The user has freed its reinforcement from the last issue, to have it proposed anew or to change it."""
    issued: IssuedPosition | None = field(default=None, compare=False, repr=False)
    """The position of the same id in the last issue. Its project sets this."""
    sources: "tuple[Position, ...]" = field(default=(), compare=False, repr=False)
    """Its leader, and the positions that it takes results from. Its project sets these and the fields below."""
    link_fault: LinkFault | None = field(default=None, compare=False, repr=False)
    overrides: Overrides | None = field(default=None, compare=False, repr=False)
    confirmed: Confirmations | None = field(default=None, compare=False, repr=False)

    @lazy
    def references(self) -> dict[str, str]:
        """The ids of the positions that it takes loads or results from, by the key of the entry that names each."""
        if self.is_floor:
            return floor.member_ids(self.input)
        return {key: str(value) for key, value in self.input.items() if key.endswith("_from") and value is not None}

    @property
    def link_field(self) -> LoadsFrom | None:
        """Its field `loads_from`, if that names a position. It is then a follower, whether or not its leader exists."""
        declared = self.fields.get(LOADS_FROM) if LOADS_FROM in self.references else None
        return declared if isinstance(declared, LoadsFrom) else None

    @property
    def leader(self) -> "Position | None":
        """The position that it takes its loads from."""
        if (declared := self.link_field) is None:
            return None
        name = self.references[LOADS_FROM]
        return next((each for each in self.sources if each.id == name and each.module in declared.modules), None)

    @lazy
    def linked(self) -> LinkedInput:
        """What it takes from its leader."""
        return LinkedInput({}) if self.link_field is None else read_from(self.leader, self.link_field)

    @property
    def with_linked_input(self) -> "Position":
        """A copy to read from, with what it takes from its leader filled in wherever it has nothing of its own."""
        if self.link_field is None:
            return self
        entries = {key: entry for key, entry in self.linked.entries.items() if entry is not None}
        entries |= {key: entry for key, entry in self.input.items() if entry is not None or key not in entries}
        load_cases, actions = self.load_cases or self.linked.load_cases, self.actions or self.linked.actions
        whole = replace(self, input=entries, load_cases=load_cases, actions=actions)
        vars(whole)["linked"] = self.linked
        return whole

    @property
    def name(self) -> str:
        return " ".join(f"{self.id} {self.title}".split())

    @property
    def is_readable(self) -> bool:
        return self.damage is None and self.module in modules.NAMES

    @property
    def is_insert(self) -> bool:
        return self.module in inserts.TITLES

    @property
    def is_floor(self) -> bool:
        """A floor's `sources` are the positions of its supports."""
        return self.module == floor.NAME and self.damage is None

    @property
    def kind(self) -> Text:
        """The title of its module, or of its kind of insert."""
        if self.module in modules.NAMES:
            return modules.module_named(self.module).title
        return floor.TITLE if self.is_floor else inserts.TITLES.get(self.module) or verbatim(self.module)

    @property
    def fields(self) -> Mapping[str, Field]:
        if not self.is_readable:
            return {}
        model: type[Input] = modules.module_named(self.module).input
        return leaves_of(model)

    @lazy
    def resolved(self) -> ResolvedInput:
        if not self.is_readable:
            return ResolvedInput()
        whole = self.with_linked_input
        return resolve_with_actions(modules.module_named(self.module), whole.input, whole.actions)

    @lazy
    def code(self) -> str | None:
        """The design code, or None if the position follows none or an unknown one."""
        declared, entries = self.fields.get("code"), self.with_linked_input.input
        if not isinstance(declared, Choice) or (declared.when and not declared.when(with_missing_as_none(entries))):
            return None
        option = declared.option(entries.get("code") or declared.default)
        return str(option.value) if option else None

    @property
    def is_held(self) -> bool:
        """Whether it keeps the reinforcement of its last issue. It does until the user changes or releases that."""
        if self.issued is None or self.is_released or not self.is_readable:
            return False
        then = self.issued.position
        if then.module != self.module or self.issued.statement.status == "invalid":
            return False
        keys = modules.module_named(self.module).reinforcement_keys
        return all(then.resolved.entries.get(key) == self.resolved.entries.get(key) for key in keys)

    def with_metadata(self, **changes: Any) -> "Position":
        """Returns a copy in which anything but `input`, `actions` and `module` is changed. It keeps what is cached."""
        other = replace(self, **changes)
        kept = ["references", "linked", "resolved", "code"]
        if other.calculates_like(self):
            kept.append("verdict")
        vars(other).update({key: vars(self)[key] for key in kept if key in vars(self)})
        return other

    def calculate(self, progress: Progress | None = None) -> Calculation:
        calculation = self._calculate_floor(progress) if self.is_floor else self._calculate_module(progress)
        is_as_issued = self._says_as_issued(calculation)
        self.take_verdict(Verdict.of(calculation)._replace(says_as_issued=is_as_issued))
        return calculation

    def take_verdict(self, verdict: Verdict) -> None:
        """Stores its verdict, which another process may have calculated for a copy of it."""
        vars(self)["verdict"] = verdict

    def _calculate_floor(self, progress: Progress | None) -> Calculation:
        from fugenwerk.project.floor.check import check_floor  # it loads shapely, which is slow

        return check_floor(self.input, self.sources, progress, dict(self.issued.statement.types if self.issued else ()))

    def _calculate_module(self, progress: Progress | None) -> Calculation:
        whole, leader = self.with_linked_input, self.leader
        sources = [leader_as_source(self, each) if each is leader else each.as_source() for each in self.sources]
        context = Context(
            sources, self.overrides, whole.load_cases, progress, self.confirmed, whole.actions, not self.is_held
        )
        if self.damage:
            calculation = refused(self.damage.reason)
        elif self.is_insert:
            problem = inserts.input_problem(self.module, self.input)
            calculation = refused(problem) if problem else Calculation(None)
        elif problems := tuple(link_problems(self)):
            calculation = Calculation(modules.module_named(self.module), self.resolved, problems)
        else:
            calculation = modules.run(self.module, whole.input, context)
        if self.unconfirmed or sources:
            doubts = {
                key: self.unconfirmed[key]
                for key in self.fields
                if key in self.unconfirmed and calculation.resolved.applies(key)
            }
            calculation = replace(
                calculation, unconfirmed=doubts, has_provisional_source=any(each.is_provisional for each in sources)
            )
        if self.issued and self.is_held and not calculation.problems:
            other_sizes = self._sizes_that_differ_from(self.issued.position)
            calculation = held_to_issue(calculation, self.issued.statement, self.issued.index, other_sizes)
        return calculation

    def _sizes_that_differ_from(self, other: "Position") -> list[Text]:
        """The labels of the changed sizes that the reinforcement is made for."""
        own, others = self.resolved.entries, other.resolved.entries
        keys = modules.module_named(self.module).made_for
        return [self.fields[key].label for key in keys if (own.get(key) or None) != (others.get(key) or None)]

    def _says_as_issued(self, calculation: Calculation) -> bool:
        """Another parameter or linked result changes the sheet's numbers, even where the verdict stays."""
        if self.issued is None or not Statement.of(calculation).says_the_same_as(self.issued.statement):
            return False
        now, then = ((each.overrides or {}).get(self.code or "DIN", {}) for each in (self, self.issued.position))
        if any(now.get(key) != then.get(key) for key in calculation.record.parameters):
            return False
        issued_sources = tuple(each.issued.position for each in self.sources if each.issued)
        return not self.sources or replace(self, sources=issued_sources).linked_results() == self.linked_results()

    def as_source(self) -> Source:
        calculation = self.calculate()
        return Source(
            self.id, self.module, calculation.record.values, calculation.warnings(), calculation.is_provisional
        )

    def linked_results(self) -> list[float | None]:
        """Returns the values that it takes from other positions."""
        wanted = [declared.result for declared in self.fields.values() if isinstance(declared, Reference)]
        return [source.as_source().values.get(result) for source in self.sources for result in wanted]

    def calculates_like(self, other: "Position") -> bool:
        """Whether both are sure to have the same result, because they share everything that is calculated with."""
        shared = (
            "input",
            "load_cases",
            "actions",
            "damage",
            "sources",
            "link_fault",
            "overrides",
            "confirmed",
            "unconfirmed",
            "issued",
            "is_released",
        )
        return self.module == other.module and all(getattr(self, key) is getattr(other, key) for key in shared)

    @lazy
    def verdict(self) -> Verdict:
        self.calculate()  # which stores it
        verdict: Verdict = vars(self)["verdict"]
        return verdict

    @property
    def has_verdict(self) -> bool:
        """Whether `verdict` is at hand without calculating."""
        return "verdict" in vars(self)

    @property
    def is_slow(self) -> bool:
        """Whether calculating it may take long enough to hold up the window."""
        if not self.is_readable:
            return self.is_floor
        has_many_cases = len(self.load_cases) > _QUICK_CASES or len(self.actions) > _QUICK_ACTIONS
        has_slow_leader = self.leader is not None and self.leader.is_slow
        return has_many_cases or has_slow_leader or modules.module_named(self.module).is_slow

    def before_calculation(self) -> Calculation:
        """Returns a Calculation without results, which is enough to show the form."""
        if self.is_floor:
            return Calculation(None)
        return Calculation(modules.module_named(self.module), self.resolved, unconfirmed=self.unconfirmed)

"""All that the window, the PDF and the command line know of a module."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Generic, NamedTuple, Protocol, TypeVar

from fugenwerk.calculation.content import Offer
from fugenwerk.calculation.record import Record
from fugenwerk.calculation.sheet import Sheet
from fugenwerk.codes import Situation
from fugenwerk.drawing import Drawing
from fugenwerk.inputs import Field, Input
from fugenwerk.inputs.model import fields_of
from fugenwerk.inputs.validate import InputT
from fugenwerk.text import Text, _

DesignT = TypeVar("DesignT")
Entries = Mapping[str, Any]
NONE_REQUIRED = _("no reinforcement required")
NONE_BUT_BENDING_BARS = _("no reinforcement required besides the bending bars")


class Example(NamedTuple):
    title: Text
    entries: Entries


class Proposal(NamedTuple):
    entries: Entries
    """They enter the reinforcement as a user would. None removes an entry."""
    shortfall: Text | None = None
    """Why nothing serves, where these are merely the best that was found."""


class Partner(NamedTuple):
    """A position of another module that goes with this one. The window makes it as a follower, by `loads_from`."""

    label: Text
    module: str
    start: Callable[[Any, Any], Entries]
    """Gives the sizes that it starts with, from this position's input and design. They are marked as samples."""
    when: Callable[[Any], bool] = lambda _input: True
    """Says for which input it is offered."""
    example: int = 0
    """The number of the other module's example that gives all further entries."""


class Trials(Protocol[InputT, DesignT]):
    """The load cases that a proposal must serve. Others are added for as long as it leaves one unserved."""

    def inputs(self) -> list[InputT]: ...

    def designs(self, entries: Entries | None = None) -> list[DesignT]:
        """What the check finds for each: without the reinforcement that is to be proposed, or with these entries."""

    def records(self, entries: Entries) -> list[Record]:
        """How each fares with these entries."""

    def scratch(self, situation: Situation) -> Sheet: ...


def bars_left_open(entries: Entries) -> Entries:
    """For a module whose field `bars_by` chooses between a proposal and entered bars."""
    return {"bars_by": "proposal"}


def first_serving(trials: Trials[Any, Any], options: Iterable[Entries]) -> Entries | None:
    """The first with which every check holds, or else the first with which the fewest fail."""
    best, fewest = None, 0
    for entries in options:
        failures = sum(not check.holds for record in trials.records(entries) for check in record.checks)
        if best is None or failures < fewest:
            best, fewest = entries, failures
        if not failures:
            break
    return best


@dataclass(frozen=True)
class Module(Generic[InputT, DesignT]):
    title: Text
    purpose: Text
    """One sentence, for choosing among the modules."""
    input: type[InputT]
    check: Callable[[InputT, Sheet], DesignT]
    """Checks the reinforcement that is entered, under one load case. It returns what the other parts need."""
    describe: Callable[[InputT, DesignT, Sheet], None]
    """Completes the printed case's sheet with what cannot fail: what to build, and the conditions that no load sets."""
    sketch: Callable[[InputT, DesignT], Drawing]
    examples: tuple[Example, ...]
    """One for each variant. A new position starts as the first."""
    propose: Callable[[InputT, Trials[InputT, DesignT]], Proposal | None] | None = None
    """Fills in the reinforcement that the input leaves open. None where nothing is open, or nothing is needed."""
    step_down: Callable[[InputT, DesignT, Sheet], DesignT] | None = None
    """Thins the reinforcement out along a member that holds. It follows one shear line, so load cases go without."""
    variants: Callable[[InputT, DesignT], Sequence[Offer]] | None = None
    """Other ways to reinforce, which the window shows side by side."""
    partners: tuple[Partner, ...] = ()
    """The positions that the window offers to make from this one."""
    summing_up: Callable[[Entries], Entries] | None = None
    """The entries that only sum up others. The form rewrites them whenever something else is edited."""
    load_keys: tuple[str, ...] = ()
    """The numbers that may differ from one load case to the next."""
    action_keys: tuple[str, ...] = ()
    """The forces, moments and pressures that actions can give. The first is the load whose sign may turn."""
    reinforcement_keys: tuple[str, ...] = ()
    """The entries that say what is built. An issued position keeps its reinforcement for as long as they stay."""
    made_for: tuple[str, ...] = ()
    """The sizes of the member that the pieces are cut and bent for. If one changes, issued pieces may not fit."""
    left_open: Callable[[Entries], Entries] | None = None
    """The changes that leave the reinforcement open again, so that it is proposed anew."""
    variant_keys: tuple[str, ...] = ()
    """The entries that are chosen by choosing an example. A new position takes its others as samples."""
    unreinforced: Text = NONE_REQUIRED
    """What the verdict says where the module chooses no reinforcement."""
    chooses_bars: bool = True
    """False where what the verdict names to build is a size, and no reinforcement."""
    sketch_height: float = 0.42
    """The most that the sketch may take on paper, as a share of the text's width."""
    is_slow: bool = False
    """It may take longer than typing can wait, so the window runs it on another thread."""

    @property
    def fields(self) -> dict[str, Field]:
        model: type[Input] = self.input
        return fields_of(model)


AnyModule = Module[Any, Any]

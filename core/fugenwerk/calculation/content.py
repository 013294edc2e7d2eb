"""The kinds of content on a sheet. They say what is shown, never how."""

import math
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from fugenwerk.codes import Evidence, Parameter
from fugenwerk.codes.parameter import Confirmation
from fugenwerk.drawing import Chart, View
from fugenwerk.formula import Expr, Quantity
from fugenwerk.formula.expression import at_most
from fugenwerk.formula.quantity import unit_suffix
from fugenwerk.text import Language, Run, Text, _, neutral, symbol_runs
from fugenwerk.text.digits import localised, utilisation_digits
from fugenwerk.text.message import Printable


class Heading(NamedTuple):
    text: Text


class Note(NamedTuple):
    text: Text


class Step(NamedTuple):
    result: Quantity
    formula: Expr | None
    """None for a table look-up or the result of a search."""
    description: Text
    clause: str | Text


class Condition(NamedTuple):
    """What must be true of the structure, and the inputs do not settle."""

    text: Text
    clause: str | Text
    severity: float
    is_general: bool = False

    @property
    def topic(self) -> Hashable:
        """The same in every load case: its words, but not its numbers."""
        return self.text.template, *(value for _name, value in self.text.arguments if type(value) is str)


class Trace(NamedTuple):
    """A perimeter in plan, for a drawing of several positions."""

    distance: float
    """From the support's face."""
    lines: Sequence[Sequence[tuple[float, float]]]


class SupportResult(NamedTuple):
    """What a floor says of one of its supports, beyond that support's own verdict."""

    standing: str
    type: str | None


FOOTNOTE_MARKS = {Evidence.UNCONFIRMED: "*", Evidence.CONFIRMED: "†"}


class UsedParameter(NamedTuple):
    parameter: Parameter
    quantity: Quantity
    evidence: Evidence
    clause: str
    usual: float
    """The code's value, which the project may override."""
    confirmation: Confirmation | None

    @property
    def citation(self) -> str | Text:
        if self.evidence is Evidence.OWN:
            return _("assumption")
        return self.clause + FOOTNOTE_MARKS.get(self.evidence, "")


class Offer(NamedTuple):
    """A change of the input that the window offers as a link. None removes an entry."""

    label: Text
    changes: Mapping[str, Any]


@dataclass(frozen=True)
class Utilisation:
    """Prints with two decimals, or more where a failure would not show."""

    number: float

    def runs(self, language: Language, form: str = "") -> tuple[Run, ...]:
        return (Run(localised(utilisation_digits(self.number), language)),)

    def for_form(self) -> "Utilisation":
        return self


Cell = Printable | Offer | None


@dataclass(frozen=True)
class Table:
    title: Text
    header: Sequence[Text]
    rows: Sequence[Sequence[Cell]]
    """A Quantity prints as its number; the header names the unit. A column with an empty header holds offers."""
    window_only: bool = False
    """It shows what was not chosen, so it stands beneath the verdict and not on the sheet."""
    marked: int | None = None
    """The row that applies."""
    is_parts_list: bool = False

    def is_numeric(self, column: int) -> bool:
        return any(isinstance(row[column], Quantity | Utilisation) for row in self.rows)


def cell_text(cell: Cell) -> Text:
    if isinstance(cell, Offer):
        return cell.label
    return neutral("") if cell is None else neutral("{cell:n}", cell=cell)


@dataclass(slots=True)
class Check:
    demand: Quantity
    limit: Quantity
    description: Text
    clause: str | Text
    cure: Text
    is_detailing: bool
    """A detailing rule counts towards the position's utilisation only when it fails."""
    is_compared: bool = True
    """False where a search has found no solution, so that there are no two numbers to show."""
    names_its_case: bool = False
    """It belongs to another load case than the printed one, and its description says to which."""
    holds: bool = field(init=False)
    utilisation: float = field(init=False)
    """Infinite where a check fails for want of any resistance."""

    def __post_init__(self) -> None:
        demand, limit = self.demand.value, self.limit.value
        self.holds = at_most(demand, limit)
        if self.holds:
            self.utilisation = min(max(demand / limit, 0), 1) if limit > 0 else 0
        else:
            self.utilisation = demand / limit if limit > 0 else math.inf

    @property
    def kind(self) -> Hashable:
        """The same in every load case: the words of its name, without the number of a row or a zone."""
        words = (value.template for _name, value in self.description.arguments if isinstance(value, Text))
        return self.description.template, *words

    @property
    def failure(self) -> Text:
        if not self.is_compared:
            return neutral("{check}: {cure}", check=self.description, cure=self.cure)
        if math.isinf(self.utilisation):
            return _(
                "{check}: there is no resistance ({comparison}). {cure}",
                check=self.description,
                comparison=self,
                cure=self.cure,
            )
        return _(
            "{check}: not satisfied ({comparison}). {cure}", check=self.description, comparison=self, cure=self.cure
        )

    def runs(self, language: Language, form: str = "") -> tuple[Run, ...]:
        """The comparison, with enough digits to show why it fails, or that it holds."""
        if not self.is_compared:
            return ()
        holds = self.holds
        for extra in range(12):
            demand, limit = self.demand.digits(extra), self.limit.digits(extra)
            if (float(demand) <= float(limit)) == holds:
                break
        runs: list[Run] = []
        for quantity, digits, tail in ((self.demand, demand, " ≤ " if holds else " > "), (self.limit, limit, "")):
            if quantity.symbol:
                runs += [*symbol_runs(quantity.symbol, language), Run("\u00a0=\u00a0")]
            runs.append(Run(localised(digits, language) + unit_suffix(quantity.unit) + tail))
        return tuple(runs)

    def for_form(self) -> "Check":
        return replace(self, demand=self.demand.for_form(), limit=self.limit.for_form())


class Views(NamedTuple):
    """A row of views among the details, such as bar shapes. The DXF has them beside the sketch."""

    views: Sequence[View]


Content = Heading | Note | Step | Table | Chart | Views

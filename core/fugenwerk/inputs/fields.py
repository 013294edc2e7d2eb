"""The kinds of input field, and how each one reads and validates its entry."""

import math
from collections.abc import Callable, Mapping
from dataclasses import KW_ONLY, dataclass
from typing import TYPE_CHECKING, Any, Final, NamedTuple

import pydantic
from pydantic_core import CoreSchema, core_schema

from fugenwerk.formula import Quantity
from fugenwerk.formula.units import Unit
from fugenwerk.inputs.outline_text import corners_from_text
from fugenwerk.text import Text, TextError, _, joined
from fugenwerk.text.arithmetic import evaluate
from fugenwerk.text.trade_words import folded, trade_words
from fugenwerk.text.typed import read_number

if TYPE_CHECKING:
    from fugenwerk.inputs.model import Input

Values = Mapping[str, Any]
"""A position's entries as in its file, with defaults filled in. They may be invalid. A missing one reads as None."""

Corners = list[tuple[float, float]]
Condition = Callable[[Values], bool]
REQUIRED: Final = object()
"""The `default` of a field that must be entered."""
LOADS = _("Loads")
"""The group of the loads, which the form keeps in sight."""


@dataclass(frozen=True)
class Field:
    """The declaration of one input."""

    label: Text
    _: KW_ONLY
    group: Text | None = None
    """Starts a group with this title in the form and on the sheet. The following fields belong to it."""
    help: Text | None = None
    default: Any = REQUIRED
    """A value as in the file, or a function of the other entries. None makes the field optional."""
    when: Condition | None = None
    """The condition under which the field applies. It may look only at the fields declared before it."""
    idle: Any = None
    """The value that the check sees while the field does not apply. With None, it sees the default."""
    refused_when_idle: bool | Text = False
    """Refuses an entry while the field does not apply, instead of ignoring it with a warning. A Text gives the reason.
    """
    start: Callable[[Values], Any] | None = None
    """Computes the value that the form enters when the field appears, from the entries before the change."""
    preset: str = ""
    """The key of the project's default that a new position takes for this field."""
    is_assumed: bool = False
    """The default is neither neutral nor on the safe side, so the window asks the user to confirm it."""
    follows: str = ""
    """The key of a larger size. When that is edited, the form changes this one by the same amount."""
    holds_for: tuple[str, ...] = ()
    """The keys of the entries that this one is chosen for. When one changes, it must be confirmed again."""

    def parse(self, raw: Any, key: str) -> Any:
        """Validates an entry, and returns the value that the check sees. Raises TextError."""
        raise NotImplementedError

    def canonical(self, raw: Any) -> Any:
        """Returns the entry in the spelling that conditions compare and files hold. An unreadable one is unchanged."""
        return raw

    def __get_pydantic_core_schema__(self, source: Any, handler: pydantic.GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.with_info_plain_validator_function(
            lambda raw, info: None if raw is None else self.parse(raw, info.field_name or "")
        )


@dataclass(frozen=True)
class Number(Field):
    """A number, which the check sees as a Quantity. `low` and `high` are inclusive, and in `unit`."""

    symbol: str
    unit: Unit
    low: float
    high: float
    _: KW_ONLY
    whole: bool = False
    empty: Text | None = None
    """Tells the user what it means to leave an optional field empty."""
    is_axial: bool = False
    """It is an axial force. Compression is positive here, but negative in most analysis programs."""
    is_turning: bool = False
    """It is a moment whose sign matters. Analysis programs have their own axes, so an import asks for the sign."""
    relieves: bool = False
    """A positive value relieves the member. Only permanent actions count for it, and with the factor 1."""

    def canonical(self, raw: Any) -> Any:
        try:
            return read_number(raw, self.low, self.high) if isinstance(raw, str) else raw
        except TextError:
            return raw

    def parse(self, raw: Any, key: str) -> Any:
        number = self._read(raw) if isinstance(raw, str) else raw
        if (
            isinstance(number, bool)
            or not isinstance(number, int | float)
            or (isinstance(number, float) and math.isnan(number))
        ):
            raise TextError(_("“{typed}” is not a number.", typed=str(raw)[:40]))
        if not self.low <= number <= self.high:
            raise TextError(_("Must lie within {range}.", range=self.range))
        if self.whole and number != int(number):
            raise TextError(_("Must be a whole number."))
        # Less than this is a spreadsheet's rounding error; as a divisor it would overflow.
        return Quantity(self.symbol, float(number) if abs(number) >= 1e-9 else 0.0, self.unit, field=key)

    def _read(self, typed: str) -> float:
        try:
            return read_number(typed, self.low, self.high)
        except TextError:
            evaluate(typed, (self.unit.in_form or self.unit).name)  # a faulty formula raises its own reason
            raise

    @property
    def range(self) -> Text:
        return joined([Quantity("", self.low, self.unit), Quantity("", self.high, self.unit)], " … ")


@dataclass(frozen=True)
class NumberList(Number):
    """A list of numbers, which the check sees as a tuple of Quantities."""

    _: KW_ONLY
    most: int = 2000

    def canonical(self, raw: Any) -> Any:
        return [Number.canonical(self, each) for each in raw] if isinstance(raw, list | tuple) else raw

    def parse(self, raw: Any, key: str) -> Any:
        if not isinstance(raw, list | tuple) or not 1 <= len(raw) <= self.most:
            raise TextError(_("Must be a list of 1 to {most} numbers.", most=self.most))
        numbers = []
        for index, each in enumerate(raw, 1):
            try:
                numbers.append(Number.parse(self, each, key))
            except TextError as error:
                raise TextError(_("Entry {index}: {reason}", index=index, reason=error.text)) from None
        return tuple(numbers)


@dataclass(frozen=True)
class Option:
    value: str | int
    label: Text
    help: Text | None = None
    picture: Callable[[], Any] | None = None
    """Draws a small View that explains the option."""
    when: Condition | None = None


@dataclass(frozen=True)
class Choice(Field):
    """One of several options. The check sees the option's value."""

    options: tuple[Option, ...]
    _: KW_ONLY
    selects_fields: bool = False
    """The choice only selects which fields are entered, so the sheet leaves it out."""

    def option(self, raw: Any) -> Option | None:
        """Finds an option by its value, its label in either language, or a trade word for it."""
        if isinstance(raw, bool) or not isinstance(raw, str | int | float):
            return None
        for option in self.options:
            if option.value == raw:
                return option
        wanted = folded(raw)
        for option in self.options:
            words = option.value, option.label.plain("en"), option.label.plain("de")
            if wanted in map(folded, (*words, *trade_words()["choices"].get(option.value, ()))):
                return option
        return None

    def offered(self, values: Values) -> list[Option]:
        return [option for option in self.options if option.when is None or option.when(values)]

    def canonical(self, raw: Any) -> Any:
        option = self.option(raw)
        return raw if option is None else option.value

    def parse(self, raw: Any, key: str) -> Any:
        option = self.option(raw)
        if option is None:
            raise TextError(
                _(
                    "“{typed}” is none of: {options}.",
                    typed=str(raw)[:40],
                    options=", ".join(str(option.value) for option in self.options),
                )
            )
        return option.value


_TRUTH = dict.fromkeys(("true", "wahr", "yes", "ja", "x", "1"), True) | dict.fromkeys(
    ("false", "falsch", "no", "nein", "0"), False
)


@dataclass(frozen=True)
class Flag(Field):
    _: KW_ONLY
    only_shows: bool = False
    """It changes nothing but the look of the sketch, so the sheet leaves it out."""

    def canonical(self, raw: Any) -> Any:
        return _TRUTH.get(folded(raw), raw) if isinstance(raw, str | int) else raw

    def parse(self, raw: Any, key: str) -> Any:
        if not isinstance(raw, bool):
            raise TextError(_("“{typed}” is neither true nor false.", typed=str(raw)[:40]))
        return raw


class Link(NamedTuple):
    """A position that another one names, with the result that a Reference takes from it."""

    id: str
    number: float = 0.0


@dataclass(frozen=True)
class PositionId(Field):
    """The id of another position, which the check sees as a Link. The field's key must end in `_from`."""

    @property
    def modules(self) -> tuple[str, ...]:
        """The names of the modules whose positions it can name."""
        raise NotImplementedError

    def canonical(self, raw: Any) -> Any:
        return str(raw) if isinstance(raw, int | float) and not isinstance(raw, bool) else raw

    def parse(self, raw: Any, key: str) -> Any:
        if isinstance(raw, Link):
            return raw
        raise TextError(raw if isinstance(raw, Text) else _("Must be the id of a position."))


@dataclass(frozen=True)
class Reference(PositionId):
    """Takes one result of another position."""

    module: str
    result: str

    @property
    def modules(self) -> tuple[str, ...]:
        return (self.module,)


@dataclass(frozen=True)
class Nested(Field):
    """A group of fields that the file holds as one object. The form shows them like any other fields."""

    model: "type[Input]"

    def __get_pydantic_core_schema__(self, source: Any, handler: pydantic.GetCoreSchemaHandler) -> CoreSchema:
        return handler(source)


class ReadyMade(NamedTuple):
    """Rows that the form offers as a picture, to fill a whole table with."""

    label: Text
    picture: Callable[[], Any]
    rows: list[dict[str, float]]


@dataclass(frozen=True)
class Rows(Nested):
    """A table in the form and on the sheet, and a list of objects in the file. The check sees a tuple."""

    least: int
    most: int
    _: KW_ONLY
    is_load: bool = False
    """The table holds forces from a structural analysis, which are never copied to another position."""
    is_printed_by_the_module: bool = False
    """The module's own tables show it, so the sheet's list of inputs does not repeat it."""
    ready_made: tuple[ReadyMade, ...] = ()


@dataclass(frozen=True)
class Outline(Rows):
    """The corners of a polygon, as a table of `x_mm` and `y_mm` that stands in one cell of another table."""

    _: KW_ONLY
    replaces: tuple[str, ...]
    """The keys of the row that an outline takes the place of. The form empties them when one is entered."""

    converted: Callable[[Values], Corners]
    """The outline that those other entries of a row stand for. It is empty if there is none."""
    drafts: Callable[[Values], list[tuple[Text, Corners]]]
    """The named outlines that the form offers as a start, from the entries of the position."""

    @staticmethod
    def entry(corners: Corners) -> list[dict[str, float]]:
        return [{"x_mm": x, "y_mm": y} for x, y in corners]

    @staticmethod
    def corners(entry: Any) -> Corners | None:
        """None unless the entry is a list of corners, each with two numbers."""
        if not isinstance(entry, list | tuple) or not all(isinstance(row, dict) for row in entry):
            return None
        corners = [(row.get("x_mm"), row.get("y_mm")) for row in entry]
        is_readable = all(isinstance(each, int | float) and abs(each) < 1e9 for corner in corners for each in corner)
        return corners if is_readable else None

    def canonical(self, raw: Any) -> Any:
        """Reads the text of a cell, and drops a last corner that repeats the first."""
        if isinstance(raw, str) and (corners := corners_from_text(raw)):
            raw = self.entry(corners)
        return raw[:-1] if isinstance(raw, list | tuple) and len(raw) > self.least and raw[0] == raw[-1] else raw

    def parse(self, raw: Any, key: str) -> Any:
        """Validates the text of a cell. The model of the rows validates the corners."""
        if self.corners(entry := self.canonical(raw)) is None:
            raise TextError(_("Write the corners and their unit like this: (25/25)(325/25)(325/325)cm"))
        return entry


def declare(field: Field) -> Any:
    """Attach a field to a model's attribute: `h_mm: Quantity = declare(Number(...))`."""
    info: Any = pydantic.Field()
    info.metadata.append(field)
    return info

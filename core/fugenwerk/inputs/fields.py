"""The kinds of field, and how each reads its value."""

import math
from collections.abc import Callable, Mapping
from dataclasses import KW_ONLY, dataclass
from typing import TYPE_CHECKING, Any, Final, NamedTuple

import pydantic
from pydantic_core import CoreSchema, core_schema

from fugenwerk.formula import Quantity
from fugenwerk.formula.units import Unit
from fugenwerk.text import Text, TextError, _, joined
from fugenwerk.text.arithmetic import evaluate
from fugenwerk.text.trade_words import folded, trade_words
from fugenwerk.text.typed import read_number

if TYPE_CHECKING:
    from fugenwerk.inputs.model import Input

Values = Mapping[str, Any]
"""A position's entries as in its file, with defaults filled in. They may be invalid; a missing one reads as None."""

Condition = Callable[[Values], bool]
REQUIRED: Final = object()
LOADS = _("Loads")
"""The group that the form keeps in sight."""


@dataclass(frozen=True)
class Field:
    label: Text
    _: KW_ONLY
    group: Text | None = None
    """Starts a group in form and sheet; the following fields belong to it."""
    help: Text | None = None
    default: Any = REQUIRED
    """A value as in the file, None for an optional field, or a function of the other entries."""
    when: Condition | None = None
    """Whether the field applies. It may look at the fields declared before it."""
    idle: Any = None
    """What the check sees where the field does not apply, if not the default."""
    refused_when_idle: bool | Text = False
    """An entry that does not apply is normally left out with a warning. Here it is refused, with this reason."""
    start: Callable[[Values], Any] | None = None
    """What the form enters when the field appears, converted from the entries before."""
    preset: str = ""
    """Which of the project's defaults a new position takes here."""
    is_assumed: bool = False
    """Its default is neither neutral nor on the safe side, so the window asks for a confirmation."""
    follows: str = ""
    """A size from which the form keeps this one's difference."""
    holds_for: tuple[str, ...] = ()
    """When one of these entries changes, this one must be confirmed again."""

    def parse(self, raw: Any, key: str) -> Any:
        raise NotImplementedError

    def canonical(self, raw: Any) -> Any:
        """The entry as conditions compare it and as it is saved. An unreadable entry stays as it is."""
        return raw

    def __get_pydantic_core_schema__(self, source: Any, handler: pydantic.GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.with_info_plain_validator_function(
            lambda raw, info: None if raw is None else self.parse(raw, info.field_name or "")
        )


@dataclass(frozen=True)
class Number(Field):
    """Gives a Quantity. `low` and `high` are inclusive, in `unit`."""

    symbol: str
    unit: Unit
    low: float
    high: float
    _: KW_ONLY
    whole: bool = False
    empty: Text | None = None
    """What leaving an optional field empty means."""
    is_axial: bool = False
    """Compression is positive here, and negative in most analysis programs."""
    is_turning: bool = False
    """A moment whose sign matters. Analysis programs have axes of their own, so a table's is not taken unasked."""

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
            evaluate(typed, (self.unit.in_form or self.unit).name)  # what the form could not read, it can say why
            raise

    @property
    def range(self) -> Text:
        return joined([Quantity("", self.low, self.unit), Quantity("", self.high, self.unit)], " … ")


@dataclass(frozen=True)
class NumberList(Number):
    """Gives a tuple of Quantities."""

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
    options: tuple[Option, ...]
    _: KW_ONLY
    selects_fields: bool = False
    """It only chooses how something is entered, so the sheet leaves it out."""

    def option(self, raw: Any) -> Option | None:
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
    def canonical(self, raw: Any) -> Any:
        return _TRUTH.get(folded(raw), raw) if isinstance(raw, str | int) else raw

    def parse(self, raw: Any, key: str) -> Any:
        if not isinstance(raw, bool):
            raise TextError(_("“{typed}” is neither true nor false.", typed=str(raw)[:40]))
        return raw


class Link(NamedTuple):
    """A result of another position."""

    id: str
    number: float


@dataclass(frozen=True)
class Reference(Field):
    """The id of another position, whose `result` is used. Its key ends in `_from`. Gives a Link."""

    module: str
    result: str

    def canonical(self, raw: Any) -> Any:
        return str(raw) if isinstance(raw, int | float) and not isinstance(raw, bool) else raw

    def parse(self, raw: Any, key: str) -> Any:
        if isinstance(raw, Link):
            return raw
        raise TextError(raw if isinstance(raw, Text) else _("Must be the id of a position."))


@dataclass(frozen=True)
class Nested(Field):
    """An object in the file; in the form its fields are rows like any other."""

    model: "type[Input]"

    def __get_pydantic_core_schema__(self, source: Any, handler: pydantic.GetCoreSchemaHandler) -> CoreSchema:
        return handler(source)


@dataclass(frozen=True)
class Rows(Nested):
    """A list of objects in the file, a table in form and sheet. Gives a tuple."""

    least: int
    most: int
    _: KW_ONLY
    is_load: bool = False
    """It holds forces from an analysis, which one position never lends to another."""
    is_printed_by_the_module: bool = False
    """The module's own tables show it, so the sheet's list of inputs does not repeat it."""


def declare(field: Field) -> Any:
    """Attach a field to a model's attribute: `h_mm: Quantity = declare(Number(...))`."""
    info: Any = pydantic.Field()
    info.metadata.append(field)
    return info

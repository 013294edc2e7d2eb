"""The inputs of a calculation as its sheet lists them: every field that applies, by group."""

from collections.abc import Container, Iterator, Sequence
from itertools import zip_longest
from typing import Any, NamedTuple

from fugenwerk.calculation.content import Heading, Table
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import Unit
from fugenwerk.inputs import Choice, Field, Flag, Input, Link, Nested, Number, Outline, Path, Rows
from fugenwerk.inputs.as_typed import count_of_corners
from fugenwerk.inputs.model import fields_of
from fugenwerk.inputs.resolve import ResolvedInput
from fugenwerk.text import Text, _, joined, neutral, verbatim


class Given(NamedTuple):
    label: Text
    text: Text
    quantity: Quantity | None


def givens(
    validated: Input | None, resolved: ResolvedInput, proposed: Container[str] = ()
) -> list[Heading | Given | Table]:
    """The entries whose keys are among `proposed` are labelled so."""
    if validated is None:
        return []
    items = list(_walk(validated, (), resolved.applying, proposed))
    return [
        item
        for item, after in zip_longest(items, items[1:])
        if not isinstance(item, Heading) or isinstance(after, Given)
    ]


def column_title(name: str | Text, unit: Unit) -> Text:
    """A table's header for a symbol or a word."""
    shown = neutral("{q:s}", q=Quantity(name, 0, unit)) if isinstance(name, str) else name
    return neutral("{name} [{unit}]", name=shown, unit=unit.name) if unit.name else shown


def _walk(model: Input, path: Path, applying: set[Path], proposed: Container[str]) -> Iterator[Heading | Given | Table]:
    for key, declared in fields_of(type(model)).items():
        here, value = (*path, key), getattr(model, key)
        if declared.group is not None:
            yield Heading(declared.group)
        if here not in applying or value in (None, ()) or _is_left_out(declared):
            continue
        label = _("{bars}, proposed", bars=declared.label) if here[0] in proposed else declared.label
        if isinstance(declared, Rows):
            if not declared.is_printed_by_the_module:
                yield from _tables(label, declared, value, here, applying)
        elif isinstance(declared, Nested):
            yield from _walk(value, here, applying, proposed)
        else:
            quantity = value if isinstance(value, Quantity) else None
            yield Given(label, _shown(declared, value).for_form(), quantity)


def _is_left_out(declared: Field) -> bool:
    return (isinstance(declared, Choice) and declared.selects_fields) or (
        isinstance(declared, Flag) and declared.only_shows
    )


def _tables(title: Text, declared: Rows, rows: Sequence[Input], path: Path, applying: set[Path]) -> Iterator[Table]:
    """The table itself, followed by one for each outline that stands in its cells."""
    fields = {name: each for name, each in fields_of(declared.model).items() if (*path, name) in applying}
    numbers = {name: each for name, each in fields.items() if isinstance(each, Number)}
    outlines = {
        name: each
        for name, each in fields.items()
        if isinstance(each, Outline) and any(getattr(row, name) for row in rows)
    }
    header = [
        _("No."),
        *(column_title(each.symbol, each.unit.in_form or each.unit) for each in numbers.values()),
        *(each.label for each in outlines.values()),
    ]
    cells = [
        [
            verbatim(str(number)),
            *((cell := getattr(row, name)) and cell.for_form() for name in numbers),
            *(count_of_corners(cell) if (cell := getattr(row, name)) else None for name in outlines),
        ]
        for number, row in enumerate(rows, 1)
    ]
    yield Table(title, header, cells)
    for number, row in enumerate(rows, 1):
        for name, outline in outlines.items():
            if corners := getattr(row, name):
                named = _("{outline} of no. {number}", outline=outline.label, number=number)
                yield from _tables(named, outline, corners, (*path, name), applying)


def _shown(declared: Field, value: Any) -> Text:
    if isinstance(declared, Choice) and (option := declared.option(value)):
        return option.label
    if isinstance(declared, Flag):
        return _("yes") if value else _("no")
    if isinstance(value, Link):
        return verbatim(value.id)
    if isinstance(value, tuple):
        return joined([*(neutral("{q:n}", q=each) for each in value[:-1]), value[-1]], "; ")
    return neutral("{q:=}", q=value) if isinstance(value, Quantity) else verbatim(str(value))

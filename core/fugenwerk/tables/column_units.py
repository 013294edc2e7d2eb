"""Settles the unit of a column of numbers. Whatever could be its unit is understood, or the column is refused.

The user's choice comes first. Then comes what stands in the column itself: in its title, or directly beneath or
above it. Then comes the unit in an input's key, and last that of the captions.
"""

from collections.abc import Iterable
from typing import NamedTuple

from fugenwerk.inputs import Number
from fugenwerk.tables.head import ColumnHeading
from fugenwerk.tables.mapping import Column
from fugenwerk.tables.unit_mentions import Mention
from fugenwerk.tables.units import factor_between, is_also_a_word, newtons_in
from fugenwerk.text import Text, _


class ColumnUnit(NamedTuple):
    name: str | None = None
    """It is None if neither the table nor the user gives a unit."""
    doubt: Text | None = None
    """Why the column's bare numbers cannot be read."""


def unit_of(column: Column, heading: ColumnHeading, declared: Number) -> ColumnUnit:
    own = declared.unit.name
    if column.unit is not None:
        return ColumnUnit(column.unit)
    if own and (scale := next((each for each in heading.mentions if each.is_scale), None)):
        return ColumnUnit(doubt=describe_doubt(scale))
    if stated := _units_in_column(heading, own):
        return _stated_unit(stated, own)
    if heading.match.is_key and heading.match.keys == (column.key,):
        return ColumnUnit(own if declared.unit.in_form else None)
    if not own:
        return ColumnUnit()
    if of_group := _suitable(heading.units_of_group, own):
        return _stated_unit(of_group, own)
    return _unit_of_captions(heading.mentions, own)


def _suitable(units: Iterable[str], own: str) -> list[str]:
    return [each for each in units if factor_between(each, own) is not None]


def _units_in_column(heading: ColumnHeading, own: str) -> list[str]:
    """A group's caption may reach over a plain factor, or over a column with its own unit. Then it need not suit."""
    if heading.units or heading.match.is_key or not own:
        return [*heading.units, *_suitable(heading.units_above, own)]
    return list(heading.units_above)


def _stated_unit(stated: list[str], own: str) -> ColumnUnit:
    """Several statements must agree. One that is no unit of this field is returned, and refused when it is used."""
    factors = [factor_between(each, own) for each in stated]
    if None in factors:
        return ColumnUnit(stated[factors.index(None)])
    for other, factor in zip(stated, factors, strict=True):
        if factor != factors[0]:
            doubt = _("Is the column in {one} or in {other}? Give it a unit.", one=stated[0], other=other)
            return ColumnUnit(doubt=doubt)
    return ColumnUnit(stated[0])


def _unit_of_captions(mentions: tuple[Mention, ...], own: str) -> ColumnUnit:
    unit = next(
        (each.text for each in mentions if each.is_certain and factor_between(each.text, own) is not None), None
    )
    for mention in mentions:
        if mention.casts_doubt_on(unit or own, own) and not (unit and _is_weak(mention)):
            return ColumnUnit(doubt=describe_doubt(mention))
    return ColumnUnit(unit)


def _is_weak(mention: Mention) -> bool:
    return not mention.is_certain and is_also_a_word(mention.text)


def contradiction(mentions: Iterable[Mention], unit: str | None, own: str) -> Mention | None:
    """Returns the first mention outside the head that speaks against the unit in which a column is read.

    Where the head gives the unit, only a clear statement about forces does.
    """
    for mention in mentions:
        is_about_forces = mention.is_certain and newtons_in(own) and factor_between(mention.text, own) is not None
        if own and (unit is None or is_about_forces) and mention.casts_doubt_on(unit or own, own):
            return mention
    return None


def describe_doubt(mention: Mention) -> Text:
    return _("“{text}” could be the unit of this column. Give the column a unit.", text=mention.text[:40])

"""A parameter has one entry per standard: its value and how sure we are of it."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import Enum
from typing import Literal, NamedTuple

from fugenwerk.formula.units import ONE, Unit
from fugenwerk.text import Text, _, verbatim

Situation = Literal["persistent", "accidental", "characteristic"]


Overrides = Mapping[str, Mapping[str, float]]
"""A project's own values, by code and by the parameter's key."""


@dataclass(frozen=True)
class Code:
    key: str
    name: Text
    edition: Text


CODES = {
    code.key: code
    for code in (
        Code("DIN", verbatim("DIN EN 1992-1-1"), _("DIN EN 1992-1-1:2011-01 with NA:2013-04")),
        Code("OENORM", verbatim("ÖNORM B 1992-1-1"), _("EN 1992-1-1 with ÖNORM B 1992-1-1:2011")),
        Code("EN", verbatim("EN 1992-1-1:2004"), _("EN 1992-1-1:2004 + AC:2010, recommended values")),
        Code("EN2023", verbatim("EN 1992-1-1:2023"), _("EN 1992-1-1:2023; no national annex is applied")),
    )
}


class Evidence(Enum):
    SOURCE = "S"
    """It stands in a publication that the module implements."""
    PUBLIC = "P"
    """It stands on a vendor's public page, or reproduces a published example or an independent library."""
    UNCONFIRMED = "U"
    """Secondary knowledge."""
    OWN = "O"
    """Our own rule, chosen on the safe side."""
    STAND_IN = "EN"
    """We lack the annex's value; the recommended one stands in."""
    OVERRIDDEN = "!"
    """The project sets another value."""


class Entry(NamedTuple):
    value: float
    evidence: Evidence


def source(value: float) -> Entry:
    return Entry(value, Evidence.SOURCE)


def public(value: float) -> Entry:
    return Entry(value, Evidence.PUBLIC)


def unconfirmed(value: float) -> Entry:
    return Entry(value, Evidence.UNCONFIRMED)


def own(value: float) -> Entry:
    return Entry(value, Evidence.OWN)


def stand_in(value: float) -> Entry:
    return Entry(value, Evidence.STAND_IN)


class Parameter:
    """A number, or a rule that applies (True) or not (False). A code that lacks an entry has no use for it."""

    def __init__(
        self, key: str, symbol: str, description: Text, clause: str, unit: Unit = ONE, **entries: Entry
    ) -> None:
        self.key = key
        self.symbol = symbol
        self.description = description
        self.clause = clause
        self.unit = unit
        self.entries = entries

    def range(self, code: str) -> tuple[float, float]:
        """What a project may override it with. Anything further off is taken for a typing error."""
        value = self.entries[code].value
        return (value / 5, 5 * value) if value else (0, 1)

    @property
    def is_rule(self) -> bool:
        return not self.symbol


def rule(key: str, description: Text, clause: str, **entries: Entry) -> Parameter:
    return Parameter(key, "", description, clause, ONE, **entries)

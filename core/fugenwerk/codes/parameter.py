"""A parameter has one entry per standard: its value and how sure we are of it."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass
from enum import Enum
from typing import Literal, NamedTuple

from fugenwerk.formula.units import ONE, Unit
from fugenwerk.text import Text, _, verbatim

Situation = Literal["persistent", "accidental", "characteristic"]


Overrides = Mapping[str, Mapping[str, float]]
"""A project's own values, by code and by the parameter's key."""


class Confirmation(NamedTuple):
    """Someone has compared an unconfirmed rule with the office's copy of its document."""

    by: str
    date: datetime.date


Confirmations = Mapping[str, Mapping[str, Confirmation]]
"""By code and by the parameter's key."""


@dataclass(frozen=True)
class Code:
    key: str
    name: Text
    edition: Text
    earlier_edition: str = ""
    """Stands before a clause of the 2004 edition, where that is not this code's own."""


CODES = {
    code.key: code
    for code in (
        Code("DIN", verbatim("DIN EN 1992-1-1"), _("DIN EN 1992-1-1:2011-01 with NA:2013-04")),
        Code("OENORM", verbatim("ÖNORM B 1992-1-1"), _("EN 1992-1-1 with ÖNORM B 1992-1-1:2011")),
        Code("EN", verbatim("EN 1992-1-1:2004"), _("EN 1992-1-1:2004 + AC:2010, recommended values")),
        Code("EN2023", verbatim("EN 1992-1-1:2023"), _("EN 1992-1-1:2023; no national annex is applied"), "2004: "),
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
    CONFIRMED = "C"
    """Secondary knowledge that the office has compared with the document."""


class Entry(NamedTuple):
    value: float
    evidence: Evidence
    clause: str = ""
    """Where this code cites it otherwise than the parameter does."""


def source(value: float, clause: str = "") -> Entry:
    return Entry(value, Evidence.SOURCE, clause)


def public(value: float, clause: str = "") -> Entry:
    return Entry(value, Evidence.PUBLIC, clause)


def unconfirmed(value: float, clause: str = "") -> Entry:
    return Entry(value, Evidence.UNCONFIRMED, clause)


def own(value: float, clause: str = "") -> Entry:
    return Entry(value, Evidence.OWN, clause)


def stand_in(value: float, clause: str = "") -> Entry:
    return Entry(value, Evidence.STAND_IN, clause)


class Parameter:
    """A number, or a rule that applies (True) or not (False). A code that lacks an entry has no use for it.

    A number for which the standard has no symbol gets none, and stands in its formula as it does there.
    """

    is_rule = False
    group: Text | None = None
    """Names a table of factors. A sheet states them where it uses them, and its basis lists them as one rule."""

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


def in_group(group: Text, parameter: Parameter) -> Parameter:
    parameter.group = group
    return parameter


def rule(key: str, description: Text, clause: str, **entries: Entry) -> Parameter:
    made = Parameter(key, "", description, clause, ONE, **entries)
    made.is_rule = True
    return made


def assumption(description: Text) -> Parameter:
    """A rule of our own. It holds under every code, and no project can override it."""
    return rule(description.template, description, "", **dict.fromkeys(CODES, own(True)))


def everywhere(entry: Entry) -> dict[str, Entry]:
    """The entries of what does not depend on the annex."""
    return dict.fromkeys(("DIN", "OENORM", "EN"), entry)

"""All that a position's sheet tells a draughtsman. An issue keeps it, so that later results can be compared with it."""

import math
import re
from collections.abc import Mapping
from typing import NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.calculation.run import Calculation
from fugenwerk.text import Text, _

Piece = Mapping[str, float | None]
_SAME_PLACE = 0.5
"""Pieces that differ by less, in mm, stand at the same place."""


class Wording(NamedTuple):
    """A text as it was printed, in both languages."""

    en: str
    de: str

    @classmethod
    def of(cls, text: Text) -> "Wording":
        return cls(text.for_form().plain("en"), text.for_form().plain("de"))

    @property
    def text(self) -> Text:
        en, de = (each.replace("{", "{{").replace("}", "}}") for each in self)
        return Text(en, (), (("de", de),))

    @property
    def numbers(self) -> list[float]:
        """Wordings are compared by these, so that a later release may put the same thing in other words."""
        return sorted(map(float, re.findall(r"\d+(?:\.\d+)?", self.en)))


class Statement(NamedTuple):
    status: str
    """One of "ok", "fails", "invalid" or "provisional"."""
    utilisation: float | None = None
    reinforcement: Wording | None = None
    parts: tuple[tuple[Wording, float], ...] = ()
    layout: tuple[Piece, ...] = ()
    conditions: tuple[Wording, ...] = ()

    @classmethod
    def of(cls, calculation: Calculation) -> "Statement":
        record, used = calculation.record, calculation.utilisation
        return cls(
            "provisional" if calculation.status == "ok" and calculation.is_provisional else calculation.status,
            round(used, 4) if used is not None and math.isfinite(used) else None,
            None if record.reinforcement is None else Wording.of(record.reinforcement),
            tuple((Wording.of(part), number) for part, number in record.parts),
            tuple(record.layout),
            tuple(Wording.of(each.text) for each in record.conditions),
        )

    def has_the_verdict_of(self, other: "Statement") -> bool:
        return self.status == other.status and abs((self.utilisation or 0) - (other.utilisation or 0)) < 0.005

    def has_the_headline_of(self, other: "Statement") -> bool:
        own, others = (each.reinforcement and each.reinforcement.numbers for each in (self, other))
        return own == others

    def has_the_parts_of(self, other: "Statement") -> bool:
        own, others = (sorted((part.numbers, number) for part, number in each.parts) for each in (self, other))
        return own == others

    def has_the_layout_of(self, other: "Statement") -> bool:
        return len(self.layout) == len(other.layout) and all(
            abs((value or 0) - (others.get(key) or 0)) < _SAME_PLACE
            for own, others in zip(self.layout, other.layout, strict=True)
            for key, value in own.items()
        )

    def has_the_reinforcement_of(self, other: "Statement") -> bool:
        return self.has_the_headline_of(other) and self.has_the_parts_of(other) and self.has_the_layout_of(other)

    def says_the_same_as(self, other: "Statement") -> bool:
        own, others = ({each.en for each in statement.conditions} for statement in (self, other))
        return self.has_the_verdict_of(other) and self.has_the_reinforcement_of(other) and own == others


def hold_to_issue(calculation: Calculation, issued: Statement, index: str) -> None:
    """Makes the calculation's record name the issued reinforcement, whatever has changed since.

    Some reinforcement follows from sizes and loads, as the height of a stud follows from the slab. If it would now be
    another, then the issued one has not been checked, and the position fails.
    """
    record, now = calculation.record, Statement.of(calculation)
    if now.has_the_reinforcement_of(issued):
        return
    if record.holds and now.reinforcement is None:
        record.warnings.append(_("The reinforcement of issue {index} is no longer required.", index=index))
    elif record.holds:
        reason = _(
            "With the present inputs, its pieces would have other sizes or places. Propose it anew, or release it."
        )
        Sheet(record=record).fail(_("Reinforcement as in issue {index}", index=index), "", reason)
    record.reinforcement = None if issued.reinforcement is None else issued.reinforcement.text
    record.needs_none = record.needs_none and issued.reinforcement is None
    record.parts = [(part.text, number) for part, number in issued.parts]
    record.layout = [dict(piece) for piece in issued.layout]

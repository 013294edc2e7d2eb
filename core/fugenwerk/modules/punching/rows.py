"""The rows of punching reinforcement: where they stand, and how entered numbers are checked."""

from collections.abc import Sequence
from typing import NamedTuple

from fugenwerk.formula import Quantity
from fugenwerk.formula.units import SIZE
from fugenwerk.modules.punching.member import Member
from fugenwerk.rules.bars import count
from fugenwerk.rules.basics import OWN_RULE
from fugenwerk.text import Text, _

EDGE_COVER = 30


class Rows(NamedTuple):
    s_0: Quantity
    s_r: Quantity
    distances: list[float]


def rows_for(member: Member, s_0: Quantity, s_r: Quantity, needed: int) -> Rows | None:
    """As many as are needed or entered; None, and a failed check, where they leave the member."""
    sheet, entered = member.sheet, member.inp.row_counts
    sheet.values["row_count"] = float(needed)
    if entered is not None:
        sheet.require(
            count(needed, "n_R") <= count(len(entered), "n_R,prov"),
            _("Number of rows"),
            "6.4.5 (4)",
            _("Add rows."),
            detailing=True,
        )
    distances = [s_0.value + row * s_r.value for row in range(needed if entered is None else len(entered))]
    last, room = Quantity.of(distances[-1], SIZE, "a"), member.edge - EDGE_COVER
    if last > room:
        sheet.require(
            last <= Quantity.of(max(room, 0), SIZE),
            _("Rows within the footing"),
            OWN_RULE,
            _("Choose a thicker or larger footing."),
        )
        return None
    return Rows(s_0, s_r, distances)


def numbers_to_place(member: Member, required: Sequence[int], clause: str | Text) -> list[int]:
    """The entered numbers, checked row by row; or else the required ones."""
    entered = member.inp.row_counts
    if entered is None:
        return list(required)
    for row, (needed, provided) in enumerate(zip(required, entered, strict=True), 1):
        cure = _("Place at least {number}.", number=needed)
        member.sheet.require(
            count(needed, "n_req") <= provided.named("n_prov"), _("Row {number}", number=row), clause, cure
        )
    return [int(each.value) for each in entered]

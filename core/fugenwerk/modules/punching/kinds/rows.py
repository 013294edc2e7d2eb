"""The rows of punching reinforcement: where they stand, and how their numbers are checked."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from fugenwerk.calculation import Clause
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import ONE, SIZE
from fugenwerk.modules.punching.checks.member import STRONGER, Member
from fugenwerk.modules.punching.input import MOST_ROWS
from fugenwerk.rules.bars import count
from fugenwerk.rules.basics import OWN_RULE
from fugenwerk.text import Text, _, joined


class Rows(NamedTuple):
    s_0: Quantity
    s_r: Quantity
    distances: tuple[float, ...]
    """Of those that are entered, or else of those that are needed."""
    numbers: tuple[int, ...]
    """As entered."""
    needed: int


def rows_for(member: Member, s_0: Quantity, s_r: Quantity, needed: int) -> Rows | None:
    """None, and a failed check, where they leave the member."""
    sheet, inp = member.sheet, member.inp
    entered = tuple(int(each.value) for each in inp.row_counts or ())
    if inp.studs_per_rail and inp.rails:
        entered = (int(inp.rails.value),) * int(inp.studs_per_rail.value)
    n_R = count(needed, "n_R")
    sheet.publish(row_count=n_R)
    if needed > MOST_ROWS:
        cure = (
            joined([_("Openings leave too little of the outer perimeter."), STRONGER], " ")
            if inp.openings
            else STRONGER
        )
        sheet.require(n_R <= MOST_ROWS, _("Number of rows"), OWN_RULE, cure)
        return None
    number = len(entered) or (int(inp.studs_per_rail.value) if inp.studs_per_rail else needed)
    distances = tuple(s_0.value + row * s_r.value for row in range(number))
    if distances[-1] > (room := member.edge - member.inp.cover):
        last, cure = Quantity.of(distances[-1], SIZE, "a"), _("Choose a thicker or larger footing.")
        sheet.require(last <= Quantity.of(max(room, 0), SIZE), _("Rows within the footing"), OWN_RULE, cure)
        return None
    sheet.require(
        n_R <= count(len(entered), "n_R,prov"), _("Number of rows"), "6.4.5 (4)", _("Add rows."), detailing=True
    )
    return Rows(s_0, s_r, distances, entered, needed)


def check_numbers(
    member: Member, rows: Rows, required: Sequence[float], name: Text, clause: Clause, *, detailing: bool = False
) -> None:
    """Each row that has too few, or else the one that is used most. `required` is not rounded."""
    used = [needed / number for needed, number in zip(required, rows.numbers, strict=False)]
    for row in [row for row, share in enumerate(used) if share > 1] or ([used.index(max(used))] if used else []):
        needed, provided = Quantity.of(required[row], ONE, "n_req"), Quantity("n_prov", rows.numbers[row], ONE)
        description = _("{check}, row {number}", check=name, number=row + 1)
        cure = _("Place at least {number}.", number=whole(required[row]))
        member.sheet.require(needed <= provided, description, clause, cure, detailing=detailing)


def whole(number: float) -> int:
    return math.ceil(number * (1 - 1e-13))

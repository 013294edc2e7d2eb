"""How many L- or Z-plates each row needs."""

import itertools
from typing import NamedTuple

from fugenwerk.formula import Quantity, ceil
from fugenwerk.formula.units import COUNT, SIZE
from fugenwerk.modules.punching.joint import PunchingJoint
from fugenwerk.modules.punching.layout import LARGEST_GAP, Layout, Room, lay_out
from fugenwerk.modules.punching.member import Member
from fugenwerk.modules.punching.piece import Piece
from fugenwerk.modules.punching.rows import EDGE_COVER, Rows, numbers_to_place, rows_for
from fugenwerk.rules.bars import count
from fugenwerk.rules.basics import OWN_RULE
from fugenwerk.rules.plates import REPORT
from fugenwerk.text import _

_MOST_IN_A_ROW = 1000


class Plates(NamedTuple):
    rows: Rows
    pieces: list[Piece]
    required: list[int]
    layout: Layout


def design_plates(member: Member) -> Plates | None:
    inp, sheet = member.inp, member.sheet
    inner = sheet.once("plate", lambda: Piece(sheet, inp.plate, inp.reinforcement))
    outer = Piece(sheet, inp.outer_plate, inp.outer_plate.reinforcement, ",a") if inp.outer_differs else inner
    inp.plate.state_basis(sheet)
    member.check_maximum(inner)
    joint = None if inp.joint_surface == "none" else PunchingJoint(member, inner)
    joint_needs_plates = joint is not None and joint.A_s > 0
    if not sheet.holds or not (member.is_needed or joint_needs_plates):
        return None

    sheet.heading(_("Plates in each row"))
    s_0, s_r = member.spacings()
    needed = member.rows_needed(s_0, s_r) if member.is_needed else 2
    if joint is not None and joint_needs_plates:
        needed = max(needed, joint.rows_in_zone(s_0, s_r))
    rows = rows_for(member, s_0, s_r, needed)
    if rows is None:
        return None
    pieces = [inner if 2 * member.d >= a else outer for a in rows.distances]
    required = _for_punching(member, rows, pieces) if member.is_needed else [0] * len(pieces)
    if joint is not None:
        required = list(map(max, required, joint.ring_numbers(rows, pieces)))
    last = max(required[-1], _for_spacing(member, rows))
    required = [max(number, last) for number in required]
    if joint is not None and inp.row_counts is None:
        joint.fill_zone(required, rows, pieces)
        required = [max(number, required[-1]) for number in required]
    sheet.values.update({f"plates_row_{row}": float(number) for row, number in enumerate(required, 1)})

    sheet.need = count(sum(required), "n_req")
    numbers = numbers_to_place(member, required, REPORT)
    if joint is not None and joint_needs_plates:
        joint.check_zone(numbers, rows, pieces)
    if inp.row_counts is not None:
        _check_evenness(member, numbers)
    layout = None if sheet.is_brief else _laid_out(member, rows, numbers, [piece is not inner for piece in pieces])
    return None if layout is None else Plates(rows, pieces, required, layout)


def _for_punching(member: Member, rows: Rows, pieces: list[Piece]) -> list[int]:
    sheet, numbers = member.sheet, list[int]()
    factors = [member.plate_factor(row, a) for row, a in enumerate(rows.distances)]
    for (factor, piece), group in itertools.groupby(zip(factors, pieces, strict=True)):
        first, size = len(numbers) + 1, len(list(group))
        name = (
            _("Row {number}", number=first)
            if size == 1
            else _("Rows {first} to {last}", first=first, last=first + size - 1)
        )
        clause = REPORT if member.inp.member == "slab" else OWN_RULE
        numbers += size * [
            int(
                sheet.step(f"n_{first}", ceil(member.plates_needed(factor, piece, rows.s_r)), COUNT, name, clause).value
            )
        ]
    if member.inp.member == "slab" and (member.inp.s_0_mm or member.inp.s_r_mm):
        sheet.note(_("Own rule: k_1 is 1.5 up to 1.625 d from the face, and 1.25 up to 2.375 d."))
    return numbers


def _for_spacing(member: Member, rows: Rows) -> int:
    u = Quantity.of(member.outline.length(rows.distances[-1]), SIZE, f"u_R{len(rows.distances)}")
    return int(
        member.sheet.step(
            "n_min", ceil(u / (LARGEST_GAP * member.d)), COUNT, _("Least number in the last row"), REPORT
        ).value
    )


def _check_evenness(member: Member, numbers: list[int]) -> None:
    member.sheet.require(
        count(numbers[-1]) <= count(min(numbers)),
        _("No row has fewer than the last"),
        REPORT,
        _("Raise the weaker rows to the last row's number."),
        detailing=True,
    )
    if 3 * min(numbers[:3]) < 2 * max(numbers[:3]):
        member.sheet.warnings.append(
            _(
                "The numbers in the first three rows differ by more than a third. The tests reached V_Rd,max "
                "only with similar numbers."
            )
        )


def _laid_out(member: Member, rows: Rows, numbers: list[int], is_outer: list[bool]) -> Layout | None:
    d = member.d.value
    reach = (
        rows.distances[-1] if member.outer is None and member.inp.member == "footing" else (member.outer or 0) - 1.5 * d
    )
    room = Room(member.outline, d, reach, member.edge - EDGE_COVER)
    layout = lay_out(room, rows, numbers, is_outer) if max(numbers) <= _MOST_IN_A_ROW else None
    if layout is None:
        cure = _(
            "They do not fit. Choose stronger plates, a thicker member, a larger column or, in a slab, "
            "rows further apart."
        )
        member.sheet.fail(_("Room for the plates"), OWN_RULE, cure)
    return layout

"""L- or Z-plates as punching reinforcement."""

import itertools
import math
from typing import NamedTuple

from fugenwerk.formula import Quantity
from fugenwerk.formula.units import ONE, SIZE
from fugenwerk.modules.punching.checks.joint import PunchingJoint
from fugenwerk.modules.punching.checks.member import Member
from fugenwerk.modules.punching.checks.slab import Slab
from fugenwerk.modules.punching.kinds.piece import Piece
from fugenwerk.modules.punching.kinds.rows import Rows, check_numbers, rows_for, whole
from fugenwerk.modules.punching.layout.elements import CLOSEST_LINES, LARGEST_GAP, OVERHANG, Layout, Wish, lay_out
from fugenwerk.modules.punching.layout.lanes import Band, Room
from fugenwerk.rules.bars import count
from fugenwerk.rules.basics import OWN_RULE
from fugenwerk.rules.plates import REPORT
from fugenwerk.text import _

_AIM = 0.3
"""Where the first plates should stand, times d."""


class Plates(NamedTuple):
    member: Member
    rows: Rows
    pieces: list[Piece]
    required: list[int]
    layout: Layout | None = None

    @property
    def shift(self) -> float:
        """All plates move towards the face alike, as far as their rows and the outer perimeter allow."""
        member, rows, d = self.member, self.rows, self.member.d.value
        # A footing's rows begin at 0.3 d, and the rings of an element slab's joint belong to the rows as they stand.
        if member.outer is None or member.inp.member != "slab" or member.inp.joint_surface != "none":
            return 0
        shift, least = min(max(_AIM * d - rows.distances[0], -0.45 * rows.s_r.value), 0), member.outer - 1.5 * d
        last = rows.distances[-1]
        return shift if last + shift >= least else min(10 * math.ceil((least - last) / 10), 0)

    def laid_out(self, numbers: tuple[int, ...]) -> Layout | None:
        member, rows, cover = self.member, self.rows, self.member.inp.cover
        width = max(piece.plate.b_mm.value for piece in self.pieces)
        border = self.pieces.count(self.pieces[0]) % len(self.pieces)
        for shift in dict.fromkeys((self.shift, 0)):  # there is more room if they do not move
            bands = tuple(Band(a, a + shift, a + shift) for a in rows.distances)
            room = Room(member.site, bands, max(CLOSEST_LINES, width + 10), cover + width / 2, OVERHANG, border)
            if layout := lay_out(Wish(room, numbers, member.d.value, rows.s_r.value, member.edge - cover)):
                return layout
        return None


def check_plates(member: Member) -> Plates | None:
    """None where none are needed, or none would help."""
    inp, sheet = member.inp, member.sheet
    inner, outer = sheet.once("pieces", lambda: _pieces(member))
    is_possible = member.check_maximum(inner)
    joint = PunchingJoint(member, inner) if inp.joint_surface != "none" and isinstance(member, Slab) else None
    if joint is not None:
        is_possible &= joint.check_limit()
        joint = joint if joint.A_s > 0 else None
    if not is_possible or not (member.is_needed or joint):
        return None

    sheet.heading(_("Plates in each row"))
    s_0, s_r = sheet.once("spacings", member.spacings)
    needed = member.rows_needed(s_0, s_r) if member.is_needed else 2
    rows = rows_for(member, s_0, s_r, joint.rows_needed(s_0, s_r, needed) if joint else needed)
    if rows is None:
        return None
    border = 2 * member.d
    pieces = [inner if border >= a else outer for a in rows.distances]
    exact = _for_punching(member, rows, pieces) if member.is_needed else [0.0] * len(pieces)
    if joint is not None:
        exact = list(map(max, exact, joint.ring_numbers(rows, pieces)))
    least = sheet.once(("last row", len(pieces)), lambda: _for_spacing(member, rows))
    required = _none_below_the_last([whole(each) for each in exact], least)
    if joint is not None:
        required = _none_below_the_last(joint.filled(required, rows, pieces), least)
    sheet.publish(**{f"plates_row_{row}": count(number) for row, number in enumerate(required, 1)})
    sheet.needs(count(sum(required), "n_req"))
    plates = Plates(member, rows, pieces, required)
    if not rows.numbers:
        return plates

    check_numbers(member, rows, exact, _("Plates"), REPORT)
    if joint is not None:
        joint.check_zone(rows, pieces)
    sheet.once("evenness", lambda: _check_evenness(member, rows, least))
    layout = sheet.once(("layout", plates.shift), lambda: plates.laid_out(rows.numbers))
    if layout is None:
        cure = _(
            "They do not fit between the support, edges and openings. Choose stronger plates, a thicker member, "
            "a larger column or, in a slab, rows further apart."
        )
        sheet.fail(_("Room for the plates"), OWN_RULE, cure)
    return plates._replace(layout=layout)


def _pieces(member: Member) -> tuple[Piece, Piece]:
    inp, sheet = member.inp, member.sheet
    inner = Piece(sheet, inp.plate, inp.reinforcement)
    return inner, Piece(sheet, inp.outer_plate, inp.outer_plate.reinforcement, ",a") if inp.outer_differs else inner


def _none_below_the_last(numbers: list[int], least: Quantity) -> list[int]:
    last = max(numbers[-1], whole(least.value))
    return [max(number, last) for number in numbers]


def _for_punching(member: Member, rows: Rows, pieces: list[Piece]) -> list[float]:
    sheet, numbers = member.sheet, list[float]()
    factors = [member.plate_factor(row, a) for row, a in enumerate(rows.distances)]
    clause = REPORT if member.inp.member == "slab" else OWN_RULE
    for (factor, piece), group in itertools.groupby(zip(factors, pieces, strict=True)):
        first, size = len(numbers) + 1, len(list(group))
        name = _("Row {number}", number=first)
        if size > 1:
            name = _("Rows {first} to {last}", first=first, last=first + size - 1)
        numbers += size * [
            sheet.step(f"n_{first},req", member.plates_needed(factor, piece, rows.s_r), ONE, name, clause).value
        ]
    if member.inp.member == "slab" and (member.inp.s_0_mm or member.inp.s_r_mm):
        sheet.note(_("Own rule: k_1 is 1.5 up to 1.625 d from the face, and 1.25 up to 2.375 d."))
    return numbers


def _for_spacing(member: Member, rows: Rows) -> Quantity:
    u = Quantity.of(member.site.shortest(rows.distances[-1]).length, SIZE, f"u_R{len(rows.distances)}")
    return member.sheet.step("n_min", u / (LARGEST_GAP * member.d), ONE, _("Least number in the last row"), REPORT)


def _check_evenness(member: Member, rows: Rows, least: Quantity) -> None:
    sheet, numbers = member.sheet, rows.numbers
    cure = _("Place at least {number}.", number=whole(least.value))
    sheet.require(
        least <= count(numbers[-1], "n_prov"), _("Least number in the last row"), REPORT, cure, detailing=True
    )
    cure = _("Raise the weaker rows to the last row's number.")
    sheet.require(
        count(numbers[-1]) <= count(min(numbers)), _("No row has fewer than the last"), REPORT, cure, detailing=True
    )

"""The joint of an element slab in the punching zone."""

from collections.abc import Sequence

from fugenwerk.formula import Expr, Quantity, ceil, maximum, minimum, total
from fugenwerk.formula.units import CM2, COUNT, M2, MPA, SIZE
from fugenwerk.modules.punching.member import Member
from fugenwerk.modules.punching.piece import Piece
from fugenwerk.modules.punching.rows import Rows
from fugenwerk.rules.bars import count
from fugenwerk.rules.basics import OWN_RULE
from fugenwerk.rules.joint import Joint
from fugenwerk.rules.plates import REPORT
from fugenwerk.text import _

_ZONE = 2.375


class PunchingJoint:
    """The zone up to 2.375 d acts as one; each further row has a ring of its own."""

    def __init__(self, member: Member, piece: Piece) -> None:
        inp, sheet, d = member.inp, member.sheet, member.d
        self.member, self.sheet, self.piece = member, sheet, piece
        self.joint = sheet.once("joint", lambda: Joint(sheet, member.concrete, inp.joint_surface))
        sheet.heading(_("Joint of the element slab"))
        self.z = inp.z_mm or sheet.step("z", minimum(0.9 * d, d - 40), SIZE, _("Lever arm"), REPORT)
        v_Edi = sheet.step(
            "v_Edi", member.load / (member.u(2 * d) * self.z), MPA, _("Shear stress in the joint"), REPORT, "v_Edi_MPa"
        )
        cure = _("Choose a rougher joint, a thicker slab or stronger concrete.")
        sheet.require(v_Edi <= self.joint.v_Rdi_max, _("Upper limit of the joint"), "(6.25)", cure)
        self.carried = self.joint.v_Rdi_c
        if inp.girders_cm2_m2 > 0:
            girders = inp.girders_cm2_m2 * member.steel.f_yd * self.joint.bar_factor(inp.girder_alpha_deg)
            self.carried = sheet.step("v_Rdi,G", self.carried + girders, MPA, _("With the lattice girders"), "(6.25)")
        self.reach = sheet.step("a_i", _ZONE * d, SIZE, _("Reach of the zone"), REPORT)
        # Where only part of a large column counts, the stress is taken from that part and the area from the whole.
        self.outline = (
            Quantity.of(member.outline.length(0), SIZE, "u_0,ges")
            if member.u_0 < member.outline.length(0) - 1e-6
            else member.u_0
        )
        area = sheet.step(
            "A_i", self.outline * self.reach + member.angle * self.reach**2 / 2, M2, _("Its area"), REPORT
        )
        self.A_s = sheet.step(
            "A_s,i", self._plate_area(v_Edi, area, piece), CM2, _("Plates for the joint"), REPORT, "A_s_joint_cm2"
        )
        sheet.summarise(v_Edi, self.A_s)
        sheet.not_covered.append(_("The joint beyond the last row of plates, and beyond 2.375 d where there are none."))

    def _plate_area(self, stress: Expr, area: Expr, piece: Piece) -> Expr:
        excess = stress - self.carried
        return (
            (excess if excess > 0 else maximum(excess, 0))
            * area
            * piece.k_2_joint
            / (self.joint.bar_factor() * piece.f_yd)
        )

    def rows_in_zone(self, s_0: Quantity, s_r: Quantity) -> int:
        return int(round((self.reach - s_0).value / s_r.value, 9)) + 1

    def provided(self, numbers: Sequence[int], pieces: Sequence[Piece]) -> Expr:
        """The area in the zone's rows, as plates of the inner type."""
        inner = self.piece
        groups = {
            piece: total(
                count(number, f"n_{row}")
                for row, (number, each) in enumerate(zip(numbers, pieces, strict=True), 1)
                if each is piece
            )
            for piece in pieces
        }
        return total(
            number * piece.section
            if piece is inner
            else number * piece.section * piece.f_yd * inner.k_2_joint / (inner.f_yd * piece.k_2_joint)
            for piece, number in groups.items()
        )

    def ring_numbers(self, rows: Rows, pieces: Sequence[Piece]) -> list[int]:
        """For each row; those within the zone need none of their own."""
        numbers = [0] * len(pieces)
        for row in range(self.rows_in_zone(rows.s_0, rows.s_r), len(pieces)):
            u = self.member.u(Quantity.of(rows.distances[row], SIZE, f"a_{row + 1}"))
            stress = self.member.load / (u * self.z)
            if stress > self.carried:
                u = self.sheet.step(f"u_R{row + 1}", u, SIZE, _("Perimeter of row {number}", number=row + 1))
                ring = (u if self.outline is self.member.u_0 else u - self.member.u_0 + self.outline) * rows.s_r
                needed = self._plate_area(self.member.load / (u * self.z), ring, pieces[row]) / pieces[row].section
                numbers[row] = int(
                    self.sheet.step(f"n_i,{row + 1}", ceil(needed), COUNT, _("Plates for its joint"), OWN_RULE).value
                )
        return numbers

    def fill_zone(self, numbers: list[int], rows: Rows, pieces: Sequence[Piece]) -> None:
        """Adds plates to the zone's weakest rows until the joint has enough."""
        zone = pieces[: self.rows_in_zone(rows.s_0, rows.s_r)]
        worth = [self.provided([1], [piece]).value for piece in zone]
        missing = self.A_s.value - sum(number * each for number, each in zip(numbers, worth, strict=False))
        while missing > 0:
            row = min(range(len(zone)), key=numbers.__getitem__)
            numbers[row] += 1
            missing -= worth[row]

    def check_zone(self, numbers: Sequence[int], rows: Rows, pieces: Sequence[Piece]) -> None:
        end = self.rows_in_zone(rows.s_0, rows.s_r)
        area = self.sheet.step(
            "A_s,i,prov", self.provided(numbers[:end], pieces[:end]), CM2, _("Plates within the zone"), REPORT
        )
        self.sheet.require(
            self.A_s <= area,
            _("Plates for the joint"),
            REPORT,
            _("Place more plates within 2.375 d."),
            detailing=self.member.inp.row_counts is None,
        )

"""The joint of an element slab in the punching zone."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from fugenwerk.calculation import Sheet
from fugenwerk.calculation.sharing import same_for_all_loads
from fugenwerk.formula import Expr, Quantity, ceil, maximum, minimum, total
from fugenwerk.formula.units import CM2, CM2_M2, COUNT, M2, MPA, ONE, SIZE, M
from fugenwerk.lazy import lazy
from fugenwerk.modules.punching import assumptions
from fugenwerk.modules.punching.checks.slab import Slab
from fugenwerk.modules.punching.geometry.place import turn_of
from fugenwerk.modules.punching.input import MOST_ROWS
from fugenwerk.modules.punching.kinds.plate_type import PlateType
from fugenwerk.modules.punching.kinds.rows import RowPositions
from fugenwerk.rules.bars import count
from fugenwerk.rules.joint import Joint
from fugenwerk.rules.plates import REPORT
from fugenwerk.rules.quantities import rounded_up
from fugenwerk.text import translator

_ = translator(__file__)

_ZONE = 2.375


@dataclass
class PunchingJoint:
    """The zone up to 2.375 d acts as one; each further row has a ring of its own."""

    member: Slab
    piece: PlateType

    @property
    def sheet(self) -> Sheet:
        return self.member.sheet

    @property
    def identity(self) -> bool:
        """Whether the girders count. Inclined ones do not against a force of the other sign."""
        return not (self.sheet.is_reversed and self.member.inp.girder_alpha_deg < 90)

    @same_for_all_loads
    def joint(self) -> Joint:
        return Joint(self.sheet, self.member.concrete, self.member.inp.joint_surface)

    @same_for_all_loads
    def z(self) -> Quantity:
        d = self.member.d
        return self.member.inp.z_mm or self.sheet.step("z", minimum(0.9 * d, d - 40), SIZE, _("Lever arm"), REPORT)

    @lazy
    def v_Edi(self) -> Quantity:
        stress = self.member.load / (self.member.u_1 * self.z)
        return self.sheet.step("v_Edi", stress, MPA, _("Shear stress in the joint"), REPORT, "v_Edi_MPa")

    def check_limit(self) -> bool:
        self.sheet.heading(_("Joint of the element slab"))
        cure = _("Choose a rougher joint, a thicker slab or stronger concrete.")
        if self.member.inp.girders_cm2_m2 > 0 and self.identity:
            self._state_girders()
        return self.sheet.require(self.v_Edi <= self.joint.v_Rdi_max, _("Upper limit of the joint"), "(6.25)", cure)

    def _state_girders(self) -> None:
        """Girders are often added at the column alone, but the joint counts on them far beyond the plates."""
        member, girders, bare = self.member, self.member.inp.girders_cm2_m2, self.joint.v_Rdi_c.value
        reach = member.site.reach(member.load.value / (bare * self.z.value))[0] if bare > 0 else math.inf
        if not math.isfinite(reach):
            self.sheet.condition(
                _("The girders of {girders} lie all over the slab.", girders=girders), assumptions.JOINT_RINGS
            )
            return
        reach = max(reach, _ZONE * member.d.value)
        text = _(
            "The girders of {girders} reach {reach} from the column's face. Fewer may do beyond the plates, "
            "if the joint is checked for the shear there.",
            girders=girders,
            reach=rounded_up(reach, M, 0.05),
        )
        self.sheet.condition(text, assumptions.JOINT_RINGS, reach)

    @same_for_all_loads
    def _girder_strength(self) -> Expr:
        return self.member.steel.f_yd * self.joint.bar_factor(self.member.inp.girder_alpha_deg)

    @same_for_all_loads
    def carried(self) -> Quantity:
        """Without plates."""
        girders = self.member.inp.girders_cm2_m2
        if girders.value == 0 or not self.identity:
            return self.joint.v_Rdi_c
        formula = self.joint.v_Rdi_c + girders * self._girder_strength
        return self.sheet.step("v_Rdi,G", formula, MPA, _("With the lattice girders"), "(6.25)")

    @same_for_all_loads
    def reach(self) -> Quantity:
        return self.sheet.step("a_i", _ZONE * self.member.d, SIZE, _("Reach of the zone"), REPORT)

    @same_for_all_loads
    def _area(self) -> Quantity:
        """Where only part of a large column counts, the stress is taken from that part and the area from the whole."""
        member, share = self.member, self.member.unshaded_share
        area = (
            member.perimeters.whole_outline(member.course) * self.reach
            + turn_of(member.course.name) * self.reach**2 / 2
        )
        return self.sheet.step("A_i", area if share is None else area * share, M2, _("Its area"), REPORT)

    @lazy
    def A_s(self) -> Quantity:
        sheet, excess, piece = self.sheet, self.v_Edi - self.carried, self.piece
        area = (
            (excess if excess > 0 else maximum(excess, 0)) * self._area * piece.k_2_joint / self._plate_strength(piece)
        )
        A_s = sheet.step("A_s,i", area, CM2, _("Plates for the joint"), REPORT, "A_s_joint_cm2")
        sheet.summarise(self.v_Edi, A_s)
        if A_s.value == 0:
            cure = _("Place more plates within 2.375 d.")
            sheet.require(self.v_Edi <= self.carried, _("Joint without plates"), "(6.25)", cure)
        return A_s

    def _plate_strength(self, piece: PlateType) -> Expr:
        return self.joint.bar_factor() * piece.f_yd

    def rows_in_zone(self, s_0: Quantity, s_r: Quantity) -> int:
        return int(round((self.reach.value - s_0.value) / s_r.value, 9)) + 1

    def rows_needed(self, s_0: Quantity, s_r: Quantity, for_punching: int) -> int:
        """They go on until the joint holds without plates at the outer border of the last ring."""
        member, sheet, least = self.member, self.sheet, max(for_punching, self.rows_in_zone(s_0, s_r))
        if self.carried.value <= 0:
            return MOST_ROWS + 1
        length, name = member.load / (self.carried * self.z), _("The joint holds without plates from")
        if (a := member.perimeters.distance(length, "a_i,out", name, assumptions.JOINT_RINGS)) is None:
            return MOST_ROWS + 1
        needed = sheet.step(
            "n_R,i", ceil((a - s_0) / s_r + 0.5), COUNT, _("Rows for the joint"), assumptions.JOINT_RINGS
        ).value
        border = Quantity.of(s_0.value + (least - 0.5) * s_r.value, SIZE, "a_R")
        if needed > least and self.identity and member.u(border) > 1:
            formula = (member.load / (member.u(border) * self.z) - self.joint.v_Rdi_c) / self._girder_strength
            girders = sheet.step(
                "ρ_G,req",
                formula,
                CM2_M2,
                _("Girders that end the plates at row {number}", number=least),
                assumptions.JOINT_RINGS,
            )
            sheet.summarise(
                _(
                    "Lattice girders of {girders} would save the rows beyond row {number}.",
                    girders=rounded_up(girders, CM2_M2, 0.1),
                    number=least,
                )
            )
        return max(int(needed), least)

    def _provided(self, numbers: Sequence[int], pieces: Sequence[PlateType]) -> Expr:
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

    def _ring(self, rows: RowPositions, row: int, piece: PlateType) -> tuple[Expr, Expr, Expr]:
        """What the load is divided by for its stress; its area; and what a plate carries."""
        member = self.member
        around = member.u(Quantity.of(rows.distances[row], SIZE, f"a_{row + 1}"))
        u = self.sheet.step(f"u_R{row + 1}", around, SIZE, _("Perimeter of row {number}", number=row + 1))
        course = member.site.shortest(rows.distances[row]).course
        whole, counted = member.perimeters.whole_outline(course), member.perimeters.u_0(course)
        area = (u if whole is counted else u - counted + whole) * rows.s_r
        return u * self.z, area * piece.k_2_joint, self._plate_strength(piece) * piece.section

    def ring_numbers(self, rows: RowPositions, pieces: Sequence[PlateType]) -> list[float]:
        """For each row; those within the zone need none of their own."""
        member, sheet, numbers = self.member, self.sheet, [0.0] * len(pieces)
        for row in range(self.rows_in_zone(rows.s_0, rows.s_r), len(pieces)):
            length = member.site.shortest(rows.distances[row]).length
            if not 0 < self.carried.value * self.z.value * length < member.load.value:
                continue
            section, area, carried = sheet.once(("ring", row), partial(self._ring, rows, row, pieces[row]))
            needed = (member.load / section - self.carried) * area / carried
            numbers[row] = sheet.step(
                f"n_i,{row + 1}", needed, ONE, _("Plates for its joint"), assumptions.JOINT_RINGS
            ).value
        return numbers

    def filled(self, numbers: Sequence[int], rows: RowPositions, pieces: Sequence[PlateType]) -> list[int]:
        """With plates added to the zone's weakest rows until the joint has enough."""
        found, zone = list(numbers), pieces[: self.rows_in_zone(rows.s_0, rows.s_r)]
        worth = self.sheet.once(("worth", len(zone)), lambda: [self._provided([1], [piece]).value for piece in zone])
        missing = self.A_s.value - sum(number * each for number, each in zip(found, worth, strict=False))
        while missing > 0:
            row = min(range(len(zone)), key=found.__getitem__)
            found[row] += 1
            missing -= worth[row]
        return found

    def check_zone(self, rows: RowPositions, pieces: Sequence[PlateType]) -> None:
        sheet, end = self.sheet, self.rows_in_zone(rows.s_0, rows.s_r)
        area = sheet.once(
            "zone",
            lambda: sheet.step(
                "A_s,i,prov", self._provided(rows.numbers[:end], pieces[:end]), CM2, _("Plates within the zone"), REPORT
            ),
        )
        sheet.require(self.A_s <= area, _("Plates for the joint"), REPORT, _("Place more plates within 2.375 d."))

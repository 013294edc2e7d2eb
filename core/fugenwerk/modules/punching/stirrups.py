"""Stirrups as punching reinforcement."""

from typing import NamedTuple

from fugenwerk.codes import punching as national
from fugenwerk.codes.shear import THINNEST_SLAB
from fugenwerk.formula import Quantity, sqrt
from fugenwerk.formula.units import CM2, MM, ONE, SIZE
from fugenwerk.modules.punching.member import Member
from fugenwerk.modules.punching.rows import Rows, check_numbers, rows_for
from fugenwerk.rules import fit
from fugenwerk.rules.bars import area_of
from fugenwerk.text import _


class Legs(NamedTuple):
    """What each row needs by each rule, not rounded."""

    for_force: list[float]
    for_spacing: list[float]
    for_ratio: list[float]


class Stirrups(NamedTuple):
    member: Member
    rows: Rows
    areas: list[Quantity]
    rho_min: Quantity
    thickest: Quantity | None

    @property
    def lengths(self) -> list[float]:
        return [self.member.outline.length(a) for a in self.rows.distances]

    def legs(self, size: float) -> Legs:
        leg, d, lengths = area_of(size), self.member.d.value, self.lengths
        return Legs(
            [area.value / leg for area in self.areas],
            [u / ((1.5 if a <= 2.000001 * d else 2) * d) for u, a in zip(lengths, self.rows.distances, strict=True)],
            [self.rho_min.value * self.rows.s_r.value * u / leg for u in lengths],
        )

    def least_pitch(self, size: float) -> float:
        """Along a row. The outermost legs stand half of it from a free edge."""
        at_an_edge = 0 if self.member.inp.position == "interior" else 2 * fit.least_cover(size) + size
        return max(fit.least_pitch(size), at_an_edge)


def check_stirrups(member: Member) -> Stirrups | None:
    """None where none are needed, or none would help."""
    inp, sheet = member.inp, member.sheet
    is_possible = member.check_maximum(None)
    if not member.is_needed:
        return None
    least, cure = sheet.parameter(THINNEST_SLAB), _("Choose a thicker slab.")
    is_possible &= sheet.require(least <= inp.h_mm, _("Thickness of the slab"), THINNEST_SLAB, cure, detailing=True)
    if not is_possible:
        return None
    s_0, s_r = sheet.once("spacings", member.spacings)
    rows = rows_for(member, s_0, s_r, member.rows_needed(s_0, s_r))
    if rows is None:
        return None
    first = member.stirrup_areas(s_r)
    areas = [first[min(row, len(first) - 1)] for row in range(len(rows.distances))]
    sheet.publish(**{f"A_sw_row_{row}_cm2": area for row, area in enumerate(areas, 1)})
    sheet.needs(Quantity.of(sum(area.value for area in areas), CM2, "A_sw,tot"))
    stirrups = Stirrups(member, rows, areas, *sheet.once("stirrups", lambda: _limits(member)))
    if inp.leg_mm is None:
        sheet.fail(_("Diameter of the stirrups"), "9.4.3", _("A value is required."))
    elif rows.numbers:
        size, legs = inp.leg_mm, stirrups.legs(inp.leg_mm.value)
        check_numbers(member, rows, legs.for_force, _("Legs for the force"), "(6.52)")
        sheet.once("legs", lambda: _check_detailing(stirrups, size, legs))
    return stirrups


def _limits(member: Member) -> tuple[Quantity, Quantity | None]:
    sheet, least = member.sheet, 0.08 * sqrt(member.concrete.f_ck) / (1.5 * member.steel.f_yk)
    rho_min = sheet.step("ρ_sw,min", least, ONE, _("Least ratio"), national.LEAST_STIRRUPS)
    if not sheet.has(national.THICKEST_LEG):
        return rho_min, None
    thickest = sheet.parameter(national.THICKEST_LEG) * member.d
    return rho_min, sheet.step("Ø_max", thickest, MM, _("Thickest stirrup"), national.THICKEST_LEG)


def _check_detailing(stirrups: Stirrups, size: Quantity, legs: Legs) -> None:
    member, rows, sheet = stirrups.member, stirrups.rows, stirrups.member.sheet
    check_numbers(member, rows, legs.for_spacing, _("Legs for the spacing"), "9.4.3 (1)", detailing=True)
    check_numbers(member, rows, legs.for_ratio, _("Legs for the least ratio"), national.LEAST_STIRRUPS, detailing=True)
    if stirrups.thickest is not None:
        cure = _("Choose thinner stirrups.")
        sheet.require(
            size <= stirrups.thickest, _("Diameter of the stirrups"), national.THICKEST_LEG, cure, detailing=True
        )
    closest = min(rows.s_r.value, *(u / number for u, number in zip(stirrups.lengths, rows.numbers, strict=True)))
    cure = _("Choose thicker stirrups, plates, or a thicker member.")
    fit.require_room(sheet, stirrups.least_pitch(size.value), Quantity.of(closest, SIZE), _("Room for the bars"), cure)

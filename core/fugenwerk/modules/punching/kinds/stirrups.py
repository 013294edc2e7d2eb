"""Stirrups as punching reinforcement."""

from collections.abc import Sequence
from typing import NamedTuple

from fugenwerk.codes import punching as national
from fugenwerk.codes.shear import THINNEST_SLAB
from fugenwerk.formula import Quantity, sqrt
from fugenwerk.formula.units import CM2, MM, ONE, SIZE
from fugenwerk.inputs.model import MISSING
from fugenwerk.modules.punching.checks.member import Member
from fugenwerk.modules.punching.kinds.rows import Rows, check_numbers, rows_for
from fugenwerk.modules.punching.layout.legs import Legs, lay_out_legs
from fugenwerk.rules import fit
from fugenwerk.rules.bars import area_of
from fugenwerk.rules.basics import OWN_RULE
from fugenwerk.text import _


class Needs(NamedTuple):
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
    layout: list[Legs] | None = None

    @property
    def lengths(self) -> list[float]:
        return [self.member.site.shortest(a).length for a in self.rows.distances]

    def needs(self, size: float) -> Needs:
        leg, lengths = area_of(size), self.lengths
        return Needs(
            [area.value / leg for area in self.areas],
            [u / self._widest(a) for u, a in zip(lengths, self.rows.distances, strict=True)],
            [self.rho_min.value * self.rows.s_r.value * u / leg for u in lengths],
        )

    def _widest(self, a: float) -> float:
        d = self.member.d.value
        return (1.5 if a <= 2.000001 * d else 2) * d

    def laid_out(self, size: float, numbers: Sequence[int]) -> list[Legs]:
        site, margin = self.member.site, max(self.member.inp.cover, fit.least_cover(size)) + size / 2
        rows = zip(self.rows.distances, numbers, strict=True)
        return [lay_out_legs(site, a, number, self._widest(a), margin) for a, number in rows]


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
        sheet.fail(_("Diameter of the stirrups"), "9.4.3", MISSING)
    elif rows.numbers:
        size, legs = inp.leg_mm, stirrups.needs(inp.leg_mm.value)
        check_numbers(member, rows, legs.for_force, _("Legs for the force"), "(6.52)")
        return stirrups._replace(layout=sheet.once("legs", lambda: _check_detailing(stirrups, size, legs)))
    return stirrups


def _limits(member: Member) -> tuple[Quantity, Quantity | None]:
    sheet, least = member.sheet, 0.08 * sqrt(member.concrete.f_ck) / (1.5 * member.steel.f_yk)
    rho_min = sheet.step("ρ_sw,min", least, ONE, _("Least ratio"), national.LEAST_STIRRUPS)
    if not sheet.has(national.THICKEST_LEG):
        return rho_min, None
    thickest = sheet.parameter(national.THICKEST_LEG) * member.d
    return rho_min, sheet.step("Ø_max", thickest, MM, _("Thickest stirrup"), national.THICKEST_LEG)


def _check_detailing(stirrups: Stirrups, size: Quantity, legs: Needs) -> list[Legs] | None:
    member, rows, sheet = stirrups.member, stirrups.rows, stirrups.member.sheet
    check_numbers(member, rows, legs.for_spacing, _("Legs for the spacing"), "9.4.3 (1)", detailing=True)
    check_numbers(member, rows, legs.for_ratio, _("Legs for the least ratio"), national.LEAST_STIRRUPS, detailing=True)
    if stirrups.thickest is not None:
        cure = _("Choose thinner stirrups.")
        sheet.require(
            size <= stirrups.thickest, _("Diameter of the stirrups"), national.THICKEST_LEG, cure, detailing=True
        )
    layout, name = stirrups.laid_out(size.value, rows.numbers), _("Room for the bars")
    if not all(each.points for each in layout):
        sheet.fail(name, OWN_RULE, _("Edges and openings leave a row no place. Move the openings, or drop the row."))
        return None
    closest = Quantity.of(min(rows.s_r.value, *(each.closest for each in layout)), SIZE)
    cure = _("Choose thicker stirrups, plates, or a thicker member.")
    fit.require_room(sheet, fit.least_pitch(size.value), closest, name, cure)
    return layout

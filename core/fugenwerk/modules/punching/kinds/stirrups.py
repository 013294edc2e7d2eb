"""Stirrups as punching reinforcement."""

from typing import NamedTuple

from fugenwerk.codes.shear import THINNEST_SLAB
from fugenwerk.formula import Quantity, sqrt
from fugenwerk.formula.units import CM2, MM, ONE
from fugenwerk.inputs.model import MISSING
from fugenwerk.modules.punching import parameters as national
from fugenwerk.modules.punching.checks.member import Member
from fugenwerk.modules.punching.kinds.rows import RowPositions, check_numbers, check_places, footing_sizes, rows_for
from fugenwerk.modules.punching.layout.elements import Element
from fugenwerk.modules.punching.layout.legs import lay_out_legs
from fugenwerk.modules.punching.layout.rows import RowRules, RowSurvey, survey_rows
from fugenwerk.rules import fit
from fugenwerk.rules.bars import area_of
from fugenwerk.text import translator

_ = translator(__file__)

_ON_THE_ROW = 0.1
"""A leg counts only if it stands within so many millimetres of its row."""


class Needs(NamedTuple):
    """The legs that each row needs by each rule, not rounded."""

    for_force: list[float]
    for_spacing: list[float]
    for_ratio: list[float]


class Stirrups(NamedTuple):
    member: Member
    rows: RowPositions
    areas: list[Quantity]
    rho_min: Quantity
    thickest: Quantity | None
    survey: RowSurvey | None = None

    @property
    def elements(self) -> tuple[Element, ...]:
        return self.survey.elements if self.survey else ()

    @property
    def last_row(self) -> float:
        return self.rows.distances[-1]

    @property
    def lengths(self) -> list[float]:
        return [self.member.site.shortest(a).length for a in self.rows.distances]

    @property
    def largest_gaps(self) -> tuple[float, ...]:
        """1.5 d within the control perimeter, and 2 d beyond it."""
        d = self.member.d.value
        return tuple((1.5 if a <= 2.000001 * d else 2) * d for a in self.rows.distances)

    def needs(self, size: float) -> Needs:
        leg, lengths = area_of(size), self.lengths
        return Needs(
            [area.value / leg for area in self.areas],
            [u / gap for u, gap in zip(lengths, self.largest_gaps, strict=True)],
            [self.rho_min.value * self.rows.s_r.value * u / leg for u in lengths],
        )

    def rules(self, size: float) -> RowRules:
        member, cover = self.member, max(self.member.inp.cover, fit.least_cover(size))
        site, d, footing = member.site, member.d.value, footing_sizes(member)
        return RowRules(site, d, self.rows.distances, _ON_THE_ROW, self.largest_gaps, size, 0, cover, footing)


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
        survey = sheet.once("legs", lambda: _check_detailing(stirrups, size, legs))
        check_numbers(member, legs.for_force, survey.numbers, _("Legs for the force"), "(6.52)")
        return stirrups._replace(survey=survey)
    return stirrups


def _limits(member: Member) -> tuple[Quantity, Quantity | None]:
    sheet, least = member.sheet, 0.08 * sqrt(member.concrete.f_ck) / (1.5 * member.steel.f_yk)
    rho_min = sheet.step("ρ_sw,min", least, ONE, _("Least ratio"), national.LEAST_STIRRUPS)
    if not sheet.has(national.THICKEST_LEG):
        return rho_min, None
    thickest = sheet.parameter(national.THICKEST_LEG) * member.d
    return rho_min, sheet.step("Ø_max", thickest, MM, _("Thickest stirrup"), national.THICKEST_LEG)


def _check_detailing(stirrups: Stirrups, size: Quantity, legs: Needs) -> RowSurvey:
    member, sheet, rules = stirrups.member, stirrups.member.sheet, stirrups.rules(size.value)
    survey = survey_rows(rules, lay_out_legs(rules, stirrups.rows.numbers))
    check_places(member, stirrups.rows, survey, "9.4.3 (1)")
    name = _("Legs for the least ratio")
    check_numbers(member, legs.for_ratio, survey.numbers, name, national.LEAST_STIRRUPS, detailing=True)
    if stirrups.thickest is not None:
        cure = _("Choose thinner stirrups.")
        sheet.require(
            size <= stirrups.thickest, _("Diameter of the stirrups"), national.THICKEST_LEG, cure, detailing=True
        )
    if survey.closest_pieces is not None:
        closest, cure = survey.closest_pieces.length, _("Choose thicker stirrups, plates, or a thicker member.")
        fit.require_room(sheet, fit.least_pitch(size.value), closest, _("Room for the bars"), cure)
    return survey

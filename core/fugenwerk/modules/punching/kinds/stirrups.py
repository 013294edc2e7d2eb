"""Stirrups as punching reinforcement."""

import math
from typing import NamedTuple

from fugenwerk.formula import Quantity, clamp, sqrt
from fugenwerk.formula.units import CM2, COUNT, MM, ONE, SIZE
from fugenwerk.inputs.model import MISSING
from fugenwerk.modules.punching import assumptions
from fugenwerk.modules.punching import parameters as national
from fugenwerk.modules.punching.checks.greatest_resistance import check_greatest_in_a_slab, check_greatest_on_soil
from fugenwerk.modules.punching.checks.member import LoadedMember, Member, OnSoil, Slab
from fugenwerk.modules.punching.checks.outer_perimeter import rows_needed
from fugenwerk.modules.punching.checks.strength import STRONGER
from fugenwerk.modules.punching.kinds.rows import (
    RowPositions,
    check_numbers,
    check_places,
    effective_strength,
    footing_sizes,
    row_spacings,
    rows_for,
)
from fugenwerk.modules.punching.layout.elements import Element
from fugenwerk.modules.punching.layout.legs import lay_out_legs
from fugenwerk.modules.punching.layout.rows import RowRules, RowSurvey, survey_rows
from fugenwerk.rules import fit
from fugenwerk.rules.bars import area_of
from fugenwerk.rules.shear.reinforcement import check_slab_thickness
from fugenwerk.text import joined, translator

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
    def outer(self) -> float | None:
        return self.rows.a_out

    @property
    def lengths(self) -> list[float]:
        return [self.member.site.shortest(a).length for a in self.rows.distances]

    @property
    def largest_gaps(self) -> tuple[float, ...]:
        """1.5 d within the control perimeter, and 2 d beyond it."""
        d = self.member.d.value
        return tuple((1.5 if a <= 2.000001 * d else 2) * d for a in self.rows.distances)

    def reach_for_the_force(self, row: int) -> float:
        """How far from the support a leg of this row may truly stand, and still count for the force.

        A row that runs on to a free edge leaves the column behind. The first two rows carry more because they are
        near it, so their legs count only as far as halfway to the next row.
        """
        return self.rows.distances[row] + self.rows.s_r.value / 2 if row < 2 else math.inf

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


def check_stirrups(member: Slab | OnSoil) -> Stirrups | None:
    """Returns None where no stirrups are needed, or none would help."""
    inp, sheet = member.inp, member.sheet
    if isinstance(member, Slab):
        cure = joined([_("Plates reach further than stirrups."), STRONGER], " ")
        is_possible = check_greatest_in_a_slab(member, _k_max(member) * member.V_Rd_c, national.K_MAX, cure)
    else:
        is_possible = check_greatest_on_soil(member)
    if not member.needs_reinforcement:
        return None
    is_thick_enough = check_slab_thickness(sheet, inp.h_mm)
    if not (is_possible and is_thick_enough):
        return None

    s_0, s_r = row_spacings(member)
    rows = rows_for(member, s_0, s_r, rows_needed(member, s_0, s_r))
    if rows is None:
        return None
    f_ywd_ef = effective_strength(member, member.steel)
    first = _areas_in_a_slab(member, s_r, f_ywd_ef) if isinstance(member, Slab) else _areas_on_soil(member, f_ywd_ef)
    areas = [first[min(row, len(first) - 1)] for row in range(len(rows.distances))]
    sheet.publish(**{f"A_sw_row_{row}_cm2": area for row, area in enumerate(areas, 1)})
    sheet.needs(Quantity.of(sum(area.value for area in areas), CM2, "A_sw,tot"))

    stirrups = Stirrups(member, rows, areas, *_limits(member))
    if inp.leg_mm is None:
        sheet.fail(_("Diameter of the stirrups"), "9.4.3", MISSING)
    elif rows.numbers:
        size, legs = inp.leg_mm, stirrups.needs(inp.leg_mm.value)
        survey = _check_detailing(stirrups, size, legs)
        check_numbers(member, legs.for_force, _legs_for_the_force(stirrups, survey), _("Legs for the force"), "(6.52)")
        return stirrups._replace(survey=survey)
    return stirrups


def _k_max(slab: Slab) -> Quantity:
    sheet, k_max = slab.sheet, slab.sheet.parameter(national.K_MAX)
    if not slab.inp.encloses_outer_layer:
        return k_max
    gain = (sheet.parameter(national.K_MAX_ENCLOSING) - k_max) * clamp((slab.d - 200) / 500, 0, 1)
    return sheet.step("k_max,d", k_max + gain, ONE, _("Greatest gain by stirrups"), national.K_MAX_ENCLOSING)


def _areas_in_a_slab(slab: Slab, s_r: Quantity, f_ywd_ef: Quantity) -> list[Quantity]:
    """The areas of the first row, of the second, and of each further one."""
    sheet, formula = slab.sheet, (slab.v_Ed - 0.75 * slab.v_Rd_c) * slab.u_1 * s_r / (1.5 * f_ywd_ef)
    basic = sheet.step("A_sw", formula, CM2, _("Stirrups of a row"), "(6.52)")
    raised = [
        sheet.step(
            f"A_sw,{row + 1}", sheet.parameter(factor) * basic, CM2, _("Row {number}", number=row + 1), "6.4.5 (1)"
        )
        for row, factor in national.ROW_FACTORS.items()
    ]
    return [*raised, basic]


def _areas_on_soil(member: OnSoil, f_ywd_ef: Quantity) -> list[Quantity]:
    """The first two rows share the whole reduced load, and each further one carries a third of it."""
    sheet, load, rule = member.sheet, member.reduced_load, national.FOOTING_ROWS
    first = sheet.step("A_sw,1", load / (2 * f_ywd_ef), CM2, _("Each of the first two rows"), rule)
    return [first, first, sheet.step("A_sw,3", load / (3 * f_ywd_ef), CM2, _("Each further row"), rule)]


def _limits(member: LoadedMember) -> tuple[Quantity, Quantity | None]:
    """The least ratio of the stirrups, and their greatest diameter if the code has one."""
    sheet, least = member.sheet, 0.08 * sqrt(member.concrete.f_ck) / (1.5 * member.steel.f_yk)
    rho_min = sheet.step("ρ_sw,min", least, ONE, _("Least ratio"), national.LEAST_STIRRUPS)
    if not sheet.has(national.THICKEST_LEG):
        return rho_min, None
    thickest = sheet.parameter(national.THICKEST_LEG) * member.d
    return rho_min, sheet.step("Ø_max", thickest, MM, _("Thickest stirrup"), national.THICKEST_LEG)


def _legs_for_the_force(stirrups: Stirrups, survey: RowSurvey) -> list[int]:
    counted = [survey.number_within(row, stirrups.reach_for_the_force(row)) for row in range(len(survey.numbers))]
    for row, (near, placed) in enumerate(zip(counted, survey.numbers, strict=True)):
        if near < placed:
            name = _(
                "Legs of row {number} within {reach} of the column, counted in the plan",
                number=row + 1,
                reach=Quantity.of(stirrups.reach_for_the_force(row), SIZE),
            )
            stirrups.member.sheet.state(f"n_{row + 1},prov", near, COUNT, name, assumptions.LEGS_NEAR_THE_COLUMN)
    return counted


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

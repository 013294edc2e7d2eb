"""Stirrups as punching reinforcement."""

import math
from typing import NamedTuple

from fugenwerk.calculation import Offer, Table
from fugenwerk.calculation.givens import column_title
from fugenwerk.codes import punching as national
from fugenwerk.codes.shear import THINNEST_SLAB
from fugenwerk.formula import Quantity, sqrt
from fugenwerk.formula.units import CM, CM2, MM, MM2, ONE, SIZE
from fugenwerk.modules.punching.member import Member
from fugenwerk.modules.punching.rows import Rows, numbers_to_place, rows_for
from fugenwerk.rules.bars import area_of, bars_needed, count, diameter
from fugenwerk.rules.basics import OWN_RULE
from fugenwerk.text import _, joined

_SIZES = (8, 10, 12, 14, 16, 20, 25)
_COMFORTABLE = 100
_CLEAR = 20


class Stirrups(NamedTuple):
    rows: Rows
    size: float
    numbers: list[int]


class _Need(NamedTuple):
    """A row's legs by each rule."""

    area: int
    spacing: int
    ratio: int


def design_stirrups(member: Member) -> Stirrups | None:
    inp, sheet, d = member.inp, member.sheet, member.d
    member.check_maximum(None)
    if member.is_needed:
        sheet.require(
            sheet.parameter(THINNEST_SLAB) <= inp.h_mm,
            _("Thickness of the slab"),
            "9.3.2 (1)",
            _("Choose a thicker slab."),
            detailing=True,
        )
    if not (member.is_needed and sheet.holds):
        return None
    s_0, s_r = member.spacings()
    rows = rows_for(member, s_0, s_r, member.rows_needed(s_0, s_r))
    if rows is None:
        return None
    first = member.stirrup_areas(s_r)
    areas = [first[min(row, len(first) - 1)] for row in range(len(rows.distances))]
    sheet.publish(**{f"A_sw_row_{row}_cm2": area for row, area in enumerate(areas, 1)})
    sheet.need = Quantity.of(sum(area.value for area in areas), CM2, "A_sw,ges")
    rho_min = sheet.step(
        "ρ_min", 0.08 * sqrt(member.concrete.f_ck) / (1.5 * member.steel.f_yk), ONE, _("Least ratio"), "(9.11)"
    )
    lengths = [member.outline.length(a) for a in rows.distances]

    def needs(size: float) -> list[_Need]:
        return [
            _Need(
                bars_needed(area.value, size),
                math.ceil(u / ((1.5 if a <= 2.000001 * d.value else 2) * d.value)),
                bars_needed(rho_min.value * s_r.value * u, size),
            )
            for area, u, a in zip(areas, lengths, rows.distances, strict=True)
        ]

    def closest(numbers: list[int]) -> float:
        return min(u / number for u, number in zip(lengths, numbers, strict=True))

    thickest = None
    if sheet.has(national.THICKEST_LEG):
        thickest = sheet.step(
            "Ø_max", sheet.parameter(national.THICKEST_LEG) * d, MM, _("Thickest stirrup"), "NA 9.4.3 (1)"
        )
    sizes = (
        [inp.leg_mm.value] if inp.leg_mm else [size for size in _SIZES if thickest is None or thickest >= size] or [6]
    )
    size = next((each for each in sizes if closest(list(map(max, needs(each)))) >= _COMFORTABLE), sizes[-1])
    if thickest is not None:
        sheet.require(
            diameter(size, "Ø_w") <= thickest,
            _("Diameter of the stirrups"),
            "NA 9.4.3 (1)",
            _("Choose thinner stirrups."),
            detailing=True,
        )
    numbers = numbers_to_place(member, list(map(max, needs(size))), "9.4.3")
    # Two legs may stand behind each other in a row, so they may be half as far apart as concreting needs.
    cure = _("Choose plates or a thicker member.")
    if 2 * closest(numbers) < size + _CLEAR:
        sheet.require(
            Quantity.of((size + _CLEAR) / 2, SIZE) <= Quantity.of(closest(numbers), SIZE, "s_t"),
            _("Room for the bars"),
            OWN_RULE,
            cure,
        )
    stirrups = Stirrups(rows, size, numbers)
    if not sheet.is_brief:
        _list(member, stirrups, areas, needs(size))
    return stirrups


def _list(member: Member, stirrups: Stirrups, areas: list[Quantity], needs: list[_Need]) -> None:
    sheet, (rows, size, numbers) = member.sheet, stirrups
    sheet.summary.append(_("Legs Ø{size} in each row: {numbers}", size=size, numbers=joined(numbers, " / ")))
    if member.inp.row_counts is None:
        sheet.offers.append(Offer(_("Adopt the numbers, to change them"), {"row_counts": numbers, "leg_mm": size}))
    sheet.begin_chosen()
    header = [
        _("Row"),
        column_title("a", CM),
        column_title("u", CM),
        column_title("A_sw", CM2),
        *(column_title(name, ONE) for name in ("n_A", "n_s", "n_ρ")),
        _("placed"),
        column_title("s_t", CM),
    ]
    lines = []
    for row, (a, area, need, number) in enumerate(zip(rows.distances, areas, needs, numbers, strict=True), 1):
        u = member.outline.length(a)
        lines.append(
            [
                count(row),
                Quantity.of(a, CM),
                Quantity.of(u, CM),
                area,
                *map(count, need),
                count(number),
                Quantity.of(u / number, CM),
            ]
        )
    sheet.add(Table(_("Legs Ø{size}, upright", size=size), header, lines))
    sheet.note(
        _(
            "With {leg:=} for one leg: n_A = A_sw/A_1 for the force, n_s = u/(1.5 d) for the spacing (2 d "
            "beyond a = 2 d), and n_ρ = ρ_min · s_r · u/A_1 for the least ratio, each rounded up.",
            leg=Quantity.of(area_of(size), MM2, "A_1"),
        )
    )

"""A slab on a column or a wall, without punching reinforcement (EN 1992-1-1, 6.4.3 and 6.4.4)."""

import math
from typing import NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.codes.punching import C_SLAB
from fugenwerk.formula import Expr, Quantity
from fugenwerk.formula.units import KN, MPA, SIZE
from fugenwerk.modules.punching import assumptions
from fugenwerk.modules.punching import parameters as national
from fugenwerk.modules.punching.checks import load_factor
from fugenwerk.modules.punching.checks.face import check_face
from fugenwerk.modules.punching.checks.member import Member, Slab, position_on
from fugenwerk.modules.punching.checks.strength import Strength, print_strength, require_concrete, small_column_factor
from fugenwerk.modules.punching.geometry.perimeters import (
    COURSES,
    Perimeters,
    control_perimeter,
    name_on,
    print_outlines,
    symbol_on,
)
from fugenwerk.modules.punching.input import PunchingInput
from fugenwerk.plan import Course, Perimeter, Site
from fugenwerk.rules.quantities import magnitude
from fugenwerk.text import translator

_ = translator(__file__)


def check_slab(inp: PunchingInput, sheet: Sheet) -> Member:
    """Returns a Slab, unless the openings leave no control perimeter."""
    d, critical = inp.d_mm, Quantity.of(2 * inp.d_mm.value, SIZE)
    strength = print_strength(inp, sheet, C_SLAB)
    perimeters = print_outlines(inp, sheet)
    course, u_1, k_3 = _governing_perimeter(inp, sheet, perimeters, strength)
    if u_1.value <= 1e-3:
        cure = _("The openings take all of it. Move them, or make them smaller.")
        sheet.fail(_("Control perimeter"), "6.4.2 (3)", cure)
        return Member(
            inp=inp, sheet=sheet, perimeters=perimeters, course=course, critical=critical, needs_reinforcement=True
        )

    share = _unshaded_share(perimeters.site, course, u_1, critical.value)
    perimeter = perimeters.site.perimeter(course, critical.value)
    exposure = None if share is None else _exposure(inp, sheet, perimeter)
    V_Ed = magnitude(sheet, inp.V_Ed_kN)
    if inp.has_moments:
        beta = load_factor.from_moments(inp, sheet, V_Ed, u_1, perimeter)
    else:
        beta = load_factor.given(inp, sheet, exposure)
    check_face(inp, sheet, perimeters, course, beta * V_Ed, share)

    v_Ed = sheet.step("v_Ed", beta * V_Ed / (u_1 * d), MPA, _("Shear stress"), "(6.38)", "v_Ed_MPa")
    v_Rd_c = sheet.step("v_Rd,c", _stress(strength, k_3), MPA, _("Punching strength"), "(6.47)", "v_Rd_c_MPa")
    V_Rd_c = sheet.step("V_Rd,c", v_Rd_c * u_1 * d, KN, _("Resistance without bars"), "(6.47)", "V_Rd_c_kN")
    sheet.summarise(v_Ed, v_Rd_c, V_Rd_c)
    require_concrete(inp, sheet, v_Ed, v_Rd_c, "6.4.3 (2)")
    return Slab(
        inp=inp,
        sheet=sheet,
        perimeters=perimeters,
        course=course,
        critical=critical,
        needs_reinforcement=v_Ed > v_Rd_c,
        strength=strength,
        V_Ed=V_Ed,
        beta=beta,
        u_1=u_1,
        unshaded_share=share,
        exposure=exposure,
        k_3=k_3,
        v_Ed=v_Ed,
        v_Rd_c=v_Rd_c,
        V_Rd_c=V_Rd_c,
    )


def _stress(strength: Strength, k_3: Quantity | None) -> Expr:
    return strength.stress(strength.C_Rd_c if k_3 is None else k_3 * strength.C_Rd_c)


class _Candidate(NamedTuple):
    course: Course
    u_1: Quantity
    k_3: Quantity | None
    """Only a closed perimeter is reduced at a small column, and only under the German annex."""


def _governing_perimeter(inp: PunchingInput, sheet: Sheet, perimeters: Perimeters, strength: Strength) -> _Candidate:
    """Near a free edge the perimeter may be closed or run to the edge. The one with the least resistance governs."""
    site, d, candidates = perimeters.site, inp.d_mm, []
    for course in (each for each in site.courses if each.name in perimeters.outlines):
        u_1 = control_perimeter(sheet, perimeters, course, d)
        has_k_3 = course.name == "interior" and sheet.applies(national.SMALL_COLUMNS)
        candidates.append(
            _Candidate(course, u_1, small_column_factor(inp, sheet, perimeters, course) if has_k_3 else None)
        )

    compared = [each.u_1 for each in candidates]
    if len(candidates) > 1 and any(each.k_3 is not None and each.k_3 < 1 for each in candidates):
        compared = []  # the strengths differ, so the shortest perimeter need not be the weakest
        for course, u_1, k_3 in candidates:
            symbol, name = symbol_on(site, course, "V_Rd,c"), name_on(site, course, _("Resistance"))
            compared.append(sheet.step(symbol, _stress(strength, k_3) * u_1 * d, KN, name, "(6.47)"))
    course, u_1, k_3 = candidates[min(range(len(candidates)), key=lambda index: compared[index].value)]

    if len(site.courses) > 1:
        u_1 = sheet.step("u_1", u_1, SIZE, _("It governs: {course}", course=COURSES[course.name][1]), "6.4.2 (4)")
    sheet.publish(u_1_mm=u_1)
    if site.shadows:
        lost = max(course.counted.length(2 * d.value) - u_1.value, 0)
        sheet.publish(delta_u_1_mm=Quantity.of(round(lost, 9), SIZE, "Δu_1"))
    return _Candidate(course, u_1, k_3)


def _unshaded_share(site: Site, course: Course, u_1: Quantity, distance: float) -> Expr | None:
    whole = Quantity.of(course.counted.length(distance), SIZE, symbol_on(site, course, "u_1,tot"))
    return u_1 / whole if whole.value - u_1.value > 1e-6 else None


def _exposure(inp: PunchingInput, sheet: Sheet, perimeter: Perimeter) -> str | None:
    """A column whose perimeter turns little more than a half or a quarter counts as one at an edge or a corner."""
    half_turns, position = perimeter.track.turn / math.pi, position_on(inp, perimeter.course)
    found = "corner" if half_turns <= 0.6 else "edge" if half_turns <= 1.25 else position
    if inp.wall_mm or position in (found, "corner"):
        return None
    sheet.assume(assumptions.OPENINGS_AS_EDGES)
    sheet.note(_("The openings leave so little slab that the column counts as one at an edge or corner."))
    return found

"""The shear reinforcement: required, least, and proposed or checked."""

import math

from fugenwerk.calculation import Sheet
from fugenwerk.codes import shear as national
from fugenwerk.formula import Quantity, sqrt
from fugenwerk.formula.units import CM2_M, KN, SIZE
from fugenwerk.modules.shear.input import ShearInput
from fugenwerk.rules import plates
from fugenwerk.rules.basics import OWN_RULE
from fugenwerk.rules.links import Limits, Links, at_least, beam_patterns, check_spacing, propose
from fugenwerk.rules.materials import Steel
from fugenwerk.rules.truss import Truss
from fugenwerk.text import _


def reinforce(inp: ShearInput, sheet: Sheet, truss: Truss, V_Rd_c: Quantity) -> Links | None:
    is_needed = truss.V_Ed > V_Rd_c
    links = None if inp.spacing_mm is None else _links(inp, inp.bar_mm, int(inp.legs.value)).at(inp.spacing_mm.value)
    sheet.values.update(a_sw_req_cm2_m=0.0, a_sw_min_cm2_m=0.0)
    sheet.need = Quantity("a_sw,req", 0, CM2_M)
    if not is_needed:
        sheet.require(
            truss.V_Ed <= V_Rd_c, _("Resistance without bars"), "6.2.1 (3)", _("Provide shear reinforcement.")
        )
        if inp.member == "slab":
            sheet.summary.append(_("The slab needs no shear reinforcement."))
            sheet.proposes = links is None and inp.a_sw_prov_cm2_m is None
            return links

    sheet.heading(_("Shear reinforcement"))
    grades: dict[str, str | Quantity] = {"stirrups": inp.steel, "l_plates": "B500", "z_plates": inp.plate.f_yk_MPa}
    steel = Steel(sheet, grades[inp.reinforcement])
    areas = [_minimum(inp, sheet, truss, steel)]
    if is_needed:
        required = truss.V_Ed / (truss.z * steel.f_yd * truss.cot_theta)
        areas.insert(0, sheet.step("a_sw,req", required, CM2_M, _("Required bars"), "(6.8)", "a_sw_req_cm2_m"))
    sheet.summarise(*areas)
    needed = max(areas, key=lambda area: area.value)
    sheet.need = needed.named("a_sw,req")
    if inp.member == "slab":
        _check_thickness(inp, sheet)
    if inp.reinforcement in plates.KINDS:
        inp.plate.state_basis(sheet)

    provided = inp.a_sw_prov_cm2_m
    if provided is not None:
        sheet.summarise(provided)
        sheet.not_covered.append(_("The spacing of the bars, since only their area is given."))
    elif links is not None:
        provided = sheet.step("a_sw,prov", links.formula(), CM2_M, _("Provided bars"))
        sheet.summary.append(_("Provided: {links} ({area})", links=links.text, area=provided))
        limits = _limits(inp, sheet, truss)
        across = limits.across and sheet.step("s_t", inp.b_mm / inp.legs, SIZE, _("Spacing across"))
        check_spacing(sheet, links, limits, OWN_RULE if across else "9.2.2 (6)", across)
    elif sheet.wants_proposal() and sheet.holds:
        links = propose(sheet, needed, _patterns(inp), _limits(inp, sheet, truss).along.value, "a_sw,prov")
    if provided is not None:
        if is_needed:
            V_Rd_s = sheet.step(
                "V_Rd,s",
                provided * truss.z * steel.f_yd * truss.cot_theta,
                KN,
                _("Resistance with bars"),
                "(6.8)",
                "V_Rd_s_kN",
            )
            sheet.require(truss.V_Ed <= V_Rd_s, _("Shear reinforcement"), "(6.8)", at_least(needed.value))
        sheet.require(areas[-1] <= provided, _("Minimum bars"), "9.2.2 (5)", at_least(needed.value))
    _describe(inp, sheet, links)
    return links


def _minimum(inp: ShearInput, sheet: Sheet, truss: Truss, steel: Steel) -> Quantity:
    strength = truss.concrete.f_ctm if sheet.applies(national.MINIMUM_BY_F_CTM) else sqrt(truss.concrete.f_ck)
    f_y = steel.f_yd if sheet.applies(national.MINIMUM_BY_F_YD) else steel.f_yk
    area = sheet.parameter(national.MINIMUM_FACTOR) * strength / f_y * inp.b_mm
    return sheet.step("a_sw,min", area, CM2_M, _("Minimum bars"), "9.2.2 (5)", "a_sw_min_cm2_m")


def _check_thickness(inp: ShearInput, sheet: Sheet) -> None:
    has_plates = inp.reinforcement in plates.KINDS
    sheet.require(
        (plates.THINNEST_SLAB if has_plates else sheet.parameter(national.THINNEST_SLAB)) <= inp.h_mm,
        _("Thickness of the slab"),
        plates.REPORT if has_plates else "9.3.2 (1)",
        _("Choose a thicker slab."),
        detailing=True,
    )


def _limits(inp: ShearInput, sheet: Sheet, truss: Truss) -> Limits:
    along = truss.largest_spacing(inp.h_mm, inp.d_mm)
    if inp.member == "beam":
        return Limits(along)
    sheet.note(_("Own rule: a slab keeps the spacing of beams along the span, and at most h across."))
    return Limits(along, inp.h_mm)


def _links(inp: ShearInput, size: Quantity | float, legs: int) -> Links:
    if inp.reinforcement in plates.KINDS:
        return plates.PlateLinks(0, legs, plate=inp.plate, kind=inp.reinforcement)
    return Links(size.value if isinstance(size, Quantity) else size, legs)


def _patterns(inp: ShearInput) -> list[Links]:
    width, has_plates = inp.b_mm.value, inp.reinforcement in plates.KINDS
    if inp.member == "beam" and not has_plates:
        return beam_patterns(width)
    fewest = math.ceil(width / inp.h_mm.value) if inp.member == "slab" else math.ceil(width / 600) + (width >= 200)
    most = max(fewest, int(width // 60))
    counts = sorted({min(round(fewest * 1.15**step), most) for step in range(20)})
    return [_links(inp, size, legs) for size in ((0,) if has_plates else (6, 8, 10, 12, 14)) for legs in counts]


def _describe(inp: ShearInput, sheet: Sheet, links: Links | None) -> None:
    sheet.begin_chosen()
    if links is not None:
        sheet.note(_("In the width {b}: {links}, at 90°.", b=inp.b_mm.for_form(), links=links.text))
    if inp.reinforcement in plates.KINDS:
        sheet.note(_("The plates, with their stirrups, span the whole height."))
    if inp.reinforcement == "l_plates" and inp.member == "beam":
        sheet.note(_("Stirrups that are anchored in the tension zone are closed."))

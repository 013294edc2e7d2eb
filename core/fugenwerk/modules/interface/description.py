"""What to build, and on which conditions."""

import math

from fugenwerk.calculation import Sheet, Table
from fugenwerk.calculation.content import Cell
from fugenwerk.calculation.givens import column_title
from fugenwerk.codes import shear
from fugenwerk.formula import Quantity, minimum
from fugenwerk.formula.units import CM2_M, SIZE, M
from fugenwerk.modules.interface import parameters as national
from fugenwerk.modules.interface.check import Design
from fugenwerk.modules.interface.edition import SECOND_GENERATION
from fugenwerk.modules.interface.input import SURFACE_HELP, InterfaceInput
from fugenwerk.modules.interface.member.lists import list_member
from fugenwerk.modules.interface.parameters import IS_SECOND_GENERATION
from fugenwerk.modules.interface.zones import Zone
from fugenwerk.rules import fit
from fugenwerk.rules.bars import count
from fugenwerk.rules.quantities import rounded_up
from fugenwerk.rules.shear.reinforcement import least_stirrups
from fugenwerk.text import Text, joined, neutral, translator, verbatim

_ = translator(__file__)

_MOST_ZONES_NAMED = 7


def describe(inp: InterfaceInput, design: Design, sheet: Sheet) -> None:
    bars = _chosen(inp, design)
    if bars is not None:
        is_inclined = inp.alpha_deg.value < 90
        sheet.choose(neutral("{bars}, {alpha:=}", bars=bars, alpha=inp.alpha_deg) if is_inclined else bars)
        _state_bars(inp, sheet)
    elif not any(each.needed.value for each in design.sections):
        sheet.choose(None)
    _list_zones(inp, design, sheet)
    _state_surface(inp, sheet)
    has_gaps = bars is None or (inp.bars_by != "area" and any(zone.links is None for zone in design.zones))
    if inp.A_sl_cm2 is not None:
        _state_shear(inp, sheet, inp.A_sl_cm2)
    elif inp.system != "slab" and has_gaps:
        _state_least_stirrups(inp, sheet, design)
    if inp.system == "slab" and sheet.has(national.END_SUPPORT):
        least = sheet.parameter(national.END_SUPPORT).named("")
        text = _("An end support without a wall on it has {area} of joint bars in a strip 75 cm wide.", area=least)
        sheet.condition(text, national.END_SUPPORT)
    if inp.system == "slab" and sheet.has(IS_SECOND_GENERATION):
        _state_edge_bars(inp, sheet, design)
    fit.state_cover(sheet)
    if sheet.has(IS_SECOND_GENERATION):
        sheet.note(_("Lines marked 2004 follow the earlier edition, which stands in for the new one there."))
    sheet.leave_out(_("Bending of the member, construction stages, and differential shrinkage at the joint's ends."))
    if inp.dynamic:
        sheet.leave_out(_("Fatigue of the bars and of the concrete (6.8)."))


def _list_zones(inp: InterfaceInput, design: Design, sheet: Sheet) -> None:
    if design.member is not None:
        list_member(inp, sheet, design.member)
        _state_member(inp, sheet)
        _place(sheet, design.zones)
    elif len(design.zones) > 1:
        sheet.detail(_table(design.zones))
        sheet.condition(_("The zones hold for the uniform load entered. Beyond x_0 the other support governs."))
        _place(sheet, design.zones)


def _chosen(inp: InterfaceInput, design: Design) -> Text | None:
    area, zones = inp.a_s_prov_cm2_m, design.zones
    if not inp.zones:
        links = inp.links
        if links is not None and design.member is not None and not inp.diagonal_mm:
            links = links.at(math.ceil(zones[0].spacing - 1e-6))
        return links.text if links else neutral("{area:=}", area=area) if area and area.value else None
    kinds = {(each.links.legs, each.links.across) for each in zones if each.links}
    if len(kinds) != 1 or len(zones) > _MOST_ZONES_NAMED:
        return _("bars in {number} zones, as listed", number=len(zones)) if kinds else None
    ((legs, across),) = kinds
    named = joined((neutral("{stretch}\u00a0m: {bars}", stretch=each.stretch, bars=each.bars) for each in zones), "; ")
    text = _("{zones}; {legs} legs", zones=named, legs=legs) if legs > 1 else _("{zones}; 1 leg", zones=named)
    return _("{links}, every {across} cm across", links=text, across=across / 10) if across else text


def _place(sheet: Sheet, zones: tuple[Zone, ...]) -> None:
    for zone in zones:
        if zone.links is not None:
            for x in zone.places:
                sheet.place(x_mm=x - zones[0].start, diameter_mm=zone.links.diameter, legs=zone.links.legs)


def _state_member(inp: InterfaceInput, sheet: Sheet) -> None:
    if inp.span_m is not None:
        sheet.condition(_("The span is simply supported, and no other pattern of loads is worse than the entered one."))
        if inp.point_loads:
            sheet.condition(_("The point loads act from above."))
    else:
        sheet.condition(_("The shear line covers every load pattern. Loads other than the hung one act from above."))
    if inp.turn_m is not None:
        sheet.condition(_("The inclined bars change their lean at {x:=}.", x=inp.turn_m))
    elif inp.alpha_deg < 90 and inp.span_m is None:
        sheet.condition(_("The inclined bars change their lean where the shear line changes its sign."))
        sheet.condition(
            _("At each place the shear has the entered sign alone, and is positive beside a support on its left.")
        )


def _state_shear(inp: InterfaceInput, sheet: Sheet, A_sl: Quantity) -> None:
    if inp.load_by == "section":
        text = _("{A_sl:=} reaches {d} + l_bd beyond the section.", A_sl=A_sl, d=rounded_up(inp.d))
    else:
        text = _("At least {A_sl:=} lies in the tension face all along the member, at the depth d.", A_sl=A_sl)
    sheet.condition(text, "6.2.2 (1)")
    if inp.system == "slab":
        sheet.condition(_("The slab is at least {width} wide.", width=rounded_up(5 * inp.h_mm)), "9.3 (1)")
    sheet.leave_out(_("Torsion, axial force and the connection of flanges."))


def _state_bars(inp: InterfaceInput, sheet: Sheet) -> None:
    if inp.diagonal_mm is not None:
        text = _(
            "The girders' approval governs. Their chords lie in both pours, and diagonals rise towards the support."
        )
        sheet.condition(text, national.FLAT_DIAGONALS if inp.alpha_deg < 45 else "")
        return
    if not inp.anchored:
        sheet.condition(_("In the direction of the shear, the joint bars keep 10 Ø from any edge."), SECOND_GENERATION)
    elif inp.system == "slab":
        sheet.condition(_("The joint bars are anchored in both pours."), "6.2.5 (1)")
    else:
        sheet.condition(_("The joint bars are closed, or hooked round longitudinal bars, in both pours."), "8.5")
    if inp.system != "slab" and inp.b_i < inp.b_mm - 2 * inp.cover_mm:
        text = _(
            "The stirrups pass between the planks, so they are narrower than {width}. Concrete surrounds their legs.",
            width=Quantity.of(inp.b_i.value, SIZE),
        )
        sheet.condition(text, "8.2")
    if inp.alpha_deg < 90:
        sheet.condition(_("The inclined bars rise towards the support."))
        if inp.system == "slab":
            sheet.condition(_("The inclined bars are ribbed, and no plain diagonals of lattice girders."))
    if inp.c_v_mm is None and sheet.applies(shear.LEVER_ARM_LIMIT):
        text = _("The joint bars are not counted as shear reinforcement. If they are to be, enter c_v,l.")
        sheet.condition(text, "NA 6.2.3 (1)")


def _state_edge_bars(inp: InterfaceInput, sheet: Sheet, design: Design) -> None:
    """Bars along an edge keep the topping from peeling off."""
    materials, thinner = design.section.materials, minimum(inp.h_new_mm, inp.h_mm - inp.h_new_mm)
    formula = thinner * materials.concrete.f_ctm / materials.steel.f_yk
    area = sheet.step("a_s,edge", formula, CM2_M, _("Joint bars along an edge"), verbatim("(8.78)"))
    text = _("An edge without a wall on it has joint bars of {area} along it.", area=rounded_up(area, CM2_M, 0.01))
    sheet.condition(text, verbatim("(8.78)"))


def _state_surface(inp: InterfaceInput, sheet: Sheet) -> None:
    if inp.surface != "indented":
        sheet.condition(_("The joint is clean, and made so: {surface}", surface=SURFACE_HELP[inp.surface]), "6.2.5 (2)")
        return
    text = _(
        "Teeth: at least {height} high; tooth and gap each at most ten heights long; flanks within 30° of upright.",
        height=sheet.parameter(national.TOOTH_HEIGHT),
    )
    sheet.condition(text, national.TOOTH_HEIGHT)
    if sheet.applies(national.TOOTH_BASE):
        sheet.condition(neutral("{rule}.", rule=national.TOOTH_BASE.description), national.TOOTH_BASE)


def _state_least_stirrups(inp: InterfaceInput, sheet: Sheet, design: Design) -> None:
    if not sheet.has(shear.MINIMUM_FACTOR):
        sheet.condition(_("Where the joint has no bars, the beam still has its least stirrups."), "9.2.2 (5)")
        return
    area = least_stirrups(sheet, design.section.materials.concrete, design.section.materials.steel, inp.b_mm)
    text = _("Where the joint has no bars, the beam still has stirrups of {area}.", area=rounded_up(area, CM2_M, 0.01))
    sheet.condition(text, "9.2.2 (5)")


def _table(zones: tuple[Zone, ...]) -> Table:
    header = [_("Zone"), column_title("x", M), _("Number"), _("Joint bars"), column_title("a_s", CM2_M)]
    rows: list[list[Cell]] = [
        [
            count(number),
            zone.stretch,
            count(zone.number) if zone.links else None,
            zone.bars if zone.links else _("none required"),
            Quantity.of(zone.links.area, CM2_M) if zone.links else None,
        ]
        for number, zone in enumerate(zones, 1)
    ]
    return Table(_("Zones, measured from the support's face"), header, rows)

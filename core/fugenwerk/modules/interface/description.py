"""What to build, and on which conditions."""

from fugenwerk.calculation import Sheet, Table
from fugenwerk.calculation.content import Cell
from fugenwerk.calculation.givens import column_title
from fugenwerk.codes import interface as national
from fugenwerk.codes import shear
from fugenwerk.codes.interface_2023 import IS_SECOND_GENERATION
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import CM2_M, M
from fugenwerk.modules.interface.check import Design, Zone
from fugenwerk.modules.interface.input import SURFACE_HELP, InterfaceInput
from fugenwerk.rules import fit
from fugenwerk.rules.bars import count
from fugenwerk.rules.basics import rounded_up
from fugenwerk.rules.shear import least_stirrups
from fugenwerk.text import _, neutral


def describe(inp: InterfaceInput, design: Design, sheet: Sheet) -> None:
    links, area = inp.links, inp.a_s_prov_cm2_m
    has_bars = links is not None or (area is not None and area > 0)
    if has_bars:
        bars = links.text if links else neutral("{area:=}", area=area or "")
        sheet.choose(
            bars if inp.alpha_deg.value == 90 else neutral("{bars}, {alpha:=}", bars=bars, alpha=inp.alpha_deg)
        )
        _state_bars(inp, sheet)
    elif design.resistance.needed.value == 0:
        sheet.choose(None)
    if len(design.zones) > 1:
        sheet.detail(_table(design.zones))
        sheet.condition(_("The zones hold for the uniform load entered. Beyond x_0 the other support governs."))
    _state_surface(inp, sheet)
    if inp.system != "slab" and (not has_bars or any(zone.links is None for zone in design.zones)):
        _state_least_stirrups(inp, sheet, design)
    if inp.system == "slab" and sheet.has(national.END_SUPPORT):
        least = sheet.parameter(national.END_SUPPORT).named("")
        text = _("An end support without a wall on it has {area} of joint bars in a strip 75 cm wide.", area=least)
        sheet.condition(text, national.END_SUPPORT)
    fit.state_cover(sheet)
    if sheet.has(IS_SECOND_GENERATION):
        sheet.note(_("Lines marked 2004 follow the earlier edition, which stands in for the new one there."))
    sheet.leave_out(_("Bending of the member, construction stages, and differential shrinkage at the joint's ends."))
    if inp.dynamic:
        sheet.leave_out(_("Fatigue of the bars and of the concrete (6.8)."))


def _state_bars(inp: InterfaceInput, sheet: Sheet) -> None:
    if not inp.anchored:
        sheet.condition(_("The joint bars reach at least 8 Ø into each pour."))
    elif inp.system == "slab":
        sheet.condition(_("The joint bars are anchored in both pours."), "6.2.5 (1)")
    else:
        sheet.condition(_("The joint bars are closed, or hooked round longitudinal bars, in both pours."), "8.5")
    if inp.alpha_deg < 90:
        sheet.condition(_("The inclined bars rise towards the support."))
        if inp.system == "slab":
            sheet.condition(_("The inclined bars are ribbed, and no plain diagonals of lattice girders."))
    if inp.c_v_mm is None and sheet.applies(shear.LEVER_ARM_LIMIT):
        text = _("The joint bars are not counted as shear reinforcement. If they are to be, enter c_v,l.")
        sheet.condition(text, "NA 6.2.3 (1)")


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
    area = least_stirrups(sheet, design.resistance.concrete, design.resistance.steel, inp.b_mm)
    text = _("Where the joint has no bars, the beam still has stirrups of {area}.", area=rounded_up(area, CM2_M, 0.01))
    sheet.condition(text, "9.2.2 (5)")


def _table(zones: tuple[Zone, ...]) -> Table:
    header = [
        _("Zone"),
        column_title(_("from"), M),
        column_title(_("to"), M),
        _("Joint bars"),
        column_title("a_s", CM2_M),
    ]
    rows: list[list[Cell]] = [
        [
            count(number),
            Quantity("", zone.start / 1000, M),
            rounded_up(zone.end, M, 0.01) if zone is zones[-1] else Quantity("", zone.end / 1000, M),
            zone.links.text if zone.links else _("none required"),
            Quantity.of(zone.links.area, CM2_M) if zone.links else None,
        ]
        for number, zone in enumerate(zones, 1)
    ]
    return Table(_("Zones, measured from the support's face"), header, rows)

"""What to build, and on which conditions."""

from fugenwerk.calculation import Sheet
from fugenwerk.modules.shear.check import Design
from fugenwerk.modules.shear.input import ShearInput
from fugenwerk.rules import fit, plates
from fugenwerk.rules.quantities import rounded_up
from fugenwerk.text import neutral, translator

_ = translator(__file__)


def describe(inp: ShearInput, design: Design, sheet: Sheet) -> None:
    links, area, is_slab = inp.links, inp.a_sw_prov_cm2_m, inp.member == "slab"
    if not design.has_truss:
        sheet.choose(None)
    elif links is not None or area is not None:
        bars = links.text if links else neutral("{area:=}", area=area or "")
        if links and is_slab:
            bars = _("{links} in a width of {b}", links=bars, b=inp.b_mm)
        sheet.choose(
            neutral("{bars}, {alpha:=}", bars=bars, alpha=design.section.alpha) if design.section.alpha else bars
        )
        if design.section.alpha:
            sheet.condition(_("The inclined bars rise towards the support."))

    reach = rounded_up(inp.d_mm)
    sheet.condition(_("{A_sl:=} reaches {d} + l_bd beyond the section.", A_sl=inp.A_sl_cm2, d=reach), "6.2.2 (1)")
    if is_slab:
        sheet.condition(_("The slab is at least {width} wide.", width=rounded_up(5 * inp.h_mm)), "9.3 (1)")
    if inp.N_Ed_kN > 0:
        sheet.condition(_("The axial compression acts whenever the shear does."), "6.2.2 (1)")
    if design.has_truss:
        _state_anchorage(inp, sheet)
    fit.state_cover(sheet)
    sheet.leave_out(_("Bending, torsion and the connection of flanges."))


def _state_anchorage(inp: ShearInput, sheet: Sheet) -> None:
    if inp.reinforcement == "stirrups":
        sheet.condition(_("The stirrups enclose the tension bars, and are anchored in the compression zone."), "8.5")
        return
    sheet.condition(_("The plates, with their stirrups, span the whole height."), plates.THM_REPORT)
    if inp.reinforcement == "l_plates" and inp.member == "beam":
        sheet.condition(_("Stirrups that are anchored in the tension zone are closed."), plates.THM_REPORT)
    elif inp.member == "beam":
        sheet.condition(
            _("Closed stirrups carry half the shear, unless the approval in force waives them."), "9.2.2 (4)"
        )
    inp.plate.state_basis(sheet)

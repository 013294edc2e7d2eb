"""What to build, and on which conditions."""

from fugenwerk.calculation import Sheet
from fugenwerk.modules.flange.check import WIDEST, Design
from fugenwerk.modules.flange.input import FlangeInput
from fugenwerk.rules import fit
from fugenwerk.text import translator

_ = translator(__file__)


def describe(inp: FlangeInput, design: Design, sheet: Sheet) -> None:
    if inp.faces is not None:
        top, bottom = map(inp.name_of, inp.faces)
        in_two_layers = _("{top} at the top, {bottom} at the bottom", top=top, bottom=bottom)
        sheet.choose(_("{bars} in one layer near the middle", bars=top) if inp.has_one_layer else in_two_layers)
    elif (area := inp.a_s_prov_cm2_m) is not None:
        in_two_layers = _("{area} in each face", area=area)
        sheet.choose(_("{bars} in one layer near the middle", bars=area) if inp.has_one_layer else in_two_layers)
        sheet.condition(_("The bars lie at most {spacing} apart.", spacing=WIDEST), "9.3.1.1 (3)")
    elif not any(each > 0 for each in design.needs):
        sheet.choose(None)
    text = _(
        "{length:=} is at most half the way from zero to the greatest moment, and no longer than between point loads.",
        length=inp.delta_x_mm,
    )
    sheet.condition(text, "6.2.4 (3)")
    if design.needs[-1] > 0:
        text = _("The bars cross the web, and are anchored beyond the flange's effective width.")
        sheet.condition(text, "6.2.4 (4)")
    if inp.chord == "tension":
        sheet.condition(
            _("The flange's tension bars are anchored beyond the struts that lead to the web."), "6.2.4 (7)"
        )
    if inp.plank_mm > 0:
        sheet.condition(_("The bars lie in the topping. Its joint to the planks is checked on its own."), "6.2.5")
    if inp.a_s_bending_cm2_m.value == 0:
        sheet.condition(_("The flange needs no more bars for transverse bending."), "6.2.4 (5)")
    elif inp.has_one_layer:
        sheet.condition(_("The bars for transverse bending were designed for a layer near the middle."), "6.2.4 (5)")
    sheet.condition(_("The flange is not at its limit in shear across its thickness as well."), "6.2.4 (5)")
    fit.state_cover(sheet)
    sheet.leave_out(_("Bending of beam and slab, and the shear of the web."))

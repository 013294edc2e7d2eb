"""How far apart the joint bars may stand."""

from fugenwerk.calculation import Sheet
from fugenwerk.formula import Literal, Quantity, minimum
from fugenwerk.formula.units import KN, ONE, SIZE
from fugenwerk.modules.interface import assumptions
from fugenwerk.modules.interface import parameters as national
from fugenwerk.modules.interface.input import InterfaceInput
from fugenwerk.rules import spacing
from fugenwerk.rules.links import SpacingLimits
from fugenwerk.rules.shear import Section
from fugenwerk.rules.truss import Truss
from fugenwerk.rules.unreinforced import Unreinforced
from fugenwerk.text import translator

_ = translator(__file__)

_MOST_BARS = Quantity("ρ_l,max", 0.02, ONE)


def limits_of(inp: InterfaceInput, truss: Truss, d: Quantity, section: Section | None) -> SpacingLimits:
    """`section` is the member's shear design, where that is part of the position."""
    sheet, h, rule = truss.sheet, inp.h_mm, national.SLAB_SPACING
    if inp.system != "slab":
        return section.limits if section else spacing.in_beams(truss, h, d)
    if section.is_needed if section else _surely_needs_links(inp, truss, d):
        if inp.diagonal_mm:
            girders = national.GIRDERS_IN_SHEAR
            if section is None:
                check_girders_height(inp, sheet)
            return SpacingLimits.printed(sheet, Literal(200), girders, Literal(400), girders)
        sheet.note(_("The slab needs shear reinforcement, so the joint bars keep its spacings too."))
        along, along_by, across, across_by = spacing.in_slabs(truss, h, d)
        return SpacingLimits(
            along if along <= 300 else sheet.step("s_l,max", minimum(along, 300), along.unit, _("For the joint"), rule),
            along_by,
            across
            if across <= 750
            else sheet.step("s_t,max", minimum(across, 750), across.unit, _("For the joint"), rule),
            across_by,
        )
    if section is None:
        sheet.condition(_("Bars that also serve as the slab's shear reinforcement keep its closer spacings."), "9.3.2")
    return sheet.once(
        "limits", lambda: SpacingLimits.printed(sheet, minimum(2.5 * h, 300), rule, minimum(5 * h, 750), rule)
    )


def check_girders_height(inp: InterfaceInput, sheet: Sheet) -> None:
    """As shear reinforcement."""
    rule, cure = national.GIRDERS_IN_SHEAR, _("Choose a thicker slab.")
    sheet.require(Quantity("h_min", 160, SIZE) <= inp.h_mm, _("Thickness of the slab"), rule, cure, detailing=True)


def _surely_needs_links(inp: InterfaceInput, truss: Truss, d: Quantity) -> bool:
    sheet = truss.sheet
    return bool(inp.c_v_mm and truss.V_Ed > sheet.once("unreinforced", lambda: _unreinforced(sheet, truss, inp, d)))


def _unreinforced(sheet: Sheet, truss: Truss, inp: InterfaceInput, d: Quantity) -> Quantity:
    """The tension bars are not entered, so this is the most that the slab can carry."""
    force = Unreinforced(sheet, truss.concrete, d).stress(_MOST_BARS) * inp.b_mm * d
    return sheet.step("V_Rd,c,max", force, KN, _("Without shear reinforcement, at most"), assumptions.SLAB_AT_MOST)

"""The length to build, the conditions that no load sets, and what is not covered."""

import math

from fugenwerk.calculation import Sheet
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import SIZE
from fugenwerk.text import translator

from .check import Design
from .input import BearingInput

_ = translator(__file__)


def describe(inp: BearingInput, design: Design, sheet: Sheet) -> None:
    sheet.summarise(*(each for each in (design.a_1, design.a, design.a_c, design.a_b, design.l_b) if each is not None))
    sheet.choose(_("Bearing length {length:=}", length=inp.length_mm or design.a_req))
    _state_bars(inp, design, sheet)
    _state_contact(inp, design, sheet)
    _state_movement(inp, sheet)
    sheet.leave_out(_("The support itself, such as a corbel or a flange, and the shear in the member's end."))
    sheet.leave_out(_("Static equilibrium against lifting and tipping, torsion at the bearing, erection, and fire."))
    sheet.leave_out(_("Greater lengths that a product's standard or approval asks for."))


def _state_bars(inp: BearingInput, design: Design, sheet: Sheet) -> None:
    if design.l_b is None:
        sheet.condition(_("The bottom bars run on over the support, and are lapped or anchored there."), "Tab. 10.4")
    elif inp.has_end_cover and inp.bar_mm is not None:
        text = _(
            "The bottom bars have at most {size:=} and good bond. The tension at the support needs no more than the "
            "share {ratio:=} of their area, and the contact begins at the front of the effective bearing.",
            size=inp.bar_mm,
            ratio=inp.steel_ratio,
        )
        sheet.condition(text, "9.2.1.4 (3)")
    else:
        text = _(
            "The required anchorage length does not exceed {room}; contact that begins further back leaves less. "
            "Otherwise the bearing must be longer.",
            room=Quantity("", math.floor(round(design.l_b.value, 6)), SIZE),
        )
        sheet.condition(text, "9.2.1.4 (3)")


def _state_contact(inp: BearingInput, design: Design, sheet: Sheet) -> None:
    if inp.is_dry:
        text = _(
            "Both faces are plane and carefully made, so that they bear evenly without a bed over a width of {width}.",
            width=Quantity("", design.b_1.number, SIZE),
        )
        sheet.condition(text, "10.9.4.3 (3)")
    else:
        text = _("Mortar hardens undisturbed. A pad takes the rotation and the movement within its maker's limits.")
        sheet.general_condition(text, "10.9.4.1, 10.9.4.3 (2)")
    text = _(
        "Chamfers lie within the ineffective edges a_2 and a_3, and the member does not ride on the support's edge."
    )
    sheet.general_condition(text, "10.9.4.2 (2)")


def _state_movement(inp: BearingInput, sheet: Sheet) -> None:
    if inp.movement_mm > 0:
        text = _(
            "The member's end draws back by no more than {movement}, and has room to move the other way. Both members "
            "are designed for the bearing's friction or restoring force.",
            movement=inp.movement_mm,
        )
        sheet.condition(text, "10.9.5.3")
    else:
        text = _(
            "The member's end does not slide. Both members are designed for the restraint from shrinkage, creep and "
            "temperature."
        )
        sheet.condition(text, "10.9.5.1 (2)")
    text = _("A horizontal force of 10 % of the reaction or more is checked separately.")
    sheet.general_condition(text, "10.9.4.3 (1)")
    if not inp.isolated:
        sheet.condition(_("The member is connected to its neighbours or tied to the support."), "10.9.5.2")

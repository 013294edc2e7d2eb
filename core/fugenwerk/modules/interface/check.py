from typing import NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.codes import interface as national
from fugenwerk.codes.interface_2023 import IS_SECOND_GENERATION
from fugenwerk.formula import Quantity
from fugenwerk.modules.interface.action import Action, action_on_joint
from fugenwerk.modules.interface.bars import Bars, place_bars
from fugenwerk.modules.interface.input import InterfaceInput
from fugenwerk.modules.interface.resistance import Resistance
from fugenwerk.modules.interface.second_generation import Concrete2023, Resistance2023, renumber
from fugenwerk.rules.basics import f_ck_of
from fugenwerk.rules.materials import Concrete
from fugenwerk.text import _, neutral


class Design(NamedTuple):
    action: Action
    bars: Bars
    tooth_height: Quantity | None


def check(inp: InterfaceInput, sheet: Sheet) -> Design:
    weaker = min(inp.concrete_old, inp.concrete_new, key=f_ck_of)
    description = _("Governing concrete {grade}", grade=weaker)
    if not sheet.has(IS_SECOND_GENERATION):
        return _check(inp, sheet, Concrete(sheet, weaker, description), Resistance)
    concrete = Concrete2023(sheet, weaker, description)
    concrete.entered_k_tc = inp.k_tc
    design = _check(inp, sheet, concrete, Resistance2023)
    renumber(inp, sheet)
    return design


def _check(inp: InterfaceInput, sheet: Sheet, concrete: Concrete, edition: type[Resistance]) -> Design:
    action = action_on_joint(inp, sheet, concrete)
    resistance = edition(inp, sheet, concrete, action)
    sheet.require(action.v_Edi_face <= resistance.v_Rdi_max, _("Upper limit of the joint"), "(6.25)", resistance.cure())

    results = [action.v_Edi, resistance.v_Rdi_c, resistance.a_s_req] + [resistance.a_s_min] * (resistance.a_s_min > 0)
    sheet.summarise(*results)
    sheet.not_covered += [
        _(
            "Shear and bending of the member are separate checks. Joint bars count as shear "
            "reinforcement where they are detailed and anchored as such."
        ),
        _(
            "The anchorage of the joint bars, construction stages, and forces from differential "
            "shrinkage at the joint's ends."
        ),
    ]
    if inp.dynamic:
        sheet.not_covered.append(_("Fatigue of the bars and of the concrete (6.8)."))
    if not inp.add_hanger:
        sheet.not_covered.append(_("Hanger bars: as entered, the shear reinforcement carries the hung load."))
    bars = place_bars(inp, sheet, resistance)
    return Design(action, bars, _teeth(sheet) if inp.surface == "indented" else None)


def _teeth(sheet: Sheet) -> Quantity:
    height = sheet.parameter(national.TOOTH_HEIGHT)
    sheet.begin_chosen()
    sheet.note(
        _(
            "Teeth: at least {height} high; tooth and gap each at most ten heights long; flanks within 30° of upright.",
            height=height,
        )
    )
    if sheet.applies(national.TOOTH_BASE):
        sheet.note(neutral("{rule}.", rule=national.TOOTH_BASE.description))
    return height

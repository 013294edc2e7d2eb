"""The supporting member is designed elsewhere, so each force that it takes is a condition with its number."""

from fugenwerk.calculation import Sheet
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import CM2, KN, KNM
from fugenwerk.modules.corbel.forces import Forces
from fugenwerk.modules.corbel.input import CorbelInput
from fugenwerk.rules.quantities import rounded_up
from fugenwerk.text import translator

_ = translator(__file__)


def state_forces_on_the_support(inp: CorbelInput, sheet: Sheet, forces: Forces) -> None:
    sheet.heading(_("Forces on the supporting member"))
    if inp.hung_web_mm is None:
        _state_moment(inp, sheet, forces)
    else:
        _state_torsion(inp, sheet, forces, inp.hung_web_mm)


def _state_torsion(inp: CorbelInput, sheet: Sheet, forces: Forces, web: Quantity) -> None:
    """The horizontal force counts where it turns as the load does: outwards above the axis, or inwards beneath it."""
    (F, H), above_the_axis = forces.loads, inp.d_mm + inp.a_H_mm - inp.beam_h_mm / 2
    formula = F * (inp.a_c_mm + web / 2)
    if above_the_axis > 0:
        formula += H * above_the_axis
    elif inp.H_Ed_kN < 0:
        formula += inp.H_Ed_kN * above_the_axis
    torsion = sheet.step("M_T", formula, KNM, _("Torsion about the web's axis"))
    text = _(
        "The beam and its supports carry the torsion {torsion:=}, and any entered horizontal force. Its stirrups for "
        "shear and torsion are added to the hangers, and its longitudinal bars lie in their bends.",
        torsion=torsion,
    )
    sheet.condition(text, "6.3", torsion.value)


def _state_moment(inp: CorbelInput, sheet: Sheet, forces: Forces) -> None:
    (F, H), above_the_middle = forces.loads, inp.d_mm + inp.a_H_mm - inp.h_mm / 2
    if inp.column_mm is None:
        formula, name = F * inp.a_c_mm + H * above_the_middle, _("Moment at the face")
    else:
        formula = F * (inp.a_c_mm + inp.column_mm / 2) + H * above_the_middle
        name = _("Moment about the axis of the column or wall")
    moment = sheet.step("M_Ed", formula, KNM, name)
    text = _(
        "{name}: {moment:=}. The column or wall carries it, with {F} along and {H} across. Between the tie and the "
        "corbel's foot it carries the shear {T}, and has links there.",
        name=name,
        moment=moment,
        F=rounded_up(F, KN, 1),
        H=rounded_up(H, KN, 1),
        T=rounded_up(forces.T, KN, 1),
    )
    sheet.condition(text, "J.3", moment.value)
    if inp.column_mm is not None:
        area = rounded_up(forces.A_s_req, CM2, 0.1)
        text = _(
            "At the far face, bars of at least {area} lie within 4 Ø of the outer legs that bend down. They run on "
            "beyond both ends of that lap by their own anchorage length.",
            area=area,
        )
        sheet.condition(text, "8.7.2", area.value)

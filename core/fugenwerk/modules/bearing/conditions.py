"""The conditions whose numbers depend on the load. Of several load cases, the severest of each is printed."""

from fugenwerk.calculation import Sheet
from fugenwerk.formula import Quantity, minimum
from fugenwerk.formula.units import KN, KN_M, SIZE
from fugenwerk.rules.quantities import rounded_up
from fugenwerk.text import translator

from .input import BearingInput

_ = translator(__file__)

_PAD = Quantity("", 10, SIZE)
"""The thickness for which a pad's transverse tension is stated."""


def state_what_the_load_needs(inp: BearingInput, sheet: Sheet, a_1: Quantity, a_2: Quantity, a_3: Quantity) -> None:
    if inp.f_bed_MPa is not None:
        _state_bed(inp, sheet, a_1, inp.f_bed_MPa)
        text = _(
            "As built, the bed keeps at least {a_2:=} from the support's edge, and {a_3:=} from the member's end.",
            a_2=a_2,
            a_3=a_3,
        )
        sheet.condition(text, "Tab. 10.3, 10.4", severity=a_2.value)
    if not inp.is_slab:
        _state_splitting(inp, sheet)
    if inp.is_heavy_slab and inp.support != "steel":
        _state_edge_tension(inp, sheet)
    if inp.has_reinforced_support and (inp.is_heavy_slab or not inp.is_slab):
        text = _(
            "The support's top bars run straight up to {cover} from its front face, and are anchored there, as by "
            "horizontal loops. A downward bend begins no further back.",
            cover=inp.support_cover_mm,
        )
        sheet.condition(text, "10.9.4.7 (1)")
    text = _(
        "The bottom bars or tendons are anchored for the tension at the support: {force} · a_l/z, and any restraint.",
        force=rounded_up(inp.F_Ed_kN, KN, 0.1),
    )
    sheet.condition(text, "9.2.1.4 (2)", severity=inp.F_Ed_kN.value)


def _state_splitting(inp: BearingInput, sheet: Sheet) -> None:
    """However far the force spreads, it splits the concrete with no more than a quarter of itself."""
    force = rounded_up(0.25 * inp.F_Ed_kN, KN, 0.1)
    if inp.support == "steel":
        text = _("Bars in the member's end carry the splitting force, which is at most {force} each way.", force=force)
    elif inp.support == "plain":
        text = _(
            "The splitting force is at most {force} each way. Bars carry it in the member's end, and a separate check "
            "shows that the plain support does not split.",
            force=force,
        )
    else:
        text = _(
            "Bars in the support and in the member's end carry the splitting force, which is at most {force} each way. "
            "The support also has bars for the tension at its edge.",
            force=force,
        )
    sheet.condition(text, "10.9.4.3 (4)", severity=force.value)


def _state_edge_tension(inp: BearingInput, sheet: Sheet) -> None:
    """F (e/b − 1/6) is a third of the force at the very edge."""
    force = rounded_up(inp.F_Ed_kN / (3 * inp.width_mm), KN_M, 1)
    if inp.support == "plain":
        text = _("A separate check shows that the plain support carries up to {force} of edge tension.", force=force)
    else:
        text = _("The support's top bars carry the tension at its edge, which is at most {force}.", force=force)
    sheet.condition(text, "10.9.4.3 (4)", severity=force.value)


def _state_bed(inp: BearingInput, sheet: Sheet, a_1: Quantity, f_bed: Quantity) -> None:
    text = _(
        "The bed is at least {length} long and {width} wide, and has the design strength {strength} at that size.",
        length=rounded_up(a_1, step=1),
        width=inp.width_mm,
        strength=f_bed,
    )
    sheet.condition(text, "10.9.5.2 (2)", severity=a_1.value)
    force = rounded_up(0.25 * _PAD / minimum(a_1, inp.width_mm) * inp.F_Ed_kN, KN, 0.1)
    text = _(
        "If the bed is an elastomeric pad, bars close to the concrete's faces also carry its transverse tension: up to "
        "{force} each way for every {thickness} of its thickness.",
        force=force,
        thickness=_PAD,
    )
    sheet.condition(text, "(10.5)", severity=force.value)

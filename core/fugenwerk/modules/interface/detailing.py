"""Whether the joint bars fit into the section, and can be anchored in both pours."""

import math

from fugenwerk.calculation import Sheet
from fugenwerk.codes.joint import THINNEST_TOPPING
from fugenwerk.formula import Quantity, maximum
from fugenwerk.formula.units import MPA, ONE, SIZE
from fugenwerk.modules.interface import assumptions
from fugenwerk.modules.interface.covers import COVER_IN_SLABS
from fugenwerk.modules.interface.edition import SECOND_GENERATION
from fugenwerk.modules.interface.girders import NARROWEST, Girders
from fugenwerk.modules.interface.input import InterfaceInput
from fugenwerk.modules.interface.materials import Materials
from fugenwerk.rules import fit
from fugenwerk.rules.links import check_apart
from fugenwerk.rules.quantities import rounded_up
from fugenwerk.text import Text, neutral, translator

_ = translator(__file__)

_THINNEST_POUR, _THINNEST_PLANK = 70, 40


def check_fit(inp: InterfaceInput, sheet: Sheet, d: Quantity, b_i: Quantity) -> Quantity | None:
    """Returns the spacing of the entered bars across the member, if there are any."""
    links, across = inp.links, inp.spacing_across_mm or inp.girder_spacing_mm
    if inp.system == "slab":
        least, cure = sheet.parameter(THINNEST_TOPPING), _("Choose a thicker topping.")
        sheet.require(least <= inp.h_new_mm, _("Thickness of the topping"), THINNEST_TOPPING, cure, detailing=True)
    elif links is not None:
        return inp.web(b_i).check(sheet, links)
    fit.require_depth(sheet, inp.h_mm, d)
    if isinstance(links, Girders) and across is not None:
        fit.require_room(
            sheet, NARROWEST, across, _("Room for the girders"), _("Choose thicker diagonals, further apart.")
        )
    elif links is not None and across is not None:
        check_apart(sheet, links, Quantity.of(across.value / links.legs, SIZE))
    return across


def room_to_anchor(inp: InterfaceInput, size: float) -> float:
    """The thickness that a pour needs for a joint bar of this size.

    An anchored bar needs its cover, its bend and the bar that it is hooked round. Any other needs cover and 8 Ø.
    """
    if inp.anchored:
        return fit.least_cover(size) + 4 * size
    return max(fit.least_cover(size), inp.cover_mm.value if inp.system != "slab" else COVER_IN_SLABS) + 8 * size


def state_embedment(inp: InterfaceInput, sheet: Sheet, materials: Materials) -> None:
    """Bars that cannot yield still carry half their strength. The bond is that of the 2004 edition, in good bond."""
    concrete, name = materials.concrete, _("Straight length for 0.5 f_yd, times Ø")
    f_bd = sheet.step("f_bd", 2.25 * concrete.f_ctk / concrete.gamma_c, MPA, _("Bond strength"), "(8.2)")
    times = sheet.step("l_b/Ø", maximum(0.5 * materials.steel.f_yd / (4 * f_bd), 8), ONE, name, "(8.3)")
    length: Quantity | Text = neutral("{times}\u00a0Ø", times=math.ceil(times.value))
    if inp.bar_mm is not None:
        length = rounded_up(times * inp.bar_mm, step=5)
    text = _(
        "The joint bars reach 8 Ø into each pour, and are anchored there for 0.5 f_yd. Straight bars would need "
        "{length} for that.",
        length=length,
    )
    sheet.condition(text, SECOND_GENERATION, times.value * (inp.bar_mm.value if inp.bar_mm else 1))


def check_pours(inp: InterfaceInput, sheet: Sheet) -> None:
    """Each of the two pours must be thick enough to anchor the bars."""
    first = Quantity.of((inp.h_mm - inp.h_new_mm).value, SIZE, "h_old")
    least = max(
        _THINNEST_PLANK if inp.system == "slab" else _THINNEST_POUR,
        room_to_anchor(inp, inp.bar_mm.value) if inp.bar_mm else 0,
    )
    beneath_cover = inp.c_v_mm.value + 30 if inp.c_v_mm and inp.system != "slab" else 0
    cure = _("It cannot anchor the bars. Choose a thicker one, or thinner bars.")
    for name, needed, pour in (
        (_("Thickness of the first pour"), least, first),
        (_("Thickness of the second pour"), max(least, beneath_cover), inp.h_new_mm),
    ):
        clause = assumptions.ROOM_TO_ANCHOR if inp.anchored or not inp.bar_mm else SECOND_GENERATION
        sheet.require(Quantity.of(needed, SIZE) <= pour, name, clause, cure, detailing=True)

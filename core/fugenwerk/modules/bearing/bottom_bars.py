"""The anchorage length and the bend of bottom bars that end within the member."""

from fugenwerk.calculation import Sheet
from fugenwerk.codes import bond
from fugenwerk.formula import Quantity, maximum
from fugenwerk.formula.units import SIZE
from fugenwerk.rules import anchorage, fit
from fugenwerk.rules.bars import DIAMETERS, diameter
from fugenwerk.rules.bond import basic_anchorage_length, bond_strength
from fugenwerk.rules.materials import Concrete, Steel
from fugenwerk.text import translator

from .assumptions import THINNEST_BAR
from .input import BearingInput

_ = translator(__file__)

_THINNEST = 6


def check_bend(inp: BearingInput, sheet: Sheet) -> None:
    """Vertical loops need half the mandrel of table 8.1N. Without a diameter, the radius limits it."""
    if (radius := inp.bend_radius_mm) is None:
        return
    least = Quantity.of(fit.mandrel(_THINNEST if inp.bar_mm is None else inp.bar_mm.value) / 2, SIZE)
    cure = _("The bars cannot be bent so tightly. Enter a radius of at least {radius}.", radius=least)
    if sheet.require(least <= radius, _("Radius of the loops"), "8.3 (2)", cure, detailing=True) and inp.bar_mm is None:
        thickest = max(size for size in DIAMETERS if fit.mandrel(size) / 2 <= radius.value + 1e-6)
        text = _(
            "The loops have at most {size:=}, so that they can be bent to {radius:=}.",
            size=diameter(thickest),
            radius=radius,
        )
        sheet.condition(text, "8.3 (2)")


def anchorage_length(inp: BearingInput, sheet: Sheet) -> Quantity:
    """That of the entered bars. Without them, it is the least that any usual bar needs."""
    if inp.bar_mm is None:
        size = diameter(_THINNEST)
        formula = maximum(10 * size, sheet.parameter(bond.SHORTEST)) if sheet.has(bond.SHORTEST) else 10 * size
        l_bd = sheet.step("l_b,min", formula, SIZE, _("Least anchorage of any bar"), THINNEST_BAR)
    else:
        size = inp.bar_mm
        f_bd = bond_strength(sheet, Concrete(sheet, inp.concrete), size, is_good=True)
        end = anchorage.BarEnd(size, basic_anchorage_length(sheet, Steel(sheet, "B500"), size, f_bd), inp.steel_ratio)
        _least, l_bd = anchorage.anchorage_length(sheet, end)
    return anchorage.at_a_direct_support(sheet, size, l_bd) if sheet.applies(bond.DIRECT_SUPPORT) else l_bd

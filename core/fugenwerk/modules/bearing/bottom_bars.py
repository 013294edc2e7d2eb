"""The anchorage length of bottom bars that end within the member."""

from fugenwerk.calculation import Sheet
from fugenwerk.codes import bond
from fugenwerk.formula import Quantity, maximum
from fugenwerk.formula.units import SIZE
from fugenwerk.rules import anchorage
from fugenwerk.rules.bars import diameter
from fugenwerk.rules.bond import basic_anchorage_length, bond_strength
from fugenwerk.rules.materials import Concrete, Steel
from fugenwerk.text import translator

from .assumptions import THINNEST_BAR
from .input import BearingInput

_ = translator(__file__)

_THINNEST = 6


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

"""The tie of a nib as it is drawn: its area, its depth, and its anchorage at the plate."""

from typing import NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.codes.assumptions import PRESSED_ANCHORAGE
from fugenwerk.codes.bond import COVER_COUNTS, DIRECT_SUPPORT
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import SIZE
from fugenwerk.rules import anchorage, fit
from fugenwerk.rules.anchorage import BarEnd
from fugenwerk.rules.bars import diameter
from fugenwerk.rules.bond import basic_anchorage_length, bond_strength
from fugenwerk.rules.cage import Cage
from fugenwerk.rules.cage.cage import centroid
from fugenwerk.rules.cage.check import provided_area
from fugenwerk.rules.cage.space import X, Z
from fugenwerk.rules.materials import Concrete, Steel
from fugenwerk.rules.nib.fields import NibInput
from fugenwerk.rules.nib.loads import PlateLoads
from fugenwerk.rules.nib.placing import TIE, Nib, plate_of
from fugenwerk.text import _


class DrawnTie(NamedTuple):
    d_1: Quantity
    """The depth of its centroid."""
    end: BarEnd
    """As a straight bar."""


def check_area(sheet: Sheet, cage: Cage, required: Quantity, legs: int = 2) -> Quantity:
    provided = provided_area(sheet, cage, cage.of(TIE), "A_s,prov", TIE.name, legs)
    sheet.require(required <= provided, _("Main tie"), "6.5.3", _("Choose more or thicker loops."))
    return provided


def check_tie(nib: Nib, sheet: Sheet, cage: Cage, required: Quantity, d: Quantity, legs: int = 2) -> DrawnTie:
    """Lying loops have two legs in the tie, and upright ones have one."""
    inp, loops = nib.inp, cage.of(TIE)
    provided = check_area(sheet, cage, required, legs)
    depth = nib.depth(centroid(loops, lambda bar: min((corner[Z] for corner in bar.corners), key=nib.depth)))
    d_1 = sheet.state("d_1", depth, SIZE, _("Depth of the drawn tie's centroid"))
    cure = _(
        "The drawn bars leave {left}. Enter that, or choose fewer layers.", left=Quantity.of(nib.height - depth, SIZE)
    )
    fit.require_room(
        sheet, d.value, max(nib.height - depth, 0), _("Effective depth that the tie leaves"), cure, "6.5.3"
    )

    size = diameter(loops[0].size)
    f_bd = bond_strength(sheet, Concrete(sheet, inp.concrete), size, is_good=inp.bond == "good")
    l_b_rqd = basic_anchorage_length(sheet, Steel(sheet, inp.steel), size, f_bd)
    return DrawnTie(d_1, BarEnd(size, l_b_rqd, required / provided))


def as_a_hook(sheet: Sheet, end: BarEnd, c_d: Quantity) -> BarEnd:
    """The same bar with a hook, bend or loop, which has the cover c_d at right angles to its plane."""
    alpha_1 = anchorage.hook_factor(sheet, end.size, c_d)
    if not sheet.applies(COVER_COUNTS):
        return end._replace(alpha_1=alpha_1)
    return end._replace(alpha_1=alpha_1, further_factors=(anchorage.cover_factor(sheet, end.size, c_d, is_hook=True),))


def check_anchorage_at_the_plate(
    inp: NibInput, sheet: Sheet, cage: Cage, end: BarEnd, c_d: float, loads: PlateLoads, pressure: Quantity
) -> None:
    """It begins at the plate's inner edge, and ends at the outer face of the shortest loop."""
    is_pressed = bool(loads.H <= loads.F)
    if not is_pressed and sheet.applies(DIRECT_SUPPORT):
        sheet.assume(PRESSED_ANCHORAGE)

    def unpressed() -> BarEnd:
        hook = as_a_hook(sheet, end, sheet.state("c_d", c_d, SIZE, _("Cover at right angles to the loops"), "8.4.4"))
        if not sheet.applies(COVER_COUNTS):
            return hook
        alpha_5 = anchorage.pressure_factor(sheet, pressure, *hook.further_factors)
        return hook._replace(further_factors=(*hook.further_factors, alpha_5))

    name = _("Loop under the plate's pressure")
    l_bd = anchorage.length_beneath_a_plate(sheet, end, name, unpressed, is_pressed=is_pressed)
    reach = min(bar.extent.high[X] for bar in cage.of(TIE)) - plate_of(inp)[0]
    provided = sheet.state("l_b,prov", max(reach, 0), SIZE, _("From the plate's inner edge to the end of the loops"))
    cure = _("Choose more and thinner loops, or a deeper or longer member.")
    sheet.require(l_bd <= provided, _("Anchorage at the plate"), "J.3 (4)", cure)

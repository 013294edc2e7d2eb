"""The node beneath a nib's plate: its stresses, its distance from the edges, and the loops that hold it."""

import math
from collections.abc import Sequence

from fugenwerk.calculation import Sheet
from fugenwerk.codes.assumptions import SPREAD_FROM_THE_PLATE
from fugenwerk.codes.supports import NODE_WITH_A_TIE
from fugenwerk.formula import Quantity, atan, cos, minimum, sin
from fugenwerk.formula.units import DEGREE, MM2, MPA, SIZE
from fugenwerk.rules import fit
from fugenwerk.rules.bearing_plate import TOLERANCE, require_edge_distance
from fugenwerk.rules.cage import Bar
from fugenwerk.rules.cage.cage import extent_of
from fugenwerk.rules.cage.space import X, Y
from fugenwerk.rules.materials import Concrete
from fugenwerk.rules.nib.fields import NibInput
from fugenwerk.rules.nib.placing import plate_of
from fugenwerk.rules.quantities import rounded_down, rounded_up
from fugenwerk.rules.strut_and_tie import node_strength
from fugenwerk.text import _

_WITHIN = _("Plate within the loops, along")


def strength_with_a_tie(inp: NibInput, sheet: Sheet) -> Quantity:
    concrete = Concrete(sheet, inp.concrete)
    return node_strength(sheet, concrete, NODE_WITH_A_TIE, "σ_Rd,2", _("Strength of a node with a tie"))


def check_pressure(inp: NibInput, sheet: Sheet, F: Quantity, sigma_2: Quantity) -> Quantity:
    name = _("Pressure under the plate")
    pressure = sheet.step("σ_p", F / (inp.plate_length_mm * inp.plate_width_mm), MPA, name, key="sigma_plate_MPa")
    cure = _("Choose a plate of at least {area}.", area=rounded_up(F / sigma_2, MM2, 1000).for_form())
    sheet.require(pressure <= sigma_2, name, "6.5.4 (4)", cure)
    return pressure


def check_edges(inp: NibInput, sheet: Sheet, *, has_sides: bool = True) -> None:
    beyond = inp.length_mm.value - plate_of(inp)[1]
    require_edge_distance(sheet, beyond, inp.cover_mm, _("Plate's distance from the tip"))
    if has_sides:
        beside = (inp.b_mm - inp.plate_width_mm) / 2
        require_edge_distance(sheet, beside, inp.cover_mm, _("Plate's distance from the sides"))
    reached = Quantity.of(inp.plate_width_mm.value + 2 * inp.a_c_mm.value, SIZE)
    cure = _(
        "Bars further to the side carry nothing. Choose a wider plate, or check a single corbel or nib of {width}.",
        width=rounded_down(reached + 2 * inp.cover_mm),
    )
    name = _("Bars within the load's spread")
    fit.require_room(sheet, inp.b_mm.value - 2 * inp.cover_mm.value, reached, name, cure, SPREAD_FROM_THE_PLATE)


def check_strut_at_the_plate(
    inp: NibInput, sheet: Sheet, F: Quantity, slope: tuple[Quantity, Quantity], d_1: Quantity, sigma_2: Quantity
) -> None:
    """`slope` is the strut's rise and run. The node is twice as high as the tie's centroid lies deep, at d_1."""
    theta = sheet.step("θ", atan(minimum(slope[0] / slope[1], 2.5)), DEGREE, _("Slope of the strut"), "J.3 (1)")
    width = inp.plate_length_mm * sin(theta) + 2 * d_1 * cos(theta)
    name = _("Strut at the plate")
    stress = sheet.step("σ_c,p", F / (sin(theta) * inp.plate_width_mm * width), MPA, name, "6.5.4 (4)")
    sheet.require(stress <= sigma_2, name, "6.5.4 (4)", _("Choose a larger plate, or stronger concrete."))


def check_within_lying_loops(inp: NibInput, sheet: Sheet, loops: Sequence[Bar]) -> None:
    """The plate's corners lie within the outer face of the widest loop, also where that is rounded."""
    widest = max(loops, key=lambda bar: bar.extent.size(Y))
    _check_width(inp, sheet, loops)
    radius = min(widest.mandrels) / 2 + widest.size
    into_the_bend = min(max(inp.plate_width_mm.value / 2 - (widest.extent.high[Y] - radius), 0), radius)
    set_back = max(radius - math.sqrt(radius**2 - into_the_bend**2), TOLERANCE)
    _check_length(inp, sheet, widest.extent.high[X] - set_back)


def check_within_upright_loops(inp: NibInput, sheet: Sheet, loops: Sequence[Bar], *, has_sides: bool) -> None:
    """The plate ends before the bars bend down, by their inner radius and the tolerance."""
    if has_sides:
        _check_width(inp, sheet, loops)
    _check_length(inp, sheet, extent_of(loops).high[X] - min(loops[0].mandrels) / 2 - TOLERANCE)


def _check_width(inp: NibInput, sheet: Sheet, loops: Sequence[Bar]) -> None:
    cure = _("Choose a narrower plate, or a wider member.")
    name = _("Plate within the loops, across")
    fit.require_room(sheet, inp.plate_width_mm.value, extent_of(loops).size(Y), name, cure, "10.9.4.7")


def _check_length(inp: NibInput, sheet: Sheet, limit: float) -> None:
    cure = _("Choose a longer member, or move the plate inwards.")
    fit.require_room(sheet, plate_of(inp)[1], max(limit, 0), _WITHIN, cure, "10.9.4.7")

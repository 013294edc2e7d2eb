"""Along a wall, its own horizontal bars carry the splitting force."""

from fugenwerk.calculation import Sheet
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import CM2_M, COUNT, SIZE
from fugenwerk.modules.partial_area import assumptions
from fugenwerk.modules.partial_area.forces import Spread, splitting_zone
from fugenwerk.modules.partial_area.input import DENSEST_MESH, PartialAreaInput
from fugenwerk.modules.partial_area.prism import Prism
from fugenwerk.rules.quantities import rounded_up
from fugenwerk.text import neutral, translator

_ = translator(__file__)


def check_wall_bars(
    sheet: Sheet, inp: PartialAreaInput, spread: Spread, across: Prism, required: Quantity
) -> Quantity | None:
    """Returns the bars to build at each face: the entered ones, or else those that are required."""
    if (zone := splitting_zone(sheet, inp, spread)) is None:
        return None
    (top, bottom), name, rule = zone, neutral(spread.prism.name), assumptions.WALL_BARS
    faces = sheet.state("n_f", len(across.faces_beneath_the_plate), COUNT, _("Faces whose bars count"), rule)
    formula = required / (faces * (bottom - top))
    needed = sheet.step("a_s,w", formula, CM2_M, _("Required horizontal bars at each face"), rule, "a_s_wall_cm2_m")
    least, title = rounded_up(needed, CM2_M, 0.01), _("Splitting along {axis}", axis=name)
    if inp.wall_bars_cm2_m is not None:
        cure = _("The wall needs horizontal bars of {area} at each face.", area=least)
        sheet.require(needed <= inp.wall_bars_cm2_m, title, "6.7 (4)", cure)
    else:
        cure = _("So many bars have no room in the wall. Choose a higher one, or count less of its length.")
        sheet.require(needed <= Quantity("", DENSEST_MESH, CM2_M), title, rule, cure, detailing=True)
    text = _(
        "From {top} to {bottom} beneath the loaded face, the wall has horizontal bars of at least {area} at each face, "
        "at most 30 cm apart, that serve nothing else. They are not drawn. On both sides they are anchored beyond "
        "{reach} from the force; at a free end, by U-bars.",
        top=Quantity.of(top.value, SIZE),
        bottom=Quantity.of(bottom.value, SIZE),
        area=least,
        reach=rounded_up(spread.prism.size / 4),
    )
    sheet.condition(text, "6.7 (4)", severity=needed.value)
    return inp.wall_bars_cm2_m or least

"""Checks the drawn links against the splitting force of one direction."""

from fugenwerk.calculation import Sheet
from fugenwerk.formula import Quantity, minimum
from fugenwerk.formula.units import CM2, COUNT, SIZE
from fugenwerk.modules.partial_area import assumptions
from fugenwerk.modules.partial_area.forces import Spread, splitting_zone
from fugenwerk.modules.partial_area.input import PartialAreaInput
from fugenwerk.modules.partial_area.links import OUTER, CountedLegs, counted_legs
from fugenwerk.modules.partial_area.prism import FARTHEST_FROM_A_BAR, Prism
from fugenwerk.rules.bars import bars_area, diameter
from fugenwerk.rules.cage import Cage
from fugenwerk.rules.cage.cage import extent_of
from fugenwerk.text import Text, neutral, translator

_ = translator(__file__)


def check_links(
    sheet: Sheet, inp: PartialAreaInput, cage: Cage, spread: Spread, across: Spread, required: Quantity
) -> None:
    prism, name = spread.prism, spread.prism.name
    title = _("Splitting along {axis}", axis=neutral(name))
    if splitting_zone(sheet, inp, spread) is None:
        return
    formula = minimum(3 * across.b_1, across.h_S)
    description = _("Width in which legs count")
    sheet.step(f"b_2,{across.prism.name}", formula, SIZE, description, assumptions.BENEATH_THE_PLATE)

    outer = cage.of(OUTER)
    if outer:
        _require_nodes_enclosed(sheet, cage, prism)
    legs = counted_legs(cage.bars, prism, across.prism)
    cure = _(
        "Choose thicker links, more layers within the splitting zone, or inner links along {axis}.", axis=neutral(name)
    )
    if not legs.number:
        sheet.fail(title, "6.7 (4)", _("No leg crosses the splitting zone beneath the plate. {cure}", cure=cure))
        return
    number = sheet.state(f"n_S,{name}", legs.number, COUNT, _("Drawn legs within that zone and width"))
    area = bars_area(number, diameter(outer[0].size, "Ø_w"))
    provided = sheet.step(f"A_s,{name},prov", area, CM2, sheet.provided(_("Legs")))
    sheet.require(required <= provided, title, "6.7 (4)", cure)
    _require_spread(sheet, legs, prism, required, provided)


def _require_nodes_enclosed(sheet: Sheet, cage: Cage, prism: Prism) -> None:
    low, high = extent_of(cage.of(OUTER))
    reach = Quantity.of(min(prism.centre - low[prism.axis], high[prism.axis] - prism.centre), SIZE)
    sheet.require(
        Quantity.of(prism.size / 4, SIZE) <= reach,
        _("Links beyond the nodes along {axis}", axis=neutral(prism.name)),
        assumptions.LINKS_ENCLOSE_THE_NODES,
        _("The force must act at least twice the cover from the edge."),
        detailing=True,
    )


def _require_spread(sheet: Sheet, legs: CountedLegs, prism: Prism, required: Quantity, provided: Quantity) -> None:
    name = prism.name
    rule, cure = assumptions.SPREAD_OVER_THE_ZONE, _("Spread the layers over the whole splitting zone.")
    third = Quantity.of(required.value / 3, CM2)
    in_half = Quantity.of(provided.value * legs.in_weaker_half / legs.number, CM2)
    sheet.require(
        third <= in_half,
        _("Legs along {axis} in each half of the zone", axis=neutral(name)),
        rule,
        cure,
        detailing=True,
    )
    gap, widest = Quantity.of(legs.widest_gap, SIZE), Quantity.of(prism.widest_gap, SIZE)
    sheet.require(
        gap <= widest, _("Gap between the layers along {axis}", axis=neutral(name)), rule, cure, detailing=True
    )
    cure = _("Choose more inner links along {axis}.", axis=neutral(name))
    require_near_the_load(sheet, legs.farthest, _("Loaded area beside the legs along {axis}", axis=neutral(name)), cure)


def require_near_the_load(sheet: Sheet, farthest: float, description: Text, cure: Text) -> None:
    is_near = Quantity.of(farthest, SIZE) <= Quantity.of(FARTHEST_FROM_A_BAR, SIZE)
    sheet.require(is_near, description, assumptions.BENEATH_THE_PLATE, cure, detailing=True)

"""The lightest links that carry the splitting forces."""

import math
from collections.abc import Iterator, Sequence
from itertools import product

from fugenwerk.modules.partial_area.input import MOST_INNER_LINKS, MOST_LAYERS
from fugenwerk.modules.partial_area.links import (
    Links,
    counted_legs,
    inner_link_faces,
    outer_legs,
    place_links,
    step_within_a_layer,
)
from fugenwerk.modules.partial_area.prism import FARTHEST_FROM_A_BAR, Prism, Prisms, is_within
from fugenwerk.modules.partial_area.top_bars import MOUNTING_SIZE
from fugenwerk.rules import fit
from fugenwerk.rules.bar_list import hook_length
from fugenwerk.rules.bars import area_of
from fugenwerk.rules.cage.shapes import cover_for_bond
from fugenwerk.rules.cage.space import X, Y
from fugenwerk.rules.quantities import down_to_5, up_to_5

LINK_SIZES = (8, 10, 12, 14, 16)
_CLOSEST, _COMFORTABLE, _USUAL = 50, 70, 120
"""Spacings of the layers."""
_WORK_PER_LINK = 40_000
"""Bending and tying one costs as much as so many mm³ of steel."""
_MOST_TRIED = 25


def choose_links(prisms: Prisms, areas: Sequence[float], ceiling: float) -> Links | None:
    """`areas` are the required ones along x and y. The links stay beneath the depth `ceiling`."""
    options = sorted(_options(prisms, areas, ceiling), key=lambda links: _cost(prisms, links))
    return next((links for links in options[:_MOST_TRIED] if _serve(prisms, areas, links)), None)


def densest_links(prisms: Prisms, areas: Sequence[float], ceiling: float) -> Links:
    """What is shown where nothing serves."""
    size, first = 12, up_to_5(ceiling + 6)
    x, y = (next(iter(_inner_numbers(prisms[1 - axis], size)), 0) if areas[axis] else 0 for axis in (X, Y))
    spacing = max(_CLOSEST, (1 + bool(x) + bool(y)) * step_within_a_layer(size))
    room = max(prism.zone[1] for prism in prisms if areas[prism.axis]) - first
    layers = min(max(int(room / spacing), 1), MOST_LAYERS)
    return Links(size, layers, first, max(down_to_5(room / layers), spacing), inner=(x, y))


def _serve(prisms: Prisms, areas: Sequence[float], links: Links) -> bool:
    bars = place_links(prisms, links)
    return all(
        counted_legs(bars, prism, prisms[1 - prism.axis]).serve(area / area_of(links.size), prism)
        for prism, area in zip(prisms, areas, strict=True)
        if area
    )


def _options(prisms: Prisms, areas: Sequence[float], ceiling: float) -> Iterator[Links]:
    narrowest = min(high - low for low, high in (prism.link_faces for prism in prisms))
    for size in (
        each for each in LINK_SIZES if cover_for_bond(each) <= prisms[X].cover and _narrowest_link(each) <= narrowest
    ):
        numbers = [_inner_numbers(prisms[1 - axis], size) if areas[axis] else {0: 0} for axis in (X, Y)]
        for x, y in product(*numbers):
            layers = {
                prism: math.ceil(areas[prism.axis] / (legs * area_of(size)))
                for prism, legs in zip(prisms, (numbers[X][x], numbers[Y][y]), strict=True)
                if legs
            }
            yield from _layerings(Links(size, 0, up_to_5(ceiling + size / 2), 0, inner=(x, y)), layers)


def _narrowest_link(size: float) -> float:
    """It has room for its hooks, and for the mounting bars in its corners."""
    return max(8 * size, 4 * size + 2 * fit.least_pitch(MOUNTING_SIZE) - 10)


def _inner_numbers(across: Prism, size: float) -> dict[int, int]:
    """The three least numbers of inner links that bring legs near enough, each with the legs that count in a layer."""
    outer = [leg for leg in outer_legs(across, size) if is_within(leg, across.beneath_the_plate)]
    found: dict[int, int] = {}
    for number in range(MOST_INNER_LINKS + 1):
        faces = inner_link_faces(across, size, number)
        if len(found) == 3 or (faces and faces[0][1] - faces[0][0] < _narrowest_link(size)):
            break
        legs = outer + [leg for low, high in faces for leg in (low + size / 2, high - size / 2)]
        if legs and across.farthest_from(legs) <= FARTHEST_FROM_A_BAR:
            found[number] = len(legs)
    return found


def _layerings(kind: Links, layers: dict[Prism, int]) -> Iterator[Links]:
    """Ways to spread links of this kind, where each direction needs so many layers in its zone.

    Zones of about the same depth share their layers. Otherwise, further layers follow in the deeper one.
    """
    shallow, deep = (pick(layers, key=lambda prism: prism.size) for pick in (min, max))
    is_shared = deep.zone[1] - shallow.zone[1] <= min(deep.widest_gap / 2, deep.zone[1] / 4)
    top = max(up_to_5((deep if is_shared else shallow).zone[0]), kind.first)
    bottom = _deepest(kind, shallow)
    needed = max(layers.values()) if is_shared else layers[shallow]
    least = max(needed, math.ceil((bottom - top) / shallow.widest_gap), 2)
    for number in range(least, min(least + 2, MOST_LAYERS) + 1):
        if (upper := _spread(kind, number, top, bottom, shallow.widest_gap)) is None:
            return
        yield from [upper] if is_shared else _continued(upper, deep, layers[deep])


def _thickness(links: Links) -> float:
    """From the outer link of a layer to its lowest inner one."""
    return sum(map(bool, links.inner)) * step_within_a_layer(links.size)


def _closest(links: Links) -> float:
    return max(_CLOSEST, _thickness(links) + step_within_a_layer(links.size))


def _deepest(links: Links, prism: Prism) -> float:
    """The depth of the last outer link whose whole layer lies in the zone, and on the mounting bars."""
    return min(prism.zone[1], prism.height - prism.cover - 2 * MOUNTING_SIZE) - _thickness(links)


def _spread(kind: Links, number: int, top: float, bottom: float, widest: float) -> Links | None:
    """Centred between two depths, at whole centimetres if there is room for that."""
    room = bottom - top
    spacing = 10 * math.floor(min(room / (number - 0.5), widest) / 10)
    if spacing < _COMFORTABLE:
        spacing = int(min(down_to_5(room / (number - 1)), _COMFORTABLE))
    if spacing < _closest(kind):
        return None
    first = top + down_to_5((room - (number - 1) * spacing) / 2)
    return kind._replace(layers=number, first=max(10 * (first // 10), top), spacing=spacing)


def _continued(upper: Links, deep: Prism, needed: int) -> Iterator[Links]:
    """With further layers to the end of the deeper zone: the fewest that make up its number, and some more."""
    room = _deepest(upper, deep) - upper.depths[-1]
    least = max(needed - sum(map(deep.is_in_zone, upper.depths)), math.ceil(room / deep.widest_gap) - 1, 1)
    for number in range(least, min(least + 3, MOST_LAYERS) + 1):
        spacing = 10 * math.floor(min(room / number, deep.widest_gap) / 10)
        links = upper._replace(lower_layers=number, lower_spacing=spacing)
        if spacing >= _closest(upper) and sum(map(deep.is_in_zone, links.depths)) >= needed:
            yield links


def _cost(prisms: Prisms, links: Links) -> float:
    """The volume of steel, with the work for each link. Close layers count a little more, and sparse ones much more."""
    depths, lengths = links.depths, [high - low for low, high in (prism.link_faces for prism in prisms)]

    def of_one(length: float, width: float) -> float:
        return 2 * (length + width + hook_length(links.size)) * area_of(links.size) + _WORK_PER_LINK

    cost = len(depths) * of_one(*lengths)
    for prism, number in zip(prisms, links.inner, strict=True):
        if number:
            low, high = prisms[1 - prism.axis].beneath_the_plate
            each = sum(map(prism.is_in_zone, depths)) * of_one(lengths[prism.axis], (high - low) / (2 * number))
            cost += number * (each + 4 * depths[-1] * area_of(MOUNTING_SIZE))
    if links.spacing < _COMFORTABLE:
        return 1.15 * cost
    smallest = min(prism.size for prism in prisms if prism.splits)
    return cost if links.spacing <= max(smallest / 4, _USUAL) else 1.6 * cost

"""Proposes a footing's stirrups over the whole width."""

import math
from collections.abc import Iterator
from typing import Any

from fugenwerk.calculation import Trials
from fugenwerk.calculation.module import first_serving
from fugenwerk.modules.punching.check import Design
from fugenwerk.modules.punching.input import PunchingInput
from fugenwerk.modules.punching.kinds.grid import Strip
from fugenwerk.rules.bars import area_of

_SIZES = (8, 10, 12, 14, 16, 20, 25)
_THICKEST_USUAL = 16
_MOST_TRIED = 6


def propose_grid(inp: PunchingInput, trials: Trials[PunchingInput, Design], rows: dict[str, Any]) -> dict[str, Any]:
    """`rows` are the entries that are proposed for the rows around the column."""
    strips = [strip for design in trials.designs(rows) if design.grid for strip in design.grid.strips]
    options = [
        {key: entry for key, entry in option.items() if getattr(inp, key) is None}
        for option in (_options(inp, strips) if strips else ())
    ]
    if not any(options):
        return {}
    best = first_serving(trials, ({**rows, **option} for option in options[:_MOST_TRIED])) or {}
    return {key: best[key] for key in options[0]}


def _options(inp: PunchingInput, strips: list[Strip]) -> Iterator[dict[str, float]]:
    """The widest spacing first, in steps of 5 cm, each with the thinnest bar for the area and with the next."""
    area, widest = max(each.area.value for each in strips), 50 * max(math.floor(inp.d_mm.value / 100), 2)
    spacings = [inp.grid_spacing_mm.value] if inp.grid_spacing_mm else range(widest, 99, -50)
    for spacing in spacings:
        sizes = [inp.grid_bar_mm.value] if inp.grid_bar_mm else _SIZES
        enough = [size for size in sizes if area_of(size) >= area * spacing**2]
        if spacing != spacings[-1] and (not enough or (enough[0] > _THICKEST_USUAL and not inp.grid_bar_mm)):
            continue
        reach_x, reach_y = (
            max((each.reach.value for each in strips if each.axis == axis), default=0) for axis in (0, 1)
        )
        for size in enough[:2] or sizes[-1:]:
            yield {
                "grid_bar_mm": size,
                "grid_spacing_mm": spacing,
                "grid_reach_x_mm": spacing * math.ceil(reach_x / spacing),
                "grid_reach_y_mm": spacing * math.ceil(reach_y / spacing),
            }

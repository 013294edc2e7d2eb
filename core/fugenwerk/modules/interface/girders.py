"""Lattice girders. Each pitch has two diagonals that rise towards the support, and only these count."""

import math
from dataclasses import dataclass
from typing import Any

from fugenwerk.drawing import Point
from fugenwerk.rules.links import Links
from fugenwerk.text import Text, translator

_ = translator(__file__)

NARROWEST = 100
"""Of two girders, from axis to axis."""
_MOST_DRAWN = 400


@dataclass(frozen=True)
class Girders(Links):
    """`spacing` is their pitch."""

    @property
    def short_text(self) -> Text:
        return _("girders every {across} cm", across=(self.across or 0) / 10)

    @property
    def text(self) -> Text:
        return _(
            "lattice girders every {across} cm, diagonals Ø{size}", across=(self.across or 0) / 10, size=self.diameter
        )

    @property
    def entries(self) -> dict[str, Any]:
        return {"girder_spacing_mm": self.across}


def diagonals(girders: Girders, start: float, end: float, bottom: float, top: float) -> list[list[Point]]:
    """With both chords."""
    halves = min(math.floor(2 * (end - start) / girders.spacing), 2 * _MOST_DRAWN)
    zigzag = [(start + index * girders.spacing / 2, bottom if index % 2 else top) for index in range(halves + 1)]
    return [*([zigzag] if halves > 0 else []), *([(start, y), (end, y)] for y in (bottom, top))]

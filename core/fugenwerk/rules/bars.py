"""Bar sizes, and the choice of bars for a required area."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from fugenwerk.formula import PI, Expr, Quantity
from fugenwerk.formula.units import COUNT, MM, SIZE
from fugenwerk.text import Text, _, neutral

DIAMETERS = (6, 8, 10, 12, 14, 16, 20, 25, 28, 32, 40)


def bar_area(diameter: Expr) -> Expr:
    return PI * diameter**2 / 4


def area_of(diameter: float) -> float:
    return math.pi * diameter**2 / 4


def diameter(number: float, symbol: str = "Ø") -> Quantity:
    return Quantity(symbol, number, MM)


def round_spacings(most: float, least: float = 50) -> list[float]:
    """The spacings that a site would be given, widest first."""
    usual = [*range(1000, 300, -50), *range(300, 99, -25), 90, 80, 70, 60, 50]
    return [spacing for spacing in usual if least <= spacing <= most + 1e-9]


class Links(NamedTuple):
    """Stirrups or other bars that cross a plane. In a slab they are repeated across the width."""

    diameter: float
    legs: int
    spacing: float
    across: float | None = None

    @property
    def area(self) -> float:
        """In mm² per mm of length; in a slab, for 1 m of width."""
        return self.legs * area_of(self.diameter) / self.spacing * (1000 / self.across if self.across else 1)

    def formula(self) -> Expr:
        area = (
            Quantity("n", self.legs, COUNT)
            * PI
            * diameter(self.diameter) ** 2
            / (4 * Quantity("s", self.spacing, SIZE))
        )
        return area * (1000 / Quantity("s_t", self.across, SIZE)) if self.across else area

    @property
    def short_text(self) -> Text:
        return neutral("Ø{diameter}/{spacing}", diameter=self.diameter, spacing=self.spacing / 10)

    @property
    def text(self) -> Text:
        text = _(
            "Ø{diameter}/{spacing} cm, {legs}-leg", diameter=self.diameter, spacing=self.spacing / 10, legs=self.legs
        )
        return _("{links}, every {across} cm across", links=text, across=self.across / 10) if self.across else text


def lightest(required: float, patterns: Iterable[Links], most_spacing: float) -> Links | None:
    """Of the patterns, each at the widest spacing that gives `required`: the one that a site would prefer.

    That is the least steel, where each leg to be placed counts as some steel too, a thick bar as harder to bend and
    anchor, and close spacing is a last resort.
    """
    spacings = round_spacings(most_spacing)
    best: tuple[tuple[bool, float], Links] | None = None
    for pattern in patterns:
        per_row = pattern._replace(spacing=1).area
        spacing = next((each for each in spacings if per_row / each >= required), None)
        if spacing is not None:
            links = pattern._replace(spacing=spacing)
            rank = (
                spacing < min(100, spacings[0]),
                links.area * (1 + _LABOUR / area_of(links.diameter)) * (1 + 0.05 * links.legs + 0.035 * links.diameter),
            )
            if best is None or rank < best[0]:
                best = rank, links
    return None if best is None else best[1]


_LABOUR = 8
"""Placing one leg weighs as much as this many mm² of section."""


def beam_patterns(width: float) -> list[Links]:
    """Stirrups that fit a web: legs at least 50 mm and at most 600 mm apart."""
    fewest = 2 * math.ceil(((width - 60) / 600 + 1) / 2)
    counts = [legs for legs in range(fewest, fewest + 7, 2) if legs * 50 <= width] or [1]
    return [Links(size, legs, 1) for size in (8, 10, 12, 14, 16, 20) for legs in counts]


def slab_patterns(most_across: float) -> list[Links]:
    spacings = [each for each in (750, 625, 500, 400, 300, 250, 200, 150, 100) if each <= most_across + 1e-9]
    return [Links(size, 2, 1, across) for size in (6, 8, 10, 12, 14, 16) for across in spacings]

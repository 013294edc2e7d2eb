"""Chooses the stirrups or similar bars that a site would prefer for a required area."""

from collections.abc import Iterable

from fugenwerk.rules import fit
from fugenwerk.rules.bars import round_spacings
from fugenwerk.rules.links import Links
from fugenwerk.text import Text, _

_LABOUR = 8
"""Placing one leg weighs as much as this many mm² of section."""
STIRRUPS = tuple(Links(size, 2) for size in (8, 10, 12, 14, 16, 20))
NOTHING_FITS = _("No usual bars fit. Choose a larger section, or enter bars of your own.")


def best_of(required: float, patterns: Iterable[Links], most_spacing: float) -> tuple[Links | None, Text | None]:
    """The lightest that gives the area. Or else the strongest, if any, and why it is not enough."""
    patterns = list(patterns)
    if found := lightest(required, patterns, most_spacing):
        return found, None
    densest = [each.at(round_spacings(1000, each.pitch)[-1]) for each in patterns]
    return max(densest, key=lambda links: links.area, default=None), NOTHING_FITS


def lightest(required: float, patterns: Iterable[Links], most_spacing: float) -> Links | None:
    """Of the patterns, each at the widest spacing that gives `required`: the one that a site would prefer.

    That is the least steel, where each leg to be placed counts as some steel too, a thick bar as harder to bend and
    anchor, and close spacing is a last resort.
    """
    spacings = round_spacings(most_spacing)

    def rank(links: Links) -> tuple[bool, float]:
        effort = (1 + _LABOUR / links.leg_area) * (1 + 0.05 * min(links.legs, 8) + 0.035 * links.diameter)
        return links.spacing < min(100, spacings[0]), links.area * effort

    possible = []
    for pattern in patterns:
        per_row = pattern.at(1).area
        spacing = next((each for each in spacings if per_row / each >= required and each >= pattern.pitch), None)
        if spacing is not None:
            possible.append(pattern.at(spacing))
    return min(possible, key=rank, default=None)


def slab_patterns(most_across: float, legs: int) -> list[Links]:
    """Lines of so many legs along a slab."""
    spacings = [each for each in (750, 625, 500, 400, 300, 250, 200, 150, 100) if each <= most_across + 1e-9]
    return [
        Links(size, legs, across=across)
        for size in (6, 8, 10, 12, 14, 16)
        for across in spacings
        if legs * fit.least_pitch(size) <= across
    ]

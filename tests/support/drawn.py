"""Reads the steel back from a sketch, so that a test can measure it."""

from itertools import pairwise

from fugenwerk.drawing import Fill
from fugenwerk.drawing.view import Area, Dots, Lines

EPS = 1e-6


def lines(view, pen):
    return [line for each in view.shapes if isinstance(each, Lines) and each.pen is pen for line in each.lines]


def dots(view, fill=Fill.STEEL):
    """Each bar in cross-section as x, y and diameter."""
    found = [each for each in view.shapes if isinstance(each, Dots) and each.fill is fill]
    return [(x, y, each.diameter) for each in found for x, y in each.centres]


def areas(view, fill):
    return [each.points for each in view.shapes if isinstance(each, Area) and each.fill is fill]


def upright(some_lines):
    """The x of those that are vertical, from left to right."""
    return sorted(line[0][0] for line in some_lines if len({x for x, _y in line}) == 1)


def level(some_lines):
    """The y of those that are horizontal, from the bottom up."""
    return sorted(line[0][1] for line in some_lines if len({y for _x, y in line}) == 1)


def gaps(places):
    return [high - low for low, high in pairwise(sorted(places))]


def are_apart(places, size):
    """Whether parallel bars keep the clear distance of EN 1992-1-1, 8.2 (2)."""
    return all(gap - size >= max(size, 20) - EPS for gap in gaps(places))


def dimensions(view):
    """The lengths that the view's dimension lines span."""
    return [span.end - span.start for chains in view.chains.values() for chain in chains for span in chain]

"""The usual shapes, placed by their outer faces, and the distances that neighbouring bars need."""

import math
from collections.abc import Sequence

from fugenwerk.rules import fit
from fugenwerk.rules.cage.bar import Bar, Role
from fugenwerk.rules.cage.space import Point3

Range = tuple[float, float]
"""From one outer face to the other, in either order."""


def bent(role: Role, size: float, corners: Sequence[Point3], spacing: float = 0) -> Bar:
    """An open bar whose bends have the least mandrel."""
    return Bar(role, size, tuple(corners), (fit.mandrel(size),) * (len(corners) - 2), spacing)


def closed_link(
    role: Role, size: float, x: Range | float, y: Range | float, z: Range | float, spacing: float = 0
) -> Bar:
    """A rectangle with hooks. Give a range for the two axes of its plane, and its axis's place for the third."""
    (x_1, x_2), (y_1, y_2), (z_1, z_2) = (_axes(each, size) for each in (x, y, z))
    if isinstance(z, tuple):
        corners = (x_1, y_1, z_1), (x_2, y_2, z_1), (x_2, y_2, z_2), (x_1, y_1, z_2)
    else:
        corners = (x_1, y_1, z_1), (x_2, y_1, z_1), (x_2, y_2, z_1), (x_1, y_2, z_1)
    return Bar(role, size, corners, (fit.mandrel(size),) * 4, spacing)


def lying_loop(role: Role, size: float, end: float, back: float, legs: Range, z: float) -> Bar:
    """A U-bar whose legs run along x from `end`. `back` and `legs` are the places of its axis."""
    one, other = legs
    return bent(role, size, [(end, one, z), (back, one, z), (back, other, z), (end, other, z)])


def _axes(faces: Range | float, size: float) -> Range:
    if not isinstance(faces, tuple):
        return faces, faces
    return min(faces) + size / 2, max(faces) - size / 2


def cover_for_bond(size: float) -> float:
    """The nominal cover that a bar needs at least: its diameter, and the allowance for deviation (4.4.1)."""
    return size + 10


def gap_in_a_corner(link: float, size: float) -> float:
    """A bar in the round corner of a link stays so far from both of its legs."""
    return math.ceil(max(fit.mandrel(link) - size, 0) / 2 * (1 - math.sqrt(0.5))) if link else 0


def within(link: float, size: float) -> float:
    """From a link's outer face to that of a bar in its corner. It is 0 where there is no link."""
    return link + gap_in_a_corner(link, size)

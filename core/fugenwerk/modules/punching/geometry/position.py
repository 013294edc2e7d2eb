"""Whether a support counts as an interior, an edge or a corner column."""

import itertools
from collections.abc import Sequence

from fugenwerk.modules.punching.geometry.shadows import counts_as_an_edge
from fugenwerk.modules.punching.input import PunchingInput
from fugenwerk.modules.punching.input.edges import FreeEdge
from fugenwerk.plan import Perimeter, angle_between

POSITIONS = ("interior", "edge", "corner")
AS_ONE_EDGE = 30
"""Edges whose directions all lie within so many degrees count as one."""
STILL_SQUARE = 5
"""An edge counts as square to bars or sides from which it is at most so many degrees off."""


def position_between(angles: Sequence[float], long_openings: int = 0) -> str:
    """`angles` are the directions of the near edges. A long opening beside the support counts as one more."""
    pairs = itertools.combinations(angles, 2)
    sides = 2 if any(angle_between(*pair) > AS_ONE_EDGE for pair in pairs) else min(len(angles), 1)
    return POSITIONS[min(sides + long_openings, 2)]


def openings_as_edges(inp: PunchingInput) -> list[int]:
    """The numbers of the openings that count as an edge for β."""
    numbered = enumerate(inp.openings, 1)
    return [number for number, each in numbered if counts_as_an_edge(inp.support, each.shape, inp.d_mm.value)]


def edges_beside(inp: PunchingInput, perimeter: Perimeter) -> list[FreeEdge]:
    """The near edges, and any other to which the perimeter is open."""
    near, open_to = inp.near_edges, perimeter.course.route.open_to
    return [edge for index, edge in enumerate(inp.free_edges) if edge in near or index in open_to]


def position_on(inp: PunchingInput, perimeter: Perimeter) -> str:
    """If the closed perimeter governs, the support counts as an interior column.

    That affects the check at the column's face, the minimum moments, and the moments across edges.
    """
    return (
        "interior" if perimeter.is_closed else position_between([each.angle for each in edges_beside(inp, perimeter)])
    )


def axis_across(edges: Sequence[FreeEdge], x_axis: float = 0) -> int | None:
    """The axis that crosses all these edges squarely: 0 for x, and 1 for y. None if neither does."""
    for axis in (0, 1):
        if all(90 - abs(90 - angle_between(each.angle, x_axis + 90 * axis)) <= STILL_SQUARE for each in edges):
            return axis
    return None

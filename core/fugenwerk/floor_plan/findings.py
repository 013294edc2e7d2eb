"""What the geometry finds in a floor's plan, and what the user has said about it. All of it is plain data."""

from typing import Literal, NamedTuple

from fugenwerk.floor_plan.description import Point, Ring
from fugenwerk.plan import Shape, direction

FLUSH = 20
"""A face within so many millimetres of an edge, a wall or a beam touches it."""
SAME_PLACE = 300
"""A support that a revised plan or a table puts within so many millimetres of another is the same one."""

Obstacle = Literal["nothing beneath", "outside", "on a seam", "sticks out", "touches a wall", "touches a beam", "shape"]
"""Why the plan alone keeps a support from being checked."""


class Section(NamedTuple):
    """A rectangle or a circle, with the axes in which its support is checked."""

    centre: Point
    angle: float
    """Of its own x axis, from that of the plan."""
    sides: tuple[float, float]
    """Along its own axes. A circle has its diameter for both."""
    is_round: bool = False

    @property
    def body(self) -> Shape:
        """The section in its own axes."""
        return Shape(0, 0, 0, 0, self.sides[0] / 2) if self.is_round else Shape.around((0, 0), *self.sides)

    def to_plan(self, point: Point) -> Point:
        """Takes a point from the section's own axes to the plan's coordinates."""
        (u, v), (x, y) = direction(self.angle), point
        return self.centre[0] + u * x - v * y, self.centre[1] + v * x + u * y

    def in_own_axes(self, vector: Point) -> Point:
        (u, v), (x, y) = direction(self.angle), vector
        return u * x + v * y, u * y - v * x


class Head(NamedTuple):
    """A thickening around one column, as far as it is centred on it."""

    section: Section
    depth: float


class Support(NamedTuple):
    form: Literal["column", "wall_end", "wall_corner"]
    section: Section
    """At a wall it is the square at its end or corner, and the wall runs off along its −x, and −y."""
    outline: Ring
    """As it is drawn."""
    slab: int | None
    """The index of the slab that it carries, among those of its survey."""
    obstacle: Obstacle | None = None
    label: str = ""
    head: Head | None = None
    is_extended: bool = False
    """It sticks out of the slab as drawn, and the user has extended the slab to it."""

    @property
    def at(self) -> Point:
        return self.section.centre


class Seam(NamedTuple):
    """Where two pieces of slab meet."""

    lines: tuple[tuple[Point, ...], ...]
    middle: Point
    is_a_step: bool
    """The pieces differ in level or thickness, so it stays an edge."""
    is_monolithic: bool


class Place(NamedTuple):
    """All that is not slab around a support, in the support's own axes."""

    edges: tuple[tuple[float, float], ...]
    """The direction of each, and its clear distance."""
    outlines: tuple[Ring, ...]
    circles: tuple[tuple[Point, float], ...]
    """The round openings, each with its diameter."""
    has_a_notch: bool = False
    """Some of the outlines are no holes, but a notch or a re-entrant corner of the slab."""


class Mends(NamedTuple):
    """What the user has corrected in the plan. Each thing is named by a point on it, so that it outlasts a revision."""

    all_monolithic: bool = False
    monolithic: tuple[Point, ...] = ()
    """The middles of seams."""
    merged: tuple[tuple[Point, ...], ...] = ()
    """Each group of columns counts as the rectangle around them."""
    shapes: tuple[tuple[Point, bool], ...] = ()
    """An odd column counts as the largest circle within it (True), or as the rectangle around it (False)."""
    extended: tuple[Point, ...] = ()
    """The slab reaches to the outer faces of these columns."""
    harmless: tuple[Point, ...] = ()
    """The first points of unread things that are no openings or joints. One that moves is in doubt again."""

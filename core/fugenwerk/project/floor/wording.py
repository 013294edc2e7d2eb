"""The words in which sheet, window and command line speak of a floor's supports."""

from collections.abc import Sequence

from fugenwerk.floor_plan import Point, Section
from fugenwerk.project.floor.turning import Turn
from fugenwerk.text import Text, _, neutral, verbatim

KINDS = {
    "interior": _("Interior column"),
    "edge": _("Edge column"),
    "corner": _("Corner column"),
    "wall_end": _("End of a wall"),
    "wall_corner": _("Corner of a wall"),
}
NOTCH_AS_OPENINGS = _(
    "A re-entrant corner or notch of the slab is entered as openings, divided into its near part and the rest."
)
_MOST_NAMED = 30


def coordinates(point: Point) -> Text:
    return neutral("{x:2} | {y:2} m", x=round(point[0] / 1000, 2) + 0.0, y=round(point[1] / 1000, 2) + 0.0)


def size_text(section: Section) -> Text:
    """In centimetres."""
    x, y = (round(side / 10, 1) for side in section.sides)
    return neutral("Ø{x}", x=x) if section.is_round else neutral("{x} × {y}", x=x, y=y)


def laid_text(name: str, turn: Turn, axes: float) -> Text:
    """A type's name, and how its plan lies at a support whose own axes are turned by this angle."""
    angle = round(round(turn.degrees + axes, 1) % 360, 1)
    named = _("{type} mirr.", type=name) if turn.is_mirrored else verbatim(name)
    return neutral("{name} {angle}°", name=named, angle=angle) if angle else named


def listed(identifiers: Sequence[str]) -> str:
    return ", ".join([*identifiers[:_MOST_NAMED], "…"] if len(identifiers) > _MOST_NAMED else identifiers)

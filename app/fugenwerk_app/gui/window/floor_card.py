"""The card of a whole floor, which the start page shows among those of the modules."""

from fugenwerk.calculation import Card, Family
from fugenwerk.drawing import Fill, Pen, View, rectangle
from fugenwerk.text import _

FLOOR = "floor"
"""The name of the card, and of the command that it runs."""


def _picture() -> View:
    """A plan with columns and their perimeters."""
    view = View()
    view.area([(0, 0), (17, 0), (17, 6), (12, 6), (12, 12), (0, 12)], Fill.FIRST_FACE)
    for x, y in ((3, 3), (8.5, 3), (14, 3), (3, 9), (8.5, 9)):
        view.circle((x, y), 1.9, Fill.VOID, Pen.FINE_BAR)
        view.area(rectangle(x - 0.7, y - 0.7, x + 0.7, y + 0.7), Fill.SOLID, None)
    return view


FLOOR_CARD = Card(
    title=_("A whole floor"),
    summary=_("Punching at all supports, from a plan"),
    family=Family.SHEAR,
    words=_("flat slab, storey, drawing, model, DXF, IFC, stud rail"),
    picture=_picture,
)

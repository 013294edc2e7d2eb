"""How the module is shown and found before it is loaded."""

from fugenwerk.calculation import Card, Family
from fugenwerk.drawing import Fill, Pen, View, rectangle
from fugenwerk.text import translator

_ = translator(__file__)


def _picture() -> View:
    """A slab on a column, with the punching cone and studs."""
    view = View()
    view.area(rectangle(-2, -6, 2, 0), Fill.FIRST_FACE)
    view.area(rectangle(-9, 0, 9, 5), Fill.FIRST_FACE)
    view.lines([[(side * 2, 0), (side * 8, 5)] for side in (-1, 1)], Pen.JOINT)
    view.lines([[(x, 0.8), (x, 4.2)] for x in (-6.5, -4, 4, 6.5)], Pen.BAR)
    return view


CARD = Card(
    title=_("Punching"),
    summary=_("Slabs and footings at columns and walls"),
    family=Family.SHEAR,
    words=_(
        "punching shear, stud rail, double-headed studs, flat slab, raft, control perimeter, column head, drop "
        "panel, L-plate, Z-plate"
    ),
    picture=_picture,
)

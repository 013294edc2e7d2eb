"""How the module is shown and found before it is loaded."""

from fugenwerk.calculation import Card, Family
from fugenwerk.drawing import Fill, Pen, View, rectangle
from fugenwerk.text import translator

_ = translator(__file__)


def _picture() -> View:
    """Two slabs with a dowel across their joint."""
    view = View()
    for side in (-1, 1):
        view.area(rectangle(side * 0.7, 0, side * 9, 6), Fill.FIRST_FACE)
        view.line([(side * 8, 1), (side * 1.9, 1), (side * 1.9, 5), (side * 8, 5)], Pen.OTHER_BAR)
    view.area(rectangle(-5, 2.3, 5, 3.7), Fill.STEEL, None)
    return view


CARD = Card(
    title=_("Dowels in a slab"),
    summary=_("Type, spacing and bars along a joint"),
    family=Family.MOVEMENT,
    words=_("shear dowel, shear connector, CRET, expansion joint, movement joint"),
    picture=_picture,
)

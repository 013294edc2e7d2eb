"""How the module is shown and found before it is loaded."""

from fugenwerk.calculation import Card, Family
from fugenwerk.drawing import Fill, Pen, View, rectangle
from fugenwerk.text import translator

_ = translator(__file__)


def _picture() -> View:
    """Two slabs that move apart."""
    view = View()
    for side in (-1, 1):
        view.area(rectangle(side * 1.5, 0, side * 9, 5), Fill.FIRST_FACE)
        view.line([(side * 1.5, 0), (side * 1.5, 5)], Pen.JOINT)
        view.line([(side * 1.5, 7.5), (side * 5, 7.5)], Pen.LOAD)
        view.area([(side * 7.5, 7.5), (side * 5, 8.7), (side * 5, 6.3)], Fill.LOAD, None)
    return view


CARD = Card(
    title=_("Joint opening"),
    summary=_("From shrinkage, creep and temperature"),
    family=Family.MOVEMENT,
    words=_("expansion joint, movement joint, joint width, gap"),
    picture=_picture,
)

"""How the module is shown and found before it is loaded."""

from fugenwerk.calculation import Card, Family
from fugenwerk.drawing import Fill, View, rectangle
from fugenwerk.text import translator

_ = translator(__file__)


def _picture() -> View:
    """A beam on two dowels in a column."""
    view = View()
    view.area(rectangle(-6, -2.5, -0.6, 10.5), Fill.FIRST_FACE)
    view.area(rectangle(0.6, 0, 11, 8), Fill.FIRST_FACE)
    for y in (1.8, 5):
        view.area(rectangle(-4, y, 4.5, y + 1.2), Fill.STEEL, None)
    return view


CARD = Card(
    title=_("Dowels in a beam"),
    summary=_("A beam that bears on dowels"),
    family=Family.MOVEMENT,
    words=_("shear dowel, shear connector, CRET, expansion joint, movement joint"),
    picture=_picture,
)

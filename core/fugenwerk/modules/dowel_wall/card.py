"""How the module is shown and found before it is loaded."""

from fugenwerk.calculation import Card, Family
from fugenwerk.drawing import Fill, View, rectangle
from fugenwerk.text import translator

_ = translator(__file__)


def _picture() -> View:
    """A slab with a dowel in a wall."""
    view = View()
    view.area(rectangle(-5, -6.5, -0.6, 6.5), Fill.FIRST_FACE)
    view.area(rectangle(0.6, -2, 12, 2), Fill.SECOND_FACE)
    view.area(rectangle(-3.8, -0.6, 4.5, 0.6), Fill.STEEL, None)
    return view


CARD = Card(
    title=_("Dowels in a wall"),
    summary=_("At right angles to the wall's face"),
    family=Family.MOVEMENT,
    words=_("shear dowel, shear connector, CRET, expansion joint, movement joint"),
    picture=_picture,
)

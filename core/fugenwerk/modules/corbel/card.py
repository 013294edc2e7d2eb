"""How the module is shown and found before it is loaded."""

from fugenwerk.calculation import Card, Family
from fugenwerk.drawing import Fill, Pen, View
from fugenwerk.text import translator

_ = translator(__file__)


def _picture() -> View:
    """A corbel on a column, with its tie and its load."""
    view = View()
    view.area([(-5, -7), (0, -7), (0, -5), (7, -2), (7, 2), (0, 2), (0, 6), (-5, 6)], Fill.FIRST_FACE)
    view.line([(-3.8, -5), (-3.8, 0.8), (6, 0.8)], Pen.BAR)
    view.area([(4, 2.2), (2.7, 5), (5.3, 5)], Fill.LOAD, None)
    return view


CARD = Card(
    title=_("Corbel"),
    summary=_("On a column, a wall or a beam"),
    family=Family.SUPPORTS,
    words=_("bracket, nib, ledge, boot, strut and tie"),
    picture=_picture,
)

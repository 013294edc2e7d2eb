"""How the module is shown and found before it is loaded."""

from fugenwerk.calculation import Card, Family
from fugenwerk.drawing import Fill, Pen, View
from fugenwerk.text import translator

_ = translator(__file__)


def _picture() -> View:
    """A notched beam with its hangers and its tie."""
    view = View()
    view.area([(0, 5), (5, 5), (5, 0), (16, 0), (16, 11), (0, 11)], Fill.FIRST_FACE)
    view.lines([[(1, 6.2), (14, 6.2)], [(6.3, 1), (6.3, 10)], [(8, 1), (8, 10)]], Pen.BAR)
    view.area([(2.4, 4.8), (1.1, 2), (3.7, 2)], Fill.LOAD, None)
    return view


CARD = Card(
    title=_("Half joint"),
    summary=_("The notched end of a beam"),
    family=Family.SUPPORTS,
    words=_("dapped end, notch, nib, hanger, Gerber joint, strut and tie"),
    picture=_picture,
)

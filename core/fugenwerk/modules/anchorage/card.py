"""How the module is shown and found before it is loaded."""

from fugenwerk.calculation import Card, Family
from fugenwerk.drawing import Fill, Pen, View, rectangle
from fugenwerk.text import translator

_ = translator(__file__)


def _picture() -> View:
    """A lap, and a bar with a bend."""
    view = View()
    view.area(rectangle(0, 0, 17, 9), Fill.FIRST_FACE)
    view.lines([[(1.5, 7), (1.5, 3), (2.5, 2), (12, 2)], [(6, 3.6), (17, 3.6)]], Pen.BAR)
    return view


CARD = Card(
    title=_("Anchorage and laps"),
    summary=_("Bond and lengths of a bar"),
    family=Family.REINFORCEMENT,
    words=_("anchorage length, development length, lap length, splice, hook, bond strength"),
    picture=_picture,
)

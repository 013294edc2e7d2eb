"""How the module is shown and found before it is loaded."""

from fugenwerk.calculation import Card, Family
from fugenwerk.drawing import Fill, View, rectangle
from fugenwerk.text import translator

_ = translator(__file__)


def _picture() -> View:
    """The section with its four bars."""
    view = View()
    view.area(rectangle(-5, -5, 5, 5), Fill.FIRST_FACE)
    view.dots([(x, y) for x in (-3, 3) for y in (-3, 3)], 1.6, Fill.STEEL)
    return view


CARD = Card(
    title=_("Tie"),
    summary=_("A member in pure tension"),
    family=Family.REINFORCEMENT,
    words=_("tension member, hanger"),
    picture=_picture,
)

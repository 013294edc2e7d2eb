"""How the module is shown and found before it is loaded."""

from fugenwerk.calculation import Card, Family
from fugenwerk.drawing import Fill, View, rectangle
from fugenwerk.text import translator

_ = translator(__file__)


def _picture() -> View:
    """A member on the pad of its support."""
    view = View()
    view.area(rectangle(0, -6, 8, 0), Fill.FIRST_FACE)
    view.area(rectangle(2, 1.2, 16, 6), Fill.SECOND_FACE)
    view.area(rectangle(3.2, 0, 6.8, 1.2), Fill.STEEL, None)
    return view


CARD = Card(
    title=_("Bearing length"),
    summary=_("How deep a precast member must sit"),
    family=Family.SUPPORTS,
    words=_("seating, support, bearing pad, elastomer, tolerance, spalling"),
    picture=_picture,
)

"""How the module is shown and found before it is loaded."""

from fugenwerk.calculation import Card, Family
from fugenwerk.drawing import Fill, Pen, View, rectangle
from fugenwerk.text import translator

_ = translator(__file__)


def _picture() -> View:
    """A load that spreads from a plate, with the bars against splitting."""
    view = View()
    view.area(rectangle(-6, -9, 6, 0), Fill.FIRST_FACE)
    view.area(rectangle(-2, 0, 2, 0.9), Fill.SOLID, None)
    view.lines([[(side * 1.2, 0), (side * 3.5, -4.5), (side * 3.5, -9)] for side in (-1, 1)], Pen.JOINT)
    view.lines([[(-5, y), (5, y)] for y in (-3.8, -6)], Pen.BAR)
    view.area([(0, 1.1), (-1.3, 3.7), (1.3, 3.7)], Fill.LOAD, None)
    return view


CARD = Card(
    title=_("Partially loaded area"),
    summary=_("Pressure and splitting beneath a plate"),
    family=Family.SUPPORTS,
    words=_("bursting, spalling, edge tension, concentrated load, bearing pressure, bearing plate"),
    picture=_picture,
)

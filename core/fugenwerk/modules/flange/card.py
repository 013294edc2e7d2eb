"""How the module is shown and found before it is loaded."""

from fugenwerk.calculation import Card, Family
from fugenwerk.drawing import Fill, Pen, View
from fugenwerk.text import translator

_ = translator(__file__)


def _picture() -> View:
    """A T-beam, cut on both sides of its web."""
    view = View()
    view.area([(-2, 0), (2, 0), (2, 7), (8, 7), (8, 11), (-8, 11), (-8, 7), (-2, 7)], Fill.FIRST_FACE)
    view.lines([[(x, 7), (x, 11)] for x in (-2, 2)], Pen.JOINT)
    view.line([(-7, 9.6), (7, 9.6)], Pen.BAR)
    return view


CARD = Card(
    title=_("Flange"),
    summary=_("Shear between web and flange"),
    family=Family.JOINTS,
    words=_("T-beam, compression flange, tension flange, transverse reinforcement, longitudinal shear, topping"),
    picture=_picture,
)

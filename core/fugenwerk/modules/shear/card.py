"""How the module is shown and found before it is loaded."""

from fugenwerk.calculation import Card, Family
from fugenwerk.drawing import Fill, Pen, View, rectangle
from fugenwerk.text import translator

_ = translator(__file__)


def _picture() -> View:
    """The end of a beam with stirrups and a shear crack."""
    view = View()
    view.area(rectangle(0, 0, 17, 8), Fill.FIRST_FACE)
    view.area([(2, 0), (0.5, -2.5), (3.5, -2.5)], Fill.OTHER_STEEL, None)
    view.lines([[(x, 1), (x, 7)] for x in (2, 5, 8, 11, 14.5)], Pen.BAR)
    view.line([(3.5, 0), (12.5, 8)], Pen.JOINT)
    return view


CARD = Card(
    title=_("Shear"),
    summary=_("Beams and slabs, with stirrups or plates"),
    family=Family.SHEAR,
    words=_("shear force, links, strut, shear reinforcement, L-plate, Z-plate"),
    picture=_picture,
)

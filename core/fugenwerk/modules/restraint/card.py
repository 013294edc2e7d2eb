"""How the module is shown and found before it is loaded."""

from fugenwerk.calculation import Card, Family
from fugenwerk.drawing import Fill, Pen, View, rectangle
from fugenwerk.text import translator

_ = translator(__file__)


def _picture() -> View:
    """A cracked slab that is held at both ends."""
    view = View()
    view.area(rectangle(-8, 0, 8, 6), Fill.FIRST_FACE)
    for side in (-1, 1):
        view.area(rectangle(side * 8, -2.5, side * 9.3, 8.5), Fill.OTHER_STEEL, None)
    view.lines([[(x, 0), (x + 0.6, 2), (x - 0.6, 4), (x, 6)] for x in (-3, 3)], Pen.JOINT)
    view.lines([[(-8, y), (8, y)] for y in (1.2, 4.8)], Pen.BAR)
    return view


CARD = Card(
    title=_("Restraint"),
    summary=_("Crack widths where there is no joint"),
    family=Family.REINFORCEMENT,
    words=_("minimum reinforcement, crack control, jointless, early age, hydration, watertight"),
    picture=_picture,
)

"""How the module is shown and found before it is loaded."""

import math

from fugenwerk.calculation import Card, Family
from fugenwerk.drawing import Fill, Pen, View, rectangle
from fugenwerk.text import translator

_ = translator(__file__)


def _picture() -> View:
    """A stress that swings over time."""
    view = View()
    view.area(rectangle(0, 2.5, 16, 9.5), Fill.FIRST_FACE, None)
    view.line([(0, 11), (0, 0), (16, 0)], Pen.OUTLINE)
    view.line([(step / 4, 6 + 3.5 * math.sin(step * math.pi / 10)) for step in range(65)], Pen.BAR)
    return view


CARD = Card(
    title=_("Fatigue of L-plates"),
    summary=_("Their stirrups under repeated load"),
    family=Family.SHEAR,
    words=_("cycles, stress range, spectrum, S-N curve, Miner, damage"),
    picture=_picture,
)

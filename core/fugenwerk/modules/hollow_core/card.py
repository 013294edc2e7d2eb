"""How the module is shown and found before it is loaded."""

from fugenwerk.calculation import Card, Family
from fugenwerk.drawing import Fill, Pen, View, rectangle
from fugenwerk.text import translator

_ = translator(__file__)


def _picture() -> View:
    """Two planks with a tie in the grouted joint."""
    view = View()
    view.area(rectangle(-2, 0, 2, 7), Fill.SECOND_FACE)
    for side in (-1, 1):
        view.area([(side * x, y) for x, y in ((0, 0), (9, 0), (9, 7), (1, 7), (1.6, 2))], Fill.FIRST_FACE)
        for x in (3.6, 7):
            view.circle((side * x, 3.5), 1.3, Fill.VOID, Pen.THIN)
    view.circle((0, 4), 0.7, Fill.STEEL, None)
    return view


CARD = Card(
    title=_("Hollow-core connections"),
    summary=_("Connections with ties and shear keys"),
    family=Family.JOINTS,
    words=_("hollow core slab, plank, diaphragm, tie, grout, pocket, headed stud"),
    picture=_picture,
)

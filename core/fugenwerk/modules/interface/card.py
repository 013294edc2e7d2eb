"""How the module is shown and found before it is loaded."""

from fugenwerk.calculation import Card, Family
from fugenwerk.drawing import Fill, Pen, View, rectangle
from fugenwerk.text import translator

_ = translator(__file__)


def _picture() -> View:
    """A precast beam with its slab, and a stirrup through the joint."""
    view = View()
    view.area(rectangle(-3, 0, 3, 8), Fill.FIRST_FACE)
    view.area(rectangle(-8, 8, 8, 12), Fill.SECOND_FACE)
    view.line([(-3, 8), (3, 8)], Pen.JOINT)
    view.line([(-1.7, 1.3), (1.7, 1.3), (1.7, 10.7), (-1.7, 10.7), (-1.7, 1.3)], Pen.BAR)
    return view


CARD = Card(
    title=_("Composite joint"),
    summary=_("Beams and element slabs cast in two pours"),
    family=Family.JOINTS,
    words=_(
        "interface shear, construction joint, cold joint, composite beam, precast beam, lattice girder, filigree "
        "slab, topping, roughness, indented, upstand"
    ),
    picture=_picture,
)

"""What the connections of beams and walls share: the strut behind a dowel, and the drawn dowel."""

from fugenwerk.drawing import Fill, Pen, Point, View, rectangle
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import ONE
from fugenwerk.rules.dowels import Dowel
from fugenwerk.rules.materials import Concrete
from fugenwerk.text import Text, _, neutral

COT_THETA = Quantity("cot θ", 1.2, ONE)


def strut_strength(concrete: Concrete) -> Quantity:
    """With 0.85 under every code, as in the lecture."""
    return concrete.value("f_cd", 0.85 * concrete.f_ck / concrete.gamma_c, _("Design compressive strength"), "(3.15)")


def numbered(item: int, text: Text) -> Text:
    return neutral("{mark} {text}", mark=chr(ord("①") + item - 1), text=text)


def draw_dowel(view: View, dowel: Dowel, opening: float, y: float) -> None:
    """Across a joint from x = −opening to 0, with its two bodies. Their sizes are schematic."""
    size = dowel.diameter
    for start, end in ((-opening - 4.5 * size, -opening), (0, 4.5 * size)):
        view.area(rectangle(start, y - 1.6 * size, end, y + 1.6 * size), Fill.VOID)
    view.area(rectangle(-opening - 6 * size, y - size / 2, 6 * size, y + size / 2), Fill.SOLID, None)


def draw_cut_off(view: View, corners: list[Point], fill: Fill) -> None:
    """Draws a member that goes on beyond the view. A chain line marks the cut, from the last corner to the first."""
    view.area(corners, fill, None)
    view.line(corners, Pen.OUTLINE)
    view.line([corners[-1], corners[0]], Pen.AXIS)

"""The section, in millimetres. The sketch says what is dimensioned on which side, and the frame places the text."""

from fugenwerk.drawing import Drawing, Fill, Side, Span, View, rectangle
from fugenwerk.text import neutral, translator

from .check import Design
from .input import TieInput

_ = translator(__file__)


def sketch(inp: TieInput, design: Design) -> Drawing:
    view, b = View(_("Section [cm]")), inp.b_mm.value
    near, far = (b - design.spacing.value) / 2, (b + design.spacing.value) / 2
    view.area(rectangle(0, 0, b, b), Fill.FIRST_POUR)
    view.dots([(x, y) for x in (near, far) for y in (near, far)], design.bar.value, Fill.STEEL)
    view.label((far, far), neutral("4 Ø{size}", size=design.bar.value), field="bar_mm")
    view.chain(Side.BOTTOM, Span(0, b, inp.b_mm))
    view.chain(Side.LEFT, Span(0, inp.cover_mm.value, inp.cover_mm))
    return [view]

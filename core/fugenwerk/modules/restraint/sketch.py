"""A strip of the member with its bars, and the stresses just before it cracks."""

from fugenwerk.drawing import Drawing, Fill, Pen, Side, Span, View, rectangle
from fugenwerk.formula import Quantity
from fugenwerk.modules.restraint.input import RestraintInput
from fugenwerk.text import neutral, translator

_ = translator(__file__)


def sketch(inp: RestraintInput, required: Quantity) -> Drawing:
    view, spacing = View(_("Section [cm]")), inp.spacing
    h, size, is_tension = inp.h_mm.value, inp.size.value, inp.restraint == "tension"
    width, inset = max(1000, 1.2 * h), inp.d1_mm.value if inp.d1_mm else min(40, 0.2 * h)
    view.area(rectangle(0, 0, width, h), Fill.FIRST_POUR)
    view.chain(Side.LEFT, *([Span(0, inset, inp.d1_mm)] if inp.d1_mm else []))
    view.chain(Side.LEFT, Span(0, h, inp.h_mm))
    if spacing is not None:
        places = [(index + 0.5) * spacing.value for index in range(int(width / spacing.value))]
        view.dots([(x, y) for x in places for y in ((inset, h - inset) if is_tension else (inset,))], size, Fill.STEEL)
        view.chain(Side.BOTTOM, Span(places[0], places[1], spacing, inset))
        view.label((places[-1], inset), neutral("Ø{size}", size=size), side=Side.BOTTOM, field="diameter_mm")
    if inp.added_bars is not None:
        added, added_spacing = (each.value for each in inp.added_bars)
        places = [(index + 0.25) * added_spacing for index in range(int(width / added_spacing))]
        view.dots([(x, y) for x in places for y in ((inset, h - inset) if is_tension else (inset,))], added, Fill.STEEL)
        name = neutral("+ Ø{size}/{spacing}", size=added, spacing=added_spacing / 10)
        view.label((places[0], inset), name, side=Side.BOTTOM, field="added_bar_mm")
    axis, depth = 1.25 * width, 0.15 * width
    view.area(
        [(axis, 0), (axis + depth, 0), (axis + (depth if is_tension else -depth), h), (axis, h)],
        Fill.LOAD_AREA,
        Pen.LOAD,
    )
    view.label((axis + 0.6 * depth, 0.1 * h), _("Tension at cracking"), side=Side.TOP, field="restraint")
    return [view]

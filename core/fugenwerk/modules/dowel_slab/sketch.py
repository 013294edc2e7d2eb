"""The joint in plan with its load line, a section through a dowel, and the bars beside it."""

from functools import partial
from itertools import groupby, pairwise
from typing import Any

from fugenwerk.calculation.content import Utilisation
from fugenwerk.drawing import Drawing, Fill, Handle, Pen, Side, Span, View, rectangle
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import KN_M, SIZE
from fugenwerk.modules.dowel_slab.bar_shapes import bar_views, edge_bar_places, outermost_size
from fugenwerk.modules.dowel_slab.check import Design
from fugenwerk.modules.dowel_slab.input import SlabInput
from fugenwerk.rules.dowel_zone import draw_cut_off, draw_dowel, numbered
from fugenwerk.text import neutral, translator, verbatim

_ = translator(__file__)

_MOST_DIMENSIONS = 16


def sketch(inp: SlabInput, design: Design) -> Drawing:
    return [_plan(inp, design), _section(inp, design), *bar_views(inp, design)]


def _moved(design: Design, index: int, to: tuple[float, float]) -> dict[str, Any]:
    """The entries after a dowel is dragged. It moves in whole centimetres, and never past a neighbour."""
    line, places = design.statics.line, list(design.statics.positions)
    low, high = [line.start, *places, line.end][index : index + 3 : 2]
    places[index] = min(max(round(to[0], -1), low + min(10, (high - low) / 2)), high - min(10, (high - low) / 2))
    return {"dowel": design.edge.dowel.name, "positions_m": [round(each / 1000, 6) for each in places]}


def _plan(inp: SlabInput, design: Design) -> View:
    view, factor = View(_("Plan [cm], with each dowel's utilisation"), weight=2.2), inp.load_factor.value
    line, positions = inp.line(factor), design.statics.positions
    length = line.end - line.start
    unit = length / 100
    view.area(rectangle(line.start, 0.3 * unit, line.end, 3 * unit), Fill.FIRST_FACE, Pen.THIN)
    view.area(rectangle(line.start, -6.5 * unit, line.end, -0.3 * unit), Fill.SECOND_FACE, Pen.THIN)
    view.label((line.end, 1.6 * unit), _("Sleeves"))
    x_peak, peak = max(line.points, key=lambda point: abs(point[1]))
    scale = 8 * unit / (abs(peak) or 1)
    base = 4 * unit - min(0, *(v for _x, v in line.points)) * scale
    view.area(
        [(line.start, base), *((x, base + v * scale) for x, v in line.points), (line.end, base)],
        Fill.LOAD_AREA,
        Pen.LOAD,
    )
    view.name(
        x_peak,
        base + peak * scale,
        Quantity("v_Ed", peak, KN_M, field="v_Ed_kN_m" if inp.length_m else "shear"),
        Side.TOP,
    )

    utilisations = [factor * force / design.V_Rd.value for force in design.statics.forces]
    for index, x in enumerate(positions):
        view.line([(x, -1.8 * unit), (x, 1.8 * unit)], Pen.BAR if utilisations[index] <= 1 else Pen.JOINT)
        view.handles.append(Handle((x, 0), partial(_moved, design, index)))
    for share, x in sorted(zip(utilisations, positions, strict=True), key=lambda each: -each[0]):
        view.tag((x, -4.3 * unit), neutral("{used}", used=Utilisation(share)))
    spans = []
    for spacing, group in groupby(
        pairwise([line.start, *positions, line.end]), key=lambda pair: round(pair[1] - pair[0], 1)
    ):
        pairs = list(group)
        text = neutral(
            "{spacing}" if len(pairs) == 1 else "{number} × {spacing}", number=len(pairs), spacing=spacing / 10
        )
        spans.append(Span(pairs[0][0], pairs[-1][1], text, field="positions_m"))
    if 1 < len(spans) <= _MOST_DIMENSIONS:
        view.chain(Side.BOTTOM, *spans)
    view.chain(
        Side.BOTTOM,
        Span(line.start, line.end, Quantity("", round(length), SIZE), field="v_Ed_kN_m" if inp.length_m else "shear"),
    )
    return view


def _section(inp: SlabInput, design: Design) -> View:
    view = View(_("Section [cm]"))
    h, c, e, bars = inp.h_mm.value, inp.cover_mm.value, inp.opening.value, inp.edge_bars
    places = edge_bar_places(inp, design, bars) if bars else []
    reach = max([2.4 * h, *(x + 50 for x in places)])
    draw_cut_off(view, [(-e - reach, 0), (-e, 0), (-e, h), (-e - reach, h)], Fill.FIRST_POUR)
    draw_cut_off(view, [(reach, 0), (0, 0), (0, h), (reach, h)], Fill.SECOND_POUR)
    dowel, levels = design.edge.dowel, (h / 4, 3 * h / 4) if inp.rows > 1 else (h / 2,)
    for level in levels:
        draw_dowel(view, dowel, e, level)
    view.label((-e - 3 * dowel.diameter, levels[0] - dowel.diameter), _("Sleeve, first pour"), side=Side.BOTTOM)
    view.label((5.5 * dowel.diameter, levels[0]), verbatim(dowel.name), side=Side.BOTTOM, field="dowel")
    view.name(-e / 2, 0.9 * h, inp.opening, Side.TOP)
    view.chain(Side.LEFT, Span(0, h, inp.h_mm))
    if bars is None:
        return view
    size = outermost_size(design, bars)
    low, high, inset = c + size / 2, h - c - size / 2, c + size + bars.size / 2
    for face, sign in ((0, 1), (-e, -1)):
        back, cut = face + sign * low, face + sign * reach
        view.line([(cut, low), (back, low), (back, high), (cut, high)], Pen.BAR)
        view.dots([(face + sign * x, y) for x in places for y in (inset, h - inset)], bars.size, Fill.STEEL)
    if inp.links and design.slab.needs_links:
        upright = [inp.links.spacing * (index + 0.5) + c for index in range(int((reach - c) / inp.links.spacing))]
        view.lines(
            [[(face + sign * x, low), (face + sign * x, high)] for face, sign in ((0, 1), (-e, -1)) for x in upright],
            Pen.FINE_BAR,
        )
        view.label((max(upright, default=reach), h / 2), numbered(4, inp.links.short_text))
    view.label(
        (low, 0.7 * h),
        numbered(1, neutral("{number} Ø{size}", number=int(design.edge.hangers.value), size=design.edge.dowel.hanger)),
    )
    view.label((0.85 * reach, high), numbered(2, bars.stirrups.short_text))
    view.label((places[-1], inset), numbered(3, neutral("2 × {number} Ø{size}", number=bars.number, size=bars.size)))
    return view

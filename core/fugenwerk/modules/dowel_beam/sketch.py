"""The beam's end in elevation and section, with its bars numbered as in the parts list."""

from fugenwerk.drawing import Drawing, Fill, Pen, Side, Span, View, rectangle
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import SIZE
from fugenwerk.modules.dowel_beam.cage import Cage
from fugenwerk.modules.dowel_beam.check import Design
from fugenwerk.modules.dowel_beam.input import BeamInput
from fugenwerk.rules.dowel_zone import draw_cut_off, draw_dowel, numbered
from fugenwerk.rules.dowels import DOWELS
from fugenwerk.text import neutral, translator, verbatim

_ = translator(__file__)


def sketch(inp: BeamInput, design: Design) -> Drawing:
    cage = Cage(inp, inp.bars) if inp.bars else None
    return [_elevation(inp, cage, design.length), _section(inp, cage)]


def _stirrup_levels(cage: Cage) -> tuple[float, float]:
    bottom = cage.inside - cage.bars.stirrups.diameter / 2
    return bottom, cage.inp.height - bottom


def _elevation(inp: BeamInput, cage: Cage | None, leg: Quantity | None) -> View:
    view = View(_("Elevation [cm]"), weight=1.7)
    dowel, e, height = DOWELS[inp.dowel], inp.opening.value, inp.height
    end = cage.inside + leg.value if cage and leg else 1.5 * height
    view.area(rectangle(-e - 8 * dowel.diameter, -0.15 * height, -e, 1.15 * height), Fill.FIRST_FACE)
    draw_cut_off(view, [(end + 100, 0), (0, 0), (0, height), (end + 100, height)], Fill.SECOND_FACE)
    for y in inp.row_axes:
        draw_dowel(view, dowel, e, y)
    view.name(-e / 2, 0.95 * height, inp.opening, Side.TOP)
    view.force((-e / 2, -0.5 * height), (-e / 2, 0), inp.V_Ed_kN, Side.LEFT)  # what the dowels put on the beam
    if cage and leg:
        bars, sets, levels, (bottom, top) = cage.bars, cage.sets, cage.loop_levels, _stirrup_levels(cage)
        view.lines([[(x, bottom), (x, top)] for x in sets], Pen.BAR)
        view.lines([[(cage.inside + bars.size / 2, y), (end, y)] for y in levels], Pen.BAR)
        view.dots([(x, y) for x in cage.tie_places for y in cage.tie_levels], bars.size, Fill.STEEL)
        text = neutral("{number} × {links}", number=len(sets), links=bars.stirrups.short_text)
        view.label((sets[-1], top), numbered(1, text), side=Side.TOP)
        view.label((0.95 * end, levels[0]), numbered(2, neutral("Ø{size}", size=bars.size)))
        view.chain(Side.BOTTOM, Span(0, height, Quantity("c", height, SIZE), 0))
        view.chain(Side.BOTTOM, Span(cage.inside, end, Quantity("", leg.value, SIZE), levels[0]))
    return view


def _section(inp: BeamInput, cage: Cage | None) -> View:
    view, dowel = View(_("Section [cm]")), DOWELS[inp.dowel]
    view.area(rectangle(0, 0, inp.width, inp.height), Fill.SECOND_POUR)
    centres = [(x, y) for x in inp.column_axes for y in inp.row_axes]
    half = 1.6 * dowel.diameter
    for x, y in centres:
        view.area(rectangle(x - half, y - half, x + half, y + half), Fill.VOID)
    view.dots(centres, dowel.diameter, Fill.SOLID)
    view.label(centres[-1], verbatim(dowel.name), side=Side.TOP, field="dowel")
    if cage:
        legs, size, (bottom, top) = cage.legs, cage.bars.size, _stirrup_levels(cage)
        view.lines([[(x, bottom), (x, top)] for x in legs], Pen.BAR)
        view.lines([[(legs[0], y), (legs[-1], y)] for y in (bottom, top)], Pen.BAR)
        view.dots([(x, y) for x in cage.loop_legs for y in cage.loop_levels], size, Fill.STEEL)
        view.lines([[(legs[0], y), (legs[-1], y)] for y in cage.tie_levels], Pen.HIDDEN_BAR)
        view.label((inp.column_axes[-1], cage.tie_levels[-1]), numbered(3, neutral("Ø{size}", size=size)))
    view.chain(Side.BOTTOM, Span(0, inp.b_o_mm.value, inp.b_o_mm))
    view.chain(Side.LEFT, Span(0, inp.h_o_mm.value, inp.h_o_mm))
    return view

"""The member from the side with its zones, and above it a chart of the required and the provided bars."""

import math
from collections.abc import Sequence
from itertools import pairwise

from fugenwerk.drawing import Fill, Pen, Point, Side, Span, View, rectangle
from fugenwerk.drawing.geometry import evenly
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import CM2_M, SIZE
from fugenwerk.modules.interface.covers import levels_of
from fugenwerk.modules.interface.girders import Girders, diagonals
from fugenwerk.modules.interface.input import InterfaceInput
from fugenwerk.modules.interface.member.check import CheckedMember
from fugenwerk.modules.interface.member.zoning import Loading
from fugenwerk.modules.interface.zones import Zone
from fugenwerk.text import neutral, translator

_ = translator(__file__)

_SAMPLES, _MOST_DIMENSIONS, _MOST_LOADS = 60, 12, 6


def elevation(inp: InterfaceInput, zones: Sequence[Zone], member: CheckedMember) -> View:
    view, line = View(_("Elevation [cm], with need and cover"), weight=3), member.line
    h, joint, (start, end) = inp.h_mm.value, inp.h_mm.value - inp.h_new_mm.value, (line.start, line.end)
    support_width, unit = (0.4 * h if inp.span_m else 0), max((end - start) / 25, 0.3 * h)
    view.area(rectangle(start - support_width, 0, end + support_width, joint), Fill.FIRST_FACE)
    view.area(rectangle(start - support_width, joint, end + support_width, h), Fill.SECOND_FACE)
    if inp.span_m:
        bottom, top = (-0.3 * h, 0) if inp.direct_support else (0, h)
        for face, outer in ((start, start - support_width), (end, end + support_width)):
            view.area(rectangle(outer, bottom, face, top), Fill.FIRST_POUR)
    view.lines([bar for zone in zones for bar in _bars(inp, zone, member)], Pen.FINE_BAR)
    view.line([(start, joint), (end, joint)], Pen.JOINT)
    _loads(view, inp, unit)
    _chart(view, inp, zones, member, h + unit * (2.4 if inp.span_m else 0.6), 4 * unit)
    if 0 < len(zones) <= _MOST_DIMENSIONS and any(zone.links for zone in zones):
        names = [zone.bars for zone in zones]
        view.chain(Side.BOTTOM, *(Span(*zone[:2], name, 0, "zones") for zone, name in zip(zones, names, strict=True)))
    if 1 < len(zones) <= _MOST_DIMENSIONS:
        view.chain(
            Side.BOTTOM, *(Span(*zone[:2], Quantity.of(zone.end - zone.start, SIZE), field="zones") for zone in zones)
        )
    view.chain(
        Side.BOTTOM, Span(start, end, Quantity.of(end - start, SIZE), field="span_m" if inp.span_m else "shear_line")
    )
    return view


def _bars(inp: InterfaceInput, zone: Zone, member: CheckedMember) -> list[list[Point]]:
    """The bars of one zone. Inclined bars rise towards the nearer support, so they turn with the sign of the shear."""
    if zone.links is None:
        return []
    bottom, top = levels_of(inp, zone.links.diameter)
    if isinstance(zone.links, Girders):
        return diagonals(zone.links, zone.start, zone.end, bottom, top)
    half = (top - bottom) / math.tan(math.radians(inp.alpha_deg.value)) / 2
    leans = ((x, half * member.line.lean_at(x)) for x in zone.places)
    return [[(x + lean, bottom), (x - lean, top)] for x, lean in leans]


def _loads(view: View, inp: InterfaceInput, unit: float) -> None:
    if inp.span_m is None:
        return
    h, length = inp.h_mm.value, inp.span_m.value
    if inp.q_Ed_kN_m > 0:
        view.line([(0, h + 0.7 * unit), (length, h + 0.7 * unit)], Pen.LOAD)
        for x in evenly(0, length, 15):
            view.arrow((x, h + 0.7 * unit), (x, h), "q_Ed_kN_m")
        view.name(length, h + 0.7 * unit, inp.q_Ed_kN_m)
    if inp.hung_load_kN_m > 0:
        for x in evenly(0, length, 15)[1:-1]:
            view.arrow((x, 0), (x, -0.7 * unit), "hung_load_kN_m")
        view.name(length * 13 / 14, -0.4 * unit, inp.hung_load_kN_m)
    for load in inp.point_loads:
        view.arrow((load.x_m.value, h + 1.5 * unit), (load.x_m.value, h), "point_loads")
    for load in inp.point_loads[:_MOST_LOADS]:
        force = Quantity("", round(inp.load_factor.value * load.F_Ed_kN.number, 1), load.F_Ed_kN.unit)
        view.tag((load.x_m.value, h + 1.9 * unit), neutral("{force}", force=force), "point_loads")


def need_along(inp: InterfaceInput, member: CheckedMember) -> list[Point]:
    """The required area along the member: at even steps, and at the shear line's corners if it has few."""
    line, loading = member.line, Loading(inp, member.printed.materials.concrete.sheet.scratch())
    places = evenly(line.start, line.end, _SAMPLES + 1)
    points = [point for ends in pairwise(places) for point in line.within(*ends)]
    if len(points) > 4 * _SAMPLES:
        largest = (max(line.within(*ends), key=lambda each: abs(each[1])) for ends in pairwise(places))
        points = sorted([points[0], *largest, points[-1]])
    return [
        (x, loading.section_at(line.station(x, V)).needed.value)
        for x, V in dict.fromkeys((round(x, 6), round(V, 3)) for x, V in points)
    ]


def _chart(
    view: View, inp: InterfaceInput, zones: Sequence[Zone], member: CheckedMember, base: float, height: float
) -> None:
    required, given = need_along(inp, member), inp.a_s_prov_cm2_m
    provided = [(x, zone.links.area if zone.links else given.value if given else 0) for zone in zones for x in zone[:2]]
    scale = height / (max(area for _x, area in (*required, *provided)) or 1)
    outline = [(x, base + area * scale) for x, area in required]
    view.area([(required[0][0], base), *outline, (required[-1][0], base)], Fill.LOAD_AREA, Pen.LOAD)
    view.line([(x, base + area * scale) for x, area in provided], Pen.BAR)
    for points, symbol in (
        (required, "a_s,req"),
        (provided[::-1], "a_s,prov"),
    ):  # reversed, so that the labels stay apart
        x, area = max(points, key=lambda each: round(each[1], 9))
        view.name(x, base + area * scale, Quantity.of(area, CM2_M, symbol), Side.TOP)

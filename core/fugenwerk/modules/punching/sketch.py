"""The plan with perimeters and every plate or leg, and a section."""

import math
from itertools import pairwise

from fugenwerk.drawing import Drawing, Fill, Pen, Point, Side, Span, View, rectangle
from fugenwerk.drawing.geometry import evenly
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import CM, SIZE
from fugenwerk.modules.punching.check import Design
from fugenwerk.modules.punching.footing import Footing
from fugenwerk.modules.punching.input import PunchingInput
from fugenwerk.modules.punching.layout import Element
from fugenwerk.modules.punching.outline import Outline, Ray
from fugenwerk.modules.punching.parts import OVERHANG
from fugenwerk.modules.punching.plates import Plates
from fugenwerk.modules.punching.stirrups import Stirrups
from fugenwerk.rules.plates import plate_outline
from fugenwerk.text import Text, _, neutral, verbatim


def sketch(inp: PunchingInput, design: Design) -> Drawing:
    member, found = design.member, design.placed
    last = found.rows.distances[-1] + found.rows.s_r.value if found else 0
    reach = max(member.critical.value, member.outer or 0, last) + 0.4 * inp.d_mm.value
    return [
        _plan(inp, design, reach),
        _section(inp, design, reach),
        *([member.chart()] if isinstance(member, Footing) else []),
    ]


def _extent(inp: PunchingInput, reach: float) -> tuple[float, float, float, float]:
    """Left, bottom, right and top of what is shown."""
    if inp.member == "footing":
        x, y = inp.footing_x_mm.value / 2, inp.footing_y_mm.value / 2
        return -x, -y, x, y
    x, y = (side.value / 2 for side in inp.sides)
    return -x - reach * (inp.position == "interior"), -y - reach * (inp.position != "corner"), x + reach, y + reach


def _plan(inp: PunchingInput, design: Design, reach: float) -> View:
    view = View(_("Plan [cm]"), weight=1.9 if design.placed else 1.1)
    member, found, (c_1, c_2) = design.member, design.placed, inp.sides
    outline, x, y = member.outline, c_1.value / 2, c_2.value / 2
    left, bottom, right, top = _extent(inp, reach)
    view.area(rectangle(left, bottom, right, top), Fill.SECOND_FACE, Pen.OUTLINE if inp.member == "footing" else None)
    view.lines(
        [[(left, top), (left, bottom)], [(left, bottom), (right, bottom)]][
            : {"interior": 0, "edge": 1, "corner": 2}[inp.position]
        ],
        Pen.OUTLINE,
    )
    if inp.diameter_mm:
        view.circle((0, 0), x, Fill.FIRST_POUR)
    else:
        view.area(rectangle(-x, -y, x, y), Fill.FIRST_POUR)
    view.lines([line for a in (found.rows.distances if found else ()) for line in outline.perimeter(a)], Pen.HATCH)
    for a, name, pen, turn in (
        (member.critical.value, "u_crit" if inp.member == "footing" else "u_1", Pen.LIMIT, 1.25),
        (member.outer, "u_out", Pen.DOTTED, 0.9),
    ):
        if a:
            view.lines(outline.perimeter(a), pen)
            view.label(outline.point(Ray(outline.top, turn), a), neutral(name))
    if isinstance(found, Plates) and found.layout:
        _elements(view, outline, found, found.layout.elements)
    elif isinstance(found, Stirrups) and inp.leg_mm:
        legs = [
            point
            for a, number in zip(found.rows.distances, found.rows.numbers, strict=True)
            for point in outline.evenly(a, number)
        ]
        view.dots(legs, inp.leg_mm.value, Fill.STEEL)

    critical = Quantity.of(member.critical.value, SIZE, "a_crit" if inp.member == "footing" else "2 d")
    view.chain(Side.BOTTOM, Span(-x, x, c_1, -y), Span(x, x + critical.value, critical, 0))
    if not inp.diameter_mm:
        view.chain(Side.LEFT, Span(-y, y, c_2, -x))
    for side, end, whole, counted in zip((Side.TOP, Side.RIGHT), (x, y), inp.sides, member.counted_sides, strict=True):
        if counted < whole:
            view.chain(
                side, Span(end - counted.value / 2, end, Quantity.of(counted.value / 2, SIZE, f"{counted.symbol}/2"), 0)
            )
    if inp.member == "footing":
        view.chain(Side.BOTTOM, Span(left, right, inp.footing_x_mm))
        view.chain(Side.LEFT, Span(bottom, top, inp.footing_y_mm))
    return view


def _elements(view: View, outline: Outline, plates: Plates, elements: list[Element]) -> None:
    bars: list[list[Point]] = []
    strokes: list[list[Point]] = []
    for number, ray, distances, is_outer in elements:
        half = plates.pieces[-1 if is_outer else 0].plate.b_mm.value / 2
        u, v = half * math.cos(ray.turn), -half * math.sin(ray.turn)
        bars += outline.mirrored(
            [outline.point(ray, distances[0] - OVERHANG), outline.point(ray, distances[-1] + OVERHANG)]
        )
        for x, y in (outline.point(ray, a) for a in distances):
            strokes += outline.mirrored([(x - u, y - v), (x + u, y + v)])
        goes_on = not is_outer and any(other.ray == ray and other.is_outer for other in elements)
        at = (distances[0] + distances[-1]) / 2 if goes_on else distances[-1] + OVERHANG + 0.4 * plates.rows.s_r.value
        for (point,) in outline.mirrored([outline.point(ray, at)]):
            view.tag(point, verbatim(str(number)))
    view.lines(bars, Pen.FINE_BAR)
    view.lines(strokes, Pen.BAR)


def _section(inp: PunchingInput, design: Design, reach: float) -> View:
    view = View(_("Section [cm]"))
    member, found = design.member, design.placed
    h, d, x = inp.h_mm.value, inp.d_mm.value, inp.sides[0].value / 2
    is_footing = inp.member == "footing"
    left, right = -x - (0.6 * d if inp.position == "interior" else 0), _extent(inp, reach)[2]
    left = -right if is_footing else left
    pressed, bars, stub = (h, h - d, 1.7 * h) if is_footing else (0, d, -0.7 * h)
    view.area(rectangle(left, 0, right, h), Fill.SECOND_POUR)
    view.area(rectangle(-x, pressed, x, stub), Fill.FIRST_POUR)
    if inp.joint_surface != "none":
        view.area(rectangle(x, 0, right, min(55, 0.3 * h)), Fill.PRECAST)
        view.line([(x, min(55, 0.3 * h)), (right, min(55, 0.3 * h))], Pen.JOINT)
    view.line([(left, bars), (right, bars)], Pen.OTHER_BAR)
    view.line([(x, pressed), (x + member.critical.value, bars)], Pen.LIMIT)
    view.force((0, stub + 1.0 * (stub - pressed)), (0, stub), inp.V_Ed_kN, Side.TOP if is_footing else Side.BOTTOM)
    view.chain(Side.RIGHT, Span(pressed, bars, inp.d_mm))
    view.chain(Side.RIGHT, Span(0, h, inp.h_mm))
    if isinstance(member, Footing):
        _soil(view, member, left, right)
    if found is None:
        return view
    bottom, top = min(0.5 * (h - d), 25), h - min(0.5 * (h - d), 25)
    if isinstance(found, Plates) and found.layout:
        ray = min(found.layout.elements, key=lambda element: element.number).ray
        placed = [
            (a, found.pieces[-1 if each.is_outer else 0])
            for each in found.layout.elements
            if each.ray == ray
            for a in each.distances
        ]
        size = min(0.3 * found.rows.s_r.value * len(found.rows.distances) / len(placed), 30)
        view.lines(
            [line for a, piece in placed for line in plate_outline(piece.kind, x + a, bottom, top, size)], Pen.BAR
        )
        view.line(
            [(x + placed[0][0] - OVERHANG, bottom + 12), (x + placed[-1][0] + OVERHANG, bottom + 12)], Pen.FINE_BAR
        )
        places = [a for a, _piece in placed]
    else:
        places = list(found.rows.distances)
        _stirrups(view, inp, [x + a for a in places], min(0.3 * found.rows.s_r.value, 0.2 * h), bars)
    first, gaps = Quantity.of(places[0], SIZE), {round(far - near) for near, far in pairwise(places)}
    others: Quantity | Text = Quantity.of(places[-1] - places[0], SIZE)
    if len(gaps) == 1 and len(places) > 2:
        others = neutral("{number} × {gap:n}", number=len(places) - 1, gap=Quantity.of(places[1] - places[0], CM))
    view.chain(
        Side.TOP,
        Span(x, x + places[0], first, h / 2, "s_0_mm"),
        Span(x + places[0], x + places[-1], others, h / 2, "s_r_mm"),
    )
    return view


def _soil(view: View, footing: Footing, left: float, right: float) -> None:
    """The soil's pressure, and the bars that cross the section."""
    h, d = footing.inp.h_mm.value, footing.d.value
    view.dots([(x, h - d + 0.03 * h) for x in evenly(left + 0.2 * h, right - 0.2 * h, 15)], 0.025 * h)
    depth = max(0.35 * h, 0.06 * (right - left))
    view.area(rectangle(left, -depth, right, 0), Fill.LOAD_AREA, None)
    for x in evenly(left, right, 9):
        view.arrow((x, -depth), (x, 0), "V_Ed_kN")
    view.name(0, -depth, footing.sigma, Side.BOTTOM)


def _stirrups(view: View, inp: PunchingInput, places: list[float], hook: float, level: float) -> None:
    """Each with the bars that it encloses. The outer layer lies at `level`, and the inner one crosses it."""
    h = inp.h_mm.value
    way, bar = 1 if level > h / 2 else -1, min(0.05 * h, 0.5 * (h - inp.d_mm.value))
    near = level + way * bar * (1 if inp.encloses_outer_layer else -0.1)
    far = h - level
    view.lines(
        [
            [
                (x + hook, near - 3 * way * bar),
                (x + hook, near),
                (x, near),
                (x, far),
                (x + hook, far),
                (x + hook, far + 3 * way * bar),
            ]
            for x in places
        ],
        Pen.BAR,
    )
    view.dots([(x + hook / 2, y) for x in places for y in (level - way * bar, far + way * bar)], bar)

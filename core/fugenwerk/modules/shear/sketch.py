"""The section, and the web with its strut."""

import math

from fugenwerk.drawing import Drawing, Fill, Pen, Point, Side, Span, View, arc, rectangle
from fugenwerk.drawing.geometry import evenly
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import DEGREE
from fugenwerk.modules.shear.check import Design
from fugenwerk.modules.shear.input import ShearInput
from fugenwerk.rules.plates import KINDS, plate_face, plate_outline
from fugenwerk.text import translator, verbatim

_ = translator(__file__)


def sketch(inp: ShearInput, design: Design) -> Drawing:
    return [_section(inp, design), _elevation(inp, design)]


def _levels(inp: ShearInput) -> tuple[float, float]:
    """The heights of the stirrups' lower and upper ends."""
    h = inp.h_mm.value
    return min(0.6 * (h - inp.d_mm.value), 40), h - min(inp.c_v_mm.value * 0.8 if inp.c_v_mm else 30, 0.3 * h)


def _uprights(inp: ShearInput, places: list[float], size: float) -> list[list[Point]]:
    bottom, top = _levels(inp)
    if inp.reinforcement in KINDS:
        return [line for x in places for line in plate_outline(inp.reinforcement, x, bottom, top, min(size, 30))]
    return [[(x, bottom), (x, top)] for x in places]


def _section(inp: ShearInput, design: Design) -> View:
    view = View(_("Section [cm]"))
    b, h, level = inp.b_mm.value, inp.h_mm.value, (inp.h_mm - inp.d_mm).value
    links = inp.links if design.has_truss else None
    view.area(rectangle(0, 0, b, h), Fill.FIRST_POUR)
    inset = min(inp.cover_mm.value + (links.breadth.value if links else 8) / 2, 0.25 * b)
    bars = evenly(min(inset + 18, 0.4 * b), max(b - inset - 18, 0.6 * b), min(max(2, round(b / 100)), 40))
    view.dots(
        [(x, level) for x in bars] if inp.A_sl_cm2 > 0 else [],
        min(math.sqrt(4 * inp.A_sl_cm2.value / (math.pi * len(bars))), inset, level),
    )
    if links and inp.member == "beam" and inp.reinforcement == "stirrups":
        legs = evenly(inset, b - inset, links.legs)
        view.lines(_uprights(inp, legs, 0) + [[(legs[0], y), (legs[-1], y)] for y in _levels(inp)], Pen.BAR)
    elif links:
        share = b / links.legs
        edge = share / 2 if inp.member == "slab" else inset
        places, width = evenly(edge, b - edge, links.legs), min(inp.plate.b_mm.value, 0.8 * share)
        if inp.reinforcement in KINDS:
            view.lines(
                [line for x in places for line in plate_face(inp.reinforcement, x, *_levels(inp), width)], Pen.BAR
            )
        else:
            view.lines(_uprights(inp, places, 0), Pen.BAR)
    view.name(bars[-1], level, inp.A_sl_cm2)
    view.label((b - inset / 2, 0.7 * h), verbatim(inp.concrete), field="concrete")
    view.chain(Side.BOTTOM, Span(0, b, inp.b_mm))
    view.chain(Side.LEFT, Span(level, h, inp.d_mm, 0))
    view.chain(Side.LEFT, Span(0, h, inp.h_mm))
    return view


def _elevation(inp: ShearInput, design: Design) -> View:
    view = View(_("Elevation [cm]"), weight=1.3)
    h, low, z = inp.h_mm.value, (inp.h_mm - inp.d_mm).value, design.truss.z.value
    links = inp.links if design.has_truss else None
    run = z * design.truss.cot_theta.value
    start, length = 0.3 * h, max(3 * h, run + h, 2 * links.spacing if links else 0)
    view.area(rectangle(0, 0, length, h), Fill.FIRST_FACE)
    view.line([(0, low), (length, low)], Pen.OTHER_BAR)
    view.line([(start, low), (start + run, low + z), (length, low + z)], Pen.LIMIT)
    angle = math.degrees(math.atan2(z, run))
    view.line(arc((start, low), 0.9 * z, 0, angle), Pen.THIN)
    theta = Quantity.of(angle, DEGREE, "θ", "cot_theta")
    view.name(*arc((start, low), 0.9 * z, 0, angle / 2)[-1], theta, Side.TOP)
    if links:
        places = [(index + 0.5) * links.spacing for index in range(min(int(length / links.spacing), 400))]
        bottom, top = _levels(inp)
        lean = (top - bottom) / math.tan(math.radians(inp.alpha_deg.value))
        inclined = [[(x + lean, bottom), (x, top)] for x in places if x + lean < length]
        view.lines(inclined if design.section.alpha else _uprights(inp, places, 0.35 * links.spacing), Pen.FINE_BAR)
        view.label((places[len(places) // 2], _levels(inp)[0]), links.text, side=Side.BOTTOM, field="spacing_mm")
    view.force((-0.2 * h, 0), (-0.2 * h, 0.8 * h), inp.V_Ed_kN, Side.BOTTOM)
    if inp.N_Ed_kN.value:
        near, far = (length, h / 2), (length + 0.7 * h, h / 2)
        tail, tip = (far, near) if inp.N_Ed_kN > 0 else (near, far)
        view.force(tail, tip, inp.N_Ed_kN)
    view.chain(Side.RIGHT, Span(low, low + z, design.truss.z, length, "z_mm"))
    return view

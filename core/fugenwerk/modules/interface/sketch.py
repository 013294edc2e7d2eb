"""The section, the elevation with the zones of the joint bars, and the teeth of an indented joint."""

import math

from fugenwerk.drawing import Drawing, Fill, Pen, Point, Side, Span, View, rectangle
from fugenwerk.drawing.geometry import evenly
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import SIZE
from fugenwerk.modules.interface.check import Design
from fugenwerk.modules.interface.covers import levels_of
from fugenwerk.modules.interface.girders import Girders, diagonals
from fugenwerk.modules.interface.input import InterfaceInput
from fugenwerk.modules.interface.member.elevation import elevation
from fugenwerk.modules.interface.parameters import SURFACES, TOOTH_HEIGHT
from fugenwerk.modules.interface.zones import Zone
from fugenwerk.rules.links import Links
from fugenwerk.text import neutral, translator, verbatim

_ = translator(__file__)

_USUAL_BAR = 10
"""The diameter that is drawn where only an area is entered."""


def sketch(inp: InterfaceInput, design: Design) -> Drawing:
    member = design.member
    side = elevation(inp, design.zones, member) if member else _elevation(inp, design)
    views = [_section(design.section.inp, design), side]
    if inp.surface != "indented":
        return views
    return [*views, _teeth(design.scratch.parameter(TOOTH_HEIGHT))]


def _bar_levels(inp: InterfaceInput) -> tuple[float, float]:
    """The heights of the joint bars' axes at their lower and upper ends."""
    size = inp.links.diameter if inp.links else _USUAL_BAR
    bottom, top = levels_of(inp, size)
    return bottom + size / 2, top - size / 2


def _section(inp: InterfaceInput, design: Design) -> View:
    view = View(_("Section [cm]"))
    h, half, joint = inp.h_mm.value, inp.b_mm.value / 2, (inp.h_mm - inp.h_new_mm).value
    left, right = -half + inp.bearing_left_mm.value, half - inp.bearing_right_mm.value
    flange = inp.b_eff_mm.value / 2 if inp.b_eff_mm else half
    half_drawn = min(flange, half + 1.2 * h)  # a wide flange is broken off
    lower, upper = (half_drawn, half) if inp.system == "upstand" else (half, half_drawn)

    view.area(rectangle(-lower, 0, lower, joint), Fill.FIRST_POUR)
    view.area(rectangle(-upper, joint, upper, h), Fill.SECOND_POUR)
    plank, beyond = min(50, 0.4 * inp.h_new_mm.value), max(upper, half + 0.25 * h)
    for bearing, edge, end in ((inp.bearing_left_mm, left, -beyond), (inp.bearing_right_mm, right, beyond)):
        if bearing.value:
            view.area(rectangle(end, joint, edge, joint + plank), Fill.PRECAST)
    if half_drawn < flange or inp.system == "slab":
        low, high = {"tee": (joint, h), "upstand": (0, joint)}.get(inp.system, (0, h))
        view.lines([[(x, low - 0.08 * h), (x, high + 0.08 * h)] for x in (-half_drawn, half_drawn)], Pen.AXIS)
    view.line([(left, joint), (right, joint)], Pen.JOINT)
    if inp.system == "slab":
        _bars_of_a_slab(view, inp, left, right)
    else:
        _bars_of_a_beam(view, inp, (left + right) / 2, design.section.action.b_i)

    view.label(
        (0.75 * upper + 0.25 * right, h - 0.2 * inp.h_new_mm.value),
        verbatim(inp.concrete_new),
        _("second pour"),
        field="concrete_new",
    )
    view.label((right, joint), _("Joint, {surface}", surface=SURFACES[inp.surface]), field="surface")
    view.label(
        (lower - min(15, 0.1 * lower), 0.2 * joint), verbatim(inp.concrete_old), _("first pour"), field="concrete_old"
    )

    d = design.section.action.d
    view.chain(Side.LEFT, Span(0, joint, Quantity.of(joint, SIZE), -lower), Span(joint, h, inp.h_new_mm, -upper))
    view.chain(Side.LEFT, Span(h - d.value, h, d, -half), *([] if inp.d_mm else [Span(0, h - d.value, inp.d_1_mm)]))
    view.chain(Side.LEFT, Span(0, h, inp.h_mm))
    web_side, flange_side, face = (Side.TOP, Side.BOTTOM, h) if inp.system == "upstand" else (Side.BOTTOM, Side.TOP, 0)
    if inp.b_i < inp.b_mm:
        view.chain(
            web_side,
            Span(-half, left, inp.bearing_left_mm.named("")),
            Span(left, right, design.section.action.b_i, face),
            Span(right, half, inp.bearing_right_mm.named("")),
        )
        view.chain(web_side, Span(-half, half, inp.b_mm))
    else:
        view.chain(web_side, Span(-half, half, neutral("{b:s} = b_i = {b:n}", b=inp.b_mm.for_form()), face, "b_mm"))
    if inp.b_eff_mm:
        view.chain(flange_side, Span(-half_drawn, half_drawn, inp.b_eff_mm))
    return view


def _bars_of_a_slab(view: View, inp: InterfaceInput, left: float, right: float) -> None:
    links, (bottom, top) = inp.links, _bar_levels(inp)
    view.dots([(x, (inp.h_mm - inp.d).value) for x in evenly(left + 60, right - 60, 8)], 10)
    if links is None or not links.across:
        return
    count = max(1, math.ceil(1000 / links.across - 0.01))
    axes = [(index - (count - 1) / 2) * links.across for index in range(count)]
    if inp.diagonal_mm:
        foot = min(35, 0.3 * links.across)
        view.lines([[(x - foot, bottom), (x, top), (x + foot, bottom)] for x in axes], Pen.BAR)
        chords = [(x + sign * foot, bottom) for x in axes for sign in (-1, 1)]
        view.dots([*chords, *((x, top) for x in axes)], 10, Fill.STEEL)
    else:
        apart = min(70, links.across / links.legs)
        legs = [x + (index - (links.legs - 1) / 2) * apart for x in axes for index in range(links.legs)]
        view.lines([[(x + apart / 2, bottom), (x, bottom), (x, top), (x + apart / 2, top)] for x in legs], Pen.BAR)
    if count > 1:
        field = "girder_spacing_mm" if inp.diagonal_mm else "spacing_across_mm"
        view.chain(Side.TOP, Span(axes[0], axes[1], Quantity("s_t", links.across, SIZE), field=field))


def _bars_of_a_beam(view: View, inp: InterfaceInput, joint_centre: float, b_i: Quantity) -> None:
    """The stirrups are as wide as the bar list has them: within the side cover, and within the joint."""
    links, (bottom, top) = inp.links or Links(_USUAL_BAR, 2), _bar_levels(inp)
    width = max(inp.web(b_i).legs_apart(Links(links.diameter, 2)).value, 0.2 * b_i.value)
    largest_offset = max((inp.b_mm.value - width - links.diameter) / 2 - inp.cover_mm.value, 0)
    left = min(max(joint_centre, -largest_offset), largest_offset) - width / 2
    right, size = left + width, min(20, width / 4)
    tension_bars = evenly(left + size, right - size, min(max(2, round(width / 90) + 1), 30))
    view.dots([(x, (inp.h_mm - inp.d).value) for x in tension_bars], size)
    if inp.links or inp.a_s_prov_cm2_m:
        legs = evenly(left, right, links.legs)
        view.lines(
            [[(x, bottom), (x, top)] for x in legs] + [[(legs[0], y), (legs[-1], y)] for y in (bottom, top)], Pen.BAR
        )
        view.dots([(x, top - 0.6 * size) for x in (legs[0] + 0.6 * size, legs[-1] - 0.6 * size)], 0.6 * size)
    if inp.c_v_mm:
        view.chain(Side.RIGHT, Span((inp.h_mm - inp.c_v_mm).value, inp.h_mm.value, inp.c_v_mm))


def _elevation(inp: InterfaceInput, design: Design) -> View:
    view = View(_("Elevation [cm]"), weight=1.25)
    h, joint, links = inp.h_mm.value, (inp.h_mm - inp.h_new_mm).value, inp.links
    zones = design.zones or (Zone(0, links.spacing * max(round(4 * h / links.spacing), 4) if links else 4 * h, links),)
    length, support_width = zones[-1].end, 0.5 * h
    view.area(rectangle(-support_width, 0, length, joint), Fill.FIRST_FACE)
    view.area(rectangle(-support_width, joint, length, h), Fill.SECOND_FACE)
    view.area(
        rectangle(-support_width, -0.35 * h, 0, 0) if inp.direct_support else rectangle(-support_width, 0, 0, h),
        Fill.FIRST_POUR,
    )
    view.line([(length, -0.15 * h), (length, 1.15 * h)], Pen.AXIS)
    view.line([(0, (inp.h_mm - inp.d).value), (length, (inp.h_mm - inp.d).value)], Pen.OTHER_BAR)
    for zone in zones:
        if zone.links:
            view.lines(_links_in_elevation(inp, zone, zone.links), Pen.FINE_BAR)
    if len(zones) == 1 and links:
        middle = links.spacing * (length // (2 * links.spacing) + 0.5)
        view.label((middle, _bar_levels(inp)[0]), links.text, side=Side.BOTTOM, field="spacing_mm")
    view.line([(-support_width if inp.direct_support else 0, joint), (length, joint)], Pen.JOINT)

    if inp.a_s_prov_cm2_m:
        view.label(
            (length / 2, joint), neutral("{a:=}", a=inp.a_s_prov_cm2_m), side=Side.BOTTOM, field="a_s_prov_cm2_m"
        )
    if design.section.action.x:
        view.line([(0, 0), (design.section.action.x.value, design.section.action.x.value)], Pen.HIDDEN)
    _loads(view, inp, length)
    if len(zones) > 1:
        names = [zone.bars for zone in zones]
        view.chain(Side.BOTTOM, *(Span(zone.start, zone.end, name, 0) for zone, name in zip(zones, names, strict=True)))
        view.chain(
            Side.BOTTOM, *(Span(zone.start, zone.end, Quantity.of(zone.end - zone.start, SIZE)) for zone in zones)
        )
    return view


def _links_in_elevation(inp: InterfaceInput, zone: Zone, links: Links) -> list[list[Point]]:
    """Inclined bars rise towards the support: the second pour slips that way, and so stretches them."""
    bottom, top = _bar_levels(inp)
    if isinstance(links, Girders):
        return diagonals(links, zone.start, zone.end, bottom, top)
    lean = (top - bottom) / math.tan(math.radians(inp.alpha_deg.value))
    return [[(x + lean / 2, bottom), (x - lean / 2, top)] for x in zone.places]


def _loads(view: View, inp: InterfaceInput, length: float) -> None:
    h = inp.h_mm.value
    size = max(0.3 * h, 0.04 * length)
    view.arrow((0, -1.3 * size), (0, 0), "V_Ed_kN")  # the support holds the span up at its face
    view.label((0, -1.3 * size), neutral("{V:=}", V=inp.V_Ed_kN), side=Side.BOTTOM, field="V_Ed_kN")
    places = evenly(0, length, 10)[1:]
    if inp.q_Ed_kN_m > 0:
        view.line([(0, h + size), (length, h + size)], Pen.LOAD)
        for x in places:
            view.arrow((x, h + size), (x, h), "q_Ed_kN_m")
        view.label((0.6 * length, h + size), neutral("{q:=}", q=inp.q_Ed_kN_m), side=Side.TOP, field="q_Ed_kN_m")
    if inp.hung_load_kN_m > 0:
        for x in places:
            view.arrow((x, 0), (x, -size), "hung_load_kN_m")
        view.label(
            (length, -size / 2), neutral("{q:=}", q=inp.hung_load_kN_m), side=Side.BOTTOM, field="hung_load_kN_m"
        )


def _teeth(height: Quantity) -> View:
    view = View(_("Teeth"), weight=0.5, to_scale=False)
    profile: list[Point] = [(0, 0), (2, 0), (2.5, 1), (6.5, 1), (7, 0), (11, 0), (11.5, 1), (13.5, 1)]
    view.area([(0, -1.2), *profile, (13.5, -1.2)], Fill.FIRST_POUR, None)
    view.area([(0, 2.2), *profile, (13.5, 2.2)], Fill.SECOND_POUR, None)
    view.line(profile, Pen.JOINT)
    view.chain(Side.BOTTOM, Span(2, 7, neutral("≤ 10 t"), 0), Span(7, 11.5, neutral("≤ 10 t"), 0))
    view.chain(Side.LEFT, Span(0, 1, neutral("t"), 2.5))
    view.label((11.25, 0.5), neutral("≤ 30°"), side=Side.TOP)
    view.label((4.5, 1), neutral("t ≥ {height}", height=height), side=Side.TOP)
    return view

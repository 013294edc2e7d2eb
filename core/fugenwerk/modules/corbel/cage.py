"""Places the bars of a corbel. z = 0 is its soffit, and x = 0 the face of the supporting member."""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from fugenwerk.calculation import Sheet
from fugenwerk.drawing.geometry import evenly
from fugenwerk.modules.corbel.assumptions import INNER_LAYERS
from fugenwerk.modules.corbel.input import CorbelBars, CorbelInput
from fugenwerk.rules import fit
from fugenwerk.rules.anchorage import mandrel_under_load
from fugenwerk.rules.cage import Bar, Body, Cage, Kind, Role
from fugenwerk.rules.cage.shapes import bent, closed_link, cover_for_bond, lying_loop, within
from fugenwerk.rules.cage.space import X, Y
from fugenwerk.rules.nib.fields import BarSet
from fugenwerk.rules.nib.placing import MOUNTING_BARS, MOUNTING_SIZE, TIE, LoopPlace, Nib, half_within
from fugenwerk.rules.quantities import down_to_5, rounded_up, up_to_5
from fugenwerk.text import translator

_ = translator(__file__)

HANGERS = Role(_("Hangers"), Kind.MAIN, "hanger_bar_mm")
COLUMN_BARS = Role(_("Column bars"), Kind.OTHER, "column_bar_mm")
CROSS_BAR = Role(_("Bar in the far bend"), Kind.MAIN)
_LOWER_CORNER_AT_THE_TIP = 1
_SUPPORTS_LINK = 8
"""The column's links and the wall's outer bars take at least so much room."""


def nib_of(inp: CorbelInput, bars: CorbelBars | None) -> Nib:
    links = (bars.horizontal, bars.upright) if bars else (BarSet(), BarSet())
    return Nib(inp, inp.h_mm.value, 0, *links)


def cage_of(inp: CorbelInput, bars: CorbelBars | None, sheet: Sheet) -> Cage:
    """The sheet gives the code's rule for mandrels."""
    body = _body(inp, bars)
    if bars is None:
        return Cage(body)
    if inp.has_lying_loops:
        return Cage(body, list(_with_lying_loops(inp, bars, body, sheet)))
    strip = 2 * bars.spacing * math.ceil(500 / bars.spacing) if inp.is_line else 0
    return Cage(body, list(_with_upright_loops(inp, bars, strip, sheet)), strip)


def _body(inp: CorbelInput, bars: CorbelBars | None) -> Body:
    h, length, leg = inp.h_mm.value, inp.length_mm.value, bars.leg if bars else inp.length_mm.value
    width = None if inp.is_line else inp.b_mm.value
    corbel = [(length, 0.0), (length, h), (0.0, h)]
    if inp.hung_web_mm is not None:
        back, top = -inp.hung_web_mm.value, inp.beam_h_mm.value
        return Body([(back, 0), *corbel, (0, top), (back, top)], width, sides_from=0)
    back, bottom, top = -leg - 2 * inp.cover_mm.value, -0.25 * h, 1.25 * h
    if inp.column_mm is not None:
        back, bottom = -inp.column_mm.value, min(bottom, inp.d_mm.value - leg - 0.15 * h - 100)
    profile = [(back, bottom), (0, bottom), (0, 0), *corbel, (0, top), (back, top)]
    return Body(profile, width, (0, 6) if inp.column_mm else (0, 6, 7))


def _inside_the_support(inp: CorbelInput, bars: CorbelBars, size: float) -> float:
    """From a face of the column or wall to the axis of an upright bar within its links."""
    return inp.cover_mm.value + within(max(bars.horizontal.size, _SUPPORTS_LINK), size) + size / 2


def _back_of_the_links(inp: CorbelInput, bars: CorbelBars) -> float:
    """Horizontal links enclose the bars of the column or wall."""
    return inp.cover_mm.value - inp.column_mm.value if inp.column_mm else -bars.leg


def _link_widths(bars: CorbelBars, half_width: float) -> tuple[float, float, float]:
    """The half widths of the horizontal links, of the upright ones within them, and of the loops within both."""
    upright = half_within(half_width, bars.horizontal.size)
    inner_link = bars.upright.size or bars.horizontal.size
    outer_face = upright if bars.upright.number else half_width
    return half_width, upright, half_within(outer_face, within(inner_link, min(bars.loops.size, MOUNTING_SIZE)))


def _with_lying_loops(inp: CorbelInput, bars: CorbelBars, body: Body, sheet: Sheet) -> Iterator[Bar]:
    nib, half_b, size = nib_of(inp, bars), inp.b_mm.value / 2, bars.loops.size
    horizontal, upright, half_width = _link_widths(bars, half_within(half_b, nib.cover))
    half_width = min(half_width, half_within(half_b, cover_for_bond(size)))
    column_bars = list(_column_bars(inp, bars, body, horizontal))
    if column_bars:
        half_width = min(half_width, half_within(column_bars[-1].extent.low[Y], 0))
    places = list(nib.loop_places(bars.loops, half_width))
    if inp.column_mm is None:
        yield from (
            lying_loop(TIE, size, -bars.leg, each.back, (-each.half_width, each.half_width), each.z) for each in places
        )
    else:
        apart = (2 * half_width - size) / (2 * bars.loops.in_a_layer - 1)
        mandrel = mandrel_under_load(sheet, inp.concrete, inp.steel, size, half_b - half_width, apart)
        yield from (_bent_down(inp, bars, each, mandrel, sheet) for each in places)
    beneath_the_tie = nib.depth_beyond(bars.loops)
    depths = beneath_the_tie - size / 2, nib.height
    yield from nib.horizontal_links(_back_of_the_links(inp, bars), (-horizontal, horizontal), depths)
    yield from nib.upright_links(places[-1].back, (-upright, upright))
    if bars.horizontal.number or bars.upright.number:
        end = -min(10 * MOUNTING_SIZE, (inp.column_mm.value / 4 if inp.column_mm else bars.leg))
        yield from nib.mounting_bars(half_width, beneath_the_tie + 5, end, bars.upright.size)
    yield from column_bars


def _column_bars(inp: CorbelInput, bars: CorbelBars, body: Body, half_width: float) -> Iterator[Bar]:
    if inp.column_mm is None or inp.column_bar_mm is None:
        return
    size, ends = inp.column_bar_mm.value, (body.profile[0][1], body.profile[-1][1])
    inside = _inside_the_support(inp, bars, size)
    across = half_width - (inside - inp.cover_mm.value)
    for x in (-inside, inside - inp.column_mm.value):
        yield from (bent(COLUMN_BARS, size, [(x, y, z) for z in ends]) for y in (-across, across))


def _bent_down(inp: CorbelInput, bars: CorbelBars, place: LoopPlace, mandrel: float, sheet: Sheet) -> Bar:
    """A lying loop whose legs bend down at the column's far face. Each layer stays within the one above it."""
    assert inp.column_mm is not None
    size = bars.loops.size
    far = _inside_the_support(inp, bars, size) + place.layer * up_to_5(fit.least_pitch(size)) - inp.column_mm.value
    far = place.back + size - down_to_5(place.back + size - far)
    if place.layer:
        sheet.assume(INNER_LAYERS)
        mandrel = rounded_up(1.5 * mandrel).value
    end, y, z, tight = place.z + size / 2 - bars.leg, place.half_width, place.z, fit.mandrel(size)
    corners = (far, -y, end), (far, -y, z), (place.back, -y, z), (place.back, y, z), (far, y, z), (far, y, end)
    return Bar(TIE, size, corners, (mandrel, tight, tight, mandrel))


def _with_upright_loops(inp: CorbelInput, bars: CorbelBars, strip: float, sheet: Sheet) -> Iterator[Bar]:
    """Links enclose all the loops of a single corbel, and two neighbours each in a line corbel."""
    nib, size = nib_of(inp, bars), bars.loops.size
    if inp.is_line:
        places = evenly((bars.spacing - strip) / 2, (strip - bars.spacing) / 2, round(strip / bars.spacing))
        middles = [(one + other) / 2 for one, other in zip(places[::2], places[1::2], strict=True)]
        around = sum(within(links.size, size) + 2.5 for links in (bars.horizontal, bars.upright))
        horizontal, upright, _half_width = _link_widths(bars, up_to_5(bars.spacing + size + 2 * around) / 2)
    else:
        horizontal, upright, half_width = _link_widths(bars, half_within(inp.b_mm.value / 2, nib.cover))
        places, middles = evenly(size / 2 - half_width, half_width - size / 2, bars.loops.in_a_layer), [0.0]
    loops = [_upright_loop(inp, bars, nib, y, sheet) for y in places]
    hangers = list(_hangers(inp, bars, places))
    yield from (*loops, *hangers)
    back = _back_of_the_links(inp, bars)
    if hangers:  # the links pass within the far legs
        back = nib.tip - down_to_5(nib.tip - max(bar.extent.low[X] + bar.size for bar in (loops[0], hangers[0])))
    cross_bars = list(_cross_bars(inp, nib, loops[0], hangers))
    clear = within(size, MOUNTING_SIZE) + max(MOUNTING_SIZE, size) + nib.cover_of_the_tie(size)
    depths = clear - MOUNTING_SIZE, nib.height - clear - 2 * bars.horizontal.size
    for y in middles:
        across = y - horizontal, y + horizontal
        yield from nib.horizontal_links(back, across, depths, 2 * bars.spacing)
        yield from nib.upright_links(cross_bars[0].corners[0][X], (y - upright, y + upright), 2 * bars.spacing)
    yield from cross_bars


def _upright_loop(inp: CorbelInput, bars: CorbelBars, nib: Nib, y: float, sheet: Sheet) -> Bar:
    size, cover = bars.loops.size, nib.cover_of_the_tie(bars.loops.size)
    top, tip = nib.height - cover, nib.tip - within(bars.horizontal.size, size)
    bottom = top - down_to_5(nib.height - 2 * cover)
    if inp.hung_web_mm is not None:
        back = tip - down_to_5(tip + inp.hung_web_mm.value - nib.cover)
        return replace(
            closed_link(TIE, size, (back, tip), y, (bottom, top), bars.spacing), lock=_LOWER_CORNER_AT_THE_TIP
        )
    into_the_wall = min(10 * size, inp.column_mm.value / 3 if inp.column_mm else bars.leg)
    x, upper, lower = tip - size / 2, top - size / 2, bottom + size / 2
    around_the_tip = (x, y, upper), (x, y, lower), (tip - up_to_5(tip + into_the_wall), y, lower)
    if inp.column_mm is None:
        return bent(TIE, size, [(-bars.leg, y, upper), *around_the_tip], bars.spacing)
    far = x + size - down_to_5(x + size + inp.column_mm.value - _inside_the_support(inp, bars, size))
    mandrel = mandrel_under_load(sheet, inp.concrete, inp.steel, size, bars.spacing, bars.spacing)
    corners = (far, y, top - bars.leg), (far, y, upper), *around_the_tip
    return Bar(TIE, size, corners, (mandrel, fit.mandrel(size), fit.mandrel(size)), bars.spacing)


def _hangers(inp: CorbelInput, bars: CorbelBars, loops: list[float]) -> Iterator[Bar]:
    """Closed links of the web, one on each side of every loop."""
    if inp.hung_web_mm is None:
        return
    cover, half_step = inp.cover_mm.value, (loops[1] - loops[0]) / 2
    places = [loops[0] - half_step, *((one + other) / 2 for one, other in pairwise(loops))]
    if not inp.is_line:
        beside = max(half_step, inp.b_mm.value / 2 - cover + bars.hanger_size / 2 - loops[-1])
        places = [loops[0] - beside, *places[1:], loops[-1] + beside]
    across = -cover - down_to_5(inp.hung_web_mm.value - 2 * cover), -cover
    upright = cover, cover + down_to_5(inp.beam_h_mm.value - 2 * cover)
    yield from (closed_link(HANGERS, bars.hanger_size, across, y, upright, bars.spacing) for y in places)


def _cross_bars(inp: CorbelInput, nib: Nib, loop: Bar, hangers: list[Bar]) -> Iterator[Bar]:
    """One lies in each bend at the tip. In a beam, one as thick as the tie lies in its far bend."""
    (back, _y, _lowest), (tip, _y, top) = loop.extent
    bottom = top - down_to_5(nib.height - 2 * nib.cover_of_the_tie(loop.size))
    half = 500 if inp.is_line else half_within(inp.b_mm.value / 2, nib.cover + 5)
    inside = within(loop.size, MOUNTING_SIZE) + MOUNTING_SIZE / 2
    for z in (top - inside, bottom + inside):
        yield bent(MOUNTING_BARS, MOUNTING_SIZE, [(tip - inside, -half, z), (tip - inside, half, z)])
    if inp.hung_web_mm is not None:
        size = max(loop.size, MOUNTING_SIZE)
        inside, half = within(loop.size, size) + size / 2, half if inp.is_line else half + 20 * size
        x = max([back + inside, *(bar.extent.low[X] + bar.size + size / 2 for bar in hangers)])
        yield bent(CROSS_BAR, size, [(x, -half, top - inside), (x, half, top - inside)])

"""Checks the drawn top bars of one direction: their area, their hook, and their lap at the far face."""

import math
from collections.abc import Sequence
from itertools import pairwise

from fugenwerk.calculation import Sheet
from fugenwerk.codes import bond
from fugenwerk.codes.assumptions import PRESSED_ANCHORAGE
from fugenwerk.formula import Expr, Quantity
from fugenwerk.formula.units import CM2, KN, SIZE
from fugenwerk.modules.partial_area import assumptions
from fugenwerk.modules.partial_area.forces import FaceTension, Spread
from fugenwerk.modules.partial_area.input import PartialAreaInput
from fugenwerk.modules.partial_area.link_check import require_near_the_load
from fugenwerk.modules.partial_area.prism import Prism, is_within
from fugenwerk.modules.partial_area.top_bars import wide_mandrel
from fugenwerk.rules import anchorage
from fugenwerk.rules.anchorage import BarEnd
from fugenwerk.rules.bars import bars_area, count, diameter
from fugenwerk.rules.bond import basic_anchorage_length, bond_strength, lap_factor
from fugenwerk.rules.cage import Bar
from fugenwerk.rules.materials import Concrete, Steel
from fugenwerk.rules.quantities import rounded_up
from fugenwerk.text import neutral, translator

_ = translator(__file__)


def check_top_bars(
    sheet: Sheet, inp: PartialAreaInput, drawn: Sequence[Bar], spread: Spread, across: Prism, tension: FaceTension
) -> float:
    """Returns the outer size that a leg needs for its lap or its anchorage, or 0 if any will do."""
    name, steel = spread.prism.name, Steel(sheet, inp.steel)
    title = _("Tension beneath the face along {axis}", axis=neutral(name))
    required = sheet.step(f"A_s,R,{name}", tension.F_R / steel.f_yd, CM2, _("Required top bars"), "6.5.3")
    bars = [bar for bar in drawn if is_within(bar.corners[0][across.axis], across.beneath_the_plate)]
    cure = _("Choose more or thicker top bars along {axis}.", axis=neutral(name))
    if not bars:
        sheet.fail(title, "6.5.3", _("No top bar lies beneath the plate. {cure}", cure=cure))
        return 0
    size, places = diameter(bars[0].size, f"Ø_{name}"), [bar.corners[0][across.axis] for bar in bars]
    area = bars_area(count(len(bars), f"n_{name}"), size)
    provided = sheet.step(f"A_s,R,{name},prov", area, CM2, sheet.provided(_("Top bars")))
    sheet.require(required <= provided, title, "6.5.3", cure)
    description = _("Loaded area beside the top bars along {axis}", axis=neutral(name))
    require_near_the_load(sheet, across.farthest_from(places), description, cure)

    own = sheet.with_suffix(name)
    f_bd = bond_strength(own, Concrete(sheet, inp.concrete), size, is_good=inp.bond == "good")
    end = BarEnd(size, basic_anchorage_length(own, steel, size, f_bd), required / provided)
    length, leg = _length_behind_the_node(sheet, bars[0], spread, tension), 0.0
    may_pass_the_bend = not sheet.applies(bond.DIRECT_SUPPORT) and not spread.prism.is_eccentric
    if may_pass_the_bend and _hook_length(sheet.scratch(), end, places, across, tension) > length:
        leg = _check_round_the_bend(sheet, bars[0], name, end, length)
        force = tension.F_R / count(len(bars), f"n_{name}")
        _check_mandrel(sheet, Concrete(sheet, inp.concrete), bars[0], name, force, _c_d(places, across, size.value))
    else:
        _require_hook(sheet, name, _hook_length(own, end, places, across, tension), length)
    if tension.turns_at_both_faces:
        _require_wide_bends(sheet, inp, drawn, across)
    return max(leg, _check_lap(sheet, bars[0], name, end, tension.F_R)) if tension.reaches_the_far_face else leg


def _require_wide_bends(sheet: Sheet, inp: PartialAreaInput, bars: Sequence[Bar], across: Prism) -> None:
    needed = wide_mandrel(sheet, inp, across, bars[0].size, [bar.corners[0][across.axis] for bar in bars])
    sheet.require(
        Quantity.of(needed, SIZE) <= Quantity.of(min(bars[0].mandrels), SIZE),
        _("Mandrel for the horizontal force"),
        "8.3 (3)",
        _("The force passes round the bends. Choose wide bends at both ends."),
        detailing=True,
    )


def _c_d(places: Sequence[float], across: Prism, size: float) -> float:
    """Of a hook: its cover at the side, or half the clear distance to the next."""
    halves = [(other - one - size) / 2 for one, other in pairwise(places)]
    return max(min([across.width / 2 - max(map(abs, places)) - size / 2, *halves]), 0)


def _hook_length(sheet: Sheet, end: BarEnd, places: Sequence[float], across: Prism, tension: FaceTension) -> Quantity:
    """Where the plate presses on the bars, they are anchored as at a direct support."""
    is_pressed = tension.is_pressed and all(is_within(place, across.pressed) for place in places)
    if not tension.is_pressed and sheet.applies(bond.DIRECT_SUPPORT):
        sheet.assume(PRESSED_ANCHORAGE)

    def unpressed() -> BarEnd:
        c_d = sheet.state("c_d", _c_d(places, across, end.size.value), SIZE, _("Cover beside the hooks"), "8.4.4")
        return end._replace(alpha_1=anchorage.hook_factor(sheet, end.size, c_d))

    name = _("Hook under the plate's pressure")
    return anchorage.length_beneath_a_plate(sheet, end, name, unpressed, is_pressed=is_pressed)


def _length_behind_the_node(sheet: Sheet, bar: Bar, spread: Spread, tension: FaceTension) -> Quantity:
    prism, name, rule = spread.prism, spread.prism.name, assumptions.TOP_BARS_ARE_ANCHORED
    beyond = prism.near * (bar.corners[1][prism.axis] - prism.centre) + bar.size / 2
    length = sheet.state(
        f"l_a,{name}", max(beyond, 0), SIZE, _("From the force to the back of the hook, as drawn"), rule
    )
    if not tension.reaches_the_far_face:
        return length
    half = spread.b_1 / 2 if tension.pad is None else (1 - tension.pad / tension.F_R) * spread.b_1 / 2
    return sheet.step(f"l_b,prov,{name}", length + half, SIZE, _("Length behind the node"), rule)


def _require_hook(sheet: Sheet, name: str, l_bd: Quantity, length: Quantity) -> None:
    cure = _(
        "Choose more and thinner top bars, or give the member {lack} more beyond the plate.",
        lack=rounded_up(l_bd - length),
    )
    sheet.require(l_bd <= length, _("Anchorage of the top bars along {axis}", axis=neutral(name)), "8.4.4", cure)


def _check_round_the_bend(sheet: Sheet, bar: Bar, name: str, end: BarEnd, level: Quantity) -> float:
    """Along the bar's axis, and without the credit of a hook. Returns the outer size that the leg needs."""
    own, radius = sheet.with_suffix(name), (bar.mandrels[0] + bar.size) / 2
    _least, l_bd = anchorage.anchorage_length(own, end)
    further = bar.straight_lengths()[0] + (math.pi / 2 - 1) * radius - bar.size / 2
    leg = own.state("l_v", max(further, 0), SIZE, _("What bend and leg add along the axis, as drawn"), "8.4.3 (3)")
    length = own.step("l_b,axis", level + leg, SIZE, _("Length along the bar's axis"), "8.4.3 (3)")
    needed = rounded_up(bar.outer_lengths()[0] + l_bd.value - length.value)
    cure = _("The legs need {needed}.", needed=needed)
    description = _("Anchorage of the top bars along {axis}", axis=neutral(name))
    sheet.require(l_bd <= length, description, "8.4.4", cure, detailing=True)
    return needed.value


def _check_mandrel(sheet: Sheet, concrete: Concrete, bar: Bar, name: str, force: Expr, c_d: float) -> None:
    """`force` is all that one bar carries, although bond takes some of it before the bend."""
    own, size = sheet.with_suffix(name), diameter(bar.size, f"Ø_{name}")
    a_b = own.state("a_b", c_d + bar.size / 2, SIZE, _("Half the spacing, or the distance from the face"), "8.3 (3)")
    least = own.step(
        "D_min", anchorage.mandrel_for_force(concrete, force, size, a_b), SIZE, _("Least mandrel"), "(8.1)"
    )
    description = _("Mandrel of the top bars along {axis}", axis=neutral(name))
    cure = _("Choose more or thicker top bars along {axis}.", axis=name)
    sheet.require(least <= Quantity.of(bar.mandrels[0], SIZE), description, "8.3 (3)", cure, detailing=True)


def _check_lap(sheet: Sheet, bar: Bar, name: str, end: BarEnd, force: Quantity) -> float:
    own, rule = sheet.with_suffix(name), assumptions.TOP_BARS_ARE_ANCHORED
    l_0 = anchorage.lap_length(own, end, lap_factor(own, end.size, 100))
    straight = bar.straight_lengths()[-1]
    length = own.state("l_0,prov", max(straight, 0), SIZE, _("Straight part of the far leg, as drawn"), rule)
    needed = rounded_up(bar.outer_lengths()[-1] - straight + l_0.value)
    cure = _("The far leg needs {needed}.", needed=needed)
    sheet.require(
        l_0 <= length, _("Lap of the top bars along {axis}", axis=neutral(name)), "8.7.3", cure, detailing=True
    )
    text = _(
        "The member's own upright bars lap the far legs of the top bars along {axis}, for {force}.",
        axis=neutral(name),
        force=rounded_up(force, KN, 1),
    )
    sheet.condition(text, "8.7", severity=force.value)
    return needed.value

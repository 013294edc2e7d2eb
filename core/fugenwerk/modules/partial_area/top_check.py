"""Checks the drawn top bars of one direction: their area, their hook, and their lap at the far face."""

from collections.abc import Sequence
from itertools import pairwise

from fugenwerk.calculation import Sheet
from fugenwerk.codes import bond, supports
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import CM2, KN, ONE, SIZE
from fugenwerk.modules.partial_area import assumptions
from fugenwerk.modules.partial_area.forces import FaceTension, Spread
from fugenwerk.modules.partial_area.input import PartialAreaInput
from fugenwerk.modules.partial_area.link_check import require_near_the_load
from fugenwerk.modules.partial_area.prism import Prism, is_within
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
    """Returns the outer size that the far leg needs for its lap, or 0 if it needs none."""
    name, steel = spread.prism.name, Steel(sheet, inp.steel)
    title = _("Tension beneath the face along {axis}", axis=neutral(name))
    required = sheet.step(f"A_s,R,{name}", tension.F_R / steel.f_yd, CM2, _("Required top bars"), "6.5.3")
    bars = [bar for bar in drawn if is_within(bar.corners[0][across.axis], across.beneath_the_plate)]
    cure = _("Choose more or thicker top bars along {axis}.", axis=name)
    if not bars:
        sheet.fail(title, "6.5.3", _("No top bar lies beneath the plate. {cure}", cure=cure))
        return 0
    size, places = diameter(bars[0].size, f"Ø_{name}"), [bar.corners[0][across.axis] for bar in bars]
    area = bars_area(count(len(bars), f"n_{name}"), size)
    provided = sheet.step(f"A_s,R,{name},prov", area, CM2, sheet.provided(_("Top bars")))
    sheet.require(required <= provided, title, "6.5.3", cure)
    description = _("Loaded area beside the top bars along {axis}", axis=name)
    require_near_the_load(sheet, across.farthest_from(places), description, cure)

    own = sheet.with_suffix(name)
    f_bd = bond_strength(own, Concrete(sheet, inp.concrete), size, is_good=inp.bond == "good")
    end = BarEnd(size, basic_anchorage_length(own, steel, size, f_bd), required / provided)
    l_bd = _hook_length(own, end, places, across)
    _require_hook(sheet, bars[0], spread, tension, l_bd)
    return _check_lap(sheet, bars[0], name, end, tension.F_R) if tension.reaches_the_far_face else 0


def _c_d(places: Sequence[float], across: Prism, size: float) -> float:
    """Of a hook: its cover at the side, or half the clear distance to the next."""
    halves = [(other - one - size) / 2 for one, other in pairwise(places)]
    return max(min([across.width / 2 - max(map(abs, places)) - size / 2, *halves]), 0)


def _hook_length(sheet: Sheet, end: BarEnd, places: Sequence[float], across: Prism) -> Quantity:
    """The plate presses on the bars, as at a direct support."""
    is_pressed = all(is_within(place, across.pressed) for place in places)
    if is_pressed and sheet.applies(supports.HOOK_UNDER_PRESSURE):
        alpha_1 = sheet.state("α_1", 0.7, ONE, _("Hook under the plate's pressure"), supports.HOOK_UNDER_PRESSURE)
    else:
        c_d = sheet.state("c_d", _c_d(places, across, end.size.value), SIZE, _("Cover beside the hooks"), "8.4.4")
        alpha_1 = anchorage.hook_factor(sheet, end.size, c_d)
    end = end._replace(alpha_1=alpha_1)
    _least, l_bd = anchorage.anchorage_length(sheet, end)
    return anchorage.at_a_direct_support(sheet, end.size, l_bd) if sheet.applies(bond.DIRECT_SUPPORT) else l_bd


def _require_hook(sheet: Sheet, bar: Bar, spread: Spread, tension: FaceTension, l_bd: Quantity) -> None:
    prism, name, rule = spread.prism, spread.prism.name, assumptions.TOP_BARS_ARE_ANCHORED
    beyond = prism.near * (bar.corners[1][prism.axis] - prism.centre) + bar.size / 2
    length = sheet.state(
        f"l_a,{name}", max(beyond, 0), SIZE, _("From the force to the back of the hook, as drawn"), rule
    )
    if tension.reaches_the_far_face:
        half = spread.b_1 / 2 if tension.pad is None else (1 - tension.pad / tension.F_R) * spread.b_1 / 2
        length = sheet.step(f"l_b,prov,{name}", length + half, SIZE, _("Length behind the node"), rule)
    cure = _(
        "Choose more and thinner top bars, or give the member {lack} more beyond the plate.",
        lack=rounded_up(l_bd - length),
    )
    sheet.require(l_bd <= length, _("Anchorage of the top bars along {axis}", axis=name), "8.4.4", cure)


def _check_lap(sheet: Sheet, bar: Bar, name: str, end: BarEnd, force: Quantity) -> float:
    own, rule = sheet.with_suffix(name), assumptions.TOP_BARS_ARE_ANCHORED
    l_0 = anchorage.lap_length(own, end, lap_factor(own, end.size, 100))
    straight = bar.straight_lengths()[-1]
    length = own.state("l_0,prov", max(straight, 0), SIZE, _("Straight part of the far leg, as drawn"), rule)
    needed = rounded_up(bar.outer_lengths()[-1] - straight + l_0.value)
    cure = _("The far leg needs {needed}.", needed=needed)
    sheet.require(l_0 <= length, _("Lap of the top bars along {axis}", axis=name), "8.7.3", cure, detailing=True)
    text = _(
        "The member's own upright bars lap the far legs of the top bars along {axis}, for {force}.",
        axis=name,
        force=rounded_up(force, KN, 1),
    )
    sheet.condition(text, "8.7", severity=force.value)
    return needed.value

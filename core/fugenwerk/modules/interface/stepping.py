"""One section's joint bars, stepped down under its uniform load."""

import math

from fugenwerk.calculation import Sheet
from fugenwerk.formula import Quantity, maximum
from fugenwerk.formula.units import CM2_M, CM2_M2, M
from fugenwerk.modules.interface.check import Design
from fugenwerk.modules.interface.edition import clauses_of
from fugenwerk.modules.interface.input import InterfaceInput
from fugenwerk.modules.interface.resistance import Resistance
from fugenwerk.modules.interface.zones import Zone
from fugenwerk.rules.bars import round_spacings
from fugenwerk.rules.links import Links
from fugenwerk.rules.quantities import rounded_up
from fugenwerk.text import translator

_ = translator(__file__)

_LONGEST_STEPPING = 30000
"""Beyond this distance to the point of zero shear, q_Ed is too small to be worth any zones."""


def step_down(inp: InterfaceInput, design: Design, sheet: Sheet) -> Design:
    """Sets the same bars at up to two wider spacings, and then none. A zone begins where its bars carry the shear."""
    # A member has zones of its own, girders run through, and a shear design is stepped only along a member.
    if design.member or inp.diagonal_mm or inp.A_sl_cm2:
        return design
    action, resistance, limits = design.section.action, design.section.resistance, design.section.limits
    first, q, clauses = inp.links, inp.q_Ed_kN_m, clauses_of(inp, sheet)
    if first is None or limits is None or q.value == 0 or resistance.bars_raise_the_limit:
        return design
    reach = action.V_Ed / (q + inp.hung_load_kN_m if inp.hung_load_kN_m > 0 else q)
    if not 2 * first.spacing <= reach.value <= _LONGEST_STEPPING:
        return design
    sheet.heading(_("Stepping along the span"))
    length = rounded_up(sheet.step("x_0", reach, M, _("Point of zero shear"))).value
    strength = action.z * resistance.bar_strength
    decline = sheet.step("Δa_s", action.beta * q / strength, CM2_M2, _("Decline of the need"), clauses.resistance)
    zones = [Zone(0, length, first)]
    for links in _candidates(resistance, first, limits.along.value):
        last, number = zones[-1], len(zones) + 1
        a_s = Quantity.of(links.area if links else 0, CM2_M, f"a_s,{number}")
        start = (resistance.a_s_req - a_s if links else resistance.a_s_req) / decline
        if action.x is not None:
            start = action.x + start
        if start < 0:
            start = maximum(start, 0)
        spacing = (last.links or first).spacing
        rounded_start = last.start + spacing * max(2, math.ceil((start.value - last.start) / spacing))
        if rounded_start + (links or first).spacing > length:
            continue
        sheet.step(f"x_{number}", start, M, _("Zone {number} may begin at", number=number), clauses.stepping)
        zones[-1:] = [last._replace(end=rounded_start), Zone(rounded_start, length, links)]
    return design._replace(zones=tuple(zones))


def _candidates(resistance: Resistance, first: Links, most_spacing: float) -> list[Links | None]:
    """The bars for the further zones. Hanger bars and those for tension are needed all along the joint."""
    ties = sum(each.value for each in (resistance.a_s_hang, resistance.a_s_tension) if each)
    wider = [first.at(spacing) for spacing in round_spacings(most_spacing, 1.2 * first.spacing)]
    wider = [links for links in wider if links.area >= max(resistance.a_s_min.value, ties)]
    between = [links for links in wider if 1.2 * links.spacing <= wider[0].spacing]
    return [*between[len(between) // 2 :][:1], *wider[:1], *([] if ties else [None])]

"""The joint bars: proposed or checked, and stepped down along the span."""

import math
from typing import NamedTuple

from fugenwerk.calculation import Sheet, Table
from fugenwerk.calculation.givens import column_title
from fugenwerk.formula import Quantity, maximum, minimum
from fugenwerk.formula.units import CM2_M, CM2_M2, SIZE, M
from fugenwerk.modules.interface.input import InterfaceInput
from fugenwerk.modules.interface.resistance import Resistance
from fugenwerk.rules.bars import round_spacings
from fugenwerk.rules.basics import OWN_RULE, UNCONFIRMED
from fugenwerk.rules.links import Limits, Links, beam_patterns, check_spacing, girder_patterns, propose
from fugenwerk.rules.truss import Truss
from fugenwerk.text import Text, _, neutral

_LONGEST_STEPPING = 30000
"""Beyond this distance to the point of zero shear, q_Ed is too small to be worth any zones."""


class Zone(NamedTuple):
    start: float
    end: float
    links: Links | None

    @property
    def text(self) -> Text:
        return _("none required") if self.links is None else self.links.text


class Bars(NamedTuple):
    links: Links | None = None
    zones: tuple[Zone, ...] = ()
    """From the support's face to the point of zero shear."""


def place_bars(inp: InterfaceInput, sheet: Sheet, resistance: Resistance) -> Bars:
    if inp.a_s_prov_cm2_m is not None:
        resistance.check_provided(inp.a_s_prov_cm2_m)
        sheet.summary.append(neutral("{provided:=}", provided=inp.a_s_prov_cm2_m))
        sheet.not_covered.append(_("The spacing of the joint bars, since only their area is given."))
        return Bars()
    if inp.links is not None:
        links = inp.links
        limits = _check_entered(inp, sheet, resistance, links)
    elif not (sheet.wants_proposal() and sheet.holds):
        return Bars()
    elif resistance.needed == 0:
        sheet.begin_chosen()
        sheet.note(_NONE_NEEDED)
        sheet.summary.append(_NONE_NEEDED)
        return Bars()
    else:
        limits = _spacing_limits(inp, sheet, resistance)
        patterns = girder_patterns(limits.across.value) if limits.across else beam_patterns(resistance.action.b_i.value)
        proposed = propose(
            sheet, Quantity.of(resistance.needed, CM2_M, "a_s,req"), patterns, limits.along.value, "a_s,prov"
        )
        if proposed is None:
            return Bars()
        links = proposed
    if sheet.is_brief:
        return Bars(links)
    # Zones follow one shear line, and a need that falls evenly along it.
    may_step = sheet.holds and not sheet.has_load_cases and resistance.falls_evenly
    zones = _zones(inp, sheet, resistance, links, limits) if limits and may_step else ()
    _list(sheet, links, zones)
    return Bars(links, zones)


_NONE_NEEDED = _("The joint needs no bars by calculation.")
_PROVIDED = _("Provided joint bars")


def _spacing_limits(inp: InterfaceInput, sheet: Sheet, resistance: Resistance) -> Limits:
    sheet.heading(_("Spacing of the joint bars"))
    if inp.system == "slab":
        along = sheet.step(
            "s_max", minimum(2.5 * inp.h_mm, 300), SIZE, _("Largest spacing along the span"), UNCONFIRMED
        )
        return Limits(
            along, sheet.step("s_t,max", minimum(5 * inp.h_mm, 750), SIZE, _("Largest spacing across"), UNCONFIRMED)
        )
    sheet.note(_("Own rule: joint bars keep the largest spacing of stirrups."))
    action = resistance.action
    truss = Truss(sheet, resistance.concrete, inp.b_mm, action.z, action.V_Ed)
    return Limits(truss.largest_spacing(inp.h_mm, action.d), None)


def _check_entered(inp: InterfaceInput, sheet: Sheet, resistance: Resistance, links: Links) -> Limits | None:
    a_s_prov = sheet.step("a_s,prov", links.formula(), CM2_M, _PROVIDED, key="a_s_prov_cm2_m")
    resistance.check_provided(a_s_prov)
    sheet.summary.append(_("Provided: {links} ({area})", links=links.text, area=a_s_prov))
    if resistance.needed == 0:
        return None
    limits = _spacing_limits(inp, sheet, resistance)
    check_spacing(sheet, links, limits, UNCONFIRMED if limits.across else OWN_RULE, inp.spacing_across_mm)
    return limits


def _zones(inp: InterfaceInput, sheet: Sheet, resistance: Resistance, first: Links, limits: Limits) -> tuple[Zone, ...]:
    """The same bars at up to two wider spacings, then none. A zone begins where its bars carry the shear there."""
    action, q = resistance.action, inp.q_Ed_kN_m
    if q.value == 0:
        return ()
    reach = action.V_Ed / (q + inp.hung_load_kN_m if inp.hung_load_kN_m > 0 else q)
    if not 2 * first.spacing <= reach.value <= _LONGEST_STEPPING:
        return ()
    sheet.heading(_("Stepping along the span"))
    length = sheet.step("x_0", reach, M, _("Point of zero shear")).value
    least = max(resistance.a_s_min.value, (resistance.a_s_hang or resistance.a_s_min).value)
    wider = [first.at(spacing) for spacing in round_spacings(limits.along.value, 1.2 * first.spacing)]
    wider = [links for links in wider if links.area >= least]
    between = [links for links in wider if 1.2 * links.spacing <= wider[0].spacing]
    candidates: list[Links | None] = [*between[len(between) // 2 :][:1], *wider[:1]]
    if resistance.a_s_hang is None:
        candidates.append(None)

    strength = action.z * resistance.bar_strength()
    decline = sheet.step("Δa_s", action.beta * q / strength, CM2_M2, _("Decline of the need"), "(6.25)")
    zones = [Zone(0, length, first)]
    for links in candidates:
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
        zone = Zone(rounded_start, length, links)
        sheet.step(f"x_{number}", start, M, _("Zone {number} may begin at", number=number), "6.2.5 (3)")
        zones[-1:] = [last._replace(end=rounded_start), zone]
    return tuple(zones)


def _list(sheet: Sheet, links: Links, zones: tuple[Zone, ...]) -> None:
    sheet.begin_chosen()
    if len(zones) < 2:
        sheet.note(
            _(
                "Joint bars {links}, {area:=}, anchored on both sides of the joint.",
                links=links.text,
                area=Quantity.of(links.area, CM2_M, "a_s,prov"),
            )
        )
        return
    header = [
        _("Zone"),
        column_title(_("from"), M),
        column_title(_("to"), M),
        _("Joint bars"),
        column_title("a_s", CM2_M),
    ]
    rows = [
        [
            neutral("{n}", n=number),
            Quantity("", zone.start / 1000, M),
            Quantity.of(zone.end, M) if zone is zones[-1] else Quantity("", zone.end / 1000, M),
            zone.text,
            Quantity.of(zone.links.area, CM2_M) if zone.links else None,
        ]
        for number, zone in enumerate(zones, 1)
    ]
    sheet.add(Table(_("Zones, measured from the support's face"), header, rows))
    sheet.note(
        _(
            "The bars are anchored on both sides of the joint. The zones hold for uniform load in the"
            " load case entered; beyond x_0 the other support governs."
        )
    )

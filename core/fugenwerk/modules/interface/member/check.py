"""Checks every zone of a member under the largest shear within it. The section that needs most is printed."""

import itertools
import math
from collections.abc import Hashable
from functools import partial
from typing import NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.calculation.record import Record
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import CM2_M, KN, KNM, SIZE, M
from fugenwerk.modules.interface.input import InterfaceInput
from fugenwerk.modules.interface.member.line import ShearLine, Station
from fugenwerk.modules.interface.section import CheckedSection, check_section
from fugenwerk.modules.interface.zones import Zone, closest_spacing
from fugenwerk.rules import fit
from fugenwerk.rules.links import Links
from fugenwerk.rules.quantities import rounded_up
from fugenwerk.rules.shear.chord import ANCHORED_AT_THE_END
from fugenwerk.text import translator

_ = translator(__file__)


class CheckedMember(NamedTuple):
    line: ShearLine
    zones: tuple[Zone, ...]
    printed: CheckedSection
    sections: list[CheckedSection]
    """For each zone, its section that needs the most bars."""


class _Place(NamedTuple):
    """A section that may govern a zone."""

    zone: int
    links: Links | None
    station: Station


def input_at(inp: InterfaceInput, station: Station, links: Links | None = None) -> InterfaceInput:
    """The input of a single section at this station. It gets the `links` of its zone."""
    update: dict[str, Quantity | None] = {"V_Ed_kN": Quantity.of(abs(station.V), KN, "V_Ed")}
    if links is not None and inp.zones:
        update |= {
            "bar_mm": Quantity("Ø", links.diameter, SIZE),
            "legs": Quantity("n", links.legs, inp.legs.unit),
            "spacing_mm": Quantity("s", links.spacing, SIZE),
            "spacing_across_mm": Quantity("s_t", links.across, SIZE) if links.across else None,
        }
    return inp.model_copy(update=update)


def zones_of(inp: InterfaceInput, line: ShearLine) -> tuple[Zone, ...]:
    entered = tuple(Zone(each.from_m.value, each.to_m.value, each.links) for each in inp.zones)
    return entered or (Zone(line.start, line.end, inp.links),)


def check_member(inp: InterfaceInput, sheet: Sheet) -> CheckedMember:
    sheet.heading(_("Shear along the member"))
    line = ShearLine.of(inp)
    _print_the_line(inp, sheet, line)
    zones = zones_of(inp, line)
    places = [
        _Place(number, zone.links, station)
        for number, zone in enumerate(zones)
        for station in line.stations(zone.start, zone.end)
    ]
    worst = max(places, key=lambda each: _severity(inp, each.station))
    sheet.state("x_Ed", worst.station.x / 1000, M, _("Neediest section, in zone {number}", number=worst.zone + 1))
    sheet.state("V_Ed", abs(worst.station.V) / 1000, KN, _("Shear there, in magnitude"))
    printed = _check_place(inp, worst, sheet)

    sections = _check_other_places(inp, sheet, places, {_what_counts(inp, worst): printed})
    _check_room(sheet, zones)
    most = max(each.needed.value for each in sections)
    sheet.needs(Quantity.of(most, CM2_M, "a_s,req"))
    if inp.A_sl_cm2 is not None:
        sheet.publish(a_s_total_cm2_m=Quantity.of(most, CM2_M, "a_s,tot"))
    if inp.span_m is not None:
        _state_bending(sheet, line.largest_moment, printed)
    return CheckedMember(line, zones, printed, sections)


def _severity(inp: InterfaceInput, station: Station) -> tuple[bool, float]:
    """Ranks the sections by their reduced shear. Those whose inclined bars lean the wrong way come last."""
    reach = min(inp.d.value, inp.h_mm.value - inp.h_new_mm.value)
    deducted = inp.q_Ed_kN_m.value * max(reach - station.from_support, 0)
    return not station.is_reversed, round(abs(station.V) - deducted, 3)


def _check_place(inp: InterfaceInput, place: _Place, sheet: Sheet) -> CheckedSection:
    return check_section(input_at(inp, place.station, place.links), sheet, place.station.from_support)


def _what_counts(inp: InterfaceInput, place: _Place) -> Hashable:
    """Places that agree in this give the same checks, as the two ends of a symmetric span do."""
    station = place.station
    near = station.from_support if station.from_support < inp.d.value else math.inf
    return place.links, round(abs(station.V), 3), round(near, 3), station.is_reversed


def _check_other_places(
    inp: InterfaceInput, sheet: Sheet, places: list[_Place], checked: dict[Hashable, CheckedSection]
) -> list[CheckedSection]:
    """Checks each place that is unlike those `checked`, and prints what decides. Returns each zone's neediest."""
    last_zone, others = places[-1].zone, list[tuple[_Place, Record]]()
    for place in places:
        if _what_counts(inp, place) not in checked:
            aside, record = sheet.aside(is_reversed=place.station.is_reversed)
            checked[_what_counts(inp, place)] = _check_place(inp, place, aside)
            if 0 < place.zone < last_zone:  # only the outer zones lie at a support
                record.conditions[:] = [each for each in record.conditions if each.topic != ANCHORED_AT_THE_END]
            others.append((place, record))

    deciding = sheet.deciding([record for _place, record in others])
    for (place, _record), symbols in zip(others, deciding, strict=True):
        if symbols:
            _print_what_differs(inp, sheet, place, symbols)
    for zone, group in itertools.groupby(others, key=lambda each: each[0].zone):
        sheet.include([record for _place, record in group], _("zone\u00a0{number}", number=zone + 1))

    return [
        max(
            (checked[_what_counts(inp, each)] for each in group), key=lambda at: (at.needed.value, at.action.V_Ed.value)
        )
        for _zone, group in itertools.groupby(places, key=lambda each: each.zone)
    ]


def _print_what_differs(inp: InterfaceInput, sheet: Sheet, place: _Place, symbols: set[str]) -> None:
    """Prints the lines of another section that lead to these symbols, where they differ from the printed section's."""
    station = place.station
    sheet.heading(_("Zone {number}, at x = {x:2}\u00a0m", number=place.zone + 1, x=station.x / 1000))
    sheet.state("V_Ed", abs(station.V) / 1000, KN, _("Shear there, in magnitude"))
    sheet.work_out(partial(_check_place, inp, place), symbols, is_reversed=station.is_reversed)


def _state_bending(sheet: Sheet, moment: float, printed: CheckedSection) -> None:
    text = _("The span is designed in bending for {moment:=}.", moment=rounded_up(moment, KNM, 1, "M_Ed,max"))
    sheet.condition(text, "6.1", moment)
    if printed.web is not None and moment > (printed.web.section.chord_resistance * printed.action.z).value:
        sheet.warn(_("A_sl alone does not carry the span's moment. Bending needs further bars."))


def _check_room(sheet: Sheet, zones: tuple[Zone, ...]) -> None:
    """The bars of neighbouring zones must not come too close either. It is listed only where they do."""
    pitch = max((zone.links.pitch for zone in zones if zone.links), default=0)
    if len(zones) > 1 and (closest := closest_spacing(zones)) < pitch - 1e-6:
        fit.require_room(sheet, pitch, closest, _("Bars at the border of two zones"), _("Move the border."))


def _print_the_line(inp: InterfaceInput, sheet: Sheet, line: ShearLine) -> None:
    largest = max(abs(V) for _x, V in line.within(line.start, line.end))
    sheet.publish(V_Ed_max_kN=Quantity.of(largest, KN, "V_Ed,max"))
    if (span := inp.span_m) is None:
        return
    even = inp.q_Ed_kN_m + inp.hung_load_kN_m if inp.hung_load_kN_m.value else inp.q_Ed_kN_m
    left = right = even * span / 2
    if inp.point_loads:
        forces = sheet.state(
            "ΣF", sum(each.F_Ed_kN.number for each in inp.point_loads), KN, _("Sum of the point loads")
        )
        moment = sheet.state(
            "ΣM",
            sum(each.F_Ed_kN.number * each.x_m.number for each in inp.point_loads),
            KNM,
            _("Their moment about the left support"),
        )
        shares = forces - moment / span, moment / span
        left, right = (left + (each if inp.load_factor.value == 1 else inp.load_factor * each) for each in shares)
    sheet.step("V_Ed,l", left, KN, _("Shear at the left support"))
    sheet.step("V_Ed,r", right, KN, _("Shear at the right support"))
    sheet.state("M_Ed,max", line.largest_moment / 1e6, KNM, _("Largest moment, the area of the positive shear"))
    if any(each.x_m.value in (0, span.value) for each in inp.point_loads):
        sheet.warn(
            _("A point load at a support's face is left out of the zones. It must pass straight into the support.")
        )
    cure = _("It is a deep beam, which needs a model of struts and ties.")
    least = Quantity.of(2.5 * inp.h_mm.value, M, "l_min")
    sheet.require(least <= span, _("Span of a beam"), "5.3.1 (3)", cure, detailing=True)

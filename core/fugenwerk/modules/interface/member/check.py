"""Every zone under the largest shear within it. The neediest section is printed."""

import math
from collections import defaultdict
from typing import NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.calculation.record import Record
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import CM2_M, KN, KNM, SIZE, M
from fugenwerk.modules.interface.cut import Cut
from fugenwerk.modules.interface.input import InterfaceInput
from fugenwerk.modules.interface.member.line import ShearLine, Station
from fugenwerk.modules.interface.section import Design, check_section
from fugenwerk.modules.interface.zones import Zone, closest_spacing
from fugenwerk.rules import fit
from fugenwerk.rules.links import Links
from fugenwerk.rules.quantities import rounded_up
from fugenwerk.rules.shear import ANCHORED_AT_THE_END
from fugenwerk.text import translator

_ = translator(__file__)


class Member(NamedTuple):
    line: ShearLine
    cuts: list[Cut]
    """Of each zone, the neediest."""


class _Section(NamedTuple):
    """One that is checked beside the printed one."""

    zone: int
    station: Station
    record: Record


def at(inp: InterfaceInput, station: Station, links: Links | None = None) -> InterfaceInput:
    """The input of one section; with `links`, of one in a zone that has them."""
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


def check_member(inp: InterfaceInput, sheet: Sheet) -> tuple[Design, Member]:
    line = ShearLine.of(inp)
    zones = sheet.once("zones", lambda: zones_of(inp, line))
    places = [(number, each) for number, zone in enumerate(zones) for each in line.stations(zone.start, zone.end)]
    deducted = min(inp.d.value, inp.h_mm.value - inp.h_new_mm.value)

    def severity(place: tuple[int, Station]) -> tuple[bool, float]:
        _x, V, from_support, is_reversed = place[1]
        return not is_reversed, round(abs(V) - inp.q_Ed_kN_m.value * max(deducted - from_support, 0), 3)

    sheet.heading(_("Shear along the member"))
    _print_the_line(inp, sheet, line)
    number, station = max(places, key=severity)
    sheet.state("x_Ed", station.x / 1000, M, _("Neediest section, in zone {number}", number=number + 1))
    sheet.state("V_Ed", abs(station.V) / 1000, KN, _("Shear there, in magnitude"))
    design = check_section(at(inp, station, zones[number].links), sheet, station.from_support)

    def likeness(number: int, station: Station) -> tuple[object, ...]:
        near = station.from_support if station.from_support < inp.d.value else math.inf
        return zones[number].links, round(abs(station.V), 3), round(near, 3), station.is_reversed

    known, cuts = {likeness(number, station): design.cut}, dict[int, Cut]()
    others: dict[int, list[Record]] = defaultdict(list)
    sections: list[_Section] = []
    for number, station in places:
        if (cut := known.get(key := likeness(number, station))) is None:
            aside, record = sheet.aside(is_reversed=station.is_reversed)
            cut = known[key] = check_section(at(inp, station, zones[number].links), aside, station.from_support).cut
            if 0 < number < len(zones) - 1:  # only the outer zones lie at a support
                record.conditions[:] = [each for each in record.conditions if each.topic != ANCHORED_AT_THE_END]
            others[number].append(record)
            sections.append(_Section(number, station, record))
        cuts[number] = max(cuts.get(number, cut), cut, key=lambda each: (each.needed.value, each.action.V_Ed.value))
    for other, symbols in zip(sections, sheet.deciding([each.record for each in sections]), strict=True):
        if symbols:
            _work_out(inp, sheet, other, zones[other.zone], symbols)
    for number, records in others.items():
        sheet.include(records, _("zone\u00a0{number}", number=number + 1))
    sheet.once("room", lambda: _check_room(sheet, zones))
    most = max(each.needed.value for each in cuts.values())
    sheet.needs(Quantity.of(most, CM2_M, "a_s,req"))
    if inp.A_sl_cm2 is not None:
        sheet.publish(a_s_total_cm2_m=Quantity.of(most, CM2_M, "a_s,tot"))
    if inp.span_m is not None:
        moment = line.largest_moment
        M_Ed = Quantity.of(moment, KNM, "M_Ed,max")
        text = _("The span is designed in bending for {moment:=}.", moment=rounded_up(M_Ed, KNM, 1, M_Ed.symbol))
        sheet.condition(text, "6.1", moment)
        section = design.cut.section
        if section is not None and moment > section.A_sl.value * section.steel.f_yd.value * design.cut.action.z.value:
            sheet.warn(_("A_sl alone does not carry the span's moment. Bending needs further bars."))
    return design._replace(zones=zones), Member(line, list(cuts.values()))


def _work_out(inp: InterfaceInput, sheet: Sheet, section: _Section, zone: Zone, symbols: set[str]) -> None:
    """Prints what a section has otherwise than the neediest one, as far as these symbols follow from it."""
    station = section.station
    sheet.heading(_("Zone {number}, at x = {x:2}\u00a0m", number=section.zone + 1, x=station.x / 1000))
    sheet.state("V_Ed", abs(station.V) / 1000, KN, _("Shear there, in magnitude"))
    sheet.work_out(
        lambda own: check_section(at(inp, station, zone.links), own, station.from_support),
        symbols,
        is_reversed=station.is_reversed,
    )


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
    sheet.once("span", lambda: sheet.require(least <= span, _("Span of a beam"), "5.3.1 (3)", cure, detailing=True))

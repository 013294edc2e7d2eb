"""The lightest usual joint bars, girders or zones that serve every load case."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, cast

from fugenwerk.calculation import Proposal, Trials
from fugenwerk.calculation.module import Entries
from fugenwerk.codes import Situation
from fugenwerk.modules.interface.check import Design
from fugenwerk.modules.interface.detailing import room_to_anchor
from fugenwerk.modules.interface.girders import NARROWEST, Girders
from fugenwerk.modules.interface.input import InterfaceInput
from fugenwerk.modules.interface.member.line import ShearLine
from fugenwerk.modules.interface.member.zoning import Loading, entries_of, zones_for
from fugenwerk.modules.interface.section import CheckedSection
from fugenwerk.rules.link_choice import STIRRUPS, best_of, slab_patterns
from fugenwerk.rules.links import Links, SpacingLimits
from fugenwerk.text import Text, translator

_ = translator(__file__)


def propose(inp: InterfaceInput, trials: Trials[InterfaceInput, Design]) -> Proposal | None:
    entries: dict[str, Any] = {}
    shortfall: Text | None = None
    lacks_girders = inp.diagonal_mm is not None and inp.girder_spacing_mm is None
    if inp.bars_by == "proposal" or lacks_girders:
        designs = trials.designs()
        sections = [section for design in designs for section in design.sections]
        if lacks_girders:
            entries, shortfall = _girders(inp, sections)
        elif any(each.limits and (inp.load_by != "section" or not each.is_overloaded) for each in sections):
            entries, shortfall = _bars(inp, trials, sections)
    has_bars = bool(entries) or inp.bars_by != "proposal"
    if has_bars and inp.span_m is not None and inp.alpha_deg < 90 and inp.turn_m is None:
        zeros = [ShearLine.of(each).zero for each in trials.inputs()]
        entries["turn_m"] = round((min(zeros) + max(zeros)) / 2000, 7)
    return Proposal(entries, shortfall) if entries else None


def _bars(
    inp: InterfaceInput, trials: Trials[InterfaceInput, Design], sections: Sequence[CheckedSection]
) -> tuple[dict[str, Any], Text | None]:
    """A case beyond the upper limit gets its bars too, so that the verdict names that limit and not a lack of bars."""
    loadings = (
        [Loading(each, trials.scratch(cast(Situation, each.situation))) for each in trials.inputs()]
        if inp.load_by != "section"
        else []
    )
    sections = [
        *sections,
        *(each.section_at(place) for each in loadings for place in each.line.stations(each.line.start, each.line.end)),
    ]
    along, across = SpacingLimits.tightest(each.limits for each in sections if each.limits)
    web = inp.web(sections[0].action.b_i)
    patterns = slab_patterns(across, 2) if inp.system == "slab" else web.patterns(STIRRUPS, across)
    thinner = min(inp.h_new_mm.value, inp.h_mm.value - inp.h_new_mm.value)
    patterns = [each for each in patterns if room_to_anchor(inp, each.diameter) <= thinner] or patterns
    links, shortfall = best_of(max(each.needed.value for each in sections), patterns, along)
    if links is None or not loadings:
        return links.entries if links else {}, shortfall
    zones = zones_for(loadings, links, links.across or web.legs_apart(links).value)
    return {"bars_by": "zones", "zones": entries_of(zones)}, shortfall


def _girders(inp: InterfaceInput, sections: Sequence[CheckedSection]) -> tuple[dict[str, Any], Text | None]:
    """Sets the girders as far apart as area and spacing allow, in steps of 25 mm."""
    assert inp.diagonal_mm is not None
    girders: Links = Girders(inp.diagonal_mm.value, 2, inp.girder_pitch_mm.value, 1)
    widest = min(5 * inp.h_mm.value, 750, *(each.limits.across.value for each in sections if each.limits))
    if needed := max(each.needed.value for each in sections):
        widest = min(widest, girders.area / needed)
    spacing = 25 * int(widest / 25 + 1e-9)
    shortfall = (
        _("Even girders side by side do not suffice. Choose thicker diagonals.") if spacing < NARROWEST else None
    )
    return replace(girders, across=max(spacing, NARROWEST)).entries, shortfall


def left_open(entries: Entries) -> Entries:
    """Of lattice girders only the spacing is proposed."""
    bars = {"girder_spacing_mm": None} if entries.get("bars_by") == "girders" else {"bars_by": "proposal"}
    return {**bars, "turn_m": None}

"""The parts list, and its conditions."""

import math

from fugenwerk.calculation import Sheet
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import SIZE
from fugenwerk.modules.dowel_beam import assumptions
from fugenwerk.modules.dowel_beam.check import Design
from fugenwerk.modules.dowel_beam.input import BeamEndBars, BeamInput
from fugenwerk.rules.citations import LECTURE
from fugenwerk.rules.dowels import DOWELS, dowel_text, state_dowels
from fugenwerk.rules.parts import ListedPart, list_parts
from fugenwerk.rules.quantities import rounded_down
from fugenwerk.text import translator

_ = translator(__file__)


def stirrup_count(bars: BeamEndBars, design: Design) -> int:
    return math.ceil(design.zone.value / bars.stirrups.spacing)


def describe(inp: BeamInput, design: Design, sheet: Sheet) -> None:
    if inp.bars is not None and design.length is not None:
        _list(inp, sheet, inp.bars, design, design.length)
    text = _("The stirrups are closed, and stand within {zone} of the joint.", zone=rounded_down(design.zone))
    sheet.condition(text, LECTURE)
    text = _(
        "Each column of dowels has its share of the legs on both sides, within {reach} of its axis.",
        reach=Quantity("", inp.reach, SIZE),
    )
    sheet.condition(text, assumptions.LEGS_AT_THE_DOWELS)
    sheet.condition(_("The ties are closed, or hooked round the bars at both faces."), "8.5")
    state_dowels(sheet, DOWELS[inp.dowel])
    sheet.leave_out(_("The member on the other side of the joint, and the beam beyond the zone."))


def _list(inp: BeamInput, sheet: Sheet, bars: BeamEndBars, design: Design, length: Quantity) -> None:
    dowels, (stirrups, size, loops, ties) = int((inp.rows * inp.columns).value), bars
    of_loops = _(
        "Horizontal loops Ø{size}, {number} for each dowel, legs {length}",
        size=size,
        number=loops,
        length=length.for_form(),
    )
    of_ties = _(
        "Ties Ø{size} across the web: {outer} at top and bottom, {inner} where two dowels meet",
        size=size,
        outer=ties,
        inner=2 * ties,
    )
    parts = [
        ListedPart(dowel_text(DOWELS[inp.dowel]), dowels),
        ListedPart(_("Stirrups {links}", links=stirrups.text), stirrup_count(bars, design), 1),
        ListedPart(of_loops, loops * dowels, 2),
        ListedPart(of_ties, 2 * ties * int(inp.rows.value), 3),
    ]
    list_parts(sheet, parts)
    sheet.choose(
        _(
            "{number} {dowel}; stirrups {links}; for each dowel {loops} loops and {ties} ties Ø{size}",
            number=dowels,
            dowel=inp.dowel,
            links=stirrups.text,
            loops=loops,
            ties=ties,
            size=size,
        )
    )

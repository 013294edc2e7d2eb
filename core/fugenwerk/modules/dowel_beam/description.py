"""The parts list, and its conditions."""

from collections import Counter

from fugenwerk.calculation import Sheet
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import SIZE
from fugenwerk.modules.dowel_beam import assumptions
from fugenwerk.modules.dowel_beam.cage import Cage
from fugenwerk.modules.dowel_beam.check import Design
from fugenwerk.modules.dowel_beam.input import BeamEndBars, BeamInput
from fugenwerk.rules.bar_list import closed_stirrup, single_leg
from fugenwerk.rules.citations import OELHAFEN_LECTURE
from fugenwerk.rules.dowels import DOWELS, dowel_text, state_dowels
from fugenwerk.rules.parts import ListedPart, list_parts
from fugenwerk.rules.quantities import rounded_down
from fugenwerk.text import translator

_ = translator(__file__)


def describe(inp: BeamInput, design: Design, sheet: Sheet) -> None:
    if inp.bars is not None and design.length is not None:
        _list(inp, sheet, inp.bars, design.length)
    text = _(
        "The stirrups are closed. All sets stand within {zone} of the joint, the last ones closer if need be.",
        zone=rounded_down(design.zone),
    )
    sheet.condition(text, OELHAFEN_LECTURE)
    text = _(
        "Each column of dowels has its share of the legs on both sides, within {reach} of its axis.",
        reach=Quantity("", inp.reach, SIZE),
    )
    sheet.condition(text, assumptions.LEGS_AT_THE_DOWELS)
    sheet.condition(_("The ties are closed, or hooked round the bars at both faces."), "8.5")
    state_dowels(sheet, DOWELS[inp.dowel])
    sheet.leave_out(_("The member on the other side of the joint, and the beam beyond the zone."))


def _stirrups(cage: Cage) -> list[ListedPart]:
    """A set consists of closed stirrups that overlap each other. An odd leg stands singly in the middle."""
    stirrups, legs = cage.bars.stirrups, cage.legs
    size, height = stirrups.diameter, cage.inp.height - 2 * cage.inp.cover_mm.value
    pairs, odd = divmod(len(legs), 2)
    widths = [right - left + size for left, right in zip(legs[:pairs], legs[pairs + odd :], strict=True)]
    shapes = Counter(closed_stirrup(size, width, height) for width in widths)
    if odd:
        shapes[single_leg(size, height)] = 1
    return [
        ListedPart(
            _("Stirrups {links}, {number} in each set: {shape}", links=stirrups.text, number=number, shape=shape.name),
            number * len(cage.sets),
            1,
        )
        for shape, number in shapes.items()
    ]


def _list(inp: BeamInput, sheet: Sheet, bars: BeamEndBars, length: Quantity) -> None:
    dowels, (stirrups, size, loops, ties) = int((inp.rows * inp.columns).value), bars
    cage = Cage(inp, bars)
    of_loops = _(
        "Horizontal loops Ø{size}, {number} for each dowel, back {back}, legs {length}",
        size=size,
        number=loops,
        back=rounded_down(Quantity("", cage.loop_width, SIZE)).for_form(),
        length=length.for_form(),
    )
    of_ties = _(
        "Ties Ø{size} across the web: {outer} at top and bottom, {inner} where two dowels meet",
        size=size,
        outer=ties,
        inner=2 * ties,
    )
    if inp.rows.value == 1:
        of_ties = _("Ties Ø{size} across the web: {outer} at top and bottom", size=size, outer=ties)
    parts = [
        ListedPart(dowel_text(DOWELS[inp.dowel]), dowels),
        *_stirrups(cage),
        ListedPart(of_loops, loops * dowels, 2),
        ListedPart(of_ties, 2 * ties * int(inp.rows.value), 3),
    ]
    list_parts(sheet, parts)
    sheet.choose(
        _(
            "{number} {dowel}; stirrups {links}; for each dowel, loops {loops} Ø{size} and ties {ties} Ø{size}",
            number=dowels,
            dowel=inp.dowel,
            links=stirrups.text,
            loops=loops,
            ties=ties,
            size=size,
        )
    )

"""The checks that every cage must pass: its bars can be bent, keep their cover and distance, and do not collide."""

from collections.abc import Sequence

from fugenwerk.calculation import Sheet
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import CM2, ONE, SIZE
from fugenwerk.rules import fit
from fugenwerk.rules.bars import bars_area, count, diameter
from fugenwerk.rules.cage.bar import Bar
from fugenwerk.rules.cage.cage import Cage
from fugenwerk.rules.cage.clearances import Clearance, measure
from fugenwerk.rules.cage.space import Point3
from fugenwerk.text import Text, _, joined


def provided_area(sheet: Sheet, cage: Cage, bars: Sequence[Bar], symbol: str, name: Text, legs: int = 2) -> Quantity:
    """Prints the area of these bars, which have one diameter. So many legs of each cross the section."""
    if not bars:
        return Quantity(symbol, 0, CM2)
    number = cage.number(bars)
    pieces = count(round(number)) if abs(number - round(number)) < 1e-9 else Quantity.of(number, ONE, "n")
    area = bars_area(legs * pieces if legs > 1 else pieces, diameter(bars[0].size))
    return sheet.step(symbol, area, CM2, sheet.provided(name))


def check_cage(sheet: Sheet, cage: Cage, cover: Quantity) -> list[Point3]:
    """Returns the places at which a rule is broken, for the drawing to mark."""
    if not cage.bars or sheet.situation == "characteristic":
        return []
    faults = check_bends(sheet, cage.bars)
    covers, distances, collisions = measure(cage, cover.value)

    least = min(covers, key=lambda each: each.reserve)
    cure = _("{bars}: choose thinner or fewer bars, or a larger member.", bars=_names(least))
    fit.require_room(sheet, least.needed, least.found, _("Least cover of the drawn bars"), cure, "4.4.1")
    if distances:
        least = min(distances, key=lambda each: each.reserve)
        cure = _("{bars}: choose fewer bars, or a larger member.", bars=_names(least))
        fit.require_room(sheet, least.needed, max(least.found, 0), _("Least clear distance of the drawn bars"), cure)
    if collisions:
        reason = _("{bars} run through each other. Choose other bars, or a larger member.", bars=_names(collisions[0]))
        sheet.fail(_("Room for the bars"), "8.2 (1)", reason)
    return faults + [each.place for each in (*covers, *distances, *collisions) if each.reserve < 0]


def fits(sheet: Sheet, cage: Cage, cover: Quantity) -> bool:
    """The same checks as a side calculation, for a proposal."""
    aside, record = sheet.aside()
    check_cage(aside, cage, cover)
    return record.holds


def check_bends(sheet: Sheet, bars: Sequence[Bar]) -> list[Point3]:
    """Each leg must be long enough for the bends at its ends."""
    too_short = [
        (bar, leg[1], straight)
        for bar in bars
        for leg, straight in zip(bar.legs, bar.straight_lengths(), strict=True)
        if straight < -0.5
    ]
    if too_short:
        bar, _place, straight = min(too_short, key=lambda each: each[2])
        reason = _(
            "{bars}: a leg is {lack} too short for its bends. Choose thinner bars, or a larger member.",
            bars=bar.role.name,
            lack=Quantity.of(-straight, SIZE),
        )
        sheet.fail(_("Mandrels"), "8.3", reason)
    return [place for _bar, place, _straight in too_short]


def _names(clearance: Clearance) -> Text:
    return joined(dict.fromkeys(bar.role.name for bar in clearance.bars), " / ")

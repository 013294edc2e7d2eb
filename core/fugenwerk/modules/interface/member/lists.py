"""The zones with what governs each, and the bar list."""

import math
from collections.abc import Iterator, Sequence

from fugenwerk.calculation import Sheet, Table
from fugenwerk.calculation.content import Cell
from fugenwerk.calculation.givens import column_title
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import CM, CM2_M, COUNT, KN, SIZE, M
from fugenwerk.modules.interface.covers import levels_of
from fugenwerk.modules.interface.girders import Girders
from fugenwerk.modules.interface.input import InterfaceInput
from fugenwerk.modules.interface.member.check import Member
from fugenwerk.modules.interface.zones import Zone
from fugenwerk.rules.bar_list import BarShape, closed_stirrup, item_numbers, list_bars, single_leg
from fugenwerk.rules.bars import count
from fugenwerk.rules.links import Links
from fugenwerk.rules.parts import PER_METRE_OF_WIDTH, ListedPart, list_parts
from fugenwerk.text import joined, neutral, translator

_ = translator(__file__)


def _shapes(inp: InterfaceInput, links: Links, b_i: Quantity) -> Iterator[tuple[BarShape, float]]:
    """Of one set. A beam's stirrups stand within each other."""
    (bottom, top), size = levels_of(inp, links.diameter), links.diameter
    height = (top - bottom) / math.sin(math.radians(inp.alpha_deg.value))
    if links.across:
        yield single_leg(size, height), links.legs * 1000 / links.across
        return
    apart = inp.web(b_i).legs_apart(links).value
    for index in range(links.legs // 2):
        yield closed_stirrup(size, (links.legs - 1 - 2 * index) * apart + size, height), 1
    if links.legs % 2:
        yield single_leg(size, height), 1


def list_member(inp: InterfaceInput, sheet: Sheet, zones: Sequence[Zone], member: Member) -> None:
    b_i, is_listed = member.cuts[0].action.b_i, inp.bars_by in ("bars", "zones")
    sets = [list(_shapes(inp, zone.links, b_i)) if zone.links and is_listed else [] for zone in zones]
    bars = [(shape, each * zone.number) for zone, own in zip(zones, sets, strict=True) for shape, each in own]
    items, has_shear, is_slab = item_numbers(bars), inp.A_sl_cm2 is not None, inp.system == "slab"
    rows: list[list[Cell]] = []
    for number, (zone, cut, own) in enumerate(zip(zones, member.cuts, sets, strict=True), 1):
        provided = Quantity.of(zone.links.area, CM2_M) if zone.links else inp.a_s_prov_cm2_m
        chosen = zone.bars if zone.links else neutral("–")
        rows.append(
            [
                count(number),
                zone.stretch,
                cut.action.V_Ed,
                cut.resistance.needed,
                *([cut.for_shear] if has_shear else []),
                cut.governing,
                neutral("{number} {bars}", number=zone.number, bars=chosen) if own else chosen,
                count(zone.links.legs) if zone.links else None,
                *(
                    [Quantity("", zone.links.across / 10, CM) if zone.links and zone.links.across else None]
                    if is_slab
                    else []
                ),
                provided,
                joined(items[shape] for shape, _each in own),
            ]
        )
    header = [_("Zone"), column_title("x", M), column_title("V_Ed", KN), column_title(_("Joint"), CM2_M)]
    header += [*[column_title(_("Shear"), CM2_M)] * has_shear, _("governs"), _("Bars"), column_title("n", COUNT)]
    header += [*([column_title("s_t", CM)] if is_slab else []), column_title("a_s,prov", CM2_M)]
    sheet.detail(
        Table(
            _("Zones, each under its largest shear; their bars of n legs stand symmetrically within them"),
            [*header, _("Item")],
            rows,
        )
    )
    if bars:
        list_bars(sheet, bars, inp.steel, per_metre=is_slab)
        _state_covers(inp, sheet, max(shape.size for shape, _number in bars))
    elif isinstance(girders := zones[0].links, Girders) and girders.across:
        length = Quantity("", round((zones[-1].end - zones[0].start) / 1000, 3), M)
        name = _("Lattice girder with diagonals Ø{size}, {length} long", size=girders.diameter, length=length)
        list_parts(sheet, [ListedPart(name, round(1000 / girders.across, 2))], per=PER_METRE_OF_WIDTH)


def _state_covers(inp: InterfaceInput, sheet: Sheet, size: float) -> None:
    bottom, top = levels_of(inp, size)
    text = _(
        "The listed bars have a cover of {below} at the bottom and {above} at the top. That must suffice for "
        "durability and fire.",
        below=Quantity.of(bottom, SIZE),
        above=Quantity.of(inp.h_mm.value - top, SIZE),
    )
    sheet.condition(text, "4.4.1")

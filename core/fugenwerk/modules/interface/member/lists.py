"""The zones with what governs each, and the bar list."""

import math
from collections.abc import Iterator

from fugenwerk.calculation import Sheet, Table
from fugenwerk.calculation.content import Cell
from fugenwerk.calculation.givens import column_title
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import CM, CM2_M, COUNT, KN, SIZE, M
from fugenwerk.modules.interface.covers import levels_of
from fugenwerk.modules.interface.girders import Girders
from fugenwerk.modules.interface.input import InterfaceInput
from fugenwerk.modules.interface.member.check import CheckedMember
from fugenwerk.rules.bar_list import BarShape, closed_stirrup, item_numbers, list_bars, single_leg
from fugenwerk.rules.bars import count
from fugenwerk.rules.links import Links
from fugenwerk.rules.parts import PER_METRE_OF_WIDTH, ListedPart, list_parts
from fugenwerk.text import joined, neutral, translator

_ = translator(__file__)


def _shapes(inp: InterfaceInput, links: Links, b_i: Quantity) -> Iterator[tuple[BarShape, float]]:
    """The bars of one set, each with its number. A beam's stirrups stand within each other."""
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


def list_member(inp: InterfaceInput, sheet: Sheet, member: CheckedMember) -> None:
    zones, is_slab, is_listed = member.zones, inp.system == "slab", inp.bars_by in ("bars", "zones")
    b_i = member.printed.action.b_i
    sets = [list(_shapes(inp, zone.links, b_i)) if zone.links and is_listed else [] for zone in zones]
    bars = [(shape, each * zone.number) for zone, own in zip(zones, sets, strict=True) for shape, each in own]
    items = item_numbers(bars)
    sheet.detail(_table_of_zones(inp, member, [[items[shape] for shape, _each in own] for own in sets]))
    if bars:
        list_bars(sheet, bars, inp.steel, per_metre=is_slab)
        _state_covers(inp, sheet, max(shape.size for shape, _number in bars))
    elif isinstance(girders := zones[0].links, Girders) and girders.across:
        length = Quantity("", round((zones[-1].end - zones[0].start) / 1000, 3), M)
        name = _("Lattice girder with diagonals Ø{size}, {length} long", size=girders.diameter, length=length)
        list_parts(sheet, [ListedPart(name, round(1000 / girders.across, 2))], per=PER_METRE_OF_WIDTH)


def _table_of_zones(inp: InterfaceInput, member: CheckedMember, items: list[list[int]]) -> Table:
    """`items` are the numbers that each zone's bars have in the bar list."""
    header = [_("Zone"), column_title("x", M), column_title("V_Ed", KN), column_title(_("Joint"), CM2_M)]
    if inp.A_sl_cm2 is not None:
        header.append(column_title(_("Shear"), CM2_M))
    header += [_("governs"), _("Bars"), column_title("n", COUNT)]
    if inp.system == "slab":
        header.append(column_title("s_t", CM))
    header += [column_title("a_s,prov", CM2_M), _("Item")]

    rows = []
    for number, (zone, section, own_items) in enumerate(zip(member.zones, member.sections, items, strict=True), 1):
        links, bars = zone.links, zone.bars if zone.links else neutral("–")
        row: list[Cell] = [count(number), zone.stretch, section.action.V_Ed, section.resistance.needed]
        if section.web is not None:
            row.append(section.web.with_hanger)
        row += [section.governing, neutral("{number} {bars}", number=zone.number, bars=bars) if own_items else bars]
        row.append(count(links.legs) if links else None)
        if inp.system == "slab":
            row.append(Quantity("", links.across / 10, CM) if links and links.across else None)
        rows.append([*row, Quantity.of(links.area, CM2_M) if links else inp.a_s_prov_cm2_m, joined(own_items)])
    title = _("Zones, each under its largest shear; their bars of n legs stand symmetrically within them")
    return Table(title, header, rows)


def _state_covers(inp: InterfaceInput, sheet: Sheet, size: float) -> None:
    bottom, top = levels_of(inp, size)
    text = _(
        "The listed bars have a cover of {below} at the bottom and {above} at the top. That must suffice for "
        "durability and fire.",
        below=Quantity.of(bottom, SIZE),
        above=Quantity.of(inp.h_mm.value - top, SIZE),
    )
    sheet.condition(text, "4.4.1")

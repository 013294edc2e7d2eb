"""What plant and site need: the rows, the parts, and where each element lies."""

import itertools
import math
from collections import Counter
from collections.abc import Iterator

from fugenwerk.calculation import Note, Table
from fugenwerk.calculation.content import Cell
from fugenwerk.calculation.givens import column_title
from fugenwerk.formula import Literal, Quantity
from fugenwerk.formula.units import CM, CM2, DEGREE, MM2, ONE
from fugenwerk.modules.punching.checks.member import Member
from fugenwerk.modules.punching.input import PunchingInput
from fugenwerk.modules.punching.kinds.plates import Plates
from fugenwerk.modules.punching.kinds.rows import whole
from fugenwerk.modules.punching.kinds.stirrups import Stirrups
from fugenwerk.modules.punching.kinds.studs import Studs
from fugenwerk.modules.punching.layout.elements import OVERHANG, Element, Layout
from fugenwerk.modules.punching.layout.legs import Legs
from fugenwerk.rules import fit
from fugenwerk.rules.bar_list import closed_stirrup, list_bars
from fugenwerk.rules.bars import area_of, count
from fugenwerk.rules.basics import rounded_down, rounded_up
from fugenwerk.rules.plates import STIRRUP
from fugenwerk.text import Text, _, joined, neutral, verbatim

_HOOK = 10
"""Times the diameter."""


def _centimetres(length: float) -> Quantity:
    return Quantity("", round(length / 10, 1) + 0.0, CM)


def height_of(inp: PunchingInput) -> Quantity:
    """Between the covers, and at least up to the tension bars."""
    cover = max(min(inp.cover, inp.h_mm.value - inp.d_mm.value - fit.THINNEST_BAR), 0)
    return rounded_down(Literal(inp.h_mm.value - 2 * cover)).for_form()


def _supply(member: Member, name: Text, number: int) -> None:
    member.sheet.supply(name, number * int(member.inp.column_count.value))


def _kinds(layout: Layout) -> Iterator[tuple[Element, int, Quantity, Text]]:
    """One of each kind, with their number, its length and its spacings."""
    pieces = Counter(each.number for each in layout.elements)
    for number, element in {each.number: each for each in layout.elements}.items():
        gaps = [round((high - low) / 10, 1) for low, high in itertools.pairwise(element.distances)]
        runs = [(gap, len(list(group))) for gap, group in itertools.groupby(gaps)]
        spacings = joined((neutral("{n} × {gap}", n=n, gap=gap) if n > 1 else gap for gap, n in runs), " + ")
        length = rounded_up(element.distances[-1] - element.distances[0] + 2 * OVERHANG, CM, 1)
        yield element, pieces[number], length, spacings


def list_plates(plates: Plates, layout: Layout) -> None:
    member, sheet, height = plates.member, plates.member.sheet, height_of(plates.member.inp)
    lines = zip(plates.rows.distances, layout.starts, plates.pieces, plates.required, layout.placed, strict=True)
    rows: list[list[Cell]] = [
        [
            count(row),
            *map(_centimetres, (a, member.site.shortest(a).length, start)),
            verbatim(piece.name),
            count(required),
            count(placed),
        ]
        for row, (a, start, piece, required, placed) in enumerate(lines, 1)
    ]
    header = [_("Row"), column_title("a", CM), column_title("u", CM), column_title(_("Plates from"), CM)]
    sheet.detail(Table(_("Rows"), [*header, _("Plate"), _("required"), _("placed")], rows))
    sheet.detail(Note(_("A plate belongs to the row that lies within s_r/2 of it.")))
    stirrup, rows = rounded_up(2 * height + 2 * _HOOK * STIRRUP, CM, 1), []
    for element, pieces, length, spacings in _kinds(layout):
        piece, each = plates.pieces[-1 if element.is_outer else 0], len(element.distances)
        stirrups = pieces * each * piece.plate.stirrups
        rows.append(
            [
                count(element.number),
                count(pieces),
                verbatim(piece.name),
                length,
                spacings,
                count(pieces * each),
                None if piece.is_z else count(stirrups),
                height,
                None if piece.is_z else stirrup,
            ]
        )
        name = _(
            "Line element of {number} plates {name}, {height} high, spacings {spacings} cm",
            number=each,
            name=joined([piece.name, piece.plate.b_mm], " × ")
            if piece.is_z or member.inp.joint_surface != "none"
            else piece.name,
            height=height,
            spacings=spacings,
        )
        _supply(member, name, pieces)
        if not piece.is_z:
            _supply(member, _("Stirrup Ø6 for L-plates, {length} long", length=stirrup), stirrups)
    header = [_("Item"), _("Pieces"), _("Plate"), column_title(_("Bar length"), CM), column_title(_("Spacings"), CM)]
    header += [_("Plates"), _("Stirrups Ø6"), column_title(_("Height"), CM), column_title(_("Stirrup length"), CM)]
    sheet.detail(Table(_("Parts list of the line elements"), header, rows, is_parts_list=True))
    sheet.detail(Note(_("Heights lie between the covers, with an L-plate's stirrup. The maker's drawings govern.")))
    sheet.detail(_setting_out(layout.elements, _("First plate of each element")))


def list_rails(studs: Studs, layout: Layout, size: Quantity) -> None:
    member, height, rows = studs.member, height_of(studs.member.inp), list[list[Cell]]()
    for element, pieces, length, spacings in _kinds(layout):
        each = len(element.distances)
        rows.append(
            [count(element.number), count(pieces), count(each), size, height, spacings, length, count(pieces * each)]
        )
        name = _(
            "Rail of {number} studs Ø{size}, {height} high, spacings {spacings} cm",
            number=each,
            size=size.value,
            height=height,
            spacings=spacings,
        )
        _supply(member, name, pieces)
    header = [_("Item"), _("Pieces"), _("Studs on a rail"), column_title("Ø", size.unit), column_title(_("Height"), CM)]
    header += [column_title(_("Spacings"), CM), column_title(_("Length"), CM), _("Studs")]
    member.sheet.detail(Table(_("Parts list of the rails"), header, rows, is_parts_list=True))
    member.sheet.detail(_setting_out(layout.elements, _("First stud of each rail")))


def _setting_out(elements: list[Element], title: Text) -> Table:
    def key(element: Element, x: int = 1, y: int = 1) -> tuple[float, ...]:
        u, v = element.ray.point(element.distances[0])
        return element.number, round(x * u, 1), round(y * v, 1)

    keys = set(map(key, elements))
    about_x, about_y = (all(key(each, *signs) in keys for each in elements) for signs in ((1, -1), (-1, 1)))
    rows = [
        [
            count(each.number),
            *map(_centimetres, each.ray.point(each.distances[0])),
            Quantity("", round(math.degrees(math.atan2(*each.ray.direction[::-1]))), DEGREE),
        ]
        for each in elements
        if not (about_x and key(each)[2] < 0) and not (about_y and key(each)[1] < 0)
    ]
    if about_x and about_y:
        title = _("{title}; mirrored about both axes", title=title)
    elif about_x or about_y:
        title = _("{title}; mirrored about the {axis} axis", title=title, axis="x" if about_x else "y")
    header = [_("Item"), column_title(_("x from the column's axis"), CM), column_title("y", CM)]
    return Table(title, [*header, column_title(_("Angle to x"), DEGREE)], rows)


def list_legs(stirrups: Stirrups, layout: list[Legs], size: float) -> None:
    member, needs = stirrups.member, stirrups.needs(size)
    header = [_("Row"), column_title("a", CM), column_title("u", CM), column_title("A_sw", CM2)]
    header += [*(column_title(name, ONE) for name in ("n_A", "n_s", "n_ρ")), _("placed"), column_title("s_t", CM)]
    rows = [
        [
            count(row + 1),
            Quantity.of(stirrups.rows.distances[row], CM),
            Quantity.of(u, CM),
            stirrups.areas[row],
            *(count(whole(rule[row])) for rule in needs),
            count(len(legs.points)),
            Quantity.of(legs.widest, CM),
        ]
        for row, (u, legs) in enumerate(zip(stirrups.lengths, layout, strict=True))
    ]
    member.sheet.detail(Table(_("Legs Ø{size}, upright", size=size), header, rows))
    text = _(
        "With {leg:=} for one leg: n_A = A_sw/A_1 for the force, n_s = u/(1.5 d) for the spacing (2 d "
        "beyond a = 2 d), and n_ρ = ρ_sw,min · s_r · u/A_1 for the least ratio, each rounded up.",
        leg=Quantity.of(area_of(size), MM2, "A_1"),
    )
    member.sheet.detail(Note(text))
    height, inp = height_of(member.inp).value, member.inp
    bars = [
        (closed_stirrup(size, 10 * round((each.widest + size) / 10), height), (len(each.points) + 1) // 2)
        for each in layout
    ]
    list_bars(member.sheet, bars, inp.steel, times=int(inp.column_count.value))

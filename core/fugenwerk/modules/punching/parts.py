"""What the precast plant needs: the rows, the parts list, and where each line element lies."""

import itertools
import math
from collections import Counter

from fugenwerk.calculation import Note, Table
from fugenwerk.calculation.content import Cell
from fugenwerk.calculation.givens import column_title
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import CM, DEGREE
from fugenwerk.modules.punching.layout import Element, Layout
from fugenwerk.modules.punching.member import Member
from fugenwerk.modules.punching.plates import Plates
from fugenwerk.rules.bars import count
from fugenwerk.rules.basics import rounded_up
from fugenwerk.text import _, joined, verbatim

OVERHANG = 25
"""Of a linking bar beyond its outermost plates."""


def _centimetres(length: float) -> Quantity:
    return Quantity("", round(length / 10, 1), CM)


def list_plates(member: Member, plates: Plates, layout: Layout) -> None:
    sheet = member.sheet
    rows: list[list[Cell]] = [
        [
            count(row),
            _centimetres(a),
            _centimetres(member.outline.length(a)),
            verbatim(piece.name),
            count(required),
            count(placed),
        ]
        for row, (a, piece, required, placed) in enumerate(
            zip(plates.rows.distances, plates.pieces, plates.required, layout.placed, strict=True), 1
        )
    ]
    sheet.detail(
        Table(
            _("Rows"),
            [_("Row"), column_title("a", CM), column_title("u", CM), _("Plate"), _("required"), _("placed")],
            rows,
        )
    )
    sheet.detail(Note(_("A plate belongs to the row that lies within s_r/2 of it.")))
    sheet.detail(_parts_list(member, plates, layout.elements))
    sheet.detail(_setting_out(member, layout.elements))


def _parts_list(member: Member, plates: Plates, elements: list[Element]) -> Table:
    sectors = len(member.outline.mirrors)
    pieces = Counter(element.number for element in elements)
    rows: list[list[Cell]] = []
    for number, element in sorted({element.number: element for element in elements}.items()):
        piece, distances = plates.pieces[-1 if element.is_outer else 0], element.distances
        total = sectors * pieces[number] * len(distances)
        rows.append(
            [
                count(number),
                count(sectors * pieces[number]),
                verbatim(piece.name),
                rounded_up(distances[-1] - distances[0] + 2 * OVERHANG, CM, 1),
                joined([round((high - low) / 10, 1) for low, high in itertools.pairwise(distances)], " / "),
                count(total),
                None if piece.is_z else count(total * piece.plate.stirrups),
            ]
        )
    header = [
        _("Item"),
        _("Pieces"),
        _("Plate"),
        column_title(_("Bar length"), CM),
        column_title(_("Spacing of the plates"), CM),
        _("Plates"),
        _("Stirrups Ø6"),
    ]
    return Table(_("Parts list of the line elements"), header, rows, is_parts_list=True)


def _setting_out(member: Member, elements: list[Element]) -> Table:
    titles = {
        4: _("First plate of each element in one quarter; mirrored about both axes"),
        2: _("First plate of each element in one half; mirrored about the x axis"),
        1: _("First plate of each element"),
    }
    rows = [
        [
            count(element.number),
            *map(_centimetres, member.outline.point(element.ray, element.distances[0])),
            Quantity("", round(90 - math.degrees(element.ray.turn)), DEGREE),
        ]
        for element in elements
    ]
    header = [
        _("Item"),
        column_title(_("x from the column's axis"), CM),
        column_title("y", CM),
        column_title(_("Angle to x"), DEGREE),
    ]
    return Table(titles[len(member.outline.mirrors)], header, rows)

"""What each column of a table means: guessed from its titles, or chosen by the user."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from fugenwerk.inputs import Number
from fugenwerk.tables.cells import Worksheet, display_text, is_numeric
from fugenwerk.tables.head import ColumnHeading, Head
from fugenwerk.tables.titles import Titles, split_unit
from fugenwerk.text import Text, _, joined


class Column(NamedTuple):
    key: str
    """An input's, or one of the own columns."""
    unit: str | None = None
    """None for the one that the table gives."""
    sign: int | None = 1
    """None until the user has said it."""


@dataclass(frozen=True)
class ColumnMap:
    columns: Mapping[int, Column] = field(default_factory=dict)
    doubts: Mapping[int, Text] = field(default_factory=dict)
    """Columns with content whose meaning is not known. They are left out only on the user's word."""
    is_guessed: bool = False
    """A later block with other titles is then refused."""
    skipped: frozenset[int] = frozenset()
    kept: frozenset[int] = frozenset()
    """The rows that the user has left out, and those that were brought back."""
    allows_empty_loads: bool = False

    def with_column(self, index: int, column: Column | None) -> "ColumnMap":
        """A meaning moves: no two columns have the same, but several may name the load case."""
        columns = {
            other: each
            for other, each in self.columns.items()
            if other != index and not (column and each.key == column.key != "case")
        }
        doubts = {other: each for other, each in self.doubts.items() if other != index}
        return replace(
            self, columns=dict(sorted((columns | ({index: column} if column else {})).items())), doubts=doubts
        )


def column_for(key: str, titles: Titles) -> Column:
    declared = titles.fields.get(key)
    return Column(key, None, None if isinstance(declared, Number) and (declared.is_axial or declared.is_turning) else 1)


def filled_columns(sheet: Worksheet, head: Head) -> set[int]:
    filled: set[int] = set()
    width = sheet.width
    for cells in sheet.rows[head.end :]:
        filled.update(index for index, cell in enumerate(cells) if cell is not None)
        if len(filled) == width:
            break
    return filled


def guess_mapping(sheet: Worksheet, head: Head, titles: Titles, *, trusts_signs: bool = False) -> ColumnMap:
    """With `trusts_signs`, an axial force under one of our own titles has our sign."""
    columns, doubts = dict[int, Column](), dict[int, Text]()
    names = [split_unit(each.text)[0].lower() for each in head.headings]
    coordinates = {"x", "y", "z"} if {"x", "y", "z"} <= set(names) else set()
    forces = {index for index, each in enumerate(head.headings) if not set(each.title.keys).isdisjoint(titles.forces)}
    for index in sorted(filled_columns(sheet, head) | forces):
        heading = head.heading(index)
        if heading.text and names[index] in coordinates:
            continue
        keys, taken = heading.title.keys, {each.key for each in columns.values()}
        if (
            heading.title.is_passed_over
            or (heading.text[:1] == "#" and not keys)
            or (keys == ("id",) and "id" in taken)
        ):
            continue
        if len(keys) == 1 and (keys[0] not in taken or keys[0] == "case"):
            column = column_for(keys[0], titles)
            columns[index] = column._replace(sign=1) if trusts_signs and heading.title.is_ours else column
        else:
            doubts[index] = _doubt(heading, titles)
    return ColumnMap(columns, doubts, is_guessed=True)


def _doubt(heading: ColumnHeading, titles: Titles) -> Text:
    keys = heading.title.keys
    if len(keys) > 1:
        return _("It may mean {fields}.", fields=joined(map(titles.label, keys), " / "))
    if keys:
        return _("Another column already gives {field}.", field=titles.label(keys[0]))
    if not heading.text:
        return _("The column has no title.")
    return _(
        "Unknown title; the nearest is {field}. One that begins with # is passed over.",
        field=titles.nearest(heading.text),
    )


def with_case_columns(sheet: Worksheet, head: Head, mapping: ColumnMap) -> ColumnMap:
    """Where ids repeat or have gaps, as in an export, the columns of words without a title name the load cases."""
    keys = {each.key: index for index, each in mapping.columns.items()}
    if "case" in keys or "id" not in keys:
        return mapping
    rows = [row for row in range(head.end, min(len(sheet.rows), head.end + 200)) if sheet.rows[row]]
    ids = [display_text(sheet.cell(row, keys["id"])) for row in rows]
    if not ids or not ids[0] or ("" not in ids and len(set(ids)) == len(ids)):
        return mapping
    untitled = [index for index in mapping.doubts if not head.heading(index).text]
    names = [index for index in untitled if not any(is_numeric(sheet.cell(row, index)) for row in rows)]
    for index in names or ([keys["title"]] if "title" in keys and "" in ids else []):
        mapping = mapping.with_column(index, Column("case"))
    return mapping


def layout_of(sheet: Worksheet, head: Head) -> list[str]:
    """What tables of one kind share: their titles and units, or else which columns hold numbers."""
    if head.row >= 0:
        return [f"{each.text}|{each.unit or ''}|{','.join(each.units_nearby)}" for each in head.headings]
    return ["0" if is_numeric(cell) else "A" for cell in next(filter(None, sheet.rows), [])]


def mapping_to_json(mapping: ColumnMap) -> dict[str, Any]:
    return {"columns": [[index, *each] for index, each in mapping.columns.items()], "empty": mapping.allows_empty_loads}


def mapping_from_json(found: Mapping[str, Any], titles: Titles) -> ColumnMap:
    def columns() -> Iterator[tuple[int, Column]]:
        for index, key, unit, sign in found["columns"]:
            if key in titles.fields or key in titles.own:
                yield int(index), Column(key, unit, sign)

    return ColumnMap(dict(columns()), allows_empty_loads=bool(found.get("empty")))

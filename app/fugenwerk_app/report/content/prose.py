"""Turns a text position into items. Marks for headings and lists count only at the very start of a line."""

import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby
from typing import Any

from fugenwerk.project.inserts import decoded, pictures_of
from fugenwerk.text import TextError, _, verbatim
from fugenwerk.text.formatting import formatted
from fugenwerk_app.exchange.pictures import printable_picture
from fugenwerk_app.report.content.items import PROSE, Bullet, Item, Paragraph, Picture, PrintedTable, SectionTitle

_HEADING = re.compile(r"(#{1,2}) +(\S.*)")
_BULLET = re.compile(r"(--?|•|([1-9]\d{0,2})\.)[ \t]+(\S.*)")
PICTURE = re.compile(r"!\[(.*)\]\(([^()]+)\) *")
_NUMBER = re.compile(r"([-−+]?[\d.,]+( \S+)?)?")
_MOST_COLUMNS, _LONGEST_ROW = 12, 400


def prose(entries: Mapping[str, Any]) -> Iterator[Item]:
    space, pictures = 4.0, pictures_of(entries)
    for is_table, lines in groupby((entries.get("text") or "").strip("\n").splitlines(), _is_row):
        if is_table:
            yield Paragraph(verbatim(""), 4, keeps_next=True)
            yield _table([[cell.strip() for cell in line.split("\t")] for line in lines])
            space = 6
            continue
        for line in lines:
            if line.strip():
                yield _item(line, space, pictures)
            space = 1 if line.strip() else 8


def _is_row(line: str) -> bool:
    return 0 < line.strip().count("\t") < _MOST_COLUMNS and len(line) <= _LONGEST_ROW and not _BULLET.fullmatch(line)


def _table(rows: Sequence[list[str]]) -> PrintedTable:
    width = max(map(len, rows))
    header, *body = (row + [""] * (width - len(row)) for row in rows)
    right = [bool(body) and all(_NUMBER.fullmatch(row[index].strip("*")) for row in body) for index in range(width)]
    return PrintedTable(list(map(formatted, header)), [list(map(formatted, row)) for row in body], right)


def _item(line: str, space: float, pictures: Mapping[str, str]) -> Item:
    if found := _HEADING.fullmatch(line):
        return SectionTitle(formatted(found[2]), len(found[1]))
    if found := _BULLET.fullmatch(line):
        return Bullet(formatted(found[3]), "", int(found[2]) if found[2] else None, int(found[1] == "--"), PROSE, space)
    if (found := PICTURE.fullmatch(line)) and found[2] in pictures:
        file = decoded(pictures[found[2]])
        try:
            return Picture(*printable_picture(file), formatted(found[1]))
        except TextError as error:
            raise TextError(_("Picture “{name}”: {cause}", name=found[2], cause=error.text)) from None
    return Paragraph(formatted(line), PROSE, space_before=space)

"""Tables whose columns are as wide as their content needs."""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise

from fugenwerk.drawing.styles import Ink
from fugenwerk.text import Text, neutral
from fugenwerk_app.report.content.items import TEXT
from fugenwerk_app.report.pdf.boxes import PdfBox, placed, rgb, underlined
from fugenwerk_app.report.pdf.flow import WIDTH, Block
from fugenwerk_app.report.pdf.typesetter import Typesetter

_PADDING = 4
_WHOLE = 10
"""A table of up to so many rows is not broken across pages."""
_BESIDE_A_NUMBER = 10
_SHORT = 8
_BETWEEN_FOLDS = 20
_ROWS_IN_A_GROUP = 50


def folded_grid(
    typesetter: Typesetter, header: list[Text], rows: list[list[Text]], flush_right: list[bool], marked: int | None
) -> Iterator[Block]:
    """A long, narrow table is set in groups side by side."""
    folds = 1
    if marked is None and len(rows) > _SHORT:
        folds = max(min(int(WIDTH / (sum(_needed(typesetter, header, rows)) + _BETWEEN_FOLDS)), len(rows) // 3), 1)
    return grid(typesetter, header * folds, _folded(rows, folds), flush_right * folds, marked, fold=len(header))


def _folded(rows: list[list[Text]], folds: int) -> list[list[Text]]:
    """Rearranges the rows into groups side by side. Each page is read down one group, then down the next."""
    lines = []
    for start in range(0, len(rows), folds * _ROWS_IN_A_GROUP):
        part = rows[start : start + folds * _ROWS_IN_A_GROUP]
        height = math.ceil(len(part) / folds)
        part += [[neutral("")] * len(rows[0])] * (height * folds - len(part))
        lines += [[cell for row in part[line::height] for cell in row] for line in range(height)]
    return lines


def _needed(
    typesetter: Typesetter, header: Sequence[Text], rows: Sequence[Sequence[Text]], size: float = TEXT
) -> list[float]:
    return [
        max(typesetter.line(cell, size).width for cell in column) + 2 * _PADDING + 0.1
        for column in zip(header, *rows, strict=True)
    ]


def _least(typesetter: Typesetter, header: Sequence[Text], rows: Sequence[Sequence[Text]]) -> list[float]:
    return [
        min(max(map(typesetter.longest_word, column)) + 2 * _PADDING + 0.1, WIDTH / 4)
        for column in zip(header, *rows, strict=True)
    ]


def column_widths(
    typesetter: Typesetter,
    header: Sequence[Text],
    rows: Sequence[Sequence[Text]],
    room: float,
    *,
    full_width: bool,
    size: float = TEXT,
) -> list[float]:
    needed = _needed(typesetter, header, rows, size)
    total = room if full_width else min(room, sum(needed) + 14 * len(needed))
    if sum(needed) <= total or sum(least := _least(typesetter, header, rows)) >= total:
        return _fitted(needed, total)
    beyond = _fitted([most - word for most, word in zip(needed, least, strict=True)], total - sum(least))
    return [word + more for word, more in zip(least, beyond, strict=True)]  # no word is broken


def grid(
    typesetter: Typesetter,
    header: Sequence[Text],
    rows: Sequence[Sequence[Text]],
    flush_right: Sequence[bool],
    marked: int | None = None,
    *,
    full_width: bool = False,
    fold: int = 0,
    titles: Mapping[int, Text] | None = None,
    size: float = TEXT,
) -> Iterator[Block]:
    """Sets a table. If it is folded, a new group begins after every `fold` columns."""
    # A left-aligned column that follows a right-aligned one needs a gap, or its text would touch the numbers.
    gaps = [_BESIDE_A_NUMBER if before and not right else 0 for before, right in pairwise([False, *flush_right])]
    widths = column_widths(typesetter, header, rows, WIDTH - sum(gaps), full_width=full_width, size=size)

    def line(cells: Sequence[Text], bold: bool = False) -> PdfBox:
        x, boxes, borders = 0.0, [], []
        for index, (cell, width, right, gap) in enumerate(zip(cells, widths, flush_right, gaps, strict=True)):
            if fold and index and index % fold == 0:
                borders.append(x + gap / 2)
            x += gap
            box = typesetter.paragraph(cell, width - 2 * _PADDING, size, align=right)
            boxes.append((x + (width - _PADDING - box.width if right else _PADDING), box))
            x += width
        box = placed(x, boxes, 1.2 if size == TEXT else 0.7)
        lines = "".join(f"q 0.5 w {at:.2f} {box.up:.2f} m {at:.2f} {-box.down:.2f} l S Q\n" for at in borders)
        box = box._replace(operators=box.operators + lines)
        if not bold:
            return box
        ground = f"q {rgb(Ink.FIRST_POUR)} rg 0.6 w 0 {-box.down:.2f} {x:.2f} {box.height:.2f} re B Q\n"
        return box._replace(operators=ground + box.operators)

    head = underlined(line(header), 0.5, Ink.LINE)
    yield Block(head, 2, keeps_next=bool(rows))
    for index, cells in enumerate(rows):
        if titles and index in titles:
            title = placed(
                head.width, [(_PADDING, typesetter.paragraph(titles[index], WIDTH - 2 * _PADDING, bold=True))], 1.5
            )
            yield Block(underlined(title), keeps_next=True, header=head)
        box = line(cells, True) if index == marked else underlined(line(cells))
        stays = len(rows) <= _WHOLE or index in (0, len(rows) - 2)
        yield Block(box, keeps_next=stays and index < len(rows) - 1, header=head)


def _fitted(needed: list[float], total: float) -> list[float]:
    """Spare room is shared evenly. Where room is short, the widest columns give way and wrap."""
    spare = total - sum(needed)
    if spare >= 0:
        return [width + spare / len(needed) for width in needed]
    most, rest = total, total
    for index, width in enumerate(sorted(needed)):
        most = rest / (len(needed) - index)
        if width > most:
            break
        rest -= width
    return [min(width, most) for width in needed]

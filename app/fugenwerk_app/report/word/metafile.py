"""A sketch as an Enhanced Metafile (EMF), the vector picture that every version of Word and LibreOffice shows.

Only the plainest records of the format [MS-EMF] are used. Letters are outlines, so that they need no installed font.
Dashes are single lines, because programs differ in how they show a pattern.
"""

import math
import struct
import threading
from collections.abc import Iterator, Sequence
from enum import IntEnum
from functools import cache
from itertools import cycle, pairwise
from typing import Any

from fontTools.pens.basePen import BasePen
from fontTools.ttLib import TTFont

from fugenwerk.drawing.geometry import Point, Polyline
from fugenwerk.drawing.paper import Caption, Paper, Stroke
from fugenwerk.drawing.styles import PENS, Ink
from fugenwerk_app.report.pdf.figure import BASELINE, MILLIMETRE
from fugenwerk_app.report.pdf.fonts import by_font
from fugenwerk_app.report.pdf.typesetter import font_for

_UNITS = 100 / MILLIMETRE
"""The file's units in a point. Each is a hundredth of a millimetre."""
_UNKNOWN_BOUNDS = struct.pack("<4i", 0, 0, -1, -1)
_PEN, _BRUSH = 1, 2
_NO_BRUSH, _NO_PEN = 0x80000005, 0x80000008
_SOLID_WITH_FLAT_ENDS = 0x10200
_NONZERO_WINDING = 2
_FONT_FILES = threading.Lock()
"""fontTools reads the tables of a font as they are asked for, through one shared position."""


class _Record(IntEnum):
    HEADER = 1
    POLYGON = 3
    POLYLINE = 4
    CURVE_TO = 5
    END = 14
    SET_FILL_MODE = 19
    MOVE_TO = 27
    SET_TRANSFORM = 35
    SELECT = 37
    CREATE_BRUSH = 39
    DELETE = 40
    LINE_TO = 54
    BEGIN_PATH = 59
    END_PATH = 60
    CLOSE_FIGURE = 61
    FILL_PATH = 62
    CREATE_PEN = 95


def _record(kind: _Record, layout: str = "", *values: float | bytes) -> bytes:
    content = struct.pack(f"<{layout}", *values)
    return struct.pack("<2I", kind, 8 + len(content)) + content


def _points_record(kind: _Record, points: Sequence[Point]) -> bytes:
    xs, ys = [round(x) for x, _y in points], [round(y) for _x, y in points]
    coordinates = (each for point in zip(xs, ys, strict=True) for each in point)
    return _record(kind, f"4iI{2 * len(xs)}i", min(xs), min(ys), max(xs), max(ys), len(xs), *coordinates)


def _colour(ink: Ink) -> bytes:
    return bytes.fromhex(ink.colour()[1:]) + b"\0"


class _Outline(BasePen):  # type: ignore[misc]
    """Collects the records that outline a letter."""

    def __init__(self, glyphs: Any) -> None:
        super().__init__(glyphs)
        self.records: list[bytes] = []

    def _moveTo(self, point: Point) -> None:
        self.records.append(_record(_Record.MOVE_TO, "2i", *map(round, point)))

    def _lineTo(self, point: Point) -> None:
        self.records.append(_record(_Record.LINE_TO, "2i", *map(round, point)))

    def _curveToOne(self, *points: Point) -> None:
        self.records.append(_points_record(_Record.CURVE_TO, points))

    def _closePath(self) -> None:
        self.records.append(_record(_Record.CLOSE_FIGURE))


@cache
def _filled_letter(font_file: str, letter: str) -> list[bytes]:
    """The records that fill a letter, in the font's own units."""
    with _FONT_FILES:
        font = _outline_font(font_file)
        glyphs = font.getGlyphSet()
        outline = _Outline(glyphs)
        glyphs[font.getBestCmap()[ord(letter)]].draw(outline)
    if not outline.records:
        return []
    fill = _record(_Record.FILL_PATH, "16s", _UNKNOWN_BOUNDS)
    return [_record(_Record.BEGIN_PATH), *outline.records, _record(_Record.END_PATH), fill]


@cache
def _outline_font(file: str) -> Any:
    return TTFont(file)


def _dashes(line: Polyline, pattern: Sequence[float]) -> Iterator[Polyline]:
    """Cuts a line into dashes. The pattern gives the lengths of dashes and gaps in turn."""
    lengths = cycle(pattern)
    piece, rest, is_dash = [line[0]], next(lengths), True
    for start, end in pairwise(line):
        length, done = math.dist(start, end), 0.0
        while length - done > rest:
            done += rest
            cut = (start[0] + (end[0] - start[0]) * done / length, start[1] + (end[1] - start[1]) * done / length)
            if is_dash:
                yield [*piece, cut]
            piece, rest, is_dash = [cut], next(lengths), not is_dash
        piece.append(end)
        rest -= length - done
    if is_dash:
        yield piece


class _Metafile:
    def __init__(self, em: float, top: float) -> None:
        self.em, self.top = em, top
        self.records = [_record(_Record.SET_FILL_MODE, "I", _NONZERO_WINDING)]
        self.records += [_record(_Record.SELECT, "I", each) for each in (_NO_PEN, _NO_BRUSH)]

    def _placed(self, line: Polyline) -> list[Point]:
        """The file's y runs downwards."""
        return [(_UNITS * x, _UNITS * (self.top - y)) for x, y in line]

    def _paint(self, tool: int, creation: bytes, records: Sequence[bytes]) -> None:
        """Takes up a pen or a brush, paints with it, and puts it away."""
        self.records += [creation, _record(_Record.SELECT, "I", tool), *records]
        self.records.append(_record(_Record.SELECT, "I", _NO_PEN if tool == _PEN else _NO_BRUSH))
        self.records.append(_record(_Record.DELETE, "I", tool))

    def _fill(self, ink: Ink, records: Sequence[bytes]) -> None:
        self._paint(_BRUSH, _record(_Record.CREATE_BRUSH, "2I4sI", _BRUSH, 0, _colour(ink), 0), records)

    def add_stroke(self, stroke: Stroke) -> None:
        lines: list[Polyline] = [self._placed(line) for line in stroke.lines if len(line) > 1]
        if stroke.fill is not None:
            self._fill(stroke.fill, [_points_record(_Record.POLYGON, line) for line in lines])
        if stroke.pen is None:
            return
        ink, width, pattern = PENS[stroke.pen]
        em, kind = _UNITS * self.em, _Record.POLYGON if stroke.closed else _Record.POLYLINE
        if pattern:
            whole = [[*line, line[0]] for line in lines] if stroke.closed else lines
            lines = [dash for line in whole for dash in _dashes(line, [em * each for each in pattern])]
            kind = _Record.POLYLINE
        pen = _record(_Record.CREATE_PEN, "I16x2I4x4s12x", _PEN, _SOLID_WITH_FLAT_ENDS, round(width * em), _colour(ink))
        self._paint(_PEN, pen, [_points_record(kind, line) for line in lines])

    def add_caption(self, caption: Caption) -> None:
        letters, length = [], 0.0
        for text, style in caption.runs:
            face, share, rise = font_for(style, False)
            for font, piece in by_font(text, face):
                for letter in piece:
                    letters.append((font.face, letter, share * self.em, length, (rise - BASELINE) * self.em))
                    length += font.stringWidth(letter, share * self.em)
        cos, sin = (0, 1) if caption.upright else (1, 0)
        records = []
        for file, letter, size, start, up in letters:
            along, scale = start - caption.align * length, _UNITS * size / file.unitsPerEm
            [(x, y)] = self._placed([(caption.at[0] + cos * along - sin * up, caption.at[1] + sin * along + cos * up)])
            records.append(
                _record(_Record.SET_TRANSFORM, "6f", *(scale * each for each in (cos, -sin, -sin, -cos)), x, y)
            )
            records += _filled_letter(file.filename, letter)
        self._fill(caption.ink, [*records, _record(_Record.SET_TRANSFORM, "6f", 1, 0, 0, 1, 0, 0)])

    def finished(self, width: float, height: float) -> bytes:
        body = b"".join([*self.records, _record(_Record.END, "3I", 0, 16, 20)])
        frame = (0, 0, round(_UNITS * width), round(_UNITS * height))
        counts = (88 + len(body), len(self.records) + 2, 1 + max(_PEN, _BRUSH))  # bytes, records, and places for tools
        device = (21000, 29700, 210, 297)  # in units, and in millimetres
        return _record(_Record.HEADER, "8i4s3IH14x4i", *frame, *frame, b" EMF", 0x10000, *counts, *device) + body


def metafile(paper: Paper, width: float, margin: float) -> bytes:
    """The picture is `width` points wide, and has a margin above and below the paper."""
    file = _Metafile(paper.em, paper.height + margin)
    for stroke in paper.strokes:
        file.add_stroke(stroke)
    for caption in paper.captions:
        file.add_caption(caption)
    return file.finished(width, paper.height + 2 * margin)

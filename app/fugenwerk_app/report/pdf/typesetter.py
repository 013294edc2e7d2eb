"""Sets words and paragraphs. Text goes to the page as glyph codes, so nothing in it is ever read as markup."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import groupby
from typing import Any

from reportlab.pdfgen.canvas import Canvas

from fugenwerk.text import Language, Run, Style, Text
from fugenwerk_app.report.content.items import TEXT
from fugenwerk_app.report.pdf.boxes import EMPTY, PdfBox, row, stack
from fugenwerk_app.report.pdf.fonts import Face, by_font, lacking

_SYMBOL_SIZE = 1.2
"""STIX looks smaller than DejaVu Sans at the same size."""
_MOST_REMEMBERED = 20_000
_WORD = re.compile(r"[^ ]+ *| +")


class Typesetter:
    def __init__(self, canvas: Canvas, language: Language) -> None:
        self.language = language
        self.lacking: set[str] = set()
        """The characters that were set as their code."""
        self._document: Any = vars(canvas)["_doc"]  # a font's glyph codes are assigned per document
        self._words: dict[tuple[str, Face, float, float], PdfBox] = {}
        self._lines: dict[tuple[tuple[Run, ...], float, float, bool], list[PdfBox]] = {}

    def word(self, text: str, face: Face, size: float, rise: float = 0) -> PdfBox:
        key = (text, face, size, rise)
        box = self._words.get(key)
        if box is None:
            self.lacking.update(lacking(text))
            parts = [
                f"{font.getSubsetInternalName(subset, self._document)} {size:.2f} Tf <{codes.hex()}> Tj"
                for font, piece in by_font(text, face)
                for subset, codes in font.splitString(piece, self._document)
            ]
            operators = f"{rise:.2f} Ts {' '.join(parts)} 0 Ts" if rise else " ".join(parts)
            if len(self._words) > _MOST_REMEMBERED:
                self._words.clear()
                self._lines.clear()
            width = size * _unit_width(text, face)
            box = self._words[key] = PdfBox(width, 0.74 * size + rise, 0.22 * size - rise, operators, True)
        return box

    def runs(self, runs: Sequence[Run], size: float, bold: bool = False) -> PdfBox:
        boxes = []
        for text, style in runs:
            face, scale, rise = font_for(style, bold)
            boxes.append(self.word(text, face, scale * size, rise * size))
        return (row(boxes) if boxes else EMPTY)._replace(up=0.92 * size, down=0.36 * size)

    def line(self, text: str | Text, size: float = TEXT, *, bold: bool = False) -> PdfBox:
        return self.lines(text, float("inf"), size, bold=bold)[0]

    def lines(self, text: str | Text, width: float, size: float = TEXT, *, bold: bool = False) -> list[PdfBox]:
        runs = (Run(text),) if isinstance(text, str) else text.runs(self.language)
        key = (runs, width, size, bold)
        if key not in self._lines:
            broken = [runs] if size * _length(runs, bold) <= width else _break_lines(tuple(runs), width / size, bold)
            self._lines[key] = [self.runs(line, size, bold) for line in broken]
        return self._lines[key]

    def longest_word(self, text: Text) -> float:
        return TEXT * max((_length(_trimmed(word), False) for word in _words(text.runs(self.language))), default=0)

    def paragraph(
        self, text: str | Text, width: float, size: float = TEXT, *, bold: bool = False, align: float = 0
    ) -> PdfBox:
        return stack(self.lines(text, width, size, bold=bold), align=align)

    def clipped(
        self, text: str | Text, width: float, size: float = TEXT, *, bold: bool = False, most: int = 1
    ) -> PdfBox:
        """At most `most` lines, and an ellipsis for the rest."""
        lines = self.lines(text, width, size, bold=bold)
        if len(lines) > most:
            lines = self.lines(text, width - 1.5 * size, size, bold=bold)[:most]
            lines[-1] = row([lines[-1], self.line(" …", size)])
        return stack(lines)


def font_for(style: Style, bold: bool) -> tuple[Face, float, float]:
    """The face, and size and rise as shares of the text's size."""
    if style is Style.PLAIN:
        return Face.BOLD if bold else Face.TEXT, 1, 0
    if style.is_bold:
        return (Face.BOLD, 0.75, -0.2) if style.is_subscript else (Face.BOLD, 1, 0)
    return (Face.ITALIC, _SYMBOL_SIZE, 0) if style is Style.SYMBOL else (Face.MATH, 0.88, -0.2)


@lru_cache(_MOST_REMEMBERED)
def _unit_width(text: str, face: Face) -> float:
    return float(sum(font.stringWidth(piece, 1) for font, piece in by_font(text, face)))


def _length(runs: Sequence[Run], bold: bool) -> float:
    """The width of the text at a font size of 1."""
    length = 0.0
    for text, style in runs:
        face, scale, _rise = font_for(style, bold)
        length += scale * _unit_width(text, face)
    return length


def _trimmed(runs: Sequence[Run]) -> list[Run]:
    return [*runs[:-1], Run(runs[-1].text.rstrip(" "), runs[-1].style)]


@lru_cache(2000)
def _break_lines(runs: tuple[Run, ...], width: float, bold: bool) -> list[Sequence[Run]]:
    """Breaks the text into lines. The width is that at a font size of 1."""
    lines: list[list[Run]] = [[]]
    used = 0.0
    for word in _words(runs):
        fits = _length(_trimmed(word), bold) <= width
        for piece in [word] if fits else [[Run(letter, style)] for text, style in word for letter in text]:
            if lines[-1] and used + _length(_trimmed(piece), bold) > width:
                lines.append([])
                used = 0.0
            lines[-1] += piece
            used += _length(piece, bold)
    return [
        [
            Run("".join(run.text for run in alike), style)
            for style, alike in groupby(_trimmed(line), lambda run: run.style)
        ]
        for line in lines
    ]


def _words(runs: Sequence[Run]) -> Iterator[list[Run]]:
    """Yields the words, each with the spaces after it. A line never breaks within one that fits."""
    word: list[Run] = []
    for text, style in runs:
        for piece in _WORD.findall(text):
            word.append(Run(piece, style))
            if piece.endswith(" "):
                yield word
                word = []
    if word:
        yield word

"""Boxes of PDF operators with their size. They are immutable, so that a word is set once and used often."""

from collections.abc import Iterable, Sequence
from functools import cache
from typing import NamedTuple

from fugenwerk.drawing.styles import Ink


class PdfBox(NamedTuple):
    """Its origin lies at the left, on the baseline."""

    width: float
    up: float
    down: float
    operators: str
    is_inline: bool = False
    """If True, the operators must stand within a PDF text object, and advance by the box's width."""

    def at(self, x: float, y: float) -> str:
        if not self.operators:
            return ""
        if self.is_inline:
            return f"BT {x:.2f} {y:.2f} Td {self.operators} ET\n"
        return f"q 1 0 0 1 {x:.2f} {y:.2f} cm\n{self.operators}Q\n"

    @property
    def height(self) -> float:
        return self.up + self.down

    def inked(self, ink: Ink) -> "PdfBox":
        return PdfBox(self.width, self.up, self.down, f"{rgb(ink)} rg {rgb(ink)} RG {self.at(0, 0)}")


EMPTY = PdfBox(0, 0, 0, "", True)


def gap(width: float) -> PdfBox:
    return PdfBox(width, 0, 0, "")


def row(boxes: Sequence[PdfBox]) -> PdfBox:
    if len(boxes) == 1:
        return boxes[0]
    x = start = up = down = 0.0
    parts: list[str] = []
    text: list[str] = []
    for box in boxes:
        up, down = box.up if box.up > up else up, box.down if box.down > down else down
        if box.is_inline:
            text.append(box.operators)
        else:
            if text:
                parts.append(f"BT {start:.2f} 0 Td {' '.join(text)} ET\n")
                text = []
            parts.append(box.at(x, 0))
            start = x + box.width
        x += box.width
    if not parts:
        return PdfBox(x, up, down, " ".join(text), True)
    if text:
        parts.append(f"BT {start:.2f} 0 Td {' '.join(text)} ET\n")
    return PdfBox(x, up, down, "".join(parts))


def stack(boxes: Sequence[PdfBox], distance: float = 0, align: float = 0) -> PdfBox:
    """Boxes beneath each other, on the baseline of the first. `align` is 0 for left, 1 for right."""
    if len(boxes) < 2:
        return boxes[0] if boxes else EMPTY
    width, y = max(box.width for box in boxes), boxes[0].up
    parts = []
    for box in boxes:
        parts.append(box.at(align * (width - box.width), y - box.up))
        y -= box.height + distance
    return PdfBox(width, boxes[0].up, -y - distance, "".join(parts))


def placed(width: float, cells: Iterable[tuple[float, PdfBox]], padding: float = 0) -> PdfBox:
    """Boxes on one baseline, each at its own x."""
    up = down = 0.0
    parts = []
    for x, box in cells:
        up, down = max(up, box.up), max(down, box.down)
        parts.append(box.at(x, 0))
    return PdfBox(width, up + padding, down + padding, "".join(parts))


def underlined(box: PdfBox, thickness: float = 0.3, ink: Ink = Ink.GRID) -> PdfBox:
    return box._replace(operators=box.at(0, 0) + rule(0, box.width, -box.down, thickness, ink), is_inline=False)


def rule(start: float, end: float, y: float, thickness: float, ink: Ink = Ink.LINE) -> str:
    return f"q {rgb(ink)} RG {thickness:.2f} w {start:.2f} {y:.2f} m {end:.2f} {y:.2f} l S Q\n"


@cache
def rgb(ink: Ink) -> str:
    return " ".join(f"{part / 255:.3f}" for part in bytes.fromhex(ink.colour()[1:]))

"""Finds room for the supports' ids beside their badges."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QFontMetrics

from fugenwerk_app.gui.floor.items import Item, Key

_CELL = 64
"""In pixels. Boxes are compared only with those in the same cells of a grid."""


class Label(NamedTuple):
    box: QRectF
    """In pixels, from the centre of its badge."""
    text: str


def place_labels(
    badges: Sequence[tuple[Item, QPointF]], size: int, metrics: QFontMetrics, frame: QRectF | None, *, with_types: bool
) -> Mapping[Key, Label]:
    """A label is left out if in all four corners it would cover a badge or another label, or leave the frame."""
    taken, labels = defaultdict[tuple[int, int], list[QRectF]](list), dict[Key, Label]()

    def take(box: QRectF) -> None:
        for cell in _cells(box):
            taken[cell].append(box)

    for _item, at in badges:
        take(QRectF(at.x() - size / 2, at.y() - size / 2, size, size))
    gap, height = 0.7 * size + 1, metrics.capHeight() + 4
    for item, at in reversed(badges):
        text = f"{item.id[:16]} ({item.type})" if with_types and item.type else item.id[:16]
        width = metrics.horizontalAdvance(text) + 2
        for x, y in ((gap, -2), (gap, height + 2), (-gap - width, -2), (-gap - width, height + 2)):
            box = QRectF(at.x() + x, at.y() + y - height, width, height)
            if frame is not None and not frame.contains(box):
                continue
            if not any(box.intersects(other) for cell in _cells(box) for other in taken[cell]):
                take(box)
                labels[item.key] = Label(box.translated(-at), text)
                break
    return labels


def _cells(box: QRectF) -> Iterator[tuple[int, int]]:
    for column in range(int(box.left() // _CELL), int(box.right() // _CELL) + 1):
        for row in range(int(box.top() // _CELL), int(box.bottom() // _CELL) + 1):
            yield column, row

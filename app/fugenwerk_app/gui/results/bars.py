"""A utilisation as a bar within rich text."""

import re
from functools import lru_cache

from PySide6.QtGui import QColor, QImage, QPainter

from fugenwerk.drawing.styles import Ink
from fugenwerk_app.gui.widgets.theme import colour

_FULL, _WIDTH, _HEIGHT = 54, 64, 10
"""Pixels. A line marks the full bar, and a failing one runs beyond it."""


def markup(utilisation: float, ink: Ink) -> str:
    colours = "".join(colour(each) for each in (ink, Ink.GRID, Ink.MUTED)).replace("#", "-")
    length = round(min(_FULL * utilisation, _WIDTH))
    return f'<img src="bar-{length}{colours}" width="{_WIDTH}" height="{_HEIGHT}">'


@lru_cache(512)
def image(name: str) -> QImage | None:
    match = re.fullmatch(r"bar-(\d+)-(\w+)-(\w+)-(\w+)", name)
    if match is None:
        return None
    ink, ground, line = (QColor(f"#{each}") for each in match.groups()[1:])
    bar = QImage(_WIDTH, _HEIGHT, QImage.Format.Format_ARGB32)
    bar.fill(0)
    painter = QPainter(bar)
    painter.fillRect(0, 2, _FULL, _HEIGHT - 3, ground)
    painter.fillRect(0, 2, int(match[1]), _HEIGHT - 3, ink)
    painter.fillRect(_FULL, 0, 1, _HEIGHT, line)
    painter.end()
    return bar

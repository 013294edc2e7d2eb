"""Icons from the Codicons font."""

import json
from functools import cache

from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QColor, QFont, QIcon, QPainter, QPixmap

from fugenwerk.drawing.styles import Ink
from fugenwerk_app.font_files import icon_font_file
from fugenwerk_app.gui.widgets.fonts import icon_family
from fugenwerk_app.gui.widgets.theme import colour

_SIZE = 16


@cache
def _codes() -> dict[str, str]:
    """The character code of each icon."""
    codes: dict[str, str] = json.loads(icon_font_file(".json").read_bytes())
    return codes


def icon(name: str) -> QIcon:
    family, codes, made = icon_family(), _codes(), QIcon()
    for scale in (1, 2):
        pixmap, font = QPixmap(scale * _SIZE, scale * _SIZE), QFont(family)
        pixmap.fill(Qt.GlobalColor.transparent)
        font.setPixelSize(scale * _SIZE)
        painter = QPainter(pixmap)
        painter.setFont(font)
        painter.setPen(QColor(colour(Ink.BAR)))
        painter.drawText(QRect(pixmap.rect()), Qt.AlignmentFlag.AlignCenter, chr(int(codes[name], 16)))
        painter.end()
        made.addPixmap(pixmap)
    return made

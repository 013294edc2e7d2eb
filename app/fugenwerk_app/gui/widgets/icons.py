"""Icons from the Codicons font.

The font comes with QtAwesome. Only its file is read, because importing QtAwesome would delay the start by a sixth.
"""

import json
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QColor, QFont, QFontDatabase, QIcon, QPainter, QPixmap

from fugenwerk.drawing.styles import Ink
from fugenwerk_app.gui.widgets.theme import colour

_SIZE = 16


@cache
def _font() -> tuple[str, dict[str, str]]:
    """Loads the font. Returns its family name, and the character code of each icon."""
    package = find_spec("qtawesome")
    assert package is not None and package.submodule_search_locations
    folder = Path(package.submodule_search_locations[0], "fonts")
    number = QFontDatabase.addApplicationFont(str(next(folder.glob("codicon*.ttf"))))
    return QFontDatabase.applicationFontFamilies(number)[0], json.loads(next(folder.glob("codicon*.json")).read_bytes())


def icon(name: str) -> QIcon:
    (family, codes), made = _font(), QIcon()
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

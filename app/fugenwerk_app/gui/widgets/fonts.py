"""The fonts that the window takes from libraries."""

from functools import cache
from pathlib import Path

from PySide6.QtGui import QFont, QFontDatabase, QRawFont
from PySide6.QtWidgets import QApplication

from fugenwerk_app.font_files import icon_font_file, text_font_file

_SPARE_FACES = ("DejaVuSans", "DejaVuSans-Bold", "DejaVuSans-Oblique")


def _load(file: Path) -> str:
    """Returns the name of the font's family."""
    return QFontDatabase.applicationFontFamilies(QFontDatabase.addApplicationFont(str(file)))[0]


@cache
def icon_family() -> str:
    return _load(icon_font_file(".ttf"))


def provide_text_font() -> None:
    """Where the system's font is missing, the window uses matplotlib's DejaVu Sans.

    Qt would take any other font in its place, even the icon font, in which digits have no width.
    """
    icon_family()  # loaded first, because it changes which font Qt takes
    system_font = QApplication.font()
    taken = QRawFont.fromFont(system_font)
    if taken.isValid() and all(taken.supportsCharacter(ord(letter)) for letter in "0aä"):
        return
    families = [_load(text_font_file(face)) for face in _SPARE_FACES]
    spare = QFont(system_font)
    spare.setFamilies(families[:1])
    QApplication.setFont(spare)

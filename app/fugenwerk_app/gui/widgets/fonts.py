"""The fonts that the window takes from libraries. Only their files are read, because importing these is slow."""

from functools import cache
from importlib.util import find_spec
from pathlib import Path

from PySide6.QtGui import QFont, QFontDatabase, QRawFont
from PySide6.QtWidgets import QApplication

_SPARE_FACES = ("DejaVuSans", "DejaVuSans-Bold", "DejaVuSans-Oblique")


def _folder_of(package: str) -> Path:
    found = find_spec(package)
    assert found is not None and found.submodule_search_locations
    return Path(found.submodule_search_locations[0])


def _load(file: Path) -> str:
    """Returns the name of the font's family."""
    return QFontDatabase.applicationFontFamilies(QFontDatabase.addApplicationFont(str(file)))[0]


def icon_font_file(suffix: str) -> Path:
    """QtAwesome's Codicons font (“.ttf”), or the table of its characters (“.json”)."""
    return next((_folder_of("qtawesome") / "fonts").glob(f"codicon*{suffix}"))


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
    folder = _folder_of("matplotlib") / "mpl-data" / "fonts" / "ttf"
    families = [_load(folder / f"{face}.ttf") for face in _SPARE_FACES]
    spare = QFont(system_font)
    spare.setFamilies(families[:1])
    QApplication.setFont(spare)

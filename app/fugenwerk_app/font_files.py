"""Finds the fonts that come with libraries. Only their files are read, because importing those is slow."""

from importlib.util import find_spec
from pathlib import Path


def _folder_of(package: str) -> Path:
    found = find_spec(package)
    assert found is not None and found.submodule_search_locations
    return Path(found.submodule_search_locations[0])


def text_font_file(face: str) -> Path:
    """One of matplotlib's fonts, such as “DejaVuSans”."""
    return _folder_of("matplotlib") / "mpl-data" / "fonts" / "ttf" / f"{face}.ttf"


def icon_font_file(suffix: str) -> Path:
    """QtAwesome's Codicons font (“.ttf”), or the table of its characters (“.json”)."""
    return next((_folder_of("qtawesome") / "fonts").glob(f"codicon*{suffix}"))

"""The embedded fonts. They come with matplotlib, which is not imported for it."""

import unicodedata
from collections.abc import Iterator
from enum import Enum
from functools import cache
from importlib.util import find_spec
from itertools import groupby
from pathlib import Path

from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont


class Face(Enum):
    TEXT = "DejaVuSans"
    BOLD = "DejaVuSans-Bold"
    MATH = "STIXGeneral"
    ITALIC = "STIXGeneralItalic"


@cache
def font(face: Face) -> TTFont:
    package = find_spec("matplotlib")
    assert package is not None and package.origin is not None
    path = Path(package.origin).parent / "mpl-data" / "fonts" / "ttf" / f"{face.value}.ttf"
    loaded = TTFont(face.value, str(path), asciiReadable=False)  # or else all of ASCII is embedded, used or not
    pdfmetrics.registerFont(loaded)
    return loaded


@cache
def _glyph(letter: str, face: Face) -> tuple[Face, str]:
    if unicodedata.category(letter) in ("Cc", "Zl", "Zp") or letter == "\u00a0":
        return face, " "
    # An italic ν cannot be told from an italic v, and both stand in the same formulas.
    for candidate in (Face.MATH if (letter, face) == ("ν", Face.ITALIC) else face, Face.TEXT, Face.MATH):
        if ord(letter) in font(candidate).face.charToGlyph:
            return candidate, letter
    return Face.TEXT, "\ufffd"


def by_font(text: str, face: Face) -> Iterator[tuple[TTFont, str]]:
    """The text in pieces, each with a font that has its letters."""
    if text.isascii() and text.isprintable():
        yield font(face), text
        return
    glyphs = [_glyph(letter, face) for letter in unicodedata.normalize("NFC", text)]
    for found, letters in groupby(glyphs, key=lambda glyph: glyph[0]):
        yield font(found), "".join(letter for _face, letter in letters)

"""The embedded fonts. They come with matplotlib."""

import unicodedata
from collections.abc import Iterator
from enum import Enum
from functools import cache
from itertools import groupby

from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont

from fugenwerk_app.font_files import text_font_file

_INVISIBLE = "\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\ufe0e\ufe0f\ufeff"


class Face(Enum):
    TEXT = "DejaVuSans"
    BOLD = "DejaVuSans-Bold"
    MATH = "STIXGeneral"
    ITALIC = "STIXGeneralItalic"

    __hash__ = object.__hash__  # every word is looked up by its face, and Enum's own hash slows the PDF


@cache
def font(face: Face) -> TTFont:
    path = text_font_file(face.value)
    loaded = TTFont(face.value, str(path), asciiReadable=False)  # or else all of ASCII is embedded, used or not
    pdfmetrics.registerFont(loaded)
    return loaded


@cache
def _glyph(letter: str, face: Face) -> tuple[Face, str]:
    """Finds a font for a character. If none has it, or it runs from right to left, its code is printed."""
    category = unicodedata.category(letter)
    if category in ("Cc", "Zl", "Zp") or letter == "\u00a0":
        return face, " "
    if letter in _INVISIBLE:
        return face, ""
    # An italic ν cannot be told from an italic v, and both stand in the same formulas.
    for candidate in (Face.MATH if (letter, face) == ("ν", Face.ITALIC) else face, Face.TEXT, Face.MATH):
        if ord(letter) in font(candidate).face.charToGlyph and unicodedata.bidirectional(letter) not in ("R", "AL"):
            return candidate, letter
    return (face, " ") if category == "Zs" else (Face.TEXT, f"[U+{ord(letter):04X}]")


def lacking(text: str) -> list[str]:
    if text.isascii():
        return []
    return [letter for letter in unicodedata.normalize("NFC", text) if len(_glyph(letter, Face.TEXT)[1]) > 1]


def by_font(text: str, face: Face) -> Iterator[tuple[TTFont, str]]:
    """The text in pieces, each with a font that has its letters."""
    if text.isascii() and text.isprintable():
        yield font(face), text
        return
    glyphs = [_glyph(letter, face) for letter in unicodedata.normalize("NFC", text)]
    for found, letters in groupby(glyphs, key=lambda glyph: glyph[0]):
        yield font(found), "".join(letter for _face, letter in letters)

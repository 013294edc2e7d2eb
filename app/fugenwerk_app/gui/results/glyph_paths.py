"""Text as matplotlib paths. Each letter's outline is loaded once; matplotlib's own text takes ten times as long."""

from functools import cache, lru_cache
from pathlib import Path as FilePath

import numpy as np
from matplotlib import get_data_path
from matplotlib.ft2font import FT2Font, LoadFlags
from matplotlib.path import Path

from fugenwerk.drawing.paper import SUBSCRIPT_DROP, SUBSCRIPT_SIZE
from fugenwerk.text import Run, Style

_SIZE = 100


@cache
def _font(italic: bool) -> FT2Font:
    font = FT2Font(
        str(FilePath(get_data_path(), "fonts", "ttf", "DejaVuSans-Oblique.ttf" if italic else "DejaVuSans.ttf"))
    )
    font.set_size(_SIZE, 72)
    return font


@lru_cache(maxsize=2048)
def _letter(letter: str, italic: bool) -> tuple[Path, float]:
    font = _font(italic)
    glyph = font.load_char(ord(letter), flags=LoadFlags.NO_HINTING)
    vertices, codes = font.get_path()
    return Path(np.reshape(vertices, (-1, 2)) / _SIZE, codes), glyph.linearHoriAdvance / 65536 / _SIZE


@lru_cache(maxsize=1024)
def outline(runs: tuple[Run, ...]) -> tuple[Path, float]:
    """The text on its baseline, and its width, both in text heights."""
    x, letters = 0.0, []
    for text, style in runs:
        size, drop = (SUBSCRIPT_SIZE, SUBSCRIPT_DROP) if style is Style.SUBSCRIPT else (1, 0)
        for letter in text:
            path, advance = _letter(letter, style is Style.SYMBOL)
            letters.append(Path(np.add(np.multiply(path.vertices, size), (x, -drop)), path.codes))
            x += advance * size
    return Path.make_compound_path(*letters), x

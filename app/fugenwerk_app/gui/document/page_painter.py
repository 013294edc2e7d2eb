"""Paints the pages of our own PDF with a QPainter, as text and vectors.

Qt cannot hand a PDF to a printer, and PDFium only makes images. So the few operators that `report.pdf` writes are
replayed here. A page with anything else on it, such as a foreign page, is declined.
"""

import re
import zlib
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cache
from typing import Any, NamedTuple

import pikepdf
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontDatabase, QImage, QPainter, QPainterPath, QPen, QTransform

from fugenwerk_app.report.pdf.fonts import Face, font

_FONT_SIZE = 256
"""Qt rounds the places of letters, so they are set large and then scaled down."""
_LARGEST_LOSSLESS = 3 * 2**20
_CAPS = (Qt.PenCapStyle.FlatCap, Qt.PenCapStyle.RoundCap, Qt.PenCapStyle.SquareCap)
_JOINS = (Qt.PenJoinStyle.SvgMiterJoin, Qt.PenJoinStyle.RoundJoin, Qt.PenJoinStyle.BevelJoin)


class _Subset(NamedTuple):
    """An embedded part of a font. Letters and widths are looked up by the codes on the page."""

    font: QFont
    letters: dict[int, str]
    widths: list[float]


@dataclass(frozen=True)
class _State:
    """What PDF calls the graphics state."""

    matrix: QTransform
    stroke: tuple[float, ...] = (0, 0, 0)
    fill: tuple[float, ...] = (0, 0, 0)
    width: float = 1
    dashes: tuple[float, ...] = ()
    cap: int = 0
    join: int = 0
    font: str = ""
    size: float = 0
    rise: float = 0

    def pen(self) -> QPen:
        pen = QPen(QColor.fromRgbF(*self.stroke), self.width, c=_CAPS[self.cap], j=_JOINS[self.join])
        if self.dashes:
            pen.setDashPattern([each / self.width for each in self.dashes])
        return pen


def _numbers(operands: Any) -> tuple[float, ...]:
    return tuple(map(float, operands))


_SETTINGS: dict[str, Callable[[_State, Any], _State]] = {
    "cm": lambda state, operands: replace(state, matrix=QTransform(*_numbers(operands)) * state.matrix),
    "RG": lambda state, operands: replace(state, stroke=_numbers(operands)),
    "rg": lambda state, operands: replace(state, fill=_numbers(operands)),
    "w": lambda state, operands: replace(state, width=float(operands[0])),
    "d": lambda state, operands: replace(state, dashes=_numbers(operands[0])),
    "J": lambda state, operands: replace(state, cap=int(operands[0])),
    "j": lambda state, operands: replace(state, join=int(operands[0])),
    "Tf": lambda state, operands: replace(state, font=str(operands[0]), size=float(operands[1])),
    "Ts": lambda state, operands: replace(state, rise=float(operands[0])),
}
_OPERATORS = {*_SETTINGS, "q", "Q", "m", "l", "re", "h", "S", "f", "B", "n", "BT", "ET", "Td", "Tj", "Do"}


def _is_ours(operator: str, operands: Any) -> bool:
    if operator == "Do":
        return re.search(r"\.picture\d+$", str(operands[0])) is not None
    return operator in _OPERATORS


@cache
def _fonts() -> dict[str, QFont]:
    """The PDF's fonts by their PostScript names. Like the PDF, they use neither kerning nor ligatures."""
    found = {}
    for face in Face:
        file = font(face).face
        QFontDatabase.addApplicationFont(file.filename)
        loaded = QFont(file.familyName.decode(), italic=face is Face.ITALIC)
        loaded.setBold(face is Face.BOLD)
        loaded.setPixelSize(_FONT_SIZE)
        loaded.setKerning(False)
        loaded.setStyleStrategy(QFont.StyleStrategy.PreferNoShaping)
        loaded.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
        found[file.name.decode()] = loaded
    return found


def _letter(digits: str) -> str:
    """ReportLab writes a letter beyond U+FFFF as one number or as a surrogate pair, depending on its version."""
    return bytes.fromhex(digits).decode("utf-16-be") if len(digits) == 8 else chr(int(digits, 16))


def draw_image(painter: QPainter, place: QRectF, image: QImage) -> None:
    """Qt would turn every image into JPEG, which blurs lines. That is left to it only for scans and photographs."""
    is_line_art = len(zlib.compress(image.constBits(), 1)) < _LARGEST_LOSSLESS
    painter.setRenderHint(QPainter.RenderHint.LosslessImageRendering, is_line_art)
    painter.drawImage(place, image)


class PagePainter:
    """Serves one document. Its fonts and pictures are read once, so that the printer gets them once."""

    def __init__(self, painter: QPainter) -> None:
        self.painter = painter
        self._subsets: dict[str, _Subset] = {}
        self._pictures: dict[str, QImage] = {}

    def paint(self, page: pikepdf.Page, paper: QRectF) -> bool:
        """Fits the page onto the paper. Returns False, and paints nothing, if the page is not all our own."""
        instructions = [(str(each.operator), each.operands) for each in pikepdf.parse_content_stream(page)]
        if not all(_is_ours(*each) for each in instructions):
            return False
        _left, _bottom, width, height = _numbers(page.mediabox)
        scale = min(paper.width() / width, paper.height() / height)
        self.painter.save()
        self._replay(instructions, page.resources, _State(QTransform(scale, 0, 0, -scale, 0, scale * height)))
        self.painter.restore()
        return True

    def _replay(self, instructions: Sequence[tuple[str, Any]], resources: Any, state: _State) -> None:
        saved, path, line_start, advance = [], QPainterPath(), QPointF(), 0.0
        for operator, operands in instructions:
            match operator:
                case "q":
                    saved.append(state)
                case "Q":
                    state = saved.pop()
                case "m":
                    path.moveTo(*_numbers(operands))
                case "l":
                    path.lineTo(*_numbers(operands))
                case "re":
                    path.addRect(*_numbers(operands))
                case "h":
                    path.closeSubpath()
                case "S" | "f" | "B" | "n":
                    self._draw_path(path, state, fills=operator in "fB", strokes=operator in "SB")
                    path = QPainterPath()
                case "BT" | "ET":
                    line_start, advance = QPointF(), 0.0
                case "Td":
                    line_start, advance = line_start + QPointF(*_numbers(operands)), 0.0
                case "Tj":
                    at = line_start + QPointF(advance, state.rise)
                    advance += self._draw_text(bytes(operands[0]), at, self._subset(state.font, resources), state)
                case "Do":
                    self._draw_picture(self._picture(str(operands[0]), resources), state)
                case _:
                    state = _SETTINGS[operator](state, operands)

    def _draw_path(self, path: QPainterPath, state: _State, *, fills: bool, strokes: bool) -> None:
        self.painter.setTransform(state.matrix)
        if fills:
            path.setFillRule(Qt.FillRule.WindingFill)
            self.painter.fillPath(path, QColor.fromRgbF(*state.fill))
        if strokes:
            self.painter.strokePath(path, state.pen())

    def _draw_text(self, codes: bytes, at: QPointF, subset: _Subset, state: _State) -> float:
        """Returns the width of the text."""
        scale = state.size / _FONT_SIZE
        self.painter.setTransform(QTransform(scale, 0, 0, -scale, at.x(), at.y()) * state.matrix)
        self.painter.setPen(QColor.fromRgbF(*state.fill))
        self.painter.setFont(subset.font)
        self.painter.drawText(QPointF(), "".join(subset.letters[code] for code in codes))
        return state.size * sum(subset.widths[code] for code in codes)

    def _draw_picture(self, image: QImage, state: _State) -> None:
        self.painter.setTransform(QTransform(1, 0, 0, -1, 0, 1) * state.matrix)
        draw_image(self.painter, QRectF(0, 0, 1, 1), image)

    def _subset(self, name: str, resources: Any) -> _Subset:
        if name not in self._subsets:
            embedded = resources.Font[name]
            table = embedded.ToUnicode.read_bytes().decode("latin-1").partition("beginbfchar")[2]
            self._subsets[name] = _Subset(
                _fonts()[str(embedded.BaseFont).partition("+")[2]],
                {int(code, 16): _letter(digits) for code, digits in re.findall(r"<(\w+)> <(\w+)>", table)},
                [each / 1000 for each in _numbers(embedded.Widths)],
            )
        return self._subsets[name]

    def _picture(self, name: str, resources: Any) -> QImage:
        if name not in self._pictures:
            [(_name, stored)] = resources.XObject[name].Resources.XObject.items()
            picture = pikepdf.PdfImage(stored).as_pil_image().convert("RGBA")
            if "/SMask" in stored:
                picture.putalpha(pikepdf.PdfImage(stored.SMask).as_pil_image().convert("L"))
            image = QImage(picture.tobytes(), picture.width, picture.height, QImage.Format.Format_RGBA8888)
            self._pictures[name] = image.copy() if "/SMask" in stored else image.convertedTo(QImage.Format.Format_RGB32)
        return self._pictures[name]

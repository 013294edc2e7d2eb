"""The sketch as Qt paints it, for the moment that matplotlib takes to load. It does not answer the mouse."""

from PySide6.QtCore import QPointF, QSize, Signal
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QImage, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from fugenwerk.drawing import Drawing
from fugenwerk.drawing.layout import arrange
from fugenwerk.drawing.paper import SUBSCRIPT_DROP, SUBSCRIPT_SIZE, Caption
from fugenwerk.drawing.styles import Ink
from fugenwerk.text import Style
from fugenwerk_app.gui.widgets.pictures import paint_strokes
from fugenwerk_app.gui.widgets.theme import colour
from fugenwerk_app.gui.widgets.translation import language

EM = 11.5
"""The height of a sketch's text, in logical pixels."""
_PIXELS = 20
"""Qt's fonts have whole sizes, so they are scaled from this one."""


class FirstSketch(QWidget):
    painted = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.drawing: Drawing = []

    def paintEvent(self, event: QPaintEvent) -> None:
        painter = QPainter(self)
        painter.fillRect(self.rect(), QColor(colour(Ink.PAPER)))
        if self.drawing and min(self.width(), self.height()) >= 6 * EM:
            paper = arrange(self.drawing, self.width() - EM, self.height() - EM, EM, language())
            paint_strokes(painter, paper, (EM / 2, (self.height() + paper.height) / 2), lambda pen: pen * paper.em)
            for caption in paper.captions:
                self._write(painter, caption, paper.em / _PIXELS)
        painter.end()
        self.painted.emit()

    def _write(self, painter: QPainter, caption: Caption, scale: float) -> None:
        pieces = []
        for text, style in caption.runs:
            font, is_low = QFont(self.font()), style is Style.SUBSCRIPT
            font.setPixelSize(round(_PIXELS * (SUBSCRIPT_SIZE if is_low else 1)))
            font.setItalic(style is Style.SYMBOL)
            pieces.append((text, font, QFontMetricsF(font).horizontalAdvance(text), SUBSCRIPT_DROP * is_low))
        painter.save()
        painter.translate(*caption.at)
        painter.rotate(90 * caption.upright)
        painter.scale(scale, -scale)
        painter.setPen(QColor(colour(caption.ink)))
        x = -caption.align * sum(each[2] for each in pieces)
        for text, font, width, drop in pieces:
            painter.setFont(font)
            painter.drawText(QPointF(x, _PIXELS * (0.34 + drop)), text)
            x += width
        painter.restore()


def picture_of(drawing: Drawing, size: QSize) -> QImage:
    """For a drawing that stands within rich text."""
    sketch = FirstSketch()
    sketch.drawing = drawing
    sketch.resize(size)
    return sketch.grab().toImage()

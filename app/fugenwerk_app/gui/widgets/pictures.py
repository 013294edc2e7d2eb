"""Icons for the entries of lists and drop-down boxes, made from the lines of a drawing."""

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QIcon, QPainter, QPen, QPixmap

from fugenwerk.drawing import Drawing, Point, View
from fugenwerk.drawing.layout import arrange
from fugenwerk.drawing.paper import Paper
from fugenwerk.drawing.styles import PENS
from fugenwerk_app.gui.widgets.theme import colour

_SHARPNESS = 2


def _paint_strokes(painter: QPainter, paper: Paper, origin: Point) -> None:
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.translate(*origin)
    painter.scale(1, -1)
    for stroke in paper.strokes:
        if stroke.pen is None:
            painter.setPen(Qt.PenStyle.NoPen)
        else:
            style = PENS[stroke.pen]
            width = 6 * style.width if style.width > 0.05 else style.width  # the main lines must show at this size
            pen = QPen(QColor(colour(style.ink)), width)
            if style.dashes:
                pen.setDashPattern([dash * paper.em / pen.widthF() for dash in style.dashes])
            painter.setPen(pen)
        painter.setBrush(Qt.BrushStyle.NoBrush if stroke.fill is None else QColor(colour(stroke.fill)))
        for line in stroke.lines:
            (painter.drawPolygon if stroke.closed else painter.drawPolyline)([QPointF(*point) for point in line])


def picture(drawing: Drawing, width: int, height: int) -> QIcon:
    """An icon of the drawing's first view, without its texts."""
    pixmap = QPixmap(_SHARPNESS * width, _SHARPNESS * height)
    pixmap.setDevicePixelRatio(_SHARPNESS)
    pixmap.fill(Qt.GlobalColor.transparent)
    views = [View(shapes=panel.shapes) for panel in drawing if isinstance(panel, View)][:1]
    if not views:
        return QIcon(pixmap)
    paper = arrange(views, width, height, 1, "en")
    painter = QPainter(pixmap)
    _paint_strokes(painter, paper, (0, (height + paper.height) / 2))
    painter.end()
    icon = QIcon(pixmap)
    icon.addPixmap(pixmap, QIcon.Mode.Selected)
    return icon

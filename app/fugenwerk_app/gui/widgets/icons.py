"""The tool bar's icons: strokes on a grid of 16, in the theme's ink."""

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QIcon, QPainter, QPen, QPixmap

from fugenwerk.drawing.styles import Ink
from fugenwerk_app.gui.widgets.theme import colour

_PAGE = "3,1 10,1 13,4 13,15 3,15 3,1"
_STROKES = {
    "open": "1,13 1,3 6,3 7,5 13,5 13,7 | 1,13 4,7 15,7 12,13 1,13",
    "save": "2,2 12,2 14,4 14,14 2,14 2,2 | 5,2 5,6 10,6 10,2 | 5,14 5,9 11,9 11,14",
    "details": "1,3 15,3 15,13 1,13 1,3 | 4,6 6,6 6,10 4,10 4,6 | 9,6 12,6 | 9,10 12,10",
    "add": "8,2 8,14 | 2,8 14,8",
    "import": "7,2 15,2 15,14 7,14 | 11,2 11,14 | 11,6 15,6 | 11,10 15,10 | 1,8 8,8 | 5,5 8,8 5,11",
    "duplicate": "5,5 14,5 14,14 5,14 5,5 | 2,11 2,2 11,2",
    "delete": "2,4 14,4 | 6,4 6,2 10,2 10,4 | 4,4 5,14 11,14 12,4 | 8,7 8,11",
    "undo": "6,2 2,6 6,10 | 2,6 10,6 13,7.5 14,10 13,12.5 10,14 7,14",
    "redo": "10,2 14,6 10,10 | 14,6 6,6 3,7.5 2,10 3,12.5 6,14 9,14",
    "table": "1,2 15,2 15,14 1,14 1,2 | 1,6 15,6 | 1,10 15,10 | 6,2 6,14",
    "compare": "1,14 15,14 | 3,14 3,7 6,7 6,14 | 10,14 10,2 13,2 13,14",
    "vary": "2,1 2,14 15,14 | 4,11 8,10 11,7 14,2",
    "preview": "1,8 4,4.5 8,3 12,4.5 15,8 12,11.5 8,13 4,11.5 1,8 | 8,6 10,8 8,10 6,8 8,6",
    "export_all": f"{_PAGE} | 8,5 8,12 | 5.5,9.5 8,12 10.5,9.5",
    "print": "4,6 4,1 12,1 12,6 | 4,12 1,12 1,6 15,6 15,12 12,12 | 4,9 12,9 12,15 4,15 4,9",
}
_SHARPNESS = 2


def icon(name: str) -> QIcon:
    pixmap = QPixmap(16 * _SHARPNESS, 16 * _SHARPNESS)
    pixmap.setDevicePixelRatio(_SHARPNESS)
    pixmap.fill(Qt.GlobalColor.transparent)
    painter = QPainter(pixmap)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(QPen(QColor(colour(Ink.BAR)), 1.4, c=Qt.PenCapStyle.RoundCap, j=Qt.PenJoinStyle.RoundJoin))
    for stroke in _STROKES[name].split("|"):
        painter.drawPolyline([QPointF(*map(float, point.split(","))) for point in stroke.split()])
    painter.end()
    return QIcon(pixmap)

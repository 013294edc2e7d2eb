"""The canvas of the current position. It zooms and pans, and its handles and dimensions lead to the input."""

from collections.abc import Mapping
from functools import partial
from typing import Any

from PySide6.QtCore import QPointF, Qt, Signal
from PySide6.QtGui import QContextMenuEvent, QFocusEvent, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QWheelEvent
from PySide6.QtWidgets import QMenu

from fugenwerk.drawing import Point
from fugenwerk.text import _
from fugenwerk_app.gui.results.canvas import Canvas
from fugenwerk_app.gui.results.zoom import Zoom
from fugenwerk_app.gui.widgets.plan_view import PAN_KEYS, PAN_PIXELS, WHEEL_NOTCH, ZOOM_STEP
from fugenwerk_app.gui.widgets.translation import language, plain

_CURSORS = {
    "along": Qt.CursorShape.SizeHorCursor,
    "move": Qt.CursorShape.SizeAllCursor,
    "size": Qt.CursorShape.CrossCursor,
}


class SketchCanvas(Canvas):
    """Its actions are shown in its context menu."""

    clicked = Signal(str)
    dragged = Signal(object, object)
    """Carries the changed entries, and a topic that makes one drag a single step of undo."""

    def __init__(self) -> None:
        super().__init__()
        self._grip: Point = (0, 0)
        self._drags = 0
        self._last: Mapping[str, Any] = {}
        self._panned_to: QPointF | None = None
        self._shows_focus = False
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAccessibleName(plain(_("Sketch")))

    def point_of(self, position: QPointF) -> Point:
        """The point of the paper that lies at a position of the widget."""
        ratio, (x, y), (factor, (left, bottom)) = self.devicePixelRatioF(), self.sketch.origin, self.sketch.zoom
        right, up = position.x() - left * self.width(), (1 - bottom) * self.height() - position.y()
        return right * ratio / factor - x, up * ratio / factor - y

    def zoom(self, step: float, place: Point = (0.5, 0.5)) -> None:
        self._set_zoom(self.sketch.zoom.about(place, step))

    def fit(self) -> None:
        self._set_zoom(Zoom())

    def _pan(self, pixels: QPointF) -> None:
        self._set_zoom(self.sketch.zoom.moved(pixels.x() / self.width(), -pixels.y() / self.height()))

    def _set_zoom(self, zoom: Zoom) -> None:
        if zoom != self.sketch.zoom and self.sketch.held is None:  # it would move a held handle, and so change a value
            self.sketch.zoom = zoom
            self.draw_idle()  # type: ignore[no-untyped-call]

    def wheelEvent(self, event: QWheelEvent) -> None:
        place = event.position().x() / self.width(), 1 - event.position().y() / self.height()
        self.zoom(ZOOM_STEP ** (event.angleDelta().y() / WHEEL_NOTCH), place)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in PAN_KEYS:
            self._pan(QPointF(*PAN_KEYS[event.key()]) * -PAN_PIXELS)
        else:
            event.ignore()

    def focusInEvent(self, event: QFocusEvent) -> None:
        self._shows_focus = event.reason() != Qt.FocusReason.MouseFocusReason
        super().focusInEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)  # type: ignore[no-untyped-call]
        if self._shows_focus and self.hasFocus():
            with QPainter(self) as painter:
                painter.setPen(self.palette().highlight().color())
                painter.drawRect(self.rect().adjusted(0, 0, -1, -1))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.MiddleButton:
            self._panned_to = event.position()
        if event.button() != Qt.MouseButton.LeftButton:
            return
        x, y = point = self.point_of(event.position())
        held = self.sketch.held = self.sketch.paper.handle_at(point)
        if held is not None:
            self._grip, self._drags, self._last = (x - held.at[0], y - held.at[1]), self._drags + 1, held.moved(held.at)
        elif field := self.sketch.paper.field_at(point):
            self.clicked.emit(field)
        else:
            self._panned_to = event.position()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.mousePressEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        point, paper = self.point_of(event.position()), self.sketch.paper
        if (held := self.sketch.held) is not None:
            changes = held.moved((point[0] - self._grip[0], point[1] - self._grip[1]))
            if changes and changes != self._last:
                self._last = changes
                self.dragged.emit(changes, ("drag", self._drags))
        elif self._panned_to is not None:
            self._pan(event.position() - self._panned_to)
            self._panned_to = event.position()
        elif handle := paper.handle_at(point):
            self.setCursor(_CURSORS[handle.way])
        elif paper.field_at(point):
            self.setCursor(Qt.CursorShape.PointingHandCursor)
        else:
            self.setCursor(Qt.CursorShape.OpenHandCursor if self.sketch.zoom.factor > 1 else Qt.CursorShape.ArrowCursor)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._panned_to = None
        if self.sketch.held is not None:
            self.sketch.held = None
            self.sketch.show(self.sketch.drawing)
            self.draw_idle()  # type: ignore[no-untyped-call]

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        point, menu = self.point_of(QPointF(event.pos())), QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        if not self.sketch.is_stale:
            for command in self.sketch.paper.commands:
                if changes := command.changes(point):
                    menu.addAction(command.label.plain(language()), partial(self.dragged.emit, changes, None))
        menu.addSeparator()
        menu.addActions(self.actions())
        menu.popup(event.globalPos())

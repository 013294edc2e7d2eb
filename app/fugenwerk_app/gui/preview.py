"""The sheet itself, as it will be printed. It is set on another thread, once typing pauses."""

from functools import partial

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QImage, QPainter, QPaintEvent, QPalette, QResizeEvent, QShowEvent
from PySide6.QtWidgets import QScrollArea, QWidget

from fugenwerk.project import Position, Project
from fugenwerk.text import Language, _
from fugenwerk_app.gui import preferences
from fugenwerk_app.gui.background import Latest
from fugenwerk_app.gui.document import Document
from fugenwerk_app.gui.pages import page_images
from fugenwerk_app.gui.words import say

_MARGIN = 8
_PAUSE = 200


def _images(project: Project, position: Position, language: Language, width: int, _progress: object) -> list[QImage]:
    from fugenwerk_app.report import render

    return list(page_images(render(project, [position], language), width))


class _Pages(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.images: list[QImage] = []
        self.is_stale = True

    def paintEvent(self, event: QPaintEvent) -> None:
        painter = QPainter(self)
        painter.setOpacity(0.2 if self.is_stale else 1)  # an outdated result must not look current
        y = _MARGIN
        for image in self.images:
            painter.drawImage(_MARGIN, y, image)
            y += round(image.deviceIndependentSize().height()) + _MARGIN


class Preview(QScrollArea):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self.pages = _Pages()
        self.setWidget(self.pages)
        self.setAccessibleName(say(_("Sheet")))
        self.setBackgroundRole(QPalette.ColorRole.Mid)
        self.setFrameShape(QScrollArea.Shape.NoFrame)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._job = Latest(self)
        self._job.done.connect(self._show_images)
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self._start)
        document.changed.connect(self.refresh)

    def refresh(self, pause: int = _PAUSE) -> None:
        self._job.cancel()
        self.pages.is_stale = True
        if self.isVisible():
            self.pages.update()
            self._timer.start(pause)

    def showEvent(self, event: QShowEvent) -> None:
        self.refresh(0)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if event.size().width() != event.oldSize().width():
            self.refresh()

    def _start(self) -> None:
        position = self.document.position
        if position is None:
            self._show_images([])
            return
        width = round(max(self.viewport().width() - 2 * _MARGIN, 100) * self.devicePixelRatioF())
        self._job.start(partial(_images, self.document.project, position, preferences.sheet_language(), width))

    def _show_images(self, images: list[QImage]) -> None:
        for image in images:
            image.setDevicePixelRatio(self.devicePixelRatioF())
        self.pages.images, self.pages.is_stale = images, False
        height = sum(round(image.deviceIndependentSize().height()) + _MARGIN for image in images) + _MARGIN
        self.pages.resize(self.viewport().width(), height)
        self.pages.update()

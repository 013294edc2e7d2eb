"""Shows a PDF of any length. Only the pages in sight are turned into images, on another thread."""

from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QImage, QPainter, QPaintEvent, QPalette, QResizeEvent
from PySide6.QtWidgets import QScrollArea, QWidget

from fugenwerk.text import _
from fugenwerk_app.gui.widgets.background import BackgroundJob
from fugenwerk_app.gui.widgets.page_images import page_images
from fugenwerk_app.gui.widgets.translation import plain

_MARGIN = 8
_A4 = 297 / 210
_A4_WIDTH = 210 / 25.4


class _Pages(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.pdf, self.count = b"", 0
        self.images: dict[int, QImage] = {}
        self.outdated: dict[int, QImage] = {}
        self._job = BackgroundJob(self)
        self._job.done.connect(self._take)

    def place_of(self, index: int) -> QRect:
        width = max(self.width() - 2 * _MARGIN, 100)
        return QRect(_MARGIN, _MARGIN + index * (round(width * _A4) + _MARGIN), width, round(width * _A4))

    def replace_pdf(self, pdf: bytes) -> None:
        """Switches to another PDF. The old images stay faintly visible until the new ones are rendered."""
        self._job.cancel()
        self.pdf, self.outdated, self.images = pdf, self.outdated | self.images, {}
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        painter, visible, pitch = QPainter(self), self.visibleRegion().boundingRect(), self.place_of(1).top() - _MARGIN
        in_sight = range(visible.top() // pitch, min(visible.bottom() // pitch + 1, self.count))
        for index in in_sight:
            painter.setOpacity(1)
            painter.fillRect(self.place_of(index), Qt.GlobalColor.white)
            if index in self.images:
                painter.drawImage(self.place_of(index).topLeft(), self.images[index])
            elif index in self.outdated:
                painter.setOpacity(0.2)  # an outdated result must not look current
                painter.drawImage(self.place_of(index), self.outdated[index])
        near = range(max(in_sight.start - 1, 0), min(in_sight.stop + 1, self.count))
        self.images = {index: image for index, image in self.images.items() if index in near}
        wanted = [index for index in in_sight if index not in self.images] or [
            index for index in near if index not in self.images
        ]
        if self.pdf and wanted and not self._job.is_running:
            pdf, width = self.pdf, round(self.place_of(0).width() * self.devicePixelRatioF())
            self._job.start(lambda _progress: dict(zip(wanted, page_images(pdf, width, wanted), strict=True)))

    def _take(self, images: dict[int, QImage]) -> None:
        for image in images.values():
            image.setDevicePixelRatio(self.devicePixelRatioF())
        self.images, self.outdated = self.images | images, {}
        self.update()


class PageView(QScrollArea):
    def __init__(self) -> None:
        super().__init__()
        self.pages = _Pages()
        self._zoom = 0.0
        self.setWidget(self.pages)
        self.setAccessibleName(plain(_("Sheet")))
        self.setBackgroundRole(QPalette.ColorRole.Mid)
        self.setFrameShape(QScrollArea.Shape.NoFrame)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.setAlignment(Qt.AlignmentFlag.AlignHCenter)

    def show_pdf(self, pdf: bytes, count: int) -> None:
        self.pages.count = count
        self.pages.replace_pdf(pdf)
        self.pages.resize(self._width, self.pages.height())
        self.pages.resize(self._width, self.pages.place_of(count).top())

    @property
    def _width(self) -> int:
        return (
            round(self._zoom * _A4_WIDTH * self.logicalDpiX()) + 2 * _MARGIN if self._zoom else self.viewport().width()
        )

    @property
    def page(self) -> int:
        """The index of the page that the user is looking at."""
        bar = self.verticalScrollBar()
        pitch = self.pages.place_of(1).top() - _MARGIN
        if 0 < bar.value() == bar.maximum():
            return self.pages.count - 1
        return (bar.value() + min(self.viewport().height(), pitch) // 3) // pitch

    def go_to(self, page: int) -> None:
        self.verticalScrollBar().setValue(self.pages.place_of(page).top() - _MARGIN)

    def zoom(self, factor: float) -> None:
        """A factor of 1 shows the paper at its true size, and 0 fits it to the width."""
        self._zoom = factor
        self._fit()

    def _fit(self) -> None:
        if self.pages.width() != self._width:
            share = self.verticalScrollBar().value() / max(self.pages.height(), 1)
            self.show_pdf(self.pages.pdf, self.pages.count)
            self.verticalScrollBar().setValue(round(share * self.pages.height()))

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit()

"""A PDF's pages with their number, zoom and contents."""

from collections.abc import Sequence

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtWidgets import QHBoxLayout, QListWidget, QSplitter, QVBoxLayout, QWidget

from fugenwerk.text import _
from fugenwerk_app.gui.widgets.fields import ComboBox, SpinBox
from fugenwerk_app.gui.widgets.page_view import PageView
from fugenwerk_app.gui.widgets.translation import label, plain, rich

_ZOOMS = (50, 75, 100, 125, 150, 200)


class PdfViewer(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.view, self.contents, self.zoom = PageView(), QListWidget(), ComboBox()
        self.page, self._count = SpinBox(minimum=1, maximum=1), label()
        self.page.setKeyboardTracking(False)
        self._starts: list[int] = []
        self.zoom.addItems([plain(_("Page width")), *(f"{percent} %" for percent in _ZOOMS)])
        self.zoom.setMinimumContentsLength(12)
        for widget, name in ((self.page, _("Page")), (self.zoom, _("Zoom")), (self.contents, _("Contents"))):
            widget.setAccessibleName(plain(name))
        self.contents.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.contents.setUniformItemSizes(True)
        self.contents.hide()
        bar, parts = QHBoxLayout(), QSplitter(childrenCollapsible=False)
        bar.setContentsMargins(6, 3, 6, 0)
        for each in (label(_("Page")), self.page, self._count):
            bar.addWidget(each)
        bar.addStretch()
        bar.addWidget(label(_("Zoom")))
        bar.addWidget(self.zoom)
        parts.addWidget(self.contents)
        parts.addWidget(self.view)
        parts.setSizes([280, 870])
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(3)
        layout.addLayout(bar)
        self.remark = label(wraps=True)
        self.remark.hide()
        layout.addWidget(self.remark)
        layout.addWidget(parts, 1)
        self.setFocusProxy(self.view)
        self.view.verticalScrollBar().valueChanged.connect(self._follow)
        self.page.valueChanged.connect(lambda number: self.view.go_to(number - self.page.minimum()))
        self.contents.currentRowChanged.connect(lambda row: self.view.go_to(self._starts[row]))
        self.zoom.activated.connect(lambda index: self.view.zoom((0, *_ZOOMS)[index] / 100))

    def show_pdf(self, pdf: bytes, count: int, first: int = 1) -> None:
        self.view.show_pdf(pdf, count)
        with QSignalBlocker(self.page):
            self.page.setRange(first, first + max(count - 1, 0))
        self._count.setText(rich(_("of {count}", count=first + count - 1)))

    def show_contents(self, bookmarks: Sequence[tuple[str, int]]) -> None:
        self._starts = [page for _title, page in bookmarks]
        self.contents.addItems([title for title, _page in bookmarks])
        self.contents.show()

    def _follow(self) -> None:
        page = self.view.page
        with QSignalBlocker(self.page), QSignalBlocker(self.contents):
            self.page.setValue(page + self.page.minimum())
            self.contents.setCurrentRow(sum(start <= page for start in self._starts) - 1)

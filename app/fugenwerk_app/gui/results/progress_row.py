"""Progress and cancel while the current position is being calculated."""

from PySide6.QtCore import QElapsedTimer
from PySide6.QtWidgets import QHBoxLayout, QProgressBar, QWidget

from fugenwerk.text import _
from fugenwerk_app.gui.document.document import Document
from fugenwerk_app.gui.widgets.dialog import button

_DELAY = 400
"""Milliseconds. For a shorter calculation the row would only flash."""


class ProgressRow(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self.bar, self.cancel = QProgressBar(), button(_("Cancel"), document.cancel)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(6, 3, 6, 3)
        layout.addWidget(self.bar, 1)
        layout.addWidget(self.cancel)
        document.job.progressed.connect(self._advance)
        self._since_the_change = QElapsedTimer()
        self._since_the_change.start()
        document.changed.connect(self._start_over)

    def _start_over(self) -> None:
        self._since_the_change.start()
        if not self.document.job.is_running:
            self.hide()

    def _advance(self, done: int, total: int) -> None:
        if self.document.job.is_running and self._since_the_change.hasExpired(_DELAY):
            self.bar.setMaximum(total)
            self.bar.setValue(done)
            self.show()

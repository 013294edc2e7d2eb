"""Calculates the current position's other variants in the background, once the typing pauses."""

from functools import partial

from PySide6.QtCore import QObject, QTimer, Signal

from fugenwerk.calculation.content import Table
from fugenwerk.calculation.run import Calculation
from fugenwerk.studies.variants import variants_of
from fugenwerk_app.gui.document.document import Document
from fugenwerk_app.gui.widgets.background import BackgroundJob

_PAUSE = 150
"""Milliseconds without a change before the variants are calculated."""


class VariantSearch(QObject):
    found = Signal()

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self.table: Table | None = None
        """While the search runs, it is that of an earlier input, and only keeps the place of the new one."""
        self._document = document
        self._compared: Calculation | None = None
        self._job, self._pause = BackgroundJob(self), QTimer(self, singleShot=True, interval=_PAUSE)
        self._job.done.connect(self._take)
        self._pause.timeout.connect(self._start)

    @property
    def is_running(self) -> bool:
        return self._pause.isActive() or self._job.is_running

    def follow(self, *, is_another_position: bool) -> None:
        calculation = self._document.calculation
        if calculation is self._compared:
            return
        self._compared = calculation
        self._job.cancel()
        self._pause.stop()
        if calculation.input is not None and calculation.module is not None and calculation.module.variants:
            self._pause.start()
        if is_another_position or (self._document.has_result and not self.is_running):
            self.table = None

    def _start(self) -> None:
        if (position := self._document.position) is not None:
            self._job.start(partial(variants_of, position, self._document.calculation))

    def _take(self, table: Table | None) -> None:
        self.table = table
        self.found.emit()

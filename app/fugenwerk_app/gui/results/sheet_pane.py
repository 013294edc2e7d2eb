"""The current position's sheet, as it will be printed. It is set on another thread, once typing pauses."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import QTimer
from PySide6.QtGui import QShowEvent

from fugenwerk.calculation.load_cases import Progress
from fugenwerk.project import Position, Project
from fugenwerk.text import Language, TextError
from fugenwerk_app.gui.document import preferences
from fugenwerk_app.gui.document.document import Document
from fugenwerk_app.gui.widgets.background import Latest
from fugenwerk_app.gui.widgets.page_images import page_count
from fugenwerk_app.gui.widgets.pdf_viewer import PdfViewer

_PAUSE = 200


def _sheet(project: Project, position: Position, language: Language, progress: Progress) -> tuple[bytes, int]:
    from fugenwerk_app.report import render

    project = replace(project, positions=(), printing=replace(project.printing, attachment=False))
    try:
        pdf = render(project, [position], language, progress=progress)
    except TextError:  # a damaged logo; exporting says so
        pdf = render(replace(project, logo=b""), [position], language, progress=progress)
    return pdf, page_count(pdf)


class SheetPane(PdfViewer):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self._job = Latest(self)
        self._job.done.connect(lambda result: self.show_pdf(*result))
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self._start)
        document.changed.connect(self.refresh)

    def refresh(self, pause: int = _PAUSE) -> None:
        self._job.cancel()
        self.view.pages.withdraw(b"")
        if self.isVisible():
            self._timer.start(pause)

    def showEvent(self, event: QShowEvent) -> None:
        self.refresh(0)

    def _start(self) -> None:
        position = self.document.position
        if position is None:
            self.show_pdf(b"", 0)
        elif self.document.has_result:
            self._job.start(partial(_sheet, self.document.project, position, preferences.sheet_language()))

"""The current position's sheet, as it will be printed. It is set on another thread, once typing pauses."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import QTimer
from PySide6.QtGui import QShowEvent

from fugenwerk.calculation.run import Calculation
from fugenwerk.drawing.styles import Ink
from fugenwerk.progress import Progress
from fugenwerk.project import Position, Project
from fugenwerk.text import Language, Text, TextError
from fugenwerk_app.exchange.foreign_pages import page_count
from fugenwerk_app.gui.document import preferences
from fugenwerk_app.gui.document.document import Document
from fugenwerk_app.gui.widgets.background import BackgroundJob
from fugenwerk_app.gui.widgets.markup import inked
from fugenwerk_app.gui.widgets.pdf_viewer import PdfViewer
from fugenwerk_app.gui.widgets.translation import rich

_PAUSE = 200


def _sheet(
    project: Project, position: Position, calculation: Calculation, language: Language, progress: Progress
) -> tuple[bytes, int, Text | None]:
    """Returns the PDF, its number of pages, and a warning if there is one."""
    from fugenwerk_app.report import render  # loading it earlier would delay the start of the window

    project = replace(project, positions=(), printing=replace(project.printing, attachment=False))
    warnings: list[Text] = []
    sheet_of = partial(render, with_marks=True, progress=progress, known_results=[(position, calculation)])
    for each in (project, replace(project, logo=b"")):
        try:
            pdf = sheet_of(each, [position], language, warn=warnings.append)
        except TextError as error:  # a damaged logo, picture or foreign page
            warnings.append(error.text)
        else:
            return pdf, page_count(pdf), next(iter(warnings), None)
    return b"", 0, warnings[-1]


class SheetPane(PdfViewer):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self._job = BackgroundJob(self)
        self._job.done.connect(lambda result: self._show(*result))
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self._start)
        document.changed.connect(self.refresh)

    def _show(self, pdf: bytes, count: int, remark: Text | None) -> None:
        self.show_pdf(pdf, count)
        self.remark.setText(inked(rich(remark), Ink.JOINT) if remark else "")
        self.remark.setVisible(remark is not None)

    def refresh(self, pause: int = _PAUSE) -> None:
        self._job.cancel()
        self.view.pages.replace_pdf(b"")
        if self.isVisible():
            self._timer.start(pause)

    def showEvent(self, event: QShowEvent) -> None:
        self.refresh(0)

    def _start(self) -> None:
        position = self.document.position
        if position is None:
            self.show_pdf(b"", 0)
        elif self.document.has_result:
            self._job.start(
                partial(
                    _sheet, self.document.project, position, self.document.calculation, preferences.sheet_language()
                )
            )

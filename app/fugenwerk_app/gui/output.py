"""The sheets as a PDF file or on a printer."""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import TYPE_CHECKING, TypeVar

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QPageLayout, QPageSize, QPainter
from PySide6.QtWidgets import QMainWindow, QProgressDialog, QWidget

from fugenwerk.project import FileError, Position
from fugenwerk.project.storage import write_bytes
from fugenwerk.text import Text, _
from fugenwerk_app.gui import messages, preferences
from fugenwerk_app.gui.background import CancelledError
from fugenwerk_app.gui.files import Files, choose_file
from fugenwerk_app.gui.pages import page_images
from fugenwerk_app.gui.words import say
from fugenwerk_app.wording import position_name

if TYPE_CHECKING:
    from PySide6.QtPrintSupport import QPrinter

T = TypeVar("T")
_PRINTED_WIDTH = 3307
"""A4 at 400 dots per inch."""


def with_progress(parent: QWidget, title: Text, items: Iterable[T], count: int) -> Iterator[T]:
    """The items, with a progress bar if they take a while. Raises CancelledError."""
    dialog = QProgressDialog(say(title), say(_("Cancel")), 0, count, parent)
    dialog.setWindowModality(Qt.WindowModality.WindowModal)
    dialog.setMinimumDuration(500)
    try:
        for index, item in enumerate(items):
            dialog.setValue(index)
            if dialog.wasCanceled():
                raise CancelledError
            yield item
    finally:
        dialog.reset()
        dialog.deleteLater()


class Output:
    def __init__(self, window: QMainWindow, files: Files) -> None:
        self.window, self.files, self.document = window, files, files.document

    def export(self, positions: Sequence[Position]) -> None:
        if not self._may_print(positions):
            return
        name = self.files.name + (f" {positions[0].id}" if len(positions) == 1 else "")
        start = self.files.folder / (re.sub(r'[\\/:*?"<>|\x00-\x1f]', "-", name)[:120] + ".pdf")
        path = choose_file(self.window, _("Export as PDF"), _("PDF files (*.pdf)"), start, "pdf")
        if path is None:
            return
        try:
            write_bytes(path, self._pdf(positions))
        except CancelledError:
            return
        except FileError as error:
            messages.warn(self.window, error.text)
            return
        self.window.statusBar().showMessage(say(_("Written: {path}", path=str(path))), 10_000)

    def print(self, positions: Sequence[Position]) -> None:
        from PySide6.QtPrintSupport import QPrintDialog, QPrinter

        if not self._may_print(positions):
            return
        printer = QPrinter(QPrinter.PrinterMode.HighResolution)
        printer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
        printer.setDocName(self.files.name)
        if QPrintDialog(printer, self.window).exec():
            self.print_on(printer, positions)

    def print_on(self, printer: "QPrinter", positions: Sequence[Position]) -> None:
        printer.setFullPage(True)
        printer.setPageOrientation(QPageLayout.Orientation.Portrait)
        numbers = range(printer.fromPage(), printer.toPage() + 1) if printer.fromPage() else None
        painter = QPainter()
        try:
            images = page_images(self._pdf(positions), _PRINTED_WIDTH, numbers)
            if not painter.begin(printer):
                messages.warn(self.window, _("The printer does not answer."))
                return
            paper = printer.pageLayout().fullRectPixels(printer.resolution())
            for index, image in enumerate(with_progress(self.window, _("Printing …"), images, 0)):
                if index:
                    printer.newPage()
                scale = min(paper.width() / image.width(), paper.height() / image.height())
                painter.drawImage(QRectF(0, 0, scale * image.width(), scale * image.height()), image)
        except CancelledError:
            printer.abort()
        finally:
            if painter.isActive():
                painter.end()

    def _pdf(self, positions: Sequence[Position]) -> bytes:
        from fugenwerk_app.report import render

        counted = with_progress(self.window, _("Setting the sheets …"), positions, len(positions))
        return render(self.document.project, counted, preferences.sheet_language())

    def _may_print(self, positions: Sequence[Position]) -> bool:
        invalid = [position_name(position) for position in positions if position.verdict.status == "invalid"]
        if not invalid:
            return bool(positions)
        question = _(
            "These positions have invalid input; their sheets show the reason and no result:\n{names}\n\nGo on?",
            names="\n".join(invalid[:10] + ["…"] * (len(invalid) > 10)),
        )
        return messages.ask(self.window, question) == messages.Button.Yes

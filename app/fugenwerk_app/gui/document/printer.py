"""Puts a PDF's pages on a printer."""

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPageLayout, QPageSize, QPainter
from PySide6.QtPrintSupport import QPrintDialog, QPrinter
from PySide6.QtWidgets import QWidget

from fugenwerk.progress import Progress, with_progress
from fugenwerk.text import TextError, _
from fugenwerk_app.exchange.foreign_pages import page_count
from fugenwerk_app.gui.widgets.background import CancelledError
from fugenwerk_app.gui.widgets.page_images import page_images

_WIDTH = 3307
"""A4 at 400 dots per inch."""


def choose_printer(parent: QWidget, name: str) -> QPrinter | None:
    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    printer.setDocName(name)
    return printer if QPrintDialog(printer, parent).exec() else None


def print_pdf(printer: QPrinter, pdf: bytes, progress: Progress) -> None:
    printer.setFullPage(True)
    printer.setPageOrientation(QPageLayout.Orientation.Portrait)
    indices = range(page_count(pdf))[max(printer.fromPage() - 1, 0) : printer.toPage() or None]
    painter = QPainter()
    if not painter.begin(printer):
        raise TextError(_("The printer does not answer."))
    try:
        paper = printer.pageLayout().fullRectPixels(printer.resolution())
        for index, image in enumerate(page_images(pdf, _WIDTH, with_progress(indices, progress))):
            if index:
                printer.newPage()
            scale = min(paper.width() / image.width(), paper.height() / image.height())
            painter.drawImage(QRectF(0, 0, scale * image.width(), scale * image.height()), image)
    except CancelledError:
        printer.abort()
        raise
    finally:
        painter.end()

"""Puts a PDF's pages on a printer: our own as text and vectors, and foreign pages as images.

The PDF libraries are imported on first use, because loading them would delay the start of the window.
"""

import io

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPageLayout, QPageSize, QPainter
from PySide6.QtPrintSupport import QPrintDialog, QPrinter
from PySide6.QtWidgets import QWidget

from fugenwerk.progress import Progress, with_progress
from fugenwerk.text import TextError, _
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
    import pikepdf

    from fugenwerk_app.gui.document.page_painter import PagePainter, draw_image

    printer.setFullPage(True)
    printer.setPageOrientation(QPageLayout.Orientation.Portrait)
    painter = QPainter()
    if not painter.begin(printer):
        raise TextError(_("The printer does not answer."))
    try:
        paper = QRectF(printer.pageLayout().fullRectPixels(printer.resolution()))
        page_painter = PagePainter(painter)
        with pikepdf.open(io.BytesIO(pdf)) as document:
            indices = range(len(document.pages))[max(printer.fromPage() - 1, 0) : printer.toPage() or None]
            for index in with_progress(indices, progress):
                if index != indices[0]:
                    printer.newPage()
                if not page_painter.paint(document.pages[index], paper):
                    [image] = page_images(pdf, _WIDTH, [index])
                    scale = min(paper.width() / image.width(), paper.height() / image.height())
                    draw_image(painter, QRectF(0, 0, scale * image.width(), scale * image.height()), image)
    except CancelledError:
        printer.abort()
        raise
    finally:
        painter.end()

"""A PDF's pages as images, for the preview and the printer.

PDFium is imported on first use, because loading it would delay the start of the window.
"""

from collections.abc import Iterable, Iterator

from PySide6.QtGui import QImage

from fugenwerk_app.exchange.foreign_pages import PDFIUM, open_pdf


def bookmarks(pdf: bytes) -> list[tuple[str, int]]:
    """Returns each bookmark's title with the index of its page."""
    with open_pdf(pdf) as document:
        return [(each.get_title(), each.get_dest().get_index()) for each in document.get_toc()]


def page_images(pdf: bytes, width: int, indices: Iterable[int]) -> Iterator[QImage]:
    """Renders each page so that it fits an A4 sheet that is `width` pixels wide."""
    import pypdfium2

    with PDFIUM:
        document = pypdfium2.PdfDocument(pdf)
    try:
        for index in indices:
            with PDFIUM:
                page = document[index]
                bitmap = page.render(width / max(page.get_width(), page.get_height() / 1.415), rev_byteorder=True)
                image = QImage(
                    bytes(bitmap.buffer), bitmap.width, bitmap.height, bitmap.stride, QImage.Format.Format_RGB888
                ).copy()
                bitmap.close()
                page.close()
            yield image
    finally:
        with PDFIUM:
            document.close()

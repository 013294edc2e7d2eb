"""A PDF's pages as images, for the preview and the printer.

PDFium is imported on first use, because loading it would delay the start of the window.
"""

from collections.abc import Iterable, Iterator

from PySide6.QtGui import QImage

from fugenwerk_app.exchange.opening import PDFIUM


def page_count(pdf: bytes) -> int:
    import pypdfium2

    with PDFIUM:
        document = pypdfium2.PdfDocument(pdf)
        count = len(document)
        document.close()
    return count


def bookmarks(pdf: bytes) -> list[tuple[str, int]]:
    """Each title with its page's index."""
    import pypdfium2

    with PDFIUM:
        document = pypdfium2.PdfDocument(pdf)
        found = [(each.get_title(), each.get_dest().get_index()) for each in document.get_toc()]
        document.close()
    return found


def page_images(pdf: bytes, width: int, indices: Iterable[int]) -> Iterator[QImage]:
    """Each within a page of A4 that is `width` pixels wide."""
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

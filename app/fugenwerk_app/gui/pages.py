"""A PDF's pages as images, for the preview and the printer."""

import threading
from collections.abc import Container, Iterator

from PySide6.QtGui import QImage

_PDFIUM = threading.Lock()
"""PDFium must not be entered by two threads at once."""


def page_images(pdf: bytes, width: int, numbers: Container[int] | None = None) -> Iterator[QImage]:
    """Each `width` pixels wide. `numbers` count from 1."""
    import pypdfium2

    with _PDFIUM:
        document = pypdfium2.PdfDocument(pdf)
        count = len(document)
    try:
        for index in range(count):
            if numbers is None or index + 1 in numbers:
                with _PDFIUM:
                    page = document[index]
                    bitmap = page.render(width / page.get_width(), rev_byteorder=True)
                    image = QImage(
                        bytes(bitmap.buffer), bitmap.width, bitmap.height, bitmap.stride, QImage.Format.Format_RGB888
                    ).copy()
                    bitmap.close()
                    page.close()
                yield image
    finally:
        with _PDFIUM:
            document.close()

"""Pages of another program's PDF.

PDFium is imported on first use, because loading it would delay the start of the window.
"""

import io
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from fugenwerk.text import TextError, _
from fugenwerk_app.exchange.opening import PDFIUM

LARGEST_SOURCE, LARGEST_EXTRACT, MOST_PAGES = 200 * 2**20, 30 * 2**20, 1000
_DAMAGED = _("The PDF is damaged or cut off.")
_ENCRYPTED = _("The PDF is encrypted. Save it without protection in the program that made it.")


@contextmanager
def open_pdf(pdf: bytes) -> Iterator[Any]:
    import pypdfium2

    if b"%PDF-" not in pdf[:1024]:
        raise TextError(_("It is no PDF."))
    if b"%%EOF" not in pdf.rstrip(b"\0 \r\n")[-2048:]:  # PDFium would show what is left, and say nothing
        raise TextError(_DAMAGED)
    with PDFIUM:
        try:
            document = pypdfium2.PdfDocument(pdf)
            try:
                if pypdfium2.raw.FPDF_GetSecurityHandlerRevision(document) != -1:
                    raise TextError(_ENCRYPTED)
                yield document
            finally:
                document.close()
        except pypdfium2.PdfiumError as error:
            raise TextError(_ENCRYPTED if getattr(error, "err_code", None) in (4, 5) else _DAMAGED) from None


def page_count(pdf: bytes) -> int:
    with open_pdf(pdf) as document:
        for index in range(len(document)):
            if min(document.get_page_size(index)) < 1:
                raise TextError(_DAMAGED)
        return len(document)


def printable_page_count(pdf: bytes) -> int:
    """Counts the pages, and refuses a PDF that is too long or too large for a position."""
    _refuse_beyond(count := page_count(pdf), len(pdf))
    return count


def extract_pages(pdf: bytes, indices: Sequence[int]) -> bytes:
    """Returns a PDF of these pages alone. Annotations are merged into them, or they would not be printed."""
    import pypdfium2

    _refuse_beyond(len(indices), 0)
    with open_pdf(pdf) as source:
        source.init_forms()
        for index in indices:
            page = source[index]
            pypdfium2.raw.FPDFPage_Flatten(page, pypdfium2.raw.FLAT_NORMALDISPLAY)
            page.close()
        extract, written = pypdfium2.PdfDocument.new(), io.BytesIO()
        try:
            extract.import_pages(source, list(indices))
            extract.save(written)
        finally:
            extract.close()
    _refuse_beyond(len(indices), written.tell())
    return written.getvalue()


def is_printed_sideways(width: float, height: float) -> bool:
    """Whether a landscape page is so wide that it is printed sideways. The sizes are in points."""
    return width > max(height, 600)


def _refuse_beyond(count: int, size: int) -> None:
    if count > MOST_PAGES or size > LARGEST_EXTRACT:
        raise TextError(
            _(
                "A position takes {pages} pages and {size} MB. Choose fewer pages.",
                pages=MOST_PAGES,
                size=LARGEST_EXTRACT // 2**20,
            )
        )

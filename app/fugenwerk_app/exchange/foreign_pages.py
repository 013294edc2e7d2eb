"""Pages of another program's PDF.

PDFium shows pages, and pikepdf copies them. Both are imported on first use, because loading them would delay the start
of the window.
"""

import io
import threading
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any

from fugenwerk.project.attachment import is_beyond_limit, open_limited
from fugenwerk.text import TextError, _

if TYPE_CHECKING:
    import pikepdf

PDFIUM = threading.Lock()
"""PDFium must not be entered by two threads at once."""

LARGEST_SOURCE, LARGEST_EXTRACT, MOST_PAGES = 200 * 2**20, 30 * 2**20, 1000
DAMAGED = _("The PDF is damaged or cut off.")
_ENCRYPTED = _("The PDF is encrypted. Save it without protection in the program that made it.")
_NOT_PRINTABLE = _("The PDF's author has forbidden printing it. Ask for a copy that may be printed.")
TOO_LARGE_UNPACKED = _("The pages are too large when they are unpacked. Choose fewer or simpler pages.")
_MAY_PRINT = 0b100


@contextmanager
def open_pdf(pdf: bytes) -> Iterator[Any]:
    import pypdfium2

    if b"%PDF-" not in pdf[:1024]:
        raise TextError(_("It is no PDF."))
    if b"%%EOF" not in pdf.rstrip(b"\0 \r\n")[-2048:]:  # PDFium would show what is left, and say nothing
        raise TextError(DAMAGED)
    with PDFIUM:
        try:
            document = pypdfium2.PdfDocument(pdf)
            try:
                if not pypdfium2.raw.FPDF_GetDocPermissions(document) & _MAY_PRINT:
                    raise TextError(_NOT_PRINTABLE)
                yield document
            finally:
                document.close()
        except pypdfium2.PdfiumError as error:
            raise TextError(_ENCRYPTED if getattr(error, "err_code", None) in (4, 5) else DAMAGED) from None


def page_count(pdf: bytes) -> int:
    with open_pdf(pdf) as document:
        for index in range(len(document)):
            if min(document.get_page_size(index)) < 1:
                raise TextError(DAMAGED)
        return len(document)


@contextmanager
def open_for_editing(pdf: bytes) -> Iterator["pikepdf.Pdf"]:
    """Opens the PDF with pikepdf. It counts as damaged unless PDFium finds the same number of pages."""
    import pikepdf

    count = page_count(pdf)
    try:
        with open_limited(pdf) as document:
            if len(document.pages) != count:
                raise TextError(DAMAGED)
            yield document
    except TextError:
        raise
    except (pikepdf.PikepdfError, RuntimeError, AttributeError, LookupError, TypeError, ValueError) as error:
        raise TextError(TOO_LARGE_UNPACKED if is_beyond_limit(error) else DAMAGED) from None


def saved(document: "pikepdf.Pdf", *sources: "pikepdf.Pdf") -> bytes:
    """Returns the file, in a version of PDF that is high enough for what was copied from the sources."""
    import pikepdf

    # It warns of form fields that belong to no form. They are printed all the same.
    warnings.filterwarnings("ignore", category=pikepdf.PageCopyWarning)
    version = max(each.pdf_version for each in (document, *sources))
    document.save(
        written := io.BytesIO(),
        min_version=version,
        object_stream_mode=pikepdf.ObjectStreamMode.generate,
        fix_metadata_version=False,
        deterministic_id=True,
    )
    return written.getvalue()


def extract_pages(pdf: bytes, indices: Sequence[int]) -> bytes:
    """Returns a PDF of these pages alone. They are unchanged, and keep their annotations, form fields and layers."""
    import pikepdf

    refuse_beyond(len(indices), 0)
    with open_for_editing(pdf) as source, pikepdf.new() as extract:
        if source.Root.get("/NeedsRendering"):
            raise TextError(_("The PDF is a dynamic form (XFA) without finished pages. Print it to a new PDF first."))
        extract.add_pages_from(source, indices, outlines="ignore")
        if len(indices) < len(source.pages):
            extract.remove_unreferenced_resources()  # a page may list the pictures and fonts of all the others
        content = saved(extract, source)
    refuse_beyond(len(indices), len(content))
    return content


def is_printed_sideways(width: float, height: float) -> bool:
    """Whether a landscape page is so wide that it is printed sideways. The sizes are in points."""
    return width > max(height, 600)


def refuse_beyond(count: int, size: int) -> None:
    if count > MOST_PAGES or size > LARGEST_EXTRACT:
        raise TextError(
            _(
                "A position takes {pages} pages and {size} MB. Choose fewer pages.",
                pages=MOST_PAGES,
                size=LARGEST_EXTRACT // 2**20,
            )
        )

"""Opens a project from its file, or from the PDF that carries it.

PDFium is imported on first use, because loading it would delay the start of the window.
"""

import threading
from pathlib import Path

from fugenwerk.project import Project, read_project
from fugenwerk.text import TextError, _

ATTACHMENT = "fugenwerk.fwk"
PDFIUM = threading.Lock()
"""PDFium must not be entered by two threads at once."""


def open_project(path: Path) -> tuple[Project, bool]:
    """The project, and whether it came out of a PDF."""
    is_pdf = False

    def unwrap(content: bytes) -> bytes:
        nonlocal is_pdf
        is_pdf = content.startswith(b"%PDF-")
        return _attached(content) if is_pdf else content

    return read_project(path, unwrap), is_pdf


def _attached(pdf: bytes) -> bytes:
    import pypdfium2

    with PDFIUM:
        try:
            document = pypdfium2.PdfDocument(pdf)
            try:
                for index in range(document.count_attachments()):
                    attachment = document.get_attachment(index)
                    if attachment.get_name() == ATTACHMENT:
                        return bytes(attachment.get_data())
            finally:
                document.close()
        except pypdfium2.PdfiumError:
            raise TextError(_("The PDF is damaged or protected by a password.")) from None
    raise TextError(_("This PDF carries no Fugenwerk project."))

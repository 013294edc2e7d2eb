"""A PDF file that is being written: its fonts, bookmarks and attachment."""

import io
import re
import threading
import zlib
from typing import Any

from reportlab.lib.utils import ImageReader
from reportlab.pdfbase import pdfdoc
from reportlab.pdfgen.canvas import Canvas

from fugenwerk import __version__
from fugenwerk.text import Language
from fugenwerk_app.report.pdf import flow
from fugenwerk_app.report.pdf.fonts import Face, font
from fugenwerk_app.report.pdf.typesetter import Typesetter

_FONT_FILES = threading.Lock()
"""ReportLab reads a font through one shared position, when it loads it and when it embeds it."""


def _encodable(text: str) -> str:
    return text.encode("utf-8", "replace").decode()


class Pdf:
    def __init__(self, title: str, author: str, language: Language) -> None:
        with _FONT_FILES:
            for face in Face:
                font(face)
        self._file = io.BytesIO()
        embedded: Any = Face.TEXT.value  # or else every page names Helvetica; the type stubs expect a number here
        self.canvas = Canvas(
            self._file, (flow.PAGE_WIDTH, flow.PAGE_HEIGHT), pageCompression=0, initialFontName=embedded, lang=language
        )
        self.canvas.setTitle(_encodable(title))
        self.canvas.setAuthor(_encodable(author))
        self.canvas.setSubject("")
        self.canvas.setCreator(f"Fugenwerk {__version__}")
        self.typesetter = Typesetter(self.canvas, language)
        self._pictures: dict[bytes, str] = {}
        self._document: Any = vars(self.canvas)["_doc"]

    def bookmark(self, title: str) -> None:
        key = f"page{self.canvas.getPageNumber()}"
        self.canvas.bookmarkPage(key)
        self.canvas.addOutlineEntry(_encodable(title) or "–", key)

    def picture(self, file: bytes) -> str:
        """Stores a picture, and returns the operator that paints it into the unit square.

        All pictures must be stored before the first page is begun.
        """

        if file not in self._pictures:
            self._pictures[file] = name = f"picture{len(self._pictures)}"
            self.canvas.beginForm(name, 0, 0, 1, 1)
            self.canvas.drawImage(ImageReader(io.BytesIO(file)), 0, 0, 1, 1, mask="auto")
            self.canvas.endForm()
        return f"/{self._document.getXObjectName(self._pictures[file])} Do"

    def add(self, operators: str) -> None:
        self.canvas.addLiteral(operators)
        vars(self.canvas)["_formsinuse"] += re.findall(r"\.(picture\d+) Do", operators) if self._pictures else []

    def end_page(self) -> None:
        """Compresses the page at once. ReportLab would keep all pages as text, and encode them slowly at the end."""
        self.canvas.showPage()
        page = self._document.Pages.pages[-1]
        page.Contents, page.stream = _compressed(page.stream.encode("latin-1"), {}), None

    def attach(self, name: str, content: bytes) -> None:
        stream = self._document.Reference(_compressed(content, {"Type": pdfdoc.PDFName("EmbeddedFile")}))
        names = dict.fromkeys(("F", "UF"), pdfdoc.PDFString(name))
        file = self._document.Reference(
            pdfdoc.PDFDictionary(
                {"Type": pdfdoc.PDFName("Filespec"), "EF": pdfdoc.PDFDictionary({"F": stream}), **names}
            )
        )
        files = pdfdoc.PDFDictionary({"Names": pdfdoc.PDFArray([pdfdoc.PDFString(name), file])})
        self._document.Catalog.Names = pdfdoc.PDFDictionary({"EmbeddedFiles": files})

    def finished(self) -> bytes:
        self.canvas.setPageCompression(1)  # for the fonts
        with _FONT_FILES:
            self.canvas.save()
        return self._file.getvalue()


def _compressed(content: bytes, entries: dict[str, Any]) -> Any:
    return pdfdoc.PDFStream(
        pdfdoc.PDFDictionary({**entries, "Filter": pdfdoc.PDFName("FlateDecode")}), zlib.compress(content, 2)
    )

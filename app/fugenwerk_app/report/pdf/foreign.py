"""Places pages of other PDFs on our own pages, without turning them into images."""

import io
from collections.abc import Sequence
from typing import Any, NamedTuple

import pypdfium2
from pypdfium2 import PdfMatrix

from fugenwerk_app.exchange.foreign_pages import is_printed_sideways
from fugenwerk_app.exchange.opening import PDFIUM
from fugenwerk_app.report.pdf.flow import BOTTOM, LEFT, WIDTH


class ForeignPage(NamedTuple):
    pdf: bytes
    page: int
    top: float
    """The upper edge of the room that is left for it on our page."""


def with_foreign_pages(pdf: bytes, pages: Sequence[ForeignPage | None]) -> bytes:
    if not any(pages):
        return pdf

    with PDFIUM:
        ours, written = pypdfium2.PdfDocument(pdf), io.BytesIO()
        sources = {file: pypdfium2.PdfDocument(file) for file in {each.pdf for each in pages if each}}
        try:
            for index, foreign in enumerate(pages):
                if foreign is not None:
                    _lay(ours, index, sources[foreign.pdf], foreign)
            ours.save(written)
        finally:
            for each in (ours, *sources.values()):
                each.close()
    return written.getvalue()


def _lay(ours: Any, index: int, source: Any, foreign: ForeignPage) -> None:
    """Scales a foreign page into the room on ours. A wide landscape page is turned to the left."""

    (width, height), matrix = source.get_page_size(foreign.page), PdfMatrix()
    if is_printed_sideways(width, height):
        width, height, matrix = height, width, PdfMatrix(0, 1, -1, 0, height, 0)
    scale = min(WIDTH / width, (foreign.top - BOTTOM) / height, 1)
    page, form = ours[index], source.page_as_xobject(foreign.page, ours)
    placed = form.as_pageobject()
    placed.transform(
        matrix.scale(scale, scale).translate(LEFT + (WIDTH - scale * width) / 2, foreign.top - scale * height)
    )
    page.insert_obj(placed)
    page.gen_content()
    page.close()
    form.close()

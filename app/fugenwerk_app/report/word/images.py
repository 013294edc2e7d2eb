"""Sketches and foreign pages as pictures. A sketch is the PDF's own, so that both show the same."""

import io
from typing import NamedTuple

from fugenwerk.text import Language
from fugenwerk_app.exchange.foreign_pages import is_printed_sideways, open_pdf
from fugenwerk_app.report.content.items import Figure
from fugenwerk_app.report.pdf.figure import figure
from fugenwerk_app.report.pdf.file import Pdf
from fugenwerk_app.report.pdf.flow import WIDTH

_SKETCH_DPI, _PAGE_DPI = 450, 300
_LARGEST_PNG = 2**20


class Image(NamedTuple):
    file: bytes
    width: float
    height: float


def sketch(item: Figure, language: Language) -> Image:
    pdf = Pdf("", "", language)
    box = figure(pdf.typesetter, item.drawing, WIDTH, item.height * WIDTH)
    pdf.canvas.setPageSize((WIDTH, box.height))
    pdf.add(box.at(0, box.down))
    pdf.end_page()
    return _rendered(pdf.finished(), 0, box.height, _SKETCH_DPI, may_turn=False)


def foreign_page(pdf: bytes, index: int, most_height: float) -> Image:
    return _rendered(pdf, index, most_height, _PAGE_DPI, may_turn=True)


def _rendered(pdf: bytes, index: int, most_height: float, dpi: int, *, may_turn: bool) -> Image:
    with open_pdf(pdf) as document:
        size = document.get_page_size(index)
        turns = may_turn and is_printed_sideways(*size)
        width, height = size[::-1] if turns else size
        scale = min(WIDTH / width, most_height / height, 1)
        bitmap = document[index].render(scale * dpi / 72, rotation=270 if turns else 0, rev_byteorder=True)
        image = bitmap.to_pil().copy()
        bitmap.close()
    written = io.BytesIO()
    image.save(written, "PNG", compress_level=4)
    if written.tell() > _LARGEST_PNG:  # a scan or a photograph
        image.save(written := io.BytesIO(), "JPEG", quality=88)
    return Image(written.getvalue(), scale * width, scale * height)

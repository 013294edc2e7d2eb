"""Makes foreign pages ready to print: each becomes upright, cropped and true in size, with its annotations painted in.

The project keeps the pages as they came. PDF, Word file and preview all start from the result of this file.
"""

import zlib
from decimal import Decimal
from typing import NamedTuple

import pikepdf
from pikepdf import Array, Dictionary, Matrix, Name, Object, Rectangle

from fugenwerk.text import Text, TextError, _
from fugenwerk_app.exchange.annotations import AnnotationPainter
from fugenwerk_app.exchange.foreign_pages import DAMAGED, TOO_LARGE_UNPACKED, open_for_editing, refuse_beyond, saved

_MOST_REMARKS = 100
_LARGEST_CONTENT = 500 * 2**20
"""The limit in bytes for the unpacked drawing commands of all pages."""


class FlatPages(NamedTuple):
    pdf: bytes
    page_count: int
    remarks: list[Text]
    """What the pages' own program shows and the print does not."""


def flatten(pdf: bytes) -> FlatPages:
    with open_for_editing(pdf) as document:
        refuse_beyond(len(document.pages), len(pdf))
        painter, remarks, unpacked = AnnotationPainter(document), list[Text](), 0
        for number, page in enumerate(document.pages, 1):
            commands = bytearray()
            for stream in _content_streams(page):
                commands += stream.read_bytes() + b"\n"
                if unpacked + len(commands) > _LARGEST_CONTENT:
                    raise TextError(TOO_LARGE_UNPACKED)
            unpacked += len(commands)
            painted = painter.paint(page)
            remarks += [_("Foreign page {number}: {remark}", number=number, remark=each) for each in painted.remarks]
            _rebuild(document, page, bytes(commands), painted.commands, painted.forms)
        if "/AcroForm" in document.Root:
            del document.Root.AcroForm
        if (further := len(remarks) - _MOST_REMARKS) > 0:
            remarks[_MOST_REMARKS:] = [_("Further comments and differences, not listed: {count}", count=further)]
        return FlatPages(saved(document), len(document.pages), remarks)


def _content_streams(page: pikepdf.Page) -> list[Object]:
    contents = page.obj.get("/Contents")
    listed = list(contents) if isinstance(contents, Array) else [contents]
    return [each for each in listed if isinstance(each, pikepdf.Stream)]


def _visible_box(page: pikepdf.Page) -> Rectangle:
    """The part of the CropBox that lies on the paper. A viewer shows the whole paper if there is no such part."""
    paper, crop = (Matrix().transform(Rectangle(box)) for box in (page.mediabox, page.cropbox))  # orders the corners
    if paper.width <= 0 or paper.height <= 0:
        raise TextError(DAMAGED)
    left, bottom = max(paper.llx, crop.llx), max(paper.lly, crop.lly)
    right, top = min(paper.urx, crop.urx), min(paper.ury, crop.ury)
    return Rectangle(left, bottom, right, top) if left < right and bottom < top else paper


def _rebuild(
    document: pikepdf.Pdf, page: pikepdf.Page, content: bytes, annotations: bytes, forms: dict[str, Object]
) -> None:
    """The old content becomes a form, so that its patterns turn with it and its last state reaches nothing else."""
    box, unit = _visible_box(page), page.obj.get("/UserUnit", 1)
    # Viewers pass over a unit or a rotation that the standard does not allow.
    scale = float(unit) if isinstance(unit, int | Decimal) and unit > 0 else 1
    rotation = page.rotation if page.rotation % 90 == 0 else 0
    form = document.make_stream(
        zlib.compress(content),
        Filter=Name.FlateDecode,
        Type=Name.XObject,
        Subtype=Name.Form,
        BBox=box.as_array(),
        Resources=page.obj.get("/Resources", Dictionary()),
    )
    if "/Group" in page.obj:
        form.Group = page.obj.Group
    matrix = Matrix().rotated(-rotation).scaled(scale, scale)
    turned = matrix.transform(box)
    matrix @= Matrix(1, 0, 0, 1, -turned.llx, -turned.lly)
    for key in page.obj.keys() - {"/Type", "/Parent"}:
        del page.obj[key]
    page.obj.MediaBox = Array([0, 0, turned.width, turned.height])
    page.obj.Resources = Dictionary(XObject=Dictionary({"/Content": form, **forms}))
    page.obj.Contents = document.make_stream(b"q %b cm /Content Do\n%b Q" % (matrix.encode(), annotations))

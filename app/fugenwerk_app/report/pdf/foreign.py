"""Places flattened pages of other PDFs on our own pages, without turning them into images."""

import io
from collections.abc import Sequence
from contextlib import ExitStack
from typing import NamedTuple

import pikepdf
from pikepdf import Dictionary, Matrix, Name, Object

from fugenwerk_app.exchange.foreign_pages import is_printed_sideways, saved
from fugenwerk_app.report.pdf.flow import BOTTOM, LEFT, WIDTH


class ForeignPage(NamedTuple):
    pdf: bytes
    page: int
    top: float
    """The upper edge of the room that is left for it on our page."""


def with_foreign_pages(pdf: bytes, pages: Sequence[ForeignPage | None]) -> bytes:
    by_source: dict[bytes, list[tuple[int, ForeignPage]]] = {}
    for index, foreign in enumerate(pages):
        if foreign is not None:
            by_source.setdefault(foreign.pdf, []).append((index, foreign))
    if not by_source:
        return pdf

    with pikepdf.open(io.BytesIO(pdf)) as ours, ExitStack() as stack:
        sources = [stack.enter_context(pikepdf.open(io.BytesIO(file))) for file in by_source]
        our_pages = list(ours.pages)
        for source, placements in zip(sources, by_source.values(), strict=True):
            forms = _copied_as_forms(source, [foreign.page for _index, foreign in placements], ours)
            for (index, foreign), form in zip(placements, forms, strict=True):
                _place(form, our_pages[index], foreign.top)
        return saved(ours, *sources)


def _copied_as_forms(source: pikepdf.Pdf, indices: Sequence[int], ours: pikepdf.Pdf) -> list[Object]:
    """The forms travel on one blank page, because only with a page does pikepdf copy which layers are switched off.

    Fonts and pictures that they share are copied once.
    """
    pages, names = list(source.pages), [f"/Page{index}" for index in indices]
    forms = {name: pages[index].as_form_xobject() for name, index in zip(names, indices, strict=True)}
    source.add_blank_page().obj.Resources = Dictionary(XObject=Dictionary(forms))
    ours.add_pages_from(source, [len(pages)], forms="strip", outlines="ignore")
    copies = ours.pages[-1].obj.Resources.XObject
    del ours.pages[-1]
    return [copies[name] for name in names]


def _place(form: Object, page: pikepdf.Page, top: float) -> None:
    """Scales a foreign page into the room on ours. A wide landscape page is turned to the left."""
    width, height, matrix = float(form.BBox[2]), float(form.BBox[3]), Matrix()
    if is_printed_sideways(width, height):
        width, height, matrix = height, width, Matrix(0, 1, -1, 0, height, 0)
    scale = min(WIDTH / width, (top - BOTTOM) / height, 1)
    matrix @= Matrix(scale, 0, 0, scale, LEFT + (WIDTH - scale * width) / 2, top - scale * height)
    name = page.add_resource(form, Name.XObject, Name.Foreign)
    page.contents_add(b"q\n", prepend=True)  # so that no colour or line width of ours stays in force
    page.contents_add(b"Q q %b cm %b Do Q\n" % (matrix.encode(), name.unparse()))

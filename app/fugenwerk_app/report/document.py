"""The document: what precedes the sheets, and every position's pages."""

import datetime
import zlib
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from fugenwerk.calculation.load_cases import Progress
from fugenwerk.project import Position, Project
from fugenwerk.project.file import to_bytes
from fugenwerk.project.parts import parts_list
from fugenwerk.text import Language, Text, _, verbatim
from fugenwerk_app.exchange.opening import ATTACHMENT
from fugenwerk_app.report import flow, front
from fugenwerk_app.report.pdf import Pdf
from fugenwerk_app.report.position import PositionSheet
from fugenwerk_app.report.stationery import Stationery


class Page(NamedTuple):
    """It waits, packed, until the number of pages is known."""

    operators: bytes
    subject: Text
    bookmark: str | None
    caveat: Text | None


def _pages(blocks: Iterable[flow.Block], subject: Text, bookmark: str, caveat: Text | None = None) -> list[Page]:
    return [
        Page(zlib.compress(operators.encode(), 1), subject, None if index else bookmark, caveat)
        for index, operators in enumerate(flow.pages(blocks))
    ]


def render(
    project: Project,
    positions: Sequence[Position],
    language: Language,
    *,
    is_whole: bool = False,
    progress: Progress = lambda _done, _total: None,
) -> bytes:
    """Only the whole project gets cover, contents and summary."""
    pdf, printing = Pdf(project.name, project.author, language), project.printing
    stationery = Stationery(pdf.canvas, pdf.typesetter, project, datetime.date.today())
    pages: list[Page] = []
    entries = []
    for index, position in enumerate(positions):
        progress(index, len(positions))
        calculation, name = position.calculate(progress), position.name
        module = calculation.module.title if calculation.module else verbatim(position.module)
        entries.append(
            front.Entry(position, module, None if calculation.problems else calculation.record.standard, len(pages))
        )
        sheet = PositionSheet(pdf.typesetter, position, calculation, printing.short_form)
        pages += _pages(sheet.blocks(), _("Position {name}", name=name), name, calculation.record.caveat)
    if is_whole:
        # The numbers in the contents depend on how many pages they fill themselves.
        before: list[Page] = []
        while len(again := _front(pdf, project, entries, stationery.day, printing.first_page + len(before))) > len(
            before
        ):
            before = again
        pages = again + pages
    for number, page in enumerate(pages, printing.first_page):
        stationery.print_page(
            zlib.decompress(page.operators).decode(),
            page.subject,
            number,
            printing.first_page + len(pages) - 1,
            page.caveat,
        )
        if page.bookmark is not None:
            pdf.bookmark(page.bookmark)
        pdf.end_page()
    if printing.attachment:
        pdf.attach(ATTACHMENT, to_bytes(project.part([entry.position for entry in entries])))
    return pdf.finished()


def _front(pdf: Pdf, project: Project, entries: list[front.Entry], day: str, first_sheet: int) -> list[Page]:
    printing, typesetter = project.printing, pdf.typesetter
    found = parts_list((each.position for each in entries), typesetter.language)
    parts = (
        (printing.cover, _("Cover page"), front.cover(typesetter, project, entries, day)),
        (printing.contents, _("Contents"), front.contents(typesetter, entries, first_sheet)),
        (printing.summary, _("Summary"), front.summary(typesetter, entries, first_sheet)),
        (printing.summary and bool(found.totals), _("Parts list of the project"), front.parts(typesetter, found)),
    )
    return [
        page
        for is_wanted, title, blocks in parts
        if is_wanted
        for page in _pages(blocks, title, title.plain(typesetter.language))
    ]

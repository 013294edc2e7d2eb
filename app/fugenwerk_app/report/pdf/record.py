"""The verification as a PDF, for an office's quality records."""

import datetime
import platform
from collections.abc import Iterator, Sequence

from fugenwerk.project import Project
from fugenwerk.text import Language, _, verbatim
from fugenwerk_app import verification
from fugenwerk_app.report.content.document import Letterhead, ReportPart
from fugenwerk_app.report.content.items import Item, Paragraph, PartTitle, PrintedTable
from fugenwerk_app.report.pdf import flow
from fugenwerk_app.report.pdf.blocks import BlockBuilder
from fugenwerk_app.report.pdf.file import Pdf
from fugenwerk_app.report.pdf.stationery import Stationery
from fugenwerk_app.verdict_texts import day_text

_TITLE = _("Verification")


def _items(groups: Sequence[verification.ExampleGroup], language: Language) -> Iterator[Item]:
    yield PartTitle(_TITLE)
    yield Paragraph(verification.conclusion(groups), 9.5, is_bold=True, space_before=6)
    text = _(
        "Recomputed on {system}. Published examples round their figures, and differ by up to 2 % for that.",
        system=f"{platform.system()} {platform.machine()}, Python {platform.python_version()}",
    )
    yield Paragraph(text, space_before=3)
    for group in groups:
        yield Paragraph(group.title, 9.5, is_bold=True, space_before=14, keeps_next=True)
        for source, lines in group.sources.items():
            yield Paragraph(source, is_bold=True, space_before=7, keeps_next=True)
            yield PrintedTable(verification.HEADER, [line.cells(language) for line in lines], verification.FLUSH_RIGHT)


def render_record(
    groups: Sequence[verification.ExampleGroup], language: Language, office: Project | None = None
) -> bytes:
    pdf = Pdf(_TITLE.plain(language), "", language)
    stationery = Stationery(pdf, Letterhead.of(office or Project()))
    pages = list(flow.pages(BlockBuilder(pdf).of(_items(groups, language))))
    part = ReportPart("", _TITLE, verbatim(day_text(datetime.date.today(), language)), ())
    for number, operators in enumerate(pages, 1):
        stationery.print_page(operators, part, number, len(pages))
        pdf.end_page()
    return pdf.finished()

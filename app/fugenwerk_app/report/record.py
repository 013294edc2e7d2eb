"""The verification as a PDF, for an office's quality records."""

import datetime
import platform
from collections.abc import Iterator, Sequence

from fugenwerk.project import Project
from fugenwerk.text import Language, _
from fugenwerk_app import verification
from fugenwerk_app.report import flow
from fugenwerk_app.report.flow import WIDTH, Block
from fugenwerk_app.report.front import titled
from fugenwerk_app.report.pdf import Pdf
from fugenwerk_app.report.stationery import Stationery
from fugenwerk_app.report.tables import grid
from fugenwerk_app.report.typesetter import Typesetter

_TITLE = _("Verification")


def _blocks(typesetter: Typesetter, groups: Sequence[verification.Group]) -> Iterator[Block]:
    yield titled(typesetter, _TITLE)
    yield Block(typesetter.paragraph(verification.conclusion(groups), WIDTH, 9.5, bold=True))
    system = f"{platform.system()} {platform.machine()}, Python {platform.python_version()}"
    yield Block(
        typesetter.paragraph(
            _(
                "Recomputed on {system}. Published examples round their figures, and differ by up to 2 % for that.",
                system=system,
            ),
            WIDTH,
        ),
        3,
    )
    for group in groups:
        yield Block(typesetter.paragraph(group.title, WIDTH, 9.5, bold=True), 14, keeps_next=True)
        for source, lines in group.sources.items():
            yield Block(typesetter.paragraph(source, WIDTH, bold=True), 7, keeps_next=True)
            rows = [line.cells(typesetter.language) for line in lines]
            yield from grid(typesetter, verification.HEADER, rows, verification.FLUSH_RIGHT, full_width=True)


def render_record(groups: Sequence[verification.Group], language: Language, office: Project | None = None) -> bytes:
    pdf = Pdf(_TITLE.plain(language), "", language)
    stationery = Stationery(pdf.canvas, pdf.typesetter, office or Project(), datetime.date.today())
    pages = list(flow.pages(_blocks(pdf.typesetter, groups)))
    for number, operators in enumerate(pages, 1):
        stationery.print_page(operators, _TITLE, number, len(pages))
        pdf.end_page()
    return pdf.finished()

"""Head and foot of every page, with the office's letterhead."""

from fugenwerk.drawing.styles import Ink
from fugenwerk.text import Text, _
from fugenwerk_app.report.content.document import Letterhead, ReportPart
from fugenwerk_app.report.content.items import SMALL
from fugenwerk_app.report.pdf.boxes import PdfBox, gap, placed, row, rule
from fugenwerk_app.report.pdf.file import Pdf
from fugenwerk_app.report.pdf.flow import BOTTOM, LEFT, TOP, WIDTH

_BASE = TOP + 13


def _spread(left: PdfBox, right: PdfBox, y: float) -> str:
    return placed(WIDTH, [(0, left), (WIDTH - right.width, right)]).at(LEFT, y)


class Stationery:
    def __init__(self, pdf: Pdf, head: Letterhead) -> None:
        self.pdf, self.typesetter, typesetter = pdf, pdf.typesetter, pdf.typesetter
        self._project = head.project
        logo, room = "", WIDTH
        if head.logo:
            width, height = head.logo_size()
            place = f"{width:.2f} 0 0 {height:.2f} {LEFT + WIDTH - width:.2f} {_BASE + 21:.2f}"
            logo, room = f"q {place} cm {pdf.picture(head.logo)} Q\n", WIDTH - width - 10
        office = typesetter.clipped(head.office, room, 9.5, bold=True)
        if head.address and room - office.width > 60:
            address = typesetter.clipped(head.address, room - office.width - 8, SMALL)
            office = row([office, gap(8 if head.office else 0), address])
        program = typesetter.line(head.program, SMALL).inked(Ink.MUTED)
        self._constant = (
            logo
            + office.at(LEFT, _BASE + 23)
            + rule(LEFT, LEFT + WIDTH, _BASE - 5, 0.8)
            + rule(LEFT, LEFT + WIDTH, BOTTOM - 4, 0.3)
            + _spread(program, typesetter.clipped(head.author, WIDTH - 100, SMALL).inked(Ink.MUTED), BOTTOM - 13)
        )

    def _line(self, left: Text, right: Text, y: float) -> str:
        whole = self.typesetter.line(right)
        return _spread(self.typesetter.clipped(left, WIDTH - max(whole.width + 15, 100)), whole, y)

    def print_page(self, operators: str, part: ReportPart, number: int, last: int) -> None:
        numbering = _("Page {number} of {total}", number=f"{part.page_prefix}{number}", total=last)
        head = self._line(self._project, part.dateline, _BASE + 11) + self._line(part.subject, numbering, _BASE)
        operators = self._constant + head + operators
        if part.caveat is not None:
            warning = self.typesetter.line(part.caveat, 8.5, bold=True)
            operators += warning.at(LEFT + (WIDTH - warning.width) / 2, BOTTOM - 24)
        self.pdf.add(operators)

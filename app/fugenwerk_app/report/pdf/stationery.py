"""Head and foot of every page, with the office's letterhead."""

from fugenwerk.drawing.styles import Ink
from fugenwerk.text import Text, _
from fugenwerk_app.report.content.document import Letterhead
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
            + _spread(typesetter.clipped(head.project, WIDTH - 100), typesetter.line(head.day), _BASE + 11)
            + rule(LEFT, LEFT + WIDTH, _BASE - 5, 0.8)
            + rule(LEFT, LEFT + WIDTH, BOTTOM - 4, 0.3)
            + _spread(program, typesetter.clipped(head.author, WIDTH - 100, SMALL).inked(Ink.MUTED), BOTTOM - 13)
        )

    def print_page(self, operators: str, subject: Text, number: int, last: int, caveat: Text | None = None) -> None:
        numbering = self.typesetter.line(_("Page {number} of {total}", number=number, total=last))
        head = _spread(self.typesetter.clipped(subject, WIDTH - 100), numbering, _BASE)
        operators = self._constant + head + operators
        if caveat is not None:
            warning = self.typesetter.line(caveat, 8.5, bold=True)
            operators += warning.at(LEFT + (WIDTH - warning.width) / 2, BOTTOM - 24)
        self.pdf.add(operators)

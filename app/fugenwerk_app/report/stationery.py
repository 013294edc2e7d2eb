"""Head and foot of every page, with the office's letterhead."""

import datetime
import io

from reportlab.pdfgen.canvas import Canvas

from fugenwerk import __version__
from fugenwerk.drawing.styles import Ink
from fugenwerk.project import Project
from fugenwerk.text import Text, TextError, _, neutral
from fugenwerk_app.report.boxes import Box, gap, placed, row, rule
from fugenwerk_app.report.flow import BOTTOM, LEFT, TOP, WIDTH
from fugenwerk_app.report.typesetter import SMALL, Typesetter
from fugenwerk_app.verdict_texts import day_text

_BASE = TOP + 13
_LOGO = 130, 24


def _spread(left: Box, right: Box, y: float) -> str:
    return placed(WIDTH, [(0, left), (WIDTH - right.width, right)]).at(LEFT, y)


class Stationery:
    def __init__(self, canvas: Canvas, typesetter: Typesetter, project: Project, date: datetime.date) -> None:
        self.canvas, self.set, self.project = canvas, typesetter, project
        self.day = day_text(date, typesetter.language)
        if project.logo:
            self._store_logo()
        room = WIDTH - (_LOGO[0] + 10 if project.logo else 0)
        office = typesetter.clipped(project.office, room, 9.5, bold=True)
        if project.address and room - office.width > 60:
            address = " · ".join(filter(None, map(str.strip, project.address.splitlines())))
            office = row(
                [office, gap(8 * bool(project.office)), typesetter.clipped(address, room - office.width - 8, SMALL)]
            )
        name = " – ".join(filter(None, (project.number, project.name)))
        author = _("Prepared by {author}", author=project.author) if project.author else ""
        program = typesetter.line(neutral("Fugenwerk {version}", version=__version__), SMALL).inked(Ink.MUTED)
        self._constant = (
            office.at(LEFT, _BASE + 23)
            + _spread(
                typesetter.clipped(_("Project {name}", name=name) if name else "", WIDTH - 100),
                typesetter.line(self.day),
                _BASE + 11,
            )
            + rule(LEFT, LEFT + WIDTH, _BASE - 5, 0.8)
            + rule(LEFT, LEFT + WIDTH, BOTTOM - 4, 0.3)
            + _spread(program, typesetter.clipped(author, WIDTH - 100, SMALL).inked(Ink.MUTED), BOTTOM - 13)
        )

    def _store_logo(self) -> None:
        from reportlab.lib.utils import ImageReader

        self.canvas.beginForm("logo")
        try:
            image = ImageReader(io.BytesIO(self.project.logo))
            self.canvas.drawImage(
                image, LEFT + WIDTH - _LOGO[0], _BASE + 21, *_LOGO, mask="auto", preserveAspectRatio=True, anchor="se"
            )
        except Exception:  # the image library's errors have no common base
            raise TextError(_("The project's logo is damaged. Choose it again in the project's details.")) from None
        self.canvas.endForm()

    def print_page(self, operators: str, subject: Text, number: int, last: int, caveat: Text | None = None) -> None:
        numbering = self.set.line(_("Page {number} of {total}", number=number, total=last))
        operators = self._constant + _spread(self.set.clipped(subject, WIDTH - 100), numbering, _BASE) + operators
        if caveat is not None:
            warning = self.set.line(caveat, 8.5, bold=True)
            operators += warning.at(LEFT + (WIDTH - warning.width) / 2, BOTTOM - 24)
        self.canvas.addLiteral(operators)
        if self.project.logo:
            self.canvas.doForm("logo")

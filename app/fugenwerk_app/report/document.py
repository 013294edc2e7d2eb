"""The document: every position's pages, each with head and foot."""

import datetime
import io
import threading
from collections import deque
from collections.abc import Iterable
from typing import Any, NamedTuple

from reportlab.pdfgen.canvas import Canvas

from fugenwerk import __version__
from fugenwerk.drawing.styles import Ink
from fugenwerk.project import Position, Project
from fugenwerk.text import Language, Text, _, neutral
from fugenwerk_app.report import flow
from fugenwerk_app.report.boxes import Box, placed, rule
from fugenwerk_app.report.flow import BOTTOM, LEFT, TOP, WIDTH
from fugenwerk_app.report.fonts import Face, font
from fugenwerk_app.report.position import PositionSheet
from fugenwerk_app.report.typesetter import SMALL, Typesetter
from fugenwerk_app.wording import position_name

_FONT_FILES = threading.Lock()
"""ReportLab reads a font through one shared position, when it loads it and when it embeds it."""


class Page(NamedTuple):
    operators: str
    position: Position
    caveat: Text | None
    is_first: bool


def render(
    project: Project, positions: Iterable[Position], language: Language, date: datetime.date | None = None
) -> bytes:
    with _FONT_FILES:
        for face in Face:
            font(face)
    file = io.BytesIO()
    embedded: Any = Face.TEXT.value  # or else every page names Helvetica; the type stubs expect a number here
    canvas = Canvas(
        file, (flow.PAGE_WIDTH, flow.PAGE_HEIGHT), pageCompression=1, initialFontName=embedded, lang=language
    )
    canvas.setTitle(_encodable(project.name))
    canvas.setAuthor(_encodable(project.author))
    canvas.setSubject("")
    canvas.setCreator(f"Fugenwerk {__version__}")
    typesetter = Typesetter(canvas, language)
    pages: deque[Page] = deque()
    for position in positions:
        calculation = position.calculate()
        for index, operators in enumerate(flow.pages(PositionSheet(typesetter, position, calculation).blocks())):
            pages.append(Page(operators, position, calculation.sheet.caveat, index == 0))
    day = (date or datetime.date.today()).strftime("%d.%m.%Y" if language == "de" else "%Y-%m-%d")
    total = len(pages)
    for number in range(1, total + 1):
        page = pages.popleft()
        numbering = _("Page {number} of {total}", number=number, total=total)
        canvas.addLiteral(
            _head(typesetter, project, page, day, numbering) + page.operators + _foot(typesetter, project, page)
        )
        if page.is_first:
            canvas.bookmarkPage(f"page{number}")
            canvas.addOutlineEntry(_encodable(position_name(page.position)) or "–", f"page{number}")
        canvas.showPage()
    with _FONT_FILES:
        canvas.save()
    return file.getvalue()


def _encodable(text: str) -> str:
    return text.encode("utf-8", "replace").decode()


def _spread(left: Box, right: Box, y: float) -> str:
    return placed(WIDTH, [(0, left), (WIDTH - right.width, right)]).at(LEFT, y)


def _head(typesetter: Typesetter, project: Project, page: Page, day: str, numbering: Text) -> str:
    room, base = WIDTH - 100, TOP + 13
    name = " – ".join(filter(None, (project.number, project.name)))
    position = _("Position {name}", name=position_name(page.position))
    return (
        _spread(typesetter.clipped(project.office, WIDTH, 9.5, bold=True), typesetter.line(""), base + 23)
        + _spread(
            typesetter.clipped(_("Project {name}", name=name) if name else "", room), typesetter.line(day), base + 11
        )
        + _spread(typesetter.clipped(position, room), typesetter.line(numbering), base)
        + rule(LEFT, LEFT + WIDTH, base - 5, 0.8)
    )


def _foot(typesetter: Typesetter, project: Project, page: Page) -> str:
    program = typesetter.line(neutral("Fugenwerk {version}", version=__version__), SMALL).inked(Ink.MUTED)
    author = _("Prepared by {author}", author=project.author) if project.author else ""
    operators = rule(LEFT, LEFT + WIDTH, BOTTOM - 4, 0.3)
    operators += _spread(program, typesetter.clipped(author, WIDTH - 100, SMALL).inked(Ink.MUTED), BOTTOM - 13)
    if page.caveat is not None:
        caveat = typesetter.line(page.caveat, 8.5, bold=True)
        operators += caveat.at(LEFT + (WIDTH - caveat.width) / 2, BOTTOM - 24)
    return operators

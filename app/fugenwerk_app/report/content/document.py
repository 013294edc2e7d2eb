"""The parts of a document. Each begins a page."""

import datetime
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from fugenwerk import __version__
from fugenwerk.calculation.run import Calculation
from fugenwerk.progress import Progress
from fugenwerk.project import Position, Project, inserts
from fugenwerk.project.parts import parts_list
from fugenwerk.text import Language, Text, TextError, _, joined, neutral, verbatim
from fugenwerk_app.exchange.flattening import flatten
from fugenwerk_app.exchange.pictures import PrintablePicture, printable_picture
from fugenwerk_app.report.content import front
from fugenwerk_app.report.content.basis import DocumentBasis
from fugenwerk_app.report.content.items import SMALL, Item, Paragraph, PartTitle
from fugenwerk_app.report.content.position import PositionSheet
from fugenwerk_app.report.content.prose import prose
from fugenwerk_app.verdict_texts import day_text


class Letterhead(NamedTuple):
    office: str
    address: str
    project: Text
    day: str
    program: Text
    author: Text
    logo: bytes
    logo_pixels: tuple[int, int]

    @classmethod
    def of(cls, project: Project, language: Language) -> "Letterhead":
        name = " – ".join(filter(None, (project.number, project.name)))
        return cls(
            project.office,
            " · ".join(filter(None, map(str.strip, project.address.splitlines()))),
            _("Project {name}", name=name) if name else neutral(""),
            day_text(datetime.date.today(), language),
            neutral("Fugenwerk {version}", version=__version__),
            _("Prepared by {author}", author=project.author) if project.author else neutral(""),
            *_printable_logo(project.logo),
        )

    def logo_size(self) -> tuple[float, float]:
        width, height = self.logo_pixels
        scale = min(130 / width, 24 / height)
        return scale * width, scale * height


def _printable_logo(logo: bytes) -> PrintablePicture:
    try:
        return printable_picture(logo) if logo else PrintablePicture(b"", (0, 0))
    except TextError as error:
        text = _("The project's logo: {cause} Choose it again in the project's details.", cause=error.text)
        raise TextError(text) from None


class ReportPart(NamedTuple):
    name: str
    subject: Text
    """It is printed in the head of each of the part's pages."""
    items: Iterable[Item]
    caveat: Text | None = None
    foreign: bytes = b""
    """A flattened PDF whose pages follow the items, each on a page of ours."""
    foreign_count: int = 0


@dataclass
class ReportContent:
    project: Project
    positions: Sequence[Position]
    language: Language
    progress: Progress
    known_results: Sequence[tuple[Position, Calculation]] = ()
    is_whole: bool = False
    """Only the whole project gets cover, contents, summary and a page of its basis."""
    with_marks: bool = False
    """Whether a citation shows that its rule is unconfirmed. The window's preview asks for this."""
    _standards: dict[Text, None] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self._basis = DocumentBasis(self.language)
        self._has_basis_page = self.is_whole and sum(not each.is_insert for each in self.positions) > 1

    def sheets(self) -> Iterator[ReportPart]:
        """Yields one part for each position."""
        known = {id(position): calculation for position, calculation in self.known_results}
        for index, position in enumerate(self.positions):
            self.progress(index, len(self.positions))
            calculation = known.get(id(position)) or position.calculate(self.progress)
            name = position.name if position.title else f"{position.name} {position.kind.plain(self.language)}"
            subject = _("Position {name}", name=position.name)
            subject = joined([position.chapter[:40], subject], " · ") if position.chapter else subject
            part = ReportPart(name, subject, (), calculation.record.caveat)
            if position.is_insert and not calculation.problems:
                yield _insert(position, part)
                continue
            if not calculation.problems:
                self._standards[calculation.record.standard] = None
                self._basis.add(position.id, calculation.record)
            is_short = self.project.printing.short_form
            sheet = PositionSheet(position, calculation, self.language, is_short, self._has_basis_page, self.with_marks)
            yield part._replace(items=sheet.items())

    def front(self) -> Iterator[ReportPart]:
        """Yields the parts before the sheets. Call it after `sheets`, which collects what they list."""
        if not self.is_whole:
            return
        printing, positions, language = self.project.printing, self.positions, self.language

        def part(title: Text, items: Iterable[Item]) -> ReportPart:
            return ReportPart(title.plain(language), title, [PartTitle(title), *items])

        if printing.cover:
            day, title = Letterhead.of(self.project, language).day, _("Cover page")
            cover = front.cover(self.project, sum(not each.is_insert for each in positions), list(self._standards), day)
            yield ReportPart(title.plain(language), title, list(cover))
        if printing.contents:
            yield part(_("Contents"), front.contents(positions))
        if printing.summary and not all(each.is_insert for each in positions):
            yield part(_("Summary"), front.summary(positions, language))
            if (found := parts_list(positions, language)).totals:
                yield part(_("Parts list of the project"), front.parts(found))
        if self._has_basis_page and (basis := list(self._basis.page())):
            yield part(_("Basis of the calculation"), basis)


def _insert(position: Position, part: ReportPart) -> ReportPart:
    items: list[Item] = [PartTitle(verbatim(position.name))]
    items += [Paragraph(verbatim(line)) for line in position.remarks.strip().splitlines()]
    try:
        if position.module == inserts.TEXT:
            return part._replace(items=[*items, *prose(position.input)])
        pages = flatten(inserts.decoded(position.input["pdf"]))
        items.append(Paragraph(inserts.source_of(position.input), SMALL, space_before=1))
        items += [Paragraph(remark, space_before=1) for remark in pages.remarks]
        return part._replace(items=items, foreign=pages.pdf, foreign_count=pages.page_count)
    except TextError as error:
        raise TextError(neutral("{a}: {b}", a=part.subject, b=error.text)) from None

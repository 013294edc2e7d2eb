"""The parts of a document. Each begins a page."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from fugenwerk import __version__
from fugenwerk.calculation.run import Calculation
from fugenwerk.progress import Progress, with_progress
from fugenwerk.project import Position, Project, inserts
from fugenwerk.project.parts import parts_list
from fugenwerk.text import Language, Text, TextError, _, joined, neutral, verbatim
from fugenwerk.text.formatting import formatted
from fugenwerk_app.exchange.flattening import flatten
from fugenwerk_app.exchange.pictures import PrintablePicture, printable_picture
from fugenwerk_app.report.content import front
from fugenwerk_app.report.content.basis import DocumentBasis
from fugenwerk_app.report.content.issues import ChangeReport, dateline, list_of_issues
from fugenwerk_app.report.content.items import SMALL, Item, Paragraph, PartTitle
from fugenwerk_app.report.content.listing import ListedSheet, Listing
from fugenwerk_app.report.content.position import PositionSheet
from fugenwerk_app.report.content.prose import prose


class Letterhead(NamedTuple):
    office: str
    address: str
    project: Text
    program: Text
    author: Text
    logo: bytes
    logo_pixels: tuple[int, int]

    @classmethod
    def of(cls, project: Project) -> "Letterhead":
        name = " – ".join(filter(None, (project.number, project.name)))
        return cls(
            project.office,
            " · ".join(filter(None, map(str.strip, project.address.splitlines()))),
            _("Project {name}", name=name) if name else neutral(""),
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
    dateline: Text
    """The day of printing, or the issue that the part belongs to."""
    items: Iterable[Item]
    caveat: Text | None = None
    foreign: bytes = b""
    """A flattened PDF whose pages follow the items, each on a page of ours."""
    foreign_count: int = 0
    place: int | None = None
    """The index of its position, or None for a part before the sheets."""
    page_prefix: str = ""
    """Where pages are numbered within each position, it precedes the number: B3/ for the page B3/2."""


@dataclass
class ReportContent:
    project: Project
    positions: Sequence[Position]
    """The supports of a floor are added, if they are not among them."""
    language: Language
    progress: Progress
    known_results: Sequence[tuple[Position, Calculation]] = ()
    is_whole: bool = False
    """Only the whole project gets cover, contents, summary and a page of its basis."""
    with_marks: bool = False
    """Whether a citation shows that its rule is unconfirmed. The window's preview asks for this."""
    only_changes: bool = False
    """Of the whole project, it holds the table of changes and the sheets of the new and changed positions."""
    _standards: dict[Text, None] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self._basis = DocumentBasis(self.language)
        self._known = {id(position): calculation for position, calculation in self.known_results}
        self._bases_of_floors = {id(each): self._calculate_floor(each) for each in self.positions if each.is_floor}
        self.listing = Listing(self.positions, {key: self._known[key].design for key in self._bases_of_floors})
        self.positions = self.listing.positions
        self._has_basis_page = self.is_whole and sum(not each.is_insert for each in self.positions) > 1
        self._changes = ChangeReport.of(self.project, self.progress) if self.only_changes else None
        changed = self._changes and {id(self.positions[place]) for place in self._changes.places}
        self._sheets = [each for each in self.listing.sheets if changed is None or id(each.owner) in changed]

    def _calculate_floor(self, floor: Position) -> DocumentBasis:
        """Returns the basis of all its supports, since most of them get no sheet."""
        basis = DocumentBasis(self.language)
        for support in with_progress(floor.sources, self.progress):
            if not (calculation := support.calculate()).problems:
                basis.add(support.id, calculation.record)
        if id(floor) not in self._known:
            self._known[id(floor)] = floor.calculate(self.progress)
        return basis

    def sheets(self) -> Iterator[ReportPart]:
        """Yields one part for each position that has a sheet."""
        for listed in with_progress(self._sheets, self.progress):
            place, position, owner = listed.place, listed.position, listed.owner
            calculation = self._known.get(id(position)) or position.calculate(self.progress)
            title = listed.title if listed.title.plain(self.language) else position.kind
            name = position.name if position.title else f"{position.name} {title.plain(self.language)}"
            subject = _("Position {name}", name=position.name)
            if owner.chapter not in ("", position.id):
                subject = joined([owner.chapter[:40], subject], " · ")
            day = dateline(self.project, owner, self.language)
            prefix = f"{position.id[:20]}/" if self.project.printing.pages_by_position else ""
            part = ReportPart(name, subject, day, (), calculation.record.caveat, place=place, page_prefix=prefix)
            if position.is_insert and not calculation.problems:
                yield _insert(position, part)
            else:
                yield part._replace(items=self._sheet(listed, calculation))

    def _sheet(self, listed: ListedSheet, calculation: Calculation) -> Iterator[Item]:
        position, is_short = listed.position, self.project.printing.short_form
        sheet = PositionSheet(
            position, calculation, self.language, is_short, self._has_basis_page, self.with_marks, listed.role
        )
        if calculation.problems:
            return sheet.items()
        if position.is_floor:
            from fugenwerk_app.report.content.floor import FloorSheet  # it loads shapely, which is slow

            basis = self._bases_of_floors[id(position)]
            self._basis.take_over(basis, position.id)
            return FloorSheet(sheet, self.project, basis).items()
        self._standards[calculation.record.standard] = None
        if listed.owner is position:
            self._basis.add(position.id, calculation.record)
        return sheet.items()

    def front(self) -> Iterator[ReportPart]:
        """Yields the parts before the sheets. Call it after `sheets`, which collects what they list."""
        if not self.is_whole:
            return
        day = dateline(self.project, None, self.language)
        if self.project.printing.cover:
            title = _("Cover page")
            yield ReportPart(title.plain(self.language), title, day, list(self._cover(day)))
        for title, items in self._lists():
            yield ReportPart(title.plain(self.language), title, day, [PartTitle(title), *items])

    def _cover(self, day: Text) -> Iterator[Item]:
        count = sum(not each.position.is_insert and each.owner is each.position for each in self._sheets)
        subtitle = _("Only what has changed") if self.only_changes else None
        yield from front.cover(self.project, count, list(self._standards), day, subtitle)
        if self.project.issues:
            yield from list_of_issues(self.project.issues, self.language)

    def _lists(self) -> Iterator[tuple[Text, Iterable[Item]]]:
        project, printing, positions = self.project, self.project.printing, self.positions
        if self._changes is not None:
            place_of = {name: self.listing.sheet_that_shows(place) for place, name in self._changes.places.items()}
            yield _("Changes"), self._changes.items(self.language, None if printing.pages_by_position else place_of)
        else:
            if printing.contents:
                yield _("Contents"), front.contents(project, self._sheets)
            if printing.summary and not all(each.is_insert for each in positions):
                yield _("Summary"), front.summary(project, self._sheets, self.language)
                if (found := parts_list(positions, self.language)).totals:
                    yield _("Parts list of the project"), front.parts(found)
        if self._has_basis_page and (basis := list(self._basis.page())):
            yield _("Basis of the calculation"), basis


def _insert(position: Position, part: ReportPart) -> ReportPart:
    items: list[Item] = [PartTitle(verbatim(position.name))]
    items += [Paragraph(formatted(line)) for line in position.remarks.strip().splitlines()]
    try:
        if position.module == inserts.TEXT:
            return part._replace(items=[*items, *prose(position.input)])
        pages = flatten(inserts.decoded(position.input["pdf"]))
        items.append(Paragraph(inserts.source_of(position.input), SMALL, space_before=1))
        items += [Paragraph(remark, space_before=1) for remark in pages.remarks]
        return part._replace(items=items, foreign=pages.pdf, foreign_count=pages.page_count)
    except TextError as error:
        raise TextError(neutral("{a}: {b}", a=part.subject, b=error.text)) from None

"""Sets a document's parts on numbered pages."""

import zlib
from collections.abc import Callable, Collection, Iterable, Sequence
from typing import NamedTuple

from fugenwerk.calculation.run import Calculation
from fugenwerk.progress import Progress
from fugenwerk.project import Position, Project
from fugenwerk.project.attachment import ATTACHMENT
from fugenwerk.project.file import to_bytes
from fugenwerk.text import Language, Text, _
from fugenwerk_app.report.content.document import Letterhead, ReportContent, ReportPart
from fugenwerk_app.report.pdf import flow
from fugenwerk_app.report.pdf.blocks import BlockBuilder
from fugenwerk_app.report.pdf.file import Pdf
from fugenwerk_app.report.pdf.foreign import ForeignPage, with_foreign_pages
from fugenwerk_app.report.pdf.stationery import Stationery
from fugenwerk_app.verdict_texts import first_few


class Page(NamedTuple):
    """A page's content, which is kept compressed until the number of pages is known."""

    operators: bytes
    part: ReportPart
    place: int | None
    """The index of its position, or None for a page before the sheets."""
    foreign: ForeignPage | None = None


class PageLayout:
    """Lays out all pages. Any choice of them can then be printed, but only once."""

    def __init__(self, document: ReportContent) -> None:
        project, language = document.project, document.language
        self._document, self._pdf = document, Pdf(project.name, project.author, language)
        self._stationery = Stationery(self._pdf, Letterhead.of(project, language))
        first, starts, before = project.printing.first_page, list[int](), list[Page]()
        self._blocks = BlockBuilder(self._pdf, lambda place: first + len(before) + starts[place])
        self._pages: list[Page] = []
        for place, part in enumerate(document.sheets()):
            starts.append(len(self._pages))
            self._pages += self._set(part, place)
        front = list(document.front())
        # The numbers in the contents depend on how many pages they fill themselves.
        while len(again := [page for part in front for page in self._set(part, None)]) > len(before):
            before = again
        self._pages[:0] = again
        self.numbers = range(first, first + len(self._pages))

    def _set(self, part: ReportPart, place: int | None) -> list[Page]:
        blocks, part = self._blocks.of(part.items), part._replace(items=())
        pages = [Page(zlib.compress(each.encode(), 1), part, place) for each in flow.pages(blocks)]
        if part.foreign:
            count, used = flow.overflow(blocks)
            tops = [flow.TOP] * part.foreign_count
            empty = [Page(zlib.compress(b""), part, place)] * part.foreign_count
            if count == 1 and used < 150:
                tops[0], empty[0] = flow.TOP - used - 4, pages.pop()
            pages += [page._replace(foreign=ForeignPage(part.foreign, at, tops[at])) for at, page in enumerate(empty)]
        return pages

    def pages_of(self, places: Collection[int]) -> list[int]:
        return [number for number, page in zip(self.numbers, self._pages, strict=True) if page.place in places]

    def printed(self, numbers: Iterable[int] | None = None) -> bytes:
        """Returns a PDF of these pages. Its attachment holds only the positions on them."""
        pdf, document, last = self._pdf, self._document, None
        pages = {number: self._pages[number - self.numbers.start] for number in numbers or self.numbers}
        for number, (operators, part, _place, _foreign) in pages.items():
            self._stationery.print_page(
                zlib.decompress(operators).decode(), part.subject, number, self.numbers[-1], part.caveat
            )
            if part is not last:
                pdf.bookmark(part.name)
            last = part
            pdf.end_page()
        if document.project.printing.attachment:
            places = dict.fromkeys(page.place for page in pages.values())
            positions = [document.positions[place] for place in places if place is not None]
            pdf.attach(ATTACHMENT, to_bytes(document.project.subset(positions)))
        return with_foreign_pages(pdf.finished(), [page.foreign for page in pages.values()])

    @property
    def warning(self) -> Text | None:
        letters = sorted(self._pdf.typesetter.lacking)
        named = [f"{each if each.isprintable() else '?'} [U+{ord(each):04X}]" for each in letters]
        text = _(
            "The PDF's fonts lack these characters, so their codes stand in their place: {letters}",
            letters=", ".join(first_few(named, 10)),
        )
        return text if letters else None


def render(
    project: Project,
    positions: Sequence[Position],
    language: Language,
    *,
    is_whole: bool = False,
    with_marks: bool = False,
    progress: Progress = lambda _done, _total: None,
    known_results: Sequence[tuple[Position, Calculation]] = (),
    choose: Callable[[PageLayout], Iterable[int]] = lambda layout: layout.numbers,
    warn: Callable[[Text], object] = lambda _text: None,
) -> bytes:
    """`choose` picks pages, which keep their numbers. Results that are `known_results` are not calculated again."""
    layout = PageLayout(ReportContent(project, positions, language, progress, known_results, is_whole, with_marks))
    pdf = layout.printed(choose(layout))
    if (warning := layout.warning) is not None:
        warn(warning)
    return pdf

"""A table as the user hands it over, in a file or on the clipboard."""

import datetime
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from fugenwerk.progress import Progress
from fugenwerk.project.paths import system_path
from fugenwerk.project.position import Origin
from fugenwerk.project.storage import read_bytes
from fugenwerk.tables.cells import HEAD_ROWS, Worksheet
from fugenwerk.tables.formats import open_book, read_sheet
from fugenwerk.tables.formats.book import Book
from fugenwerk.tables.formats.text import TextBook
from fugenwerk.tables.head import find_first_head
from fugenwerk.tables.titles import Titles
from fugenwerk.text import Text, TextError, _, neutral


class TableSource(NamedTuple):
    book: Book
    file: str
    """The name of the file. It is empty for the clipboard."""
    date: datetime.date

    @classmethod
    def of_file(cls, path: Path, encoding: str | None = None) -> "TableSource":
        """Opens a file of any supported format. Raises TextError."""
        book = open_book(read_bytes(path), encoding)
        if not book.sheets:
            raise TextError(_("The file is empty."))
        return cls(book, path.name, datetime.date.fromtimestamp(system_path(path).stat().st_mtime))

    @classmethod
    def of_text(cls, text: str, separators: str = "\t;|, ") -> "TableSource":
        return cls(TextBook(text, separators), "", datetime.date.today())

    def origin(self, sheet: Worksheet) -> Origin:
        return Origin(self.file, sheet.name, self.date.isoformat())

    def best_match(self, candidates: Sequence[Titles]) -> tuple[str, Titles]:
        """Returns the name of the visible worksheet, and the titles, that suit each other best.

        The first wins a tie.
        """
        names = [name for name, is_visible in self.book.sheets.items() if is_visible] or list(self.book.sheets)
        if len(names) == len(candidates) == 1:
            return names[0], candidates[0]
        scored: list[tuple[tuple[float, bool], str, Titles]] = []
        for name in names:
            try:
                top = read_sheet(self.book, name, most_rows=HEAD_ROWS)
            except TextError:
                # It is chosen unless another worksheet names an input. Reading it then reports the cause.
                scored.append(((0.5, True), name, candidates[0]))
            else:
                scored += [(_suitability(top, titles), name, titles) for titles in candidates]
        _score, name, titles = max(scored, key=lambda each: each[0])
        return name, titles

    def sheet(self, name: str, progress: Progress | None = None) -> Worksheet:
        """Reads the worksheet of this name. Case matters only if it tells two worksheets apart."""
        found = [each for each in self.book.sheets if each == name] or [
            each for each in self.book.sheets if each.casefold() == name.casefold()
        ]
        if not found:
            raise TextError(
                _("It has no sheet “{name}”, but: {names}.", name=name, names=", ".join(self.book.sheets) or "–")
            )
        return read_sheet(self.book, found[0], progress)

    def notes(self, sheet: Worksheet) -> Iterator[Text]:
        """Yields what was assumed in reading the worksheet, and which other worksheets were not read."""
        yield from sheet.notes
        for visibility, what in ((True, _("Other sheets, not read")), (False, _("Hidden sheets, not read"))):
            if names := [
                name for name, is_visible in self.book.sheets.items() if name != sheet.name and is_visible == visibility
            ]:
                yield neutral("{what}: {names}.", what=what, names=", ".join(names))


def _suitability(top: Worksheet, titles: Titles) -> tuple[float, bool]:
    """Scores a worksheet by the number of inputs that its titles name. A column of loads adds two."""
    keys = {each.match.keys[0] for each in find_first_head(top, titles).headings if each.match.keys}
    return len(keys & titles.fields.keys()) + (0 if keys.isdisjoint(titles.forces) else 2), bool(keys)

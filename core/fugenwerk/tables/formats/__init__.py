"""Opens a table of any format. The libraries are imported when they are needed."""

from collections.abc import Iterator
from contextlib import contextmanager

from fugenwerk.progress import CancelledError, Progress
from fugenwerk.tables.cells import Worksheet
from fugenwerk.tables.formats.archive import Archive
from fugenwerk.tables.formats.book import Book
from fugenwerk.tables.formats.text import TextBook
from fugenwerk.text import TextError, _


@contextmanager
def _refusing_damage() -> Iterator[None]:
    try:
        yield
    except (TextError, CancelledError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException:  # the libraries let any error through, and a panic in calamine is no Exception
        raise TextError(_("It is no readable workbook: it is damaged, or protected by a password.")) from None


def open_book(content: bytes, encoding: str | None = None) -> Book:
    """Opens a table in the format that its content shows, whatever the file is called. Raises TextError."""
    if not content.strip():
        raise TextError(_("The file is empty."))
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        with _refusing_damage():
            return _open_xls(content)
    if not (content.startswith(b"PK") and b"\0" in content[:30]):
        return TextBook.decoded(content, encoding)
    with _refusing_damage():
        return _open_archive(content, Archive(content))


def _open_xls(content: bytes) -> Book:
    from fugenwerk.tables.formats.calamine import CalamineBook
    from fugenwerk.tables.formats.xls import XlsBook

    try:
        return XlsBook(content)
    except Exception:  # xlrd is strict, and some programs write files that only calamine reads
        return CalamineBook(content)


def _open_archive(content: bytes, archive: Archive) -> Book:
    if "content.xml" in archive:
        from fugenwerk.tables.formats.ods import OdsBook

        return OdsBook(archive)
    if "xl/workbook.bin" in archive:
        from fugenwerk.tables.formats.xlsb import XlsbBook

        return XlsbBook(content, archive)
    from fugenwerk.tables.formats.xlsx import XlsxBook

    return XlsxBook(content, archive)


def read_sheet(book: Book, name: str, progress: Progress | None = None, most_rows: int | None = None) -> Worksheet:
    """Reads one worksheet, or only its first `most_rows` rows. Raises TextError."""
    with _refusing_damage():
        return book.read(name, progress or (lambda _done, _total: None), most_rows)

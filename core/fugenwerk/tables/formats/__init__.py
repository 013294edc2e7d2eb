"""Opens a table of any format. The libraries are imported when they are needed."""

import io
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager

from fugenwerk.progress import CancelledError, Progress
from fugenwerk.tables.cells import Worksheet
from fugenwerk.tables.formats.book import Book
from fugenwerk.tables.formats.text import TextBook
from fugenwerk.text import TextError, _

LARGEST_UNPACKED, LARGEST_SIDE_PART = 300 * 2**20, 40 * 2**20
"""The limits in bytes for a whole workbook, and for a part that is held in memory, such as its styles or texts."""


@contextmanager
def _refusing_damage() -> Iterator[None]:
    try:
        yield
    except (TextError, CancelledError):
        raise
    except Exception:  # the libraries let the errors of zip, XML and their own parsers through
        raise TextError(_("It is no readable workbook: it is damaged, or protected by a password.")) from None


def open_book(content: bytes, encoding: str | None = None) -> Book:
    """Opens a table in the format that its content shows, whatever the file is called. Raises TextError."""
    if not content.strip():
        raise TextError(_("The file is empty."))
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        from fugenwerk.tables.formats.xls import XlsBook

        with _refusing_damage():
            return XlsBook(content)
    if not (content.startswith(b"PK") and b"\0" in content[:30]):
        return TextBook.decoded(content, encoding)
    with _refusing_damage():
        return _open_archive(content, zipfile.ZipFile(io.BytesIO(content)))


def _open_archive(content: bytes, archive: zipfile.ZipFile) -> Book:
    sizes = {each.filename: each.file_size for each in archive.infolist()}
    side_parts = [
        size
        for name, size in sizes.items()
        if "worksheets/" not in name and name != "content.xml" and name.endswith((".xml", ".rels", ".bin"))
    ]
    if sum(sizes.values()) > LARGEST_UNPACKED or max(side_parts, default=0) > LARGEST_SIDE_PART:
        raise TextError(
            _(
                "Unpacked, it is larger than {size} MB, or its texts are larger than {part} MB.",
                size=LARGEST_UNPACKED // 2**20,
                part=LARGEST_SIDE_PART // 2**20,
            )
        )
    if "content.xml" in sizes:
        from fugenwerk.tables.formats.ods import OdsBook

        return OdsBook(archive)
    if "xl/workbook.bin" in sizes:
        from fugenwerk.tables.formats.xlsb import XlsbBook

        return XlsbBook(content, archive)
    from fugenwerk.tables.formats.xlsx import XlsxBook

    return XlsxBook(content)


def read_sheet(book: Book, name: str, progress: Progress | None = None, most_rows: int | None = None) -> Worksheet:
    """Reads one worksheet, or only its first `most_rows` rows. Raises TextError."""
    with _refusing_damage():
        return book.read(name, progress or (lambda _done, _total: None), most_rows)

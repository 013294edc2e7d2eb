"""Reads CSV files, other text files, and the clipboard."""

import _csv
import csv
import io
import re
from itertools import islice

from fugenwerk.progress import Progress
from fugenwerk.project.decoding import decode
from fugenwerk.tables.cells import (
    HEAD_ROWS,
    MOST_COLUMNS,
    MOST_ROWS,
    Worksheet,
    is_numeric,
    refuse_beyond_limits,
    text_cell,
)
from fugenwerk.tables.formats.book import Book
from fugenwerk.text import TextError, _
from fugenwerk.text.typed import read_number

ENCODINGS = ("cp1252", "cp1250", "cp850", "cp852", "mac_roman", "cp1251", "cp1254")
_GARBLED = re.compile(r"[^\W\d_²³][\x80-\x9f¡-¿„”†‡‚ƒˆ‰Š‹ŒŽšœžŸ™][^\W\d_]|[\x80-\x9f]")
"""Matches the signs that appear when the letters of another encoding are read as Windows-1252."""


class TextBook(Book):
    def __init__(self, text: str, separators: str = "\t;|, ") -> None:
        self.sheets = {"": True}
        self.text, self.separators = text.rstrip("\0\x1a"), separators

    @classmethod
    def decoded(cls, content: bytes, encoding: str | None) -> "TextBook":
        assumed = encoding or _assumed_encoding(content)
        try:
            book = cls(content.decode(assumed).removeprefix("\ufeff") if assumed else decode(content))
        except (UnicodeError, LookupError):
            raise TextError(_("It cannot be read in the encoding {name}.", name=assumed or "")) from None
        if "\0" in book.text:
            raise TextError(_("It is not a text file, or it is cut off."))
        book.encoding = assumed
        return book

    def read(self, name: str, progress: Progress, most_rows: int | None) -> Worksheet:
        sheet, cells, total = Worksheet(name, []), 0, self.text.count("\n") + 1
        if self.encoding:
            sheet.notes.append(_("The file does not say its encoding. It is read as {name}.", name=self.encoding))
        separator, empty = self._separator(), 0
        refuse_beyond_limits(empty=total - MOST_ROWS)
        if separator != " ":  # a row is split as a whole, so an endless one must be refused beforehand
            refuse_beyond_limits(cells=self.text.count(separator) // 4)
        reader = _split(self.text, separator, strict=True)
        try:
            for row, texts in enumerate(islice(reader, most_rows)):
                if row % 1000 == 999:
                    progress(row, total)
                if any(map(str.strip, texts[MOST_COLUMNS:])):
                    refuse_beyond_limits(columns=len(texts))
                if any(texts):
                    sheet.put(row, list(map(text_cell, texts[:MOST_COLUMNS])))
                used = len(sheet.rows[row]) if row < len(sheet.rows) else 0
                cells += used
                if not used or len(texts) > MOST_COLUMNS:
                    empty += max(len(texts), 1) - used
                refuse_beyond_limits(cells=cells, empty=empty)
        except csv.Error as error:
            raise TextError(
                _("Line {line} is no readable part of a table ({cause}).", line=reader.line_num, cause=str(error))
            ) from None
        return sheet

    def _separator(self) -> str:
        """Returns the separator that a line `sep=;` states, or else the one that the first lines suggest.

        A tab, semicolon or bar wins if it splits most lines. Otherwise the one that splits the most lines does, and
        a space only if nothing else splits any.
        """
        if stated := re.match(r'"?sep=(.)"?\s*$', self.text[:12], re.MULTILINE):
            return stated[1]
        shares = {each: share for each in self.separators if (share := _share_of_lines_split(self.text[:50_000], each))}
        for separator, share in shares.items():
            if separator in "\t;|" and share > 0.5:
                return separator
        return max(shares, key=lambda each: (each != " ", shares[each]), default=self.separators[0])


def _share_of_lines_split(text: str, separator: str) -> float:
    """A comma or space does not split a single column of numbers such as `1,5` or `1 200`."""
    try:
        rows = [row for row in islice(_split(text, separator, strict=False), 2 * HEAD_ROWS) if any(row)]
    except csv.Error:
        return 0
    is_split = [len(row) > 1 for row in rows]
    if not any(is_split):
        return 0
    lines = [line.strip() for line in text.splitlines()[: 2 * HEAD_ROWS] if line.strip()]
    splits_titles = separator == "," and is_split[0] and not is_numeric(lines[0])
    if separator in ", " and not splits_titles and all(map(_is_one_number, lines[1:] or lines)):
        return 0
    return sum(is_split) / len(rows)


def _is_one_number(line: str) -> bool:
    try:
        read_number(re.sub(r"\s*[^\d\s.,]+$", "", line), 0, 0)  # without its unit
    except TextError:
        return False
    return is_numeric(line)


def _split(text: str, separator: str, *, strict: bool) -> "_csv.Reader":
    return csv.reader(
        io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=separator != "\t", strict=strict
    )


def _assumed_encoding(content: bytes) -> str | None:
    """Guesses the encoding, or returns None for Unicode.

    A few letters are weak evidence, so Windows-1252 is assumed unless it garbles them.
    """
    if b"\0" in content[:4] or content.startswith((b"\xff\xfe", b"\xfe\xff")):
        return None
    try:
        content.decode("utf-8")
    except UnicodeDecodeError:
        sample = b"\n".join(islice((line for line in content.splitlines() if not line.isascii()), 200))
        if not _GARBLED.search(sample.decode("cp1252", "replace").replace("\ufffd", "\x81")):
            return ENCODINGS[0]
        from charset_normalizer import from_bytes

        best = from_bytes(sample, cp_isolation=list(ENCODINGS[1:])).best()
        return best.encoding if best else ENCODINGS[1]
    return None

"""The parts of a zipped workbook, and the checks of their size that come before any parsing."""

import io
import posixpath
import re
import zipfile
from collections.abc import Iterator
from typing import NamedTuple
from urllib.parse import unquote
from xml.etree.ElementTree import Element, XMLPullParser, fromstring

from fugenwerk.progress import Progress
from fugenwerk.tables.cells import refuse_beyond_limits
from fugenwerk.text import TextError, _

LARGEST_UNPACKED, LARGEST_SIDE_PART = 300 * 2**20, 40 * 2**20
"""The limits in bytes for a whole workbook, and for a part other than a worksheet, such as its styles or texts."""
_COUNTED_AT_ONCE, _PARSED_AT_ONCE = 2**22, 2**16


class Link(NamedTuple):
    """A reference from one part to another."""

    kind: str
    """Such as `worksheet` or `styles`."""
    part: str


class Archive:
    """Finds a part regardless of case and of the kind of slash, since programs differ in both."""

    def __init__(self, content: bytes) -> None:
        self._zip = zipfile.ZipFile(io.BytesIO(content))
        self._parts = {_plain_name(each.filename): each for each in self._zip.infolist()}
        sizes = {name: each.file_size for name, each in self._parts.items()}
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

    def __contains__(self, name: str) -> bool:
        return _plain_name(name) in self._parts

    def read(self, name: str) -> bytes:
        part = self._parts[_plain_name(name)]
        with self._zip.open(part) as file:
            return file.read(part.file_size).lstrip() if name.endswith(("xml", "rels")) else file.read(part.file_size)

    def links(self, name: str) -> dict[str, Link]:
        """Returns the links of an Excel workbook's part by their ids. The empty name stands for the whole file."""
        folder, file = posixpath.split(name)
        listing = posixpath.join(folder, "_rels", f"{file}.rels")
        if listing not in self:
            return {}
        return {
            each.get("Id", ""): Link(
                each.get("Type", "").rpartition("/")[2], self._find(folder, each.get("Target", ""))
            )
            for each in fromstring(self.read(listing))
        }

    def linked_part(self, name: str, kind: str, usual: str) -> str:
        """Returns the part of this kind that the part `name` links to, or else the one in the usual place."""
        return next((each.part for each in self.links(name).values() if each.kind == kind and each.part in self), usual)

    def _find(self, folder: str, target: str) -> str:
        target = target.replace("\\", "/")
        names = (posixpath.join(folder, target), posixpath.join(folder, unquote(target)), target)
        return _plain_name(next((each for each in names if each in self), target))


def _plain_name(name: str) -> str:
    return posixpath.normpath(name.replace("\\", "/")).lstrip("/").lower()


def local_name(name: str) -> str:
    """Returns the name of a tag or attribute without its namespace."""
    return name.rpartition("}")[2]


def elements_of(xml: bytes | memoryview, progress: Progress, before: bytes = b"") -> Iterator[Element]:
    """Yields each element once it is complete. `before` is parsed first, and opens the elements around `xml`."""
    parser: XMLPullParser[Element] = XMLPullParser(("end",))
    parser.feed(before)
    for start in range(0, len(xml), _PARSED_AT_ONCE):
        progress(start, len(xml))
        parser.feed(xml[start : start + _PARSED_AT_ONCE])
        for event in parser.read_events():
            if isinstance(element := event[-1], Element):
                yield element


def refuse_oversized(xml: memoryview, row: bytes, cell: bytes, values: tuple[bytes, ...]) -> None:
    """Refuses an oversized worksheet by counting its tags, which is many times quicker than parsing them.

    `row` and `cell` are the names of these tags. Each filled cell holds one of the byte strings `values`.
    """
    row_start = re.compile(b"<" + re.escape(row) + rb"[\s/>]")
    cell_start = re.compile(b"<" + re.escape(cell) + rb"[\s/>]")
    rows = cells = filled = 0
    for chunk in _chunks(xml):
        if (last_value := max(map(chunk.rfind, values))) >= 0:
            refuse_beyond_limits(rows=rows + len(row_start.findall(chunk, 0, last_value)))
        rows += len(row_start.findall(chunk))
        cells += len(cell_start.findall(chunk))
        filled += sum(map(chunk.count, values))
        refuse_beyond_limits(cells=min(cells, filled), empty=max(rows, cells) - filled)


def _chunks(xml: memoryview) -> Iterator[bytes]:
    """Cuts the XML before a tag, so that none is split."""
    start, tag = 0, re.compile(b"<")
    while start < len(xml):
        cut = tag.search(xml, start + _COUNTED_AT_ONCE)
        end = cut.start() if cut else len(xml)
        yield bytes(xml[start:end])
        start = end

"""Cells from text, as a spreadsheet puts it on the clipboard."""

import re
from collections.abc import Sequence

from fugenwerk.text import TextError, _


def pasted_cells(text: str) -> list[list[str]]:
    """Cells are parted by tabs, or else by semicolons, or else by spaces. A comma is always part of a number."""
    separator = "\t" if "\t" in text else ";" if ";" in text else None
    rows = [[cell.strip().strip('"') for cell in line.split(separator)] for line in text.splitlines()]
    return [row for row in rows if any(row)]


def block_of(text: str) -> list[list[str]]:
    """Cells parted by tabs, each in its place: an empty one stays."""
    return [[cell.strip() for cell in line.split("\t")] for line in text.splitlines()]


def is_numeric(cell: str) -> bool:
    return bool(re.fullmatch(r"[-+−]?[.,]?\d[\d.,\s]*([eE][-+]?\d+)?", cell))


def without_header(rows: list[list[str]], units: Sequence[str]) -> list[list[str]]:
    """Leading rows in which no cell begins as a number does are titles. A unit in them must be the column's."""
    first = next((index for index, row in enumerate(rows) if any(re.match(r"[-+−]?[.,]?\d", cell) for cell in row)), 0)
    for row in rows[:first]:
        for title, unit in zip(row, units, strict=False) if len(row) == len(rows[first]) else ():
            given = re.search(r"[\[(]\s*(.*?)\s*[\])]", title)
            if (
                given
                and unit
                and given[1].casefold().replace("2", "²")
                not in (unit.casefold(), unit.casefold().replace("n/mm²", "mpa"))
            ):
                raise TextError(_("The column “{title}” must be in {unit}.", title=title, unit=unit))
    return rows[first:]

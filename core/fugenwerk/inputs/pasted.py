"""Cells from text, as a spreadsheet puts it on the clipboard."""

import re


def pasted_cells(text: str) -> list[list[str]]:
    """Cells are parted by tabs, or else by semicolons, or else by spaces. A comma is always part of a number."""
    separator = "\t" if "\t" in text else ";" if ";" in text else None
    rows = [[cell.strip().strip('"') for cell in line.split(separator)] for line in text.splitlines()]
    return [row for row in rows if any(row)]


def without_header(rows: list[list[str]]) -> list[list[str]]:
    """Leading rows in which no cell begins as a number does are titles."""
    first = next((index for index, row in enumerate(rows) if any(re.match(r"[-+−]?[.,]?\d", cell) for cell in row)), 0)
    return rows[first:]

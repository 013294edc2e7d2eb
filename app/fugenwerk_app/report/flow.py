"""Fills pages with blocks."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from reportlab.lib.pagesizes import A4

from fugenwerk_app.report.boxes import Box
from fugenwerk_app.report.figure import MILLIMETRE

PAGE_WIDTH, PAGE_HEIGHT = A4
LEFT = 24 * MILLIMETRE
WIDTH = PAGE_WIDTH - LEFT - 12 * MILLIMETRE
TOP = PAGE_HEIGHT - 27 * MILLIMETRE
BOTTOM = 17 * MILLIMETRE


class Block(NamedTuple):
    """What is never broken across pages."""

    box: Box
    space_before: float = 0
    keeps_next: bool = False
    header: Box | None = None
    """Stands above it where it begins a page: the header of its table."""


def pages(blocks: Iterable[Block]) -> Iterator[str]:
    """The operators of each page."""
    parts: list[str] = []
    y = TOP
    for group in _groups(blocks):
        if parts and y - sum(block.space_before + block.box.height for block in group) < BOTTOM:
            yield "".join(parts)
            parts, y = [], TOP
            if group[0].header is not None:
                group = [Block(group[0].header), *group]
        for block in group:
            y -= block.box.up + (block.space_before if parts else 0)
            parts.append(block.box.at(LEFT, y))
            y -= block.box.down
    yield "".join(parts)


def _groups(blocks: Iterable[Block]) -> Iterator[list[Block]]:
    group: list[Block] = []
    for block in blocks:
        group.append(block)
        if not block.keeps_next:
            yield group
            group = []
    if group:
        yield group

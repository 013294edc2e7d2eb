"""Fills pages with blocks."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from reportlab.lib.pagesizes import A4

from fugenwerk_app.report.pdf.boxes import Box
from fugenwerk_app.report.pdf.figure import MILLIMETRE

PAGE_WIDTH, PAGE_HEIGHT = A4
LEFT = 24 * MILLIMETRE
WIDTH = PAGE_WIDTH - LEFT - 12 * MILLIMETRE
TOP = PAGE_HEIGHT - 27 * MILLIMETRE
BOTTOM = 16 * MILLIMETRE


class Block(NamedTuple):
    """What is never broken across pages."""

    box: Box
    space_before: float = 0
    keeps_next: bool = False
    header: Box | None = None
    """Stands above it where it begins a page: the header of its table."""
    is_heading: bool = False


Group = list[Block]
FEWEST_ON_THE_LAST = 0.2 * (TOP - BOTTOM)


def pages(blocks: Iterable[Block]) -> Iterator[str]:
    """The operators of each page."""
    for page in _with_a_full_last(_filled(blocks)):
        parts, y = list[str](), TOP
        for block in _headed(page):
            y -= block.box.up + (block.space_before if parts else 0)
            parts.append(block.box.at(LEFT, y))
            y -= block.box.down
        yield "".join(parts)


def overflow(blocks: Iterable[Block]) -> tuple[int, float]:
    """How many pages they fill, and the height on the last."""
    filled = _filled(blocks)
    return len(filled), _height(_headed(filled[-1]))


def _filled(blocks: Iterable[Block]) -> list[list[Group]]:
    found: list[list[Group]] = [[]]
    y = TOP
    for group in _groups(blocks):
        y -= _height(group)
        if found[-1] and y < BOTTOM:
            found.append([])
            y = TOP - _height(_headed([group]))
        found[-1].append(group)
    return found


def _with_a_full_last(filled: list[list[Group]]) -> list[list[Group]]:
    """A last page of a few lines takes more from the one before, back to a heading if one is near."""
    if len(filled) < 2 or _height(_headed(filled[-1])) >= FEWEST_ON_THE_LAST:
        return filled
    *others, before, last = filled
    heights = {index: _height(_headed(before[index:] + last)) for index in range(len(before) - 1, 0, -1)}
    enough = [index for index, height in heights.items() if FEWEST_ON_THE_LAST <= height <= 3 * FEWEST_ON_THE_LAST]
    if not enough:
        return filled
    cut = next((index for index in enough if before[index][0].is_heading), enough[0])
    return [*others, before[:cut], before[cut:] + last]


def _headed(page: list[Group]) -> list[Block]:
    blocks = [block for group in page for block in group]
    return [Block(blocks[0].header), *blocks] if blocks and blocks[0].header is not None else blocks


def _height(blocks: Iterable[Block]) -> float:
    return sum(block.space_before + block.box.height for block in blocks)


def _groups(blocks: Iterable[Block]) -> Iterator[Group]:
    """What would not fit a page together is broken up."""
    group: Group = []
    height = 0.0
    for block in blocks:
        group.append(block)
        height += block.box.height
        if not block.keeps_next or height > 0.6 * (TOP - BOTTOM):
            yield group
            group, height = [], 0.0
    if group:
        yield group

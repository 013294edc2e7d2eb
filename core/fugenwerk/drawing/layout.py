"""Arranges the views and charts of a drawing in the rows that let them be largest."""

import math
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from fugenwerk.drawing.annotation import ViewPainter, panel_size
from fugenwerk.drawing.chart import Chart, ChartPainter
from fugenwerk.drawing.geometry import Box
from fugenwerk.drawing.paper import PanelSize, Paper
from fugenwerk.drawing.styles import Ink
from fugenwerk.drawing.view import View
from fugenwerk.text import Language, Text, _

Panel = View | Chart
Drawing = Sequence[Panel]
PanelRows = list[range]

_GAP = 1.2
_TITLE_HEIGHT = 1.9
_USUAL_SCALES = [step * 10**power for power in range(6) for step in (1, 1.5, 2, 2.5, 3, 4, 5, 7.5)]


class _MeasuredPanel(NamedTuple):
    panel: Panel
    size: PanelSize
    title_width: float
    title_height: float

    def cell(self, scale: float) -> tuple[float, float]:
        """Returns the width and height on paper at this scale, including the title."""
        width, height = self.size.cell(scale)
        return max(width, self.title_width), height + self.title_height

    @property
    def diagonal(self) -> float:
        return math.hypot(self.size.width, self.size.height)


def arrange(
    drawing: Drawing, width: float, height: float, em: float, language: Language, millimetre: float | None = None
) -> Paper:
    """Lays a drawing out within width × height. The returned Paper's height is the part that is used.

    For printing, give the length of a `millimetre`: the views are then drawn at usual scales, which their titles name.
    If the texts leave the shapes too little room, the texts are made smaller.
    """
    for _attempt in range(12):
        paper = Paper(em, language, width)
        items = [_measure(panel, paper, millimetre is not None) for panel in drawing]
        options = [(rows, _scales(items, rows, width, height, em)) for rows in _row_breaks(len(items))]
        rows, scales = max(options, key=lambda option: _score(items, option[1]))
        if min(scale * item.diagonal / item.panel.weight for item, scale in zip(items, scales, strict=True)) >= 10 * em:
            break
        em *= 0.9
    titles = [item.panel.title for item in items]
    for index, item in enumerate(items):
        if millimetre and isinstance(item.panel, View) and item.panel.to_scale and item.panel.title:
            reduction = next((each for each in _USUAL_SCALES if millimetre / each <= scales[index]), _USUAL_SCALES[-1])
            scales[index], titles[index] = millimetre / reduction, _with_scale(item.panel.title, reduction)
    _paint(paper, items, titles, rows, scales)
    return paper


def _with_scale(title: Text, reduction: float) -> Text:
    return _("{title}, 1:{reduction}", title=title, reduction=reduction)


def _measure(panel: Panel, paper: Paper, names_scale: bool) -> _MeasuredPanel:
    size = panel_size(panel, paper) if isinstance(panel, View) else ChartPainter(panel, paper).size()
    if panel.title is None:
        return _MeasuredPanel(panel, size, 0, 0)
    longest_title = _with_scale(panel.title, 1000) if names_scale else panel.title
    return _MeasuredPanel(panel, size, paper.width_of(longest_title), _TITLE_HEIGHT * paper.em)


def _row_breaks(count: int, start: int = 0) -> Iterator[PanelRows]:
    """Yields every way to break the panels into rows, keeping their order."""
    if start == count:
        yield []
    for end in range(count, start, -1):
        for rest in _row_breaks(count, end):
            yield [range(start, end), *rest]


def _score(items: list[_MeasuredPanel], scales: list[float]) -> float:
    return sum(item.panel.weight * math.log(scale) for item, scale in zip(items, scales, strict=True))


def _largest(fits: Callable[[float], bool], low: float, high: float) -> float:
    """Finds by bisection the largest value that fits."""
    for _step in range(11):
        middle = (low + high) / 2
        low, high = (middle, high) if fits(middle) else (low, middle)
    return low


def _scales(items: list[_MeasuredPanel], rows: PanelRows, width: float, height: float, em: float) -> list[float]:
    """Returns the scale of each panel. All grow together until the paper is full, and then each uses any room left."""
    gap = _GAP * em

    def fit(sizes: list[float]) -> bool:
        used = -gap
        for row in rows:
            cells = [items[index].cell(sizes[index] / items[index].diagonal) for index in row]
            if sum(cell[0] + gap for cell in cells) - gap > width:
                return False
            used += max(cell[1] for cell in cells) + gap
        return used <= height

    weights = [item.panel.weight for item in items]
    most = math.hypot(width, height)
    common = _largest(lambda size: fit([size * weight for weight in weights]), 1e-3, most / max(weights))
    sizes = [common * weight for weight in weights]
    for index, weight in enumerate(weights):

        def fits_alone(size: float, index: int = index) -> bool:
            return fit([*sizes[:index], size, *sizes[index + 1 :]])

        sizes[index] = _largest(fits_alone, sizes[index], min(most, 2.5 * common * weight))
    return [size / item.diagonal for size, item in zip(sizes, items, strict=True)]


def _paint(
    paper: Paper, items: list[_MeasuredPanel], titles: list[Text | None], rows: PanelRows, scales: list[float]
) -> None:
    gap = _GAP * paper.em
    cells = [item.cell(scale) for item, scale in zip(items, scales, strict=True)]
    heights = [max(cells[index][1] for index in row) for row in rows]
    top = paper.height = sum(heights) + gap * (len(rows) - 1)
    for row, row_height in zip(rows, heights, strict=True):
        spare = (paper.width - sum(cells[index][0] + gap for index in row) + gap) / len(row)
        left = spare / 2
        for index in row:
            item, title, scale = items[index], titles[index], scales[index]
            width, height = item.size.cell(scale)
            x, y = left + cells[index][0] / 2, top - (row_height + item.title_height) / 2
            cell = Box(x - width / 2, y - height / 2, x + width / 2, y + height / 2)
            inner = item.size.inner(cell)
            if title is not None:
                half = paper.width_of(title) / 2
                centre = min(max(inner.centre[0], left + half), left + cells[index][0] - half)
                paper.write((centre, top - 0.7 * paper.em), title, ink=Ink.MUTED)
            if isinstance(item.panel, View):
                ViewPainter(item.panel, paper, cell, inner, scale).paint()
            else:
                ChartPainter(item.panel, paper).paint(inner)
            left += cells[index][0] + gap + spare
        top -= row_height + gap


def at_true_scale(drawing: Drawing, language: Language, details: Sequence[View] = ()) -> Paper:
    """Lays out the views that are to scale side by side at 1:1, with a text height that suits their size.

    The details follow them, with the same text height.
    """
    views = [panel for panel in drawing if isinstance(panel, View) and panel.to_scale]
    paper = Paper(min((math.hypot(box.width, box.height) for box in map(View.bounds, views)), default=0) / 45, language)
    for view in (*views, *details):
        size = panel_size(view, paper)
        width, height = size.cell(1)
        cell = Box(paper.width, 0, paper.width + width, height)
        ViewPainter(view, paper, cell, size.inner(cell), 1).paint()
        if view.title is not None:
            paper.write((cell.centre[0], height + paper.em), view.title)
        paper.width += width + 4 * paper.em
    return paper

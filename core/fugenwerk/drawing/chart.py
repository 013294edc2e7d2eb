"""Line charts, drawn with the same strokes and captions as a sketch."""

import math
from dataclasses import dataclass, field
from typing import NamedTuple

from fugenwerk.drawing.geometry import Box, Point, Polyline, rectangle
from fugenwerk.drawing.paper import LINE_HEIGHT, PanelSize, Paper
from fugenwerk.drawing.styles import Fill, Ink, Pen
from fugenwerk.text import Text, neutral

_SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


class Axis(NamedTuple):
    label: Text
    logarithmic: bool = False
    from_zero: bool = True


class DataSeries(NamedTuple):
    points: Polyline
    name: Text
    pen: Pen | None
    """With None, the points are marked and not joined."""


@dataclass
class Chart:
    title: Text | None
    x: Axis
    y: Axis
    weight: float = 1
    window_only: bool = False
    """The chart is only for information, so it is not printed."""
    curves: list[DataSeries] = field(default_factory=list)

    def curve(self, points: Polyline, name: Text, pen: Pen = Pen.BAR) -> None:
        self.curves.append(DataSeries(points, name, pen))

    def mark(self, points: Polyline, name: Text) -> None:
        self.curves.append(DataSeries(points, name, None))


class _Scale:
    """The range and ticks of an axis, which runs from one round number to another."""

    def __init__(self, axis: Axis, values: list[float]) -> None:
        self.logarithmic = axis.logarithmic
        self.ticks: list[tuple[float, Text]]
        low, high = min(values), max(values)
        if axis.logarithmic:
            first = math.floor(math.log10(low))
            powers = range(first, max(math.ceil(math.log10(high)), first + 1) + 1)
            self.ticks = [(10.0**power, neutral("10" + str(power).translate(_SUPERSCRIPTS))) for power in powers]
        else:
            low, high = (min(low, 0), max(high, 0)) if axis.from_zero else (low, high)
            high = max(high, low + max(1e-3, 1e-3 * abs(low)))
            decade = 10.0 ** math.floor(math.log10((high - low) / 6))
            step = next(decade * factor for factor in (1, 2, 5, 10, 20) if (high - low) / (decade * factor) <= 6)
            indices = range(math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9) + 1)
            self.ticks = [(index * step, neutral("{n}", n=index * step)) for index in indices]

    def share(self, value: float) -> float:
        """Returns where a value lies on the axis, from 0 to 1."""
        low, high = self.ticks[0][0], self.ticks[-1][0]
        return math.log(value / low) / math.log(high / low) if self.logarithmic else (value - low) / (high - low)


class ChartPainter:
    def __init__(self, chart: Chart, paper: Paper) -> None:
        self.chart, self.paper = chart, paper
        points = [point for curve in chart.curves for point in curve.points]
        self.x = _Scale(chart.x, [x for x, _y in points])
        self.y = _Scale(chart.y, [y for _x, y in points])
        self.x_tick_width = max(paper.width_of(text) for _value, text in self.x.ticks)
        self.y_tick_width = max(paper.width_of(text) for _value, text in self.y.ticks)

    def size(self) -> PanelSize:
        paper, em, chart = self.paper, self.paper.em, self.chart
        legend = max(paper.width_of(curve.name) for curve in chart.curves) + 3.6 * em
        least_width = max((self.x_tick_width + 0.5 * em) * (len(self.x.ticks) - 1), paper.width_of(chart.x.label))
        least_height = max(max(len(self.y.ticks), len(chart.curves)) * LINE_HEIGHT * em, paper.width_of(chart.y.label))
        return PanelSize(1.7, 1, self.y_tick_width + 2.2 * em, legend, 3.3 * em, 0.7 * em, least_width, least_height)

    def paint(self, box: Box) -> None:
        paper, em, chart = self.paper, self.paper.em, self.chart

        def placed(point: Point) -> Point:
            return box.left + self.x.share(point[0]) * box.width, box.bottom + self.y.share(point[1]) * box.height

        grid = []
        for value, text in self.x.ticks:
            x = box.left + self.x.share(value) * box.width
            grid.append([(x, box.bottom), (x, box.top)])
            paper.write((x, box.bottom - 1.2 * em), text, ink=Ink.MUTED)
        for value, text in self.y.ticks:
            y = box.bottom + self.y.share(value) * box.height
            grid.append([(box.left, y), (box.right, y)])
            paper.write((box.left - 0.5 * em, y), text, 1, ink=Ink.MUTED)
        paper.lines(grid, Pen.GRID)
        paper.area(rectangle(*box), None, Pen.THIN)
        paper.write((box.centre[0], box.bottom - 2.6 * em), chart.x.label)
        paper.write((box.left - self.y_tick_width - 1.5 * em, box.centre[1]), chart.y.label, upright=True)
        for index, curve in enumerate(chart.curves):
            x, y = box.right + 0.8 * em, box.top - (index + 0.5) * LINE_HEIGHT * em
            points = [placed(point) for point in curve.points]
            if curve.pen is None:
                paper.dots([*points, (x + em, y)], 0.35 * em, Fill.MARK)
            else:
                paper.lines([points, [(x, y), (x + 2.1 * em, y)]], curve.pen)
            paper.write((x + 2.7 * em, y), curve.name, 0)

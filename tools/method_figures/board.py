"""A drawing board with the few things that the figures need: areas, lines, arrows, dimensions and symbols."""

import math
import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Literal, NamedTuple

from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.patches import Circle, Polygon
from PIL import Image

from fugenwerk.drawing import Point
from fugenwerk.drawing.styles import Ink

WIDTH = 152
"""Of every figure. A unit has 10 pixels, so the help window shows the picture at half its size."""


class Stroke(NamedTuple):
    ink: Ink
    width: float
    dashes: Literal["-", "--", "-."] = "-"


OUTLINE, THIN = Stroke(Ink.LINE, 1), Stroke(Ink.LINE, 0.5)
HIDDEN, AXIS = Stroke(Ink.MUTED, 0.8, "--"), Stroke(Ink.MUTED, 0.6, "-.")
BAR, FINE_BAR, OTHER_BAR = Stroke(Ink.BAR, 1.8), Stroke(Ink.BAR, 0.9), Stroke(Ink.MUTED, 1.6)
JOINT, PERIMETER = Stroke(Ink.JOINT, 2.2), Stroke(Ink.JOINT, 1.3)
STRUT, DOWEL = Stroke(Ink.LOAD, 1.6, "--"), Stroke(Ink.LINE, 4.5)
GREY, LIGHT, VOID = Ink.FIRST_POUR, Ink.SECOND_POUR, Ink.PAPER


def arc(centre: Point, radius: float, start: float, end: float) -> list[Point]:
    """Between two angles in degrees."""
    return [polar(centre, radius, start + (end - start) * step / 40) for step in range(41)]


def polar(centre: Point, radius: float, degrees: float) -> Point:
    return centre[0] + radius * math.cos(math.radians(degrees)), centre[1] + radius * math.sin(math.radians(degrees))


class Board:
    def __init__(self, height: float) -> None:
        self._figure = Figure(figsize=(WIDTH / 20, height / 20), dpi=200)
        self._axes = self._figure.add_axes((0, 0, 1, 1), xlim=(0, WIDTH), ylim=(0, height))
        self._axes.set_axis_off()

    def area(self, points: Sequence[Point], fill: Ink, stroke: Stroke | None = OUTLINE) -> None:
        self._axes.add_patch(Polygon(points, facecolor=fill.colour(), linewidth=0, zorder=2))
        if stroke:
            self.line(stroke, *points, *points[:2])

    def box(self, left: float, bottom: float, right: float, top: float, fill: Ink = GREY) -> None:
        self.area([(left, bottom), (right, bottom), (right, top), (left, top)], fill)

    def line(self, stroke: Stroke, *points: Point) -> None:
        x, y = zip(*points, strict=True)
        self._axes.plot(x, y, color=stroke.ink.colour(), lw=stroke.width, ls=stroke.dashes, solid_capstyle="butt")

    def dots(self, centres: Iterable[Point], radius: float = 0.65, ink: Ink = Ink.BAR) -> None:
        for centre in centres:
            self._axes.add_patch(Circle(centre, radius, facecolor=ink.colour(), linewidth=0, zorder=2))

    def text(self, x: float, y: float, symbols: str, align: str = "center", ink: Ink = Ink.LINE) -> None:
        """What follows an underscore is lowered, as on the pages."""
        lowered = re.sub(r"_([\w,]+)", lambda found: r"$_{\mathrm{" + found[1].replace(",", "{,}") + "}}$", symbols)
        self._axes.text(x, y - 1, lowered, ha=align, va="baseline", size=11, color=ink.colour())

    def label(self, target: Point, x: float, y: float, symbols: str) -> None:
        """Its leader runs from the target to (x, y), and the text continues on the far side."""
        self.line(THIN, target, (x, y))
        self.dots([target], 0.3, Ink.LINE)
        if x >= target[0]:
            self.text(x + 0.6, y, symbols, "left")
        else:
            self.text(x - 0.6, y, symbols, "right")

    def arrow(self, tail: Point, tip: Point, ink: Ink = Ink.LOAD) -> None:
        backwards = math.degrees(math.atan2(tail[1] - tip[1], tail[0] - tip[0]))
        self.line(Stroke(ink, 1.3), tail, polar(tip, 1.5, backwards))
        self.area([tip, polar(tip, 2.2, backwards - 18), polar(tip, 2.2, backwards + 18)], ink, None)

    def force(self, tail: Point, tip: Point, symbols: str, at: Point) -> None:
        self.arrow(tail, tip)
        self.text(*at, symbols, ink=Ink.LOAD)

    def width(self, left: float, right: float, y: float, symbols: str, reach: float | None = None) -> None:
        """A horizontal dimension with its text above. Guide lines run to the level `reach`."""
        self._dimension((left, y), (right, y))
        for x in (left, right):
            self.line(THIN, (x, y + 0.9), (x, y - 0.9), (x, y if reach is None else reach))
        self.text((left + right) / 2, y + 2.6, symbols)

    def height(self, bottom: float, top: float, x: float, symbols: str, reach: float | None = None) -> None:
        """A vertical dimension. Guide lines run to `reach`, and the text stands on the other side, or else left."""
        self._dimension((x, bottom), (x, top))
        for y in (bottom, top):
            self.line(THIN, (x + 0.9, y), (x - 0.9, y), (x if reach is None else reach, y))
        if reach is not None and reach < x:
            self.text(x + 1, (bottom + top) / 2, symbols, "left")
        else:
            self.text(x - 1, (bottom + top) / 2, symbols, "right")

    def radial(self, start: Point, end: Point, symbols: str, at: Point) -> None:
        """A dimension in any direction."""
        self._dimension(start, end)
        self.text(*at, symbols)

    def angle(self, corner: Point, start: float, end: float, symbol: str, radius: float = 6) -> None:
        self.line(THIN, *arc(corner, radius, start, end))
        self.text(*polar(corner, radius + 2, (start + end) / 2), symbol)

    def support(self, x: float, y: float) -> None:
        self.area([(x, y), (x - 2, y - 3), (x + 2, y - 3)], VOID)

    def _dimension(self, start: Point, end: Point) -> None:
        self.line(THIN, start, end)
        direction = math.degrees(math.atan2(end[1] - start[1], end[0] - start[0]))
        for point in (start, end):
            self.line(OUTLINE, polar(point, 0.8, direction + 45), polar(point, -0.8, direction + 45))

    def save(self, file: Path) -> None:
        canvas = FigureCanvasAgg(self._figure)
        pixels, size = canvas.print_to_buffer()  # type: ignore[no-untyped-call]
        picture = Image.frombytes("RGBA", size, pixels).convert("RGB")
        picture.quantize(dither=Image.Dither.NONE).save(file, optimize=True)  # a palette keeps the file small

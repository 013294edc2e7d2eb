"""The matplotlib canvas. One artist paints the whole sketch, which is far quicker than an artist for each shape."""

from functools import lru_cache
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.backend_bases import RendererBase
from matplotlib.backends.backend_qtagg import FigureCanvasQTAgg
from matplotlib.colors import to_rgba
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.path import Path
from matplotlib.transforms import Affine2D
from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QMouseEvent

from fugenwerk.drawing import Drawing, Point
from fugenwerk.drawing.layout import arrange
from fugenwerk.drawing.paper import SUBSCRIPT_DROP, SUBSCRIPT_SIZE, Caption, Paper, Stroke
from fugenwerk.drawing.styles import PENS, Ink
from fugenwerk.text import Style
from fugenwerk_app.gui.theme import is_dark
from fugenwerk_app.gui.words import language

_EM = 11.5
"""In logical pixels."""


@lru_cache(maxsize=64)
def _font(italic: bool, points: float) -> FontProperties:
    return FontProperties(family=["DejaVu Sans"], style="oblique" if italic else "normal", size=points)


class Sketch(Artist):
    def __init__(self) -> None:
        super().__init__()
        self.drawing: Drawing = []
        self.focus = ""
        self.paper = Paper(1, "en")
        self.origin: Point = (0, 0)
        self._arranged_for: object = None
        self._advances: dict[tuple[str, bool, float], float] = {}
        self._dark = is_dark()

    def show(self, drawing: Drawing) -> None:
        self.drawing, self._arranged_for = drawing, None

    def draw(self, renderer: RendererBase) -> None:
        width, height = renderer.get_canvas_width_height()
        point = float(np.asarray(renderer.points_to_pixels(1)))
        em = _EM * point * 72 / 100  # the figure has 100 dots per inch, times the screen's scaling
        if not self.drawing or min(width, height) < 6 * em:
            self.paper = Paper(em, language())
            return
        if self._arranged_for != (width, height, em):
            self._arranged_for = width, height, em
            self.paper = arrange(self.drawing, width - em, height - em, em, language())
            self.origin = em / 2, (height - self.paper.height) / 2
        shift = Affine2D().translate(*self.origin)
        for stroke in self.paper.strokes:
            if stroke.lines:
                self._stroke(renderer, stroke, shift, self.paper.em / point)
        for caption in self.paper.captions:
            self._caption(renderer, caption, height, self.paper.em / point)

    def _colour(self, ink: Ink, field: str) -> tuple[float, float, float, float]:
        return to_rgba((Ink.FOCUS if field and field == self.focus else ink).colour(self._dark))

    def _stroke(self, renderer: RendererBase, stroke: Stroke, shift: Affine2D, em_points: float) -> None:
        points: list[Point] = []
        codes: list[Any] = []
        for line in stroke.lines:
            points += [*line, line[0]] if stroke.closed else line
            codes += [Path.MOVETO, *[Path.LINETO] * (len(line) - 1), *[Path.CLOSEPOLY] * stroke.closed]
        context = renderer.new_gc()
        context.set_linewidth(0)
        if stroke.pen is not None:
            ink, width, dashes = PENS[stroke.pen]
            context.set_foreground(self._colour(ink, stroke.field))
            context.set_linewidth(width * em_points * (2.5 if stroke.field and stroke.field == self.focus else 1))
            if dashes:
                context.set_dashes(0, [dash * em_points for dash in dashes])
        face = None if stroke.fill is None else self._colour(stroke.fill, stroke.field)
        renderer.draw_path(context, Path(points, codes), shift, face)

    def _advance(self, renderer: RendererBase, text: str, italic: bool, points: float) -> float:
        key = (text, italic, points)
        if key not in self._advances:
            # The bars make spaces at either end count.
            full, bars = (
                renderer.get_text_width_height_descent(each, _font(italic, points), False)[0]
                for each in (f"|{text}|", "||")
            )
            self._advances[key] = full - bars
        return self._advances[key]

    def _caption(self, renderer: RendererBase, caption: Caption, height: float, em_points: float) -> None:
        context, em = renderer.new_gc(), self.paper.em
        context.set_foreground(self._colour(caption.ink, caption.field))
        runs = [
            (text, style is Style.SYMBOL, em_points * (SUBSCRIPT_SIZE if style is Style.SUBSCRIPT else 1))
            for text, style in caption.runs
        ]
        advances = [self._advance(renderer, *run) for run in runs]
        along = -caption.align * sum(advances)
        x, y = caption.at[0] + self.origin[0], caption.at[1] + self.origin[1]
        for (text, italic, points), advance in zip(runs, advances, strict=True):
            drop = (0.34 + SUBSCRIPT_DROP * (points < em_points)) * em
            u, v = (x + drop, y + along) if caption.upright else (x + along, y - drop)
            if text.strip():
                renderer.draw_text(
                    context, u, height - round(v), text, _font(italic, points), 90 * caption.upright, False
                )
            along += advance


class Canvas(FigureCanvasQTAgg):
    clicked = Signal(str)

    def __init__(self) -> None:
        super().__init__(Figure(dpi=100, facecolor=Ink.PAPER.colour(is_dark())))  # type: ignore[no-untyped-call]
        self.sketch = Sketch()
        self.figure.add_artist(self.sketch)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)

    def point_of(self, event: QMouseEvent) -> Point:
        ratio, (x, y) = self.devicePixelRatioF(), self.sketch.origin
        return event.position().x() * ratio - x, (self.height() - event.position().y()) * ratio - y

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        is_link = self.sketch.paper.field_at(self.point_of(event))
        self.setCursor(Qt.CursorShape.PointingHandCursor if is_link else Qt.CursorShape.ArrowCursor)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if field := self.sketch.paper.field_at(self.point_of(event)):
            self.clicked.emit(field)

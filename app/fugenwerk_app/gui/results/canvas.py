"""The matplotlib canvas. One artist paints the whole sketch, which is far quicker than an artist for each shape."""

from collections.abc import Mapping
from functools import partial
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.backend_bases import RendererBase
from matplotlib.backends.backend_qtagg import FigureCanvasQTAgg
from matplotlib.colors import to_rgba
from matplotlib.figure import Figure
from matplotlib.path import Path
from matplotlib.transforms import Affine2D
from PySide6.QtCore import QPointF, QSize, Qt, Signal
from PySide6.QtGui import QContextMenuEvent, QImage, QMouseEvent
from PySide6.QtWidgets import QMenu

from fugenwerk.drawing import Drawing, Handle, Point
from fugenwerk.drawing.layout import arrange
from fugenwerk.drawing.paper import Caption, Paper, Stroke
from fugenwerk.drawing.styles import PENS, Ink
from fugenwerk_app.gui.results.glyph_paths import outline
from fugenwerk_app.gui.widgets.theme import is_dark
from fugenwerk_app.gui.widgets.translation import language

_TEXT_HEIGHT = 11.5
"""In logical pixels."""
_CURSORS = {
    "along": Qt.CursorShape.SizeHorCursor,
    "move": Qt.CursorShape.SizeAllCursor,
    "size": Qt.CursorShape.CrossCursor,
}


class SketchArtist(Artist):
    def __init__(self) -> None:
        super().__init__()
        self.drawing: Drawing = []
        self.focus = ""
        self.is_stale = False
        """True while a new result is being calculated. The old sketch is then shown faintly."""
        self.paper = Paper(1, "en")
        self.origin: Point = (0, 0)
        self.held: Handle | None = None
        """The handle that is being dragged. Its view keeps its place and scale, so that it stays beneath the mouse."""
        self._arranged_for: object = None
        self._dark = is_dark()

    def show(self, drawing: Drawing) -> None:
        self.drawing, self._arranged_for = drawing, None

    def draw(self, renderer: RendererBase) -> None:
        width, height = renderer.get_canvas_width_height()
        point = float(np.asarray(renderer.points_to_pixels(1)))
        em = _TEXT_HEIGHT * point * 72 / 100  # the figure has 100 dots per inch, times the screen's scaling
        if not self.drawing or min(width, height) < 6 * em:
            self.paper = Paper(em, language())
            return
        if self._arranged_for != (width, height, em):
            self._arranged_for = width, height, em
            self.paper = arrange(self.drawing, width - em, height - em, em, language())
            self.origin = self.origin if self.held else (em / 2, (height - self.paper.height) / 2)
        shift = Affine2D()
        if self.held is not None and self.paper.handles:
            ((x, y), scale), (origin, wanted) = self.paper.handles[0].frame, self.held.frame
            shift.translate(-x, -y).scale(wanted / scale).translate(*origin)
        shift.translate(*self.origin)
        for stroke in self.paper.strokes:
            if stroke.lines:
                self._stroke(renderer, stroke, shift, self.paper.em / point)
        for caption in self.paper.captions:
            self._caption(renderer, caption, shift)

    def _colour(self, ink: Ink, field: str) -> tuple[float, float, float, float]:
        return to_rgba(
            (Ink.FOCUS if field and field == self.focus else ink).colour(self._dark), 0.25 if self.is_stale else 1
        )

    def _stroke(self, renderer: RendererBase, stroke: Stroke, shift: Affine2D, em_points: float) -> None:
        points: list[Point] = []
        codes: list[Any] = []
        for line in stroke.lines:
            points += [*line, line[0]] if stroke.closed else line
            codes += [Path.MOVETO, *[Path.LINETO] * (len(line) - 1)]
            if stroke.closed:
                codes.append(Path.CLOSEPOLY)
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

    def _caption(self, renderer: RendererBase, caption: Caption, shift: Affine2D) -> None:
        path, width = outline(caption.runs)
        em, (x, y) = self.paper.em, shift.transform(caption.at)
        back, drop = caption.align * width * em, 0.34 * em
        # A baseline on a whole pixel keeps the letters sharp.
        matrix = (
            (0, em, -em, 0, round(x + drop), y - back) if caption.upright else (em, 0, 0, em, x - back, round(y - drop))
        )
        context = renderer.new_gc()
        context.set_linewidth(0)
        context.set_snap(False)
        renderer.draw_path(context, path, Affine2D.from_values(*matrix), self._colour(caption.ink, caption.field))


class Canvas(FigureCanvasQTAgg):
    clicked = Signal(str)
    dragged = Signal(object, object)
    """Carries the changed entries, and a topic that makes one drag a single step of undo."""

    def __init__(self) -> None:
        super().__init__(Figure(dpi=100, facecolor=Ink.PAPER.colour(is_dark())))  # type: ignore[no-untyped-call]
        self.sketch = SketchArtist()
        self._grip: Point = (0, 0)
        self._drags = 0
        self._last: Mapping[str, Any] = {}
        self.figure.add_artist(self.sketch)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)

    def point_of(self, position: QPointF) -> Point:
        ratio, (x, y) = self.devicePixelRatioF(), self.sketch.origin
        return position.x() * ratio - x, (self.height() - position.y()) * ratio - y

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        point, paper = self.point_of(event.position()), self.sketch.paper
        if (held := self.sketch.held) is not None:
            changes = held.moved((point[0] - self._grip[0], point[1] - self._grip[1]))
            if changes and changes != self._last:
                self._last = changes
                self.dragged.emit(changes, ("drag", self._drags))
        elif handle := paper.handle_at(point):
            self.setCursor(_CURSORS[handle.way])
        else:
            self.setCursor(Qt.CursorShape.PointingHandCursor if paper.field_at(point) else Qt.CursorShape.ArrowCursor)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if self.sketch.held is not None:
            self.sketch.held = None
            self.sketch.show(self.sketch.drawing)
            self.draw_idle()  # type: ignore[no-untyped-call]

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        point, menu = self.point_of(QPointF(event.pos())), QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        if not self.sketch.is_stale:
            for command in self.sketch.paper.commands:
                if changes := command.changes(point):
                    menu.addAction(command.label.plain(language()), partial(self.dragged.emit, changes, None))
        if menu.isEmpty():
            menu.deleteLater()
        else:
            menu.popup(event.globalPos())

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() != Qt.MouseButton.LeftButton:
            return
        x, y = point = self.point_of(event.position())
        held = self.sketch.held = self.sketch.paper.handle_at(point)
        if held is not None:
            self._grip, self._drags, self._last = (x - held.at[0], y - held.at[1]), self._drags + 1, held.moved(held.at)
        elif field := self.sketch.paper.field_at(point):
            self.clicked.emit(field)


def image_of(drawing: Drawing, size: QSize) -> QImage:
    """Paints a drawing into an image, so that it can stand within rich text."""
    canvas = Canvas()
    canvas.sketch.show(drawing)
    canvas.resize(size)
    image: QImage = canvas.grab().toImage()
    return image

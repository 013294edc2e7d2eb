"""The matplotlib canvas, on which one artist paints a whole drawing."""

from matplotlib.artist import Artist
from matplotlib.backend_bases import RendererBase
from matplotlib.backends.backend_qtagg import FigureCanvasQTAgg
from matplotlib.figure import Figure
from matplotlib.transforms import Affine2D
from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QImage

from fugenwerk.drawing import Drawing, Handle, Point
from fugenwerk.drawing.layout import arrange
from fugenwerk.drawing.paper import Paper
from fugenwerk.drawing.styles import Ink
from fugenwerk_app.gui.results.painting import PaperPainter, pixels_per_point
from fugenwerk_app.gui.results.zoom import Zoom
from fugenwerk_app.gui.widgets.theme import is_dark
from fugenwerk_app.gui.widgets.translation import language

_TEXT_HEIGHT, _LEAST_LEGIBLE = 11.5, 9
"""In logical pixels."""


class SketchArtist(Artist):
    def __init__(self) -> None:
        super().__init__()
        self.drawing: Drawing = []
        self.focus = ""
        self.is_stale = False
        """True while a new result is being calculated. The old sketch is then shown faintly."""
        self.paper = Paper(1, "en")
        self.origin: Point = (0, 0)
        self.zoom = Zoom()
        self.held: Handle | None = None
        """The handle that is being dragged. Its view keeps its place and scale, so that it stays beneath the mouse."""
        self._arranged_for: object = None
        self._dark = is_dark()

    def show(self, drawing: Drawing) -> None:
        self.drawing, self._arranged_for = drawing, None

    def draw(self, renderer: RendererBase) -> None:
        width, height = renderer.get_canvas_width_height()
        point = pixels_per_point(renderer)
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
        factor, (left, bottom) = self.zoom
        shift.scale(factor).translate(left * width, bottom * height)
        opacity = 0.25 if self.is_stale else 1
        PaperPainter(renderer, shift, self.paper.em * factor, self._dark, self.focus, opacity).paint(self.paper)


class Canvas(FigureCanvasQTAgg):
    def __init__(self) -> None:
        super().__init__(Figure(dpi=100, facecolor=Ink.PAPER.colour(is_dark())))  # type: ignore[no-untyped-call]
        self.sketch = SketchArtist()
        self.figure.add_artist(self.sketch)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)

    def is_legible(self, drawing: Drawing) -> bool:
        """Whether the drawing's texts would be large enough to read without zooming."""
        width, height = (max(each - _TEXT_HEIGHT, 5 * _TEXT_HEIGHT) for each in (self.width(), self.height()))
        return arrange(drawing, width, height, _TEXT_HEIGHT, language()).em >= _LEAST_LEGIBLE


def image_of(drawing: Drawing, size: QSize) -> QImage:
    """Paints a drawing into an image, so that it can stand within rich text."""
    canvas = Canvas()
    canvas.sketch.show(drawing)
    canvas.resize(size)
    image: QImage = canvas.grab().toImage()
    return image

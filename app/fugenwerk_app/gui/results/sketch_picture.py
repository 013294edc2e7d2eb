"""A sketch as a picture for other programs: whole, on white, and laid out for the width of a page."""

import io
from typing import Literal

from matplotlib.artist import Artist
from matplotlib.backend_bases import RendererBase
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.backends.backend_svg import FigureCanvasSVG
from matplotlib.figure import Figure
from matplotlib.transforms import Affine2D

from fugenwerk.drawing import Drawing
from fugenwerk.drawing.layout import arrange
from fugenwerk.drawing.paper import Paper
from fugenwerk.drawing.styles import Ink
from fugenwerk.text import Language
from fugenwerk_app.gui.results.painting import PaperPainter, pixels_per_point

PictureFormat = Literal["png", "svg"]

_WIDTH, _MOST_HEIGHT, _TEXT_HEIGHT, _MARGIN = 800, 560, 11, 10
"""In points."""
_POINTS_PER_INCH, _DOTS_PER_INCH = 72, 180


class _PaperArtist(Artist):
    def __init__(self, paper: Paper) -> None:
        super().__init__()
        self.paper = paper

    def draw(self, renderer: RendererBase) -> None:
        scale = pixels_per_point(renderer)
        shift = Affine2D().translate(_MARGIN, _MARGIN).scale(scale)
        PaperPainter(renderer, shift, self.paper.em * scale).paint(self.paper)


def picture_of(drawing: Drawing, kind: PictureFormat, language: Language) -> bytes:
    paper = arrange(drawing, _WIDTH, _MOST_HEIGHT, _TEXT_HEIGHT, language)
    width, height = ((each + 2 * _MARGIN) / _POINTS_PER_INCH for each in (paper.width, paper.height))
    figure, file = Figure((width, height), _DOTS_PER_INCH, facecolor=Ink.PAPER.colour()), io.BytesIO()
    figure.add_artist(_PaperArtist(paper))
    canvas = FigureCanvasAgg(figure) if kind == "png" else FigureCanvasSVG(figure)
    canvas.print_figure(file, format=kind)
    return file.getvalue()

"""Paints a laid-out drawing with a matplotlib renderer, which is far quicker than an artist for each shape."""

from typing import Any, NamedTuple

import numpy as np
from matplotlib.backend_bases import RendererBase
from matplotlib.colors import to_rgba
from matplotlib.path import Path
from matplotlib.transforms import Affine2D

from fugenwerk.drawing import Point
from fugenwerk.drawing.paper import Caption, Paper, Stroke
from fugenwerk.drawing.styles import PENS, Ink
from fugenwerk_app.gui.results.glyph_paths import outline


def pixels_per_point(renderer: RendererBase) -> float:
    return float(np.asarray(renderer.points_to_pixels(1)))


class PaperPainter(NamedTuple):
    renderer: RendererBase
    shift: Affine2D
    """From the paper to the renderer's pixels."""
    em: float
    """The text height in those pixels."""
    is_dark: bool = False
    focus: str = ""
    """The key of the input whose dimension lights up."""
    opacity: float = 1

    def paint(self, paper: Paper) -> None:
        em_points = self.em / pixels_per_point(self.renderer)
        for stroke in paper.strokes:
            if stroke.lines:
                self._stroke(stroke, em_points)
        for caption in paper.captions:
            self._caption(caption)

    def _colour(self, ink: Ink, field: str) -> tuple[float, float, float, float]:
        return to_rgba((Ink.FOCUS if field and field == self.focus else ink).colour(self.is_dark), self.opacity)

    def _stroke(self, stroke: Stroke, em_points: float) -> None:
        points: list[Point] = []
        codes: list[Any] = []
        for line in stroke.lines:
            points += [*line, line[0]] if stroke.closed else line
            codes += [Path.MOVETO, *[Path.LINETO] * (len(line) - 1)]
            if stroke.closed:
                codes.append(Path.CLOSEPOLY)
        context = self.renderer.new_gc()
        context.set_linewidth(0)
        if stroke.pen is not None:
            ink, width, dashes = PENS[stroke.pen]
            context.set_foreground(self._colour(ink, stroke.field))
            context.set_linewidth(width * em_points * (2.5 if stroke.field and stroke.field == self.focus else 1))
            if dashes:
                context.set_dashes(0, [dash * em_points for dash in dashes])
        face = None if stroke.fill is None else self._colour(stroke.fill, stroke.field)
        self.renderer.draw_path(context, Path(points, codes), self.shift, face)

    def _caption(self, caption: Caption) -> None:
        path, width = outline(caption.runs)
        em, (x, y) = self.em, self.shift.transform(caption.at)
        back, drop = caption.align * width * em, 0.34 * em
        # A baseline on a whole pixel keeps the letters sharp.
        matrix = (
            (0, em, -em, 0, round(x + drop), y - back) if caption.upright else (em, 0, 0, em, x - back, round(y - drop))
        )
        context = self.renderer.new_gc()
        context.set_linewidth(0)
        context.set_snap(False)
        self.renderer.draw_path(context, path, Affine2D.from_values(*matrix), self._colour(caption.ink, caption.field))

"""Sketches and charts as plain data. `layout.arrange` turns them into strokes and captions for any canvas."""

from fugenwerk.drawing.chart import Axis, Chart
from fugenwerk.drawing.geometry import Point, arc, rectangle
from fugenwerk.drawing.layout import Drawing
from fugenwerk.drawing.styles import Fill, Pen
from fugenwerk.drawing.view import Command, Handle, Side, Span, View

__all__ = [
    "Axis",
    "Chart",
    "Command",
    "Drawing",
    "Fill",
    "Handle",
    "Pen",
    "Point",
    "Side",
    "Span",
    "View",
    "arc",
    "rectangle",
]

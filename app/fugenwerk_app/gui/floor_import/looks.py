"""How the parts of a plan look, and their legend. Strokes, hatches and signs tell them apart without colour."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QPainter, QPainterPath, QPen, QPixmap
from PySide6.QtWidgets import QGraphicsItem, QGridLayout, QLabel, QWidget

from fugenwerk.drawing.styles import Ink
from fugenwerk.floor_plan import Figure, FloorPlan, Point, Slab
from fugenwerk.plan import direction
from fugenwerk.text import Text, _
from fugenwerk_app.exchange.floor_plans.source import Role
from fugenwerk_app.gui.widgets.plan_view import Box, PlanView, plan_pen
from fugenwerk_app.gui.widgets.theme import colour
from fugenwerk_app.gui.widgets.translation import label

_SWATCH = 24, 16
_LINES_IN_AN_ITEM = 200
"""One long path is slow to smooth, and is drawn whole even if little of it is in view."""


class Look(NamedTuple):
    name: Text
    ink: Ink
    line: Qt.PenStyle = Qt.PenStyle.SolidLine
    width: float = 1
    fill: Qt.BrushStyle = Qt.BrushStyle.NoBrush
    fill_ink: Ink | None = None
    sign: tuple[tuple[Point, ...], ...] = ()
    """The lines of a mark that keeps its size at every zoom, in pixels."""
    height: int = 0
    """A higher one covers a lower one."""

    @property
    def pen(self) -> QPen:
        return plan_pen(colour(self.ink), self.width, self.line)

    @property
    def brush(self) -> QBrush:
        return QBrush(QColor(colour(self.fill_ink or self.ink)), self.fill)

    @property
    def sign_path(self) -> QPainterPath:
        path = QPainterPath()
        for line in self.sign:
            path.addPolygon([QPointF(*point) for point in line])
        return path


CROSS = ((-6, -6), (6, 6)), ((-6, 6), (6, -6))
DIAMOND = (((0, -7), (7, 0), (0, 7), (-7, 0), (0, -7)),)
SQUARE = (((-7, -7), (7, -7), (7, 7), (-7, 7), (-7, -7)),)
RING = (tuple((6 * x, 6 * y) for x, y in map(direction, range(0, 361, 20))),)
_LETTER = ((-4, -5), (4, -5)), ((0, -5), (0, 5))

ROLE_LOOKS: dict[Role | None, Look] = {
    "slab": Look(_("Slab"), Ink.LINE, width=2, fill=Qt.BrushStyle.SolidPattern, fill_ink=Ink.FIRST_POUR, height=-2),
    "openings": Look(_("Openings"), Ink.FOCUS, fill=Qt.BrushStyle.DiagCrossPattern),
    "columns": Look(_("Columns"), Ink.BAR, fill=Qt.BrushStyle.SolidPattern),
    "walls": Look(_("Walls"), Ink.LOAD, fill=Qt.BrushStyle.Dense4Pattern),
    "beams": Look(_("Beams"), Ink.BAR, Qt.PenStyle.DashLine),
    "labels": Look(_("Labels"), Ink.LINE, sign=_LETTER),
    None: Look(_("Not read"), Ink.FAINT, height=-1),
}
NOT_UNDERSTOOD = Look(_("Not understood"), Ink.JOINT, Qt.PenStyle.DotLine, 2)
FAULT = Look(_("Fault"), Ink.JOINT, width=2, sign=CROSS)


def box_around(points: Iterable[Point]) -> Box | None:
    if not (listed := list(points)):
        return None
    xs, ys = zip(*listed, strict=True)
    return min(xs), min(ys), max(xs), max(ys)


def corners_of(plan: FloorPlan) -> list[Point]:
    parts: list[Figure | Slab] = [*plan.slabs, *plan.columns, *plan.walls]
    return [point for each in parts for point in each.outline]


def draw_lines(view: PlanView, lines: Sequence[Iterable[Point]], look: Look) -> None:
    for start in range(0, len(lines), _LINES_IN_AN_ITEM):
        view.scene().addPath(view.path(lines[start : start + _LINES_IN_AN_ITEM]), look.pen).setZValue(look.height)


def draw_figures(view: PlanView, plan: FloorPlan, unit: float = 1) -> None:
    """What has been understood, filled. `unit` is the millimetres in one unit of the view."""
    parts: dict[Role, Sequence[Figure | Slab]] = {
        "slab": plan.slabs,
        "openings": plan.openings,
        "beams": plan.beams,
        "walls": plan.walls,
        "columns": plan.columns,
    }
    for role, figures in parts.items():
        pen, brush = ROLE_LOOKS[role].pen, ROLE_LOOKS[role].brush
        for figure in figures:
            rings = ([(x / unit, y / unit) for x, y in ring] for ring in (figure.outline, *figure.holes))
            view.scene().addPath(view.path(rings, closed=True), pen, brush).setZValue(ROLE_LOOKS[role].height)


def draw_signs(view: PlanView, points: Iterable[Point], look: Look) -> None:
    path, pen = look.sign_path, look.pen
    for point in points:
        item = view.scene().addPath(path, pen)
        item.setFlag(QGraphicsItem.GraphicsItemFlag.ItemIgnoresTransformations)
        item.setPos(view.to_scene(point))


def draw_text(view: PlanView, text: str, at: Point, height: float, ink: Ink) -> None:
    """The text begins above and to the right of the point, and grows with the zoom."""
    item = view.scene().addSimpleText(text.partition("\n")[0][:40])
    item.setBrush(QColor(colour(ink)))
    item.setScale(height / view.fontMetrics().height())
    item.setPos(view.to_scene((at[0], at[1] + height)))


def swatch(look: Look) -> QPixmap:
    width, height = _SWATCH
    pixmap = QPixmap(2 * width, 2 * height)
    pixmap.setDevicePixelRatio(2)
    pixmap.fill(QColor(colour(Ink.PAPER)))
    painter, pen = QPainter(pixmap), look.pen
    pen.setCosmetic(False)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(pen)
    if look.sign:
        painter.drawPath(look.sign_path.translated(width / 2, height / 2))
    else:
        painter.setBrush(look.brush)
        painter.drawRect(QRectF(2, 2, width - 4, height - 4))
    painter.end()
    return pixmap


def legend(looks: Sequence[Look], in_a_row: int) -> QWidget:
    widget = QWidget()
    grid = QGridLayout(widget)
    grid.setContentsMargins(0, 0, 0, 0)
    grid.setVerticalSpacing(2)
    for index, look in enumerate(looks):
        (row, column), picture = divmod(index, in_a_row), QLabel()
        picture.setPixmap(swatch(look))
        grid.addWidget(picture, row, 2 * column)
        grid.addWidget(label(look.name), row, 2 * column + 1)
        grid.setColumnStretch(2 * column + 1, 1)
    return widget

"""The plan of a floor. The building lies in the scene; the supports in sight are painted over it for each frame."""

import math
from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

from PySide6.QtCore import QEvent, QPoint, QPointF, QRect, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QHelpEvent, QMouseEvent, QPainter, QPainterPath, QPen
from PySide6.QtWidgets import QToolTip

from fugenwerk.drawing.styles import Ink
from fugenwerk.floor_plan import Point, Seam
from fugenwerk.project.floor.mending import seams_near
from fugenwerk.project.floor.state import FloorState, SupportState
from fugenwerk.text import Text, _, verbatim
from fugenwerk_app.gui.floor.badges import badge
from fugenwerk_app.gui.floor.building import bounds_of, draw_building
from fugenwerk_app.gui.floor.items import LOOKS, Item, Key, SupportItem, description_of
from fugenwerk_app.gui.floor.labels import Label, place_labels
from fugenwerk_app.gui.widgets.plan_view import Box, PlanView, plan_pen
from fugenwerk_app.gui.widgets.theme import colour, is_dark
from fugenwerk_app.gui.widgets.translation import plain, tooltip

_DETAILS, _PIECES = 60, 14
"""With fewer millimetres to a pixel, perimeters and rails appear, and then their single studs or stirrups."""
_ROOM_FOR_IDS, _ROOM_FOR_TYPES = 34, 60
"""The pixels between neighbouring supports from which their ids are written, and their types."""
_BADGES, _GRIP = (5, 15), 11
"""In pixels: the least and the greatest size of a badge, and how near a click must be."""
_FURTHEST_DETAIL = 5000
"""In mm. The perimeters of a support that lies further out of sight are not painted."""


class _Details(NamedTuple):
    outline: QPainterPath
    head: QPainterPath
    control_perimeter: QPainterPath
    outer_perimeter: QPainterPath
    rails: QPainterPath
    pieces: list[QPointF]


def seam_text(seam: Seam) -> Text:
    return _("A monolithic seam.") if seam.is_monolithic else _("A seam. It counts as a free edge.")


class FloorView(PlanView):
    item_clicked = Signal(object, bool)
    """An item, a seam or None, and whether Ctrl is held."""
    items_picked = Signal(object, bool)

    def __init__(self) -> None:
        super().__init__()
        self.state: FloorState | None = None
        self.chosen: Collection[Key] = ()
        self.chosen_seam: Seam | None = None
        self._placed: list[tuple[Item, QPointF]] = []
        self._details: dict[Key, _Details] = {}
        self._spacing, self._adds = 1.0, False
        self._drawn: object = None
        self._labels: tuple[object, Mapping[Key, Label]] = 0, {}
        self.setAccessibleName(plain(_("Plan")))
        self.setViewportUpdateMode(PlanView.ViewportUpdateMode.FullViewportUpdate)
        self.setMinimumSize(200, 160)
        self.clicked.connect(lambda x, y: self.item_clicked.emit(self.found_at((x, y)), self._adds))
        self.region_picked.connect(self._pick)
        self.theme_changed.connect(lambda: self.state and draw_building(self, self.state))

    def show_floor(self, state: FloorState | None, items: Sequence[Item]) -> None:
        self.state, self._details, drawn = state, {}, state and (state.survey, state.plan.unread, bounds_of(state))
        if state is None:
            self.scene().clear()
        elif drawn != self._drawn:
            draw_building(self, state)
        self._drawn, self._labels = drawn, (0, {})
        urgent_on_top = sorted(items, key=lambda each: each.standing != "ok")
        self._placed = [(each, self.to_scene(each.at)) for each in urgent_on_top if each.at is not None]
        self._spacing = math.sqrt(state.survey.area / max(len(state.supports), 1)) if state else 1
        self.viewport().update()

    def show_choice(self, keys: Collection[Key], seam: Seam | None) -> None:
        self.chosen, self.chosen_seam = keys, seam
        self.viewport().update()

    def bring_into_sight(self, point: Point) -> None:
        pixel, frame = self.pixel_at(point), self.viewport().rect()
        if not frame.adjusted(_GRIP, _GRIP, -_GRIP, -_GRIP).contains(pixel):
            self.pan(pixel - frame.center())

    def found_at(self, point: Point) -> Item | Seam | None:
        """The support or stray force whose section or badge lies there, or else a seam that is not a step."""
        here, size = self.to_scene(point), self.pixel_size()

        def distance(item: Item, centre: QPointF) -> float:
            half = max(item.support.seat.support.section.sides) / 2 if isinstance(item, SupportItem) else 0
            to_centre, to_badge = here - centre, here - centre - self._badge_shift(item) * size
            return min(math.hypot(to_centre.x(), to_centre.y()) - half, math.hypot(to_badge.x(), to_badge.y()))

        nearest = min(self._placed, key=lambda each: distance(*each), default=None)
        if nearest is not None and distance(*nearest) <= _GRIP * size:
            return nearest[0]
        return next(iter(seams_near(self.state.survey.seams, point, _GRIP * size / 2)), None) if self.state else None

    def _pick(self, box: Box) -> None:
        left, bottom, right, top = box
        region = QRectF(self.to_scene((left, top)), self.to_scene((right, bottom)))
        self.items_picked.emit({item.key for item, centre in self._placed if region.contains(centre)}, self._adds)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._adds = bool(event.modifiers() & Qt.KeyboardModifier.ControlModifier)
        super().mousePressEvent(event)

    def viewportEvent(self, event: QEvent) -> bool:
        if event.type() != QEvent.Type.ToolTip or not isinstance(event, QHelpEvent):
            return super().viewportEvent(event)
        text = self.text_at(event.pos())
        QToolTip.showText(event.globalPos(), tooltip(text) if text else "", self.viewport())
        return True

    def text_at(self, pixel: QPoint) -> Text | None:
        found = self.found_at(self.point_at(pixel))
        if found is not None:
            return seam_text(found) if isinstance(found, Seam) else description_of(found)
        for unread in self.state.plan.unread if self.state else ():
            around = QRectF(0, 0, _GRIP * self.pixel_size(), _GRIP * self.pixel_size())
            around.moveCenter(self.mapToScene(pixel))
            if self.path(unread.lines).intersects(around):
                return _("Not understood: {name}", name=verbatim(unread.name[:80]))
        return None

    @property
    def shows_details(self) -> bool:
        return self.pixel_size() < _DETAILS

    def drawForeground(self, painter: QPainter, rect: QRectF | QRect) -> None:
        margin = _FURTHEST_DETAIL if self.shows_details else _ROOM_FOR_TYPES * self.pixel_size()
        around = QRectF(rect).adjusted(-margin, -margin, margin, margin)
        in_sight = [(item, centre) for item, centre in self._placed if around.contains(centre)]
        if self.chosen_seam is not None:
            painter.strokePath(self.path(self.chosen_seam.lines), plan_pen(colour(Ink.BAR), 4))
        if self.shows_details:
            self._paint_details(painter, [item for item, _centre in in_sight if isinstance(item, SupportItem)])
        to_pixels = painter.worldTransform()
        painter.setWorldMatrixEnabled(False)
        self._paint_badges(painter, [(item, to_pixels.map(at) + self._badge_shift(item)) for item, at in in_sight])
        painter.setWorldMatrixEnabled(True)

    def _paint_details(self, painter: QPainter, items: Sequence[SupportItem]) -> None:
        dashed, dotted = (plan_pen(colour(Ink.MUTED), 1, each) for each in (Qt.PenStyle.DashLine, Qt.PenStyle.DotLine))
        thin, rail, piece = plan_pen(colour(Ink.MUTED)), plan_pen(colour(Ink.BAR)), plan_pen(colour(Ink.BAR), 4)
        piece.setCapStyle(Qt.PenCapStyle.RoundCap)
        for item in items:
            details = self._details.get(item.key) or self._details.setdefault(item.key, self._made(item.support))
            painter.strokePath(details.head, thin)
            painter.strokePath(details.control_perimeter, dashed)
            painter.strokePath(details.outer_perimeter, dotted)
            painter.fillPath(details.outline, QColor(colour(LOOKS[item.standing].ink)))
            painter.strokePath(details.rails, rail)
            if self.pixel_size() < _PIECES or details.rails.isEmpty():
                painter.setPen(piece if self.pixel_size() < _PIECES else rail)
                painter.drawPoints(details.pieces)

    def _made(self, support: SupportState) -> _Details:
        perimeters, elements = support.perimeters(), [points for _size, points in support.elements()]
        drawn, head = support.seat.support, QPainterPath()
        if (checked := support.seat.setting.section) != drawn.section or drawn.form == "column":
            (x, y), corners = checked.sides, ((-1, -1), (1, -1), (1, 1), (-1, 1))
            if checked.is_round:
                head.addEllipse(self.to_scene(checked.centre), x / 2, y / 2)
            else:
                head = self.path([[checked.to_plan((u * x / 2, v * y / 2)) for u, v in corners]], closed=True)
        return _Details(
            self.path([drawn.outline], closed=True),
            head,
            self.path(perimeters.get("u_1", [])),
            self.path(perimeters.get("u_out", [])),
            self.path(each for each in elements if len(each) > 1),
            [self.to_scene(point) for each in elements for point in each],
        )

    def _badge_shift(self, item: Item) -> QPointF:
        """In pixels. Once a support's details show, its badge makes way for them."""
        if not (self.shows_details and isinstance(item, SupportItem)):
            return QPointF()
        half = max(item.support.seat.support.section.sides) / 2
        shift = min((half + (0 if item.support.left_out else 500)) / self.pixel_size() + _BADGES[1] / 2, 90)
        return QPointF(shift, -shift)

    def _paint_badges(self, painter: QPainter, placed: Sequence[tuple[Item, QPointF]]) -> None:
        room = math.inf if self.shows_details else self._spacing / self.pixel_size()
        size, ratio, dark = round(min(max(room / 2.4, _BADGES[0]), _BADGES[1])), self.devicePixelRatioF(), is_dark()
        badges = {standing: badge(standing, size, ratio, dark) for standing in LOOKS}
        halves = {standing: QPointF(each.width(), each.height()) / (2 * ratio) for standing, each in badges.items()}
        painter.setPen(QPen(QColor(colour(Ink.BAR)), 2.5))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        for item, at in placed:
            if item.key in self.chosen:
                painter.drawEllipse(at, 0.7 * size + 3, 0.7 * size + 3)
            painter.drawPixmap(at - halves[item.standing], badges[item.standing])
        labels = self._labels_for(size, room)
        painter.setPen(QColor(colour(Ink.LINE)))
        ground = QColor(colour(Ink.PAPER))
        for item, at in placed:
            if label := labels.get(item.key):
                box = label.box.translated(at)
                painter.fillRect(box, ground)  # or an edge of the slab would strike through the text
                painter.drawText(box, Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextDontClip, label.text)

    def _labels_for(self, size: int, room: float) -> Mapping[Key, Label]:
        """They are placed once for each zoom, so that they stand still while the plan is panned."""
        scale, frame = self.pixel_size(), self._frame_of_labels()
        if room >= _ROOM_FOR_IDS and (scale, frame) != self._labels[0]:
            badges = [(item, at / scale + self._badge_shift(item)) for item, at in self._placed]
            labels = place_labels(badges, size, self.fontMetrics(), frame, with_types=room >= _ROOM_FOR_TYPES)
            self._labels = (scale, frame), labels
        return self._labels[1] if room >= _ROOM_FOR_IDS else {}

    def _frame_of_labels(self) -> QRectF | None:
        """While the whole plan fits into the view, its labels must fit too. The frame is centred on the plan."""
        (left, bottom, right, top), frame = self._bounds, QRectF(self.viewport().rect())
        frame.moveCenter(QPointF())
        fits = max((right - left) / frame.width(), (top - bottom) / frame.height()) <= self.pixel_size()
        return frame if fits else None

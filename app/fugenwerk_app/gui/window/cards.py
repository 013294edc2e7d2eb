"""The picture cards of the start page, in rows by family."""

from collections.abc import Collection, Mapping

from PySide6.QtCore import QRect, QRectF, QSize, Qt, Signal
from PySide6.QtGui import QColor, QFont, QFontMetrics, QKeyEvent, QPainter, QPaintEvent, QPen, QResizeEvent
from PySide6.QtWidgets import QAbstractButton, QGridLayout, QLabel, QSizePolicy, QWidget

from fugenwerk.calculation import Card, Family
from fugenwerk.calculation.card import by_family
from fugenwerk.drawing.styles import Ink
from fugenwerk_app.gui.widgets.pictures import picture
from fugenwerk_app.gui.widgets.theme import colour
from fugenwerk_app.gui.widgets.translation import plain, rich

_PADDING = 10
_MOST_COLUMNS = 4
_NARROWEST_IN_LINES = 15
_WIDE_WINDOW_IN_LINES = 104
"""The least width of a card, and that of a window in which the cards are larger, in heights of a line of text."""


def heading(text: str) -> QLabel:
    return QLabel(f"<b>{text}</b>", textFormat=Qt.TextFormat.RichText)


class CardButton(QAbstractButton):
    def __init__(self, card: Card, parent: QWidget) -> None:
        super().__init__(parent)
        self.card = card
        self.setText(plain(card.title))
        self.setAccessibleDescription(plain(card.summary))
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setAttribute(Qt.WidgetAttribute.WA_Hover)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)

    def set_height(self, height: int) -> None:
        size = QSize(round(0.75 * height), height - 3 * _PADDING)
        if size != self.iconSize():
            self.setFixedHeight(height)
            self.setIconSize(size)
            self.setIcon(picture([self.card.picture()], size.width(), size.height()))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.click()
        else:
            super().keyPressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        painter, palette = QPainter(self), self.palette()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        border = palette.highlight().color() if self.hasFocus() or self.underMouse() else QColor(colour(Ink.GRID))
        painter.setPen(QPen(border, 2 if self.hasFocus() else 1))
        painter.setBrush(palette.base())
        painter.drawRoundedRect(QRectF(self.rect()).adjusted(1, 1, -1, -1), 6, 6)
        self.icon().paint(painter, QRect(_PADDING, 0, self.iconSize().width(), self.height()))
        self._paint_texts(painter, self.rect().adjusted(self.iconSize().width() + 2 * _PADDING, 0, -_PADDING // 2, 0))

    def _paint_texts(self, painter: QPainter, room: QRect) -> None:
        bold, wraps, summary = QFont(self.font()), Qt.TextFlag.TextWordWrap, plain(self.card.summary)
        bold.setBold(True)
        title_height = QFontMetrics(bold).boundingRect(room, wraps, self.text()).height() + 2
        height = title_height + self.fontMetrics().boundingRect(room, wraps, summary).height()
        top = max((room.height() - height) // 2, 2)
        painter.setPen(QColor(colour(Ink.MUTED)))
        painter.drawText(room.adjusted(0, top + title_height, 0, 0), wraps, summary)
        painter.setFont(bold)
        painter.setPen(self.palette().text().color())
        painter.drawText(room.adjusted(0, top, 0, 0), wraps, self.text())


class CardGrid(QWidget):
    chosen = Signal(str)

    def __init__(self, cards: Mapping[str, Card]) -> None:
        super().__init__()
        self.buttons = {name: CardButton(card, self) for name, card in by_family(cards).items()}
        for name, button in self.buttons.items():
            button.clicked.connect(lambda _checked=False, name=name: self.chosen.emit(name))
        self._headings = {family: heading(rich(family.value)) for family in Family}
        self._wanted: Collection[str] = cards
        self._columns = 0
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setSpacing(6)
        self._grid.setAlignment(Qt.AlignmentFlag.AlignTop)

    def show_only(self, names: Collection[str]) -> None:
        self._wanted = names
        self._arrange()

    def resizeEvent(self, event: QResizeEvent) -> None:
        line = self.fontMetrics().height()
        columns = min(max(self.width() // (_NARROWEST_IN_LINES * line), 1), _MOST_COLUMNS)
        is_wide = self.window().width() >= _WIDE_WINDOW_IN_LINES * line  # our own width changes with the scroll bar
        for button in self.buttons.values():
            button.set_height((8 if is_wide else 5) * line + 14)
        if columns != self._columns:
            self._columns = columns
            self._arrange()

    def _arrange(self) -> None:
        columns, row = max(self._columns, 1), 0
        for widget in (*self._headings.values(), *self.buttons.values()):
            self._grid.removeWidget(widget)
        for column in range(_MOST_COLUMNS):
            self._grid.setColumnStretch(column, int(column < columns))
        for family, title in self._headings.items():
            found = [each for name, each in self.buttons.items() if each.card.family is family and name in self._wanted]
            self._grid.addWidget(title, row, 0, 1, columns)
            title.setContentsMargins(2, 6, 0, 0)
            title.setVisible(bool(found))
            for place, button in enumerate(found):
                self._grid.addWidget(button, row + 1 + place // columns, place % columns)
            row += 2 + len(found) // columns
        for name, button in self.buttons.items():
            button.setVisible(name in self._wanted)

"""What an empty project shows: the modules as cards with a search, and beside them the other ways to begin."""

from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path

from PySide6.QtCore import QEvent, QObject, Qt, QTimer, Signal
from PySide6.QtGui import QAction, QKeyEvent, QKeySequence, QPaintEvent, QShowEvent
from PySide6.QtWidgets import (
    QApplication,
    QFrame,
    QHBoxLayout,
    QLineEdit,
    QPushButton,
    QScrollArea,
    QVBoxLayout,
    QWidget,
)

from fugenwerk.drawing.styles import Ink
from fugenwerk.text import _, verbatim
from fugenwerk.text.search import Query
from fugenwerk_app.gui.document import preferences
from fugenwerk_app.gui.positions.module_search import find_cards, find_modules, module_cards
from fugenwerk_app.gui.widgets.icons import icon
from fugenwerk_app.gui.widgets.markup import inked
from fugenwerk_app.gui.widgets.translation import label, plain, rich, tooltip
from fugenwerk_app.gui.window.cards import CardGrid, heading
from fugenwerk_app.gui.window.floor_card import FLOOR, FLOOR_CARD

_WAYS_TO_BEGIN = {"open": "folder-opened", "import": "insert", "example": "book", "example_floor": "layout"}
"""Commands with their icons."""
_SIDE_IN_LINES = 15
_WIDEST_IN_LINES = 108
"""The widths of the side column and of the whole page, in heights of a line of text."""


def _link(picture: str, text: str, run: Callable[[], object]) -> QPushButton:
    button = QPushButton(icon(picture), text.replace("&", "&&"), flat=True, autoDefault=True)
    button.setStyleSheet(
        "QPushButton { text-align: left; padding: 5px; border: 1px solid transparent; background: transparent }"
        "QPushButton:hover, QPushButton:focus { border-color: palette(highlight); border-radius: 4px }"
    )
    button.setCursor(Qt.CursorShape.PointingHandCursor)
    button.clicked.connect(lambda: run())
    return button


def _holds_positions(text: str) -> bool:
    """Whether it is a table or copied positions, and so no words to search for."""
    return "\t" in text or "\n" in text.strip() or text.lstrip().startswith("{")


class StartPage(QWidget):
    """The cards are made after the first paint, so that they cost nothing if the program starts with a project."""

    module_chosen = Signal(str, str)
    """Carries the module's name, and what was typed into the search."""
    file_chosen = Signal(Path)

    def __init__(self) -> None:
        super().__init__()
        self.cards: CardGrid | None = None
        self._commands: Mapping[str, QAction] = {}
        self.search = QLineEdit(clearButtonEnabled=True)
        self.search.setPlaceholderText(plain(_("Search the modules: construction joint, stud rail, corbel …")))
        self.search.setAccessibleName(plain(_("Search the modules")))
        self.search.setTextMargins(4, 4, 4, 4)
        self.search.textChanged.connect(self._filter)
        self.search.returnPressed.connect(self._choose_the_best)
        self.search.installEventFilter(self)
        self.setFocusProxy(self.search)
        self._nothing, self._scroll = label(_("Nothing found.")), QScrollArea(widgetResizable=True)
        self._scroll.setFrameShape(QFrame.Shape.NoFrame)
        self._scroll.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._side, self._recent = QWidget(), QVBoxLayout()
        self._lay_out()

    def _lay_out(self) -> None:
        line, page = self.fontMetrics().height(), QWidget()
        page.setMaximumWidth(_WIDEST_IN_LINES * line)
        self._side.setFixedWidth(_SIDE_IN_LINES * line)
        main = QVBoxLayout()
        main.addWidget(self.search)
        main.addWidget(self._nothing)
        main.addWidget(self._scroll, 1)
        self._nothing.hide()
        columns = QHBoxLayout(page)
        columns.setContentsMargins(18, 14, 18, 8)
        columns.setSpacing(20)
        main.setSpacing(6)
        columns.addWidget(self._side)
        columns.addLayout(main, 1)
        centred = QHBoxLayout(self)
        centred.setContentsMargins(0, 0, 0, 0)
        centred.addWidget(page)

    def offer(self, commands: Mapping[str, QAction]) -> None:
        self._commands = commands

    def showEvent(self, event: QShowEvent) -> None:
        self.search.clear()
        if self.cards is not None:
            self.list_recent()

    def paintEvent(self, event: QPaintEvent) -> None:
        if self.cards is None:
            QTimer.singleShot(0, self, self._fill)

    def _fill(self) -> None:
        if self.cards is not None or not self.isVisible():
            return
        self.cards = CardGrid({**module_cards(), FLOOR: FLOOR_CARD})
        self.cards.chosen.connect(self._choose)
        self._scroll.setWidget(self.cards)
        self._fill_side()
        self._filter()

    def _fill_side(self) -> None:
        side, purpose = QVBoxLayout(self._side), label(wraps=True)
        side.setContentsMargins(0, 0, 0, 0)
        side.setSpacing(2)
        purpose.setText(inked(rich(_("Joints and connections in reinforced concrete to Eurocode 2")), Ink.MUTED))
        side.addWidget(heading('<span style="font-size: xx-large">Fugenwerk</span>'))
        side.addWidget(purpose)
        side.addSpacing(16)
        for name, picture in _WAYS_TO_BEGIN.items():
            action = self._commands[name]
            side.addWidget(_link(picture, action.text().replace("&", ""), action.trigger))
        side.addSpacing(16)
        side.addLayout(self._recent)
        side.addStretch()
        hint = label(wraps=True)
        hint.setText(inked(rich(_("You can also drop a project, a table or a plan on this window.")), Ink.MUTED))
        side.addWidget(hint)
        self.list_recent()

    def list_recent(self) -> None:
        """The files are not looked at, since a network drive that is gone would stall the start."""
        while (item := self._recent.takeAt(0)) is not None:
            if (widget := item.widget()) is not None:
                widget.hide()
                widget.deleteLater()
        if paths := preferences.recent_files():
            self._recent.addWidget(heading(rich(_("Recent projects"))))
        for path in paths:
            name = self.fontMetrics().elidedText(path.name, Qt.TextElideMode.ElideMiddle, self._side.width() - 40)
            button = _link("file", name, partial(self.file_chosen.emit, path))
            button.setToolTip(tooltip(verbatim(str(path))))
            self._recent.addWidget(button)

    def _found(self) -> list[str]:
        query = Query(self.search.text())
        return find_cards(query, {**module_cards(), FLOOR: FLOOR_CARD}) or find_modules(query)

    def _filter(self) -> None:
        if self.cards is not None:
            found = self._found()
            self.cards.show_only(found)
            self._nothing.setVisible(not found)

    def _choose_the_best(self) -> None:
        if self.search.text().strip() and (found := self._found()):
            self._choose(found[0])

    def _choose(self, name: str) -> None:
        if name == FLOOR:
            self._commands[FLOOR].trigger()
        else:
            self.module_chosen.emit(name, self.search.text())

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """In the search field, the down arrow leads to the cards, and positions are pasted as into their list."""
        if not isinstance(event, QKeyEvent) or event.type() != QEvent.Type.KeyPress:
            return False
        if event.key() == Qt.Key.Key_Down:
            return self.focusNextChild()
        if event.matches(QKeySequence.StandardKey.Paste) and _holds_positions(QApplication.clipboard().text()):
            self._commands["paste"].trigger()
            return True
        return False

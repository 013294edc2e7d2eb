"""The search box of the tool bar, with the list of its hits."""

from collections.abc import Callable, Mapping, Sequence

from PySide6.QtCore import QPoint, QSize, Qt, Signal
from PySide6.QtGui import QColor, QFocusEvent, QKeyEvent
from PySide6.QtWidgets import QApplication, QLineEdit, QListWidget, QListWidgetItem, QWidget
from shiboken6 import isValid

from fugenwerk.drawing.styles import Ink
from fugenwerk.text import Text, _
from fugenwerk_app.gui.widgets.icons import icon
from fugenwerk_app.gui.widgets.theme import colour
from fugenwerk_app.gui.widgets.translation import plain
from fugenwerk_app.gui.window.search_results import Hit

_MOST_IN_A_GROUP = 6
_LIST_IN_LETTERS = 80
_LIST_KEYS = (Qt.Key.Key_Up, Qt.Key.Key_Down, Qt.Key.Key_PageUp, Qt.Key.Key_PageDown)


class SearchBox(QLineEdit):
    """The list lies over the window's content, and leaves the keyboard's focus in the box."""

    left = Signal()
    """The search has ended, and there is no earlier widget to take the focus back."""

    def __init__(self, window: QWidget, search: Callable[[str], Mapping[Text, Sequence[Hit]]]) -> None:
        super().__init__()
        self._search = search
        self._hits_by_row: dict[int, Hit] = {}
        self._came_from: QWidget | None = None
        self.setAccessibleName(plain(_("Search positions, commands and help")))
        self.addAction(icon("search"), QLineEdit.ActionPosition.LeadingPosition)
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        self.setMinimumWidth(22 * self.fontMetrics().averageCharWidth())
        self.setMaximumWidth(50 * self.fontMetrics().averageCharWidth())
        self.hits = QListWidget(window)
        self.hits.hide()
        self.hits.setAccessibleName(plain(_("Search results")))
        self.hits.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.hits.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.hits.itemClicked.connect(lambda item: self._run(self.hits.row(item)))
        self.destroyed.connect(self.hits.deleteLater)
        self.textChanged.connect(self._list_hits)

    def begin(self) -> None:
        if not self.hasFocus():
            self._came_from = QApplication.focusWidget()
        self.setFocus()
        self.selectAll()

    def _end(self) -> None:
        self.clear()
        earlier, self._came_from = self._came_from, None
        if earlier is not None and isValid(earlier) and earlier.isVisible():
            earlier.setFocus()
        else:
            self.left.emit()

    def _run(self, row: int) -> None:
        if (hit := self._hits_by_row.get(row)) is not None:
            self._end()
            hit.run()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in _LIST_KEYS:
            QApplication.sendEvent(self.hits, event)
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._run(self.hits.currentRow())
        elif event.key() == Qt.Key.Key_Escape:
            self._end()
        else:
            super().keyPressEvent(event)

    def focusInEvent(self, event: QFocusEvent) -> None:
        super().focusInEvent(event)
        self._list_hits()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        self.hits.hide()

    def _list_hits(self) -> None:
        self.hits.clear()
        self._hits_by_row = {}
        if not self.text().strip():
            self.hits.hide()
            return
        groups = self._search(self.text())
        for title, hits in groups.items():
            shown = hits[:_MOST_IN_A_GROUP]
            counted = _("{group}: {shown} of {count}", group=title, shown=len(shown), count=len(hits))
            self._add_heading(counted if len(shown) < len(hits) else title)
            for hit in shown:
                self._hits_by_row[self.hits.count()] = hit
                self._add_line(f"   {' '.join(hit.text.split())}")
        if not groups:
            self._add_heading(_("Nothing found."))
        self.hits.setCurrentRow(min(self._hits_by_row, default=-1))
        self._show_list()

    def _add_line(self, text: str) -> QListWidgetItem:
        item = QListWidgetItem(text, self.hits)
        item.setSizeHint(QSize(0, self.fontMetrics().height() + 6))
        return item

    def _add_heading(self, title: Text) -> None:
        item, font = self._add_line(plain(title)), self.font()
        font.setBold(True)
        item.setFont(font)
        item.setForeground(QColor(colour(Ink.MUTED)))
        item.setFlags(Qt.ItemFlag.NoItemFlags)

    def _show_list(self) -> None:
        window = self.window()
        corner = self.mapTo(window, QPoint(self.width(), self.height() + 2))
        width = min(_LIST_IN_LETTERS * self.fontMetrics().averageCharWidth(), window.width())
        height = self.hits.count() * self.hits.sizeHintForRow(0) + 2 * self.hits.frameWidth() + 2
        self.hits.setGeometry(max(corner.x() - width, 0), corner.y(), width, min(height, window.height() - corner.y()))
        self.hits.show()
        self.hits.raise_()

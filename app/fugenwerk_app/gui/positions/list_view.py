"""The list of positions: how its lines look, and how they are selected and dragged."""

from PySide6.QtCore import QItemSelection, QItemSelectionModel, QMimeData, QModelIndex, QPoint, QRect, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QDrag,
    QDragEnterEvent,
    QDragLeaveEvent,
    QDragMoveEvent,
    QDropEvent,
    QFont,
    QMouseEvent,
    QPainter,
    QPaintEvent,
)
from PySide6.QtWidgets import QApplication, QHeaderView, QStyle, QStyledItemDelegate, QStyleOptionViewItem, QTableView

from fugenwerk.drawing.styles import Ink
from fugenwerk.project.order import moved
from fugenwerk.runs import runs
from fugenwerk.text import _
from fugenwerk_app.gui.document.checker import Checker
from fugenwerk_app.gui.positions.list_model import Chapter, Gone, ListModel
from fugenwerk_app.gui.widgets.cells import Index, selected_cells
from fugenwerk_app.gui.widgets.theme import STATUS_INKS, colour, tint
from fugenwerk_app.gui.widgets.translation import plain
from fugenwerk_app.verdict_texts import shown_status

_DRAGGED = "application/x-fugenwerk-rows"
Align = Qt.AlignmentFlag


class _LineDelegate(QStyledItemDelegate):
    def __init__(self, view: "ListView") -> None:
        super().__init__(view)
        self.view = view

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        model, palette, metrics = self.view.lines, self.view.palette(), self.view.fontMetrics()
        line, box, font = model.lines[index.row()], option.rect.adjusted(6, 2, -5, -2), QFont(self.view.font())
        painter.save()
        if isinstance(line, Chapter):
            font.setBold(True)
            painter.setFont(font)
            painter.fillRect(option.rect, palette.window())
            title = painter.fontMetrics().elidedText(model.data(index), Qt.TextElideMode.ElideRight, box.width())
            painter.drawText(box, Align.AlignVCenter, title)
        else:
            name, result, code, revision = [*model.data(index).split("\n"), ""][:4]
            is_selected = line in model.document.selection
            inks = [palette.highlightedText().color()] * 3 if is_selected else self._inks(line)
            if is_selected:
                painter.fillRect(option.rect, palette.highlight())
            taken = self._paint_revision(painter, box, revision) if revision else 0
            rooms = box.width() - taken, box.width() - metrics.horizontalAdvance(code + " "), box.width()
            places = Align.AlignTop, Align.AlignBottom, Align.AlignBottom | Align.AlignRight
            for text, ink, room, place in zip((name, result, code), inks, rooms, places, strict=True):
                font.setStrikeOut(isinstance(line, Gone) and place == Align.AlignTop)
                painter.setFont(font)
                painter.setPen(ink)
                painter.drawText(box, place, metrics.elidedText(text, Qt.TextElideMode.ElideRight, room))
        if option.state & QStyle.StateFlag.State_HasFocus:
            painter.setPen(palette.text().color())
            painter.drawRect(option.rect.adjusted(0, 0, -1, -1))
        painter.restore()

    def _inks(self, line: Gone | int) -> list[QColor]:
        """The colours of the name, the result and the code."""
        model, muted = self.view.lines, QColor(colour(Ink.MUTED))
        if isinstance(line, Gone):
            return [muted] * 3
        verdict = model.verdict(model.positions[line])
        result = QColor(colour(STATUS_INKS[shown_status(verdict)])) if verdict else muted
        return [self.view.palette().text().color(), result, muted]

    def _paint_revision(self, painter: QPainter, box: QRect, word: str) -> int:
        """Paints the word on a label in the upper right corner. Returns the width that it takes."""
        metrics = self.view.fontMetrics()
        width = metrics.horizontalAdvance(word) + 6
        label = QRect(box.right() - width + 3, box.top(), width, metrics.height())
        painter.fillRect(label, QColor(tint()))
        painter.setPen(self.view.palette().text().color())
        painter.drawText(label, Align.AlignCenter, word)
        return width


class ListView(QTableView):
    chapter_opened = Signal()

    def __init__(self, checker: Checker) -> None:
        super().__init__()
        self.document, self.lines = checker.document, ListModel(checker, self)
        self._is_syncing = False
        self._shown: object = None
        self._pressed: QPoint | None = None
        self._gap: int | None = None
        self.setModel(self.lines)
        self.setItemDelegate(_LineDelegate(self))
        self.setAccessibleName(plain(_("Positions")))
        self.setShowGrid(False)
        self.setTabKeyNavigation(False)
        self.setAcceptDrops(True)
        self.setFrameShape(QTableView.Shape.NoFrame)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(2 * self.fontMetrics().height() + 6)
        self.horizontalHeader().hide()
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.selectionModel().selectionChanged.connect(self._pass_selection_on)
        self.selectionModel().currentChanged.connect(self._pass_selection_on)
        self.doubleClicked.connect(self._open_chapter)
        self.document.changed.connect(self.refresh)
        checker.advanced.connect(self.refresh)

    def refresh(self) -> None:
        document, was_syncing, scrolled = self.document, self._is_syncing, self.verticalScrollBar().value()
        self._is_syncing = True
        is_new, has_moved = self.lines.sync(), self._shown != (document.row, document.selection)
        if is_new:
            self.updateGeometries()
            self.verticalScrollBar().setValue(scrolled)
        if (is_new or has_moved) and document.row >= 0:
            self._show_selection(scrolls=has_moved)
        self._shown, self._is_syncing = (document.row, document.selection), was_syncing
        self.viewport().update()

    def _show_selection(self, *, scrolls: bool) -> None:
        model, chosen, selection = self.lines, set(self.document.selection), QItemSelection()
        for start, end in runs(index for index, line in enumerate(model.lines) if line in chosen):
            selection.select(model.index(start), model.index(end))
        flags = QItemSelectionModel.SelectionFlag
        self.setAutoScroll(scrolls)
        self.selectionModel().setCurrentIndex(model.index(model.lines.index(self.document.row)), flags.NoUpdate)
        self.setAutoScroll(True)
        self.selectionModel().select(selection, flags.ClearAndSelect)

    def _pass_selection_on(self) -> None:
        """Passes the selection to the document. Selecting only a chapter's title selects its positions."""
        if self._is_syncing:
            return
        lines = [self.lines.lines[row] for row, _column in selected_cells(self)]
        rows = [each for each in lines if isinstance(each, int)]
        if not rows:
            chosen = [each.rows for each in lines if isinstance(each, Chapter)]
            rows = [each for each in self.lines.lines if isinstance(each, int) and any(each in part for part in chosen)]
        if rows:
            current = self.lines.lines[self.currentIndex().row()]
            row = next(
                (each for each in (current, self.document.row) if isinstance(each, int) and each in rows), rows[0]
            )
            self._shown = row, tuple(rows)
            self.document.select(row, rows)

    def _open_chapter(self, index: QModelIndex) -> None:
        if isinstance(self.lines.lines[index.row()], Chapter):
            self.chapter_opened.emit()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        """A press on a selected line keeps the selection until the release, because it may begin a drag."""
        index, is_plain = self.indexAt(event.position().toPoint()), event.modifiers() == Qt.KeyboardModifier.NoModifier
        self._pressed = (
            event.position().toPoint()
            if is_plain and index.isValid() and event.button() == Qt.MouseButton.LeftButton
            else None
        )
        if index.isValid() and not (is_plain and self.lines.lines[index.row()] in self.document.selection):
            super().mousePressEvent(event)
        elif index.isValid():  # Qt must see the press, or a later Shift+click starts from an older one
            self._is_syncing = True
            super().mousePressEvent(event)
            self._show_selection(scrolls=False)
            self._is_syncing = False

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        pressed, self._pressed = self._pressed, None
        if pressed is not None and self.indexAt(pressed).isValid():
            self.selectionModel().setCurrentIndex(
                self.indexAt(pressed), QItemSelectionModel.SelectionFlag.ClearAndSelect
            )
        super().mouseReleaseEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        pressed = self._pressed
        if (
            pressed is not None
            and (event.position().toPoint() - pressed).manhattanLength() > 2 * QApplication.startDragDistance()
        ):
            self._pressed, drag, content = None, QDrag(self), QMimeData()
            content.setData(_DRAGGED, b"")
            drag.setMimeData(content)
            drag.exec(Qt.DropAction.MoveAction)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(event.source() is self and event.mimeData().hasFormat(_DRAGGED))

    def dragMoveEvent(self, event: QDragMoveEvent) -> None:
        y, height, bar = round(event.position().y()), self.rowHeight(0), self.verticalScrollBar()
        if y > self.viewport().height() - height / 2:
            bar.setValue(bar.value() + 1)
        elif y < height / 2:
            bar.setValue(bar.value() - 1)
        self._gap = self.gap_at(y)
        self.viewport().update()
        event.accept()

    def dragLeaveEvent(self, event: QDragLeaveEvent) -> None:
        self._gap = None
        self.viewport().update()

    def dropEvent(self, event: QDropEvent) -> None:
        self._gap = None
        self.move_selection(self.gap_at(round(event.position().y())))
        self.viewport().update()
        event.accept()

    def gap_at(self, y: int) -> int:
        """The line before which a drop would land."""
        line = self.rowAt(y + self.rowHeight(0) // 2)
        return line if line >= 0 else len(self.lines.lines)

    def move_selection(self, gap: int) -> None:
        """Moves the selection to a gap, into the chapter of the line above it.

        A chapter that is dragged as a whole keeps its title, and goes to the nearest border between chapters.
        """
        project, rows = self.document.project, self.document.selection
        line = [each for each in self.lines.lines[: max(gap, 1)] if not isinstance(each, Gone)][-1]
        chapters = [each for each in self.lines.lines if isinstance(each, Chapter)]
        if isinstance(line, Chapter):
            before, title = line.rows.start, line.title
        else:
            before, title = line + 1 if gap else line, project.positions[line].chapter
        dragged = self.lines.lines[self.currentIndex().row()]
        if isinstance(dragged, Chapter) and tuple(dragged.rows) == rows:
            borders = [0, *(each.rows.stop for each in chapters)]
            before, title = min(borders, key=lambda each: abs(each - before)), dragged.title
        self.document.arrange(moved(project, rows, before, title))

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if self._gap is not None:
            y = self.rowViewportPosition(max(self._gap - 1, 0))
            if self._gap > 0:
                y += self.rowHeight(0)
            QPainter(self.viewport()).fillRect(0, y - 1, self.width(), 3, QColor(colour(Ink.FOCUS)))

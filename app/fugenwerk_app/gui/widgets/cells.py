"""What the window's tables share: cells that are edited and copied, and a header with symbols."""

from collections.abc import Callable, Iterable

from PySide6.QtCore import QAbstractItemModel, QModelIndex, QObject, QPersistentModelIndex, QRect, QSize, Qt
from PySide6.QtGui import QPainter, QStaticText
from PySide6.QtWidgets import (
    QApplication,
    QHeaderView,
    QLineEdit,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableView,
    QWidget,
)

from fugenwerk.inputs import Choice, Field, Flag, Values
from fugenwerk.inputs.resolve import with_missing_as_none
from fugenwerk.text import _
from fugenwerk_app.gui.widgets.fields import ComboBox, LineEdit
from fugenwerk_app.gui.widgets.translation import plain

Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole
NO_PARENT = QModelIndex()


def choices_of(declared: Field | None, values: Values) -> list[str]:
    if isinstance(declared, Choice):
        return [plain(option.label) for option in declared.offered(with_missing_as_none(values))]
    return [plain(_("yes")), plain(_("no"))] if isinstance(declared, Flag) else []


class CellDelegate(QStyledItemDelegate):
    """Passes a cell's text to the model only if the user has changed it; with `as_typed`, after every key."""

    def __init__(self, parent: QObject, choices: Callable[[Index], list[str]], *, as_typed: bool) -> None:
        super().__init__(parent)
        self.choices, self.as_typed = choices, as_typed

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        if choices := self.choices(index):
            box = ComboBox()
            box.setParent(parent)
            box.addItems(choices)
            box.view().setMinimumWidth(max(map(box.fontMetrics().horizontalAdvance, choices)) + 30)
            box.activated.connect(lambda: self._chosen(box))
            return box
        editor = LineEdit(parent)
        editor.moves_on = False
        editor.setAlignment(Qt.AlignmentFlag.AlignRight)
        if self.as_typed:
            editor.textEdited.connect(lambda: self.commitData.emit(editor))
        return editor

    def _chosen(self, box: ComboBox) -> None:
        box.setProperty("chosen", True)
        if self.as_typed or box.was_opened:
            self.commitData.emit(box)

    def setEditorData(self, editor: QWidget, index: Index) -> None:
        text = index.data(Role.EditRole) or ""
        if isinstance(editor, ComboBox) and not editor.property("chosen"):
            editor.setCurrentIndex(editor.findText(text))
        elif isinstance(editor, QLineEdit) and not editor.isModified():
            editor.setText(text)

    def setModelData(self, editor: QWidget, model: QAbstractItemModel, index: Index) -> None:
        text = None
        if isinstance(editor, ComboBox) and editor.property("chosen"):
            text = editor.currentText()
        elif isinstance(editor, QLineEdit) and editor.isModified():
            text = editor.text()
        if text is not None and text != editor.property("reported"):
            editor.setProperty("reported", text)
            model.setData(index, text)


class SymbolHeader(QHeaderView):
    """Sets symbols with real subscripts."""

    def _symbol(self, section: int) -> QStaticText:
        symbol = QStaticText(self.model().headerData(section, self.orientation(), Role.UserRole) or "")
        symbol.setTextFormat(Qt.TextFormat.RichText)
        symbol.prepare(font=self.font())
        return symbol

    def sectionSizeFromContents(self, section: int) -> QSize:
        size = super().sectionSizeFromContents(section)
        return size.expandedTo(QSize(round(self._symbol(section).size().width()) + 6, 0))

    def paintSection(self, painter: QPainter, rect: QRect, section: int) -> None:
        painter.save()
        super().paintSection(painter, rect, section)
        painter.restore()
        symbol = self._symbol(section)
        painter.setPen(self.palette().buttonText().color())
        painter.drawStaticText(rect.center().x() - round(symbol.size().width() / 2), rect.top() + 1, symbol)


def selected_cells(view: QTableView) -> list[tuple[int, int]]:
    """Returns the selected cells row by row. Qt's own list is slow, because it asks for each cell's flags."""
    return sorted(
        {
            (row, column)
            for part in view.selectionModel().selection().toList()
            for row in range(part.top(), part.bottom() + 1)
            for column in range(part.left(), part.right() + 1)
        }
    )


def copy_cells(cells: Iterable[tuple[int, int]], text: Callable[[int, int], str]) -> None:
    rows: dict[int, list[str]] = {}
    for row, column in cells:
        rows.setdefault(row, []).append(text(row, column))
    QApplication.clipboard().setText("\n".join("\t".join(each) for each in rows.values()))

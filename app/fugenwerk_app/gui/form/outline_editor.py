"""A table that holds an outline in one of its columns, and the dialog in which that outline is edited."""

from functools import partial
from typing import Any

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import (
    QHBoxLayout,
    QLabel,
    QMenu,
    QPushButton,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QWidget,
)

from fugenwerk.drawing import Fill, Pen, Point, View, rectangle
from fugenwerk.drawing.geometry import Box
from fugenwerk.drawing.styles import Ink
from fugenwerk.inputs import Input, InputError, Outline, Rows, Values
from fugenwerk.inputs.model import fields_of
from fugenwerk.inputs.resolve import resolve
from fugenwerk.inputs.validate import validate
from fugenwerk.text import Text, _
from fugenwerk_app.gui.form.editors import OnEntry
from fugenwerk_app.gui.form.table_editor import TableEditor
from fugenwerk_app.gui.widgets.cells import Index
from fugenwerk_app.gui.widgets.dialog import Dialog, button
from fugenwerk_app.gui.widgets.markup import inked
from fugenwerk_app.gui.widgets.pictures import picture
from fugenwerk_app.gui.widgets.translation import label, plain, rich

_PREVIEW = 220
_ROWS_IN_SIGHT = 9


def outline_column(table: Rows) -> tuple[str, Outline] | None:
    return next(((key, each) for key, each in fields_of(table.model).items() if isinstance(each, Outline)), None)


class OutlineDialog(Dialog):
    """Edits the outline `key` of one row of the `model`. `values` are the entries of the whole position."""

    def __init__(self, parent: QWidget, model: type[Input], key: str, row: Values, values: Values) -> None:
        declared = fields_of(model)[key]
        assert isinstance(declared, Outline)
        super().__init__(parent, declared.label)
        self.model, self.key, self.declared = model, key, declared
        self.editor = TableEditor(declared, self._show, _ROWS_IN_SIGHT)
        self.preview, self.remark, self.drafts = QLabel(), label(wraps=True), QMenu(self)
        self.preview.setFixedSize(_PREVIEW, _PREVIEW)
        self.preview.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.editor.view.setAccessibleName(plain(declared.label))
        for name, corners in declared.drafts(values):
            self.drafts.addAction(plain(name), partial(self._show, declared.entry(corners)))
        ready_made = QPushButton(plain(_("Ready-made")), autoDefault=False)
        ready_made.setMenu(self.drafts)
        self.buttons.addButton(ready_made, self.buttons.ButtonRole.ActionRole)
        beside = QHBoxLayout()
        beside.addWidget(self.editor.widget, 1, Qt.AlignmentFlag.AlignTop)
        beside.addWidget(self.preview)
        self.body.addWidget(label(declared.help, wraps=True))
        self.body.addLayout(beside, 1)
        self.remark.setFixedHeight(2 * self.fontMetrics().lineSpacing())  # so that a message moves nothing
        self.body.addWidget(self.remark)
        self._show(row.get(key) or declared.entry(declared.converted(row)))
        self.editor.view.setCurrentIndex(self.editor.table.index(0, 0))
        self.editor.view.setFocus()

    @property
    def entry(self) -> list[dict[str, Any]] | None:
        """The corners without empty rows, or None if there are none."""
        return list(filter(None, self.editor.table.rows)) or None

    def _show(self, entry: Any) -> None:
        self.editor.show(entry, {})
        reason = self._reason() if self.entry else None
        self.remark.setText(inked(f"▲ {rich(reason.for_form())}", Ink.JOINT) if reason else "")
        corners = self.declared.corners(self.entry) or []
        if len(set(corners)) > 1:
            self.preview.setPixmap(picture([_preview(corners)], _PREVIEW, _PREVIEW).pixmap(_PREVIEW, _PREVIEW))
        elif not self.entry:
            self.preview.clear()

    def _reason(self) -> Text | None:
        try:
            validate(self.model, resolve(self.model, {self.key: self.entry}))
        except InputError as error:
            path, reason = error.problems[0]
            if len(path) > 1 and isinstance(path[1], int):
                return _("Entry {index}: {reason}", index=path[1] + 1, reason=reason)
            return reason
        return None


def _preview(corners: list[Point]) -> View:
    """The outline with a dot at each corner, and a cross at the origin."""
    view, box = View(), Box.around([*corners, (0, 0)])
    arm = max(box.width, box.height) / 12
    view.area(rectangle(*box.grown(arm)), None, None)  # a margin, so that no dot is cut off
    view.area(corners, Fill.SECOND_FACE)
    view.dots(corners, arm / 3)
    view.lines([[(-arm, 0), (arm, 0)], [(0, -arm), (0, arm)]], Pen.JOINT)
    return view


class _DialogDelegate(QStyledItemDelegate):
    """Whatever would edit the cell opens the dialog instead."""

    def __init__(self, editor: "OutlineTableEditor") -> None:
        super().__init__(editor.view)
        self.editor = editor

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> Any:
        QTimer.singleShot(0, self, partial(self.editor.edit_outline, index.row()))


class OutlineTableEditor(TableEditor):
    def __init__(self, declared: Rows, report: OnEntry) -> None:
        super().__init__(declared, self._report)
        column = outline_column(declared)
        assert column is not None
        (self.key, self.outline), self.report = column, report
        self._values: Values = {}
        self.view.setItemDelegateForColumn(list(fields_of(declared.model)).index(self.key), _DialogDelegate(self))
        self.head.insertWidget(0, button(_("Outline …"), lambda: self.edit_outline(self.view.currentIndex().row())))

    def show(self, entry: Any, values: Values) -> None:
        self._values = values
        super().show(entry, values)

    def edit_outline(self, number: int) -> None:
        """Edits the outline of this row. Without such a row, it adds one."""
        rows = list(self.table.rows)
        if not 0 <= number < len(rows):
            number, rows = len(rows), [*rows, {}]
        dialog = OutlineDialog(self.widget, self.declared.model, self.key, rows[number], self._values)
        if dialog.run() and dialog.entry != rows[number].get(self.key):
            rows[number] = {
                key: each for key, each in {**rows[number], self.key: dialog.entry}.items() if each is not None
            }
            self._report(rows)

    def _report(self, rows: list[dict[str, Any]]) -> None:
        """An outline that is new to the table empties the entries that it replaces."""
        known = [row.get(self.key) for row in self.table.rows]
        is_same_length = len(rows) == len(known)
        for number, row in enumerate(rows):
            outline = row.get(self.key)
            if outline and (outline != known[number] if is_same_length else outline not in known):
                rows[number] = {key: each for key, each in row.items() if key not in self.outline.replaces}
        self.report(rows)

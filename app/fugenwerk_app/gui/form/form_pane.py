"""The middle of the window: the position's name, and tabs for its form, actions, load cases and remarks."""

from functools import partial
from itertools import pairwise
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtGui import QHideEvent, QShowEvent
from PySide6.QtWidgets import (
    QApplication,
    QFrame,
    QHBoxLayout,
    QSizePolicy,
    QStackedWidget,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from fugenwerk.inputs import Input, Number, Rows
from fugenwerk.inputs.as_typed import format_entry
from fugenwerk.inputs.loads_from import LOADS_FROM
from fugenwerk.project import Position, inserts
from fugenwerk.project.action_cells import is_cell, left_to_actions, main_load
from fugenwerk.project.changes import differences
from fugenwerk.project.floor.belonging import fixed_keys
from fugenwerk.text import Text, _
from fugenwerk_app.gui.document.document import Document
from fugenwerk_app.gui.form.action_pane import ActionPane
from fugenwerk_app.gui.form.floor_note import FloorNote
from fugenwerk_app.gui.form.form import Form
from fugenwerk_app.gui.form.insert_panes import PagesPane, TextPane
from fugenwerk_app.gui.form.leader_note import LeaderNote
from fugenwerk_app.gui.form.load_case_pane import LoadCasePane
from fugenwerk_app.gui.form.remarks_pane import RemarksPane
from fugenwerk_app.gui.form.row import fix_height
from fugenwerk_app.gui.widgets.dialog import button
from fugenwerk_app.gui.widgets.fields import LineEdit
from fugenwerk_app.gui.widgets.theme import tint
from fugenwerk_app.gui.widgets.translation import label, plain, rich


class FormPane(QWidget):
    focused = Signal(str)
    repeat_wanted = Signal()
    pages_wanted = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self.names = {"id": LineEdit(), "title": LineEdit()}
        self.form: Form | None = None
        self._forms: dict[type[Input], Form] = {}
        self._inserts: dict[str, TextPane | PagesPane] = {}
        self._stack = QStackedWidget()
        self._stack.addWidget(QWidget())

        head = QHBoxLayout()
        head.setContentsMargins(6, 0, 6, 0)
        for (key, editor), name, stretch in zip(self.names.items(), (_("Item"), _("Title")), (1, 5), strict=True):
            editor.setPlaceholderText(plain(name))
            editor.setAccessibleName(plain(name))
            editor.textEdited.connect(partial(self._rename, key))
            head.addWidget(editor, stretch)
        self.names["id"].editingFinished.connect(document.finish_renaming)
        self.action_table, self.load_cases = ActionPane(document), LoadCasePane(document)
        self.remarks, self.tabs = RemarksPane(document), QTabWidget(documentMode=True)
        for widget in (self._stack, self.action_table, self.load_cases, self.remarks):
            self.tabs.addTab(widget, "")
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 4, 0, 0)
        layout.setSpacing(2)
        self.several, self._count = QFrame(), label()
        """It stands in the status bar, where it moves no field."""
        self.several.hide()
        self.destroyed.connect(self.several.deleteLater)
        self.repeat = button(_("Apply to all …"), self.repeat_wanted.emit)
        self.several.setStyleSheet(f".QFrame {{ background: {tint()} }}")
        line = QHBoxLayout(self.several)
        fix_height(self.repeat)
        line.setContentsMargins(6, 0, 0, 0)
        line.addWidget(self._count, 1)
        line.addWidget(self.repeat)
        self.floor_note, self.leader_note = FloorNote(document), LeaderNote(document)
        layout.addWidget(self.floor_note)
        layout.addWidget(self.leader_note)
        layout.addLayout(head)
        layout.addWidget(self.tabs, 1)
        document.changed.connect(self.refresh)
        application = QApplication.instance()
        assert isinstance(application, QApplication)
        application.focusChanged.connect(self._follow_focus)

    def refresh(self) -> None:
        position, calculation = self.document.position, self.document.calculation
        for key, editor in self.names.items():
            editor.setEnabled(position is not None and position.damage is None)
            editor.show_text(getattr(position, key, ""))
        self._show_selection()
        is_insert = position is not None and position.is_insert and not calculation.problems
        self._show_tabs(position and position.with_linked_input, is_insert=is_insert)
        if position is None or position.is_floor or calculation.module is None:
            self.form = None
            self._show_page(self._insert_pane(position.module) if position and is_insert else self._stack.widget(0))
            return
        model = calculation.module.input
        if model not in self._forms:
            form = self._forms[model] = Form(model, lambda: self.document.project.positions, self._stack)
            form.edited.connect(self._edit)
            form.confirmed.connect(lambda key: self.document.confirm([key]))
            form.action_rows.switched.connect(self.document.give_loads_as_actions)
            form.action_rows.table_wanted.connect(partial(self.go_to, "actions"))
            self._stack.addWidget(form)
            for last, following in pairwise([self.names["title"], *form.tab_order, form.messages]):
                QWidget.setTabOrder(last, following)
        self.form = self._forms[model]
        self.form.fix((*fixed_keys(self.document.project, position), *position.linked.entries))
        self.form.show_position(position, calculation, self._follower_notes())
        self._show_page(self.form)

    def _show_tabs(self, position: Position | None, *, is_insert: bool) -> None:
        actions = f" ({len(position.actions)})" if position and position.actions else ""
        cases = f" ({len(position.load_cases)})" if position and position.load_cases else ""
        remarks = " •" if position and position.remarks else ""
        titles = (_("Input"), ""), (_("Actions"), actions), (_("Load cases"), cases), (_("Remarks"), remarks)
        for index, (title, mark) in enumerate(titles):
            if plain(title) + mark != self.tabs.tabText(index):
                self.tabs.setTabText(index, plain(title) + mark)
        for page, is_shown in ((self.action_table, self._shows_actions(position)), (self.load_cases, not is_insert)):
            if self.tabs.isTabVisible(index := self.tabs.indexOf(page)) != is_shown:
                if self.tabs.currentIndex() == index:
                    self.tabs.setCurrentIndex(0)
                self.tabs.setTabVisible(index, is_shown)

    def _shows_actions(self, position: Position | None) -> bool:
        """The tab comes with the actions. While it is open, it stays even if its last row is deleted."""
        if position is None or not position.is_readable:
            return False
        return bool(position.actions or (self.tabs.currentWidget() is self.action_table and main_load(position)))

    def _show_page(self, page: QWidget | None) -> None:
        if page is not None and self._stack.currentWidget() is not page:
            for each in (*self._forms.values(), *self._inserts.values()):  # or the stack is as high as its highest page
                policy = QSizePolicy.Policy.Preferred if each is page else QSizePolicy.Policy.Ignored
                each.setSizePolicy(policy, policy)
            self._stack.setCurrentWidget(page)

    def _insert_pane(self, kind: str) -> QWidget:
        if (pane := self._inserts.get(kind)) is None:
            pane = self._inserts[kind] = (TextPane if kind == inserts.TEXT else PagesPane)(self.document)
            if isinstance(pane, PagesPane):
                pane.others_wanted.connect(self.pages_wanted)
            self._stack.addWidget(pane)
            QWidget.setTabOrder(self.names["title"], pane.focusProxy() or pane)
        pane.refresh()
        return pane

    def showEvent(self, event: QShowEvent) -> None:
        self._show_selection()

    def hideEvent(self, event: QHideEvent) -> None:
        self.several.hide()

    def _show_selection(self) -> None:
        document, position, last = self.document, self.document.position, self.document.last_edit
        self.several.setVisible(self.isVisible() and len(document.selection) > 1)
        if position is not None and len(document.selection) > 1:
            text = _(
                "{count} positions are selected. The form changes item {name} alone.",
                count=len(document.selection),
                name=position.id,
            )
            self._count.setText(rich(text))
            self.repeat.setEnabled(last is not None)

    def _follower_notes(self) -> dict[str, Text]:
        """Returns a note for each field that the last entry has changed along with its own."""
        last, position = self.document.last_edit, self.document.position
        if last is None or position is None or last.row != self.document.row:
            return {}
        before = last.start.positions[last.row]
        return {
            key: _(
                "Follows “{leader}”; it was {old}.",
                leader=position.fields[declared.follows].label,
                old=format_entry(declared, old),
            )
            for key, declared, old, _new in differences(before, position)
            if declared.follows
            and old is not None
            and before.input.get(declared.follows) != position.input.get(declared.follows)
        }

    @property
    def focused_key(self) -> str:
        return self.form.key_with(self.window().focusWidget()) if self.form else ""

    def go_to(self, key: str) -> None:
        """Moves the focus to a field, or else to the cell of the table of actions that stands for it."""
        position = self.document.position
        if self.form is None or position is None:
            return
        self.tabs.setCurrentIndex(0)
        if not self.form.go_to(key) and (key.startswith("actions") or key in left_to_actions(position)):
            self.tabs.setCurrentWidget(self.action_table)
            self.action_table.go_to(key)

    def next_tab(self) -> None:
        later = range(self.tabs.currentIndex() + 1, self.tabs.count())
        self.tabs.setCurrentIndex(next(filter(self.tabs.isTabVisible, later), 0))
        (self.names["title"], self.action_table, self.load_cases, self.remarks)[self.tabs.currentIndex()].setFocus()

    def show_top(self) -> None:
        self.tabs.setCurrentIndex(0)
        if self.form is not None:
            self.form.scrolling.verticalScrollBar().setValue(0)

    def start_renaming(self) -> None:
        self.names["title"].setFocus()
        self.names["title"].selectAll()

    def _edit(self, key: str, entry: Any) -> None:
        if key == LOADS_FROM:
            self.document.follow(entry)
            return
        is_typed = self.form is not None and isinstance(self.form.field_of(key), Number | Rows)
        self.document.edit({key: entry}, key if is_typed else None)

    def _rename(self, key: str, text: str) -> None:
        position = self.document.position
        if position is not None and key == "id":
            self.document.rename(text)
        elif position is not None:
            self.document.replace_position(position.with_metadata(title=text), key)

    def _follow_focus(self, _old: QWidget | None, widget: QWidget | None) -> None:
        if widget is None:
            return
        key = self.form.key_with(widget) if self.form else ""
        if is_cell(key) and self.document.position is not None:
            key = main_load(self.document.position) or ""
        self.focused.emit(key.rpartition(".")[2])

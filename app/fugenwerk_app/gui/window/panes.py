"""The window's content: the positions, and beside them form and result, or their table."""

from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from PySide6.QtCore import QByteArray, Qt, Signal
from PySide6.QtWidgets import QSizePolicy, QSplitter, QStackedWidget, QTabWidget, QVBoxLayout, QWidget

from fugenwerk.text import _
from fugenwerk_app.gui.document.checker import Checker
from fugenwerk_app.gui.document.document import Document
from fugenwerk_app.gui.floor.place_keeper import PlaceKeeper
from fugenwerk_app.gui.form.form_pane import FormPane
from fugenwerk_app.gui.positions.position_list import PositionList
from fugenwerk_app.gui.positions.table_pane import TablePane
from fugenwerk_app.gui.results.progress_row import ProgressRow
from fugenwerk_app.gui.results.sheet_pane import SheetPane
from fugenwerk_app.gui.results.sketch_pane import SketchPane
from fugenwerk_app.gui.results.verdict_pane import VerdictPane
from fugenwerk_app.gui.widgets.translation import plain
from fugenwerk_app.gui.window.start_page import StartPage

if TYPE_CHECKING:
    from fugenwerk_app.gui.floor.pane import FloorPane


class Arrangement(NamedTuple):
    """How the user has set the panes up."""

    splitters: list[QByteArray]
    tab: int
    has_table: bool


class Panes(QSplitter):
    table_shown = Signal(bool)
    floor_command_wanted = Signal(str)

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document, self.checker, self.has_table = document, Checker(document, self), False
        self.positions, self.table, self.start = PositionList(self.checker), TablePane(self.checker), StartPage()
        self.inputs, self.place_keeper = FormPane(document), PlaceKeeper(document, self)
        self.sketch = SketchPane(document)
        self.verdict = VerdictPane(document)
        self.sheet = SheetPane(document)
        self.inputs.focused.connect(self.sketch.highlight)
        self.sketch.clicked.connect(self.inputs.go_to)
        self.verdict.field_wanted.connect(self.inputs.go_to)

        self.progress, lower = ProgressRow(document), QWidget()
        layout = QVBoxLayout(lower)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.verdict, 1)
        layout.addWidget(self.progress)
        result = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        result.addWidget(self.sketch)
        result.addWidget(lower)
        room = self.screen().availableGeometry()
        result.setSizes([5800, 4200] if room.height() > 950 else [5000, 5000])  # a result needs no more than 400 pixels
        self.tabs, self._tab = QTabWidget(documentMode=True), 0
        self._results = QStackedWidget()
        self._results.addWidget(result)
        self.tabs.addTab(self._results, plain(_("Sketch and result")))
        self.tabs.addTab(self.sheet, plain(_("Sheet")))
        letter, is_narrow = self.fontMetrics().averageCharWidth(), room.width() < 1200
        self.inputs.setMinimumWidth(60 * letter)
        self._position, self._stack = QSplitter(), QStackedWidget()
        for page in (self._position, self.table, self.start):
            self._stack.addWidget(page)
        for splitter, left, right, width in (
            (self._position, self.inputs, self.tabs, (64 if is_narrow else 80) * letter),
            (self, self.positions, self._stack, 160 if is_narrow else 215),
        ):
            splitter.setChildrenCollapsible(False)
            splitter.addWidget(left)
            splitter.addWidget(right)
            splitter.setStretchFactor(1, 1)
            splitter.setSizes([width, 300])
        self._splitters = self, self._position, result
        document.changed.connect(self._show_page)

    @property
    def arrangement(self) -> Arrangement:
        return Arrangement([each.saveState() for each in self._splitters], self.tabs.currentIndex(), self.has_table)

    def arrange(self, arrangement: Arrangement) -> None:
        for splitter, state in zip(self._splitters, arrangement.splitters, strict=True):
            splitter.restoreState(state)
        self.tabs.setCurrentIndex(arrangement.tab)
        self.show_table(arrangement.has_table)

    def take_focus(self) -> None:
        (self.start if self.document.position is None else self.positions).setFocus()

    @cached_property
    def floor(self) -> "FloorPane":
        from fugenwerk_app.gui.floor.pane import FloorPane  # it loads shapely, which would delay the start

        pane = FloorPane(self.document)
        pane.plan_wanted.connect(lambda: self.floor_command_wanted.emit("revised_plan"))
        pane.forces_wanted.connect(lambda: self.floor_command_wanted.emit("floor_forces"))
        # The form's minimum width would otherwise be added to this page's while the page is hidden.
        pane.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self._results.addWidget(pane)
        return pane

    @property
    def shows_a_floor(self) -> bool:
        return self.document.position is not None and self.document.position.is_floor

    def _show_floor_or_form(self) -> None:
        if self.shows_a_floor == self.inputs.isHidden():
            return
        focused = self.window().focusWidget()
        had_focus = focused is not None and self._position.isAncestorOf(focused)
        self.inputs.setHidden(self.shows_a_floor)
        self._results.setCurrentIndex(self._results.indexOf(self.floor) if self.shows_a_floor else 0)
        self.tabs.setTabText(0, plain(_("Plan") if self.shows_a_floor else _("Sketch and result")))
        if had_focus:
            (self.floor if self.shows_a_floor else self.inputs.floor_note.back).setFocus()

    def _show_page(self) -> None:
        self._show_floor_or_form()
        is_empty = self.document.position is None
        if is_empty:
            self._stack.setCurrentWidget(self.start)
        else:
            self._stack.setCurrentWidget(self.table if self.has_table else self._position)
        if is_empty != self.positions.isHidden():
            self.positions.setHidden(is_empty)
            self.take_focus()
        has_sketch = not (self.document.position and self.document.position.is_insert)
        if has_sketch != self.tabs.isTabVisible(0):
            chosen = self._tab if has_sketch else 1
            self._tab = self.tabs.currentIndex()
            self.tabs.setTabVisible(0, has_sketch)
            self.tabs.setCurrentIndex(chosen)

    def show_table(self, shown: bool) -> None:
        self.has_table = shown
        self._show_page()
        (self.table if shown else self.positions).setFocus()
        self.table_shown.emit(shown)

    def start_renaming(self) -> None:
        self.show_table(False)
        if self.shows_a_floor:
            self.tabs.setCurrentIndex(0)
            self.floor.names["title"].setFocus()
            self.floor.names["title"].selectAll()
        else:
            self.inputs.start_renaming()

    def switch_tab(self) -> None:
        shows_sheet, has_sketch = self.tabs.currentIndex() == 1, self.tabs.isTabVisible(0)
        self.tabs.setCurrentIndex(0 if shows_sheet and has_sketch else 1)

    def next_pane(self) -> None:
        """Moves the keyboard's focus on: from the list to the input, the sketch, the result, and back."""
        if self.positions.view.hasFocus():
            page = self._stack.currentWidget() or self
            first = (
                self.inputs.names["id"]
                if not self.shows_a_floor
                else self.sheet
                if self.sheet.isVisible()
                else self.floor
            )
            (first if page is self._position else page).setFocus()
        elif self.inputs.isAncestorOf(self.window().focusWidget()):
            (self.sheet if self.sheet.isVisible() else self.sketch.canvas or self.verdict).setFocus()
        elif self.sketch.isAncestorOf(self.window().focusWidget()):
            self.verdict.setFocus()
        else:
            self.take_focus()

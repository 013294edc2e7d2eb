"""The window's content: positions, form, and sketch with verdict or the sheet."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSplitter, QTabWidget, QVBoxLayout, QWidget

from fugenwerk.project import Position
from fugenwerk.text import _
from fugenwerk_app.gui.document.document import Document
from fugenwerk_app.gui.form.form_pane import FormPane
from fugenwerk_app.gui.positions.position_list import PositionList
from fugenwerk_app.gui.results.progress_row import ProgressRow
from fugenwerk_app.gui.results.sheet_pane import Preview
from fugenwerk_app.gui.results.sketch_pane import SketchPane
from fugenwerk_app.gui.results.verdict_pane import VerdictPane
from fugenwerk_app.gui.widgets.translation import say


class Panes(QSplitter):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self.positions = PositionList(document)
        self.inputs = FormPane(document)
        self.sketch = SketchPane(document)
        self.verdict = VerdictPane(document)
        self.preview = Preview(document)
        self.inputs.focused.connect(self.sketch.highlight)
        self.sketch.clicked.connect(self.inputs.go_to)
        self.verdict.field_wanted.connect(self.inputs.go_to)

        self.progress, lower = ProgressRow(document), QWidget()
        layout = QVBoxLayout(lower)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.progress)
        layout.addWidget(self.verdict, 1)
        result = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        result.addWidget(self.sketch)
        result.addWidget(lower)
        result.setSizes([6200, 3800])
        self.tabs = QTabWidget(documentMode=True)
        self.tabs.addTab(result, say(_("Sketch and result")))
        self.tabs.addTab(self.preview, say(_("Sheet")))
        self.setChildrenCollapsible(False)
        letter = self.fontMetrics().averageCharWidth()
        for index, pane in enumerate((self.positions, self.inputs, self.tabs)):
            self.addWidget(pane)
            self.setStretchFactor(index, pane is self.tabs)
        self.inputs.setMinimumWidth(56 * letter)
        is_narrow = self.screen().availableGeometry().width() < 1200
        self.setSizes([160, 62 * letter, 300] if is_narrow else [215, 74 * letter, 700])

    def selected(self) -> list[Position]:
        return [self.document.project.positions[row] for row in self.positions.selected_rows()]

    def switch_tab(self) -> None:
        self.tabs.setCurrentIndex(1 - self.tabs.currentIndex())

    def next_pane(self) -> None:
        """For those who work by keyboard."""
        if self.positions.hasFocus():
            self.inputs.names["id"].setFocus()
        elif self.inputs.isAncestorOf(self.window().focusWidget()):
            (self.preview if self.preview.isVisible() else self.verdict).setFocus()
        else:
            self.positions.setFocus()

"""The remarks that are printed on a position's sheet."""

from dataclasses import replace

from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QPlainTextEdit

from fugenwerk.text import _
from fugenwerk_app.gui.document.document import Document
from fugenwerk_app.gui.widgets.fields import is_undo_or_redo
from fugenwerk_app.gui.widgets.translation import plain


class RemarksPane(QPlainTextEdit):
    def __init__(self, document: Document) -> None:
        super().__init__(tabChangesFocus=True, undoRedoEnabled=False)
        self.source_document = document
        self._shown = ""
        self.setPlaceholderText(plain(_("Remarks are printed on the sheet.")))
        self.setAccessibleName(plain(_("Remarks")))
        self.textChanged.connect(self._edit)
        document.changed.connect(self.refresh)

    def event(self, event: QEvent) -> bool:
        return not is_undo_or_redo(event) and super().event(event)

    def refresh(self) -> None:
        position = self.source_document.position
        self.setEnabled(position is not None and position.damage is None)
        if (remarks := position.remarks if position else "") != self._shown:
            self._shown = remarks
            self.blockSignals(True)
            self.setPlainText(remarks)
            self.blockSignals(False)

    def _edit(self) -> None:
        if position := self.source_document.position:
            self._shown = self.toPlainText()
            self.source_document.replace_position(replace(position, remarks=self._shown), "remarks")

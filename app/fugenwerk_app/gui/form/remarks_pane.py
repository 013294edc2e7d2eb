"""The remarks that are printed on a position's sheet."""

from dataclasses import replace

from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout, QWidget

from fugenwerk.text import _
from fugenwerk_app.gui.document.document import Document
from fugenwerk_app.gui.form.text_editor import TextEditor
from fugenwerk_app.gui.widgets.translation import plain


class RemarksPane(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document, self.editor, self._shown = document, TextEditor(), ""
        self.editor.setTabChangesFocus(True)
        self.editor.setPlaceholderText(plain(_("Remarks are printed on the sheet.")))
        self.editor.setAccessibleName(plain(_("Remarks")))
        bar, layout = QHBoxLayout(), QVBoxLayout(self)
        for button in self.editor.make_buttons():
            bar.addWidget(button)
        bar.addStretch()
        layout.setContentsMargins(6, 6, 6, 6)
        layout.addLayout(bar)
        layout.addWidget(self.editor, 1)
        self.setFocusProxy(self.editor)
        self.editor.textChanged.connect(self._edit)
        document.changed.connect(self.refresh)

    def refresh(self) -> None:
        position = self.document.position
        self.setEnabled(position is not None and position.damage is None)
        if (remarks := position.remarks if position else "") != self._shown:
            self._shown = remarks
            self.editor.blockSignals(True)
            self.editor.setPlainText(remarks)
            self.editor.blockSignals(False)

    def _edit(self) -> None:
        if position := self.document.position:
            self._shown = self.editor.toPlainText()
            self.document.replace_position(replace(position, remarks=self._shown), "remarks")

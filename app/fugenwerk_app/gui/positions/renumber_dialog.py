"""New numbers for the selected positions, or for all."""

from PySide6.QtWidgets import QCheckBox, QFormLayout, QLineEdit, QWidget

from fugenwerk.drawing.styles import Ink
from fugenwerk.project.order import new_ids
from fugenwerk.text import TextError, _, verbatim
from fugenwerk_app.gui.document.document import Document
from fugenwerk_app.gui.widgets.dialog import Dialog
from fugenwerk_app.gui.widgets.markup import inked
from fugenwerk_app.gui.widgets.translation import label, plain, rich


class RenumberDialog(Dialog):
    def __init__(self, parent: QWidget, document: Document) -> None:
        super().__init__(parent, _("Renumber"))
        self.project, self.rows = document.project, document.rows_to_arrange
        self.ids: dict[int, str] = {}
        self.first, self.by_chapter, self.outcome = QLineEdit("1"), QCheckBox(), label(wraps=True)
        self.by_chapter.setText(plain(_("Begin anew in each chapter: 1.1, 1.2, 2.1")))
        self.by_chapter.setEnabled(any(each.chapter for each in self.project.positions))
        form = QFormLayout()
        form.addRow(plain(_("First number")), self.first)
        form.addRow("", self.by_chapter)
        self.body.addWidget(label(_("Positions: {count}. Links between them follow.", count=len(self.rows))))
        self.body.addLayout(form)
        self.body.addWidget(self.outcome)
        self.first.textChanged.connect(self._update_preview)
        self.by_chapter.toggled.connect(self._update_preview)
        self.first.selectAll()
        self._update_preview()

    def _update_preview(self) -> None:
        try:
            self.ids = new_ids(
                self.project, self.rows, self.first.text().strip(), by_chapter=self.by_chapter.isChecked()
            )
            pairs = [f"{self.project.positions[row].id} → {name}" for row, name in self.ids.items()]
            self.outcome.setText(rich(verbatim("\n".join(pairs if len(pairs) < 7 else [*pairs[:4], "…", pairs[-1]]))))
        except TextError as error:
            self.ids = {}
            self.outcome.setText(inked(rich(error.text), Ink.JOINT))
        self.enable_ok(bool(self.ids))


def renumber(window: QWidget, document: Document) -> None:
    dialog = RenumberDialog(window, document)
    if dialog.run() and dialog.ids:
        document.change(document.project.with_ids(dialog.ids))

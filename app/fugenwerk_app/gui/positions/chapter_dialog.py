"""The chapter of the selected positions."""

from PySide6.QtWidgets import QCompleter, QWidget

from fugenwerk.project.order import in_chapter
from fugenwerk.text import _
from fugenwerk_app.gui.document.document import Document
from fugenwerk_app.gui.widgets.dialog import Dialog
from fugenwerk_app.gui.widgets.fields import ComboBox
from fugenwerk_app.gui.widgets.translation import label, plain


class ChapterDialog(Dialog):
    def __init__(self, parent: QWidget, document: Document) -> None:
        super().__init__(parent, _("Chapter"))
        self.title = ComboBox()
        self.title.setEditable(True)
        self.title.setCompleter(QCompleter())
        self.title.setAccessibleName(plain(_("Chapter")))
        self.title.addItems(list({each.chapter: None for each in document.project.positions if each.chapter}))
        self.title.setCurrentText(document.selected[0].chapter)
        text = _(
            "Choose a chapter for the selected positions ({count}), or type a new title.", count=len(document.selection)
        )
        self.body.addWidget(label(text))
        self.body.addWidget(self.title)
        self.title.setFocus()


def choose_chapter(window: QWidget, document: Document) -> None:
    dialog = ChapterDialog(window, document)
    if dialog.run():
        title = " ".join(dialog.title.currentText().split())
        if any(each.chapter != title for each in document.selected):
            document.arrange(in_chapter(document.project, document.selection, title))

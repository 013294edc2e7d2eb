"""Says above the form of a follower where its loads come from. It leads there, and undoes the link."""

from PySide6.QtWidgets import QFrame, QHBoxLayout

from fugenwerk.drawing.styles import Ink
from fugenwerk.inputs.loads_from import LOADS_FROM
from fugenwerk.text import _
from fugenwerk_app.gui.document.document import Document
from fugenwerk_app.gui.widgets.dialog import button
from fugenwerk_app.gui.widgets.theme import colour
from fugenwerk_app.gui.widgets.translation import label, plain, tooltip


class LeaderNote(QFrame):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self.back, self.unlink = button(_("Item"), self._go_back), button(_("Unlink"), lambda: document.follow(None))
        self.unlink.setToolTip(tooltip(_("The position keeps the present values as its own.")))
        self.setStyleSheet(f"LeaderNote {{ background: {colour(Ink.FIRST_POUR)} }}")
        layout = QHBoxLayout(self)
        layout.setContentsMargins(6, 3, 6, 3)
        layout.addWidget(self.back)
        layout.addWidget(label(_("The loads and the grey fields come from there."), wraps=True), 1)
        layout.addWidget(self.unlink)
        document.changed.connect(self._refresh)

    def _refresh(self) -> None:
        position = self.document.position
        self.setVisible(position is not None and position.link_field is not None)
        if position is not None and position.link_field is not None:
            name = position.references[LOADS_FROM][:20].replace("&", "&&")
            self.back.setText(f"← {plain(_('Item'))} {name}")
            self.back.setEnabled(position.leader is not None)

    def _go_back(self) -> None:
        leader = self.document.position and self.document.position.leader
        for row, each in enumerate(self.document.project.positions):
            if each is leader:
                self.document.select(row)

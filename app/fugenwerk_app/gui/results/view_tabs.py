"""The tabs that show all views of a sketch together, or one of them alone."""

import re

from PySide6.QtCore import Signal
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QTabBar

from fugenwerk.drawing import Drawing
from fugenwerk.text import _
from fugenwerk_app.gui.widgets.translation import plain

ALL_VIEWS = ""


def names_of(drawing: Drawing) -> list[str]:
    """Each view's title without its unit. A view without a title is numbered."""
    titles = (each.title or _("View {number}", number=number) for number, each in enumerate(drawing, 1))
    return [re.sub(r"\s\[.*", "", plain(title)) for title in titles]


class ViewTabs(QTabBar):
    chosen = Signal(str)
    """The user has chosen the view of this name, or ALL_VIEWS."""

    def __init__(self) -> None:
        super().__init__()
        self._names: list[str] = []
        self.setExpanding(False)
        self.setDrawBase(False)
        self.setAccessibleName(plain(_("Views of the sketch")))
        self.currentChanged.connect(lambda index: self.chosen.emit(self._names[index]))

    def offer(self, names: list[str], current: str) -> None:
        """A sketch with a single view needs no tabs."""
        names = [ALL_VIEWS, *names] if len(names) > 1 else []
        self.blockSignals(True)
        if names != self._names:
            self._names = names
            while self.count():
                self.removeTab(0)
            for name in names:
                self.setTabToolTip(self.addTab(name.partition(", ")[0] or plain(_("All views"))), name)
        self.setCurrentIndex(names.index(current) if current in names else 0)
        self.blockSignals(False)

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()

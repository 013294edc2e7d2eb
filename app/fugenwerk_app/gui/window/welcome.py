"""What an empty project shows: the ways to begin."""

from collections.abc import Iterable

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QPushButton, QVBoxLayout, QWidget

from fugenwerk.text import _
from fugenwerk_app.gui.widgets.translation import label


class Welcome(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._layout = QVBoxLayout(self)
        self._layout.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._layout.addWidget(label(_("The project has no position yet.")))

    def offer(self, actions: Iterable[QAction]) -> None:
        for action in actions:
            button = QPushButton(action.icon(), action.text().replace("&", ""), autoDefault=True)
            button.setMinimumHeight(32)
            button.clicked.connect(action.trigger)
            self._layout.addWidget(button)
            self.setFocusProxy(self.focusProxy() or button)

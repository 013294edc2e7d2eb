"""A card for what the user must know, without interrupting the typing. It floats, so that it moves no field."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QEvent, QObject
from PySide6.QtWidgets import QFrame, QHBoxLayout, QMainWindow, QVBoxLayout

from fugenwerk.drawing.styles import Ink
from fugenwerk.text import Text, _, joined
from fugenwerk_app.gui.widgets import messages
from fugenwerk_app.gui.widgets.dialog import button
from fugenwerk_app.gui.widgets.theme import colour, tint
from fugenwerk_app.gui.widgets.translation import label, plain, rich

_MOST_LINES = 4
_MOST_LETTERS = 100
_MARGIN = 14


class Notice(QFrame):
    def __init__(self, window: QMainWindow) -> None:
        super().__init__(window)
        self._window = window
        window.installEventFilter(self)
        self.text = label(wraps=True)
        self._run: Callable[[], object] = self.hide
        self.action, self._close = button(_("Close"), lambda: self._run()), button(_("Close"), self.hide)
        layout, buttons = QVBoxLayout(self), QHBoxLayout()
        layout.addWidget(self.text, 1)
        layout.addLayout(buttons)
        buttons.addStretch()
        buttons.addWidget(self.action)
        buttons.addWidget(self._close)
        self.hide()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.Resize, QEvent.Type.LayoutRequest) and not self.isHidden():
            self._place()
        return False

    def _place(self) -> None:
        """It lies in the lower right corner, over the end of the result."""
        window = self._window
        width = min(_MOST_LETTERS * self.fontMetrics().averageCharWidth(), 2 * window.width() // 5)
        height, bottom = self.heightForWidth(width), window.height() - window.statusBar().height()
        self.setGeometry(window.width() - width - _MARGIN, bottom - height - _MARGIN, width, height)
        self.raise_()

    def show_message(self, text: Text, action: tuple[Text, Callable[[], object]] | None = None) -> None:
        ground = f"background: {tint()}"
        self.setStyleSheet(f"Notice {{ border: 2px solid {colour(Ink.FOCUS)}; border-radius: 4px; {ground} }}")
        self.text.setText(rich(text))
        self._close.setText(plain(_("Close")))
        self.action.setVisible(action is not None)
        if action is not None:
            self.action.setText(plain(action[0]))
            self._run = action[1]
        self.show()
        self._place()

    def show_list(self, heading: Text, lines: Sequence[Text], further: Sequence[Text] = ()) -> None:
        """`further` lines are shown only on request."""
        whole = _("Show all"), lambda: messages.warn(self, heading, "\n".join(map(plain, (*lines, *further))))
        has_more = len(lines) > _MOST_LINES or further
        self.show_message(joined([heading, *lines[:_MOST_LINES]], "\n"), whole if has_more else None)

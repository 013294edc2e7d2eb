"""A strip across the window for what the user must know, without interrupting the typing."""

from collections.abc import Callable, Sequence

from PySide6.QtWidgets import QFrame, QHBoxLayout

from fugenwerk.drawing.styles import Ink
from fugenwerk.text import Text, _, joined
from fugenwerk_app.gui.widgets import messages
from fugenwerk_app.gui.widgets.dialog import button
from fugenwerk_app.gui.widgets.theme import colour
from fugenwerk_app.gui.widgets.translation import label, plain, rich

_MOST_LINES = 4


class Notice(QFrame):
    def __init__(self) -> None:
        super().__init__()
        self.text = label(wraps=True)
        self._run: Callable[[], object] = self.hide
        self.action, self._close = button(_("Close"), lambda: self._run()), button(_("Close"), self.hide)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(8, 4, 8, 4)
        layout.addWidget(self.text, 1)
        layout.addWidget(self.action)
        layout.addWidget(self._close)
        self.hide()

    def show_message(self, text: Text, action: tuple[Text, Callable[[], object]] | None = None) -> None:
        self.setStyleSheet(f"Notice {{ border: 2px solid {colour(Ink.FOCUS)} }}")
        self.text.setText(rich(text))
        self._close.setText(plain(_("Close")))
        self.action.setVisible(action is not None)
        if action is not None:
            self.action.setText(plain(action[0]))
            self._run = action[1]
        self.show()

    def show_list(self, heading: Text, lines: Sequence[Text], further: Sequence[Text] = ()) -> None:
        """`further` lines are shown only on request."""
        whole = _("Show all"), lambda: messages.warn(self, heading, "\n".join(map(plain, (*lines, *further))))
        has_more = len(lines) > _MOST_LINES or further
        self.show_message(joined([heading, *lines[:_MOST_LINES]], "\n"), whole if has_more else None)

"""The one place where a form speaks. Its height is fixed, so that no message moves a field."""

from collections.abc import Mapping
from enum import IntEnum
from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel, QScrollArea

from fugenwerk.drawing.styles import Ink
from fugenwerk.text import Text, _
from fugenwerk_app.gui.widgets.markup import inked
from fugenwerk_app.gui.widgets.theme import colour
from fugenwerk_app.gui.widgets.translation import label, plain, rich

_LINES = 3


class Urgency(IntEnum):
    PROBLEM = 0
    """It comes before the help on the field that the user is in."""
    NEWS = 1
    """It says what the last entry has changed, and comes before that help too."""
    NOTE = 2
    """It follows that help, unless it is about that field."""
    QUIET = 3
    """It shows only while the user is in its field."""


class Remark(NamedTuple):
    """What there is to say about a field's entry."""

    subject: Text
    text: Text
    sign: str
    ink: Ink
    urgency: Urgency

    def markup(self, *, is_named: bool) -> str:
        subject = f"{rich(self.subject)}: " if is_named else ""
        return inked(f"{self.sign} {subject}{rich(self.text)}", self.ink)


class MessageStrip(QScrollArea):
    def __init__(self) -> None:
        super().__init__(widgetResizable=True)
        self.label: QLabel = label(wraps=True)
        self.label.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.label.setContentsMargins(6, 2, 2, 0)
        self.setWidget(self.label)
        self.setAccessibleName(plain(_("Messages")))
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setStyleSheet(f"MessageStrip {{ border: none; border-top: 1px solid {colour(Ink.FAINT)} }}")
        self.setFixedHeight(_LINES * (self.fontMetrics().lineSpacing() + 1) + 4)
        self.verticalScrollBar().rangeChanged.connect(self._offer_to_the_keyboard)

    def _offer_to_the_keyboard(self, _least: int, most: int) -> None:
        """Tab stops here only if there is something to scroll to."""
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus if most else Qt.FocusPolicy.NoFocus)

    def show_messages(self, remarks: Mapping[str, Remark], focused: str = "", explanation: Text | None = None) -> None:
        """`remarks` are by the keys of their fields, and `focused` is the key of the field that the user is in."""

        def rank(key: str) -> tuple[Urgency, bool]:
            urgency = remarks[key].urgency
            return min(urgency, Urgency.NEWS) if key == focused else urgency, key != focused

        lines: dict[Urgency, list[str]] = {urgency: [] for urgency in Urgency}
        for key in sorted(remarks, key=rank):
            lines[rank(key)[0]].append(remarks[key].markup(is_named=key != focused))
        help_lines = [inked(rich(explanation), Ink.MUTED)] if explanation else []
        markup = "<br>".join([*lines[Urgency.PROBLEM], *lines[Urgency.NEWS], *help_lines, *lines[Urgency.NOTE]])
        if markup != self.label.text():
            self.label.setText(markup)
            self.verticalScrollBar().setValue(0)

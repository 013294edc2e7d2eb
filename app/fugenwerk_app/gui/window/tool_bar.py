"""The tool bar."""

from collections.abc import Mapping

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction, QResizeEvent
from PySide6.QtWidgets import QLineEdit, QSizePolicy, QToolBar, QToolButton, QWidget

from fugenwerk_app.gui.widgets.icons import icon
from fugenwerk_app.gui.widgets.shortcuts import with_keys

_GROUPS = (
    {"open": "folder-opened", "save": "save", "details": "book"},
    {"add": "add", "import": "insert", "duplicate": "copy", "delete": "trash"},
    {"undo": "discard", "redo": "redo"},
    {"table": "table", "compare": "law", "vary": "graph-line"},
    {"preview": "eye", "export_all": "file-pdf", "print": "output"},
)
"""Commands with their icons."""
_SELF_EVIDENT = ("open", "save", "duplicate", "delete", "undo", "redo")
_FIRST_TO_SHRINK = ("print", "compare", "vary", "import", "details", "preview", "export_all")
"""In a narrow window they lose their labels in this order, so that the search box stays in sight."""


class ToolBar(QToolBar):
    def __init__(self, commands: Mapping[str, QAction], search: QLineEdit) -> None:
        super().__init__(movable=False, iconSize=QSize(16, 16))
        self._commands = commands
        self.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.toggleViewAction().setVisible(False)
        for group in _GROUPS:
            if self.actions():
                self.addSeparator()
            for name, picture in group.items():
                action = commands[name]
                action.setIcon(icon(picture))
                action.setToolTip(with_keys(action.iconText(), action))
                self.addAction(action)
                self._show_label(name, is_shown=name not in _SELF_EVIDENT)
        gap = QWidget()
        gap.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        self.addWidget(gap)
        search.setPlaceholderText(with_keys(commands["search"].iconText(), commands["search"]))
        self.addWidget(search)

    def _show_label(self, name: str, *, is_shown: bool) -> None:
        styles = Qt.ToolButtonStyle
        if isinstance(button := self.widgetForAction(self._commands[name]), QToolButton):
            button.setToolButtonStyle(styles.ToolButtonTextBesideIcon if is_shown else styles.ToolButtonIconOnly)

    def resizeEvent(self, event: QResizeEvent) -> None:
        for name in _FIRST_TO_SHRINK:
            self._show_label(name, is_shown=True)
        for name in _FIRST_TO_SHRINK:
            if self.sizeHint().width() > self.width():
                self._show_label(name, is_shown=False)
        super().resizeEvent(event)

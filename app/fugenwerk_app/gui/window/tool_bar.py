"""The tool bar."""

from collections.abc import Mapping

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QToolBar, QToolButton

from fugenwerk_app.gui.widgets.icons import icon

_GROUPS = (
    {"open": "folder-opened", "save": "save", "details": "book"},
    {"add": "add", "import": "insert", "duplicate": "copy", "delete": "trash"},
    {"undo": "discard", "redo": "redo"},
    {"table": "table", "compare": "law", "vary": "graph-line"},
    {"preview": "eye", "export_all": "file-pdf", "print": "output"},
)
"""Commands with their icons."""
_SELF_EVIDENT = ("open", "save", "duplicate", "delete", "undo", "redo")


def tool_bar(commands: Mapping[str, QAction]) -> QToolBar:
    bar = QToolBar(movable=False, toolButtonStyle=Qt.ToolButtonStyle.ToolButtonTextBesideIcon, iconSize=QSize(16, 16))
    bar.toggleViewAction().setVisible(False)
    for group in _GROUPS:
        for name, picture in group.items():
            action = commands[name]
            keys = action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
            action.setIcon(icon(picture))
            action.setToolTip(f"{action.iconText()} ({keys})" if keys else action.iconText())
            bar.addAction(action)
            if name in _SELF_EVIDENT and isinstance(button := bar.widgetForAction(action), QToolButton):
                button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonIconOnly)
        bar.addSeparator()
    return bar

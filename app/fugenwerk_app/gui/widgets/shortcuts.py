"""A command's keys, as the user reads them."""

from PySide6.QtGui import QAction, QKeySequence


def with_keys(text: str, action: QAction) -> str:
    """Adds the action's shortcut in brackets, if it has one."""
    keys = action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
    return f"{text} ({keys})" if keys else text

"""Input widgets that ignore the mouse wheel, so that scrolling a form never changes a value."""

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence, QWheelEvent
from PySide6.QtWidgets import QComboBox, QDateEdit, QLineEdit, QSpinBox


def is_undo_or_redo(event: QEvent) -> bool:
    """Also marks such a key as ignored, so that the window's own undo and redo receive it."""
    keys = QKeySequence.StandardKey
    if isinstance(event, QKeyEvent) and (event.matches(keys.Undo) or event.matches(keys.Redo)):
        event.ignore()
        return True
    return False


class LineEdit(QLineEdit):
    """Leaves undo and redo to the document, and moves on with Enter."""

    moves_on = True

    def event(self, event: QEvent) -> bool:
        return not is_undo_or_redo(event) and super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        super().keyPressEvent(event)
        if self.moves_on and event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.focusNextChild()

    def show_text(self, text: str) -> None:
        """Sets the text. If it is unchanged, the cursor stays where it is."""
        if text != self.text():
            self.setText(text)
            self.setCursorPosition(0)


class ComboBox(QComboBox):
    returnPressed = Signal()
    was_opened = False

    def __init__(self) -> None:
        super().__init__()
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(6)
        self.setMaxVisibleItems(20)

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        super().keyPressEvent(event)
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.returnPressed.emit()

    def showPopup(self) -> None:
        self.was_opened = True
        self.view().setMinimumWidth(self.view().sizeHintForColumn(0) + 36)
        super().showPopup()


class SpinBox(QSpinBox):
    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()


class DateEdit(QDateEdit):
    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()

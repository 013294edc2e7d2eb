"""The frame that all dialogs share."""

from collections.abc import Callable

from PySide6.QtWidgets import QDialog, QDialogButtonBox, QPushButton, QVBoxLayout, QWidget

from fugenwerk.text import Text
from fugenwerk_app.gui.widgets.translation import plain

Button = QDialogButtonBox.StandardButton


class Dialog(QDialog):
    """Content goes into `body`, above the buttons."""

    def __init__(self, parent: QWidget, title: Text, buttons: Button = Button.Ok | Button.Cancel) -> None:
        super().__init__(parent)
        self.setWindowTitle(plain(title))
        self.buttons = QDialogButtonBox(buttons)
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        self.body = QVBoxLayout()
        layout = QVBoxLayout(self)
        layout.addLayout(self.body, 1)
        layout.addWidget(self.buttons)

    def add_button(self, text: Text, run: Callable[[], object]) -> None:
        self.buttons.addButton(button(text, run), QDialogButtonBox.ButtonRole.ActionRole)

    def enable_ok(self, possible: bool, text: Text | None = None) -> None:
        self.buttons.button(Button.Ok).setEnabled(possible)
        if text is not None:
            self.buttons.button(Button.Ok).setText(plain(text))

    def resize_within_screen(self, width: int, height: int) -> None:
        room = self.screen().availableGeometry()
        self.resize(min(width, room.width() - 20), min(height, room.height() - 60))

    def run(self) -> bool:
        """Returns whether the user accepted. The dialog's widgets can be read until the event loop is reached again."""
        answer = self.exec()
        self.deleteLater()
        return answer == QDialog.DialogCode.Accepted


def button(text: Text, run: Callable[[], object]) -> QPushButton:
    widget = QPushButton(plain(text), autoDefault=False)
    widget.clicked.connect(lambda: run())
    return widget

"""Message boxes. Their text is plain, since it holds names that users have typed."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMessageBox, QWidget

from fugenwerk.text import Text
from fugenwerk_app.gui.widgets.translation import say

Button = QMessageBox.StandardButton


def _box(parent: QWidget, icon: QMessageBox.Icon, text: Text, buttons: Button, details: str = "") -> Button:
    box = QMessageBox(icon, "Fugenwerk", say(text), buttons, parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setDetailedText(details)
    answer = Button(box.exec())
    box.deleteLater()
    return answer


def inform(parent: QWidget, text: Text) -> None:
    _box(parent, QMessageBox.Icon.Information, text, Button.Ok)


def warn(parent: QWidget, text: Text, details: str = "") -> None:
    _box(parent, QMessageBox.Icon.Warning, text, Button.Ok, details)


def ask(parent: QWidget, text: Text, buttons: Button = Button.Yes | Button.No) -> Button:
    return _box(parent, QMessageBox.Icon.Question, text, buttons)

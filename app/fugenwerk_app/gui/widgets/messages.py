"""Message boxes. Their text is plain, since it holds names that users have typed."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMessageBox, QWidget

from fugenwerk.text import Text
from fugenwerk_app.gui.widgets.translation import plain

Button = QMessageBox.StandardButton


def _box(
    parent: QWidget, icon: QMessageBox.Icon, text: Text, buttons: Button, details: str = "", labels: Sequence[Text] = ()
) -> Button:
    box = QMessageBox(icon, "Fugenwerk", plain(text), buttons, parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setDetailedText(details)
    for each, text in zip((Button.Yes, Button.No), labels, strict=False):
        box.button(each).setText(plain(text))
    answer = Button(box.exec())
    box.deleteLater()
    return answer


def inform(parent: QWidget, text: Text) -> None:
    _box(parent, QMessageBox.Icon.Information, text, Button.Ok)


def warn(parent: QWidget, text: Text, details: str = "") -> None:
    _box(parent, QMessageBox.Icon.Warning, text, Button.Ok, details)


def ask(parent: QWidget, text: Text, buttons: Button = Button.Yes | Button.No) -> Button:
    return _box(parent, QMessageBox.Icon.Question, text, buttons)


def choose(parent: QWidget, text: Text, yes: Text, no: Text) -> Button:
    """Asks a question with two labelled buttons and Cancel. The two are returned as Yes and No."""
    return _box(parent, QMessageBox.Icon.Question, text, Button.Yes | Button.No | Button.Cancel, "", (yes, no))

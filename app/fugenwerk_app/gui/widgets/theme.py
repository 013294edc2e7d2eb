"""The colours of the light and the dark theme."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QApplication

from fugenwerk.drawing.styles import Ink
from fugenwerk_app.verdict_texts import ShownStatus

STATUS_INKS: dict[ShownStatus, Ink] = {
    "ok": Ink.LOAD,
    "calculated": Ink.LOAD,
    "fails": Ink.JOINT,
    "invalid": Ink.FOCUS,
    "provisional": Ink.FOCUS,
    "incomplete": Ink.MUTED,
    "none": Ink.MUTED,
}


def is_dark() -> bool:
    return QApplication.palette().color(QPalette.ColorRole.Window).lightness() < 128


def colour(ink: Ink) -> str:
    return ink.colour(is_dark())


def tint() -> str:
    """The background colour of whatever the user still has to confirm or decide."""
    return "#54451c" if is_dark() else "#fff0c2"


def apply(name: str) -> None:
    """`name` is "light", "dark", or empty for the system's."""
    schemes = {"light": Qt.ColorScheme.Light, "dark": Qt.ColorScheme.Dark}
    QApplication.styleHints().setColorScheme(schemes.get(name, Qt.ColorScheme.Unknown))
    QApplication.setPalette(QPalette())
    if name in schemes and is_dark() != (name == "dark"):  # not every desktop lets a program choose
        QApplication.setPalette(_palette(name == "dark"))
    boxes = QPalette(QApplication.palette())
    if is_dark():  # or else an empty check box cannot be seen
        boxes.setColor(QPalette.ColorRole.Base, QColor("#5a6068"))
    QApplication.setPalette(boxes, "QCheckBox")  # type: ignore[arg-type]


def _palette(dark: bool) -> QPalette:
    palette = QPalette(QColor("#3a3e44"), QColor("#2b2e33")) if dark else QPalette(QColor("#efefef"))
    for role, ink in (
        (QPalette.ColorRole.Base, Ink.PAPER),
        (QPalette.ColorRole.Link, Ink.BAR),
        (QPalette.ColorRole.PlaceholderText, Ink.MUTED),
        (QPalette.ColorRole.Highlight, Ink.BAR),
        (QPalette.ColorRole.HighlightedText, Ink.PAPER),
    ):
        palette.setColor(role, QColor(ink.colour(dark)))
    return palette

"""The look of the window in the light and the dark theme."""

from typing import NamedTuple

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


class _Grounds(NamedTuple):
    """The greys of the window. Paper, text, lines and the accent are the sketch's inks."""

    window: str
    button: str
    hover: str
    alternate_row: str
    disabled_text: str


_LIGHT = _Grounds("#f3f4f6", "#fbfbfc", "#e3e7ee", "#f7f8fa", "#9a9fa7")
_DARK = _Grounds("#2b2e33", "#383c43", "#41464e", "#26292e", "#7b828b")


def apply_colours(name: str) -> None:
    """`name` is "light", "dark", or empty for the system's. Both look the same on every desktop."""
    application = QApplication.instance()
    assert isinstance(application, QApplication)
    schemes = {"light": Qt.ColorScheme.Light, "dark": Qt.ColorScheme.Dark}
    application.styleHints().setColorScheme(schemes.get(name, Qt.ColorScheme.Unknown))
    application.setPalette(QPalette())
    dark = name == "dark" if name in schemes else is_dark()
    application.setPalette(_palette(dark))
    boxes = QPalette(application.palette())
    if dark:  # or else an empty check box cannot be seen
        boxes.setColor(QPalette.ColorRole.Base, QColor("#5a6068"))
    application.setPalette(boxes, "QCheckBox")  # type: ignore[arg-type]


def apply_style_sheet() -> None:
    """It is best applied to a finished window. Beneath a style sheet, each new parent restyles all that it holds."""
    application = QApplication.instance()
    assert isinstance(application, QApplication)
    if application.styleSheet() != (style_sheet := _style_sheet(is_dark())):  # setting it restyles every widget
        application.setStyleSheet(style_sheet)


def _palette(dark: bool) -> QPalette:
    grounds, role = _DARK if dark else _LIGHT, QPalette.ColorRole
    palette = QPalette(QColor(grounds.button), QColor(grounds.window))
    for roles, ink in (
        ((role.Base, role.HighlightedText, role.ToolTipBase), Ink.PAPER),
        ((role.WindowText, role.Text, role.ButtonText, role.ToolTipText), Ink.LINE),
        ((role.Link, role.LinkVisited, role.Highlight, role.Accent), Ink.BAR),
        ((role.PlaceholderText,), Ink.MUTED),
    ):
        for each in roles:
            palette.setColor(each, QColor(ink.colour(dark)))
    palette.setColor(role.AlternateBase, QColor(grounds.alternate_row))
    for each in (role.WindowText, role.Text, role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, each, QColor(grounds.disabled_text))
    return palette


def _style_sheet(dark: bool) -> str:
    """Flattens the frames around the content. Fields and buttons keep Qt's own drawing, with its focus marks."""
    grounds = _DARK if dark else _LIGHT
    line, accent, muted, faint, text = (ink.colour(dark) for ink in (Ink.GRID, Ink.BAR, Ink.MUTED, Ink.FAINT, Ink.LINE))
    return f"""
        QMainWindow > QToolBar {{ border: none; border-bottom: 1px solid {line}; padding: 1px 2px }}
        QMainWindow > QToolBar::separator {{ background: {line}; width: 1px; margin: 5px 3px }}
        QDialogButtonBox {{ dialogbuttonbox-buttons-have-icons: 0 }}
        QSplitter::handle {{ background: {grounds.window} }}
        QSplitter::handle:hover {{ background: {grounds.hover} }}
        QTabWidget::pane {{ border: none; border-top: 1px solid {line} }}
        QTabBar {{ qproperty-drawBase: 0 }}
        QTabBar::tab {{ color: {muted}; padding: 4px 8px; border: none; border-bottom: 2px solid transparent }}
        QTabBar::tab:hover, QTabBar::tab:selected:focus {{ background: {grounds.hover} }}
        QTabBar::tab:selected {{ color: {text}; border-bottom: 2px solid {accent} }}
        QTabBar::tab:disabled {{ color: {grounds.disabled_text} }}
        QScrollBar {{ background: transparent; border: none }}
        QScrollBar:vertical {{ width: 12px }}
        QScrollBar:horizontal {{ height: 12px }}
        QScrollBar::handle {{ background: {faint}; border-radius: 3px; margin: 3px; min-width: 6px; min-height: 6px }}
        QScrollBar::handle:vertical {{ min-height: 30px }}
        QScrollBar::handle:horizontal {{ min-width: 30px }}
        QScrollBar::handle:hover {{ background: {muted} }}
        QScrollBar::handle:disabled {{ background: transparent }}
        QScrollBar::add-line, QScrollBar::sub-line {{ width: 0; height: 0 }}
        QScrollBar::add-page, QScrollBar::sub-page {{ background: none }}
    """

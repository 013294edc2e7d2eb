"""Text for widgets, in the window's language. Whatever Qt would read as markup is escaped here."""

import html

from PySide6.QtCore import QCoreApplication, QLibraryInfo, Qt, QTranslator
from PySide6.QtWidgets import QLabel

from fugenwerk.text import Language, Style, Text

_TAGS = {
    Style.PLAIN: "{}",
    Style.SYMBOL: "<i>{}</i>",
    Style.SUBSCRIPT: "<sub>{}</sub>",
    Style.BOLD: "<b>{}</b>",
    Style.BOLD_SUBSCRIPT: "<b><sub>{}</sub></b>",
}
_language: Language = "en"
_qt_words: QTranslator | None = None


def language() -> Language:
    return _language


def set_language(chosen: Language) -> None:
    """As with Qt's own translator, there is one language for the whole application."""
    global _language, _qt_words
    _language = chosen
    if _qt_words is not None:
        QCoreApplication.removeTranslator(_qt_words)
    _qt_words = QTranslator()
    if _qt_words.load(f"qtbase_{chosen}", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)):
        QCoreApplication.installTranslator(_qt_words)


def plain(text: Text) -> str:
    return text.plain(_language)


def rich(text: Text) -> str:
    return "".join(
        _TAGS[style].format(html.escape(piece).replace("\n", "<br>")) for piece, style in text.runs(_language)
    )


def tooltip(text: Text) -> str:
    return f"<qt>{rich(text)}</qt>"


class _MarkupLabel(QLabel):
    def setText(self, markup: str) -> None:
        """Text without tags is shown as plain text. In rich text, Qt cuts the dots off a capital umlaut."""
        self.setTextFormat(Qt.TextFormat.RichText if "<" in markup or "&" in markup else Qt.TextFormat.PlainText)
        super().setText(markup)


def label(text: Text | None = None, *, wraps: bool = False) -> QLabel:
    """Its `setText` takes markup."""
    widget = _MarkupLabel()
    widget.setText("" if text is None else rich(text))
    widget.setWordWrap(wraps)
    return widget

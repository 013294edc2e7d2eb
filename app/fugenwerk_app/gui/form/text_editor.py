"""The editor of texts and remarks. It shows bold and subscripts as they will be printed, with their marks in grey."""

import re

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QAction, QColor, QFont, QKeySequence, QSyntaxHighlighter, QTextCharFormat, QTextCursor
from PySide6.QtWidgets import QPlainTextEdit, QPushButton

from fugenwerk.drawing.styles import Ink
from fugenwerk.text import Style, _
from fugenwerk.text.formatting import Span, spans_of
from fugenwerk_app.gui.widgets.fields import is_undo_or_redo
from fugenwerk_app.gui.widgets.shortcuts import with_keys
from fugenwerk_app.gui.widgets.theme import colour
from fugenwerk_app.gui.widgets.translation import plain

_LINE_BREAK = "\u2029"
"""As Qt gives it in a selection."""
_CELL = re.compile(rf"(?:(?<![^{_LINE_BREAK}])(?:#{{1,2}}|--?|•|\d{{1,3}}\.)[ \t]+)?(?P<cell>[^\t{_LINE_BREAK}]+)")
"""A line without the mark of a heading or a list, or one cell of a table's row."""


def _qt_length(text: str) -> int:
    """Qt counts a character such as an emoji twice."""
    return len(text.encode("utf-16-le", "surrogatepass")) // 2


def _look_of(style: Style | None) -> QTextCharFormat:
    look = QTextCharFormat()
    if style is None:
        look.setForeground(QColor(colour(Ink.MUTED)))
        return look
    look.setFontItalic(style is Style.SYMBOL)
    if style.is_bold:
        look.setFontWeight(QFont.Weight.Bold)
    if style.is_subscript:
        look.setVerticalAlignment(QTextCharFormat.VerticalAlignment.AlignSubScript)
    return look


class _Highlighter(QSyntaxHighlighter):
    def highlightBlock(self, text: str) -> None:
        place = 0
        for start, end, style in spans_of(text):
            length = _qt_length(text[start:end])
            if style is not Style.PLAIN:
                self.setFormat(place, length, _look_of(style))
            place += length


def _made_bold(found: re.Match[str]) -> str:
    head, cell = found.string[found.start() : found.start("cell")], found["cell"]
    words = cell.strip()
    return head + cell.replace(words, f"**{_without_bold(words)}**", 1) if words else found[0]


def _without_bold(text: str) -> str:
    parts = ((text[start:end], style) for start, end, style in spans_of(text))
    return "".join(part for part, style in parts if (part, style) != ("**", None))


class TextEditor(QPlainTextEdit):
    """Leaves undo and redo to the document."""

    def __init__(self) -> None:
        super().__init__(undoRedoEnabled=False)
        _Highlighter(self.document()).rehighlight()  # at once, because a later one would count as an edit
        self.bold, self.subscript = QAction(plain(_("Bold")), self), QAction(plain(_("Subscript")), self)
        for action, keys, run in ((self.bold, "Ctrl+B", self._toggle_bold), (self.subscript, "Ctrl+#", self._lower)):
            action.setShortcut(QKeySequence(keys))
            action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
            action.setToolTip(with_keys(action.text(), action))
            action.triggered.connect(run)
            self.addAction(action)

    def event(self, event: QEvent) -> bool:
        return not is_undo_or_redo(event) and super().event(event)

    def make_buttons(self) -> list[QPushButton]:
        buttons = []
        for action in (self.bold, self.subscript):
            button = QPushButton(action.text())
            button.setToolTip(action.toolTip())
            button.clicked.connect(action.trigger)
            buttons.append(button)
        return buttons

    def _toggle_bold(self) -> None:
        """Makes the selected words bold, or the word at the cursor. Words that are bold become plain."""
        cursor = self._bold_words_at_cursor()
        if cursor is not None:
            cursor.insertText(_LINE_BREAK.join(map(_without_bold, cursor.selectedText().split(_LINE_BREAK))))
        elif (cursor := self._whole_words()).hasSelection():
            cursor.insertText(_CELL.sub(_made_bold, cursor.selectedText()))
        else:
            cursor.insertText("****")
            cursor.setPosition(cursor.position() - 2)
        self.setTextCursor(cursor)
        self.setFocus()

    def _bold_words_at_cursor(self) -> QTextCursor | None:
        """Widens a selection that starts and ends in bold words to their marks."""
        cursor = self.textCursor()
        first, last = self._bold_around(cursor.selectionStart()), self._bold_around(cursor.selectionEnd())
        if first is None or last is None:
            return None
        cursor.setPosition(first.start)
        cursor.setPosition(last.end, QTextCursor.MoveMode.KeepAnchor)
        return cursor

    def _bold_around(self, place: int) -> Span | None:
        block = self.document().findBlock(place)
        line = block.text()
        marks = [start for start, end, style in spans_of(line) if (line[start:end], style) == ("**", None)]
        for opening, closing in zip(marks[::2], marks[1::2], strict=True):
            start, end = (block.position() + _qt_length(line[:each]) for each in (opening, closing + 2))
            if start <= place <= end:
                return Span(start, end, Style.BOLD)
        return None

    def _whole_words(self) -> QTextCursor:
        """Widens the selection to the nearest spaces, because marks within a word do not count."""
        cursor, character_at = self.textCursor(), self.document().characterAt
        start, end = cursor.selectionStart(), cursor.selectionEnd()
        is_empty = start == end
        while start > 0 and not character_at(start - 1).isspace() and (is_empty or not character_at(start).isspace()):
            start -= 1
        while not character_at(end).isspace() and (is_empty or not character_at(end - 1).isspace()):
            end += 1
        cursor.setPosition(start)
        cursor.setPosition(end, QTextCursor.MoveMode.KeepAnchor)
        return cursor

    def _lower(self) -> None:
        """Makes the selection a subscript. Without one, it opens a subscript to type in, or leaves an open one."""
        cursor = self.textCursor()
        if cursor.hasSelection():
            cursor.insertText(f"_{{{cursor.selectedText()}}}")
        elif self.document().characterAt(cursor.position()) == "}":
            cursor.setPosition(cursor.position() + 1)
        else:
            cursor.insertText("_{}")
            cursor.setPosition(cursor.position() - 1)
        self.setTextCursor(cursor)
        self.setFocus()

"""The panes that replace the form for a text position and for pages of another PDF."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import QBuffer, QIODevice, QMimeData, Signal
from PySide6.QtGui import QImage, QTextCursor
from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout, QWidget

from fugenwerk.project import inserts
from fugenwerk.project.model import next_id
from fugenwerk.project.storage import read_bytes, unreadable
from fugenwerk.text import TextError, _
from fugenwerk_app.exchange.pictures import LARGEST_PICTURE, has_several_pages, prepare_picture
from fugenwerk_app.gui.document.document import Document
from fugenwerk_app.gui.form.text_editor import TextEditor
from fugenwerk_app.gui.widgets import file_chooser, messages
from fugenwerk_app.gui.widgets.dialog import button
from fugenwerk_app.gui.widgets.translation import label, plain, rich

_MARKS = {"# ": _("Heading"), "## ": _("Subheading"), "- ": _("List")}
_PICTURES = _("Pictures (*.png *.jpg *.jpeg *.bmp *.gif *.tif *.tiff *.webp)")


class _EditorWithPictures(TextEditor):
    def __init__(self, take_picture: Callable[[bytes], None]) -> None:
        super().__init__()
        self._take_picture = take_picture
        self.setAccessibleName(plain(_("Text")))

    def canInsertFromMimeData(self, source: QMimeData) -> bool:
        return source.hasImage() or super().canInsertFromMimeData(source)

    def insertFromMimeData(self, source: QMimeData) -> None:
        if source.hasImage() and not source.hasText():  # a spreadsheet offers its cells as both
            buffer = QBuffer()
            buffer.open(QIODevice.OpenModeFlag.WriteOnly)
            kind: Any = "PNG"  # the type stubs expect bytes, which Qt refuses
            QImage(source.imageData()).save(buffer, kind)
            self._take_picture(bytes(buffer.data().data()))
        else:
            super().insertFromMimeData(source)


class TextPane(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document, self.editor, self._shown = document, _EditorWithPictures(self._paste_picture), ""
        self._pictures: dict[str, str] = {}
        """The pictures by name. One whose line was deleted is kept, so that pasting the line brings it back."""
        line_marks, bar, layout = QHBoxLayout(), QHBoxLayout(), QVBoxLayout(self)
        for each in self.editor.make_buttons():
            bar.addWidget(each)
        for mark, name in _MARKS.items():
            line_marks.addWidget(button(name, partial(self.mark, mark)))
        line_marks.addStretch()
        bar.addWidget(button(_("Picture …"), self.choose_picture))
        bar.addStretch()
        hint = _(
            "A line may start with #, ##, -, -- or 1. for a heading or a list. Cells pasted from a spreadsheet "
            "become a table. A picture's caption goes into its square brackets."
        )
        layout.addLayout(line_marks)
        layout.addLayout(bar)
        layout.addWidget(self.editor, 1)
        layout.addWidget(label(hint, wraps=True))
        self.setFocusProxy(self.editor)
        self.editor.textChanged.connect(self._edit)

    def refresh(self) -> None:
        position = self.document.position
        if (text := str(position.input.get("text") or "") if position else "") != self._shown:
            self._shown, place = text, self.editor.textCursor().position()
            self.editor.blockSignals(True)
            self.editor.setPlainText(text)
            cursor = self.editor.textCursor()
            cursor.setPosition(min(place, self.editor.document().characterCount() - 1))
            self.editor.setTextCursor(cursor)
            self.editor.blockSignals(False)

    def _edit(self) -> None:
        if position := self.document.position:
            self._shown = text = self.editor.toPlainText()
            self._pictures |= inserts.pictures_of(position.input)
            pictures = {name: file for name, file in self._pictures.items() if f"]({name})" in text}
            entries: dict[str, Any] = {"text": text, "pictures": pictures} if pictures else {"text": text}
            self.document.replace_position(replace(position, input=entries), ("text", text.count("\n")))

    def mark(self, mark: str) -> None:
        """Gives the selected lines that mark, or takes it away."""
        cursor = self.editor.textCursor()
        start, end = cursor.selectionStart(), cursor.selectionEnd()
        cursor.setPosition(start)
        cursor.movePosition(QTextCursor.MoveOperation.StartOfBlock)
        cursor.setPosition(end, QTextCursor.MoveMode.KeepAnchor)
        cursor.movePosition(QTextCursor.MoveOperation.EndOfBlock, QTextCursor.MoveMode.KeepAnchor)
        lines = cursor.selectedText().split("\u2029")
        bare = [next((line.removeprefix(each) for each in _MARKS if line.startswith(each)), line) for line in lines]
        is_marked = all(line.startswith(mark) for line in lines)
        cursor.insertText("\n".join(line if is_marked else mark + line for line in bare))
        self.editor.setTextCursor(cursor)
        self.editor.setFocus()

    def choose_picture(self) -> None:
        start = self.document.path.parent if self.document.path else Path.home()
        if (path := file_chooser.choose_file(self, _("Picture …"), _PICTURES, start)) is None:
            return
        try:
            file = read_bytes(path, LARGEST_PICTURE)
            try:
                self._add(prepare_picture(file))
                if has_several_pages(file):
                    messages.warn(self, _("“{file}” holds several pictures. Only the first is added.", file=path.name))
            except TextError as error:
                raise unreadable(path, error.text) from None
        except TextError as error:
            messages.warn(self, error.text)

    def _paste_picture(self, file: bytes) -> None:
        try:
            self._add(prepare_picture(file))
        except TextError as error:
            messages.warn(self, error.text)

    def _add(self, file: bytes) -> None:
        taken = {name for each in self.document.project.positions for name in inserts.pictures_of(each.input)}
        name = next_id("0", {*taken, *self._pictures})
        self._pictures[name] = inserts.encoded(file)
        cursor = self.editor.textCursor()
        cursor.movePosition(QTextCursor.MoveOperation.EndOfBlock)
        line_break = "\n" if cursor.block().text() else ""
        cursor.insertText(f"{line_break}![]({name})\n")
        self.editor.setTextCursor(cursor)
        self.editor.setFocus()


class PagesPane(QWidget):
    others_wanted = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document, self.source = document, label(wraps=True)
        layout, other = QVBoxLayout(self), button(_("Other pages …"), self.others_wanted.emit)
        layout.addWidget(self.source)
        layout.addWidget(
            label(_("The project holds a copy of these pages. It does not follow changes to their file."), wraps=True)
        )
        layout.addWidget(other)
        layout.addStretch()
        self.setFocusProxy(other)

    def refresh(self) -> None:
        if position := self.document.position:
            self.source.setText(rich(inserts.source_of(position.input)))

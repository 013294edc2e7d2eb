"""The manual in a window of its own. It shows the Markdown pages of the docs, offline."""

import re
from pathlib import Path

from PySide6.QtCore import QRegularExpression, Qt, QUrl
from PySide6.QtGui import QColor, QImage, QTextCharFormat, QTextCursor, QTextDocument, QTextFrameFormat, QTextTable
from PySide6.QtWidgets import QHBoxLayout, QListWidget, QTextBrowser, QWidget

from fugenwerk import modules
from fugenwerk.drawing.styles import Ink
from fugenwerk.project import inserts
from fugenwerk.text import Language, Text, _
from fugenwerk.text.message import SYMBOL
from fugenwerk_app.gui.widgets.dialog import Button, Dialog
from fugenwerk_app.gui.widgets.theme import colour
from fugenwerk_app.gui.widgets.translation import language, plain
from fugenwerk_resources import DOCS

_SYMBOL = QRegularExpression(SYMBOL.pattern, QRegularExpression.PatternOption.UseUnicodePropertiesOption)


_GENERAL = {
    "guide": _("User's guide"),
    "tables": _("Actions, load cases and tables"),
    "document": _("The document"),
    "issues": _("Issued states"),
    "floors": _("A whole floor"),
    "floor-window": _("Reading a floor in the window"),
    "floor-plans": _("Floors from DXF drawings"),
    "floor-models": _("Floors from IFC models"),
    "floor-forces": _("The forces of a floor"),
    "floor-pane": _("The floor in the window"),
    "floor-output": _("A floor on paper and in CAD"),
    "install": _("Installation"),
    "parameters": _("National parameters"),
    "glossary": _("Glossary"),
}
_WIDEST_PICTURE, _MARGIN = 720, 12


def pages(manual_language: Language) -> dict[str, Path]:
    """The general pages, and each module's by its name."""
    folder, method = (DOCS / "de", "method.de.md") if manual_language == "de" else (DOCS, "method.md")
    return {
        **{name: folder / f"{name}.md" for name in _GENERAL},
        **{name: modules.folder_of(name) / "manual" / method for name in modules.NAMES},
    }


def titles() -> dict[str, Text]:
    """Of the same pages."""
    return {**_GENERAL, **{name: modules.card_of(name).title for name in modules.NAMES}}


def linked_file(page: Path, link: str) -> Path:
    """Links are written for the checkout. In an installed program, the docs and the modules lie elsewhere."""
    if match := re.search(r"(?:^|/)docs/(.+)", link):
        return DOCS / match[1]
    if match := re.search(r"/modules/(\w+)/(.+)", link):
        return modules.folder_of(match[1]) / match[2]
    return (page.parent / link).resolve()


def _load_pictures(document: QTextDocument, folder: Path, markdown: str, width: int, ratio: float) -> None:
    for name in re.findall(r"^!\[.*\]\((.+)\)$", markdown, flags=re.MULTILINE):
        image = QImage(str(folder / name)).scaledToWidth(
            round(ratio * width), Qt.TransformationMode.SmoothTransformation
        )
        image.setDevicePixelRatio(ratio)
        document.addResource(QTextDocument.ResourceType.ImageResource, QUrl(name), image)


def _set_subscripts(document: QTextDocument) -> None:
    lowered = QTextCharFormat()
    lowered.setVerticalAlignment(QTextCharFormat.VerticalAlignment.AlignSubScript)
    found = document.find(_SYMBOL)
    while not found.isNull():
        if not found.charFormat().fontFixedPitch():  # a key stays as it is typed
            base, _bar, subscript = found.selectedText().partition("_")
            style = found.charFormat()
            found.insertText(base, style)
            style.merge(lowered)
            found.insertText(subscript, style)
        found = document.find(_SYMBOL, found.selectionEnd())


def _draw_table_borders(document: QTextDocument) -> None:
    for table in document.rootFrame().childFrames():
        if isinstance(table, QTextTable):
            style = table.format()
            style.setBorderCollapse(True)
            style.setBorderStyle(QTextFrameFormat.BorderStyle.BorderStyle_Solid)
            style.setBorderBrush(QColor(colour(Ink.FAINT)))
            style.setCellPadding(3)
            style.setBottomMargin(8)
            table.setFormat(style)


class Manual(Dialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, _("Help"), Button.Close)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._pages, self._shown = pages(language()), DOCS
        self.topics, self.page = QListWidget(), QTextBrowser(openLinks=False)
        self.topics.setSpacing(1)
        self.topics.addItems([plain(each) for each in titles().values()])
        self.topics.setFixedWidth(self.topics.sizeHintForColumn(0) + 16)
        self.topics.currentRowChanged.connect(self._choose)
        self.page.anchorClicked.connect(self._follow)
        line = QHBoxLayout()
        line.addWidget(self.topics)
        line.addWidget(self.page, 1)
        self.body.addLayout(line)
        self.resize_within_screen(1040, 800)

    def go_to(self, topic: str, section: int = 0) -> None:
        self._open(self._pages.get("document" if topic in inserts.TITLES else topic, self._pages["guide"]))
        self.page.setFocus()
        document = self.page.document()
        blocks = map(document.findBlockByNumber, range(document.blockCount()))
        headings = [block for block in blocks if block.blockFormat().headingLevel() == 2]
        if 0 < section <= len(headings):
            self.page.moveCursor(QTextCursor.MoveOperation.End)  # coming from below leaves the heading at the top
            self.page.setTextCursor(QTextCursor(headings[section - 1]))

    def _choose(self, row: int) -> None:
        if row >= 0:
            self._open(list(self._pages.values())[row])

    def _follow(self, url: QUrl) -> None:
        target = linked_file(self._shown, url.path())
        if target.is_file():
            self._open(target)

    def _open(self, file: Path) -> None:
        self._shown, document = file, QTextDocument(self.page)

        document.setDocumentMargin(_MARGIN)
        # Comments are left out, and so is the module's key that follows a page's title.
        markdown = re.sub(r"^<!--.*$| \(`\w+`\)$", "", file.read_text(encoding="utf-8"), flags=re.MULTILINE)
        document.setMarkdown(markdown)
        room = self.page.contentsRect().width() - self.page.verticalScrollBar().sizeHint().width() - 2 * _MARGIN
        _load_pictures(document, file.parent, markdown, min(room, _WIDEST_PICTURE), self.devicePixelRatioF())
        _set_subscripts(document)
        _draw_table_borders(document)
        self.page.setDocument(document)
        known = [each.resolve() for each in self._pages.values()]
        self.topics.blockSignals(True)
        self.topics.setCurrentRow(known.index(file.resolve()) if file.resolve() in known else -1)
        self.topics.blockSignals(False)


def show_help(window: QWidget, topic: str, section: int = 0) -> None:
    """Opens the manual at a topic. The manual stays open while the user works in the form."""
    manual = window.findChild(Manual) or Manual(window)
    manual.show()
    manual.go_to(topic, section)
    manual.activateWindow()

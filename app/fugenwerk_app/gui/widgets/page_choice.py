"""A field for a range of pages."""

from collections.abc import Mapping, Sequence

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QHBoxLayout, QLineEdit, QWidget

from fugenwerk.drawing.styles import Ink
from fugenwerk.text import TextError, _
from fugenwerk_app.gui.widgets.fields import ComboBox
from fugenwerk_app.gui.widgets.markup import inked
from fugenwerk_app.gui.widgets.translation import label, plain, rich
from fugenwerk_app.page_ranges import format_pages, pages_in


class PageChoice(QWidget):
    """`pages` holds the chosen page numbers. It is empty while the typed range is invalid."""

    changed = Signal()

    def __init__(
        self,
        present: range,
        named: Sequence[tuple[str, Sequence[int]]] = (),
        by_id: Mapping[str, Sequence[int]] | None = None,
    ) -> None:
        super().__init__()
        self._present, self._by_id, self.pages = present, by_id, list(present)
        self.field, self.parts, self._remark = QLineEdit(), ComboBox(), label(wraps=True)
        samples = [format_pages(present[:2]), *(f"{name[:20]}/1" for name in list(by_id or ())[:1])]
        self.field.setPlaceholderText(plain(_("all, or such as {pages}", pages=", ".join(samples))))
        self.field.setAccessibleName(plain(_("Pages")))
        self.parts.setAccessibleName(plain(_("Chapter")))
        self.parts.setMinimumContentsLength(28)
        self.parts.addItems([plain(_("All pages")), *(name for name, _pages in named)])
        typed = ["", *(format_pages(pages) for _name, pages in named)]
        self.parts.activated.connect(lambda index: self.field.setText(typed[index]))
        self.field.textEdited.connect(
            lambda text: self.parts.setCurrentIndex(typed.index(text) if text in typed else -1)
        )
        self.field.textChanged.connect(self._read)
        line = QHBoxLayout(self)
        line.setContentsMargins(0, 0, 0, 0)
        for widget, stretch in ((self.parts, 0), (label(_("Pages")), 0), (self.field, 1), (self._remark, 2)):
            line.addWidget(widget, stretch)
        self.parts.setVisible(bool(named))
        self.setFocusProxy(self.field)

    def _read(self, typed: str) -> None:
        try:
            self.pages = pages_in(typed, self._present, self._by_id)
            self._remark.setText(rich(_("{count} of {total}", count=len(self.pages), total=len(self._present))))
        except TextError as error:
            self.pages = []
            self._remark.setText(inked(rich(error.text), Ink.JOINT))
        self.changed.emit()

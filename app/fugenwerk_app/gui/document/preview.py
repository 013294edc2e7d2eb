"""The whole document, of which any pages can be saved or printed."""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from PySide6.QtWidgets import QWidget

from fugenwerk.text import _
from fugenwerk_app.gui.widgets.dialog import Button, Dialog
from fugenwerk_app.gui.widgets.page_choice import PageChoice
from fugenwerk_app.gui.widgets.page_images import bookmarks
from fugenwerk_app.gui.widgets.pdf_viewer import PdfViewer


class PreviewContent(NamedTuple):
    pdf: bytes
    numbers: range
    parts: Sequence[tuple[str, Sequence[int]]]
    """Named groups of pages that the user can pick, such as chapters."""
    pages_by_id: Mapping[str, Sequence[int]]


class PreviewDialog(Dialog):
    def __init__(
        self,
        parent: QWidget,
        shown: PreviewContent,
        save: Callable[[list[int]], None],
        print_pages: Callable[[list[int]], None],
    ) -> None:
        super().__init__(parent, _("Preview of the project"), Button.Close)
        self.viewer, self._first = PdfViewer(), shown.numbers.start
        self.choice = PageChoice(shown.numbers, shown.parts, shown.pages_by_id)
        self.body.addWidget(self.viewer, 1)
        self.body.addWidget(self.choice)
        self.add_button(_("Save as PDF …"), lambda: save(self.choice.pages))
        self.add_button(_("Print …"), lambda: print_pages(self.choice.pages))
        self.choice.changed.connect(self._show_chosen_pages)
        self.resize_within_screen(1150, 1300)
        self.viewer.show_pdf(shown.pdf, len(shown.numbers), self._first)
        self.viewer.show_contents(bookmarks(shown.pdf))

    def _show_chosen_pages(self) -> None:
        for each in self.buttons.buttons():
            each.setEnabled(bool(self.choice.pages) or each is self.buttons.button(Button.Close))
        if self.choice.pages:
            self.viewer.view.go_to(self.choice.pages[0] - self._first)

"""Adding a text, or pages of another program's PDF."""

from dataclasses import replace
from pathlib import Path

from PySide6.QtWidgets import QWidget

from fugenwerk.project import Position, inserts
from fugenwerk.project.floor.belonging import place_after
from fugenwerk.project.storage import read_bytes, unreadable
from fugenwerk.text import TextError, _
from fugenwerk_app.exchange.foreign_pages import LARGEST_SOURCE, extract_pages, page_count
from fugenwerk_app.gui.document.document import Document
from fugenwerk_app.gui.widgets import file_chooser, messages
from fugenwerk_app.gui.widgets.background import CancelledError
from fugenwerk_app.gui.widgets.dialog import Dialog
from fugenwerk_app.gui.widgets.page_choice import PageChoice
from fugenwerk_app.gui.widgets.pdf_viewer import PdfViewer
from fugenwerk_app.gui.widgets.progress_dialog import run_with_progress
from fugenwerk_app.page_ranges import format_pages


def _free_id(document: Document) -> str:
    return document.project.free_id(place_after(document.project, document.row)[1])


def add_text(document: Document) -> None:
    document.insert(Position(_free_id(document), inserts.TEXT, {"text": ""}))


class PagesDialog(Dialog):
    def __init__(self, parent: QWidget, pdf: bytes, count: int) -> None:
        super().__init__(parent, _("Foreign pages"))
        self.choice, viewer = PageChoice(range(1, count + 1)), PdfViewer()
        self.choice.changed.connect(lambda: self.enable_ok(bool(self.choice.pages)))
        self.body.addWidget(viewer, 1)
        self.body.addWidget(self.choice)
        self.resize_within_screen(760, 1000)
        viewer.show_pdf(pdf, count)
        self.choice.setFocus()


def add_pages(window: QWidget, document: Document, folder: Path, *, in_place: bool = False) -> None:
    if (path := file_chooser.choose_file(window, _("Foreign pages"), _("PDF files (*.pdf)"), folder)) is None:
        return
    try:
        entries = _choose_pages(window, path, read_bytes(path, LARGEST_SOURCE))
    except CancelledError:
        return
    except TextError as error:
        messages.warn(window, error.text)
        return
    if in_place and document.position:
        document.replace_position(replace(document.position, input=entries))
    else:
        document.insert(Position(_free_id(document), inserts.PAGES, entries, path.stem))


def _choose_pages(window: QWidget, path: Path, pdf: bytes) -> dict[str, str]:
    try:
        count, pages = page_count(pdf), [1]
        if count > 1:
            dialog = PagesDialog(window, pdf, count)
            if not dialog.run():
                raise CancelledError
            pages = dialog.choice.pages
        extract = run_with_progress(
            window, _("Reading …"), lambda _progress: extract_pages(pdf, [page - 1 for page in pages])
        )
    except TextError as error:
        raise unreadable(path, error.text) from None
    page_range = format_pages(pages) if len(pages) < count else ""
    return {"file": path.name, "pages": page_range, "pdf": inserts.encoded(extract)}

"""What leaves the program: sheets as PDF or on paper, sketches as DXF, lists as XLSX."""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager

from PySide6.QtWidgets import QMainWindow

from fugenwerk.calculation.load_cases import Progress
from fugenwerk.project import Position
from fugenwerk.project.storage import write_bytes
from fugenwerk.text import TextError, _, joined
from fugenwerk_app.gui.document import preferences
from fugenwerk_app.gui.document.files import Files
from fugenwerk_app.gui.widgets import file_chooser, messages
from fugenwerk_app.gui.widgets.background import CancelledError
from fugenwerk_app.gui.widgets.dialog import Button, Dialog
from fugenwerk_app.gui.widgets.page_images import bookmarks, page_count
from fugenwerk_app.gui.widgets.pdf_viewer import PdfViewer
from fugenwerk_app.gui.widgets.progress_dialog import awaited, counted, statuses
from fugenwerk_app.gui.widgets.translation import say

_KINDS = {"pdf": _("PDF files (*.pdf)"), "dxf": _("DXF drawings (*.dxf)"), "xlsx": _("Workbooks (*.xlsx)")}
_SETTING = _("Setting the sheets …")
Maker = Callable[[Progress], bytes]


class Output:
    """Where no positions are given, the whole project is meant."""

    def __init__(self, window: QMainWindow, files: Files) -> None:
        self.window, self.files, self.document = window, files, files.document

    def export(self, positions: Sequence[Position] | None = None) -> None:
        with self._attempt():
            self._confirm(positions)
            self.write(self._name(positions), "pdf", self._sheets(positions))

    def print(self, positions: Sequence[Position] | None = None) -> None:
        with self._attempt():
            self._confirm(positions)
            self._print(self._sheets(positions))

    def preview(self) -> None:
        with self._attempt():
            self._confirm(None)
            pdf = awaited(self.window, _SETTING, self._sheets(None))
            dialog, viewer = Dialog(self.window, _("Preview of the project"), Button.Close), PdfViewer()
            dialog.body.addWidget(viewer)
            dialog.add_button(_("Save as PDF …"), lambda: self.write(self.files.name, "pdf", lambda _progress: pdf))
            dialog.add_button(_("Print …"), lambda: self._print(lambda _progress: pdf))
            dialog.resize_within_screen(1150, 1300)
            viewer.show_pdf(pdf, page_count(pdf))
            viewer.show_contents(bookmarks(pdf))
            dialog.confirmed()

    def export_sketches(self, positions: Sequence[Position]) -> None:
        from fugenwerk_app.exchange.dxf import dxf

        language = preferences.sheet_language()
        with self._attempt():
            self._confirm(positions)
            self.write(self._name(positions), "dxf", lambda progress: dxf(counted(positions, progress), language))

    def export_lists(self) -> None:
        from fugenwerk_app.exchange.lists import lists

        positions, language = self.document.project.positions, preferences.sheet_language()
        self.write(self.files.name, "xlsx", lambda progress: lists(counted(positions, progress), language))

    def write(self, name: str, suffix: str, make: Maker) -> None:
        """Asks for a file, and fills it."""
        start = self.files.folder / (re.sub(r'[\\/:*?"<>|\x00-\x1f]', "-", name)[:120] + f".{suffix}")
        path = file_chooser.choose_file(self.window, _("Export"), _KINDS[suffix], start, suffix)
        if path is not None:
            with self._attempt():
                write_bytes(path, awaited(self.window, _("Writing …"), make))
                self.window.statusBar().showMessage(say(_("Saved: {path}", path=str(path))), 10_000)

    @contextmanager
    def _attempt(self) -> Iterator[None]:
        try:
            yield
        except CancelledError:
            pass
        except TextError as error:
            messages.warn(self.window, error.text)

    def _print(self, make: Maker) -> None:
        from fugenwerk_app.gui.document import printer

        if chosen := printer.choose_printer(self.window, self.files.name):
            with self._attempt():
                awaited(
                    self.window, _("Printing …"), lambda progress: printer.print_pdf(chosen, make(progress), progress)
                )

    def _name(self, positions: Sequence[Position] | None) -> str:
        return self.files.name + (f" {positions[0].id}" if positions and len(positions) == 1 else "")

    def _sheets(self, positions: Sequence[Position] | None) -> Maker:
        from fugenwerk_app.report import render

        project, language = self.document.project, preferences.sheet_language()
        return lambda progress: render(
            project, positions or project.positions, language, is_whole=positions is None, progress=progress
        )

    def _confirm(self, positions: Sequence[Position] | None) -> None:
        """Raises CancelledError where there is nothing to print, or the user wants to mend invalid input first."""
        chosen = self.document.project.positions if positions is None else positions
        checked = list(zip(chosen, statuses(self.window, chosen), strict=True))
        invalid = [each.name for each, status in checked if status == "invalid" or each.verdict.is_provisional]
        question = _(
            "These positions have invalid or unconfirmed input, so their sheets get no tick:\n{names}\n\nGo on?",
            names="\n".join(invalid[:10] + ["…"] * (len(invalid) > 10)),
        )
        if failing := [each.id for each, status in checked if status == "fails"]:
            names = ", ".join(failing[:20] + ["…"] * (len(failing) > 20))
            question = joined([_("Not satisfied: {names}.", names=names), question], "\n\n")
        if not chosen or (invalid and messages.ask(self.window, question) != messages.Button.Yes):
            raise CancelledError

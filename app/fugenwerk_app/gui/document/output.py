"""What leaves the program: sheets as PDF, in Word or on paper, sketches as DXF, lists as XLSX.

The report package is imported on first use, because loading it would delay the start of the window.
"""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial

from PySide6.QtWidgets import QMainWindow

from fugenwerk.progress import Progress, with_progress
from fugenwerk.project import Position
from fugenwerk.project.order import chapters
from fugenwerk.project.storage import write_bytes
from fugenwerk.text import Text, TextError, _, joined
from fugenwerk_app.exchange.dxf import dxf
from fugenwerk_app.exchange.lists import lists
from fugenwerk_app.gui.document import preferences, printer
from fugenwerk_app.gui.document.files import Files
from fugenwerk_app.gui.document.preview import Preview, Previewed
from fugenwerk_app.gui.widgets import file_chooser, messages
from fugenwerk_app.gui.widgets.background import CancelledError
from fugenwerk_app.gui.widgets.progress_dialog import awaited, statuses
from fugenwerk_app.gui.widgets.translation import say
from fugenwerk_app.page_ranges import as_typed
from fugenwerk_app.verdict_texts import first_few

_KINDS = {
    "pdf": _("PDF files (*.pdf)"),
    "docx": _("Word files (*.docx)"),
    "dxf": _("DXF drawings (*.dxf)"),
    "xlsx": _("Workbooks (*.xlsx)"),
}
_SETTING = _("Setting the sheets …")
Maker = Callable[[Progress], bytes]


class Output:
    """Where no positions are given, the whole project is meant."""

    def __init__(self, window: QMainWindow, files: Files) -> None:
        self.window, self.files, self.document = window, files, files.document
        self._warnings: list[Text] = []

    def export(self, positions: Sequence[Position] | None = None) -> None:
        with self._attempt():
            self._confirm(positions)
            self.write(self._name(positions), "pdf", self._sheets(positions))

    def print(self, positions: Sequence[Position] | None = None) -> None:
        with self._attempt():
            self._confirm(positions)
            self._print(self._sheets(positions))

    def export_word(self, positions: Sequence[Position] | None = None) -> None:
        from fugenwerk_app.report.word import render_word

        with self._attempt():
            self._confirm(positions)
            render = self._bound(render_word, positions)
            self.write(self._name(positions), "docx", lambda progress: render(progress=progress))

    def preview(self) -> None:
        """Pages that are chosen in it keep their numbers."""
        with self._attempt():
            self._confirm(None)
            shown = awaited(self.window, _SETTING, self._previewed())
            self._tell()

            def made(pages: list[int]) -> Maker:
                return (lambda _progress: shown.pdf) if len(pages) == len(shown.numbers) else self._sheets(None, pages)

            def save(pages: list[int]) -> None:
                part = f" {say(_('Pages'))} {as_typed(pages)}" if len(pages) < len(shown.numbers) else ""
                self.write(self.files.name + part, "pdf", made(pages))

            Preview(self.window, shown, save, lambda pages: self._print(made(pages))).confirmed()

    def _previewed(self) -> Callable[[Progress], Previewed]:
        from fugenwerk_app.report import render
        from fugenwerk_app.report.pdf.document import Layout

        parts: list[tuple[str, Sequence[int]]] = [(say(_("Selected positions")), self.document.selection)]
        parts += [(title, rows) for title, rows in chapters(self.document.project.positions) if title]
        bound, found = self._bound(render, None), list[Previewed]()

        def note(layout: Layout) -> range:
            found.append(Previewed(b"", layout.numbers, [(name, layout.pages_of(set(rows))) for name, rows in parts]))
            return layout.numbers

        def work(progress: Progress) -> Previewed:
            pdf = bound(progress=progress, choose=note, warn=self._warnings.append)
            return found[0]._replace(pdf=pdf)

        return work

    def export_sketches(self, positions: Sequence[Position]) -> None:

        language = preferences.sheet_language()
        with self._attempt():
            self._confirm(positions)
            self.write(self._name(positions), "dxf", lambda progress: dxf(with_progress(positions, progress), language))

    def export_lists(self) -> None:

        positions, language = self.document.project.positions, preferences.sheet_language()
        self.write(self.files.name, "xlsx", lambda progress: lists(with_progress(positions, progress), language))

    def write(self, name: str, suffix: str, make: Maker) -> None:
        """Asks for a file, and fills it."""
        start = self.files.folder / (re.sub(r'[\\/:*?"<>|\x00-\x1f]', "-", name)[:120] + f".{suffix}")
        path = file_chooser.choose_file(self.window, _("Export"), _KINDS[suffix], start, suffix)
        if path is not None:
            with self._attempt():
                write_bytes(path, awaited(self.window, _("Writing …"), make))
                self.window.statusBar().showMessage(say(_("Saved: {path}", path=str(path))), 10_000)
                self._tell()

    @contextmanager
    def _attempt(self) -> Iterator[None]:
        try:
            yield
        except CancelledError:
            pass
        except TextError as error:
            messages.warn(self.window, error.text)

    def _print(self, make: Maker) -> None:

        if chosen := printer.choose_printer(self.window, self.files.name):
            with self._attempt():
                awaited(
                    self.window, _("Printing …"), lambda progress: printer.print_pdf(chosen, make(progress), progress)
                )
                self._tell()

    def _name(self, positions: Sequence[Position] | None) -> str:
        return self.files.name + (f" {positions[0].id}" if positions and len(positions) == 1 else "")

    def _bound(self, render: Callable[..., bytes], positions: Sequence[Position] | None) -> Callable[..., bytes]:
        project, language = self.document.project, preferences.sheet_language()
        chosen, at_hand = positions or project.positions, self.document.at_hand
        return partial(render, project, chosen, language, is_whole=positions is None, at_hand=at_hand)

    def _sheets(self, positions: Sequence[Position] | None, pages: Sequence[int] = ()) -> Maker:
        from fugenwerk_app.report import render

        bound = self._bound(render, positions)
        return lambda progress: bound(progress=progress, choose=lambda _layout: pages, warn=self._warnings.append)

    def _tell(self) -> None:
        while self._warnings:
            messages.warn(self.window, self._warnings.pop())

    def _confirm(self, positions: Sequence[Position] | None) -> None:
        """Raises CancelledError where there is nothing to print, or the user wants to mend invalid input first."""
        chosen = self.document.project.positions if positions is None else positions
        checked = list(zip(chosen, statuses(self.window, chosen), strict=True))
        invalid = [each.name for each, status in checked if status == "invalid" or each.verdict.is_provisional]
        question = _(
            "These positions have invalid or unconfirmed input, so their sheets get no tick:\n{names}\n\nGo on?",
            names="\n".join(first_few(invalid, 10)),
        )
        if failing := [each.id for each, status in checked if status == "fails"]:
            names = ", ".join(first_few(failing, 20))
            question = joined([_("Not satisfied: {names}.", names=names), question], "\n\n")
        if not chosen or (invalid and messages.ask(self.window, question) != messages.Button.Yes):
            raise CancelledError

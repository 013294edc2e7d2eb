"""What leaves the program: sheets as PDF, in Word or on paper, sketches as DXF, lists as XLSX.

The report package is imported on first use, because loading it would delay the start of the window.
"""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from typing import NamedTuple

from PySide6.QtWidgets import QMainWindow

from fugenwerk.progress import Progress, with_progress
from fugenwerk.project import Position
from fugenwerk.project.file_kinds import FileKind
from fugenwerk.project.floor.belonging import outside_floors
from fugenwerk.project.order import chapters
from fugenwerk.project.paths import as_file_name
from fugenwerk.project.storage import write_bytes
from fugenwerk.text import Text, TextError, _, joined
from fugenwerk_app.exchange.dxf import dxf
from fugenwerk_app.exchange.lists import lists_workbook
from fugenwerk_app.gui.document import preferences, printer
from fugenwerk_app.gui.document.files import Files
from fugenwerk_app.gui.document.preview import PreviewContent, PreviewDialog
from fugenwerk_app.gui.widgets import file_chooser, messages
from fugenwerk_app.gui.widgets.background import CancelledError
from fugenwerk_app.gui.widgets.progress_dialog import check_positions, run_with_progress
from fugenwerk_app.gui.widgets.translation import plain
from fugenwerk_app.page_ranges import format_pages
from fugenwerk_app.verdict_texts import first_few

_KINDS = {
    "pdf": _("PDF files (*.pdf)"),
    "docx": _("Word files (*.docx)"),
    "dxf": _("DXF drawings (*.dxf)"),
    "xlsx": _("Workbooks (*.xlsx)"),
}
_TYPESETTING = _("Setting the sheets …")
FileMaker = Callable[[Progress], bytes]


class _Extent(NamedTuple):
    positions: Sequence[Position] | None
    """None for the whole project."""
    only_changes: bool = False
    issue: str = ""
    """The index of the last issue, if the whole project is as it was issued."""


class Output:
    """Exports and prints. A method that is given no positions acts on the whole project."""

    def __init__(self, window: QMainWindow, files: Files) -> None:
        self.window, self.files, self.document = window, files, files.document
        self._warnings: list[Text] = []

    def export(self, positions: Sequence[Position] | None = None) -> None:
        with self._showing_errors():
            extent = self._extent(positions)
            self.write(self._name(*extent), "pdf", self._sheets(extent))

    def print(self, positions: Sequence[Position] | None = None) -> None:
        with self._showing_errors():
            self._print(self._sheets(self._extent(positions)))

    def export_word(self, positions: Sequence[Position] | None = None) -> None:
        from fugenwerk_app.report.word import render_word

        with self._showing_errors():
            extent = self._extent(positions)
            render = self._renderer(render_word, extent)
            self.write(self._name(*extent), "docx", lambda progress: render(progress=progress))

    def preview(self) -> None:
        """Shows the whole document. Pages that are saved or printed from there keep their numbers."""
        with self._showing_errors():
            extent = self._extent(None)
            shown = run_with_progress(self.window, _TYPESETTING, self._preview_job(extent))
            self._show_warnings()

            def maker_for(pages: list[int]) -> FileMaker:
                return (
                    (lambda _progress: shown.pdf) if len(pages) == len(shown.numbers) else self._sheets(extent, pages)
                )

            def save(pages: list[int]) -> None:
                part = f" {plain(_('Pages'))} {format_pages(pages)}" if len(pages) < len(shown.numbers) else ""
                self.write(self._name(*extent) + part, "pdf", maker_for(pages))

            PreviewDialog(self.window, shown, save, lambda pages: self._print(maker_for(pages))).run()

    def _preview_job(self, extent: _Extent) -> Callable[[Progress], PreviewContent]:
        from fugenwerk_app.report import render
        from fugenwerk_app.report.pdf.document import PageLayout

        parts: list[tuple[str, Sequence[int]]] = [(plain(_("Selected positions")), self.document.selection)]
        parts += [(title, rows) for title, rows in chapters(self.document.project.positions) if title]
        bound, found = self._renderer(render, extent), list[PreviewContent]()

        def note(layout: PageLayout) -> range:
            named = [(name, pages) for name, rows in parts if (pages := layout.pages_of(set(rows)))]
            found.append(PreviewContent(b"", layout.numbers, named, layout.pages_by_id))
            return layout.numbers

        def work(progress: Progress) -> PreviewContent:
            pdf = bound(progress=progress, choose=note, warn=self._warnings.append)
            return found[0]._replace(pdf=pdf)

        return work

    def export_sketches(self, positions: Sequence[Position]) -> None:
        """Each floor gets a file of its own, and the other positions share one."""
        from fugenwerk_app.exchange.floor_dxf import floor_dxf  # it loads ezdxf and shapely, which is slow

        project, language = self.document.project, preferences.sheet_language()
        floors, others = [each for each in positions if each.is_floor], outside_floors(positions)
        with self._showing_errors():
            self._confirm(positions)
            for floor in floors:
                if not self.write(self._name([floor]), "dxf", partial(floor_dxf, project, floor, language)):
                    return
            if others or not floors:
                self.write(self._name(others), "dxf", lambda progress: dxf(with_progress(others, progress), language))

    def export_lists(self) -> None:

        positions, language = self.document.project.positions, preferences.sheet_language()
        self.write(
            self.files.name, "xlsx", lambda progress: lists_workbook(with_progress(positions, progress), language)
        )

    def write(self, name: str, suffix: str, make: FileMaker) -> bool:
        """Asks for a file name, and writes what `make` returns to that file. Returns whether it is written."""
        start = self.files.folder / (re.sub(r'[\\/:*?"<>|\x00-\x1f]', "-", name)[:120] + f".{suffix}")
        path = file_chooser.choose_file(self.window, _("Export"), _KINDS[suffix], start, suffix)
        if path is not None:
            with self._showing_errors():
                write_bytes(path, run_with_progress(self.window, _("Writing …"), make), FileKind(f".{suffix}"))
                self.window.statusBar().showMessage(plain(_("Saved: {path}", path=str(path))), 10_000)
                self._show_warnings()
                return True
        return False

    @contextmanager
    def _showing_errors(self) -> Iterator[None]:
        try:
            yield
        except CancelledError:
            pass
        except TextError as error:
            messages.warn(self.window, error.text)

    def _print(self, make: FileMaker) -> None:

        if chosen := printer.choose_printer(self.window, self.files.name):
            with self._showing_errors():
                run_with_progress(
                    self.window, _("Printing …"), lambda progress: printer.print_pdf(chosen, make(progress), progress)
                )
                self._show_warnings()

    def _extent(self, positions: Sequence[Position] | None) -> _Extent:
        """Asks whether a project that has been issued is wanted whole. Raises CancelledError."""
        self._confirm(positions)
        issues = self.document.project.issues
        if positions is not None or not issues:
            return _Extent(positions)
        from fugenwerk_app.report.content.issues import differs_from_issue

        issue = "" if differs_from_issue(self.document.project) else issues[-1].index
        if not issue:
            state = _("The project differs from index {index}, and has not been issued since.", index=issues[-1].index)
        elif len(issues) > 1:
            state = _(
                "The project is as in index {new}, which follows {old}.", new=issues[-1].index, old=issues[-2].index
            )
        else:
            return _Extent(None, issue=issue)
        question = _("{state}\n\nDo you want the whole document, or only what has changed?", state=state)
        answer = messages.choose(self.window, question, _("Whole document"), _("Only what has changed"))
        if answer not in (messages.Button.Yes, messages.Button.No):
            raise CancelledError
        return _Extent(None, only_changes=answer == messages.Button.No, issue=issue)

    def _name(self, positions: Sequence[Position] | None, only_changes: bool = False, issue: str = "") -> str:
        parts = [self.files.name]
        parts += [as_file_name(positions[0].id)] if positions and len(positions) == 1 else []
        parts += [f"{plain(_('Index'))} {issue}"] if issue else []
        parts += [plain(_("Changes"))] if only_changes else []
        return " ".join(parts)

    def _renderer(self, render: Callable[..., bytes], extent: _Extent) -> Callable[..., bytes]:
        project, language = self.document.project, preferences.sheet_language()
        return partial(
            render,
            project,
            extent.positions or project.positions,
            language,
            is_whole=extent.positions is None,
            only_changes=extent.only_changes,
            known_results=self.document.known_results,
        )

    def _sheets(self, extent: _Extent, pages: Sequence[int] = ()) -> FileMaker:
        from fugenwerk_app.report import render

        bound = self._renderer(render, extent)
        return lambda progress: bound(progress=progress, choose=lambda _layout: pages, warn=self._warnings.append)

    def _show_warnings(self) -> None:
        while self._warnings:
            messages.warn(self.window, self._warnings.pop())

    def _confirm(self, positions: Sequence[Position] | None) -> None:
        """Warns of invalid input. Raises CancelledError if the user stops, or if there is nothing to print."""
        chosen = self.document.project.positions if positions is None else positions
        checked = list(zip(chosen, check_positions(self.window, chosen), strict=True))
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

"""Reads pasted cells for one of the window's tables. If anything is unclear, a dialog shows how they are read."""

from collections.abc import Callable, Iterable
from functools import partial

from PySide6.QtWidgets import QWidget

from fugenwerk.progress import Progress
from fugenwerk.tables.mapping import ColumnMap
from fugenwerk.tables.pasting import Pasted, read_pasted
from fugenwerk.tables.reading import Reading
from fugenwerk.tables.row_reader import read
from fugenwerk.tables.source import TableSource
from fugenwerk.tables.titles import Titles
from fugenwerk.text import Text, TextError, _
from fugenwerk_app.gui.tables.mapping_pane import MappingPane
from fugenwerk_app.gui.widgets import messages
from fugenwerk_app.gui.widgets.background import BackgroundJob, CancelledError
from fugenwerk_app.gui.widgets.dialog import Dialog
from fugenwerk_app.gui.widgets.fields import ComboBox
from fugenwerk_app.gui.widgets.markup import Browser
from fugenwerk_app.gui.widgets.progress_dialog import run_with_progress
from fugenwerk_app.gui.widgets.translation import plain, rich

Reader = Callable[[str, Progress], Pasted]


class PasteDialog(Dialog):
    def __init__(self, parent: QWidget, source: TableSource, found: Pasted, reader: Reader) -> None:
        super().__init__(parent, _("How the table is read"))
        self.source, self.reading, self._reader = source, found.reading, reader
        self.sheets, self.pane, self.report, self.job = ComboBox(), MappingPane(), Browser(), BackgroundJob(self)
        self.sheets.setAccessibleName(plain(_("Worksheet")))
        self.sheets.addItems(list(source.book.sheets))
        self.sheets.setCurrentText(found.reading.sheet.name)
        self.body.addWidget(self.sheets)
        self.sheets.setVisible(self.sheets.count() > 1)
        self.body.addWidget(self.pane, 2)
        self.body.addWidget(self.report, 1)
        self.sheets.activated.connect(self._change_sheet)
        self.pane.changed.connect(self._read)
        self.job.done.connect(self._show)
        self.resize_within_screen(900, 600)
        self._begin(found.reading)

    def _begin(self, reading: Reading) -> None:
        self.job.cancel()
        self.pane.show_sheet(reading.sheet, reading.mapping)
        self._show(reading)

    def _change_sheet(self) -> None:
        try:
            found = run_with_progress(self, _("Reading the table …"), partial(self._reader, self.sheets.currentText()))
            self._begin(found.reading)
        except (TextError, CancelledError) as error:
            self.sheets.setCurrentText(self.reading.sheet.name)
            if isinstance(error, TextError):
                messages.warn(self, error.text)

    def _read(self, mapping: ColumnMap) -> None:
        self.enable_ok(False)
        self.job.start(partial(read, self.reading.sheet, self.reading.head, self.reading.titles, mapping), 0.05)

    def _show(self, reading: Reading) -> None:
        self.reading = reading
        self.pane.show_reading(reading)
        self.report.forget_links()
        notes: Iterable[Text] = (
            *reading.describe_columns(),
            *reading.describe_omissions(),
            *self.source.notes(reading.sheet),
        )
        self.report.setHtml(
            "".join([*self.pane.objections(reading, self.report), *(f"<p>{rich(each)}</p>" for each in notes)])
        )
        self.enable_ok(reading.is_accepted)


def read_cells(
    parent: QWidget, open_source: Callable[[], TableSource], titles: Titles, keys: list[str], left: int
) -> tuple[TableSource, Pasted] | None:
    """Returns None if the user cancels, or if the table is empty or unreadable."""
    try:
        source = run_with_progress(parent, _("Reading the table …"), lambda _progress: open_source())

        def reader(name: str, progress: Progress) -> Pasted:
            return read_pasted(source.sheet(name or source.best_match([titles])[0], progress), titles, keys, left)

        found = run_with_progress(parent, _("Reading the table …"), partial(reader, ""))
    except CancelledError:
        return None
    except TextError as error:
        messages.warn(parent, error.text)
        return None
    if not found.reading.sheet.rows:
        return None
    if not found.needs_review and not any(source.notes(found.reading.sheet)):
        return source, found
    dialog = PasteDialog(parent, source, found, reader)
    is_confirmed = dialog.run() and dialog.reading.is_accepted and not dialog.job.is_running
    dialog.job.cancel()
    return (source, found._replace(reading=dialog.reading)) if is_confirmed else None

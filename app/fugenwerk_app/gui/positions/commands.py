"""Adding, copying, moving and deleting positions."""

from collections.abc import Sequence
from dataclasses import replace

from PySide6.QtWidgets import QApplication, QWidget

from fugenwerk.project import Project
from fugenwerk.project.file import from_bytes, to_bytes
from fugenwerk.project.position import new_position
from fugenwerk.text import TextError, _
from fugenwerk_app.gui.dialogs.table_import import import_table
from fugenwerk_app.gui.document.document import Document
from fugenwerk_app.gui.widgets import messages
from fugenwerk_app.gui.widgets.translation import language


def add(window: QWidget, document: Document) -> None:
    from fugenwerk_app.gui.positions.new_position_dialog import Chooser

    current = document.position
    chooser = Chooser(window, current.module if current else "")
    if chooser.confirmed():
        name, variant = chooser.choice
        document.insert(
            new_position(document.project.free_id(current.id if current else None), name, language(), variant)
        )


def duplicate(document: Document, rows: Sequence[int]) -> None:
    copies = document.project.with_free_ids(document.project.positions[row] for row in rows)
    if copies:
        document.change(document.project.spliced(rows[-1] + 1, rows[-1] + 1, *copies), rows[-1] + 1)


def copy(document: Document, rows: Sequence[int]) -> None:
    """As the text of a project file, with the positions that these take results from."""
    part = document.project.part([document.project.positions[row] for row in rows])
    content = to_bytes(Project(positions=part.positions, overrides=part.overrides), as_draft=True)
    QApplication.clipboard().setText(content.decode())


def paste(window: QWidget, document: Document) -> None:
    """Copied positions, or a table of them."""
    text = QApplication.clipboard().text()
    if not text.lstrip().startswith("{"):
        import_table(window, document)
        return
    try:
        copied = from_bytes(text.encode("utf-8", "replace"))
    except TextError as error:
        messages.warn(window, _("The clipboard holds no positions. {cause}", cause=error.text))
        return
    project = document.project
    present = [source for each in copied.positions for source in each.sources if source in project.positions]
    if newcomers := project.with_free_ids(each for each in copied.positions if each not in present):
        document.insert(*newcomers)
    if copied.overrides != project.overrides:
        messages.inform(
            window, _("The two projects override different national parameters. The positions now use this project's.")
        )


def delete(document: Document, rows: Sequence[int]) -> None:
    if rows:
        gone = set(rows)
        kept = tuple(position for row, position in enumerate(document.project.positions) if row not in gone)
        document.change(replace(document.project, positions=kept), rows[0])


def move(document: Document, by: int) -> None:
    """The current position, one place up (-1) or down (1)."""
    positions, first = document.project.positions, min(document.row, document.row + by)
    if first >= 0 and first + 1 < len(positions):
        document.change(
            document.project.spliced(first, first + 2, positions[first + 1], positions[first]), document.row + by
        )

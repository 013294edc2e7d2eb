"""Adding, copying, moving, sorting, finding, confirming and deleting positions."""

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from PySide6.QtWidgets import QApplication, QWidget

from fugenwerk.calculation.run import Doubt
from fugenwerk.inputs.as_typed import format_entry
from fugenwerk.inputs.model import entry_at
from fugenwerk.project import Position, Project
from fugenwerk.project.action_cells import USUAL_ACTIONS, main_load
from fugenwerk.project.changes import with_confirmed
from fugenwerk.project.file import from_bytes, to_bytes
from fugenwerk.project.floor.belonging import as_newcomers, place_after, rows_with_supports
from fugenwerk.project.links import followers_of, without_rows
from fugenwerk.project.new_positions import new_position
from fugenwerk.project.order import chapters, sorted_by, stepped
from fugenwerk.text import Text, TextError, _, joined
from fugenwerk_app.gui.document.document import Document
from fugenwerk_app.gui.floor_import.commands import floor_from_a_plan, floor_row, import_forces
from fugenwerk_app.gui.positions.new_position_dialog import NewPositionDialog
from fugenwerk_app.gui.widgets import messages
from fugenwerk_app.gui.widgets.background import CancelledError
from fugenwerk_app.gui.widgets.progress_dialog import check_positions
from fugenwerk_app.gui.widgets.translation import plain

_MOST_CONFIRMED = 32
_TAKEN_ALONG = "taken_along"
"""The key under which the clipboard counts its first positions, which are there only because others depend on them."""


def add(window: QWidget, document: Document, module: str = "", typed: str = "") -> bool:
    """With a `module`, the dialog opens at its variants, and at the one that a search for `typed` finds."""
    current = document.position
    dialog = NewPositionDialog(window, document.project, module or (current.module if current else ""))
    if module:
        dialog.go_to_variants(typed)
    if not dialog.run():
        if dialog.wants_a_floor:
            defaults = dialog.defaults.values if dialog.defaults.is_valid else None
            floor_from_a_plan(window, document, defaults=defaults)
        return False
    project = replace(document.project, defaults=dialog.defaults.values)
    row, after, chapter = place_after(project, document.row)
    position = new_position(project.free_id(after), *dialog.choice, project.defaults)
    if current and current.actions and main_load(position):  # an analysis gives all its loads in the same way
        position = replace(position, actions=USUAL_ACTIONS)
    document.change(project.spliced(row, row, replace(position, chapter=chapter)), row)
    return True


def duplicate(document: Document) -> None:
    """A floor takes its supports along."""
    project, rows = document.project, rows_with_supports(document.project, document.selection)
    chapter = project.positions[rows[-1]].chapter
    _insert_copies(document, rows[-1], [project.positions[row].with_metadata(chapter=chapter) for row in rows])


def _insert_copies(document: Document, after: int, positions: Sequence[Position]) -> None:
    """A floor is a chapter of its own, so it follows the whole chapter of the row `after`."""
    project, end = document.project, after + 1
    if any(each.is_floor for each in positions):
        end = next((rows.stop for _title, rows in chapters(project.positions) if after in rows), end)
    document.change(project.spliced(end, end, *as_newcomers(project, positions)), end)


def copy(document: Document) -> None:
    """Copies the selected positions as the text of a project file, with those that they depend on."""
    project = document.project
    chosen = [project.positions[row] for row in rows_with_supports(project, document.selection)]
    part = project.subset(chosen)
    count = {_TAKEN_ALONG: len(part.positions) - len(chosen)}
    content = to_bytes(Project(positions=part.positions, overrides=part.overrides, foreign=count), as_draft=True)
    QApplication.clipboard().setText(content.decode())


def import_table(
    window: QWidget, document: Document, path: Path | None = None, *, from_clipboard: bool = False
) -> None:
    from fugenwerk_app.gui.dialogs.table_import import ImportDialog  # its readers would delay the start

    dialog = ImportDialog(window, document)
    if path is not None:
        dialog.source.open_file(path)
    elif from_clipboard or "\t" in QApplication.clipboard().text():
        dialog.source.read_clipboard()
    is_confirmed = dialog.run()
    dialog.job.cancel()
    if is_confirmed and dialog.outcome is not None and dialog.outcome.project is not None:
        document.change(dialog.outcome.project, dialog.outcome.row)


def take_table(window: QWidget, document: Document, path: Path | None = None) -> None:
    """Imports the file, or else the clipboard. While a floor is current, the table holds its forces."""
    importer = import_table if floor_row(document) is None else import_forces
    importer(window, document, path, from_clipboard=path is None)


def paste(window: QWidget, document: Document) -> None:
    """Pastes copied positions. Any other text opens the import of a table, or of the current floor's forces."""
    text = QApplication.clipboard().text()
    if not text.lstrip().startswith("{"):
        take_table(window, document)
        return
    try:
        copied = from_bytes(text.encode("utf-8", "replace"))
    except TextError as error:
        messages.warn(window, _("The clipboard holds no positions. {cause}", cause=error.text))
        return
    project = document.project
    own = [each.with_metadata(chapter="") for each in project.positions]
    count = copied.foreign.get(_TAKEN_ALONG)
    taken_along = copied.positions[:count] if isinstance(count, int) else ()
    present = {id(each) for each in taken_along if _is_among(each, own)}
    chapter = document.position.chapter if document.position else ""
    if newcomers := [each.with_metadata(chapter=chapter) for each in copied.positions if id(each) not in present]:
        _insert_copies(document, document.row, newcomers)
    if copied.overrides != project.overrides:
        messages.inform(
            window, _("The two projects override different national parameters. The positions now use this project's.")
        )


def _is_among(position: Position, others: Sequence[Position]) -> bool:
    """Whether the others, which have no chapters, hold the same position and all that it depends on."""
    return position.with_metadata(chapter="") in others and all(_is_among(each, others) for each in position.sources)


def delete(window: QWidget, document: Document) -> None:
    positions, gone = document.project.positions, _rows_to_delete(window, document)
    if not gone:
        return
    rest, followers = without_rows(document.project, gone), followers_of(document.project, document.selected)
    sources = {positions[row].id for row in gone} - {each.id for each in rest.positions}
    linked = [each for each in rest.positions if sources.intersection(each.references.values())]
    questions = _questions_about(linked, [positions[row] for row in followers if row not in gone])
    if all(messages.ask(window, question) == messages.Button.Yes for question in questions):
        document.change(rest, min(gone))


def _rows_to_delete(window: QWidget, document: Document) -> set[int]:
    """Asks about the supports of a floor. There are no rows if the user cancels."""
    chosen, whole = set(document.selection), set(rows_with_supports(document.project, document.selection))
    if whole == chosen:
        return chosen
    question = _("Delete the positions of the floor's supports too? There are {count}.", count=len(whole - chosen))
    answer = messages.choose(window, question, _("Delete them too"), _("Keep them as single positions"))
    return {messages.Button.Yes: whole, messages.Button.No: chosen}.get(answer, set())


def _questions_about(linked: Sequence[Position], followers: Sequence[Position]) -> Iterator[Text]:
    if followers:
        yield _(
            "These positions take their loads from what you delete: {names}. They keep the present values as their "
            "own. Go on?",
            names=joined(each.id for each in followers[:20]),
        )
    if floors := [each.id for each in linked if each.is_floor]:
        yield _(
            "You delete supports of the floor {names}, with their forces. The floor fails until they have a force "
            "or a record again. Go on?",
            names=joined(floors[:20]),
        )
    if others := [each.id for each in linked if not each.is_floor]:
        yield _("{names} take a result from what you delete, and become invalid. Go on?", names=joined(others[:20]))


def move(document: Document, by: int) -> None:
    document.arrange(stepped(document.project, document.selection, by))


def sort(window: QWidget, document: Document, key: str) -> None:
    with suppress(CancelledError):
        if key == "utilisation":
            check_positions(window, document.project.positions)
        document.arrange(sorted_by(document.project, document.rows_to_arrange, key, document.selection))


def _without_a_tick(window: QWidget, document: Document) -> list[int]:
    positions = document.project.positions
    try:
        check_positions(window, positions)
    except CancelledError:
        return []
    rows = [row for row, each in enumerate(positions) if each.verdict.status != "ok" or each.verdict.is_provisional]
    if not rows:
        messages.inform(window, _("All positions hold."))
    return rows


def go_to_failing(window: QWidget, document: Document) -> None:
    if rows := _without_a_tick(window, document):
        document.select(next((row for row in rows if row > document.row), rows[0]))


def select_failing(window: QWidget, document: Document) -> None:
    if rows := _without_a_tick(window, document):
        document.select(rows[0], rows)


def confirm_values(window: QWidget, document: Document) -> None:
    """Shows the unconfirmed values of the selected positions, and confirms them if the user agrees."""
    positions, rows = list(document.project.positions), rows_with_supports(document.project, document.selection)
    if are_confirmed(window, [positions[row] for row in rows]):
        for row in (row for row in rows if positions[row].unconfirmed):
            positions[row] = with_confirmed(positions[row], positions[row].unconfirmed)
        document.change(replace(document.project, positions=tuple(positions)))


def are_confirmed(window: QWidget, positions: Sequence[Position], only: Doubt | None = None) -> bool:
    """Shows the unconfirmed values of the positions, and asks whether they are right."""
    found = Counter[str]()
    for position in positions:
        doubted = {key for key, doubt in position.unconfirmed.items() if only in (None, doubt)}
        for key in doubted & position.fields.keys():
            declared = position.fields[key]
            entry = format_entry(declared, entry_at(position.resolved.entries, key))
            found[f"{plain(declared.label)} {plain(entry)}"] += 1
    lines = [f"{entry} ({count} ×)" if count > 1 else entry for entry, count in sorted(found.items())]
    if not lines:
        messages.inform(window, _("The selected positions have no unconfirmed values."))
        return False
    if len(lines) > _MOST_CONFIRMED:
        messages.inform(window, _("These are too many values to read at once. Select fewer positions."))
        return False
    return messages.ask(window, joined([_("Are these values right?"), "", *lines], "\n")) == messages.Button.Yes

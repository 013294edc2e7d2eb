"""Adding, copying, moving and deleting positions."""

from collections.abc import Sequence
from dataclasses import replace

from PySide6.QtWidgets import QWidget

from fugenwerk.project.position import new_position
from fugenwerk_app.gui.document import Document
from fugenwerk_app.gui.words import language


def add(window: QWidget, document: Document) -> None:
    from fugenwerk_app.gui.chooser import Chooser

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

"""The choice of a file."""

from pathlib import Path

from PySide6.QtWidgets import QFileDialog, QWidget

from fugenwerk.text import Text, _
from fugenwerk_app.gui.widgets.translation import say

TABLES = _("Tables (*.xlsx *.csv *.txt *.tsv)")


def choose_file(parent: QWidget, title: Text, kind: Text, start: Path, suffix: str = "") -> Path | None:
    """With a `suffix` it is a file to be written."""
    dialog = QFileDialog(parent, say(title), str(start), f"{say(kind)};;{say(_('All files (*)'))}")
    if suffix:
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.setDefaultSuffix(suffix)
    else:
        dialog.setFileMode(QFileDialog.FileMode.ExistingFile)
    chosen = Path(dialog.selectedFiles()[0]) if dialog.exec() else None
    dialog.deleteLater()
    return chosen

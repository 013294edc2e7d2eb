"""The choice of a file."""

import os
import re
from pathlib import Path

from PySide6.QtWidgets import QFileDialog, QWidget

from fugenwerk.project.paths import system_path
from fugenwerk.text import Text, _
from fugenwerk_app.gui.widgets import messages
from fugenwerk_app.gui.widgets.translation import plain

SUFFIXES = ("xlsx", "xlsm", "xls", "xlsb", "ods", "csv", "txt", "tsv")
TABLES = _("Tables ({patterns})", patterns=" ".join(f"*.{each}" for each in SUFFIXES))
TEMPLATES = _("Tables ({patterns})", patterns="*.xlsx *.csv")


def choose_file(parent: QWidget, title: Text, kind: Text, start: Path, suffix: str = "") -> Path | None:
    """Asks for a file to open or, if a `suffix` is given, for a file to write."""
    dialog = QFileDialog(parent, plain(title), str(start), f"{plain(kind)};;{plain(_('All files (*)'))}")
    if suffix:
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.setDefaultSuffix(suffix)
    else:
        dialog.setFileMode(QFileDialog.FileMode.ExistingFile)
    chosen = Path(dialog.selectedFiles()[0]) if dialog.exec() else None
    dialog.deleteLater()
    if chosen is None or not suffix or f"*{chosen.suffix.lower()}" in re.split("[ ()]", plain(kind)):
        return chosen
    named = chosen.with_name(f"{chosen.name}.{suffix}")  # Qt takes the 2 of "Pos. 1.2" for a suffix
    is_free = (
        not os.path.lexists(system_path(named))
        or messages.ask(parent, _("“{name}” exists. Replace it?", name=named.name)) == messages.Button.Yes
    )
    return named if is_free else None

"""Takes the manual's pictures of the window, in both languages, by going through the guide's first position.

Run it on a screen of at least 1366 × 768: python -m tools.manual_pictures
"""

import tempfile
import time
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from PIL import Image, ImageOps
from PySide6.QtCore import QSettings
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QApplication, QWidget

from fugenwerk.project import Project, read_project
from fugenwerk.project.action_kinds import action_kinds_from
from fugenwerk.project.file import to_bytes
from fugenwerk.project.new_positions import new_position
from fugenwerk.text import Language
from fugenwerk_app import cli
from fugenwerk_app.gui.application import open_window
from fugenwerk_app.gui.dialogs.table_import import ImportDialog
from fugenwerk_app.gui.document import preferences, recovery
from fugenwerk_app.gui.positions.new_position_dialog import NewPositionDialog
from fugenwerk_app.gui.widgets.page_images import page_images
from fugenwerk_app.gui.window.main_window import Window
from tools.generate_examples import FOLDER as EXAMPLES

IMAGES = Path(__file__).resolve().parents[1] / "docs" / "images"
DEFAULTS = {"code": "DIN", "concrete": "C30/37", "steel": "B500A", "cover_mm": 30}
FORCES = {"B2": (205, 85, 12), "B3": (455, 195, 18), "C3": (560, 240, 25)}


class Words(NamedTuple):
    files: tuple[str, str, str, str, str, str]
    """Of the start page, the new position, the provisional result, the sheet, the window and the import."""
    project: str
    title: str
    header: str
    load_cases: tuple[str, str, str]


WORDS: dict[Language, Words] = {
    "en": Words(
        ("start", "new-position", "provisional", "sheet", "window", "import"),
        "Hall 3",
        "Beam on grid line B",
        "Node\tLoad case\tPZ [kN]",
        ("LC1 dead", "LC2 live", "LC3 wind"),
    ),
    "de": Words(
        ("startseite", "neue-position", "vorlaeufig", "blatt", "fenster", "einlesen"),
        "Halle 3",
        "Unterzug Achse B",
        "Knoten\tLastfall\tPZ [kN]",
        ("LF1 Eigenlast", "LF2 Nutzlast", "LF3 Wind"),
    ),
}


def _settle(is_done: Callable[[], bool] = lambda: True) -> None:
    """Waits for the result, and a little longer for the sketch and the variants, which follow it."""
    end = time.monotonic() + 3
    while not is_done() or time.monotonic() < end:
        QApplication.processEvents()
        time.sleep(0.01)


def _as_pillow(image: QImage) -> Image.Image:
    return Image.fromqimage(image).convert("RGB")


def _save(picture: Image.Image, name: str) -> None:
    picture.quantize(dither=Image.Dither.NONE).save(IMAGES / f"{name}.png", optimize=True)


def _photograph(widget: QWidget, name: str) -> None:
    widget.show()
    _settle()
    _save(_as_pillow(widget.grab().toImage()), name)


def _first_position(window: Window, words: Words, language: Language, folder: Path) -> None:
    _start, new, provisional, sheet, *_others = words.files
    document, project = window.document, Project(words.project, "2417", defaults=DEFAULTS)
    dialog = NewPositionDialog(window, project)
    _photograph(dialog, new)
    dialog.close()
    position = replace(new_position("1", "interface", 0, DEFAULTS), title=words.title)
    document.reset(replace(project, positions=(position,)), None)
    document.edit({"h_mm": 700, "V_Ed_kN": 350})
    _photograph(window, provisional)

    document.confirm(document.calculation.unconfirmed)
    document.edit(document.calculation.proposal or {})
    file, pdf = folder / "first.fwk", folder / f"{language}.pdf"
    file.write_bytes(to_bytes(document.project))
    cli.main(["report", str(file), "-o", str(pdf), "--lang", language])
    pages = [ImageOps.expand(_as_pillow(each), 1, "grey") for each in page_images(pdf.read_bytes(), 700, range(2))]
    both = Image.new("RGB", (2 * pages[0].width + 12, pages[0].height), "white")
    for index, page in enumerate(pages):
        both.paste(page, (index * (page.width + 12), 0))
    _save(both, sheet)


def _example_and_import(window: Window, words: Words, language: Language) -> None:
    *_others, whole, imported = words.files
    kinds = dict(zip(words.load_cases, ({"kind": "permanent"}, {"kind": "B"}, {"kind": "wind"}), strict=True))
    project = replace(read_project(EXAMPLES / f"example-{language}.fwk"), action_kinds=action_kinds_from(kinds))
    window.document.reset(project, None)
    window.document.select(next(row for row, each in enumerate(project.positions) if each.id == "6.6"))
    _settle(lambda: all(each.has_verdict for each in window.document.project.positions))
    _photograph(window, whole)

    rows = (
        f"{node}\t{case}\t{force}" for node, forces in FORCES.items() for case, force in zip(kinds, forces, strict=True)
    )
    QApplication.clipboard().setText("\n".join([words.header, *rows]))
    dialog = ImportDialog(window, window.document)
    dialog.show()
    dialog.source.read_clipboard()
    _settle(lambda: dialog.outcome is not None)
    _photograph(dialog, imported)
    dialog.close()


def main() -> None:
    application = QApplication([])
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, folder)
        recovery.folder = lambda: Path(folder, "drafts")
        for language, words in WORDS.items():
            preferences.settings().setValue("language", language)
            preferences.settings().setValue("theme", "light")
            window = open_window(application, None)
            window.resize(1366, 768)
            _photograph(window, words.files[0])
            _first_position(window, words, language, Path(folder))
            _example_and_import(window, words, language)
            window.close()


if __name__ == "__main__":
    main()

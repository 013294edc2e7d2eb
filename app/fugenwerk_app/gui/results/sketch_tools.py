"""The commands that zoom, copy and save the sketch, as small buttons, keys and items of its context menu."""

import re
from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QImage, QKeySequence
from PySide6.QtWidgets import QApplication, QHBoxLayout, QMenu, QToolButton, QWidget

from fugenwerk.project import FileError
from fugenwerk.project.file_kinds import FileKind
from fugenwerk.project.storage import write_bytes
from fugenwerk.text import Text, _
from fugenwerk_app.gui.document import preferences
from fugenwerk_app.gui.document.document import Document
from fugenwerk_app.gui.results.sketch_canvas import SketchCanvas
from fugenwerk_app.gui.widgets import file_chooser, messages
from fugenwerk_app.gui.widgets.icons import icon
from fugenwerk_app.gui.widgets.plan_view import ZOOM_STEP
from fugenwerk_app.gui.widgets.shortcuts import with_keys
from fugenwerk_app.gui.widgets.translation import plain

if TYPE_CHECKING:
    from fugenwerk_app.gui.results.sketch_picture import PictureFormat

_FILE_TYPES = {"png": _("PNG pictures (*.png)"), "svg": _("SVG drawings (*.svg)")}


class SketchTools(QWidget):
    def __init__(self, document: Document, canvas: SketchCanvas) -> None:
        super().__init__()
        self.document, self.canvas = document, canvas
        self._layout = QHBoxLayout(self)
        self._layout.setContentsMargins(0, 0, 2, 0)
        self._layout.setSpacing(0)
        for name, text, run, keys in (
            ("zoom-in", _("Zoom in"), partial(canvas.zoom, ZOOM_STEP), ("+", "=")),
            ("zoom-out", _("Zoom out"), partial(canvas.zoom, 1 / ZOOM_STEP), ("-",)),
            ("screen-full", _("Show the whole sketch"), canvas.fit, ("0", "Home")),
            ("copy", _("Copy the sketch"), self._copy, ("Ctrl+C",)),
        ):
            action = self._action(text, run, *keys)
            action.setIcon(icon(name))
            action.setToolTip(with_keys(action.text(), action))
            self._button(text).setDefaultAction(action)
        menu, save = QMenu(self), self._button(_("Save the sketch"))
        menu.addAction(self._action(_("Save the sketch as PNG …"), partial(self._save, "png")))
        menu.addAction(self._action(_("Save the sketch as SVG …"), partial(self._save, "svg")))
        save.setIcon(icon("file-media"))
        save.setMenu(menu)
        save.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self._copying_and_saving = canvas.actions()[-3:]

    def _action(self, text: Text, run: Callable[[], object], *keys: str) -> QAction:
        action = QAction(plain(text), self)
        action.setShortcuts([QKeySequence(each) for each in keys])
        action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        action.triggered.connect(lambda: run())
        self.canvas.addAction(action)
        return action

    def _button(self, text: Text) -> QToolButton:
        button = QToolButton(autoRaise=True)
        button.setToolTip(plain(text))
        button.setAccessibleName(plain(text))
        self._layout.addWidget(button)
        return button

    def allow_pictures(self, is_allowed: bool) -> None:
        for action in self._copying_and_saving:
            action.setEnabled(is_allowed)

    def _picture(self, kind: "PictureFormat") -> bytes:
        from fugenwerk_app.gui.results.sketch_picture import picture_of  # its SVG backend would delay the start

        return picture_of(self.canvas.sketch.drawing, kind, preferences.sheet_language())

    def _copy(self) -> None:
        QApplication.clipboard().setImage(QImage.fromData(self._picture("png")))

    def _save(self, kind: "PictureFormat") -> None:
        position, project_file = self.document.position, self.document.path
        name = re.sub(r"[^\w .-]", "_", position.name if position else "")[:80].strip(" .") or plain(_("Sketch"))
        start = (project_file.parent if project_file else preferences.last_folder()) / f"{name}.{kind}"
        picture = self._picture(kind)
        if path := file_chooser.choose_file(self, _("Save the sketch"), _FILE_TYPES[kind], start, kind):
            try:
                write_bytes(path, picture, FileKind.OTHER)
            except FileError as error:
                messages.warn(self, error.text)

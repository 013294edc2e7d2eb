"""The project's details: names, letterhead, and what its document consists of."""

from dataclasses import replace
from typing import Any

from PySide6.QtCore import QBuffer, Qt
from PySide6.QtGui import QImage, QImageReader, QPixmap
from PySide6.QtWidgets import QCheckBox, QFormLayout, QHBoxLayout, QLabel, QLineEdit, QWidget

from fugenwerk.project import Project
from fugenwerk.project.model import Printing
from fugenwerk.project.settings import LAST_PAGE
from fugenwerk.text import _
from fugenwerk_app.gui.dialogs.project_defaults import DefaultsBox
from fugenwerk_app.gui.document import preferences
from fugenwerk_app.gui.document.document import Document
from fugenwerk_app.gui.widgets import file_chooser, messages
from fugenwerk_app.gui.widgets.dialog import Dialog, button
from fugenwerk_app.gui.widgets.fields import SpinBox
from fugenwerk_app.gui.widgets.translation import plain

_DETAILS = {
    "name": _("Project"),
    "number": _("Project number"),
    "client": _("Client"),
    "site": _("Site"),
    "author": _("Prepared by"),
    "office": _("Office"),
    "address": _("Address"),
}
_LOGO_PIXELS = 1100, 220
"""600 dots per inch in the letterhead."""


class DetailsDialog(Dialog):
    def __init__(self, parent: QWidget, project: Project) -> None:
        super().__init__(parent, _("Project details"))
        form, printing, both = QFormLayout(), QFormLayout(), QHBoxLayout()  # side by side, to fit a low screen
        both.addLayout(form, 1)
        both.addSpacing(16)
        both.addLayout(printing)
        self.body.addLayout(both)
        self.fields = {key: QLineEdit(getattr(project, key)) for key in _DETAILS}
        for key, name in _DETAILS.items():
            form.addRow(plain(name), self.fields[key])

        self._picture, line = QLabel(), QHBoxLayout()
        self._picture.setMinimumSize(36, 36)
        line.addWidget(self._picture, 1)
        line.addWidget(button(_("Choose …"), self.choose_logo))
        line.addWidget(button(_("Remove"), lambda: self._show_logo(b"")))
        form.addRow(plain(_("Logo")), line)
        self._show_logo(project.logo)

        self.options: dict[str, QCheckBox] = {}
        for key, heading, text in (
            ("cover", _("Project begins with"), _("Cover page")),
            ("contents", None, _("Contents")),
            ("summary", None, _("Summary")),
            ("short_form", _("Sheets"), _("Short form, without the steps")),
            ("attachment", None, _("Attach the input, so that the PDF opens as a project")),
            ("pages_by_position", _("Pages"), _("Number them within each position, such as B3/2")),
        ):
            self.options[key] = QCheckBox(plain(text))
            self.options[key].setChecked(getattr(project.printing, key))
            printing.addRow(plain(heading) if heading else "", self.options[key])
        self.first_page = SpinBox(minimum=1, maximum=LAST_PAGE)
        self.first_page.setMaximumWidth(100)
        self.first_page.setValue(project.printing.first_page)
        self.first_page.setDisabled(project.printing.pages_by_position)
        self.options["pages_by_position"].toggled.connect(self.first_page.setDisabled)
        printing.addRow(plain(_("First page number")), self.first_page)
        self.defaults = DefaultsBox(project)
        self.defaults.changed.connect(lambda: self.enable_ok(self.defaults.is_valid))
        self.body.addWidget(self.defaults)
        self.fields["name"].setFocus()
        self.resize_within_screen(1040, 0)

    def choose_logo(self) -> None:
        kind = _("Pictures (*.png *.jpg *.jpeg *.svg *.bmp)")
        path = file_chooser.choose_file(self, _("Logo"), kind, preferences.last_folder())
        if path is None:
            return
        reader = QImageReader(str(path))
        reader.setAutoTransform(True)
        if reader.size().isValid():
            reader.setScaledSize(reader.size().scaled(*_LOGO_PIXELS, Qt.AspectRatioMode.KeepAspectRatio))
        image, file = reader.read(), QBuffer()
        if image.isNull():
            messages.warn(self, _("“{path}” is no picture that can be read.", path=str(path)))
            return
        image.convertToFormat(QImage.Format.Format_ARGB32).save(file, "PNG")  # type: ignore[call-overload]
        self._show_logo(bytes(file.data().data()))

    def _show_logo(self, logo: bytes) -> None:
        self.logo, pixmap = logo, QPixmap()
        if pixmap.loadFromData(logo):
            pixmap = pixmap.scaled(
                400, 68, Qt.AspectRatioMode.KeepAspectRatio, Qt.TransformationMode.SmoothTransformation
            )
            pixmap.setDevicePixelRatio(2)
        self._picture.setPixmap(pixmap)

    def applied_to(self, project: Project) -> Project:
        texts: dict[str, Any] = {
            key: field.text() for key, field in self.fields.items() if field.text() != getattr(project, key)
        }
        options = {key: box.isChecked() for key, box in self.options.items()}
        return replace(
            project,
            **texts,
            logo=self.logo,
            defaults=self.defaults.values,
            printing=Printing(**options, first_page=self.first_page.value()),
        )


def edit_details(parent: QWidget, document: Document) -> None:
    dialog = DetailsDialog(parent, document.project)
    if dialog.run():
        project = dialog.applied_to(document.project)
        if project != document.project:
            document.change(project)
        preferences.remember_office(project)

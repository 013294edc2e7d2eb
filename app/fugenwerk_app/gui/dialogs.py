"""The small dialogs: the project's details, and the frame that all dialogs share."""

from dataclasses import replace

from PySide6.QtWidgets import QDialog, QDialogButtonBox, QFormLayout, QLineEdit, QVBoxLayout, QWidget

from fugenwerk.project import Project
from fugenwerk.text import Text, _
from fugenwerk_app.gui.words import say


class Dialog(QDialog):
    """Content goes into `body`, above OK and Cancel."""

    def __init__(self, parent: QWidget, title: Text) -> None:
        super().__init__(parent)
        self.setWindowTitle(say(title))
        self.buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        self.body = QVBoxLayout()
        layout = QVBoxLayout(self)
        layout.addLayout(self.body, 1)
        layout.addWidget(self.buttons)

    def allow(self, possible: bool) -> None:
        self.buttons.button(QDialogButtonBox.StandardButton.Ok).setEnabled(possible)

    def confirmed(self) -> bool:
        """Runs the dialog. Its widgets can be read until the event loop is reached again."""
        answer = self.exec()
        self.deleteLater()
        return answer == QDialog.DialogCode.Accepted


class DetailsDialog(Dialog):
    def __init__(self, parent: QWidget, project: Project) -> None:
        super().__init__(parent, _("Project details"))
        self.fields = {key: QLineEdit(getattr(project, key)) for key in ("name", "number", "author", "office")}
        names = _("Project"), _("Project number"), _("Prepared by"), _("Office")
        form = QFormLayout()
        for name, field in zip(names, self.fields.values(), strict=True):
            form.addRow(say(name), field)
        self.body.addLayout(form)
        self.fields["name"].setFocus()
        self.resize(520, 0)

    def applied_to(self, project: Project) -> Project:
        name, number, author, office = (field.text() for field in self.fields.values())
        return replace(project, name=name, number=number, author=author, office=office)

"""The verification, on screen."""

from PySide6.QtWidgets import QWidget

from fugenwerk.drawing.styles import Ink
from fugenwerk.text import _
from fugenwerk_app import verification
from fugenwerk_app.gui.document import preferences
from fugenwerk_app.gui.document.output import Output
from fugenwerk_app.gui.widgets import markup
from fugenwerk_app.gui.widgets.background import CancelledError
from fugenwerk_app.gui.widgets.dialog import Button, Dialog
from fugenwerk_app.gui.widgets.progress_dialog import run_with_progress
from fugenwerk_app.gui.widgets.translation import language, plain, rich

_TITLE = _("Verification")


class VerificationDialog(Dialog):
    def __init__(self, parent: QWidget, groups: list[verification.ExampleGroup], output: Output) -> None:
        super().__init__(parent, _TITLE, Button.Close)
        self.groups, self.output, self.browser = groups, output, markup.Browser()
        ink = Ink.LOAD if verification.agrees(groups) else Ink.JOINT
        parts = [f"<p><big><b>{markup.inked(rich(verification.conclusion(groups)), ink)}</b></big></p>"]
        for group in groups:
            parts.append(f"<h3>{rich(group.title)}</h3>")
            for source, lines in group.sources.items():
                rows = ([rich(cell) for cell in line.cells(language())] for line in lines)
                parts.append(f'<p style="margin-top: 10px"><b>{rich(source)}</b></p>')
                parts.append(markup.table([rich(each) for each in verification.HEADER], rows, verification.FLUSH_RIGHT))
        self.browser.setHtml("".join(parts))
        self.body.addWidget(self.browser)
        self.add_button(_("Save as PDF …"), self.save)
        self.resize_within_screen(900, 700)

    def save(self) -> None:
        from fugenwerk_app.report.pdf.record import render_record  # loading it earlier would delay the start

        sheets, office = preferences.sheet_language(), preferences.empty_project()
        self.output.write(plain(_TITLE), "pdf", lambda _progress: render_record(self.groups, sheets, office))


def verify(window: QWidget, output: Output) -> None:
    try:
        groups = run_with_progress(window, _("Calculating …"), lambda _progress: verification.recompute())
    except CancelledError:
        return
    VerificationDialog(window, groups, output).run()

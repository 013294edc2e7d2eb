"""The window on a system that has no font at all."""

import json
import os
import subprocess
import sys
from pathlib import Path

from matplotlib import get_data_path
from PySide6.QtGui import QFont, QFontDatabase
from PySide6.QtWidgets import QApplication, QLabel

from fugenwerk.text import verbatim
from fugenwerk_app.gui.widgets.fonts import provide_text_font
from fugenwerk_app.gui.widgets.translation import label

MEASURING = """
import json, sys
from pathlib import Path
from PySide6.QtCore import QSettings
from PySide6.QtWidgets import QApplication
from fugenwerk.project import Project
from fugenwerk.project.new_positions import example_position
from fugenwerk_app.gui.application import open_window
from fugenwerk_app.gui.document import recovery

QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, sys.argv[1])
recovery.folder = lambda: Path(sys.argv[1], "drafts")
application = QApplication([])
window = open_window(application, None)
window.document.reset(Project(positions=(example_position("1", "interface", "en"),)), None)
application.processEvents()
field = window.panes.inputs.form.rows["h_mm"].editor.widget
print(json.dumps([field.fontInfo().family(), field.fontMetrics().horizontalAdvance("1234"), field.width()]))
window.close()
"""


def test_without_a_system_font_numbers_can_be_read(tmp_path):
    (tmp_path / "fonts.conf").write_text("<fontconfig/>", encoding="ascii")
    no_fonts = {"FONTCONFIG_FILE": str(tmp_path / "fonts.conf"), "QT_QPA_FONTDIR": str(tmp_path)}
    environment = os.environ | no_fonts | {"QT_QPA_PLATFORM": "offscreen"}
    run = subprocess.run([sys.executable, "-c", MEASURING, tmp_path], env=environment, capture_output=True)
    assert run.stdout, run.stderr
    family, text_width, field_width = json.loads(run.stdout)
    assert family == "DejaVu Sans"
    assert 20 < text_width < field_width


def test_a_system_font_that_is_there_stays(qapp):
    before = QApplication.font()
    QFontDatabase.addApplicationFont(str(Path(get_data_path(), "fonts", "ttf", "DejaVuSerif.ttf")))
    QApplication.setFont(QFont("DejaVu Serif"))
    try:
        provide_text_font()
        assert QApplication.font().family() == "DejaVu Serif"
    finally:
        QApplication.setFont(before)


def test_a_label_keeps_the_dots_of_a_capital_umlaut(qtbot):
    def picture(widget):
        qtbot.addWidget(widget)
        widget.setFixedSize(120, 30)
        return widget.grab().toImage()

    assert picture(label(verbatim("Übrige"))) == picture(QLabel("Übrige"))

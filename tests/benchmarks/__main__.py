"""Measures every speed goal in one run and prints a table: python -m tests.benchmarks"""

import compileall
import os
import sys
import tempfile
from pathlib import Path

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

from PySide6.QtCore import QSettings
from PySide6.QtWidgets import QApplication

from fugenwerk_app.gui.application import open_window
from tests.benchmarks import editing

for source in ("core", "app", "resources"):
    compileall.compile_dir(Path(__file__).parents[2] / source, quiet=1)

with tempfile.TemporaryDirectory() as folder:
    QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, folder)
    window = open_window(QApplication([]), None)
    window.resize(1366, 730)
    print("| what | against | measured | goal |\n|---|---|---|---|")
    missed = False
    for figure in editing.measure(window):
        print(figure.row, flush=True)
        missed |= figure.measured > figure.goal
sys.exit(missed)

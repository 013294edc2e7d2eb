"""From the start of the process until the sketch is drawn, against a bare Qt window with a canvas."""

import os
import statistics
import subprocess
import sys
import time
from pathlib import Path

from fugenwerk.project import Project, write_project
from fugenwerk.project.new_positions import example_position
from tests.benchmarks.figures import Figure

REFERENCE = """
import os
from PySide6.QtWidgets import QApplication, QMainWindow
from matplotlib.backends.backend_qtagg import FigureCanvasQTAgg
from matplotlib.figure import Figure
from pydantic import BaseModel

class Beam(BaseModel):
    h: float

application, window, canvas = QApplication([]), QMainWindow(), FigureCanvasQTAgg(Figure())
canvas.figure.add_subplot().plot([0, Beam(h=1).h])
canvas.mpl_connect("draw_event", lambda _event: (print(flush=True), os._exit(0)))
window.setCentralWidget(canvas)
window.resize(1366, 730)
window.show()
application.exec()
"""
OURS = """
import os, sys
from PySide6.QtWidgets import QApplication
from fugenwerk_app.cli import main

def wait_for_the_sketch(application):
    (window,) = [each for each in application.topLevelWidgets() if hasattr(each, "panes")]
    pane = window.panes.sketch
    while pane.canvas is None or not pane.canvas.sketch.paper.captions:
        application.processEvents()
    print(flush=True)
    os._exit(0)

QApplication.exec = wait_for_the_sketch
main([sys.argv[1]])
"""


def _seconds_until_drawn(script, folder, *arguments):
    environment = os.environ | {"XDG_CONFIG_HOME": folder, "XDG_DATA_HOME": folder}
    start = time.perf_counter()
    with subprocess.Popen(
        [sys.executable, "-c", script, *arguments], stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, env=environment
    ) as process:
        assert process.stdout.readline(), "the process has ended without drawing"
        return time.perf_counter() - start


def measure(folder):
    files = [Path(folder, f"{turn}.fwk") for turn in range(16)]
    for file in files:
        write_project(file, Project(positions=(example_position("1", "interface", "en"),)))
    runs = [
        (_seconds_until_drawn(REFERENCE, folder), _seconds_until_drawn(OURS, str(file.with_suffix("")), file))
        for file in files
    ]
    reference, ours = (statistics.median(each) for each in zip(*runs[1:], strict=True))  # the first fills the caches
    action = "Start until the sketch shows, against a bare Qt window with a canvas"
    yield Figure(action, 1.3, "×", ours / reference, f"{ours:.2f} s")

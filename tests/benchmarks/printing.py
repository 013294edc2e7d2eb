"""A position in a PDF, against 40 formula lines that ReportLab's Platypus sets in a table; and Word against PDF."""

import io

from reportlab.lib.styles import getSampleStyleSheet
from reportlab.platypus import Paragraph, SimpleDocTemplate, Table

from fugenwerk import modules
from fugenwerk.project import Project
from fugenwerk.project.new_positions import example_position
from fugenwerk_app.report import render
from fugenwerk_app.report.word import render_word
from tests.benchmarks.figures import Figure, in_turns
from tests.benchmarks.samples import mixed_project

_COPIES, _BASELINES = 5, 10


def _platypus():
    style = getSampleStyleSheet()["BodyText"]
    line = "<i>v</i><sub>Edi</sub> = β · <i>V</i><sub>Ed</sub>/(<i>z</i> · <i>b</i><sub>i</sub>)"
    line += " = 1 · {} · 10<sup>3</sup>/(495 · 320) = 1.073 N/mm²"
    rows = [
        [Paragraph(text, style) for text in ("Shear stress", line.format(170 + row), "(6.24)")] for row in range(40)
    ]
    SimpleDocTemplate(io.BytesIO()).build([Table(rows, [90, 310, 50])])


def _sheets():
    """Each module's first example, several times in one PDF."""
    positions = [example_position(str(copy), name, "de") for copy in range(_COPIES) for name in modules.NAMES]
    render(Project(), positions, "de")


def _document(write):
    project = mixed_project(200)
    write(project, project.positions, "de", is_whole=True)


def measure():
    ours, theirs = in_turns(_sheets, lambda: [_platypus() for _ in range(_BASELINES)], 7)
    position, baseline = ours / (_COPIES * len(modules.NAMES)), theirs / _BASELINES
    action = "Print a position to PDF, against 40 lines set by Platypus"
    yield Figure(action, 0.2, "×", position / baseline, f"{1000 * position:.1f} ms")
    word, pdf = in_turns(lambda: _document(render_word), lambda: _document(render), 3)
    yield Figure("Write 200 positions as a Word file, against the PDF", 3, "×", word / pdf, f"{word:.1f} s")

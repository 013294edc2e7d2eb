"""One line, and one position's PDF, against what other libraries take."""

import io
import random

import efficalc
from reportlab.lib.styles import getSampleStyleSheet
from reportlab.platypus import Paragraph, SimpleDocTemplate, Table

import fugenwerk
from fugenwerk import formula, modules
from fugenwerk.calculation import Sheet
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import MM, MPA, ONE
from fugenwerk.formula.written import written
from fugenwerk.project import Position, Project
from fugenwerk.project.new_positions import example_position
from fugenwerk.text import verbatim
from fugenwerk_app.report import render
from tests.benchmarks.figures import Figure, in_turns

_INPUTS = {"V": (2e5, ONE), "d": (550, MM), "b": (320, MM), "f_ck": (25, MPA), "rho": (0.008, ONE), "c": (0.4, ONE)}
_DESCRIPTION = verbatim("Description")


def _lines(step, sqrt, minimum, V, d, b, f_ck, rho, c):
    """Eight formulas of the composite joint and of shear, for either library."""
    z = step("z", 0.9 * d)
    v = step("v_Edi", V / (z * b))
    f_ctd = step("f_ctd", 0.85 * 0.21 * f_ck**0.667 / 1.5)
    v_c = step("v_Rdi", c * f_ctd)
    step("a_s", (v - v_c) * b / (435 * (1.2 * c + 0.5)))
    k = step("k", minimum(1 + sqrt(200 / d), 2))
    v_min = step("v_min", 0.035 * k**1.5 * sqrt(f_ck))
    step("V_Rdc", (0.1 * k * (100 * rho * f_ck) ** 0.333 + v_min) * b * d)


def _ours(numbers):
    sheet = Sheet()

    def step(symbol, expression):
        result = sheet.step(symbol, expression, ONE, _DESCRIPTION)
        shape, digits = written(expression, result)
        shape.formula.format(*digits), shape.arithmetic.format(*digits), f"{result.digits()} {result.unit.name}"
        return result

    _lines(
        step,
        formula.sqrt,
        formula.minimum,
        *(Quantity(name, numbers[name], unit) for name, (_, unit) in _INPUTS.items()),
    )


def _efficalc(numbers):
    def step(symbol, expression):
        result = efficalc.Calculation(symbol, expression, "", "Description")
        result.str_symbolic(), result.str_substituted(), result.str_result_with_unit()
        return result

    efficalc.clear_saved_objects()
    _lines(
        step,
        efficalc.sqrt,
        efficalc.minimum,
        *(efficalc.Input(name, numbers[name], unit.name) for name, (_, unit) in _INPUTS.items()),
    )


def _platypus():
    style = getSampleStyleSheet()["BodyText"]
    line = "<i>v</i><sub>Edi</sub> = β · <i>V</i><sub>Ed</sub>/(<i>z</i> · <i>b</i><sub>i</sub>)"
    line += " = 1 · {} · 10<sup>3</sup>/(495 · 320) = 1.073 N/mm²"
    rows = [
        [Paragraph(text, style) for text in ("Shear stress", line.format(170 + row), "(6.24)")] for row in range(40)
    ]
    SimpleDocTemplate(io.BytesIO()).build([Table(rows, [90, 310, 50])])


def _mean_over_the_modules():
    """Each module's first example, five times in one PDF."""

    def sheets():
        positions = [example_position(str(turn), name, "de") for turn in range(5) for name in modules.NAMES]
        render(Project(), positions, "de")

    ours, theirs = in_turns(sheets, lambda: [_platypus() for _ in range(10)], 7)
    ratio = ours / (5 * len(modules.NAMES)) / (theirs / 10)
    return Figure("a position in a PDF, mean over all modules", ratio, 0.12, "×", "the same")


def measure():
    rng = random.Random(1)
    inputs = [
        {name: float(f"{value * rng.uniform(0.8, 1.2):.3g}") for name, (value, _) in _INPUTS.items()} for _ in range(50)
    ]
    ours, theirs = in_turns(lambda: list(map(_ours, inputs)), lambda: list(map(_efficalc, inputs)), 15)
    yield Figure("one computed and printed line", ours / theirs, 0.25, "×", f"efficalc, {theirs / 400 * 1e6:.0f} µs")

    def beams(count):
        example = fugenwerk.example("interface")
        changes = ({"V_Ed_kN": rng.randrange(150, 400), "b_mm": rng.randrange(350, 500, 10)} for _ in range(count))
        project = Project(
            positions=tuple(Position(str(n), "interface", example | each) for n, each in enumerate(changes))
        )
        render(project, project.positions, "de")

    ours, theirs = in_turns(lambda: beams(20), lambda: [_platypus() for _ in range(20)], 5)
    against = f"40 lines as Platypus paragraphs in a table, {theirs * 50:.0f} ms"
    yield Figure("one `interface` position in a PDF of twenty, sketch included", ours / theirs, 0.5, "×", against)
    yield _mean_over_the_modules()
    ours, theirs = in_turns(lambda: beams(1), _platypus, 21)
    yield Figure(
        "one `interface` position alone in its PDF, with the fonts embedded", ours / theirs, 0.5, "×", "the same"
    )

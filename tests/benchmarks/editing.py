"""From a key or a move of the mouse to the painted verdict and sketch, in the real window."""

import statistics
import time
from dataclasses import replace

from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QLineEdit

from fugenwerk.project import Project
from fugenwerk.project.new_positions import example_position
from tests.benchmarks.figures import Figure, seconds
from tests.benchmarks.samples import examples_with_load_cases, first_load
from tests.benchmarks.waiting import longest_stall_ms, pause, wait_for_the_result, wait_until

_DRAG_STEP_MM = 25


def _median_ms(times):
    return 1000 * statistics.median(times)


def _show(window, position):
    window.document.reset(Project(positions=(position,)), None)
    wait_until(lambda: window.panes.sketch.canvas is not None and window.document.has_result)


def _change_last_digit(window, key, turn):
    """Without a key, it types into the open cell of the table of actions."""
    inputs = window.panes.inputs
    field = inputs.form.rows[key].editor.widget if key else inputs.action_table.view.findChild(QLineEdit)
    field.setFocus()
    field.setSelection(len(field.text()) - 1, 1)
    QTest.keyClick(field, (Qt.Key.Key_1, Qt.Key.Key_2)[turn % 2])


def _keystrokes(window, key):
    """The median milliseconds from a key until the verdict is painted, and until the sketch is."""
    panes, verdicts, sketches, drawn = window.panes, [], [], []
    connection = panes.sketch.canvas.mpl_connect("draw_event", drawn.append)
    for turn in range(40):
        pause(0.03)
        start = time.perf_counter()
        _change_last_digit(window, key, turn)
        wait_for_the_result(window)
        drawn.clear()
        panes.verdict.viewport().repaint()
        verdicts.append(time.perf_counter() - start)
        assert window.document.calculation.status != "invalid"
        wait_until(lambda: drawn)
        panes.sketch.canvas.repaint()
        sketches.append(time.perf_counter() - start)
    panes.sketch.canvas.mpl_disconnect(connection)
    return _median_ms(verdicts), _median_ms(sketches)


def _with_load_cases(window):
    slowest = max(examples_with_load_cases(200), key=lambda position: seconds(position.calculate))
    key = first_load(slowest)
    _show(window, slowest)
    verdict, _sketch = _keystrokes(window, key)
    yield Figure("Type with 200 load cases, until the verdict shows", 250, "ms", verdict, f"`{slowest.module}`")

    def type_on():
        for turn in range(10):
            _change_last_digit(window, key, turn)
            pause(0.05)

    stall = statistics.median(longest_stall_ms(window, type_on) for _round in range(3))
    yield Figure("Keep typing while they are checked: longest stall", 100, "ms", stall)


def _with_actions(window):
    """Types into the permanent load of a column that needs studs. The wind also bends it."""
    actions = (
        {"name": "G", "kind": "permanent", "V_k_kN": 400},
        {"name": "Q1", "kind": "B", "V_k_kN": 120},
        {"name": "Q2", "kind": "C", "V_k_kN": 70},
        {"name": "S", "kind": "snow", "V_k_kN": 30},
        {"name": "W", "kind": "wind", "V_k_kN": 20, "M_y_kNm": 25, "reversible": True},
    )
    position, inputs = example_position("1", "punching", "en", 5), window.panes.inputs
    _show(window, replace(position, input=position.input | {"V_Ed_kN": None, "openings": None}, actions=actions))
    inputs.go_to("actions.0.V_k_kN")
    inputs.action_table.view.edit(inputs.action_table.view.currentIndex())
    verdict, _sketch = _keystrokes(window, None)
    calculation = window.document.calculation
    assert window.document.is_modified and calculation.record.layout
    inputs.show_top()
    name = "Type with five actions on a column with studs, until the verdict shows"
    return Figure(name, 250, "ms", verdict, f"{len(calculation.cases)} combinations")


def _drag(window, position):
    """Moves the first handle of the plan 20 times, and gives the median milliseconds until the plan is painted."""
    _show(window, position)
    canvas, drawn, times = window.panes.sketch.canvas, [], []
    connection = canvas.mpl_connect("draw_event", drawn.append)
    wait_until(lambda: drawn and canvas.sketch.paper.handles)
    handle, (left, bottom) = canvas.sketch.paper.handles[0], canvas.sketch.origin
    point = QPoint(round(left + handle.at[0]), round(canvas.height() - bottom - handle.at[1]))
    QTest.mousePress(canvas, Qt.MouseButton.LeftButton, pos=point)
    for step in range(1, 21):
        pause(0.03)
        drawn.clear()
        start = time.perf_counter()
        QTest.mouseMove(canvas, point + QPoint(0, round(_DRAG_STEP_MM * (step - 11) * handle.frame[1]) or -9))
        wait_until(lambda: drawn and window.document.has_result)
        canvas.repaint()
        times.append(time.perf_counter() - start)
        assert window.document.is_modified and window.document.calculation.record.layout
    QTest.mouseRelease(canvas, Qt.MouseButton.LeftButton, pos=point)
    canvas.mpl_disconnect(connection)
    return _median_ms(times)


def measure(window):
    _show(window, example_position("1", "interface", "en"))
    verdict, sketch = _keystrokes(window, "V_Ed_kN")
    yield Figure("Type a digit, until the verdict shows", 16, "ms", verdict)
    yield Figure("Type a digit, until the sketch shows", 60, "ms", sketch)
    for module in ("corbel", "half_joint", "partial_area", "bearing"):
        _show(window, example_position("1", module, "en"))
        verdict, sketch = _keystrokes(window, "F_Ed_kN")
        yield Figure(f"Type a digit in `{module}`, until the verdict shows", 16, "ms", verdict)
        yield Figure(f"Type a digit in `{module}`, until the sketch shows", 60, "ms", sketch)
    yield from _with_load_cases(window)
    yield _with_actions(window)
    studs = example_position("1", "punching", "en", 5)
    rails = replace(studs, input=studs.input | {"V_Ed_kN": 1200, "openings": None})
    yield Figure("Drag a stud rail, until the plan shows", 60, "ms", _drag(window, rails))
    skew = {"position": "general", "edges": [{"angle_deg": 114, "clear_mm": 300}], "V_Ed_kN": 560, "openings": None}
    edge = replace(studs, input=studs.input | skew)
    yield Figure("Drag a skew edge beside proposed studs, until the plan shows", 60, "ms", _drag(window, edge))

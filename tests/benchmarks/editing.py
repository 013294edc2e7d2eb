"""From a key to the painted verdict and sketch, in the real window."""

import math
import statistics
import time
from dataclasses import replace

from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from fugenwerk.project import Position, Project
from fugenwerk.project.new_positions import example_position
from tests.benchmarks.figures import Figure


def wait_until(condition):
    while not condition():
        QApplication.processEvents()
        time.sleep(0.0002)


def keystrokes(window, key, count=40, pause=0.0, with_sketch=True):
    """Changes a field's last digit. Gives the seconds until the verdict, and until the sketch, is painted."""
    panes = window.panes
    wait_until(lambda: panes.sketch.canvas is not None)
    field = panes.inputs.form.rows[key].editor.widget
    field.setFocus()
    verdicts, sketches, drawn = [], [], []
    connection = panes.sketch.canvas.mpl_connect("draw_event", drawn.append)
    for index in range(count):
        end = time.perf_counter() + (pause * (1 + index % 10 / 20) or 0.03)
        wait_until(lambda end=end: time.perf_counter() > end)
        field.setSelection(len(field.text()) - 1, 1)
        drawn.clear()
        start = time.perf_counter()
        QTest.keyClick(field, (Qt.Key.Key_1, Qt.Key.Key_2)[index % 2])
        (panes.verdict.viewport() if with_sketch else field).repaint()
        verdicts.append(time.perf_counter() - start)
        assert window.document.calculation.status != "invalid"
        if with_sketch:
            wait_until(lambda: drawn)
            panes.sketch.canvas.repaint()
            sketches.append(time.perf_counter() - start)
    panes.sketch.canvas.mpl_disconnect(connection)
    return verdicts, sketches


def milliseconds(seconds):
    return 1000 * statistics.median(seconds)


def _thick_slab(window):
    entries = {
        "concrete": "C30/37",
        "h_mm": 600,
        "d_mm": 560,
        "c1_mm": 600,
        "c2_mm": 600,
        "rho_x_percent": 0.8,
        "rho_y_percent": 0.8,
    }
    window.document.insert(Position("2", "punching", entries | {"V_Ed_kN": 4700, "reinforcement": "l_plates"}))
    plates = len(window.document.calculation.record.layout)
    assert plates >= 400
    yield Figure(
        f"key to sketch, 60 cm slab with {plates} plates", milliseconds(keystrokes(window, "V_Ed_kN")[1]), 100, "ms"
    )


def _member(window):
    line = [{"x_m": round(0.09 * index, 2), "V_Ed_kN": round(250 - index % 67 * 7.5, 1)} for index in range(200)]
    position = example_position("5", "interface", "en", 5)
    window.document.insert(replace(position, input=position.input | {"shear_line": line}))
    assert len(window.document.calculation.design.zones) > 6
    yield Figure("key to sketch, member with 200 points", milliseconds(keystrokes(window, "b_mm")[1]), 100, "ms")


def _dragging(window):
    places = (1000, 200), (-900, 700), (-700, -1100), (300, -1500), (100, 1600)
    openings = [{"x_mm": x, "y_mm": y, "size_x_mm": 300, "size_y_mm": 250} for x, y in places]
    position = example_position("4", "punching", "en", 5)
    window.document.insert(replace(position, input=position.input | {"V_Ed_kN": 800, "openings": openings}))
    yield Figure("mouse to plan, dragging one of five openings beside studs", _drag(window, 100), 60, "ms")
    window.document.insert(replace(position, id="6", input=position.input | {"V_Ed_kN": 1200, "openings": None}))
    yield Figure("mouse to plan, dragging a rail", _drag(window, 25), 60, "ms")


def _drag(window, step_mm):
    """Moves the first handle 20 times by one step, and gives the median milliseconds until the plan is painted."""
    canvas, drawn, times = window.panes.sketch.canvas, [], []
    connection = canvas.mpl_connect("draw_event", drawn.append)
    wait_until(lambda: drawn and canvas.sketch.paper.handles)
    handle, (left, bottom) = canvas.sketch.paper.handles[0], canvas.sketch.origin
    point = QPoint(round(left + handle.at[0]), round(canvas.height() - bottom - handle.at[1]))
    QTest.mousePress(canvas, Qt.MouseButton.LeftButton, pos=point)
    for step in range(1, 21):
        end = time.perf_counter() + 0.03
        wait_until(lambda end=end: time.perf_counter() > end)
        drawn.clear()
        start = time.perf_counter()
        QTest.mouseMove(canvas, point + QPoint(0, round(step_mm * (step - 11) * handle.frame[1]) or -9))
        wait_until(lambda: drawn)
        canvas.repaint()
        times.append(time.perf_counter() - start)
        assert window.document.calculation.design.placed
    QTest.mouseRelease(canvas, Qt.MouseButton.LeftButton, pos=point)
    canvas.mpl_disconnect(connection)
    return milliseconds(times)


def _long_joint(window):
    shear = [
        {"x_m": round(60 * index / 199, 3), "v_Ed_kN_m": round(85 + 55 * math.cos(index / 4), 1)}
        for index in range(200)
    ]
    entries = {
        "concrete": "C30/37",
        "dowel": "auto",
        "opening_mm": 30,
        "h_mm": 360,
        "cover_mm": 25,
        "rho_percent": 0.5,
        "shear": shear,
    }
    times = []
    for cover in range(31, 36):  # another cover each time, so that no search is remembered
        start = time.perf_counter()
        assert Position("3", "dowel_slab", entries | {"cover_mm": cover}).calculate().status == "ok"
        times.append(time.perf_counter() - start)
    yield Figure("all five dowels for 60 m with 200 load points", milliseconds(times), 500, "ms")
    window.document.insert(Position("3", "dowel_slab", entries))
    field, times = window.panes.inputs.form.rows["h_mm"].editor.widget, []
    for digit in "123456789":
        field.setText("36.")
        start = time.perf_counter()
        QTest.keyClicks(field, digit)
        field.repaint()
        times.append(time.perf_counter() - start)
    yield Figure("key to field, while that joint is being searched", milliseconds(times), 100, "ms")
    wait_until(lambda: window.document.has_result)


def measure(window):
    window.document.reset(Project(positions=(example_position("1", "interface", "en"),)), None)
    verdicts, sketches = keystrokes(window, "V_Ed_kN")
    yield Figure("key to verdict, `interface`", milliseconds(verdicts), 16, "ms")
    yield Figure("key to sketch, `interface`", milliseconds(sketches), 60, "ms")
    yield from _thick_slab(window)
    yield from _member(window)
    yield from _dragging(window)
    yield from _long_joint(window)
    window.document.select(0)
    window.panes.switch_tab()
    wait_until(lambda: window.panes.sheet.view.pages.images)
    # The pauses are just long enough for the sheet's thread to be at work when the next key comes.
    verdicts, _ = keystrokes(window, "V_Ed_kN", 30, pause=0.205, with_sketch=False)
    yield Figure("key to verdict while the sheet is being set", milliseconds(verdicts), 16, "ms")
    window.panes.switch_tab()

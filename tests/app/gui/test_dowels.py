from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QTextDocument

from fugenwerk.drawing.styles import Ink
from fugenwerk.project.new_positions import example_position
from fugenwerk_app.gui.widgets.messages import Button


def test_a_dowel_is_dragged_and_checked_again(user):
    user.document.insert(example_position("2", "dowel_slab", "en", 1))
    assert "Satisfied" in user.verdict
    canvas = user.canvas()
    (x_1, y), (x_2, _) = (handle.at for handle in canvas.sketch.paper.handles[1:3])
    start, end = (
        QPoint(round(x + canvas.sketch.origin[0]), round(canvas.height() - y - canvas.sketch.origin[1]))
        for x in (x_1, (x_1 + x_2) / 2)
    )
    user.qtbot.mousePress(canvas, Qt.MouseButton.LeftButton, pos=start)
    user.qtbot.mouseMove(canvas, end)
    user.qtbot.mouseRelease(canvas, Qt.MouseButton.LeftButton, pos=end)
    assert abs(user.entries["positions_m"][1] - 2.4) <= 0.02
    assert "Not satisfied" in user.verdict


def test_the_opening_follows_its_position(user):
    document = user.document
    document.insert(example_position("F", "joint_opening", "en", 2), example_position("D", "dowel_beam", "en"))
    document.select(2)
    user.choose("opening_by", "from a position")
    user.field("opening_from").activated.emit(0)
    assert "207.1" in user.verdict  # at 30 mm: the model's 253.2 kN · 0.9/1.1

    document.select(1)
    user.type("e_0_mm", "35")
    user.type(user.window.panes.inputs.names["id"], "F2")
    assert document.project.positions[2].verdict.status == "fails"  # at 50 mm
    user.type("e_0_mm", "x")
    document.select(2)
    assert "“F2” has invalid input" in user.verdict
    document.select(1)
    user.answers += [Button.No, Button.Yes]
    user.command("delete")
    assert len(document.project.positions) == 3
    user.command("delete")
    assert "no such position “F2”" in user.verdict


def test_the_chart_beneath_the_verdict_is_painted(user):
    user.show("dowel_beam")
    chart = user.window.panes.verdict.loadResource(QTextDocument.ResourceType.ImageResource.value, "chart-0")
    colours = {chart.pixelColor(x, y).name() for x in range(chart.width()) for y in range(0, chart.height(), 4)}
    assert Ink.BAR.colour() in colours

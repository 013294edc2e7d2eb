"""The sketch zooms, pans, shows one view alone, and is copied and saved."""

from xml.etree import ElementTree

import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QContextMenuEvent, QImage, QWheelEvent
from PySide6.QtWidgets import QApplication, QMenu

LEFT = Qt.MouseButton.LeftButton


def turn_the_wheel(canvas, at, notches):
    at, none = QPointF(at), (Qt.MouseButton.NoButton, Qt.KeyboardModifier.NoModifier, Qt.ScrollPhase.NoScrollPhase)
    QApplication.sendEvent(canvas, QWheelEvent(at, at, QPoint(), QPoint(0, 120 * notches), *none, False))
    canvas.draw()


def unzoomed_pixel(canvas, point):
    left, bottom = canvas.sketch.origin
    return QPoint(round(left + point[0]), round(canvas.height() - bottom - point[1]))


def choose_from_the_menu(canvas, text):
    QApplication.sendEvent(canvas, QContextMenuEvent(QContextMenuEvent.Reason.Keyboard, QPoint(3, 3), QPoint()))
    menu = canvas.findChildren(QMenu)[-1]
    next(each for each in menu.actions() if each.text() == text).trigger()
    menu.close()


def test_the_wheel_zooms_about_the_pointer_and_a_dimension_still_leads_to_its_field(user):
    canvas, project = user.canvas(), user.document.project
    box = next(each.box for each in canvas.sketch.paper.captions if each.field == "b_eff_mm")
    at = unzoomed_pixel(canvas, box.centre)
    turn_the_wheel(canvas, at, 5)
    user.qtbot.mouseClick(canvas, LEFT, pos=at + QPoint(round(1.2 * box.width), 0))  # 1.25⁵ = 3.05 times as wide
    assert user.field("b_eff_mm").hasFocus() and user.document.project is project


def test_keys_and_mouse_zoom_and_pan(user):
    canvas, middle = user.canvas(), QPointF(100, 100)
    whole = canvas.grab().toImage()
    canvas.setFocus(Qt.FocusReason.MouseFocusReason)
    user.qtbot.keyClicks(canvas, "++++-")
    assert canvas.sketch.zoom.factor == pytest.approx(1.25**3)
    point = canvas.point_of(middle)
    user.qtbot.keyClick(canvas, Qt.Key.Key_Left)
    assert canvas.point_of(middle + QPointF(60, 0)) == pytest.approx(point)
    ground = next(
        at for y in range(2, 200, 9) if not canvas.sketch.paper.field_at(canvas.point_of(at := QPoint(100, y)))
    )
    user.qtbot.mousePress(canvas, LEFT, pos=ground)
    user.qtbot.mouseMove(canvas, ground + QPoint(-60, 20))
    user.qtbot.mouseRelease(canvas, LEFT, pos=ground + QPoint(-60, 20))
    assert canvas.point_of(middle + QPointF(0, 20)) == pytest.approx(point)
    assert user.canvas().grab().toImage() != whole
    user.qtbot.keyClicks(canvas, "0")
    assert canvas.sketch.zoom == (1, (0, 0))


def test_the_zoom_stays_while_typing_and_renaming_and_ends_with_the_position(user):
    turn_the_wheel(user.canvas(), QPoint(50, 50), 1)
    user.type("V_Ed_kN", "200")
    user.canvas()
    user.document.rename("B7")
    assert user.canvas().sketch.zoom.factor == 1.25
    user.show("interface")
    assert user.canvas().sketch.zoom.factor == 1


def test_a_handle_follows_the_mouse_at_any_zoom(user):
    user.show("dowel_slab", 1)
    outcomes = []
    for notches in (0, 3):
        canvas = user.canvas()
        first, second = (each.at for each in canvas.sketch.paper.handles[1:3])
        start = unzoomed_pixel(canvas, first)
        turn_the_wheel(canvas, start, notches)
        end = start + QPoint(round((second[0] - first[0]) / 2 * 1.25**notches), 0)
        user.qtbot.mousePress(canvas, LEFT, pos=start)
        user.qtbot.mouseMove(canvas, end)
        user.qtbot.mouseRelease(canvas, LEFT, pos=end)
        outcomes.append(user.document.calculation.resolved.entries["positions_m"][1])
        user.command("undo")
        assert user.verdict
    assert outcomes == pytest.approx([2.4, 2.4], abs=0.03)  # half-way between the second dowel and the third


def test_a_half_joint_starts_with_its_main_view_and_the_tabs_show_the_others(user):
    user.window.resize(1366, 730)
    user.show("half_joint")
    assert len(user.canvas().sketch.drawing) == 1 and user.canvas().sketch.paper.em >= 9
    tabs = user.window.panes.sketch.tabs
    user.qtbot.keyClick(tabs, Qt.Key.Key_Right)
    assert user.canvas().sketch.drawing[0].title.plain("en").startswith("Plan")
    user.qtbot.mouseClick(tabs, LEFT, pos=tabs.tabRect(0).center())
    user.show("half_joint")
    assert len(user.canvas().sketch.drawing) == 4


def test_the_sketch_is_copied_on_white_in_the_dark_theme_too(user):
    user.prefer("theme=dark")
    QApplication.clipboard().clear()
    user.canvas().setFocus()
    user.qtbot.keyClick(user.canvas(), Qt.Key.Key_C, Qt.KeyboardModifier.ControlModifier)
    image = QApplication.clipboard().image()
    user.prefer("theme=light")
    assert image.width() > 2000 and image.pixelColor(0, 0).name() == "#ffffff" and not image.allGray()


def test_the_sketch_is_saved_and_a_missing_folder_is_named(user, tmp_path):
    user.paths += [tmp_path / "a.png", tmp_path / "a.svg", tmp_path / "gone" / "a.png"]
    for kind in ("PNG", "SVG", "PNG"):
        choose_from_the_menu(user.canvas(), f"Save the sketch as {kind} …")
    assert not QImage(str(tmp_path / "a.png")).allGray()
    assert len(ElementTree.parse(tmp_path / "a.svg").findall(".//{*}path")) > 20
    (message,) = user.messages_shown
    assert "cannot be written" in message

"""The floor in the window: its plan, its table, and the mends and settings."""

import threading
from collections import Counter
from dataclasses import replace

import pytest
from PySide6.QtCore import QPoint, Qt, QTimer, QUrl
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QApplication

from fugenwerk.drawing.styles import Ink
from fugenwerk.floor_plan import Unread
from fugenwerk.project.floor.draft import Draft
from fugenwerk.project.floor.entries import StrayForce
from fugenwerk_app.gui.floor import changes
from fugenwerk_app.gui.widgets import messages
from fugenwerk_app.gui.widgets.dialog import Button
from fugenwerk_app.gui.widgets.plan_view import plan_pen
from fugenwerk_app.gui.window import menus
from tests.support.window_floors import AWKWARD_FORCES, LIKE, awkward_plan, column, floor_project, grid_of_columns

Keys, Held = Qt.Key, Qt.KeyboardModifier


class FloorUser:
    def __init__(self, user, project):
        self.user, self.qtbot, self.document = user, user.qtbot, user.document
        user.window.resize(1366, 730)
        user.document.reset(project, None)

    @property
    def pane(self):
        self.qtbot.waitUntil(lambda: self.document.has_result, timeout=60_000)
        return self.user.window.panes.floor

    def item(self, name):
        return next(each for each in self.pane.items if each.id == name)

    def standing(self, name):
        return self.item(name).standing

    def position(self, name):
        return next(each for each in self.document.project.positions if each.id == name)

    @property
    def chosen(self):
        return [each.id for each in self.pane.items if each.key in self.pane.chosen]

    def click(self, where, held=Held.NoModifier):
        plan, point = self.pane.plan, self.item(where).at if isinstance(where, str) else where
        self.qtbot.mouseClick(plan.viewport(), Qt.MouseButton.LeftButton, held, plan.pixel_at(point))

    def choose(self, *names):
        self.qtbot.keyClick(self.pane.table, Keys.Key_Escape)
        for name in names:
            self.click(name, Held.ControlModifier)

    @property
    def buttons(self):
        return {each.text(): each for each in self.pane.choice.buttons if each.isVisible()}

    def press(self, text, fill=None):
        """One step of undo."""
        steps = self.document.history.index()
        if fill:
            self.user.in_dialog(self.buttons[text].click, fill)
        else:
            self.buttons[text].click()
        assert self.document.history.index() == steps + 1

    def follow(self, text):
        verdict = self.pane.verdict
        verdict.anchorClicked.emit(QUrl(verdict.document().find(text).charFormat().anchorHref()))

    def column(self, index):
        model = self.pane.table.model()
        return [model.index(row, index).data() for row in range(model.rowCount())]

    def pixels_of(self, ink):
        """By their hue, since thin lines are blended with the ground."""
        image, hue = self.pane.plan.viewport().grab().toImage(), QColor(ink.colour()).hue()
        counts = Counter(memoryview(image.constBits()).cast("I").tolist())
        colours = ((QColor.fromRgb(rgb), count) for rgb, count in counts.items())
        return sum(count for each, count in colours if abs(each.hue() - hue) < 3 and each.saturation() > 80)

    def type_into(self, editor, text):
        editor.selectAll()
        self.qtbot.keyClicks(editor, text)


@pytest.fixture(scope="module")
def awkward():
    return floor_project(awkward_plan(), AWKWARD_FORCES)


@pytest.fixture
def floor(user, awkward):
    return FloorUser(user, awkward)


def grid(user, forces, like=LIKE):
    return FloorUser(user, floor_project(grid_of_columns(2, 2), {f"S{n}": f for n, f in enumerate(forces, 1)}, like))


def test_the_floor_takes_the_place_of_the_form_and_has_its_sheet(floor, user):
    panes = user.window.panes
    assert floor.pane.isVisible() and not panes.inputs.isVisible() and panes.tabs.tabText(0) == "Plan"
    assert user.window.minimumSizeHint().width() < 1100
    user.command("tab")
    user.qtbot.waitUntil(lambda: bool(panes.sheet.view.pages.pdf), timeout=60_000)
    assert not floor.pane.isVisible()


def test_verdict_warnings_and_the_sum_of_the_forces_are_in_sight(user):
    plan = replace(grid_of_columns(2, 2), unread=(Unread("SPLINE on S-SLAB", (((1000, 1000), (3000, 1000)),)),))
    floor = FloorUser(user, floor_project(plan, dict.fromkeys(("S1", "S2", "S3", "S4"), 441)))
    text = " ".join(floor.pane.verdict.toPlainText().split())
    assert text.startswith("✓ Satisfied") and "Warnings: 1" in text and "SPLINE on S-SLAB" in text
    assert "4 kN/m²" in text.replace("4.00", "4")  # 4 × 441 kN on 21 m × 21 m
    assert floor.pane.plan.text_at(floor.pane.plan.pixel_at((2000, 1000))).plain("en").endswith("SPLINE on S-SLAB")


def test_a_click_opens_a_support_and_the_form_leads_back(floor, user):
    floor.pane.plan.zoom(1.2)
    scale = floor.pane.plan.pixel_size()
    floor.click("A1")
    note = user.window.panes.inputs.floor_note
    assert user.document.position.id == "A1" and note.isVisible() and note.back.text() == "← Floor D1"
    note.back.click()
    assert floor.pane.isVisible() and floor.chosen == ["A1"] and floor.pane.plan.pixel_size() == scale


def test_a_click_chooses_a_support_that_is_left_out_and_shows_its_reason(floor, user):
    floor.click("E1")
    assert user.document.position.is_floor and floor.chosen == ["E1"]
    assert "It sticks out of the slab." in floor.pane.choice.text.text()
    floor.click((9000, 2000))
    assert floor.chosen == []


def test_plan_and_table_share_the_choice(floor, user):
    plan, table = floor.pane.plan, floor.pane.table
    floor.choose("A1", "A2", "E1", "A2")
    assert {floor.column(0)[each.row()] for each in table.selectionModel().selectedRows()} == {"A1", "E1"}
    user.qtbot.mousePress(plan.viewport(), Qt.MouseButton.LeftButton, Held.ShiftModifier, plan.pixel_at((4000, 4000)))
    user.qtbot.mouseMove(plan.viewport(), plan.pixel_at((14000, 8000)))
    user.qtbot.mouseRelease(
        plan.viewport(), Qt.MouseButton.LeftButton, Held.ShiftModifier, plan.pixel_at((14000, 8000))
    )
    assert floor.chosen == ["A1", "A2"]
    table.selectRow(floor.column(0).index("A1"))
    plan.zoom(8, QPoint(0, 0))
    user.qtbot.keyClick(table, Keys.Key_Down)
    assert floor.chosen == ["A2"] and plan.viewport().rect().contains(plan.pixel_at((12000, 6000)))
    user.qtbot.keyClick(table, Keys.Key_Return)
    assert user.document.position.id == "A2"


def test_the_table_sorts_and_keeps_its_order_and_choice(user):
    floor = grid(user, (500, 90, 1000, 300))
    floor.choose("S2")
    floor.pane.table.horizontalHeader().setSortIndicator(3, Qt.SortOrder.DescendingOrder)
    assert floor.column(3) == ["1000", "500", "300", "90"] and floor.column(2)[0] == "40 × 40"
    floor.pane.buttons["design"].click()
    assert floor.column(0) == ["S3", "S1", "S4", "S2"] and floor.chosen == ["S2"]
    assert [each.row() for each in floor.pane.table.selectionModel().selectedRows()] == [3]


def test_supports_are_coloured_and_rails_appear_on_zooming_in(user):
    floor = grid(user, (900, 300, 300, 300))
    plan = floor.pane.plan
    plan.zoom(0.3)
    assert floor.pixels_of(Ink.LOAD) > 200 and floor.pixels_of(Ink.JOINT) < 20 and floor.pixels_of(Ink.BAR) < 20
    plan.show_box((5000, 12000, 9000, 16000))
    assert floor.pixels_of(Ink.BAR) > 200
    tip = plan.text_at(plan.pixel_at((7000, 14000))).plain("en")
    assert tip.startswith("S1 · Interior column · Type A\nSatisfied\nUtilisation")


def test_a_force_is_typed_for_a_wall_and_removed_again(floor):
    def design_value(dialog):
        floor.type_into(dialog.rows["V_Ed_kN"].editor.widget, "much")
        assert not dialog.buttons.button(Button.Ok).isEnabled()
        floor.type_into(dialog.rows["V_Ed_kN"].editor.widget, "2*60")
        floor.qtbot.keyClick(dialog.rows["V_Ed_kN"].editor.widget, Keys.Key_Return)
        assert not dialog.isVisible()

    floor.click("W1")
    floor.pane.plan.zoom(1.5)
    scale = floor.pane.plan.pixel_size()
    floor.press("Type the force …", design_value)
    assert floor.standing("W1") == "ok" and floor.position("W1").input["V_Ed_kN"] == 120
    assert floor.chosen == ["W1"] and floor.pane.plan.pixel_size() == scale
    floor.press("Remove the typed force")
    assert floor.standing("W1") == "left out"
    floor.user.command("undo")
    assert floor.standing("W1") == "ok"


def test_a_force_is_typed_as_g_and_q_for_several(user):
    def actions(dialog):
        dialog.as_actions.click()
        floor.type_into(dialog.rows["actions.0.V_k_kN"].editor.widget, "200")
        floor.type_into(dialog.rows["actions.1.V_k_kN"].editor.widget, "100")

    floor = grid(user, (300,))
    floor.follow("Left out")
    floor.press("Type the force …", actions)
    assert floor.column(3) == ["300", "420", "420", "420"]  # 1.35 × 200 + 1.5 × 100


def test_merged_columns_add_their_forces_and_can_be_separated(floor, user):
    floor.click("P2")
    floor.press("Merge P1, P2")
    entries = floor.position("P1").input
    assert (entries["c1_mm"], entries["c2_mm"], entries["V_Ed_kN"]) == (1200, 400, 600)
    assert floor.chosen == ["P1"] and floor.standing("P1") == "ok" and not user.messages_shown
    floor.press("Separate the columns")
    assert floor.item("P1").force is None and floor.item("P2").force is None
    assert user.messages_shown == ["The columns are separate again. Enter the force of each."]


def _g_and_q(permanent, variable, **moment):
    rows = (
        {"name": "G", "kind": "permanent", "V_k_kN": permanent, **moment},
        {"name": "Q", "kind": "B", "V_k_kN": variable},
    )
    return {"actions": rows}


def test_merged_columns_add_their_actions_and_the_moments_about_their_centre(user):
    forces = {"P1": _g_and_q(100, 50, M_y_kNm=5), "P2": _g_and_q(200, 80, M_y_kNm=1)}
    floor = FloorUser(user, floor_project(awkward_plan(), forces))
    floor.choose("P1", "P2")
    floor.press("Merge P1, P2")
    sums = [(each["V_k_kN"], each["M_y_kNm"], each["M_x_kNm"]) for each in floor.position("P1").actions]
    assert sums == [(300, 5 + 1 + (200 - 100) * 0.4, 0), (130, (80 - 50) * 0.4, 0)]


@pytest.mark.parametrize(
    ("second", "force", "remark"),
    [(_g_and_q(100, 50), None, "Enter the force of the merged column."), (100, 400, "lies about 200 mm from")],
)
def test_merging_says_what_is_left_to_the_user(user, second, force, remark):
    floor = FloorUser(user, floor_project(awkward_plan(), {"P1": 300, "P2": second}))
    floor.click("P1")
    floor.press("Merge P1, P2")
    assert floor.item("P1").force == force and remark in user.messages_shown[0]


def test_columns_that_do_not_overlap_are_not_offered_a_merge(floor):
    floor.choose("A1", "P1")
    assert not [each for each in floor.buttons if each.startswith("Merge")]


@pytest.mark.parametrize(
    ("name", "mend", "way_back"),
    [
        ("L1", "Take the circle within it", "Take the shape back"),
        ("L1", "Take the rectangle around it", "Take the shape back"),
        ("E1", "Extend the slab to it", "Take the extension back"),
    ],
)
def test_a_mend_keeps_the_force_and_can_be_taken_back(floor, name, mend, way_back):
    floor.click(name)
    floor.press(mend)
    assert floor.standing(name) == "ok" and floor.position(name).input["V_Ed_kN"] == AWKWARD_FORCES[name]
    floor.press(way_back)
    assert floor.standing(name) == "left out" and floor.item(name).force == AWKWARD_FORCES[name]


def test_seams_are_called_monolithic_and_freed_again(floor):
    floor.click("F1")
    floor.press("Call the seam monolithic")
    assert floor.standing("F1") == "ok"
    floor.click((24000, 15000))
    floor.press("Make the seam a free edge")
    assert floor.standing("F1") == "left out"
    floor.press("Call all seams monolithic")
    assert floor.standing("F1") == "ok"
    floor.choose()
    floor.press("Make all seams free edges")
    assert floor.standing("F1") == "left out"


def test_one_record_serves_many_supports_and_stray_forces(user, awkward):
    draft = Draft(awkward, 0)
    draft.set(stray_forces=(StrayForce(name="N7", at=(28000, 15000), force_kN=90), StrayForce(force_kN=10)))
    floor = FloorUser(user, draft.finished())
    floor.click("N7")
    assert "It meets no support." in floor.pane.choice.text.text()
    floor.follow("Left out")
    floor.press("Record where it is checked …", lambda dialog: floor.type_into(dialog.text, "<b>item 7"))
    assert floor.standing("N7") == "recorded" and user.document.calculation.status == "ok"
    floor.choose("N7")
    assert "&lt;b&gt;item 7" in floor.pane.choice.text.text()
    floor.press("Remove the record")
    assert floor.standing("N7") == "left out" and user.document.calculation.status == "fails"


def test_an_outdated_record_and_force_are_confirmed(user):
    plan = grid_of_columns(2, 1)
    draft = Draft(floor_project(plan, {"S1": 300}), 0)
    draft.record(["S2"], "item 7")
    draft.revise(replace(plan, columns=(column(7100, 7000, "S1"), column(14100, 7000, "S2"))))
    floor = FloorUser(user, draft.finished())
    assert floor.column(6) == ["Provisional", "Provisional"]
    floor.choose("S1", "S2")
    floor.press("Confirm the record")
    floor.press("Confirm the force")
    assert floor.column(6) == ["bending bars only", "Recorded"]


def test_slab_and_bars_are_set_for_some_and_for_all(user):
    def thicker(dialog):
        assert not dialog.form.rows["c1_mm"].is_shown and not dialog.buttons.button(Button.Ok).isEnabled()
        floor.type_into(dialog.form.rows["h_mm"].editor.widget, "32")

    def stirrups(dialog):
        assert "differ" in dialog.form.messages.label.text()
        floor.type_into(dialog.form.rows["rho_x_percent"].editor.widget, "-1")
        assert not dialog.buttons.button(Button.Ok).isEnabled()
        floor.type_into(dialog.form.rows["rho_x_percent"].editor.widget, "1.2")
        dialog.form.edited.emit("reinforcement", "stirrups")

    floor = grid(user, (800, 800, 800))
    floor.choose("S1", "S2")
    floor.press("Slab and bars …", thicker)
    floor.choose()
    floor.press("Slab and bars for all …", stirrups)
    keys = ("h_mm", "d_mm", "rho_x_percent", "reinforcement")
    entries = [tuple(map(each.support.seat.position.input.get, keys)) for each in floor.pane.items]
    assert entries == [(320, 280, 1.2, "stirrups")] * 2 + [(280, 240, 1.2, "stirrups")] * 2


def test_the_slider_trades_types_against_steel(user):
    floor = grid(user, (1150, 1000, 900, 800))
    counts = []
    for step in (0, 10):
        steps = user.document.history.index()
        floor.pane.design.slider.setValue(step)
        user.qtbot.waitUntil(lambda steps=steps: user.document.history.index() == steps + 1, timeout=60_000)
        counts.append([int(each.split(": ")[1]) for each in floor.pane.design.count.text().split(";")])
    (many, least), (one, most) = counts
    assert many > one == 1 and least < most
    user.command("undo")
    assert floor.pane.design.slider.value() == 0


def test_direction_id_and_title(floor, user):
    floor.choose("A1")
    floor.type_into(floor.pane.design.angle, "30")
    user.qtbot.keyClick(floor.pane.design.angle, Keys.Key_Return)
    user.qtbot.waitUntil(lambda: user.document.position.input["bars_angle_deg"] == 30, timeout=60_000)
    floor.type_into(floor.pane.names["id"], "EG")
    user.command("rename")
    user.qtbot.keyClicks(floor.pane.names["title"], "Hall")
    assert user.document.position.name == "EG Hall" and floor.chosen == ["A1"] and user.document.history.index() == 3


def test_samples_are_confirmed_for_all_at_once(user):
    floor = grid(user, (300, 300), replace(LIKE, unconfirmed={"h_mm": "sample"}))
    user.answers.append(messages.Button.Yes)
    floor.follow("Confirm them")
    assert "Thickness 28" in user.messages_shown[0] and "(4 ×)" in user.messages_shown[0]
    assert floor.column(6)[:2] == ["bending bars only"] * 2 and "samples" not in floor.pane.verdict.toPlainText()
    assert "unconfirmed" not in user.document.position.input["model"]


def test_a_long_change_can_be_cancelled(floor, user, monkeypatch):
    released, before = threading.Event(), user.document.project
    monkeypatch.setattr(changes, "on_several_cores", lambda _positions, progress: released.wait(30) and progress(0, 1))
    timer = QTimer(interval=20)
    timer.timeout.connect(lambda: (dialog := QApplication.activeModalWidget()) and dialog.reject())
    timer.start()
    floor.pane.design.slider.setValue(9)
    user.qtbot.waitUntil(lambda: floor.pane.design.slider.value() == 2, timeout=60_000)
    timer.stop()
    released.set()
    assert user.document.project is before


def test_the_buttons_lead_to_the_dialogs_for_plan_and_forces(floor, user, monkeypatch):
    called = []
    for name in ("revise_plan", "import_forces"):
        monkeypatch.setattr(menus, name, lambda _window, _document, name=name: called.append(name))
    floor.pane.buttons["plan"].click()
    floor.pane.buttons["forces"].click()
    assert called == ["revise_plan", "import_forces"]


def test_unread_lines_beside_a_support_are_called_harmless_and_doubted_again(user):
    joint = Unread("LINE (Fuge)", (((7300, 5000), (7300, 9000)),), may_be_a_void=True)
    floor = FloorUser(user, floor_project(replace(grid_of_columns(2, 1), unread=(joint,)), {"S1": 500, "S2": 500}))
    assert (floor.standing("S1"), floor.standing("S2")) == ("left out", "ok")
    floor.click("S1")
    floor.press("Call the lines harmless")
    assert floor.standing("S1") == "ok"
    floor.press("Doubt the lines again")
    assert (floor.standing("S1"), floor.item("S1").force) == ("left out", 500)


def test_typed_actions_take_the_names_that_the_floor_has(user):
    def actions(dialog):
        floor.type_into(dialog.rows["actions.0.V_k_kN"].editor.widget, "200")
        floor.type_into(dialog.rows["actions.1.V_k_kN"].editor.widget, "100")

    imported = ({"name": "Gk", "kind": "permanent", "V_k_kN": 250}, {"name": "Qk", "kind": "B", "V_k_kN": 90})
    floor = FloorUser(user, floor_project(grid_of_columns(2, 1), {"S1": {"actions": imported}}))
    floor.click("S2")
    floor.press("Type the force …", actions)
    assert [(each["name"], each["V_k_kN"]) for each in floor.position("S2").actions] == [("Gk", 200), ("Qk", 100)]


def test_no_label_of_the_whole_plan_is_clipped(user):
    near_the_edge = (column(7000, 7000, "A1"), column(20400, 7000, "Column at axis 9"))
    drawn = replace(grid_of_columns(2, 1), columns=near_the_edge)
    plan = FloorUser(user, floor_project(drawn, {})).pane.plan
    for width in (480, 540, 600):
        plan.setFixedWidth(width)
        plan.grab()
        labels = plan._labels[1]
        assert len(labels) == 2
        for item, centre in plan._placed:
            if item.key in labels:
                box, text = labels[item.key]
                left = plan.mapFromScene(centre).x() + box.left()
                assert 0 <= left <= plan.viewport().width() - plan.fontMetrics().horizontalAdvance(text), text


def test_table_and_types_say_which_supports_need_reinforcement(user):
    floor = grid(user, (200, 200, 800, 200))
    assert floor.column(6) == ["bending bars only"] * 2 + ["with reinforcement", "bending bars only"]
    text = " ".join(floor.pane.verdict.toPlainText().split())
    assert f"Type {floor.item('S3').type} 1 × Interior column studs Ø" in text
    floor.follow(f"Type {floor.item('S1').type}")
    assert floor.chosen == ["S1", "S2", "S4"]


def test_no_line_of_the_plan_strikes_through_a_label(user):
    """A line is drawn through the blanks in the middle of the label."""
    drawn = replace(grid_of_columns(2, 1), columns=(column(7000, 7000, "A" + "\u00a0" * 12 + "B"),))
    plan = FloorUser(user, floor_project(drawn, {})).pane.plan
    plan.grab()
    ((box, _text),) = plan._labels[1].values()
    middle = box.center().toPoint() + plan.pixel_at((7000, 7000)) + plan._badge_shift(plan._placed[0][0]).toPoint()
    plan.scene().addPath(
        plan.path([[(0, plan.point_at(middle)[1]), (21000, plan.point_at(middle)[1])]]), plan_pen("red")
    )
    image = plan.viewport().grab().toImage()
    beside, within = (
        {image.pixelColor(x, middle.y() + y).name() for y in (-1, 0, 1)} for x in (middle.x() - 100, middle.x())
    )
    assert len(beside) > 1 and within == {Ink.PAPER.colour()}

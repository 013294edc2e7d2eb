"""From a plan and a table to a floor, through the real dialogs."""

from dataclasses import replace

import ezdxf
import pytest
from PySide6.QtCore import QMimeData, QPoint, QPointF, Qt, QTimer, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication, QMenu, QPushButton

from fugenwerk.floor_plan import Figure, FloorPlan, Label, Slab
from fugenwerk.project import Position, Project
from fugenwerk.project.floor.draft import Draft
from fugenwerk.project.new_positions import new_position
from fugenwerk_app.exchange.floor_plans.source import Stroke
from fugenwerk_app.gui.floor_import import forces_view, steps
from fugenwerk_app.gui.floor_import.new_floor_dialog import NewFloorDialog
from fugenwerk_app.gui.floor_import.stroke_finder import StrokeFinder
from fugenwerk_app.gui.widgets import messages
from fugenwerk_app.gui.widgets.background import CancelledError
from fugenwerk_app.gui.widgets.dialog import Button
from tests.support.floors_dxf import rectangle, write_dxf

LEFT, SHIFT = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.ShiftModifier
PLACES = {"A": (4000, 4000), "B": (10_000, 4000), "C": (16_000, 4000), "D": (4000, 11_000)}
ENTRIES = {"code": "DIN", "concrete": "C35/45", "h_mm": 300, "d_mm": 260, "rho_x_percent": 1, "rho_y_percent": 1}
LIKE = Position("P1", "punching", ENTRIES | {"c1_mm": 300, "c2_mm": 300, "V_Ed_kN": 100, "reinforcement": "studs"})


def plan_with(places=PLACES):
    """A slab of 20 m × 15 m = 300 m², on columns of 40 cm × 40 cm."""
    return FloorPlan(
        (Slab(rectangle(10_000, 7500, 20_000, 15_000)),),
        columns=tuple(Figure(rectangle(x, y, 400, 400)) for x, y in places.values()),
        labels=tuple(Label(f"S{name}1", (x + 300, y + 300)) for name, (x, y) in places.items()),
    )


def by_id(**forces):
    return "id\tV_Ed [kN]\n" + "".join(f"S{name[0]}1\t{force}\n" for name, force in forces.items())


@pytest.fixture
def drawing(tmp_path):
    return write_dxf(plan_with(), tmp_path / "Ground floor.dxf")


def changed(path, change):
    document = ezdxf.readfile(path)
    change(document.modelspace())
    document.save()
    return path


def work_through(start, *works):
    """Each function works the next dialog that opens. It is then cancelled, unless the function has accepted it."""
    waiting, seen, failures = list(works), [], []

    def look():
        dialog = QApplication.activeModalWidget()
        if dialog is None or dialog in seen or dialog.buttons.standardButtons() == Button.Cancel:
            return
        seen.append(dialog)
        QTimer.singleShot(0, lambda: work(dialog))

    def work(dialog):
        try:
            assert waiting, f"One dialog too many: {type(dialog).__name__}, {dialog.windowTitle()}"
            waiting.pop(0)(dialog)
        except BaseException as error:
            failures.append(error)
        if dialog.isVisible():
            dialog.reject()

    timer = QTimer(interval=10)
    timer.timeout.connect(look)
    timer.start()
    start()
    timer.stop()
    if failures:
        raise failures[0]
    assert not waiting


def ok(dialog):
    assert is_ok(dialog)
    dialog.buttons.button(Button.Ok).click()


def is_ok(dialog):
    return dialog.buttons.button(Button.Ok).isEnabled()


def cancel(dialog):
    dialog.reject()


def report(user, dialog):
    user.qtbot.waitUntil(lambda: not dialog.job.is_running, timeout=60_000)
    return " ".join(dialog.report.toPlainText().split())


def follow(dialog, text):
    dialog.report.anchorClicked.emit(QUrl(dialog.report.document().find(text).charFormat().anchorHref()))


def pick(*texts):
    """Chooses from the open menu, and from its submenus."""
    menu = top = QApplication.activePopupWidget()
    assert isinstance(menu, QMenu)
    for text in texts:
        action = next(each for each in menu.actions() if text in each.text())
        menu = next((each for each in menu.findChildren(QMenu) if each.title() == action.text()), None)
    action.trigger()
    top.close()


def click(user, dialog, point):
    user.qtbot.mouseClick(dialog.view.viewport(), LEFT, pos=dialog.view.pixel_at(point))


def drag(user, dialog, start, end):
    viewport, start, end = dialog.view.viewport(), dialog.view.pixel_at(start), dialog.view.pixel_at(end)
    user.qtbot.mousePress(viewport, LEFT, SHIFT, start)
    user.qtbot.mouseMove(viewport, end)
    user.qtbot.mouseRelease(viewport, LEFT, SHIFT, end)


def in_plan_dialog(user, path, *works):
    work_through(lambda: user.command("floor", path), *works)


def roles_in(dialog):
    items = dialog.layers.findItems("", Qt.MatchFlag.MatchContains)
    return {each.text(0): each.text(2).rstrip(" ▾") for each in items}


def member(user, name):
    return next(each for each in user.document.project.positions if each.id == f"S{name}1")


def forces_of(user):
    return {each.id[1]: each.input["V_Ed_kN"] for each in user.document.position.sources}


@pytest.fixture
def engineer(user):
    """The current position is a floor without forces."""
    user.document.reset(Draft.of_a_new_floor(Project(), plan_with(), LIKE).finished(), None)
    return user


def in_forces_dialog(user, table, work):
    def paste_and_work(dialog):
        dialog.activateWindow()
        user.qtbot.waitUntil(dialog.isActiveWindow)  # or else the window behind it takes the keys
        user.paste(dialog.view, table)
        work(dialog)

    work_through(lambda: user.command("floor_forces"), paste_and_work)


def test_a_plan_and_a_table_become_a_floor_in_two_steps_to_undo(user, drawing):
    user.document.reset(Project(positions=(LIKE,)), None)

    def check_the_plan(dialog):
        assert "Supports: 4. Slab: 300.0 m². Columns, in cm: 4 of 40 × 40" in report(user, dialog)
        assert roles_in(dialog) == {"Decke": "Slab", "Stützen": "Columns", "Stützen_Text": "Labels"}
        assert dialog.unit.currentText() == "mm" and not dialog.level.isVisible()
        ok(dialog)

    def take_the_entries(dialog):
        user.qtbot.keyClick(dialog.like, Qt.Key.Key_Down)
        user.type(dialog.angle, "15")
        assert not dialog.confirm.isEnabled()
        ok(dialog)

    def give_the_forces(dialog):
        assert dialog.buttons.button(Button.Cancel).text() == "Later" and not is_ok(dialog)
        user.paste(dialog.view, by_id(A=500, B=600, C=700, D=1200))
        assert "or 10" in report(user, dialog)  # 3000 kN over 300 m²
        ok(dialog)

    in_plan_dialog(user, drawing, check_the_plan, take_the_entries, give_the_forces)
    floor = user.document.position
    assert (floor.title, floor.input["bars_angle_deg"]) == ("Ground floor", 15)
    assert forces_of(user) == {"A": 500, "B": 600, "C": 700, "D": 1200}
    assert member(user, "A").input.items() >= (ENTRIES | {"c1_mm": 400}).items()
    assert (floor.verdict.status, floor.verdict.is_provisional) == ("ok", False)
    user.command("undo")
    assert [each.module for each in user.document.project.positions] == ["punching", "floor"]
    user.command("undo")
    assert user.document.project.positions == (LIKE,)


@pytest.mark.parametrize("confirms", [False, True])
def test_samples_keep_the_floor_provisional_until_they_are_confirmed(user, drawing, confirms):
    def enter(dialog):
        marked = {key for key, row in dialog.rows.items() if row.is_shown and row.is_unconfirmed}
        assert marked >= {"code", "concrete", "h_mm", "d_mm", "rho_x_percent", "reinforcement"}
        user.type(dialog.rows["d_mm"].editor.widget, "90")
        assert not is_ok(dialog)
        user.type(dialog.rows["d_mm"].editor.widget, "23")
        user.qtbot.keyClick(dialog.rows["h_mm"].editor.widget, Qt.Key.Key_Return)
        assert dialog.isVisible() and not dialog.rows["h_mm"].is_unconfirmed
        if confirms:
            dialog.confirm.click()
        ok(dialog)

    in_plan_dialog(user, drawing, ok, enter, cancel)
    in_forces_dialog(user, by_id(A=300, B=300, C=300, D=300), lambda dialog: report(user, dialog) and ok(dialog))
    assert member(user, "A").input["d_mm"] == 230
    assert user.document.position.verdict.is_provisional != confirms


def test_a_models_thickness_does_not_confirm_the_sample_depth_or_plates(user):
    plan = plan_with()
    plan = replace(plan, slabs=(plan.slabs[0]._replace(thickness=320),))
    dialog = NewFloorDialog(user.window, Project(), plan, "", lambda *_: True)
    seat = Draft.of_a_new_floor(Project(), plan, dialog.position).seats[0]
    assert seat.position.input["h_mm"] == 320 and "h_mm" not in seat.position.unconfirmed
    assert "d_mm" in seat.position.unconfirmed
    with_plates = Draft.of_a_new_floor(Project(), plan, new_position("", "punching", 0, {})).seats[0]
    assert "plate.stirrups" in with_plates.position.unconfirmed


def test_cancelling_leads_back_and_changes_nothing(user, drawing, monkeypatch):
    def cancelled(_draft, _progress):
        raise CancelledError

    def go_on(dialog):
        ok(dialog)
        assert dialog.isVisible()

    monkeypatch.setattr(steps, "designed", cancelled)
    in_plan_dialog(user, drawing, go_on, go_on)
    assert not user.document.is_modified


def test_a_gap_keeps_ok_off_and_its_link_zooms_there(user, drawing):
    def open_the_outline(space):
        space.delete_entity(space.query("*[layer=='Decke']").first)
        corners = [(500, 0), (20_000, 0), (20_000, 15_000), (0, 15_000), (0, 0), (200, 0)]
        space.add_lwpolyline(corners, dxfattribs={"layer": "Decke"})

    def look(dialog):
        assert "gap of 300 mm" in report(user, dialog) and not is_ok(dialog)
        size = dialog.view.pixel_size()
        follow(dialog, "Show")
        assert dialog.view.point_at(dialog.view.viewport().rect().center()) == pytest.approx((350, 0), abs=20)
        assert dialog.view.pixel_size() < size / 4

    in_plan_dialog(user, changed(drawing, open_the_outline), look)


def test_clicks_and_regions_pick_strokes_and_whole_layers(user, drawing):
    def add_columns(space):
        for x in (10_000, 16_000):
            space.add_lwpolyline(rectangle(x, 11_000, 300, 500), close=True, dxfattribs={"layer": "X & Y"})

    def pick_them(dialog):
        assert "Supports: 4." in report(user, dialog) and roles_in(dialog)["X & Y"] == "Not read"
        click(user, dialog, (10_000, 11_000))
        pick("Columns")
        assert "Supports: 5." in report(user, dialog)
        click(user, dialog, (16_150, 11_000))
        pick("All of", "Columns")
        assert "2 of 30 × 50" in report(user, dialog) and roles_in(dialog)["X & Y"] == "Columns"
        drag(user, dialog, (2000, 2000), (18_000, 6000))
        pick("Not read")
        assert "Supports: 3." in report(user, dialog)
        dialog.back.click()
        assert "Supports: 6." in report(user, dialog)
        dialog.layers.setCurrentItem(dialog.layers.findItems("Decke", Qt.MatchFlag.MatchExactly)[0])
        user.qtbot.keyClick(dialog.layers, Qt.Key.Key_Return)
        pick("Not read")
        assert "The slab is missing" in report(user, dialog) and not is_ok(dialog)

    in_plan_dialog(user, changed(drawing, add_columns), pick_them)


def test_a_wrong_unit_is_questioned(user, drawing):
    def choose_metres(dialog):
        dialog.unit.textActivated.emit("m")
        assert "Check the unit!" in report(user, dialog)
        dialog.unit.textActivated.emit("mm")
        assert "300.0 m²" in report(user, dialog) and is_ok(dialog)

    in_plan_dialog(user, drawing, choose_metres)


def two_plans(path):
    one, other = plan_with(), plan_with({"E": (34_000, 4000), "F": (40_000, 4000), "G": (46_000, 4000)})
    slabs = (*one.slabs, Slab(rectangle(40_000, 5000, 20_000, 10_000)))
    return write_dxf(replace(one, slabs=slabs, columns=one.columns + other.columns), path)


def test_one_of_several_plans_is_clicked_listed_or_dragged(user, tmp_path):
    def choose(dialog):
        assert "holds 2 plans" in report(user, dialog) and not is_ok(dialog)
        click(user, dialog, (37_000, 7000))
        assert "Supports: 3. Slab: 200.0 m²" in report(user, dialog) and is_ok(dialog)
        user.qtbot.keyClick(dialog.part, Qt.Key.Key_Home)
        assert "holds 2 plans" in report(user, dialog)
        drag(user, dialog, (-500, -500), (22_000, 17_000))
        pick("Read only this window")
        assert "Supports: 4. Slab: 300.0 m²" in report(user, dialog)

    in_plan_dialog(user, two_plans(tmp_path / "two.dxf"), choose)


def test_a_model_offers_its_levels_and_a_revision_keeps_the_level(user, tmp_path):
    pytest.importorskip("ifcopenshell")
    from tests.app.floor_plans.ifc_models import ModelFile

    model = ModelFile(tmp_path / "house.ifc")
    model.slab()
    model.slab(bottom=5700, top=6000)
    model.column(3000, 4000)
    model.column(7000, 4000)
    model.column(3000, 4000, bottom=3000, top=5700)

    def choose_the_roof(dialog):
        assert "Supports: 2. Slab: 80.0 m²" in report(user, dialog) and not dialog.unit.isVisible()
        dialog.level.activated.emit(dialog.level.findText("6.00 m", Qt.MatchFlag.MatchStartsWith))
        assert "Supports: 1." in report(user, dialog)
        ok(dialog)

    def see_the_thickness(dialog):
        assert dialog.rows["h_mm"].editor.widget.text() == "30"
        ok(dialog)

    def see_the_roof(dialog):
        assert dialog.level.currentText().startswith("6.00 m")

    in_plan_dialog(user, model.save(), choose_the_roof, see_the_thickness, cancel)
    work_through(lambda: user.command("revised_plan", model.path), see_the_roof)


def test_a_file_that_is_no_plan_gets_a_message(user, tmp_path):
    (tmp_path / "plan.dwg").write_bytes(b"AC1032" + bytes(100))
    user.command("floor", tmp_path / "plan.dwg")
    assert "Save it as DXF" in user.messages_shown[-1] and not user.document.is_modified


def test_debris_far_off_does_not_shrink_the_drawing():
    near = [Stroke(index, "", (((5e6 + index, 0), (5e6 + index, 10)),)) for index in range(9)]
    assert StrokeFinder([*near, Stroke(9, "", (((0, 0),),))]).bounds == (5e6, 0, 5e6 + 8, 10)


def test_a_revision_shows_what_moved_came_and_went(engineer, tmp_path):
    user = engineer
    in_forces_dialog(user, by_id(A=500, B=600, C=700, D=300), lambda dialog: report(user, dialog) and ok(dialog))
    places = {"A": (4200, 4000), "B": PLACES["B"], "D": PLACES["D"], "E": (16_000, 11_000)}
    hole = Figure(rectangle(10_000, 4600, 1500, 600))
    path, before = write_dxf(replace(plan_with(places), openings=(hole,)), tmp_path / "b.dxf"), user.document.project

    def read_the_changes(dialog):
        user.qtbot.waitUntil(lambda: is_ok(dialog), timeout=60_000)
        changes, verdicts = dialog.preview.report.toPlainText().split("another verdict")
        for expected in ("changed: 1. New: 1. Gone: 1.", "SA1 has moved by 200 mm", "SC1 is gone", "has 299.1 m²"):
            assert expected in changes
        assert "SB1" in verdicts and "SE1" in verdicts and "SD1" not in verdicts
        assert user.document.project is before
        ok(dialog)

    user.document.select(2)  # one of its supports
    work_through(lambda: user.command("revised_plan", path), ok, read_the_changes)
    assert forces_of(user) == {"A": 500, "B": 600, "D": 300}
    user.command("undo")
    assert user.document.project is before


def test_a_revision_starts_with_the_floors_own_plan_among_several(engineer, tmp_path):
    def look(dialog):
        assert "Supports: 4." in report(engineer, dialog)

    work_through(lambda: engineer.command("revised_plan", two_plans(tmp_path / "two.dxf")), look)


def test_a_revision_with_another_origin_is_warned_of(engineer, tmp_path):
    moved = plan_with({name: (x + 1000, y) for name, (x, y) in PLACES.items()})

    def look(dialog):
        engineer.qtbot.waitUntil(lambda: is_ok(dialog), timeout=60_000)
        assert "No support has stayed" in dialog.preview.report.toPlainText()

    work_through(lambda: engineer.command("revised_plan", write_dxf(moved, tmp_path / "b.dxf")), ok, look)


def test_a_shifted_table_is_placed_as_proposed(engineer):
    table = "x [m]\ty [m]\tV_Ed [kN]\n0\t0\t100\n6\t0\t200\n12\t0\t300\n0\t7\t400\n3\t3\t50\n"

    def place(dialog):
        assert "meets 4 columns" in report(engineer, dialog)
        assert len(dialog.view.points[forces_view.BARE]) == 4
        engineer.type(dialog.placement.turn, "a")
        assert "is not a number" in report(engineer, dialog) and not is_ok(dialog)
        engineer.qtbot.keyClick(dialog.placement.turn, Qt.Key.Key_Return)
        assert dialog.isVisible()
        engineer.type(dialog.placement.turn, "")
        report(engineer, dialog)
        dialog.propose.click()
        assert "4 of 5" in report(engineer, dialog) and dialog.placement.shift_x.text() == "4"
        assert dialog.view.points[forces_view.STRAY] == [(7000, 7000)]
        assert sorted(dialog.view.points[forces_view.MATCHED]) == sorted(PLACES.values())
        ok(dialog)

    in_forces_dialog(engineer, table, place)
    assert forces_of(engineer) == {"A": 100, "B": 200, "C": 300, "D": 400}
    assert engineer.document.position.verdict.status == "fails"  # the force without a support


@pytest.mark.parametrize(("answer", "force"), [("Add them", 350), ("Only row 3", 250)])
def test_several_forces_at_a_support_are_added_or_chosen(engineer, answer, force):
    def settle(dialog):
        assert "several forces" in report(engineer, dialog) and not is_ok(dialog)
        assert dialog.view.points[forces_view.SEVERAL] == [PLACES["A"]] * 2
        follow(dialog, answer)
        report(engineer, dialog)
        ok(dialog)

    in_forces_dialog(engineer, by_id(A=100, A2=250, B=300), settle)
    assert forces_of(engineer) == {"A": force, "B": 300}


def test_the_storey_above_is_taken_off(engineer):
    def table(a, b):
        return f"id\tLoad case\tV_Ed [kN]\nSA1\tULS 1\t{a}\nSB1\tULS 1\t{b}\n"

    def add_the_storey(dialog):
        report(engineer, dialog)
        dialog.tabs.setCurrentWidget(dialog.above)
        engineer.paste(dialog.view, table(2000, 2000))
        assert "swapped" in report(engineer, dialog) and not is_ok(dialog)
        dialog.above.remove.click()
        assert "2100 kN" in report(engineer, dialog)
        engineer.paste(dialog.view, table(700, 800))
        assert "600 kN" in report(engineer, dialog)
        ok(dialog)

    in_forces_dialog(engineer, table(900, 1200), add_the_storey)
    assert [member(engineer, name).load_cases[0]["V_Ed_kN"] for name in "AB"] == [200, 400]


def test_the_kinds_of_actions_are_asked_for(engineer):
    def say_the_kind(dialog):
        assert report(engineer, dialog) and not is_ok(dialog)
        box = dialog.beneath.kinds.rows["Qk"].kind
        box.setCurrentIndex(box.findData("B"))
        box.activated.emit(box.currentIndex())
        assert "Sum of Qk: 150 kN" in report(engineer, dialog)
        ok(dialog)

    in_forces_dialog(engineer, "id\tGk [kN]\tQk [kN]\nSA1\t300\t150\n", say_the_kind)
    assert [(each["kind"], each["V_k_kN"]) for each in member(engineer, "A").actions] == [
        ("permanent", 300),
        ("B", 150),
    ]


def test_pasting_into_the_list_gives_the_current_floor_its_forces(engineer):
    QApplication.clipboard().setText(by_id(A=400))
    work_through(lambda: engineer.command("paste"), lambda dialog: report(engineer, dialog) and ok(dialog))
    assert forces_of(engineer) == {"A": 400}


def drop(user, path):
    """Returns whether the window takes the file."""
    content, action, keys = QMimeData(), Qt.DropAction.CopyAction, Qt.KeyboardModifier.NoModifier
    content.setUrls([QUrl.fromLocalFile(str(path))])
    entering = QDragEnterEvent(QPoint(5, 5), action, content, LEFT, keys)
    QApplication.sendEvent(user.window.windowHandle(), entering)
    if entering.isAccepted():
        QApplication.sendEvent(user.window.windowHandle(), QDropEvent(QPointF(5, 5), action, content, LEFT, keys))
        QApplication.processEvents()
    return entering.isAccepted()


def title_is(text):
    def check(dialog):
        assert dialog.windowTitle().startswith(text)

    return check


@pytest.mark.filterwarnings("ignore:Function. .QDragEnterEvent")
def test_dropped_files_open_their_dialogs(user, drawing, tmp_path):
    table = tmp_path / "forces.txt"
    table.write_text(by_id(A=400))
    assert not drop(user, tmp_path / "photo.png")
    work_through(lambda: drop(user, drawing), title_is("Floor from a plan – Ground floor.dxf"))
    work_through(lambda: drop(user, table), title_is("Positions from a table"))
    assert not user.window.menus.commands["floor_forces"].isEnabled()

    user.document.reset(Draft.of_a_new_floor(Project(), plan_with(), LIKE).finished(), None)
    user.answers.append(messages.Button.No)
    work_through(lambda: drop(user, drawing), title_is("Revised plan"))
    work_through(lambda: drop(user, table), lambda dialog: report(user, dialog) and ok(dialog))
    assert member(user, "A").origin.file == "forces.txt"


def press(widget, text):
    next(each for each in widget.findChildren(QPushButton) if each.text() == text).click()


def test_the_start_page_and_the_new_position_dialog_lead_to_the_plan(user, drawing):
    user.document.reset(Project(), None)
    user.paths += [drawing, drawing]
    work_through(user.start_page().cards.buttons["floor"].click, title_is("Floor from a plan"))
    work_through(
        lambda: user.command("add"), lambda dialog: press(dialog, "Floor from a plan …"), title_is("Floor from a plan")
    )


def test_the_start_page_opens_the_example_floor(user):
    user.document.reset(Project(), None)
    press(user.start_page(), "Open the example floor")
    assert any(each.is_floor and each.sources for each in user.document.project.positions)
    assert user.document.path is None

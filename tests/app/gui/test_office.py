import threading
from dataclasses import replace

import pytest
from PySide6.QtCore import Qt, QTimer, QUrl
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QApplication, QMenu

from fugenwerk.text import _
from fugenwerk_app.gui.widgets.background import CancelledError
from fugenwerk_app.gui.widgets.messages import Button
from fugenwerk_app.gui.widgets.page_view import PageView
from fugenwerk_app.gui.widgets.progress_dialog import run_with_progress


def statuses(user):
    return [each.verdict.status for each in user.document.project.positions]


def test_import_columns_mend_them_print_and_reopen_from_the_pdf(user, tmp_path):
    rows = [f"S{n}\tC30/37\t28\t24\t35\t35\t1,1\t1,1\t{400 + 100 * n}" for n in range(1, 9)]
    header = "Pos\tBeton\th [cm]\td [cm]\tc1 [cm]\tc2 [cm]\trho_x [%]\trho_y [%]\tV_Ed [kN]"
    QApplication.clipboard().setText("\n".join([header, *rows]))
    user.command("new")
    user.document.change(replace(user.document.project, defaults={"code": "DIN", "steel": "B500"}))
    user.in_dialog("import", lambda dialog: user.qtbot.waitUntil(lambda: dialog.outcome is not None, timeout=30_000))
    user.command("select_all")
    user.command("confirm_values", answer=Button.Yes)
    user.document.select(0)
    assert statuses(user) == 3 * ["ok"] + 5 * ["fails"]
    user.command("failing")
    assert user.document.position.id == "S4"
    user.choose("reinforcement", "L-plates")
    user.command("all_failing")
    user.in_dialog(
        "repeat", lambda dialog: user.qtbot.waitUntil(lambda: dialog.preview.outcome is not None, timeout=30_000)
    )
    assert statuses(user) == 8 * ["ok"]
    assert "reinforcement" not in user.document.project.positions[0].input
    before = [each.verdict.utilisation for each in user.document.project.positions]
    user.command("export_all", tmp_path / "a.pdf")
    user.command("open", tmp_path / "a.pdf", Button.Discard)
    assert [each.verdict.utilisation for each in user.document.project.positions] == before
    assert (user.document.path, user.window.files.name) == (None, "a")


def test_positions_are_copied_between_projects_with_their_sources(user):
    user.command("example")
    document = user.document
    document.select(next(row for row, each in enumerate(document.project.positions) if each.module == "dowel_beam"))
    source = next(each for each in document.project.positions if each.module == "joint_opening")
    document.edit({"opening_by": "position", "opening_from": source.id})
    utilisation = document.calculation.utilisation
    user.command("copy")
    user.command("new", answer=Button.Discard)
    user.command("paste")
    user.command("paste")
    assert sorted(each.module for each in document.project.positions) == ["dowel_beam", "dowel_beam", "joint_opening"]
    assert document.position.verdict.utilisation == utilisation is not None
    user.command("undo")
    user.command("undo")
    assert not document.project.positions


@pytest.fixture
def cases(user):
    user.command("input_tab")
    return user.window.panes.inputs.load_cases


@pytest.mark.parametrize("text", ["east\t100\nwest\t600,5", "Lastfall;V_Ed [MN]\neast;0,1\nwest;0,6005"])
def test_load_cases_are_pasted_with_or_without_titles(user, cases, text):
    QApplication.clipboard().setText(text)
    user.qtbot.keyClick(cases.view, Qt.Key.Key_V, Qt.KeyboardModifier.ControlModifier)
    assert user.document.position.load_cases == ({"name": "east", "V_Ed_kN": 100}, {"name": "west", "V_Ed_kN": 600.5})
    assert "governing one is west" in user.verdict
    marks = [cases.table.index(row, cases.table.columnCount() - 1).data() for row in (0, 1)]
    outcomes = user.document.calculation.cases[1:]
    assert marks == [f"{mark} {each.utilisation:.2f}" for mark, each in zip("✓✗", outcomes, strict=True)]
    user.command("undo")
    assert not user.document.position.load_cases


def test_pasting_with_titles_adds_cases_and_deleting_a_cell_keeps_its_case(user, cases):
    user.answers.append(Button.No)
    for text in ("A\t900", "Name\tqEd\n#1\t70"):
        QApplication.clipboard().setText(text)
        user.qtbot.keyClick(cases.view, Qt.Key.Key_V, Qt.KeyboardModifier.ControlModifier)
    cases.view.setCurrentIndex(cases.table.index(1, 2))
    user.qtbot.keyClick(cases.view, Qt.Key.Key_Delete)
    assert user.document.position.load_cases == ({"name": "A", "V_Ed_kN": 900}, {"name": "#1"})
    cases.view.selectRow(0)
    user.qtbot.keyClick(cases.view, Qt.Key.Key_C, Qt.KeyboardModifier.ControlModifier)
    assert QApplication.clipboard().text().split()[:3] == ["A", "900", "80"]


def test_an_open_cell_does_not_pass_to_another_position(user, cases):
    user.command("duplicate")
    cases.view.setCurrentIndex(cases.table.index(0, 1))
    user.qtbot.keyClicks(cases.view, "5")
    user.qtbot.keyClicks(QApplication.focusWidget(), "00")
    user.command("previous")
    assert cases.view.state() != cases.view.State.EditingState
    assert [each.load_cases for each in user.document.project.positions] == [(), ({"V_Ed_kN": 500},)]


def test_a_change_that_was_undone_is_not_repeated(user):
    user.type("V_Ed_kN", "100")
    user.command("undo")
    user.command("repeat")
    assert (user.entries["V_Ed_kN"], len(user.messages_shown)) == (240, 1)


def test_many_load_cases_show_progress_and_can_be_cancelled(user, cases):
    QApplication.clipboard().setText("\n".join(str(100 + index / 100) for index in range(8000)))
    cases.view.paste([], 0, 0)
    progress = user.window.panes.progress
    user.qtbot.waitUntil(progress.isVisible, timeout=30_000)
    progress.cancel.click()
    assert "cancelled" in user.window.panes.verdict.toPlainText()
    assert (progress.isVisible(), len(user.document.position.load_cases)) == (False, 8000)


def test_remarks_are_typed_and_undone(user):
    remarks = user.window.panes.inputs.remarks.editor
    user.qtbot.keyClicks(remarks, "a<b")
    assert user.document.position.remarks == "a<b"
    user.command("undo")
    assert remarks.toPlainText() == ""


def test_compare_codes_and_adopt_one(user):
    def adopt(dialog):
        assert all(name in dialog.browser.toPlainText() for name in ("ÖNORM", "2023", "8.44"))
        dialog.browser.anchorClicked.emit(QUrl("#3"))

    user.in_dialog("compare", adopt)
    assert user.entries["code"] == "EN2023"


def test_vary_the_focused_input_and_adopt_the_limit(user):
    def wait(dialog):
        user.qtbot.waitUntil(lambda: dialog.limit is not None, timeout=30_000)
        dialog.canvas.draw()

    user.field("b_mm").setFocus()
    user.in_dialog("vary", wait)
    # 240 kN / (495 mm · 3.5417 N/mm²) + 80 mm = 216.9 mm
    assert (user.entries["b_mm"], user.document.calculation.status) == (216.9, "ok")


def test_override_a_parameter(user):
    def override(dialog):
        user.type(dialog.fields["alpha_cc"], "85")
        assert "Must lie within" in dialog.message.text()
        user.type(dialog.fields["alpha_cc"], "1,0")

    user.in_dialog("parameters", override)
    assert "4.167" in user.verdict
    user.command("undo")
    assert "3.542" in user.verdict


def test_rules_are_confirmed_by_name_and_serve_the_next_project(user):
    def confirm(dialog):
        next(iter(dialog.boxes.values())).setChecked(True)
        assert "Enter who" in dialog.message.text()
        user.type(dialog.name, "Office")

    user.in_dialog("confirm", confirm)
    user.command("new", answer=Button.Discard)
    confirmed = user.document.project.confirmed["DIN"]
    assert [each.by for each in confirmed.values()] == ["Office"] * 3 * 13  # the first row is the table of ψ


def test_the_letterhead_serves_the_next_project(user, tmp_path):
    picture = QImage(4000, 400, QImage.Format.Format_RGB32)
    picture.fill(Qt.GlobalColor.blue)
    picture.save(str(tmp_path / "logo.jpg"))
    (tmp_path / "none.png").write_text("text")

    def fill(dialog):
        user.type(dialog.fields["office"], "Office")
        user.paths += [tmp_path / "logo.jpg", tmp_path / "none.png"]
        dialog.choose_logo()
        dialog.choose_logo()

    user.in_dialog("details", fill)
    assert "no picture" in user.messages_shown[-1]
    user.command("new", answer=Button.Discard)
    assert (user.document.project.office, QImage.fromData(user.document.project.logo).width()) == ("Office", 1100)


def test_preview_and_exports(user, tmp_path):
    def look(dialog):
        pages = dialog.findChild(PageView).pages
        user.qtbot.waitUntil(lambda: 0 in pages.images, timeout=30_000)
        assert (pages.count, 5 in pages.images) == (6, False)

    user.in_dialog("preview", look)
    user.command("dxf", tmp_path / "a.dxf")
    user.command("xlsx", tmp_path / "a.xlsx")
    user.command("export", tmp_path / "none" / "a.pdf")
    assert sorted(each.name for each in tmp_path.iterdir()) == ["a.dxf", "a.xlsx"]
    assert "cannot be written" in user.messages_shown[-1]


def test_cancelling_stops_the_work(user):
    stopped = threading.Event()

    def endless(progress):
        try:
            while not stopped.wait(0.01):
                progress(1, 2)
        finally:
            stopped.set()

    timer = QTimer(user.window, interval=20)
    timer.timeout.connect(lambda: (dialog := QApplication.activeModalWidget()) and dialog.reject())
    timer.start()
    with pytest.raises(CancelledError):
        run_with_progress(user.window, _("Printing …"), endless)
    assert stopped.wait(30)


def test_verification_in_the_help_menu(user, tmp_path):
    def save(dialog):
        assert "results agree" in dialog.browser.toPlainText()
        user.paths.append(tmp_path / "a.pdf")
        dialog.save()

    user.in_dialog("verify", save)
    assert (tmp_path / "a.pdf").read_bytes().startswith(b"%PDF")


@pytest.mark.parametrize("language", ["de", "en"])
def test_no_key_has_two_meanings(user, language):
    user.prefer(f"language={language}")
    keys = [each.toString() for action in user.window.menus.commands.values() for each in action.shortcuts()]
    assert sorted(set(keys) - {""}) == sorted(filter(None, keys))
    for menu in (user.window.menus, *user.window.menus.findChildren(QMenu)):
        letters = [each.text().partition("&")[2][:1].lower() for each in menu.actions() if "&" in each.text()]
        assert sorted(set(letters)) == sorted(letters), [each.text() for each in menu.actions()]

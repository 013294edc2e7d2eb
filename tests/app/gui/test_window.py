import pytest
from PySide6.QtPrintSupport import QPrinter

import fugenwerk
from fugenwerk import modules
from fugenwerk.project.new_positions import example_position, new_position
from fugenwerk_app.gui.dialogs.manual import Manual
from fugenwerk_app.gui.document import printer
from fugenwerk_app.gui.widgets.messages import Button
from tests.support.enclosures import picture
from tests.support.pdf import page_texts


def test_type_save_reopen_and_export(user, tmp_path):
    user.type("V_Ed_kN", "158,4")  # v_Edi,0 = 158 400/(495 · 320) = 1
    user.type(user.window.panes.inputs.names["title"], "h<d/2 & <b>")
    user.in_dialog("details", lambda dialog: user.qtbot.keyClicks(dialog.fields["name"], "Hall 3"))
    assert user.window.isWindowModified()
    user.command("save", tmp_path / "a.fwk")
    assert user.window.windowTitle().startswith("Hall 3 – a.fwk")
    assert not user.window.isWindowModified()

    user.command("new")
    assert user.window.panes.start.isVisible()
    user.window.menus.list_recent()
    user.window.menus.recent.actions()[0].trigger()
    assert user.field("V_Ed_kN").text() == "158.4"
    user.command("export_all", tmp_path / "a.pdf")
    text = " ".join(page_texts((tmp_path / "a.pdf").read_bytes()))
    assert all(words in text for words in ("h<d/2 & <b>", "Hall 3", "158.4 kN", "= 1 N/mm²"))
    assert not user.messages_shown


def test_an_invalid_entry_is_saved_as_typed(user, tmp_path):
    user.type("h_mm", "6o")
    user.command("save", tmp_path / "a.fwk")
    user.command("open", tmp_path / "a.fwk")
    assert user.field("h_mm").text() == "6o"


def test_unsaved_work_is_not_dropped_without_a_question(user, tmp_path):
    user.type("V_Ed_kN", "100")
    user.command("new", answer=Button.Cancel)
    user.command("quit", answer=Button.Cancel)
    user.command("new", tmp_path / "none" / "a.fwk", Button.Save)
    assert "cannot be written" in user.messages_shown[-1]
    assert (user.window.isVisible(), user.entries["V_Ed_kN"]) == (True, 100)
    user.command("new", tmp_path / "a.fwk", Button.Save)
    assert fugenwerk.check_file(tmp_path / "a.fwk")[0].status == "ok"
    assert not user.document.project.positions


def test_a_bad_file_leaves_the_project_open(user, tmp_path):
    (tmp_path / "a.fwk").write_text("")
    user.command("open", tmp_path / "a.fwk")
    assert "empty" in user.messages_shown[0]
    assert user.document.position is not None


def test_add_move_and_delete_positions(user):
    def ids():
        return [position.id for position in user.document.project.positions]

    user.in_dialog("add", lambda dialog: user.qtbot.keyClicks(dialog.search, "lattice girders"))
    assert (ids(), user.entries["system"]) == (["1", "2"], "slab")
    user.command("duplicate")
    user.command("up")
    assert ids() == ["1", "3", "2"]
    for _ in range(4):
        user.command("delete")
    assert user.window.panes.start.isVisible()
    user.command("undo")
    assert ids() == ["1"]


def test_the_sheet_follows_in_its_tab(user):
    pages = user.window.panes.sheet.view.pages
    user.command("tab")
    user.qtbot.waitUntil(lambda: 0 in pages.images and pages.count == 3, timeout=60_000)
    user.type("h_mm", "x")
    assert not pages.images
    user.qtbot.waitUntil(lambda: 0 in pages.images and pages.count == 1, timeout=60_000)


def test_printing(user, tmp_path, monkeypatch):
    device = QPrinter()
    device.setOutputFileName(str(tmp_path / "printed.pdf"))
    monkeypatch.setattr(printer, "choose_printer", lambda *_: device)
    user.command("print")
    assert ["Satisfied" in each for each in page_texts((tmp_path / "printed.pdf").read_bytes())] == [True, False, False]


@pytest.mark.parametrize(("command", "name"), [("export", "a.pdf"), ("save_as", "a.fwk")])
def test_no_file_of_another_kind_is_replaced(user, tmp_path, command, name):
    (tmp_path / name).write_bytes(picture())
    user.command(command, tmp_path / name)
    assert "must not replace" in user.messages_shown[-1]
    assert [each.read_bytes() for each in tmp_path.iterdir()] == [picture()]


def test_the_sheets_language_is_set_apart(user, tmp_path):
    user.command("sheet_language=de")
    user.command("export", tmp_path / "a.pdf")
    assert "Satisfied" in user.verdict
    assert "Nachweis erfüllt" in page_texts((tmp_path / "a.pdf").read_bytes())[0]


def test_another_language_or_theme_keeps_the_work(user):
    user.type("V_Ed_kN", "100.5")
    user.prefer("language=de")
    user.prefer("theme=dark")
    assert user.field("V_Ed_kN").text() == "100,5"
    assert "Nachweis erfüllt" in user.verdict
    assert max(user.canvas().figure.get_facecolor()[:3]) < 0.3


@pytest.mark.parametrize(("language", "words"), [("de", "Grenzen"), ("en", "Limits")])
def test_f1_opens_the_method_and_limits_of_each_module(user, language, words):
    user.prefer(f"language={language}")
    for name in modules.NAMES:
        user.document.insert(example_position(name, name, language))
        user.command("method")
        text = user.window.findChild(Manual).page.toPlainText()
        assert user.window.findChild(Manual).topics.currentItem().text() == modules.module_named(name).title.plain(
            language
        )
        assert words in text


def test_f1_leads_to_the_german_manual_with_its_pictures(user):
    user.prefer("language=de")
    user.command("text")
    user.command("method")
    manual = user.window.findChild(Manual)
    assert "Austauschseiten" in manual.page.toPlainText()
    assert manual.page.document().resource(2, "../images/blatt.png").width() > 400
    for topic, word in (("guide", "Haken"), ("tables", "Zuordnung"), ("install", "Administratorrechte")):
        manual.go_to(topic)
        assert word in manual.page.toPlainText()


def test_another_theme_or_language_keeps_the_panes(user):
    user.window.resize(1500, 800)
    user.window.panes.setSizes([300, 1200])
    user.window.panes.inputs.parent().setSizes([650, 550])
    user.window.panes.switch_tab()
    user.qtbot.wait(20)
    widths = user.window.panes.positions.width(), user.window.panes.inputs.width()
    for choice in ("theme=", "language=de"):
        user.prefer(choice)
        panes = user.window.panes
        assert (panes.positions.width(), panes.inputs.width(), panes.tabs.currentIndex()) == (*widths, 1)
    user.command("delete")
    user.prefer("language=en")
    user.command("undo")
    user.qtbot.waitUntil(lambda: (user.window.panes.positions.width(), user.window.panes.inputs.width()) == widths)


def test_the_selected_entry_of_a_marked_list_can_be_read(user):
    user.document.insert(new_position("2", "interface", 0, {}))
    box = user.field("surface")
    box.showPopup()
    view = box.view()
    line = view.visualRect(view.currentIndex())
    ground = view.viewport().grab().toImage().pixelColor(line.right() - 4, line.center().y())
    box.hidePopup()
    assert "surface" in user.document.position.unconfirmed
    assert abs(ground.lightness() - box.palette().highlightedText().color().lightness()) > 100


def test_f6_goes_round_list_form_sketch_and_result(user):
    panes, canvas, reached = user.window.panes, user.canvas(), []
    panes.take_focus()
    for _press in range(4):
        user.command("pane")
        reached.append(user.window.focusWidget())
    assert reached == [panes.inputs.names["id"], canvas, panes.verdict, panes.positions.view]

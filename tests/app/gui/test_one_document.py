import datetime
from dataclasses import replace

import docx
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QApplication

from fugenwerk.project import read_project
from fugenwerk.project.changes import with_changes
from fugenwerk.project.issuing import issued
from fugenwerk.project.new_positions import example_position
from fugenwerk_app.gui.widgets import messages
from fugenwerk_app.gui.widgets.dialog import Button
from tests.support.enclosures import foreign_pdf, picture
from tests.support.pdf import page_texts


def test_a_text_is_typed_marked_and_given_pictures(user, tmp_path):
    user.show("shear")
    user.command("text")
    panes = user.window.panes
    editor = panes.inputs._stack.currentWidget().editor
    assert panes.sheet.isVisible()
    user.qtbot.keyClicks(editor, "Loads")
    editor.parent().mark("# ")
    (tmp_path / "a.bmp").write_bytes(picture("BMP"))
    user.paths.append(tmp_path / "a.bmp")
    editor.parent().choose_picture()
    QApplication.clipboard().setImage(QImage.fromData(picture()))
    editor.paste()
    assert user.document.position.input["text"] == "# Loads\n![](1)\n![](2)\n"
    editor.selectAll()
    editor.cut()
    assert user.document.position.input == {"text": ""}
    editor.paste()
    assert list(user.document.position.input["pictures"]) == ["1", "2"]
    user.command("undo")
    assert editor.toPlainText() == ""
    user.command("redo")
    assert user.lines()[-1].split(" | ")[1] == "Text"
    user.command("word_all", tmp_path / "a.docx")
    assert "Loads" in [each.text for each in docx.Document(str(tmp_path / "a.docx")).paragraphs]
    user.command("previous")
    assert panes.sketch.isVisible()


def test_foreign_pages_are_chosen_and_saved_with_the_project(user, tmp_path):
    def choose(dialog):
        dialog.choice.field.setText("2-9")
        assert not dialog.buttons.button(Button.Ok).isEnabled()
        dialog.choice.field.setText("2-3")

    source = tmp_path / "fe.pdf"
    source.write_bytes(foreign_pdf(encrypt="secret"))
    user.command("pages", source)
    assert "encrypted" in user.messages_shown.pop()
    source.write_bytes(foreign_pdf())
    user.in_dialog(lambda: user.command("pages", source), choose)
    source.unlink()
    user.command("save_as", tmp_path / "a.fwk")
    assert read_project(tmp_path / "a.fwk").positions[-1].input["pages"] == "2-3"
    user.command("export", tmp_path / "a.pdf")
    assert [text[-7:] for text in page_texts((tmp_path / "a.pdf").read_bytes())] == ["sheet 2", "sheet 3"]


def test_a_chapter_is_saved_from_the_preview_with_the_numbers_of_the_whole(user, tmp_path):
    user.command("new")
    user.command("text")
    user.command("text")
    user.document.replace_position(user.document.position.with_metadata(chapter="Loads", title="梁"))

    def save(dialog):
        dialog.choice.parts.activated.emit(dialog.choice.parts.findText("Loads"))
        user.paths.append(tmp_path / "a.pdf")
        next(each for each in dialog.buttons.buttons() if "PDF" in each.text()).click()

    user.in_dialog("preview", save)
    (page,) = page_texts((tmp_path / "a.pdf").read_bytes())
    assert "Page 4 of 4" in page
    assert "U+6881" in user.messages_shown[-1]


def test_no_command_stumbles_over_a_text(user):
    user.show("shear")
    user.command("text")
    for name in (
        "duplicate",
        "compare",
        "vary",
        "confirm_values",
        "sort=utilisation",
        "sort=module",
        "failing",
        "table",
    ):
        user.command(name)
    assert [each.module for each in user.document.project.positions] == ["interface", "shear", "text", "text"]


def test_an_issued_project_is_exported_whole_or_as_its_changes(user, tmp_path):
    beams = tuple(example_position(name, "shear", "en") for name in ("B1", "B2"))
    project = issued(replace(user.document.project, positions=beams), "A", datetime.date(2026, 3, 31), "")
    user.document.reset(project.spliced(1, 2, with_changes(project.positions[1], {"V_Ed_kN": 200})), None)
    user.command("export_all", tmp_path / "whole.pdf", messages.Button.Yes)
    user.command("export_all", tmp_path / "changes.pdf", messages.Button.No)
    whole, changes = (" ".join(page_texts((tmp_path / f"{name}.pdf").read_bytes())) for name in ("whole", "changes"))
    assert ("Position B1" in whole, "Position B1" in changes, "Position B2" in changes) == (True, False, True)

    def look(dialog):
        assert [dialog.viewer.contents.item(row).text() for row in (0, 1)] == ["Cover page", "Changes"]
        user.type(dialog.choice.field, "B2/1")
        assert dialog.choice.pages == [4]

    user.answers.append(messages.Button.No)
    user.in_dialog("preview", look)

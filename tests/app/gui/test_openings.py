import io

import openpyxl
import pytest
from PySide6.QtCore import QItemSelection, QItemSelectionModel, Qt
from PySide6.QtGui import QContextMenuEvent
from PySide6.QtWidgets import QMenu

from fugenwerk.project import Project
from fugenwerk.project.model import Printing
from fugenwerk.project.new_positions import example_position
from fugenwerk_app.exchange.lists import lists_workbook
from fugenwerk_app.report import render
from tests.support.dragging import drag, pixel_at
from tests.support.pdf import page_texts
from tests.support.tables import positions_of

SHAFT = {"x_mm": 1000, "y_mm": 200, "size_x_mm": 400, "size_y_mm": 600}
PIPE = {"x_mm": -733.3333333, "y_mm": 12, "diameter_mm": 110.1}


def openings(user):
    return [{key: size for key, size in each.items() if size is not None} for each in user.entries["openings"]]


def test_an_opening_is_moved_and_resized_on_a_grid_and_each_drag_is_one_step(user):
    user.document.insert(example_position("2", "punching", "en", 5))
    before = user.entries["openings"]
    assert "Satisfied" in user.verdict
    drag(user, (1050, 250), (900, 300), (450, 50), (50, 50))  # it does not enter the column
    assert openings(user) == [SHAFT | {"x_mm": 400, "y_mm": 0}]
    drag(user, (600, 300), (700, 500), (800, 900))
    assert openings(user) == [{"x_mm": 500, "y_mm": 300, "size_x_mm": 600, "size_y_mm": 1200}]
    assert "Not satisfied" in user.verdict
    user.command("undo")
    assert openings(user) == [SHAFT | {"x_mm": 400, "y_mm": 0}]
    user.command("undo")
    assert user.entries["openings"] == before


def test_the_projects_parts_list_stands_in_pdf_and_workbook():
    positions = tuple(example_position(name, "punching", "en", 5) for name in "AB")
    (part, number), *_others = positions[0].verdict.parts
    book = openpyxl.load_workbook(io.BytesIO(lists_workbook(positions, "en")))
    assert (2 * number, part.plain("en").replace("\u00a0", " "), "A, B") in book["Parts list of the project"].values
    project = Project(positions=positions, printing=Printing(summary=True))
    assert f"{2 * number} Rail of" in " ".join(page_texts(render(project, positions, "en", is_whole=True))[1].split())


def test_a_table_carries_moments_under_our_titles_alone():
    (position,) = positions_of("id;V_Ed [kN];M_y [kNm];Mx [kNm]\nS1;500;40;7")
    assert position.input == {"V_Ed_kN": 500, "M_y_kNm": 40}


def corners(opening):
    return [(each["x_mm"], each["y_mm"]) for each in opening["outline"]]


def with_outline(user, points):
    user.window.resize(1366, 900)  # so that a pixel of the sketch is finer than the grid
    user.show("punching", 5)
    user.document.edit({"openings": [PIPE, {"outline": [{"x_mm": x, "y_mm": y} for x, y in points]}]})


def test_an_outline_and_its_corners_are_dragged_and_other_openings_stay(user):
    with_outline(user, [(1200, 0), (600, 0), (600, 700)])
    drag(user, (1050, 80), (1100, 130), (1150, 280))
    assert corners(openings(user)[1]) == [(1300, 200), (700, 200), (700, 900)]
    drag(user, (700, 200), (500, 200), (176, 176), (0, 0))  # it snaps to the column's corner, and does not enter it
    assert corners(openings(user)[1]) == [(1300, 200), (175, 175), (700, 900)]
    assert openings(user)[0] == PIPE


def test_the_right_mouse_button_adds_and_removes_a_corner(user):
    def choose(place, text):
        canvas, at = user.canvas(), pixel_at(user, place)
        canvas.contextMenuEvent(QContextMenuEvent(QContextMenuEvent.Reason.Mouse, at, canvas.mapToGlobal(at)))
        menu = canvas.findChildren(QMenu)[-1]
        next(each for each in menu.actions() if each.text() == text).trigger()
        menu.close()

    user.show("punching", 5)
    choose((1000, 510), "Add a corner here")
    assert corners(openings(user)[0]) == [(800, -100), (1200, -100), (1200, 500), (1000, 500), (800, 500)]
    choose((1200, 500), "Remove this corner")
    assert corners(openings(user)[0]) == [(800, -100), (1200, -100), (1000, 500), (800, 500)]


def test_the_dialog_turns_a_rectangle_into_an_outline_and_says_what_is_wrong(user):
    user.show("punching", 5)
    editor, remarks = user.row("openings").editor, []

    def work(dialog):
        table = dialog.editor.table
        for text in ("-50", "62,5"):
            table.setData(table.index(2, 1), text)
            remarks.append("crosses" in dialog.remark.text())

    editor.view.setCurrentIndex(editor.table.index(0, 5))

    def type_in_the_cell():
        user.qtbot.keyClick(editor.view, Qt.Key.Key_8)
        user.qtbot.waitUntil(lambda: bool(remarks))

    user.in_dialog(type_in_the_cell, work)
    assert remarks == [True, False]
    assert [list(each) for each in openings(user)] == [["outline"]]
    assert corners(openings(user)[0]) == [(800, -100), (1200, -100), (1200, 625), (800, 500)]
    assert editor.table.index(0, 5).data() == "4 corners"


def test_a_ready_made_re_entrant_corner_begins_at_the_columns_corner(user):
    user.show("punching", 0)
    editor = user.row("openings").editor
    user.in_dialog(lambda: editor.edit_outline(-1), lambda dialog: dialog.drafts.actions()[1].trigger())
    assert corners(openings(user)[0]) == [(-175, 175), (-3175, 175), (-3175, 3175), (-175, 3175)]


@pytest.mark.parametrize("first_row", [0, 1])
def test_outlines_are_copied_and_pasted_whole(user, first_row):
    with_outline(user, [(1200, -12.5), (600, 0), (600, 700)])
    view, before = user.row("openings").editor.view, openings(user)
    cells = QItemSelection(view.table.index(first_row, 0), view.table.index(1, 5))
    view.selectionModel().select(cells, QItemSelectionModel.SelectionFlag.ClearAndSelect)
    view.copy()
    user.document.edit({"openings": [SHAFT]})
    view.paste(view.table.rows, 0, 0)
    assert openings(user) == before[first_row:]

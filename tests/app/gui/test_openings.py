import io

import openpyxl

from fugenwerk.project import Project
from fugenwerk.project.model import Printing
from fugenwerk.project.new_positions import example_position
from fugenwerk_app.exchange.lists import lists_workbook
from fugenwerk_app.report import render
from tests.support.dragging import drag
from tests.support.pdf import page_texts
from tests.support.tables import positions_of

SHAFT = {"x_mm": 1000, "y_mm": 200, "size_x_mm": 400, "size_y_mm": 600}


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

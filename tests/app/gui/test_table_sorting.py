from dataclasses import replace

import pytest
from PySide6.QtCore import QPoint, Qt

from fugenwerk.project import Project


@pytest.fixture
def view(user):
    first, loads = user.document.position, {"A": 200, "B": 90, "C": "9o", "D": 1000}
    positions = (replace(first, id=name, input={**first.input, "V_Ed_kN": load}) for name, load in loads.items())
    user.document.reset(Project(positions=tuple(positions)), None)
    user.window.resize(1366, 730)
    user.command("table")
    return user.window.panes.table.view


def click_header(user, view, key):
    header = view.horizontalHeader()
    place = QPoint(header.sectionViewportPosition(view.table.keys.index(key)) + 20, 10)
    user.qtbot.mouseClick(header.viewport(), Qt.MouseButton.LeftButton, pos=place)
    return shown(user, view)


def shown(user, view):
    return "".join(user.document.project.positions[row].id for row in view.table.rows)


def test_a_header_sorts_the_view_alone(user, view):
    assert [click_header(user, view, "V_Ed_kN") for _ in range(3)] == ["BADC", "DABC", "ABCD"]
    assert view.horizontalHeader().sortIndicatorSection() == -1
    assert click_header(user, view, "result")[2:] == "DC"
    assert (user.document.is_modified, user.document.selection) == (False, (0,))


def test_selections_and_entries_hit_the_positions_that_are_shown(user, view):
    click_header(user, view, "V_Ed_kN")
    column = view.table.keys.index("V_Ed_kN")
    assert view.currentIndex().row() == 1
    view.setCurrentIndex(view.table.index(0, column))
    assert user.document.position.id == "B"
    user.paste(view, "500\n400\n300")
    assert [each.input["V_Ed_kN"] for each in user.document.project.positions] == [400, 500, "9o", 300]
    assert shown(user, view) == "BADC"
    user.document.select(0)
    user.command("delete")
    assert shown(user, view) == "DBC"


def test_the_keyboard_sorts_and_selects_a_column(user, view):
    view.setCurrentIndex(view.table.index(0, view.table.keys.index("V_Ed_kN")))
    control = Qt.KeyboardModifier.ControlModifier
    user.qtbot.keyClick(view, Qt.Key.Key_T, control | Qt.KeyboardModifier.ShiftModifier)
    assert shown(user, view) == "BADC"
    user.qtbot.keyClick(view, Qt.Key.Key_Space, control)
    assert user.document.selection == (0, 1, 2, 3)


def test_the_reinforcement_is_in_sight(user, view):
    column = view.table.keys.index("chosen")
    assert view.columnViewportPosition(column) + view.columnWidth(column) < view.viewport().width()

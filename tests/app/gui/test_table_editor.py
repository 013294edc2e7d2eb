import re

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from fugenwerk.project.new_positions import example_position
from fugenwerk_app.gui.widgets.messages import Button


@pytest.fixture
def view(user):
    user.document.insert(example_position("2", "fatigue", "en"))
    view = user.row("spectrum").editor.view
    view.setFocus()
    return view


def type_into(user, view, row, column, text):
    view.setCurrentIndex(view.model().index(row, column))
    user.qtbot.keyClick(view, text[0])
    user.qtbot.keyClicks(QApplication.focusWidget(), text[1:])


def test_a_cell_counts_as_it_is_typed_and_the_last_row_adds_one(user, view):
    type_into(user, view, 0, 0, "150,5")
    assert user.entries["spectrum"][0]["sigma_max_MPa"] == 150.5
    type_into(user, view, 1, 0, "120")
    assert user.entries["spectrum"][1] == {"sigma_max_MPa": 120}
    assert "row 2" in user.form_messages


def test_cells_are_pasted_from_a_spreadsheet(user, view):
    QApplication.clipboard().setText("max\tmin\tn\r\n200,5\t100\t1.000.000\r\n\r\n120\t90\t2e6\r\n")
    view.setCurrentIndex(view.model().index(0, 0))
    user.qtbot.keyClick(view, Qt.Key.Key_V, Qt.KeyboardModifier.ControlModifier)
    assert [list(row.values()) for row in user.entries["spectrum"]] == [[200.5, 100, 1e6], [120, 90, 2e6]]
    user.qtbot.keyClick(view, Qt.Key.Key_Delete)
    assert "sigma_max_MPa" not in user.entries["spectrum"][0]
    view.selectRow(0)
    user.qtbot.keyClick(view, Qt.Key.Key_Delete)
    assert len(user.entries["spectrum"]) == len(user.document.project.positions) - 1 == 1


def test_too_many_pasted_columns_are_refused(user, view):
    user.in_dialog(
        lambda: user.paste(view, "1;200;100;5000"),
        lambda dialog: user.messages_shown.append(dialog.report.toPlainText()),
    )
    assert "column D: Choose what" in user.messages_shown[0]
    assert user.entries["spectrum"][0]["sigma_max_MPa"] == 180


def test_a_rows_number_is_changed_and_checked(user):
    user.document.insert(example_position("2", "punching", "en"))
    user.type("row_counts", "16; 9; 16; 16; 16")
    assert re.search(r"✗ \S+ \S Plates, row 2", user.verdict)  # mark, utilisation, bar and name


@pytest.mark.parametrize(("answer", "count"), [(Button.Yes, 2), (Button.No, 11), (Button.Cancel, 9)])
def test_a_shorter_shear_line_keeps_no_old_rows_unasked(user, answer, count):
    user.show("dowel_slab")
    user.answers.append(answer)
    user.paste(user.row("shear").editor.view, "0\t40\n1\t40")
    assert (len(user.entries["shear"]), user.entries["shear"][0]["v_Ed_kN_m"]) == (
        count,
        40 if answer == Button.Yes else 85,
    )

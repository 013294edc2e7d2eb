"""Bold and subscripts in the editor of texts and remarks."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QPushButton

CONTROL = Qt.KeyboardModifier.ControlModifier


@pytest.fixture
def editor(user):
    inputs = user.window.panes.inputs
    inputs.tabs.setCurrentWidget(inputs.remarks)
    inputs.remarks.setFocus()
    return inputs.remarks.editor


def test_keys_set_bold_and_subscripts_and_the_editor_shows_them(user, editor):
    user.qtbot.keyClicks(editor, "mind")
    user.qtbot.keyClick(editor, Qt.Key.Key_B, CONTROL)
    user.qtbot.keyClicks(editor, " CO")
    for typed in ("2", "!"):
        user.qtbot.keyClick(editor, Qt.Key.Key_NumberSign, CONTROL)
        user.qtbot.keyClicks(editor, typed)
    assert user.document.position.remarks == "**mind** CO_{2}!"
    block = editor.document().firstBlock()
    looks = {block.text()[each.start :][: each.length]: each for each in block.layout().formats()}
    assert looks["mind"].format.font().bold()
    assert looks["2"].format.verticalAlignment().name == "AlignSubScript"


def test_the_button_sets_and_removes_bold_in_each_line_and_cell(user, editor):
    bold = next(each for each in editor.parent().findChildren(QPushButton) if each.text() == "Bold")
    for before, after in (("a 😀\n- c\nd\te ", "**a 😀**\n- **c**\n**d**\t**e** "), ("**a**\n**b**", "a\nb")):
        editor.setPlainText(before)
        editor.selectAll()
        bold.click()
        assert user.document.position.remarks == after

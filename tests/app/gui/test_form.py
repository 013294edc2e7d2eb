import pytest
from PySide6.QtCore import QPoint, Qt, QUrl

from fugenwerk import modules
from fugenwerk.inputs import Choice
from fugenwerk.project.new_positions import example_position


@pytest.mark.parametrize("language", ["de", "en"])
@pytest.mark.parametrize(
    ("typed", "number"), [("0.25", 0.25), ("1,5", 1.5), ("1.234,5", 1234.5), ("1,234.5", 1234.5), ("0,0035", 0.0035)]
)
def test_comma_and_point_in_either_language(user, language, typed, number):
    user.prefer(f"language={language}")
    user.type("V_Ed_kN", typed)
    assert user.entries["V_Ed_kN"] == number
    assert user.field("V_Ed_kN").text() == typed
    user.qtbot.keyClick(user.field("V_Ed_kN"), Qt.Key.Key_Return)
    assert user.field("V_Ed_kN").text() == str(number).replace(".", "," if language == "de" else ".")


def test_lengths_are_typed_in_centimetres_and_the_verdict_follows(user):
    user.type("b_mm", "20,5")
    assert user.entries["b_mm"] == 205
    assert "Not satisfied Utilisation 1.10" in user.verdict  # 240 000/(495 · 125)/3.542
    assert "✗ 1.10" in user.lines()[0]


@pytest.mark.parametrize(
    ("key", "typed", "reason"),
    [
        ("V_Ed_kN", "1.250", "ambiguous"),
        ("beta", "250", "0.01 … 1"),
        ("h_mm", "2", "6\u00a0cm"),
        ("b_mm", "<b>", "&lt;b&gt;"),
    ],
)
def test_an_invalid_entry_stays_and_the_result_is_withdrawn(user, key, typed, reason):
    user.type(key, typed)
    user.qtbot.keyClick(user.field(key), Qt.Key.Key_Tab)
    assert user.field(key).text() == typed
    assert user.row(key).mark.text()
    assert reason in user.form_messages
    assert "Invalid input" in user.verdict
    assert "Utilisation" not in user.verdict
    assert not user.canvas().sketch.paper.strokes


def test_only_what_applies_is_shown(user):
    user.choose("system", "Element slab")
    assert not user.field("b_mm").isVisible()
    assert "Satisfied" in user.verdict


def test_the_proposal_can_be_adopted(user):
    before = user.verdict
    assert before.startswith("✓ Satisfied Utilisation 1.00") and "Reinforcement: Ø10/20 cm, 2 legs Adopt" in before
    user.window.panes.verdict.anchorClicked.emit(QUrl("#0"))
    assert user.field("bar_mm").isVisible()
    assert user.verdict.startswith(before.partition(" Adopt")[0])


def test_focus_lights_a_dimension_and_a_click_on_one_goes_to_its_field(user):
    user.field("d_mm").setFocus()
    canvas = user.canvas()
    assert canvas.sketch.focus == "d_mm"
    x, y = next(each.box.centre for each in canvas.sketch.paper.captions if each.field == "b_eff_mm")
    at = QPoint(round(x + canvas.sketch.origin[0]), round(canvas.height() - y - canvas.sketch.origin[1]))
    user.qtbot.mouseClick(canvas, Qt.MouseButton.LeftButton, pos=at)
    assert user.field("b_eff_mm").hasFocus()


def test_undo_takes_back_a_whole_entry(user):
    user.type("V_Ed_kN", "123")
    user.type("h_mm", "75")
    user.command("undo")
    assert (user.field("h_mm").text(), user.field("V_Ed_kN").text()) == ("60", "123")
    user.command("redo")
    assert user.entries["h_mm"] == 750


@pytest.mark.parametrize("name", modules.NAMES)
def test_every_form_shows_every_example_and_option(user, name):
    user.prefer("language=de")
    user.window.resize(1366, 730)
    for variant in range(len(modules.module_named(name).examples)):
        user.document.insert(example_position("1", name, "de", variant))
        assert user.verdict.startswith(("✓", "= Berechnet"))
        assert user.canvas().sketch.paper.captions
    form = user.window.panes.inputs.form
    for key, row in form.rows.items():
        if isinstance(row.declared, Choice) and row.is_shown:
            for index in range(min(user.field(key).count(), 6)):
                user.field(key).activated.emit(index)
                assert user.field(key).currentIndex() == index
                assert "Eintrag entfernen" not in user.verdict
    assert user.window.minimumSizeHint().width() <= 1366
    assert form.scrolling.widget().minimumSizeHint().width() <= form.scrolling.viewport().width()

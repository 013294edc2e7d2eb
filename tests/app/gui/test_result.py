"""The result beneath the sketch is read at a glance."""

import threading
from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from fugenwerk.project.new_positions import example_position
from fugenwerk_app.gui.document import document as document_module


@pytest.fixture
def pane(user):
    user.window.resize(1366, 730)
    user.window.panes.setSizes([215, 1150])
    QApplication.processEvents()
    return user.window.panes.verdict


def place_of(pane, text):
    found = pane.document().find(text)
    assert not found.isNull(), text
    return pane.cursorRect(found)


def wait_for_the_variants(user, pane):
    user.qtbot.waitUntil(lambda: user.document.has_result and not pane.is_comparing, timeout=60_000)


def test_verdict_reinforcement_and_checks_stand_on_lines_of_their_own(user, pane):
    band, reinforcement, *_rest = filter(None, map(str.strip, pane.toPlainText().splitlines()))
    assert " ".join(band.split()).startswith("✓ Satisfied Utilisation 1.00 (")
    assert " ".join(reinforcement.split()) == "Reinforcement: Ø10/20 cm, 2 legs Adopt the proposal"
    assert 'src="bar-' in pane.toHtml()


def test_conditions_are_folded_with_their_count_and_stay_as_the_user_leaves_them(user, pane):
    count = len(user.document.calculation.record.conditions)
    assert f"▸ Conditions ({count})" in user.verdict and "<li" not in pane.toHtml()
    user.follow("▸ Conditions")
    user.type("V_Ed_kN", "200")
    assert pane.toHtml().count("<li") - pane.toHtml().count("<link") == count
    user.show("corbel")
    assert "▾ Conditions" in user.verdict and "▸ Detailing" in user.verdict
    user.follow("▾ Conditions")
    assert "▸ Conditions" in user.verdict


def test_a_part_is_unfolded_and_folded_by_keyboard(user, pane):
    pane.setFocus()
    for _link in ("Adopt the proposal", "Conditions"):
        user.qtbot.keyClick(pane, Qt.Key.Key_Tab)
    for mark in "▾▸":
        user.qtbot.keyClick(pane, Qt.Key.Key_Return)
        assert f"{mark} Conditions" in user.verdict


def test_no_failure_is_folded_however_many_there_are(user, pane):
    user.show("half_joint")
    user.document.edit({**user.document.calculation.proposal, "F_Ed_kN": 450})
    assert user.verdict.startswith("✗")
    failing = [each for each in user.document.calculation.record.checks if not each.holds]
    assert len(failing) > 5 and user.verdict.count("✗") == len(failing) + 1
    for check in failing:
        assert " ".join(check.cure.for_form().plain("en").split()) in user.verdict


@pytest.mark.parametrize("module", ["dowel_slab", "punching"])
def test_the_variants_are_in_sight_and_keep_their_place_while_typing(user, pane, module):
    user.show(module)
    wait_for_the_variants(user, pane)
    below = place_of(pane, "▸ Conditions").top()
    assert place_of(pane, "Variant").bottom() < min(below, pane.viewport().height() - 50)
    user.document.calculate()
    assert "…" in user.verdict and place_of(pane, "▸ Conditions").top() == below


def test_in_a_wide_window_the_variants_stand_beside_the_checks(user, pane):
    user.window.resize(2100, 1040)
    user.show("dowel_slab")
    wait_for_the_variants(user, pane)
    assert place_of(pane, "Variant").left() > pane.width() / 2


def test_a_long_combination_is_named_in_full_and_within_the_pane(user, pane):
    name = "Self_weight_of_the_slab_above_the_ground_floor_with_finishes"
    actions = (
        {"name": name, "kind": "permanent", "V_k_kN": 100},
        {"name": "Offices with an allowance for partitions", "kind": "B", "V_k_kN": 50},
        {"name": "Snow on the roof", "kind": "snow", "V_k_kN": 20},
    )
    position = example_position("2", "interface", "en")
    user.document.insert(replace(position, input=position.input | {"V_Ed_kN": None}, actions=actions))
    assert f"1.35 {name} + 1.5 Offices with an allowance for partitions + 0.75 Snow on the roof" in user.verdict
    assert pane.horizontalScrollBar().maximum() == 0


@pytest.mark.parametrize("width", [660, 280])  # in the narrow pane, the band has several lines
def test_a_slow_calculation_withdraws_the_verdict_and_moves_nothing(user, pane, monkeypatch, width):
    pane.setFixedWidth(width)
    position = example_position("2", "interface", "en")
    user.document.insert(replace(position, load_cases=tuple({"V_Ed_kN": 100 + each} for each in range(30))))
    assert user.verdict.startswith("✓")
    before, gate = place_of(pane, "▸ Conditions"), threading.Event()
    monkeypatch.setattr(document_module, "calculation_of", lambda each, _progress: gate.wait(30) and each.calculate())
    user.document.edit({"V_Ed_kN": 5000})
    try:
        text, project = pane.toPlainText().strip(), user.document.project
        assert text.startswith("Calculating …") and "Satisfied" not in text and "Utilisation" not in text
        assert pane.is_veiled and place_of(pane, "▸ Conditions") == before
        user.follow("Adopt the proposal")
        assert user.document.project is project
    finally:
        gate.set()
    assert user.verdict.startswith("✗") and not pane.is_veiled


@pytest.mark.parametrize(("name", "names_bars"), [("shear", True), ("bearing", False)])
def test_a_bearings_length_is_not_called_reinforcement(user, name, names_bars):
    user.show(name)
    assert ("Reinforcement:" in user.verdict, "reinforced" in user.lines()[-1]) == (names_bars, names_bars)

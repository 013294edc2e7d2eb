"""Tables from outside: the import dialog, and pasting into load cases and into a form."""

import pytest
from PySide6.QtCore import Qt, QUrl
from PySide6.QtWidgets import QApplication, QMenu

from fugenwerk.project import limits
from fugenwerk.tables.mapping import Column
from fugenwerk_app.gui.widgets.messages import Button
from tests.support.tables import support_forces, xlsx


def resolved(user, dialog):
    user.qtbot.waitUntil(lambda: dialog.outcome is not None, timeout=60_000)
    return " ".join(dialog.report.toPlainText().split())


def importing(user, path, content, work=resolved):
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    user.paths.append(path)
    QApplication.clipboard().setText("")
    user.in_dialog(
        "import",
        lambda dialog: (dialog.source.read_file(), resolved(user, dialog), work(user, dialog), resolved(user, dialog)),
    )


def pick(pane, line, column, text):
    """From the menu above a column."""
    pane.above.clicked.emit(pane.above.model().index(line, column + 1))
    menu = next(each for each in pane.findChildren(QMenu) if each.isVisible())
    next(
        action for each in (menu, *menu.findChildren(QMenu)) for action in each.actions() if action.text() == text
    ).trigger()
    menu.close()


def follow(browser, text):
    browser.anchorClicked.emit(QUrl(browser.document().find(text).charFormat().anchorHref()))


def loads(user):
    return {each.id: each.input.get("V_Ed_kN") for each in user.document.project.positions}


def test_an_export_is_read_after_one_question_and_a_revision_is_one_step(user, tmp_path):
    user.command("new")
    importing(
        user,
        tmp_path / "a.xlsx",
        support_forces({11: 410, 12: 655, 27: 288}),
        lambda _user, dialog: follow(dialog.report, "These are design loads"),
    )
    assert loads(user) == {"11": -410, "12": -655, "27": -288}
    assert {
        (each.module, len(each.load_cases), each.verdict.is_provisional) for each in user.document.project.positions
    } == {("punching", 2, True)}
    user.type("c1_mm", "50")

    def read(user, dialog):
        told = resolved(user, dialog)
        assert all(
            words in told for words in ("turns in: 11", "New in the table: 30", "as they are: 27", "−410 kN → −2500 kN")
        )

    importing(user, tmp_path / "b.xlsx", support_forces({11: 2500, 12: 600, 30: 100}), read)
    assert loads(user) == {"11": -2500, "12": -600, "27": -288, "30": -100}
    assert (user.document.project.positions[0].input["c1_mm"], user.document.project.positions[0].origin.file) == (
        500,
        "b.xlsx",
    )
    user.command("undo")
    assert loads(user) == {"11": -410, "12": -655, "27": -288}
    user.type("V_Ed_kN", "1")
    assert user.document.position.origin.is_changed


def test_columns_are_chosen_by_hand_and_the_mapping_is_offered_again(user, tmp_path):
    user.show("shear")

    def choose(user, dialog):
        for line, column, text in (
            (0, 0, "Item number"),
            (0, 1, "Axial force N_Ed"),
            (0, 2, "Shear force V_Ed"),
            (1, 2, "MN"),
            (0, 3, "Load case"),
        ):
            pick(dialog.pane, line, column, text)
        assert "which sign" in resolved(user, dialog) and dialog.outcome.project is None
        pick(dialog.pane, 2, 1, "tension +")
        assert "Taken from 2" in resolved(user, dialog)
        dialog.save_mapping("Members")

    importing(user, tmp_path / "a.csv", "201,24.5,0.1,LK1\n201,-3,0.2,LK2", choose)
    assert user.document.position.load_cases == (
        {"name": "LK1", "V_Ed_kN": 100, "N_Ed_kN": -24.5},
        {"name": "LK2", "V_Ed_kN": 200, "N_Ed_kN": 3},
    )
    importing(user, tmp_path / "a.csv", "305,7,0.15,LK1", lambda _user, dialog: follow(dialog.report, "Use “Members”"))
    assert user.document.position.load_cases == ({"name": "LK1", "V_Ed_kN": 150, "N_Ed_kN": -7},)


def test_refused_cells_are_marked_and_rows_are_left_out_and_brought_back(user, tmp_path):
    def mend(user, dialog):
        grid, role = dialog.pane.model, Qt.ItemDataRole
        assert [grid.index(row, 2).data() for row in (1, 2, 3)] == ["1", "▲ #NV", "▲ "]
        assert [grid.index(row, 2).data(role.ForegroundRole) is None for row in (1, 4)] == [True, False]
        assert dialog.outcome.project is None
        grid.setData(grid.index(2, 0), Qt.CheckState.Unchecked.value, role.CheckStateRole)
        grid.setData(grid.index(4, 0), Qt.CheckState.Checked.value, role.CheckStateRole)
        for link in ("Read empty loads as 0", "Leave the unclear columns out"):
            resolved(user, dialog)
            follow(dialog.report, link)

    importing(user, tmp_path / "a.csv", "id;V_Ed;Achse\na;1;A\nb;#NV\nc;\n# d;4", mend)
    assert loads(user) == {"1": 240, "a": 1, "c": 0, "# d": 4}


@pytest.mark.parametrize(
    ("answer", "wanted"),
    [("Update them", {"B2": 200}), ("Skip them", {"B2": 100}), ("Add a suffix", {"B2": 100, "B2-2": 200})],
)
def test_a_taken_id_is_asked_about_and_moves_no_other(user, tmp_path, answer, wanted):
    def choose(user, dialog):
        dialog.mode.setCurrentIndex(0)
        dialog.mode.activated.emit(0)
        assert "“B2” is taken" in resolved(user, dialog) and dialog.outcome.project is None
        follow(dialog.report, answer)

    user.command("new")
    importing(user, tmp_path / "a.csv", "id;V_Ed\nB2;100")
    importing(user, tmp_path / "b.csv", "id;V_Ed\nB2;200\nB3;300", choose)
    assert loads(user) == wanted | {"B3": 300}


def test_a_doubtful_unit_and_characteristic_loads_are_asked_about(user, tmp_path):
    def choose(user, dialog):
        assert "“tons” could be the unit" in resolved(user, dialog)
        pick(dialog.pane, 1, 2, "t")
        assert "suggests characteristic" in resolved(user, dialog) and dialog.outcome.project is None
        follow(dialog.report, "These are design loads")

    user.command("new")
    importing(user, tmp_path / "a.csv", "Loads in tons\nid;LF;V_Ed\nB2;LK1 GZG;100", choose)
    assert loads(user) == {"B2": 980.665}


def test_sheet_and_encoding_can_be_changed(user, tmp_path):
    def other(name, index):
        return lambda _user, dialog: (
            getattr(dialog.source, name).setCurrentIndex(index),
            getattr(dialog.source, name).activated.emit(index),
        )

    importing(
        user,
        tmp_path / "a.xlsx",
        xlsx({name: [["id", "V_Ed"], [name, 1]] for name in ("EG", "OG")}),
        other("sheets", 1),
    )
    assert user.document.position.id == "OG"
    importing(user, tmp_path / "a.csv", "id;V_Ed\nč;1".encode("cp1250"), other("encoding", 1))
    assert user.document.position.id == "č"


@pytest.fixture
def cases(user):
    user.show("shear")
    user.command("input_tab")
    return user.window.panes.inputs.load_cases


def shears(user):
    return [case.get("V_Ed_kN") for case in user.document.position.load_cases]


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("1\u00a0250,5\r\n1 100,0\r\n", [1250.5, 1100]),
        ("100\r\n\r\n300\r\n", [100, None, 300]),
        ("100,5\n200,5", [100.5, 200.5]),
        ("85.250\n412.340", [85.25, 412.34]),
    ],
)
def test_a_pasted_column_keeps_its_numbers_and_its_gaps(user, cases, text, wanted):
    user.paste(cases.view, text)
    assert shears(user) == wanted


@pytest.mark.parametrize(
    "text",
    ["LK12\t24,5\t288,2", "1\t900\t80", "LF 1 900 80", "Name\tN\tVz\nLK12\t24,5\t288,2", "x\tQ?\nA\t0,9", "A\t#NV"],
)
def test_load_cases_in_doubt_are_shown_before_they_are_taken(user, cases, text):
    def refuse(dialog):
        assert not dialog.reading.is_accepted

    user.in_dialog(lambda: user.paste(cases.view, text), refuse)
    assert not user.document.position.load_cases


def test_the_user_says_which_column_is_which(user, cases):
    def choose(dialog):
        dialog.pane.set_column(1, Column("N_Ed_kN", None, -1))
        dialog.pane.set_column(2, Column("V_Ed_kN"))
        user.qtbot.waitUntil(lambda: not dialog.job.is_running)

    user.in_dialog(lambda: user.paste(cases.view, "LK12\t24,5\t288,2"), choose)
    assert user.document.position.load_cases == ({"name": "LK12", "N_Ed_kN": -24.5, "V_Ed_kN": 288.2},)


@pytest.mark.parametrize(
    "text", ["x\tv\r\nm\tMN/m\r\n0\t0,25\r\n5\t0,25\r\n", "v [kN/m];x [cm]\n250;0\n250;500", "0 250\n5,0 250"]
)
def test_a_pasted_shear_line_has_its_units(user, text):
    user.show("dowel_slab")
    user.answers.append(Button.Yes)
    user.paste(user.row("shear").editor.view, text)
    assert user.entries["shear"] == [{"x_m": 0, "v_Ed_kN_m": 250}, {"x_m": 5, "v_Ed_kN_m": 250}]


def test_nothing_is_added_past_a_projects_limits(user, cases, monkeypatch):
    monkeypatch.setattr(limits, "MOST_POSITIONS", 2)
    monkeypatch.setattr(limits, "MOST_CASES_IN_ALL", 2)
    user.command("duplicate")
    user.paste(cases.view, "1\n2\n3")
    assert [each.split(";")[0] for each in user.messages_shown] == [
        "That would be 3 positions",
        "That would be 3 load cases",
    ]
    assert (len(user.document.project.positions), shears(user)) == (2, [])


def give_kind(dialog, name, kind):
    box = dialog.kinds.rows[name].kind
    box.setCurrentIndex(box.findData(kind))
    box.activated.emit(box.currentIndex())


def test_likely_kinds_are_offered_a_category_is_asked_for_and_an_update_asks_nothing(user, tmp_path):
    table = "Stütze;Lastfall;Fz [kN]\nB3;LF1 ständig;455\nB3;LF2 Nutzlast;{}\nB3;Wind;20"

    def choose(user, dialog):
        assert [each.kind.currentData() for each in dialog.kinds.rows.values()] == ["permanent", None, "wind"]
        assert "Give it its category" in resolved(user, dialog) and dialog.outcome.project is None
        give_kind(dialog, "LF2 Nutzlast", "B")
        dialog.kinds.rows["Wind"].reversible.click()
        user.qtbot.keyClicks(dialog.kinds.rows["Wind"].group, "W 1")

    user.command("new")
    importing(user, tmp_path / "a.csv", table.format(195), choose)
    assert user.document.position.actions == (
        {"name": "LF1 ständig", "kind": "permanent", "V_k_kN": 455},
        {"name": "LF2 Nutzlast", "kind": "B", "V_k_kN": 195},
        {"name": "Wind", "kind": "wind", "group": "W 1", "reversible": True, "V_k_kN": 20},
    )

    def review(user, dialog):
        assert "LF2 Nutzlast: Column force 195 kN → 250 kN" in resolved(user, dialog)

    importing(user, tmp_path / "b.csv", table.format(250), review)
    assert [each["V_k_kN"] for each in user.document.position.actions] == [455, 250, 20]


def test_loads_that_may_be_either_are_asked_about_once(user, tmp_path):
    def answer(user, dialog):
        assert "“Fz” design loads, or an action?" in resolved(user, dialog) and dialog.outcome.project is None
        follow(dialog.report, "These are design loads")

    user.command("new")
    importing(user, tmp_path / "a.csv", "Stütze;Fz\nB3;455", answer)
    importing(user, tmp_path / "b.csv", "Stütze;Fz\nC3;400")
    assert loads(user) == {"B3": 455, "C3": 400}


def test_columns_with_any_titles_are_made_actions_by_hand(user, tmp_path):
    def choose(user, dialog):
        for column, name, kind in ((1, "LF1", "permanent"), (2, "LF2", "E")):
            pick(dialog.pane, 0, column, "Column force V_Ed")
            pick(dialog.pane, 3, column, name)
            resolved(user, dialog)
            give_kind(dialog, name, kind)

    user.show("punching")
    importing(user, tmp_path / "a.csv", "Stütze;LF1;LF2\nB3;455;195", choose)
    importing(user, tmp_path / "b.csv", "Stütze;LF2;LF1\nC3;170;400")
    assert [(each["kind"], each["V_k_kN"]) for each in user.document.position.actions] == [
        ("E", 170),
        ("permanent", 400),
    ]

import pytest
from PySide6.QtCore import QUrl

from fugenwerk.project import Position, Project, read_project
from fugenwerk.project.changes import with_changes
from fugenwerk.project.issuing import issued
from fugenwerk_app.gui.positions.list_model import FILTERS
from fugenwerk_app.gui.widgets import file_chooser, messages
from fugenwerk_app.gui.widgets.dialog import Button
from tests.app.gui.test_tables import follow, importing, resolved
from tests.support.issues import COLUMN, DAY, column, with_permanent, with_position

UNREINFORCED = "no reinforcement required besides the bending bars"


@pytest.fixture(scope="module")
def storey():
    return issued(Project(positions=(column("B3", 455), column("C3", 150), column("D3", 100))), "A", DAY, "")


def text_of(browser):
    return " ".join(browser.toPlainText().split())


def previewed(user, dialog):
    user.qtbot.waitUntil(lambda: dialog.preview.outcome is not None, timeout=60_000)
    return text_of(dialog.preview.report)


def thinner(project):
    """The studs of B3 hold in a slab of 27.5 cm with the same effective depth, but they would be lower."""
    return with_position(project, 0, with_changes(project.positions[0], {"h_mm": 275, "d_mm": 240}))


def test_an_issue_is_one_step_and_is_kept_in_the_draft(user):
    user.document.reset(before := Project(positions=(column("B3", 455),)), None)

    def fill(dialog):
        assert (dialog.index.text(), "Proposals that are adopted: 1" in dialog.message.text()) == ("A", True)
        user.type(dialog.note, "for checking")

    user.in_dialog("issue", fill)
    assert "stays as in issue A" in user.verdict
    assert user.window.files.autosave.write().result()
    draft = read_project(user.window.files.autosave.file)
    assert (draft.issues[0].note, draft.positions[0].is_held) == ("for checking", True)
    assert user.window.notice.isVisible()
    user.command("undo")
    assert not user.window.notice.isVisible()
    assert (user.document.project is before, "Adopt the proposal" in user.verdict) == (True, True)


def test_an_obstacle_is_named_and_a_click_leads_to_it(user, storey):
    user.document.reset(with_permanent(storey, 1, 455), None)

    def jump(dialog):
        assert (dialog.index.text(), dialog.buttons.button(Button.Ok).text()) == ("B", "Issue all the same")
        user.type(dialog.index, "A")
        assert not dialog.buttons.button(Button.Ok).isEnabled()
        follow(dialog.obstacles, "C3")

    user.in_dialog("issue", jump)
    assert (user.document.position.id, len(user.document.project.issues)) == ("C3", 1)


def test_the_list_marks_new_changed_and_gone_positions(user, storey):
    user.document.reset(with_permanent(storey, 1, 160).spliced(2, 3, column("E3", 100)), None)
    assert user.verdict
    assert [line.split(" | ")[3:] for line in user.lines()] == [[], ["changed"], ["new"], ["gone"]]
    positions = user.window.panes.positions
    positions.filter.setCurrentIndex(list(FILTERS).index("revised"))
    assert [line[:2] for line in user.lines()] == ["C3", "E3", "D3"]
    assert "Since issue A: 1 new, 1 changed, 1 gone" in " ".join(positions.remark.text().split())
    positions.view.move_selection(len(user.lines()))
    assert [each.id for each in user.document.project.positions] == ["B3", "E3", "C3"]


def test_the_table_of_changes_opens_a_position(user, storey):
    user.document.reset(with_permanent(with_permanent(storey, 0, 450), 2, 455), None)

    def read(dialog):
        text = text_of(dialog.table)
        assert text.index("must change: 1") < text.index("100 kN 455 kN") < text.index("455 kN 450 kN")
        follow(dialog.table, "D3")

    user.in_dialog("changes", read)
    assert user.document.position.id == "D3"


@pytest.mark.parametrize(("link", "is_proposed"), [("Propose anew", True), ("Release for changes", False)])
def test_a_held_position_that_may_not_fit_offers_the_ways_out(user, storey, link, is_proposed):
    user.document.reset(thinner(storey), None)
    assert user.verdict.startswith("?")
    user.follow(link)
    assert (user.verdict[0], user.document.position.verdict.is_proposed) == ("✓", is_proposed)
    assert "Issue A had: studs Ø" in user.verdict


def test_many_are_proposed_anew_after_a_preview(user, storey):
    user.document.reset(before := with_permanent(storey, 2, 455), None)
    user.command("select_all")

    def read(dialog):
        assert "With other reinforcement: 1. Position before after D3 ✗" in previewed(user, dialog)

    user.in_dialog("propose", read)
    assert [each.verdict.is_proposed for each in user.document.project.positions] == [True, False, True]
    user.command("undo")
    assert user.document.project is before


def test_the_issued_kind_of_reinforcement_can_be_chosen_as_a_variant(user, storey):
    user.document.reset(with_permanent(storey, 1, 455), None)
    user.document.select(1)
    user.qtbot.waitUntil(
        lambda: "Variant" in user.verdict and not user.window.panes.verdict.is_comparing, timeout=60_000
    )
    pane = user.window.panes.verdict
    found = pane.document().find("stud", pane.document().find("Variant"))
    pane.anchorClicked.emit(QUrl(found.charFormat().anchorHref()))
    assert user.verdict.startswith("✓ Satisfied") and "Reinforcement: studs Ø" in user.verdict


def test_codes_are_compared_with_the_issued_and_with_new_reinforcement(user, storey):
    user.document.reset(thinner(storey), None)
    assert user.verdict

    def read(dialog):
        assert "If proposed anew ✓" in text_of(dialog.browser)
        assert "With the issued reinforcement ?" in text_of(dialog.browser)

    user.in_dialog("compare", read)


def test_a_limit_that_needs_a_new_proposal_is_adopted_with_it(user):
    position = Position("C3", "punching", COLUMN | {"V_Ed_kN": 495})
    user.document.reset(issued(Project(positions=(position,)), "A", DAY, ""), None)
    assert user.verdict

    def limit(dialog):
        user.qtbot.waitUntil(lambda: dialog.limit is not None, timeout=60_000)
        return dialog.limit

    def choose(dialog):
        # Without studs: 0.12 · 1.913 · (1.1 · 30)^⅓ N/mm² · 4416 mm · 240 mm / 1.1 = 709 kN
        assert limit(dialog) == pytest.approx(709, abs=1)
        dialog.ends[1].setText("1500")
        dialog.reinforcement.setCurrentIndex(2)
        assert limit(dialog) == pytest.approx(1.96 * 709, rel=0.01)

    user.in_dialog("vary", choose)
    assert user.verdict.startswith("✓ Satisfied") and "Reinforcement: studs Ø" in user.verdict


def test_a_parameter_shows_the_reinforcement_that_it_calls_for(user):
    """1.35 · 280 + 1.5 · 195 = 671 kN stays below 709 kN, and 1.35 · 280 + 2 · 195 = 768 kN does not."""
    user.document.reset(Project(positions=(column("C3", 280),)), None)
    assert user.verdict

    def override(dialog):
        user.type(dialog.fields["gamma_Q"], "2")
        before, after = previewed(user, dialog).split("✓")[1:]
        assert (UNREINFORCED in before, "studs Ø" in after) == (True, True)

    user.in_dialog("parameters", override)
    assert user.document.project.overrides == {"DIN": {"gamma_Q": 2}}


def test_an_update_shows_the_reinforcement_before_and_after(user, tmp_path):
    position = Position("C3", "punching", COLUMN | {"V_Ed_kN": 495})
    user.document.reset(Project(positions=(position,)), None)

    def read(user, dialog):
        follow(dialog.report, "Update them")
        before, after = resolved(user, dialog).split("✓")[-2:]
        assert (UNREINFORCED in before, "studs Ø" in after) == (True, True)

    importing(user, tmp_path / "b.csv", "id;V_Ed\nC3;907", read)
    assert user.document.position.input["V_Ed_kN"] == 907


def test_an_issue_offers_its_document_with_the_index_in_its_name(user, monkeypatch):
    offered = []
    monkeypatch.setattr(
        file_chooser, "choose_file", lambda _parent, _title, _kind, start, _suffix: offered.append(start)
    )
    user.in_dialog("issue", lambda _dialog: None)
    assert "Issue A is recorded" in user.window.notice.text.text()
    user.window.notice.action.click()
    user.type("V_Ed_kN", "200")
    user.command("export_all", answer=messages.Button.Yes)
    assert [each.name for each in offered] == ["Untitled Index A.pdf", "Untitled.pdf"]

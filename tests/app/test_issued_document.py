"""What is printed of issues: cover, marks, page heads, pages within a position, and the document of changes."""

import datetime
import io
import json
import re
from dataclasses import replace

import docx
import pytest

import fugenwerk
from fugenwerk.project import Position, Project, read_project, write_project
from fugenwerk.project.changes import with_actions, with_changes
from fugenwerk.project.file import from_bytes, to_bytes
from fugenwerk.project.issuing import issued, proposed_anew
from fugenwerk.project.model import Printing
from fugenwerk.project.new_positions import example_position
from fugenwerk.project.revisions import revised_since_issue
from fugenwerk_app.cli import main
from fugenwerk_app.report import render
from fugenwerk_app.report.pdf.flow import BOTTOM, LEFT, WIDTH
from tests.support.pdf import ink_extents, page_texts

MARCH, MAY = datetime.date(2026, 3, 31), datetime.date(2026, 5, 4)
FRONT = Printing(cover=True, contents=True, summary=True)


def beam(identifier, permanent=100):
    entries = {key: entry for key, entry in fugenwerk.example("shear").items() if key != "V_Ed_kN"}
    actions = {"name": "G", "kind": "permanent", "V_k_kN": permanent}, {"name": "Q", "kind": "B", "V_k_kN": 50}
    return Position(identifier, "shear", entries, f"Beam-{identifier}", actions=actions)


def with_load(project, row, permanent):
    position = project.positions[row]
    changed = with_actions(position, [position.actions[0] | {"V_k_kN": permanent}, position.actions[1]])
    return project.spliced(row, row + 1, changed)


@pytest.fixture(scope="module")
def first():
    beams = tuple(map(beam, ("B1", "B2", "B3", "B4")))
    return issued(Project("Hall", positions=beams, printing=FRONT, client="Huber", site="Linz"), "A", MARCH, "to check")


@pytest.fixture(scope="module")
def revised(first):
    """B1 is lighter, the stirrups of B2 no longer serve, B3 stays, B4 is gone and B5 is new."""
    return with_load(with_load(first, 0, 90), 1, 160).spliced(3, 4, beam("B5"))


@pytest.fixture(scope="module")
def second(revised):
    return issued(revised.spliced(1, 2, proposed_anew(revised.positions[1])), "B", MAY, "new loads")


@pytest.fixture
def report(tmp_path):
    def run(project, *options, suffix="pdf", status=(0, 1)):
        write_project(tmp_path / "a.fwk", project)
        output = tmp_path / f"a.{suffix}"
        assert main(["report", str(tmp_path / "a.fwk"), "-o", str(output), "--lang", "en", *options]) in status
        if status == (2,):
            return None
        return page_texts(output.read_bytes()) if suffix == "pdf" else docx.Document(io.BytesIO(output.read_bytes()))

    return run


def pages_of(texts, identifier):
    return [each for each in texts if f"Position {identifier} " in each[:200]]


def words_of(element):
    lines = ("".join(each.text or "" for each in line.xpath(".//w:t")) for line in element.xpath(".//w:p"))
    return " ".join(" ".join(lines).split())


def test_the_cover_names_client_site_and_issues(report, second):
    for text in (report(second)[0], words_of(report(second, suffix="docx").element)):
        assert "Client Huber Site Linz" in text
        assert "A 2026-03-31 to check B 2026-05-04 new loads" in text


def test_an_older_file_keeps_its_own_keys_named_client_and_site():
    details = {"name": "Hall", "client": {"number": 7}, "site": "north"}
    old = {"format": "fugenwerk", "version": 3, "project": details, "positions": []}
    saved = json.loads(to_bytes(replace(from_bytes(json.dumps(old).encode()), client="Huber")))["project"]
    assert (saved["client_in_version_3"], saved["site_in_version_3"]) == ({"number": 7}, "north")
    assert (saved["client"], saved["site"]) == ("Huber", "")


def test_the_summary_marks_what_differs_from_the_issue(report, revised):
    summary = next(each for each in report(revised) if "Governing check" in each)
    for mark in ("B1 changed", "B2 changed", "B3 A", "B5 new", "Gone since index A Item Title Module B4"):
        assert mark in summary


def test_a_head_shows_the_index_at_which_its_position_last_changed(report, second):
    texts = report(second)
    assert all("Index B of 2026-05-04" in each[:100] for each in (texts[0], *pages_of(texts, "B1")))
    assert [("Index A of 2026-03-31" in each[:100]) for each in pages_of(texts, "B3")] == [True, True]
    heads = [words_of(each.header._element) for each in report(second, suffix="docx").sections]
    assert [re.search(r"Index (\w)", each)[1] for each in heads[-4:]] == ["B", "B", "A", "B"]


def test_what_differs_from_its_issue_has_no_index_in_its_head(report, revised):
    texts = report(revised)
    for page in (texts[0], *pages_of(texts, "B1"), *pages_of(texts, "B2"), *pages_of(texts, "B5")):
        assert "not issued" in page[:100]
        assert "Index" not in page[:100]


def test_a_parameter_changes_the_sheets_that_use_it_even_if_their_verdicts_stay(first):
    """γ_G,inf is printed, but no combination with it governs. Shear uses no combination factor for wind."""
    for project in (first, from_bytes(to_bytes(first))):
        used, unused = (replace(project, overrides={"DIN": {key: 0.9}}) for key in ("gamma_G_inf", "psi_0_wind"))
        assert "not issued" in page_texts(render(used, used.positions[:1], "en"))[0]
        assert "Index A" in page_texts(render(unused, unused.positions[:1], "en"))[0]
    assert not revised_since_issue(from_bytes(to_bytes(issued(used, "B", MAY, ""))))


def test_another_joint_changes_the_dowels_that_take_it():
    joint, dowels = example_position("J", "joint_opening", "en"), example_position("D", "dowel_slab", "en")
    dowels = with_changes(dowels, {"opening_by": "position", "opening_from": "J"})
    project = issued(Project(positions=(joint, dowels)), "A", MARCH, "")
    assert project.positions[1].verdict.status == "ok"
    assert not revised_since_issue(project)
    narrower = project.spliced(0, 1, with_changes(joint, {"e_0_mm": joint.input["e_0_mm"] - 14}))
    assert narrower.positions[1].linked_results() != project.positions[1].linked_results()
    assert {each.position.id for each in revised_since_issue(narrower)} == {"J", "D"}


def test_a_position_that_grows_moves_no_other(report, first):
    grown = first.spliced(0, 1, first.positions[0].with_metadata(remarks="line\n" * 90))
    before, after = (report(each, "--pages-by-position") for each in (first, grown))
    assert len(after) > len(before)
    assert pages_of(before, "B2") == pages_of(after, "B2")
    assert [re.search(r"Page \S+ of \d", each)[0] for each in pages_of(after, "B2")] == [
        "Page B2/1 of 2",
        "Page B2/2 of 2",
    ]
    assert re.search(rf"Pages B1 changed Beam-B1 \D+ {len(pages_of(after, 'B1'))} B2 A Beam-B2 \D+ 2 ", after[1])
    assert report(grown, "--pages-by-position", "--pages", "B2/2, B3/1-") == [
        pages_of(after, "B2")[1],
        *pages_of(after, "B3"),
    ]


def test_word_starts_each_position_at_page_1_and_counts_to_its_own_end(report, first):
    document = report(first, "--pages-by-position", suffix="docx")
    marks = document.element.xpath("//w:bookmarkStart/@w:name")
    ends = [each.header._element.xpath(".//w:instrText")[1].text.split()[1] for each in document.sections]
    assert document.element.xpath("//w:pgNumType/@w:start") == ["1"] * len(ends)
    assert (ends, len(set(marks))) == (marks[1::2], 2 * len(ends))


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["--pages", "B9/1"], "has no position B9"),
        (["--pages", "B1/3"], "run from 1 to 2"),
        (["--pages-by-position", "--first-page", "5"], "no first page number"),
        (["--changes"], "has not been issued"),
    ],
)
def test_what_cannot_be_printed_is_refused_with_its_cause(report, capsys, options, cause):
    report(Project(positions=(beam("B1"),)), *options, status=(2,))
    assert cause in capsys.readouterr().err


def test_the_present_state_is_compared_with_the_last_issue(report, revised):
    project = replace(revised, overrides={"DIN": {"psi_0_wind": 0.7}})
    texts = report(project, "--changes")
    for table in (texts[1], words_of(report(project, "--changes", suffix="docx").element)):
        order = ["It has not been issued", "Reinforcement that must change", "B2 Beam-B2 – changed", "100 kN 160 kN"]
        order += ["B1 Beam-B1 – changed", "100 kN 90 kN", "B5 Beam-B5 – new", "B4 Beam-B4 – gone", "wind 0.6 0.7"]
        assert re.search(".*".join(order), table)
        assert "B3" not in table
    assert [len(pages_of(texts, each)) for each in ("B1", "B2", "B3", "B4", "B5")] == [2, 2, 0, 0, 2]


def test_an_issue_is_handed_in_with_only_what_changed_and_carries_the_whole_project(report, second, tmp_path):
    whole, texts = (report(second, "--pages-by-position", *more) for more in ([], ["--changes"]))
    assert "Index B of 2026-05-04, compared with Index A of 2026-03-31. new loads" in texts[1]
    assert texts[-6:] == [page for each in ("B1", "B2", "B5") for page in pages_of(whole, each)]
    assert not any("B3" in each or "not issued" in each for each in texts)
    carried = read_project(tmp_path / "a.pdf")
    assert [each.id for each in carried.positions] == ["B1", "B2", "B3", "B5"]
    assert (len(carried.issues), revised_since_issue(carried)) == (2, [])


def test_replacement_pages_carry_the_issues_of_their_own_positions_alone(report, revised, tmp_path):
    report(revised)
    assert "B4" in {each.position.id for each in revised_since_issue(read_project(tmp_path / "a.pdf"))}
    report(revised, "--pages", "B3/1")
    carried = read_project(tmp_path / "a.pdf")
    assert [each.position.id for each in carried.issues[0].changed] == ["B3"]
    assert not revised_since_issue(carried)


def test_many_issues_with_long_notes_stay_on_their_pages(first):
    project = first
    for number in range(20):
        project = issued(project, f"{number:W>12}", MAY, "a long note " * 60 * number)
    project = project.spliced(0, 1, project.positions[0].with_metadata(remarks="word " * 9000, title="T" * 500))
    pdf = render(project, project.positions, "de", is_whole=True, only_changes=True)
    assert "Unterschrift" in page_texts(pdf)[0]
    assert all(bottom > BOTTOM - 20 and right < LEFT + WIDTH + 2 for _left, bottom, right, _top in ink_extents(pdf))

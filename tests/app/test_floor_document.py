"""A floor in the PDF and the Word file, read from their texts and their lines."""

import io
import itertools
import json
import math
import re
from collections import Counter
from dataclasses import replace

import docx
import pypdf
import pypdfium2
import pytest

from fugenwerk.floor_plan import Figure, FloorPlan, Mends, Slab
from fugenwerk.project import Position, open_project, write_project
from fugenwerk.project.file import from_bytes, to_bytes
from fugenwerk.project.floor.changed import changed_supports
from fugenwerk.project.floor.description import table_of_parts
from fugenwerk.project.floor.draft import Draft
from fugenwerk.project.floor.entries import StrayForce
from fugenwerk.project.floor.printed_plan import printed_plans
from fugenwerk.project.floor.printed_plan.frames import Room
from fugenwerk.project.issuing import proposed_anew
from fugenwerk.project.model import Printing
from fugenwerk.project.parts import parts_list
from fugenwerk.project.revisions import revised_since_issue, revision_of
from fugenwerk.text import verbatim
from fugenwerk.text.message import unstyled
from fugenwerk_app.cli import main
from fugenwerk_app.report import render
from fugenwerk_app.report.word import render_word
from tests.support import window_floors
from tests.support.pdf import ink_extents, page_texts
from tests.support.printed_floors import LIKE, box, floor_project, grid_plan, issue, load

PAGE = Room(493, 680)


@pytest.fixture(scope="module")
def project():
    """Twelve supports and one other position."""
    made = floor_project(grid_plan(4, 3, holes=[(7200, 7200, 1000, 1000)]), {"SC1": 431})
    other = replace(LIKE, id="P1", input=LIKE.input | {"V_Ed_kN": 300}, chapter="Others")
    return replace(made, positions=(*made.positions, other), printing=Printing(cover=True, contents=True, summary=True))


def state_of(project):
    return project.positions[0].calculate().design


def whole(project, language="en", **options):
    return render(project, project.positions, language, is_whole=True, **options)


def sheets_in(pdf):
    """The first page of each position, by its id."""
    found = {}
    for number, text in enumerate(page_texts(pdf), 1):
        if match := re.search(r"Position (\S+) .*?Page \d+ of", text):
            found.setdefault(match[1], number)
    return found


def plans_of(project, language="en"):
    state = state_of(project)
    return printed_plans(state, changed_supports(project, project.positions[0], state), language, PAGE, 530)


def words_on(plan):
    return [unstyled(each.runs) for each in plan.paper.captions]


def test_the_floor_is_followed_by_one_sheet_for_each_type_and_the_contents_lead_to_them(project):
    pdf, types = whole(project), state_of(project).types
    texts, sheets = page_texts(pdf), sheets_in(pdf)
    assert list(sheets) == ["D1", *(each.governing.id for each in types), "P1"]
    assert len(types) < 8
    for each in types:
        name, page = each.governing.id, sheets[each.governing.id]
        assert f"{name} Type {each.name}, {len(each.members)} × Punching {page}" in texts[1]
        assert f"Type {each.name} of the floor D1." in texts[page - 1]
        assert all(member.id in texts[page - 1] for member in each.members)
    assert "Positions 2 " in texts[0]
    assert "Positions: 2. Satisfied: 2;" in texts[2]
    assert "Floor D1, 12 supports. Satisfied: 12;" in texts[2]


def test_the_tables_give_the_inputs_of_a_support_that_has_no_sheet(project):
    """u_1 = 300 + 2 · 400 + 2 · 100 + π · 480 = 2808 mm."""
    pdf = whole(project)
    text = " ".join(page_texts(pdf))
    assert "SC1" not in sheets_in(pdf)
    assert "SC1 12.00 0.00 Edge column 30 × 40 431" in text
    assert "SC1 C30/37 28 24 1.2 % 1.2 % 431 1.4 2.81" in text
    assert "SC1 0 10 at 270°" in text
    assert "x 70 … 170, y 70 … 170 (4 corners)" in text


def test_the_actions_of_a_support_without_a_sheet_are_listed():
    draft = Draft(floor_project(grid_plan(3, 3), dict.fromkeys(["SB1", "SB3"], 250)), 0)
    seat = draft.seat("SB1")
    actions = ({"name": "G", "kind": "permanent", "V_k_kN": 81}, {"name": "Q", "kind": "snow", "V_k_kN": 42})
    seat.position = replace(seat.position, input=seat.position.input | {"V_Ed_kN": None}, actions=actions)
    pdf = whole(draft.finished())
    assert "SB1" not in sheets_in(pdf)
    assert "SB1 81 42" in " ".join(page_texts(pdf))


def test_the_sheet_of_a_column_at_a_re_entrant_corner_explains_its_openings_and_its_beta():
    ell = ((0, 0), (14000, 0), (14000, 7500), (7500, 7500), (7500, 14000), (0, 14000))
    plan = FloorPlan(
        (Slab(ell),), columns=(window_floors.column(7000, 7000, "R1"), window_floors.column(3500, 3500, "R2"))
    )
    pdf = whole(window_floors.floor_project(plan, {"R1": 400, "R2": 900}))
    text, sheets = " ".join(page_texts(pdf)), sheets_in(pdf)
    assert text.count("re-entrant corner or notch") == 1
    assert "re-entrant corner or notch" in page_texts(pdf)[sheets["R1"] - 1] and "R2" in sheets
    assert "Opening 1 is long and near, so it counts as a free edge" in text


def test_the_basis_holds_the_rules_of_a_support_without_a_sheet():
    """Only SB2 has a long opening beside it, which counts as an edge."""
    plan = grid_plan(4, 3, holes=[(6800, 6000, 600, 2000)])
    project = floor_project(plan, dict.fromkeys(["SA2", "SD2", "SB1", "SC1", "SB3", "SC3"], 250) | {"SB2": 50})
    printed = {key for each in state_of(project).printed_in_full for key in each.calculate().record.parameters}
    own = next(each for each in project.positions if each.id == "SB2").calculate().record.parameters
    rules = [each.parameter.description.plain("en") for key, each in own.items() if key not in printed]
    assert rules
    for pdf in (whole(project), render(project, project.positions[:1], "en")):
        assert "SB2" not in sheets_in(pdf)
        assert all(rule[:25] in " ".join(page_texts(pdf)) for rule in rules)


def test_a_floor_that_is_printed_alone_brings_its_types_and_opens_whole(project, tmp_path):
    pdf = render(project, project.positions[:1], "de")
    (tmp_path / "floor.pdf").write_bytes(pdf)
    opened, _is_pdf = open_project(tmp_path / "floor.pdf")
    assert [each.id for each in opened.positions] == [each.id for each in project.positions[:-1]]
    assert opened.positions[0].verdict.status == "ok"
    assert len(pypdf.PdfReader(io.BytesIO(pdf)).outline) == 1 + len(state_of(project).types)


def test_a_support_that_is_printed_alone_gets_its_sheet(project):
    support = next(each for each in project.positions if each.id == "SC1")
    assert list(sheets_in(render(project, [support], "en"))) == ["SC1"]


def test_a_chapter_holds_the_floor_with_its_types(project, tmp_path):
    write_project(tmp_path / "p.fwk", project)
    assert (
        main(["report", str(tmp_path / "p.fwk"), "-o", str(tmp_path / "p.pdf"), "--chapter", "Roof", "--lang", "en"])
        == 0
    )
    assert list(sheets_in((tmp_path / "p.pdf").read_bytes())) == list(sheets_in(whole(project)))[:-1]


def test_word_has_the_same_sheets_and_the_plan_with_its_scale(project):
    document = docx.Document(io.BytesIO(render_word(project, project.positions, "en", is_whole=True)))
    headings = [each.text for each in document.paragraphs if each.style.name.lower() == "heading 1"]
    assert [each.split()[0] for each in headings[-len(sheets_in(whole(project))) :]] == list(sheets_in(whole(project)))
    assert any(re.fullmatch(r"Plan, 1:\d+", each.text) for each in document.paragraphs)


def test_the_parts_lists_are_the_sum_of_the_positions(project):
    added = Counter()
    for position in project.positions[1:]:
        for part, number in position.calculate().record.parts:
            added[part.plain("en")] += number
    assert added
    for positions in (project.positions, project.positions[:1]):
        assert {each.part.plain("en"): each.number for each in parts_list(positions, "en").totals} == added
    assert {part.plain("en"): number.number for number, part, _types in table_of_parts(state_of(project)).rows} == added


def test_amounts_that_are_not_whole_are_added_as_they_are():
    state = state_of(floor_project(grid_plan(3, 3)))
    for support in state.supports:
        position = support.seat.position
        vars(position)["verdict"] = position.verdict._replace(parts=[(verbatim("girder"), 0.7)])
    assert [row[0].digits() for row in table_of_parts(state).rows] == ["6.3"]


def test_supports_without_a_tick_are_marked_printed_and_not_counted():
    draft = Draft(floor_project(grid_plan(3, 3), {"SA1": 2000, "SC3": None, "SA3": None}), 0)
    draft.record(["SA3"], "{see} page_7")
    draft.set(stray_forces=(StrayForce(name="X1", at=(3000, 3000), force_kN=300), StrayForce(name="Far", at=(9e6, 0))))
    project = draft.finished()
    words = words_on(plans_of(project)[0])
    assert {"SC3", "SA3"} <= set(words)
    for name, note in (("SA1", "not satisfied"), ("X1 300\u00a0kN", "no support")):
        assert words[words.index(name) + 1] == note
    assert {"Left out, and not checked", "Checked elsewhere", "Force without a support"} <= set(words)
    assert sorted(parts_list(project.positions, "en").left_out) == ["SA1", "SC3"]
    pdf = whole(project)
    assert "SA1" in sheets_in(pdf)
    assert "{see} page_7" in " ".join(page_texts(pdf))


def test_the_slab_has_the_named_scale_on_the_page(project):
    """It is 18.5 m by 12.6 m."""
    pdf = render(project, project.positions[:1], "en")
    reduction = int(re.search(r"Plan, 1:(\d+)", page_texts(pdf)[0])[1])
    document = pypdfium2.PdfDocument(pdf)
    boxes = [each.get_bounds() for each in document[0].get_objects()]
    sizes = [((right - left) * 25.4 / 72, (top - bottom) * 25.4 / 72) for left, bottom, right, top in boxes]
    assert any(math.dist(size, (18_500 / reduction, 12_600 / reduction)) < 0.05 for size in sizes)


def crowd():
    """Columns 0.7 m apart in a large slab."""
    places = itertools.product(range(7), repeat=2)
    columns = (Figure(box(700 * x, 700 * y, 200, 200), label=f"Support-{x}-{y}") for x, y in places)
    return FloorPlan(slabs=(Slab(box(0, 0, 30_000, 30_000)),), columns=tuple(columns))


@pytest.mark.parametrize(
    ("plan", "has_parts"),
    [
        (grid_plan(4, 3), False),
        (grid_plan(1, 1), False),
        (grid_plan(14, 12), True),
        (grid_plan(40, 2), True),
        (grid_plan(14, 5, angle=33, origin=(4.5e9, -5.4e9)), True),
        (crowd(), True),
    ],
    ids=["small", "one", "large", "long", "askew", "crowded"],
)
@pytest.mark.parametrize("language", ["en", "de"])
def test_every_support_is_named_and_no_texts_overlap(plan, has_parts, language):
    project = floor_project(plan)
    plans = plans_of(project, language)
    assert (len(plans) > 1) == has_parts
    assert {each.id for each in state_of(project).supports} <= {word for each in plans for word in words_on(each)}
    for _title, paper in plans:
        boxes = [each.box.grown(-0.01) for each in paper.captions]
        assert not any(one.overlaps(other) for one, other in itertools.combinations(boxes, 2))
        points = [point for stroke in paper.strokes for line in stroke.lines for point in line]
        points += [corner for each in boxes for corner in (each[:2], each[2:])]
        assert all(-1 <= x <= PAGE.width + 1 and -1 <= y <= paper.height + 1 for x, y in points)
        assert paper.height <= PAGE.height


def test_a_large_floor_stays_within_the_margins():
    extents = ink_extents(whole(floor_project(grid_plan(12, 10, angle=20), bars=20), "de"))
    assert all(left > 60 and right < 567 and bottom > 15 for left, bottom, right, _top in extents)


def test_a_monolithic_seam_is_in_the_legend_and_a_free_one_is_not():
    halves = (Slab(box(1375, 6000, 3250, 12_600)), Slab(box(7625, 6000, 9250, 12_600)))
    free = floor_project(replace(grid_plan(3, 3), slabs=halves))
    draft = Draft(free, 0)
    draft.mend(Mends(all_monolithic=True))
    assert "Monolithic seam" not in words_on(plans_of(free)[0])
    assert "Monolithic seam" in words_on(plans_of(draft.finished())[0])


def test_a_floor_with_damaged_entries_stands_for_none_of_its_supports(project):
    floor = project.positions[0]
    damaged = project.spliced(0, 1, Position(floor.id, floor.module, {**floor.input, "plan": 7}))
    assert len(sheets_in(whole(damaged))) == len(project.positions)


@pytest.fixture(scope="module")
def revised(project):
    """SC2 moves, SD2 goes, the opening stays, and SC1 gets a little more load."""
    draft = Draft(from_bytes(to_bytes(issue(project, "A"))), 0)
    draft.revise(grid_plan(4, 3, holes=[(7200, 7200, 1000, 1000)], moved={"SC2": (120, 0)}, without=["SD2"]))
    draft.seat("SC2").position = replace(draft.seat("SC2").position, unconfirmed={})
    load(draft, {"SC1": 433})
    return draft.finished()


def test_an_issued_floor_is_unchanged_until_one_of_its_supports_changes(project):
    issued = from_bytes(to_bytes(issue(project, "A")))
    assert revised_since_issue(issued) == []
    assert not any("Since index" in word for word in words_on(plans_of(issued)[0]))
    draft = Draft(issued, 0)
    load(draft, {"SC1": 431.5})
    assert revision_of(draft.finished().positions[0]) == "changed"


def test_the_changes_say_what_moved(revised, tmp_path, capsys):
    write_project(tmp_path / "p.fwk", revised)
    assert main(["changes", str(tmp_path / "p.fwk"), "--json", "--lang", "en"]) == 1
    found = {each["id"]: each for each in json.loads(capsys.readouterr().out)["positions"]}
    lines = {each["subject"]: each["new"] for each in found["D1"]["changes"]}
    assert found["D1"]["reinforcement_must_change"]
    assert lines["Support SC2"].endswith("moved by 120 mm in x and 0 mm in y")
    assert lines["Support SD2"] == "–"
    assert found["SD2"]["revision"] == "gone"
    assert not found["SC1"]["reinforcement_must_change"]


def test_the_plan_marks_what_changed_before_and_after_the_next_issue(revised):
    for each in (revised, issue(revised, "B")):
        changed = changed_supports(each, each.positions[0], state_of(each))
        assert (changed.since, changed.changes, list(changed.gone)) == (
            "A",
            {"SC2": "drawing", "SC1": "calculation"},
            ["SD2"],
        )
        assert "Since index A: other place, type or steel" in words_on(plans_of(each)[0])


def test_the_document_of_changes_holds_the_floor_and_its_types(revised):
    pdf = whole(revised, only_changes=True)
    sheets = sheets_in(pdf)
    assert list(sheets) == ["D1", *(each.governing.id for each in state_of(revised).types)]
    assert re.search(rf"SC1 – changed .*? {sheets['D1']} ", page_texts(pdf)[1])


def test_types_keep_their_issued_letters(project):
    """The first support in reading order gets other steel, which would give its new type the letter A."""
    before = {each.id: each.type.name for each in state_of(project).supports}
    draft = Draft(issue(project, "A"), 0)
    load(draft, {"SA3": 100})
    draft.seat("SA3").position = proposed_anew(draft.seat("SA3").position)
    changed = draft.finished()
    for each in (changed, issue(changed, "B")):
        after = {support.id: support.type.name for support in state_of(each).supports}
        assert after.pop("SA3") not in before.values()
        assert after.items() <= before.items()

import errno
import json
import os
from dataclasses import replace
from pathlib import Path

import pytest

import fugenwerk
from fugenwerk.project import FileError, Position, Project, read_project, write_project
from fugenwerk.project.file import VERSION, from_bytes, to_bytes
from fugenwerk.project.new_positions import example_position
from fugenwerk.project.remembered import changed_verdicts, has_another_plan

SAVED = Path(__file__).parent / "saved"
PROJECT = Project("Brücke Süd", positions=(Position("B1", "interface", fugenwerk.example("interface"), "Träger"),))
TEXT = to_bytes(PROJECT).decode()
FAILING = {(1, "10.2"), (2, "9.1"), (3, "9.1")}
"""By version and id: dowels that fail under DIN with the reduced model. Before version 3 they were saved as holding."""


def with_positions(*positions):
    return json.dumps({"format": "fugenwerk", "version": 1, "positions": positions}).encode()


@pytest.mark.parametrize("version", range(1, VERSION + 1))
def test_a_file_of_each_format_version_opens_whole(version):
    path = SAVED / f"version-{version}.fwk"
    project, found = read_project(path), json.loads(path.read_text(encoding="utf-8"))
    assert (project.name, project.number) == (found["project"]["name"], found["project"]["number"])
    for position, saved in zip(project.positions, found["positions"], strict=True):
        calculation = position.calculate()
        status = "fails" if (version, position.id) in FAILING else "ok"
        assert (position.id, position.title, calculation.status) == (saved["id"], saved.get("title", ""), status)
        entries = position.input if position.is_insert or position.is_floor else calculation.resolved.entries
        assert entries.items() >= saved["input"].items()
        assert (position.chapter, position.unconfirmed) == (saved.get("chapter", ""), saved.get("unconfirmed", {}))
        assert (position.origin and position.origin._asdict()) == saved.get("imported")
        assert (position.remarks, list(position.load_cases)) == (saved.get("remarks", ""), saved.get("load_cases", []))
    assert (project.overrides, project.logo[:4], project.printing.first_page) == (found["parameters"], b"\x89PNG", 11)
    turned = {
        (version, position.id) for position, before, now in changed_verdicts(project) if before.status != now.status
    }
    assert turned == {each for each in FAILING if each[0] == version < 3}
    assert all(json.loads(to_bytes(project))[key] == found.get(key, {}) for key in ("confirmed", "defaults"))


@pytest.mark.parametrize("version", [2, 4])
def test_the_project_within_a_pdf_of_a_release_opens_whole(version):
    """Each PDF was printed in the short form from the saved file, by the release that wrote that format."""
    printed, saved = (read_project(SAVED / f"version-{version}.{suffix}") for suffix in ("pdf", "fwk"))
    assert printed == replace(saved, printing=printed.printing)


def test_a_need_that_version_1_meant_otherwise_is_not_compared():
    project = read_project(SAVED / "version-1.fwk")
    needs = [before.need for position, before, _now in changed_verdicts(project) if position.module == "dowel_slab"]
    assert needs
    assert set(needs) == {None}


def test_opening_names_the_plans_that_version_2_drew_otherwise():
    named = {
        position.id
        for position, before, now in changed_verdicts(read_project(SAVED / "version-2.fwk"))
        if has_another_plan(before, now)
    }
    assert {"5.1", "14.1"} <= named
    assert "2.1" not in named


def test_a_plan_that_differs_from_the_saved_one_is_named():
    document = json.loads(to_bytes(Project(positions=(example_position("S1", "punching", "en", 5),))))
    assert not list(changed_verdicts(from_bytes(json.dumps(document).encode())))
    document["saved_with"]["verdicts"][0]["plan"] = "00000000"
    assert [position.id for position, _before, _now in changed_verdicts(from_bytes(json.dumps(document).encode()))] == [
        "S1"
    ]


def test_an_adopted_plan_of_rails_never_moves():
    project = read_project(SAVED / "version-3.fwk")
    assert any(each.input.get("rail_plan") for each in project.positions)
    assert not [
        each.id
        for each, *verdicts in changed_verdicts(project)
        if each.input.get("rail_plan") and has_another_plan(*verdicts)
    ]


def test_a_foreign_key_of_version_1_survives_the_key_that_version_2_added():
    project = from_bytes(b'{"format": "fugenwerk", "version": 1, "confirmed": "by phone", "positions": []}')
    assert json.loads(to_bytes(project))["confirmed_in_version_1"] == "by phone"


def test_a_whole_number_may_be_written_with_a_point():
    project = from_bytes(TEXT.replace('"first_page": 1', '"first_page": 3.0').encode())
    assert repr(project.printing.first_page) == "3"


def test_a_saved_file_holds_every_input():
    saved = json.loads(TEXT)["positions"][0]["input"]
    assert (saved["code"], saved["steel"], saved["beta"], saved["dynamic"], saved["z_mm"]) == (
        "DIN",
        "B500",
        1,
        False,
        None,
    )


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
def test_a_file_saved_by_another_editor_is_the_same(encoding):
    assert (
        to_bytes(from_bytes(TEXT.replace("\n", "\r\n").replace("C25/30", "c 25/30").encode(encoding))).decode() == TEXT
    )


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "empty"),
        (TEXT[:300], "cut off"),
        ("a;b\n1;2", "not a Fugenwerk project"),
        ('{"name": "x"}', "not a Fugenwerk project"),
        (TEXT.replace(f'"version": {VERSION}', '"version": 99'), "newer Fugenwerk"),
        (TEXT.replace('"h_mm": 600', '"h_mm": 600, "h_mm": 700'), "“h_mm” is given twice"),
        (TEXT.replace('"h_mm": 600', '"h_mm": NaN'), "NaN"),
        (TEXT.replace('"h_mm": 600', '"h_mm": 1e999'), "1e999"),
        (TEXT.replace('"h_mm": 600,', '"h_mm": 600'), "not valid JSON"),
        ("// exported today\n" + TEXT, "Line 1, column 1 is not valid JSON"),
        ('{"a":' * 100_000, "nested"),
        (TEXT.replace('"parameters": {}', '"parameters": {"DIN": {"gamma_c": 15}}'), "DIN.gamma_c: Must lie within"),
        (TEXT.replace('"confirmed": {}', '"confirmed": {"DIN": {"a": {"by": "A", "date": 1}}}'), "DIN.a.date"),
        (TEXT.replace('"first_page": 1', '"first_page": 0'), "first_page"),
    ],
    ids=range(14),
)
def test_an_unreadable_file_names_the_cause(tmp_path, content, cause):
    (tmp_path / "a.fwk").write_text(content, encoding="utf-8")
    with pytest.raises(FileError, match=cause):
        read_project(tmp_path / "a.fwk")


def test_bad_positions_leave_the_others_working_and_are_saved_back_untouched():
    good = {"id": "1", "module": "interface", "input": fugenwerk.example("interface")}
    bad = [
        {"id": "2", "module": "future", "input": {"a": [1]}},
        {"id": "3", "module": "interface", "input": {"h_mm": "tall", "hmm": 1}},
        {"id": "4", "modul": "interface"},
        17,
    ]
    project = from_bytes(with_positions(good, *bad))
    assert [each.verdict.status for each in project.positions] == ["ok"] + 4 * ["invalid"]
    assert json.loads(to_bytes(project))["positions"][1:] == bad


def test_a_full_disk_leaves_the_old_file_whole(tmp_path, monkeypatch):
    def no_space(_descriptor):
        raise OSError(errno.ENOSPC, "No space left on device")

    write_project(tmp_path / "a.fwk", PROJECT)
    monkeypatch.setattr(os, "fsync", no_space)
    with pytest.raises(FileError, match="disk is full"):
        write_project(tmp_path / "a.fwk", Project("other"))
    assert [path.read_text(encoding="utf-8") for path in tmp_path.iterdir()] == [TEXT]


def test_ids_continue_their_series():
    project = Project(positions=tuple(Position(name, "", {}) for name in ("B09", "B10", "Dach")))
    assert (project.free_id("B09"), project.free_id(), Project().free_id()) == ("B11", "Dach1", "1")


def test_actions_and_issues_of_version_4_open_whole():
    project = read_project(SAVED / "version-4.fwk")
    assert [(each.index, each.gone) for each in project.issues] == [("A", ()), ("B", ("D3",))]
    assert (project.client, project.site, project.printing.pages_by_position) == ("Bauherr", "Bauort", True)
    assert list(project.action_kinds) == ["Wind"]
    released, held = (each for each in project.positions if each.id in ("B3", "C3"))
    assert (released.issued.index, released.is_held, held.issued.index, held.is_held) == ("A", False, "B", True)
    assert held.calculate().input.V_Ed_kN.number == pytest.approx(1.35 * 420 + 1.5 * 195 + 0.9 * 20)
    assert held.calculate().record.layout == list(held.issued.statement.layout)

import json
from dataclasses import replace

import pytest

from fugenwerk.project import Position, Project, open_project, read_project, write_project
from fugenwerk.project.issuing import issued
from fugenwerk_app.cli import main
from fugenwerk_app.report import render
from tests.support.issues import COLUMN, DAY, column, with_permanent


@pytest.fixture(scope="module")
def storey():
    return issued(Project(positions=(column("B3", 455), column("C3", 150))), "A", DAY, "for checking")


@pytest.fixture
def saved(tmp_path):
    def save(project):
        write_project(tmp_path / "a.fwk", project)
        return str(tmp_path / "a.fwk")

    return save


def test_a_project_is_issued_in_place_and_only_once_under_an_index(saved, tmp_path, capsys):
    file = saved(Project(positions=(column("B3", 455),)))
    assert main(["changes", file]) == 2
    assert "has not been issued" in capsys.readouterr().err
    assert main(["issue", file, "--index", "A", "--note", "{x} <b>", "-o", file]) == 0
    project = read_project(tmp_path / "a.fwk")
    assert (project.issues[0].note, project.positions[0].is_held) == ("{x} <b>", True)
    assert main(["changes", file]) == 0
    assert main(["issue", file, "--index", "A", "-o", file]) == 2
    assert "already has an issue A" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("obstacle", "code", "reason"),
    [
        (column("X", 2000), 1, "X: It is not satisfied."),
        (replace(column("X", 150), unconfirmed={"h_mm": "sample"}), 1, "X: Its result is provisional"),
        (replace(column("X", 150), input=COLUMN | {"h_mm": -1}), 2, "X: Its input is invalid."),
        (Position("X", "text", {"text": 3}), 2, "X: Its input is invalid."),
        (column("C3", 150), 2, "Several positions have the id “C3”"),
    ],
)
def test_an_obstacle_is_named_first_and_nothing_is_written(saved, tmp_path, capsys, obstacle, code, reason):
    file = saved(Project(positions=(column("C3", 150), obstacle)))
    assert main(["issue", file, "--index", "A", "-o", str(tmp_path / "b.fwk")]) == code
    assert capsys.readouterr().err.startswith(reason)
    assert not (tmp_path / "b.fwk").exists()


def test_changes_are_listed_with_old_and_new_values(storey, saved, capsys):
    file = saved(with_permanent(storey, 1, 455).spliced(0, 1, column("D3", 100)))
    assert main(["changes", file]) == 1
    assert "Action G: Column force: 150 kN → 455 kN" in " ".join(capsys.readouterr().out.split())
    assert main(["changes", file, "--json"]) == 1
    found = json.loads(capsys.readouterr().out)
    assert found["issue"] == {"index": "A", "date": "2026-03-31", "note": "for checking"}
    assert [(each["id"], each["revision"], each["reinforcement_must_change"]) for each in found["positions"]] == [
        ("C3", "changed", True),
        ("D3", "new", False),
        ("B3", "gone", False),
    ]


def test_a_parameter_that_no_position_uses_is_a_change(storey, saved, capsys):
    assert main(["changes", saved(replace(storey, overrides={"EN": {"gamma_Q": 1.6}})), "--json"]) == 1
    found = json.loads(capsys.readouterr().out)
    assert (found["positions"], [(each["old"], each["new"]) for each in found["parameters"]]) == ([], [("1.5", "1.6")])


def test_a_pdf_keeps_the_issues_and_what_is_gone(storey, saved, tmp_path, capsys):
    pdf = tmp_path / "a.pdf"
    assert main(["report", saved(storey.spliced(1, 2)), "-o", str(pdf)]) == 0
    assert open_project(pdf)[0].positions[0].is_held
    assert main(["changes", str(pdf)]) == 1
    assert "C3: gone" in capsys.readouterr().out


def test_a_pdf_of_one_position_takes_no_other_for_gone(storey, tmp_path, capsys):
    pdf = tmp_path / "a.pdf"
    pdf.write_bytes(render(storey, storey.positions[:1], "en"))
    assert open_project(pdf)[0].positions[0].is_held
    assert main(["changes", str(pdf)]) == 0
    assert "Also issued: C3" in capsys.readouterr().out


def test_an_update_names_the_reinforcement_before_and_after(saved, tmp_path, capsys):
    file = saved(Project(positions=(Position("C3", "punching", COLUMN | {"V_Ed_kN": 495}),)))
    (tmp_path / "b.csv").write_text("id;V_Ed_kN\nC3;907\n")
    assert main(["import", str(tmp_path / "b.csv"), "--module", "punching", "--update", file, "-o", file]) == 0
    assert "to build: no reinforcement required besides the bending bars → studs Ø" in capsys.readouterr().out

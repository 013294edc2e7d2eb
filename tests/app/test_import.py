from dataclasses import replace
from pathlib import Path

import pytest

import fugenwerk
from fugenwerk.project import Project, read_project, write_project
from fugenwerk.project.new_positions import example_position
from fugenwerk_app.cli import main
from fugenwerk_app.report import render
from tests.support.pdf import page_texts
from tests.support.tables import support_forces

COLUMNS = ["--column", "A=id", "--column", "B=case", "--column", "D=-V_Ed_kN"]


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    write_project(tmp_path / "like.fwk", Project(positions=(example_position("L", "punching", "en"),)))

    def run(loads, *options):
        (tmp_path / "forces.xlsx").write_bytes(support_forces(loads))
        code = main(["import", "forces.xlsx", "--module", "punching", "-o", "a.fwk", "--lang", "en", *options])
        return code, "".join(capsys.readouterr())

    return run


def test_an_export_becomes_positions_and_a_revision_updates_them(run, tmp_path):
    code, told = run({11: 410, 12: 655, 27: 288}, *COLUMNS, "--like", "like.fwk")
    assert code == 0
    assert all(
        words in told
        for words in ("sheet “Reactions”", "left out: C", "not read: Nodes", "Taken from L", "Thickness 28")
    )
    project = read_project(tmp_path / "a.fwk")
    assert [(each.id, each.input["V_Ed_kN"], len(each.load_cases)) for each in project.positions] == [
        ("11", 410, 2),
        ("12", 655, 2),
        ("27", 288, 2),
    ]
    first = replace(project.positions[0], title="Foyer", input=project.positions[0].input | {"c1_mm": 500})
    write_project(tmp_path / "a.fwk", project.spliced(0, 1, first))

    code, told = run({11: 2500, 12: 655, 30: 100}, *COLUMNS, "--update", "a.fwk", "--sheet", "reactions")
    assert code == 1
    assert all(words in told for words in ("11 Foyer: ✓", "→ ✗", "New in the table: 30", "as they are: 27"))
    after = read_project(tmp_path / "a.fwk")
    assert (after.positions[0].input["c1_mm"], after.positions[0].input["V_Ed_kN"], after.positions[1:]) == (
        500,
        2500,
        project.positions[1:],
    )
    text = " ".join(page_texts(render(after, after.positions[:1], "en")))
    assert "“forces.xlsx”, sheet “Reactions”, dated 20" in text

    run({30: 100}, *COLUMNS, "--update", "a.fwk", "--like", "like.fwk")
    assert [each.id for each in fugenwerk.check_file(tmp_path / "a.fwk")] == ["11", "12", "27", "30"]


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (["--column", "A:id"], "LETTER=KEY"),
        (["--column", "D=V_Ed"], "nearest known key is “V_Ed_kN”"),
        (["--column", "A=-id"], "Only numbers"),
        (["--column", "C=V_Ed_kN", "--column", "D=V_Ed_kN"], "twice"),
        (["--column", "D=V_Ed_kN:cm"], "does not suit"),
        (["--sheet", "OG"], "no sheet “OG”, but: Nodes, Reactions"),
        (["--column", "D=V_Ed_kN", "--update", "like.fwk"], "needs each row's id"),
        ([], "Row 2, column B: The column has no title"),
    ],
)
def test_a_wrong_option_is_named_and_nothing_is_written(run, tmp_path, options, words):
    code, told = run({11: 410}, *options)
    assert (code, words in told, (tmp_path / "a.fwk").exists()) == (2, True, False)


def test_rows_are_skipped(run):
    code, told = run({11: 410, 12: 9000}, *COLUMNS, "--like", "like.fwk", "--skip", "5-6")
    assert (code, "left out by you): 5–6" in told) == (0, True)


@pytest.mark.parametrize(
    "table", sorted(Path(__file__).with_name("templates-0.1.0").iterdir()), ids=lambda path: path.name
)
def test_the_first_releases_templates_still_import(tmp_path, table):
    fails_today = table.stem == "dowel_beam"  # under DIN, the dowels in its wall's end face no longer hold
    assert main(["import", str(table), "--module", table.stem, "-o", str(tmp_path / "a.fwk")]) == fails_today


@pytest.fixture
def run_text(run, tmp_path, capsys):
    def run_text(text, *options):
        (tmp_path / "a.csv").write_text(text, encoding="utf-8")
        common = ["--module", "punching", "-o", "a.fwk", "--lang", "en", "--like", "like.fwk"]
        code = main(["import", "a.csv", *common, *options])
        written = read_project(tmp_path / "a.fwk").positions if (tmp_path / "a.fwk").exists() else ()
        return code, "".join(capsys.readouterr()), {each.id: each.input["V_Ed_kN"] for each in written}

    return run_text


def test_a_repeated_id_gets_a_suffix_unless_it_is_skipped_and_moves_no_other(run_text):
    text = "id;V_Ed\nB2;100\nB2;200\nB3;300\nB2-2;400"
    assert run_text(text) == run_text(text, "--taken", "suffix")
    _code, told, loads = run_text(text, "--taken", "skip")
    assert (loads, "Skipped, since the id is taken: B2" in told) == ({"B2": 100, "B3": 300, "B2-2": 400}, True)
    _code, told, loads = run_text(text, "--taken", "suffix")
    assert (loads, "B2 → B2-3" in told) == ({"B2": 100, "B2-3": 200, "B3": 300, "B2-2": 400}, True)


@pytest.mark.parametrize(
    ("choice", "wanted"), [("update", {"B2": 200}), ("skip", {"B2": 100}), ("suffix", {"B2": 100, "B2-2": 200})]
)
def test_an_id_of_the_project_is_updated_skipped_or_given_a_suffix(run_text, choice, wanted):
    run_text("id;V_Ed\nB2;100")
    assert run_text("id;V_Ed\nB2;200\nB3;300", "--update", "a.fwk", "--taken", choice)[2] == wanted | {"B3": 300}


def test_an_update_does_not_take_the_id_of_another_modules_position(run_text, tmp_path):
    write_project(tmp_path / "b.fwk", Project(positions=(example_position("B2", "shear", "en"),)))
    code, told, loads = run_text("id;V_Ed\nB2;200\nB3;300", "--update", "b.fwk")
    assert (code, "B2 → B2-2" in told, list(loads), loads["B2-2"]) == (0, True, ["B2", "B2-2", "B3"], 200)


def test_characteristic_loads_are_refused_with_the_option_that_overrules_it(run_text):
    text = "id;Lastfall;V_Ed\nB3;Gk;455\nB3;Qk;195"
    code, told, loads = run_text(text)
    assert (code, "--design-loads" in told, loads) == (2, True, {})
    assert run_text(text, "--design-loads")[2] == {"B3": 455}

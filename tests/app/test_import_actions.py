"""`fugenwerk import` with characteristic loads. The design values are worked out by hand from (6.10)."""

import datetime
import json
from typing import NamedTuple

import pytest

from fugenwerk.project import Project, read_project, write_project
from fugenwerk.project.action_kinds import ActionKind
from fugenwerk.project.file import from_bytes, to_bytes
from fugenwerk.project.issuing import issued
from fugenwerk.project.new_positions import example_position
from fugenwerk.text import TextError
from fugenwerk_app.cli import main

ROWS = "Stütze;Lastfall;Fz [kN]\nB3;LF1 ständig;455\nB3;LF2 Nutzlast;195\nC3;LF1 ständig;400\nC3;LF2 Nutzlast;170"
ROW_KINDS = ("--action", "LF1 ständig=permanent", "--action", "LF2 Nutzlast=B")
COLUMNS = "Stütze;Gk [kN];Qk [kN]\nB3;455;195\nC3;400;170"
COLUMN_KINDS = ("--action", "B=permanent", "--action", "C=B")
DESIGN_VALUES = {"B3": 906.75, "C3": 795}  # 1.35 · 455 + 1.5 · 195 and 1.35 · 400 + 1.5 · 170


class Run(NamedTuple):
    code: int
    told: str
    project: Project | None

    @property
    def first(self):
        return self.project.positions[0]

    @property
    def largest(self):
        """The largest design force of each position."""
        assert self.project, self.told
        return {
            each.id: max(result.case.loads["V_Ed_kN"].number for result in each.calculate().cases)
            for each in self.project.positions
        }


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)

    def run(text, *options, module="punching"):
        write_project(tmp_path / "like.fwk", Project(positions=(example_position("L", module, "en"),)))
        (tmp_path / "a.csv").write_text(text, encoding="utf-8")
        code = main(
            ["import", "a.csv", "--module", module, "-o", "a.fwk", "--lang", "en", "--like", "like.fwk", *options]
        )
        told = "".join(capsys.readouterr()).replace("\u00a0", " ")
        return Run(code, told, read_project(tmp_path / "a.fwk") if code != 2 else None)

    return run


@pytest.mark.parametrize(
    ("text", "options"),
    [
        (ROWS, ROW_KINDS),
        (COLUMNS, COLUMN_KINDS),
        (COLUMNS, ("--action", "gk=Permanent", "--action", "Qk=b")),
        (COLUMNS, ("--column", "A=id", *COLUMN_KINDS)),
        ("id;LF1;LF2\nB3;455;195\nC3;400;170", COLUMN_KINDS),
        ("id;V_Gk;V_Qk\nB3;455;195\nC3;400;170", COLUMN_KINDS),
        ("id;Fz;Fz\nB3;455;195\nC3;400;170", COLUMN_KINDS),
        ("id;Eigengewicht;Qk,N\n;[MN];[MN]\nB3;0,455;0,195\nC3;0,4;0,17", COLUMN_KINDS),
        ("id;case;Fz,k\nB3;C;455\n;Q;195\nC3;C;400\n;Q;170", ("--action", "C=permanent", "--action", "Q=B")),
        ("id;case;V_k_kN\nB3;1;455\n;2;195\nC3;1;400\n;2;170", ("--action", "1=permanent", "--action", "2=B")),
        (
            "B3;-455;-195\nC3;-400;-170",
            ("--column", "A=id", "--column", "B=-V_Ed_kN", "--column", "C=-V_k_kN", *COLUMN_KINDS),
        ),
    ],
)
def test_actions_in_rows_or_columns_are_combined(run, text, options):
    result = run(text, *options)
    assert result.largest == pytest.approx(DESIGN_VALUES)
    assert ("imposed load B" in result.told, "Taken as design" in result.told) == (True, False)
    assert (result.first.load_cases, result.first.input.get("V_Ed_kN")) == ((), None)


@pytest.mark.parametrize(
    ("text", "advice"),
    [
        (ROWS, '--action "LF1 ständig=permanent" --action "LF2 Nutzlast=KIND"'),
        (COLUMNS, '--action "B=permanent" --action "C=KIND"'),
        ("id;Fz,k\nB3;650", '--action "B=KIND"'),
        ("id;LK;Fz\nB3;LK1 GZG;650", '--action "LK1 GZG=KIND"'),
    ],
)
def test_characteristic_loads_are_refused_with_the_options_that_settle_them(run, text, advice):
    result = run(text)
    assert (result.code, advice in result.told, "--design-loads" in result.told) == (2, True, True)
    result = run(text, "--design-loads")
    assert (result.first.actions, "Taken as design loads" in result.told, result.project.action_kinds) == ((), True, {})


@pytest.mark.parametrize(
    ("title", "name", "is_said"),
    [("Fz", "LKW", True), ("Fz", "LF1", True), ("Fz", "LK1", False), ("V_Ed", "LF1", False)],
)
def test_loads_that_may_be_either_are_taken_as_design_loads_and_that_is_said(run, title, name, is_said):
    result = run(f"id;case;{title}\nB3;{name};500")
    assert result.first.load_cases == ({"name": name, "V_Ed_kN": 500},)
    assert (f"Taken as design loads, with no further partial factor: {name}" in result.told) == is_said


@pytest.mark.parametrize(
    "head", ["id;V_Gk;N_Gk [kN];V_Qk;N_Qk [kN]", "id;Gk V;Gk N [kN];Qk V;Qk N [kN]", ";Gk;;Qk;\nid;Vz;N;Vz;N"]
)
def test_an_action_has_several_loads_and_an_axial_force_needs_its_sign(run, head):
    text, kinds = f"{head}\nB1;80;-30;40;10", ("--action", "B=permanent", "--action", "D=wind,reversible,group:W")
    assert "which sign compression has" in run(text, *kinds, module="shear").told
    columns = [f"--column={each}" for each in ("A=id", "B=V_Ed_kN", "C=-N_Ed_kN", "D=V_Ed_kN", "E=-N_Ed_kN")]
    assert run(text, *kinds, *columns, module="shear").first.actions == (
        {"name": "Gk", "kind": "permanent", "V_k_kN": 80, "N_k_kN": 30},
        {"name": "Qk", "kind": "wind", "group": "W", "reversible": True, "V_k_kN": 40, "N_k_kN": -10},
    )


@pytest.mark.parametrize("title", ["Mx,Gk", "Fx Gk", "Gk_My", "Moment ständig", "Fz GZG", "Verkehrsfläche [m²]"])
def test_another_quantity_is_not_taken_for_the_main_load(run, title):
    result = run(f"id;Gk;{title}\nB3;455;20", "--action", "B=permanent")
    assert (result.code, "Unknown title" in result.told) == (2, True)


@pytest.mark.parametrize(("caption", "is_said"), [("Lagerkräfte GZT", False), ("Pos. 1.3 Decke, Linzer Str. 4", True)])
def test_only_plain_words_in_a_caption_settle_it(run, caption, is_said):
    assert ("Taken as design loads" in run(f"{caption}\nid;Fz\nB3;500").told) == is_said


def test_design_combinations_stand_beside_actions(run):
    result = run(ROWS + "\nB3;LK7;950", *ROW_KINDS)
    assert result.largest == pytest.approx({"B3": 950, "C3": 795})
    assert (len(result.first.actions), result.first.load_cases) == (2, ({"name": "LK7", "V_Ed_kN": 950},))
    first = run("id;Gk;Qk;V_Ed\nB3;455;195;950", *COLUMN_KINDS).first
    assert (len(first.actions), first.input["V_Ed_kN"]) == (2, 950)


def test_what_cannot_be_combined_goes_from_the_rows_of_actions_to_the_form(run):
    text = "id;case;Fz;beta\nB3;LF1 ständig;455;1,2\nB3;LF2 Nutzlast;195;{}"
    assert run(text.format("1,2"), *ROW_KINDS).first.input["beta"] == 1.2
    assert "differs from an earlier row" in run(text.format("1,3"), *ROW_KINDS).told


@pytest.mark.parametrize(
    ("text", "options", "words"),
    [
        (ROWS, ("--action", "permanent"), "Write NAME=KIND"),
        (ROWS, ("--action", "LF2 Nutzlast=imposed"), "“imposed” is none of"),
        (ROWS, ("--action", "LF1 ständig=permanent,reversible"), "only after a variable action"),
        (ROWS, ("--action", "LF3=snow"), "It has: LF1 ständig, LF2 Nutzlast"),
        (ROWS, ("--action", "C=permanent"), "no such load case"),
        (COLUMNS, ("--action", "A=permanent"), "no such load case or column"),
        (COLUMNS, (*COLUMN_KINDS, "--action", "Qk=E"), "another kind"),
        (ROWS + "\nC3;LF1 ständig;10", ROW_KINDS, "already has a row for the action"),
        ("id;case;Fz;Situation\nB3;Q;5;accidental", ("--action", "Q=B"), "does not suit the kind"),
        ("id;Gk;Qk\nB3;455;", COLUMN_KINDS, "The load is missing"),
    ],
)
def test_a_wrong_option_or_row_is_named(run, text, options, words):
    result = run(text, *options)
    assert (result.code, words in result.told) == (2, True)


@pytest.mark.parametrize(("text", "kinds"), [(ROWS, ROW_KINDS), ("id;LF1;LF2\nB3;455;195\nC3;400;170", COLUMN_KINDS)])
@pytest.mark.parametrize("option", ["--update", "--like"])
def test_an_update_or_the_next_storey_asks_nothing(run, tmp_path, text, kinds, option):
    run(text, *kinds)
    (tmp_path / "a.fwk").rename(tmp_path / "first.fwk")
    result = run(text.replace("195", "200"), option, "first.fwk")
    assert result.largest == pytest.approx({"B3": 914.25, "C3": 795})
    assert ("Column force 195 kN → 200 kN" in result.told) == (option == "--update")


def test_an_update_replaces_design_loads_by_actions_and_back_and_says_so(run):
    design = "id;case;V_Ed\nB3;LK1;990\nB3;LK2;500\nC3;LK1;990"
    run(design)
    result = run(COLUMNS, *COLUMN_KINDS, "--update", "a.fwk")
    assert result.largest == pytest.approx(DESIGN_VALUES)
    assert all(words in result.told for words in ("990 kN →", "new action Gk", "no longer: LK1, LK2"))
    assert len(run("id;h [cm]\nB3;30", "--update", "a.fwk").first.actions) == 2
    result = run("id;V_Ed\nB3;700", "--update", "a.fwk")
    assert (result.first.actions, result.first.input["V_Ed_kN"]) == ((), 700)
    assert "actions removed: Gk, Qk" in result.told


def test_a_design_load_that_the_table_does_not_replace_stays_and_is_named(run):
    run("id;V_Ed;N_Ed\nB3;100;-50", module="shear")
    result = run("id;Gk;Qk\nB3;50;20", *COLUMN_KINDS, "--update", "a.fwk", module="shear")
    assert (result.first.input["N_Ed_kN"], "stay beside the actions: Axial force −50 kN" in result.told) == (-50, True)


def test_an_issued_position_keeps_its_reinforcement_through_an_update(run, tmp_path):
    handed_in = issued(run(ROWS, *ROW_KINDS).project, "A", datetime.date(2026, 1, 5), "")
    write_project(tmp_path / "a.fwk", handed_in)
    first = run(ROWS.replace("195", "330"), "--update", "a.fwk").first
    assert (first.is_held, first.verdict.status) == (True, "fails")
    assert first.verdict.reinforcement == handed_in.positions[0].verdict.reinforcement


def test_the_kinds_are_saved_and_an_older_files_key_of_that_name_survives():
    project = Project(action_kinds={"W": ActionKind("wind", "a", True), "Max": ActionKind("design")})
    assert from_bytes(to_bytes(project)).action_kinds == project.action_kinds
    older = {"format": "fugenwerk", "version": 3, "positions": [], "action_kinds": [1]}
    assert json.loads(to_bytes(from_bytes(json.dumps(older).encode())))["action_kinds_in_version_3"] == [1]
    for damaged in ([1], {"G": "permanent"}, {"G": {"kind": []}}, {"G": {"kind": "heavy"}}):
        with pytest.raises(TextError, match="action_kinds"):
            from_bytes(json.dumps(older | {"version": 4, "action_kinds": damaged}).encode())

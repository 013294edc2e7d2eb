import io
import json

import ezdxf
import openpyxl
import pytest
from python_calamine import CalamineWorkbook

import fugenwerk
from fugenwerk import modules
from fugenwerk.project import Position, Project, read_project, write_project
from fugenwerk.project.new_positions import example_position
from fugenwerk_app.cli import main
from fugenwerk_app.exchange.dxf import dxf
from fugenwerk_app.exchange.lists import lists_workbook


@pytest.mark.parametrize(("suffix", "language"), [("csv", "de"), ("xlsx", "en")])
@pytest.mark.parametrize("name", modules.NAMES)
def test_a_template_imports_as_the_modules_examples(tmp_path, name, suffix, language):
    table, project = str(tmp_path / f"a.{suffix}"), tmp_path / "a.fwk"
    assert main(["template", "--module", name, "-o", table, "--lang", language]) == 0
    assert main(["import", table, "--module", name, "-o", str(project)]) == 0
    expected = [fugenwerk.check(name, **each.entries).values for each in modules.module_named(name).examples]
    assert [each.values for each in fugenwerk.check_file(project)] == expected


def test_an_unreadable_table_writes_nothing(tmp_path, capsys):
    (tmp_path / "a.csv").write_text("id;V_Ed_kN\nS1;1.250")
    (tmp_path / "a.xlsx").write_bytes(b"PK\3\4\0 cut off")
    for name in ("a.csv", "a.xlsx"):
        assert main(["import", str(tmp_path / name), "--module", "punching", "-o", str(tmp_path / "a.fwk")]) == 2
    first, second = capsys.readouterr().err.splitlines()
    assert "Row 2, column B" in first
    assert "no readable workbook" in second
    assert not (tmp_path / "a.fwk").exists()


def test_a_pdf_is_checked_like_its_project_unless_the_attachment_is_off(tmp_path, capsys):
    beam = Position("B1", "interface", fugenwerk.example("interface"), load_cases=({"V_Ed_kN": 300},))
    project, pdf = tmp_path / "a.fwk", str(tmp_path / "a.pdf")
    write_project(project, Project(positions=(beam,), overrides={"DIN": {"gamma_c": 1.35}}))
    main(["report", str(project), "-o", pdf])
    printed = []
    for file in (str(project), pdf):
        assert main(["calc", file, "--json"]) == 0
        printed.append(json.loads(capsys.readouterr().out))
    assert printed[0] == printed[1]
    main(["report", str(project), "-o", pdf, "--no-attachment"])
    assert main(["calc", pdf]) == 2
    assert "carries no Fugenwerk project" in capsys.readouterr().err
    assert read_project(project).printing.attachment


def test_a_sketch_is_at_true_scale_on_layers():
    drawing = ezdxf.read(io.StringIO(dxf([example_position("1", "interface", "en")], "en").decode()))
    widths = {
        (line.dxf.layer, round(max(x for x, _ in line.vertices()) - min(x for x, _ in line.vertices())))
        for line in drawing.modelspace().query("LWPOLYLINE")
    }
    assert {("JOINT", 320), ("CONCRETE", 400), ("CONCRETE", 1200)} <= widths
    assert drawing.units == ezdxf.units.MM


@pytest.mark.parametrize("name", [name for name in modules.NAMES if name not in ("fatigue", "joint_opening")])
def test_every_modules_dxf_is_sound(name):
    drawing = ezdxf.read(io.StringIO(dxf([example_position("1", name, "de")], "de").decode()))
    assert drawing.modelspace().query("LWPOLYLINE")
    assert not drawing.audit().has_errors


def test_lists_hold_numbers_and_keep_text_as_text():
    slab = Position("=1+1", "punching", fugenwerk.example("punching"), "@SUM(A1)")
    summary, parts, *_more = openpyxl.load_workbook(io.BytesIO(lists_workbook([slab], "en"))).worksheets
    assert [(cell.value, cell.data_type) for cell in summary[2][:2]] == [("=1+1", "s"), ("@SUM(A1)", "s")]
    assert summary["E2"].value == pytest.approx(slab.verdict.utilisation)
    assert any(isinstance(cell.value, int | float) for cell in parts[2])
    assert summary["A2"].quotePrefix


@pytest.mark.parametrize("title", ["_x0041_", "_x0041_x0042_", "_x005F_x0041_", "=_x000D_", "#N/A", "a_x_b"])
def test_a_second_reader_finds_the_title_in_the_workbook(title):
    slab = Position("1", "shear", fugenwerk.example("shear"), title)
    book = CalamineWorkbook.from_filelike(io.BytesIO(lists_workbook([slab], "en")))
    assert book.get_sheet_by_index(0).to_python()[1][1] == title


@pytest.mark.parametrize(
    ("title", "written"),
    [
        (r"\U+00D8 \M+18140 C:\Users", r"\U+005CU+00D8 \U+005CM+18140 C:\Users"),
        ("5 % %%c %%%d", "5 % %%%%%%c %%%%%%%%%d"),
        ("a\0b\n0\rEOF\x1a\x85c", "a b 0 EOF  c"),
        ("m^2 ^J", "m^ 2 ^ J"),
        ("Ø 梁 \ud800", "Ø 梁 [U+D800]"),
        ("x" * 3000, "x" * 248 + "…"),
    ],
    ids=["unicode", "percent", "control", "caret", "letters", "long"],
)
def test_a_title_holds_no_code_of_dxf(title, written):
    """By the DXF reference, %%% is a percent sign, “^ ” a caret, and U+005C a backslash."""
    file = dxf([Position("1", "shear", fugenwerk.example("shear"), title)], "en")
    assert ezdxf.read(io.StringIO(file.decode())).modelspace().query("TEXT")[0].dxf.text == f"1 {written}"

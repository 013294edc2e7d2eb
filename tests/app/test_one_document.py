"""Texts, foreign pages, and pages that are handed in again."""

import io
import json
from dataclasses import replace

import pypdf
import pytest
from reportlab.lib.pdfencrypt import StandardEncryption
from reportlab.pdfgen.canvas import Canvas

import fugenwerk
from fugenwerk.project import Position, Project, open_project, write_project
from fugenwerk.project.limits import refuse_growth
from fugenwerk.project.model import Printing
from fugenwerk.text import TextError
from fugenwerk_app.cli import main
from fugenwerk_app.exchange import foreign_pages
from fugenwerk_app.exchange.pictures import prepare_picture, printable_picture
from fugenwerk_app.page_ranges import pages_in
from fugenwerk_app.report.pdf.flow import BOTTOM, LEFT, WIDTH
from tests.support.enclosures import TEXT, foreign_pdf, pages, picture
from tests.support.pdf import ink_extents, page_texts

BEAM = Position("B1", "shear", fugenwerk.example("shear"), "Beam", chapter="Beams")
FRONT = Printing(contents=True, summary=True, first_page=11)


@pytest.fixture
def report(tmp_path):
    def run(positions, *options, status=0):
        write_project(tmp_path / "a.fwk", Project(positions=tuple(positions), printing=FRONT))
        assert (
            main(["report", str(tmp_path / "a.fwk"), "-o", str(tmp_path / "a.pdf"), "--lang", "en", *options]) == status
        )
        return (tmp_path / "a.pdf").read_bytes() if status < 2 else None

    return run


def test_texts_and_foreign_pages_are_part_of_the_document(report, tmp_path):
    foreign = pages(foreign_pages.extract_pages(foreign_pdf(), [0, 2]))
    pdf = report([TEXT, foreign, BEAM])
    texts, reader = page_texts(pdf), pypdf.PdfReader(io.BytesIO(pdf))
    assert {each.title: reader.get_destination_page_number(each) for each in reader.outline} == {
        "Contents": 0,
        "Summary": 1,
        "T Remarks": 2,
        "P Analysis": 3,
        "B1 Beam": 5,
    }
    assert "T Remarks Text 13 P Analysis Foreign pages 14" in texts[0]
    assert "Positions: 1. Satisfied: 1;" in texts[1]
    assert "Loads h<d/2 & x>3, *not* <b>bold</b> – snow – drift 3. floor -5 kN Load Value Finishes 1.5" in texts[2]
    assert len(reader.pages[2].images) == 1
    assert "Analysis sheet 3" in texts[4]
    assert "Position P Analysis Page 15 of" in texts[4]
    assert open_project(tmp_path / "a.pdf")[0].positions[:2] == (TEXT, foreign)


@pytest.mark.parametrize("size", [(595, 842), (2384, 1684), (100, 5000), (200, 100)])
@pytest.mark.parametrize("turn", [0, 90])
def test_a_foreign_page_of_any_size_stays_within_the_margins(report, size, turn):
    writer, file = pypdf.PdfWriter(clone_from=io.BytesIO(foreign_pdf(1, size))), io.BytesIO()
    writer.pages[0].rotate(turn)
    writer.write(file)
    left, bottom, right, top = ink_extents(report([pages(file.getvalue())]))[-1]
    assert (left > LEFT - 2, right < LEFT + WIDTH + 2, bottom > BOTTOM - 20, top < 820) == (True,) * 4


def test_a_form_entry_is_printed_with_its_page(report):
    canvas = Canvas(file := io.BytesIO())
    canvas.acroForm.textfield(name="checker", value="seen 17", x=50, y=400)
    canvas.showPage()
    canvas.save()
    assert "seen 17" in page_texts(report([pages(foreign_pages.extract_pages(file.getvalue(), [0]))]))[-1]


@pytest.mark.parametrize(
    ("pdf", "cause"),
    [
        (foreign_pdf(encrypt="secret"), "encrypted"),
        (foreign_pdf(encrypt=StandardEncryption("", "owner", canPrint=0)), "forbidden printing"),
        (foreign_pdf()[:-300], "cut off"),
        (b"%PDF-1.4 nothing %%EOF", "damaged"),
        (picture(), "no PDF"),
        (foreign_pdf(1001), "1000 pages"),
    ],
    ids=["password", "owner", "cut", "hollow", "picture", "long"],
)
def test_a_pdf_that_cannot_be_printed_is_refused_and_does_not_disturb_calc(report, capsys, tmp_path, pdf, cause):
    report([pages(pdf), BEAM], status=2)
    assert cause in capsys.readouterr().err
    assert main(["calc", str(tmp_path / "a.fwk"), "--json"]) == 0
    assert [each["id"] for each in json.loads(capsys.readouterr().out)["positions"]] == ["B1"]
    assert [each.id for each in fugenwerk.check_file(tmp_path / "a.fwk")] == ["B1"]


@pytest.mark.parametrize(
    ("entries", "cause"),
    [({"txet": ""}, "text"), ({"text": 3}, "as text"), ({"text": "![](1)", "pictures": {"1": "AAAA"}}, "no picture")],
)
def test_a_damaged_text_names_its_cause(report, capsys, entries, cause):
    report([replace(TEXT, input=entries)], status=2)
    assert cause in capsys.readouterr().err


def test_a_project_takes_no_more_than_it_can_be_opened_with():
    large = Position("P", "pdf", {"pdf": "A" * 28 * 2**20})
    refuse_growth(Project(), [large] * 2)
    with pytest.raises(TextError, match="60 MB"):
        refuse_growth(Project(), [large] * 3)


@pytest.mark.parametrize("kind", ["PNG", "JPEG", "BMP", "TIFF"])
def test_pictures_of_the_usual_kinds(kind):
    assert printable_picture(prepare_picture(picture(kind))).pixels == (300, 100)
    with pytest.raises(TextError, match="no picture"):
        prepare_picture(picture(kind)[:90])


def test_replacement_pages_are_those_of_the_whole(report, tmp_path):
    positions = [TEXT, BEAM, replace(BEAM, id="B2"), pages(foreign_pdf())]
    whole = page_texts(report(positions))
    last = 10 + len(whole)
    assert page_texts(report(positions, "--pages", f"11, 14-15; {last}-")) == [whole[0], *whole[3:5], whole[-1]]
    assert page_texts(report(positions, "--chapter", "beams")) == whole[4:-3]
    assert [each.id for each in open_project(tmp_path / "a.pdf")[0].positions] == ["B1", "B2"]
    report(positions, "--chapter", "Walls", status=2)


@pytest.mark.parametrize(
    ("typed", "cause"), [("4-9", "from 3 to 8"), ("2", "from 3 to 8"), ("6-4", "backwards"), ("x", "no pages")]
)
def test_pages_that_are_not_there(typed, cause):
    with pytest.raises(TextError, match=cause):
        pages_in(typed, range(3, 9))


def test_a_character_that_the_fonts_lack_stands_as_its_code_and_is_named(report, capsys):
    texts = page_texts(report([replace(BEAM, title="梁 Dvořák", remarks="א")]))
    assert "[U+6881] Dvořák" in texts[2]
    assert "[U+05D0]" in texts[2]
    assert "梁 [U+6881]" in capsys.readouterr().err


def test_a_report_calculates_each_position_once(report, monkeypatch, tmp_path):
    report([BEAM])
    calls, calculate = [], Position.calculate
    monkeypatch.setattr(Position, "calculate", lambda self, *more: calls.append(self.id) or calculate(self, *more))
    assert main(["report", str(tmp_path / "a.fwk"), "-o", str(tmp_path / "a.pdf")]) == 0
    assert calls == ["B1"]

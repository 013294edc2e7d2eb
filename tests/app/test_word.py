"""The Word file, read by python-docx."""

import io
import re
import struct
from collections import Counter
from dataclasses import replace

import docx
import pypdf
import pytest
from docx.oxml.ns import qn
from PIL import Image

from fugenwerk import modules
from fugenwerk.drawing import Pen
from fugenwerk.drawing.paper import Paper
from fugenwerk.project import Project, write_project
from fugenwerk.project.model import Printing
from fugenwerk.project.new_positions import example_position
from fugenwerk_app.cli import main
from fugenwerk_app.report import render
from fugenwerk_app.report.pdf import blocks, stationery
from fugenwerk_app.report.pdf.boxes import PdfBox
from fugenwerk_app.report.word import images, render_word
from fugenwerk_app.report.word.metafile import metafile
from tests.support.enclosures import TEXT, foreign_pdf, pages, picture

BEAM = example_position("B1", "interface", "en", 0)


def word(*positions, language="en", **details):
    project = Project(positions=positions, **details)
    return docx.Document(io.BytesIO(render_word(project, project.positions, language, is_whole=True)))


def decimals(text):
    return Counter(re.findall(r"\d+,\d+", text))


@pytest.mark.parametrize("name", modules.NAMES)
def test_word_and_pdf_hold_the_same_numbers(name, monkeypatch):
    """Without head and sketches; the letters in Word's sketches are outlines."""
    monkeypatch.setattr(images, "sketch", lambda *_: images.Image(picture(), 9, 9))
    monkeypatch.setattr(blocks, "figure", lambda *_: PdfBox(9, 9, 0, ""))
    monkeypatch.setattr(stationery.Stationery, "print_page", lambda self, operators, *_: self.pdf.add(operators))
    for variant in range(len(modules.module_named(name).examples)):
        position, pieces = example_position("1", name, "de", variant), []
        for page in pypdf.PdfReader(io.BytesIO(render(Project(), [position], "de"))).pages:
            pieces += page.extract_text().splitlines()
        body = word(position, language="de").element.body
        written = " ".join(each.text or "" for each in body.iter(qn("w:t"), qn("m:t")))
        printed = " ".join(pieces)
        assert Counter(filter(str.isdecimal, written)) == Counter(filter(str.isdecimal, printed))
        assert len(decimals(written)) > 3
        assert all(printed.count(number) >= count for number, count in decimals(written).items())


@pytest.mark.filterwarnings("ignore::PIL.Image.DecompressionBombWarning")  # Pillow takes the units for pixels
def test_equations_tables_headings_and_fields_are_words_own():
    document = word(BEAM, printing=Printing(contents=True, first_page=7), logo=picture())
    body = document.element.body
    styles = {each.text: each.style.name for each in document.paragraphs}
    assert (styles[BEAM.name], styles["Checks"]) == ("Heading 1", "Heading 2")
    assert all(next(body.iter(qn(tag)), None) is not None for tag in ("m:oMath", "m:f", "m:sSub", "m:sSup"))
    assert ["Check", "Comparison", "Clause", "Utilisation"] in [
        [each.text for each in table.rows[0].cells] for table in document.tables
    ]
    head = document.sections[1].header._element
    fields = [each.text.split() for part in (head, body) for each in part.iter(qn("w:instrText"))]
    assert [each[0] for each in fields] == ["PAGE", "PAGEREF", "PAGEREF"]
    assert {each[1] for each in fields[1:]} <= {each.get(qn("w:name")) for each in body.iter(qn("w:bookmarkStart"))}
    assert next(body.iter(qn("w:pgNumType"))).get(qn("w:start")) == "7"
    sketch = document.inline_shapes[0]
    image = document.part.related_parts[sketch._inline.graphic.graphicData.pic.blipFill.blip.embed]
    picture_file = Image.open(io.BytesIO(image.blob))
    assert (image.content_type, picture_file.format) == ("image/x-emf", "WMF")
    inches = [pixels / picture_file.info["dpi"] for pixels in picture_file.size]
    assert inches == pytest.approx([sketch.width.inches, sketch.height.inches], abs=0.001)


def test_a_sketch_keeps_its_lengths_and_dashes():
    """An inch is 2540 units. The dashes are 0.5 and the gaps 0.3 times the text height, which is one inch."""
    paper = Paper(72, "en", height=72)
    paper.lines([[(0, 0), (72, 0), (72, 72)]], Pen.HIDDEN)
    file, records = metafile(paper, 144, 0), []
    rest = file
    while rest:
        kind, size = struct.unpack_from("<2I", rest)
        records.append((kind, rest[8:size]))
        rest = rest[size:]
    assert struct.unpack_from("<2I", file, 48) == (len(file), len(records))
    assert [list(struct.iter_unpack("<2i", content[20:])) for kind, content in records if kind == 4] == [
        [(0, 2540), (1270, 2540)],
        [(2032, 2540), (2540, 2540), (2540, 1778)],
        [(2540, 1016), (2540, 0)],
    ]


def test_texts_and_foreign_pages():
    document = word(replace(TEXT, title="梁 <w:p> \x07\ud800"), pages(foreign_pdf(2)))
    styles = {each.text: each.style.name for each in document.paragraphs}
    assert styles["T 梁 <w:p>  [U+D800]"] == "Heading 1"
    assert [styles[each] for each in ("Loads", "snow", "floor", "Site plan")] == [
        "Heading 2",
        "List Paragraph",
        "List Paragraph",
        "Caption",
    ]
    assert "h<d/2 & x>3, *not* <b>bold</b>" in styles
    assert [each.get(qn("w:val")) for each in document.part.numbering_part.element.iter(qn("w:startOverride"))] == ["3"]
    assert [each.text for each in document.tables[0].rows[1].cells] == ["Finishes", "1.5"]
    assert len(document.inline_shapes) == 3


def test_the_command(tmp_path, capsys):
    write_project(tmp_path / "a.fwk", Project(positions=(TEXT, replace(BEAM, chapter="Beams"))))
    command = ["report", str(tmp_path / "a.fwk"), "-o", str(tmp_path / "a.DOCX"), "--lang", "en"]
    assert main([*command, "--chapter", "Beams"]) == 0
    assert docx.Document(str(tmp_path / "a.DOCX")).paragraphs[0].text == BEAM.name
    assert main([*command, "--pages", "2"]) == 2
    assert "lays out its pages itself" in capsys.readouterr().err

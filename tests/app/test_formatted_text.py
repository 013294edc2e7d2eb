"""Bold and subscripts in users' texts, and everything that must stay as typed."""

import io
import random
from dataclasses import replace

import docx
import pypdf
import pytest

from fugenwerk.project import Position, Project
from fugenwerk.project.new_positions import example_position
from fugenwerk.text import Run
from fugenwerk.text.formatting import formatted, spans_of
from fugenwerk_app.gui.widgets.translation import rich
from fugenwerk_app.report import render
from fugenwerk_app.report.word import render_word


@pytest.mark.parametrize(
    ("typed", "shown"),
    [
        ("V_Ed.", "<i>V</i><sub>Ed</sub>."),
        ("(A_s,prov/γ_c)", "(<i>A</i><sub>s,prov</sub>/<i>γ</i><sub>c</sub>)"),
        ("Δσ_Rsk, f_ctk;0,05", "<i>Δσ</i><sub>Rsk</sub>, <i>f</i><sub>ctk;0,05</sub>"),
        ("CO_{2} V_{Ed,column}", "CO<sub>2</sub> <i>V</i><sub>Ed,column</sub>"),
        ("a **b<c** d", "a <b>b&lt;c</b> d"),
        ("**V_Ed**", "<b>V</b><b><sub>Ed</sub></b>"),
        ("**2*3** and **x**.", "<b>2*3</b> and <b>x</b>."),
        (r"A\_1 CO\_{2} \**note**", "A_1 CO_{2} **note**"),
    ],
)
def test_marks_become_bold_and_subscripts(typed, shown):
    assert rich(formatted(typed)) == shown


@pytest.mark.parametrize(
    "typed",
    [
        *("", "a<b", "$", "*", "2*3*4", "2**3**4", "x**2 + y**2", "(a+b)**2 + (c)**2", "a ** b ** c", "{x}"),
        *("*****", "*** note ***", "**) see 5**", "____", "_x_", "E_Plan", "Pos_1", "A_1_b"),
        *("Plan_EG_v2.dxf", "A_1.pdf", r"C:\_old\A_1\x", r"D:\A\_1\x", "/srv/a_1/b", "a_b@c.de", "https://x/a_b"),
    ],
)
def test_other_text_stays_as_typed(typed):
    assert formatted(typed).runs("de") == (Run(typed),)


def test_nothing_but_marks_is_ever_left_out():
    chance = random.Random(26)
    for _trial in range(3000):
        line = "".join(chance.choices(["**", "*", "_", "{", "}", "\\", " ", "V", "Ed", ",", "."], k=10))
        spans = spans_of(line)
        assert "".join(line[start:end] for start, end, _style in spans) == line
        assert {line[start:end] for start, end, style in spans if style is None} <= {"**", "_", "_{", "}", "\\"}


LINE = "**heavy Q_{low}** X_sub Plan_EG_v2.dxf"


@pytest.mark.parametrize(
    "position",
    [
        *(Position("T", "text", {"text": text}) for text in (LINE, f"- {LINE}", f"a\tb\n{LINE}\t1")),
        replace(example_position("1", "flange", "en", 0), remarks=LINE),
    ],
)
def test_the_pdf_and_the_word_file_print_them(position):
    project, fonts = Project(positions=(position,)), {}

    def note(text, _matrix, _text_matrix, font, size):
        if text.strip():
            fonts[text.strip()] = "Bold" in font["/BaseFont"], size

    pypdf.PdfReader(io.BytesIO(render(project, [position], "en"))).pages[0].extract_text(visitor_text=note)
    (heavy, size), low, sub = fonts["heavy"], fonts["low"], fonts["sub"]
    assert (heavy, low[0], sub[0], fonts["Plan_EG_v2.dxf"]) == (True, True, False, (False, size))
    assert low[1] < size and sub[1] < size

    body = docx.Document(io.BytesIO(render_word(project, [position], "en", is_whole=False))).element.body
    looks = {
        run.text.strip(): (bool(run.xpath(".//w:b")), bool(run.xpath(".//w:vertAlign"))) for run in body.xpath(".//w:r")
    }
    wanted = {"heavy": (True, False), "low": (True, True), "sub": (False, True), "Plan_EG_v2.dxf": (False, False)}
    assert {word: looks[word] for word in wanted} == wanted

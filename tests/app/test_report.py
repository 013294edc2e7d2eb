import io
import re

import pypdf
import pytest

import fugenwerk
from fugenwerk import modules
from fugenwerk.project import Position, Project
from fugenwerk_app.report import render
from fugenwerk_app.report.pdf.flow import LEFT, PAGE_HEIGHT, WIDTH
from tests.support.pdf import ink_extents, page_texts
from tests.support.sampling import valid_samples


def beam(title="", **changes):
    return Position("B1", "interface", fugenwerk.example("interface") | changes, title)


def assert_within_margins(pdf):
    for left, bottom, right, top in ink_extents(pdf):
        assert left >= LEFT - 4 and right <= LEFT + WIDTH + 4 and bottom >= 15 and top <= PAGE_HEIGHT - 25


def test_the_parts_stand_in_order():
    pages = page_texts(render(Project("Halle", "17", "", "Büro"), [beam()], "de"))
    assert len(pages) == 3
    parts = [
        "DIN EN 1992-1-1:2011-01",
        "Nachweis erfüllt",
        "Querschnitt",
        "Eingaben",
        "Baustoffe",
        "1,303 N/mm²",
        "Nachweise",
        "Bewehrung und Konstruktion",
        "Voraussetzungen",
        "Nicht nachgewiesen",
    ]
    assert re.search(".*".join(parts), " ".join(pages))
    for number, page in enumerate(pages, 1):
        assert all(
            words in page
            for words in ("Büro", "17 – Halle", "B1", f"Seite {number} von 3", f"Fugenwerk {fugenwerk.__version__}")
        )


@pytest.mark.parametrize("text", ["h<d/2 und x>3", "<W1> &amp; a<b", "$a_b$ {x} (\\)", "⌀12 ₁ č ř ő"])
def test_a_users_text_stays_text(text):
    assert page_texts(render(Project(text), [beam(text)], "en"))[0].count(text) == 3


def test_long_and_odd_text_stays_on_the_page():
    text = "W" * 300 + " \n\x00\ud800 漢 " + "word " * 100
    assert_within_margins(render(Project(text, text, text, text), [beam(text)], "en"))


def test_fonts_are_embedded_and_nothing_is_an_image():
    for page in pypdf.PdfReader(io.BytesIO(render(Project(), [beam()], "de"))).pages:
        assert not page.images
        assert all(
            "/FontFile2" in font.get_object()["/FontDescriptor"] for font in page["/Resources"]["/Font"].values()
        )


def test_a_characteristic_sheet_says_on_every_page_that_it_is_no_design():
    assert all("no design" in page for page in page_texts(render(Project(), [beam(situation="characteristic")], "en")))


def test_an_invalid_position_shows_the_reason_and_no_result():
    (page,) = page_texts(render(Project(), [beam(d_mm=700)], "en"))
    assert "must be less than the height" in page
    assert "Utilisation" not in page


@pytest.mark.parametrize("name", modules.NAMES)
@pytest.mark.parametrize("language", ["de", "en"])
def test_every_module_prints_within_the_margins(name, language):
    inputs = [example.entries for example in modules.module_named(name).examples]
    inputs += [entries for entries, _ in valid_samples(name, count=8, wild=0.7, seed=len(language + name))]
    positions = [Position("1", name, entries) for entries in inputs]
    pdf = render(Project(), [each for each in positions if not each.references], language)
    assert_within_margins(pdf)
    assert not re.findall(r".{0,20}(?:\w_\w|[{}\ufffd]).{0,20}", " ".join(page_texts(pdf)))

import datetime
import io
from dataclasses import replace

import pypdf
from PIL import Image

import fugenwerk
from fugenwerk.codes.parameter import Confirmation
from fugenwerk.project import Position, Project
from fugenwerk.project.model import Printing
from fugenwerk.project.settings import confirmable
from fugenwerk_app.report import render
from tests.support.pdf import ink_extents, page_texts

BEAM = Position("B1", "interface", fugenwerk.example("interface"), "Beam")


def whole(*positions, **details):
    project = Project(positions=positions, **details)
    return render(project, project.positions, "en", is_whole=True)


def test_contents_and_bookmarks_lead_to_the_sheets():
    printing = Printing(cover=True, contents=True, summary=True, first_page=11)
    pdf = whole(BEAM, replace(BEAM, id="B2", input={**BEAM.input, "V_Ed_kN": 900}), printing=printing)
    texts, reader = page_texts(pdf), pypdf.PdfReader(io.BytesIO(pdf))
    marks = {each.title: reader.get_destination_page_number(each) for each in reader.outline}
    assert marks == {"Cover page": 0, "Contents": 1, "Summary": 2, "B1 Beam": 3, "B2 Beam": 6}
    assert "B2 Beam Composite joint 17" in texts[1]
    assert "Satisfied: 1; not satisfied: 1" in texts[2]
    assert f"Page 17 of {10 + len(texts)}" in texts[6]


def test_letterhead_and_remarks():
    logo = io.BytesIO()
    Image.new("RGB", (300, 60), "navy").save(logo, "PNG")
    pdf = whole(replace(BEAM, remarks="h<d/2 & x>3"), office="Office", address="Main Street 1", logo=logo.getvalue())
    assert all(
        len(page.images) == 1 and "Main Street 1" in page.extract_text()
        for page in pypdf.PdfReader(io.BytesIO(pdf)).pages
    )
    assert "h<d/2 & x>3" in page_texts(pdf)[0]


def test_the_short_form_leaves_the_steps_out():
    page = " ".join(page_texts(whole(BEAM, printing=Printing(short_form=True))))
    assert "Upper limit of the joint" in page
    assert "Shear stress in the joint" not in page
    assert "Shear stress in the joint" in " ".join(page_texts(whole(BEAM)))


def test_an_overridden_parameter_is_marked():
    marks = [
        "overridden" in " ".join(page_texts(whole(BEAM, overrides=each))) for each in ({}, {"DIN": {"gamma_c": 1.35}})
    ]
    assert marks == [False, True]


def test_every_load_case_is_printed_within_the_margins():
    pdf = whole(replace(BEAM, load_cases=tuple({"name": f"LC{index}x", "V_Ed_kN": index} for index in range(300))))
    text = " ".join(page_texts(pdf))
    assert all(f"LC{index}x" in text for index in range(300))
    assert all(left > 50 and right < 570 and bottom > 15 for left, bottom, right, _top in ink_extents(pdf))


def test_unconfirmed_rules_share_one_footnote_until_the_office_confirms_them():
    confirmed = {"DIN": dict.fromkeys(confirmable("DIN"), Confirmation("Prüfbüro", datetime.date(2026, 3, 31)))}
    before, after = (" ".join(page_texts(whole(BEAM, confirmed=each))) for each in ({}, confirmed))
    assert (before.count("Known at second hand"), before.count("Confirmed by")) == (1, 0)
    assert (after.count("Known at second hand"), after.count("Confirmed by Prüfbüro on 2026-03-31")) == (0, 1)

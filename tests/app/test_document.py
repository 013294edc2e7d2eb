import datetime
import io
import re
from dataclasses import replace

import pypdf
from PIL import Image

import fugenwerk
from fugenwerk.codes.parameter import Confirmation
from fugenwerk.project import Position, Project, read_project
from fugenwerk.project.model import Printing
from fugenwerk.project.new_positions import example_position
from fugenwerk.project.settings import confirmable
from fugenwerk_app.report import render
from fugenwerk_resources import ROOT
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
    assert marks == {
        "Cover page": 0,
        "Contents": 1,
        "Summary": 2,
        "Basis of the calculation": 3,
        "B1 Beam": 4,
        "B2 Beam": 6,
    }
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


def test_a_single_position_lists_its_unconfirmed_rules_until_the_office_confirms_them():
    column = example_position("S1", "punching", "en", 5)
    confirmed = {"DIN": dict.fromkeys(confirmable("DIN"), Confirmation("Prüfbüro", datetime.date(2026, 3, 31)))}
    before, after = (" ".join(page_texts(whole(column, confirmed=each))) for each in ({}, confirmed))
    assert (before.count("from secondary sources"), before.count("confirmed by")) == (1, 0)
    assert "from secondary sources" not in after
    assert "follow EOTA TR 060; confirmed by Prüfbüro on 2026-03-31" in after


def test_a_document_says_once_what_it_rests_on():
    positions = [example_position(name, "punching", "en", 5) for name in ("S1", "S2")] + [BEAM]
    _parts, basis, *sheets = (
        " ".join(each.split()) for each in page_texts(whole(*positions, printing=Printing(summary=True)))[1:]
    )
    for said in (
        "Double-headed studs follow EOTA TR 060 TR 060 S1, S2",
        "stress block at most 0.36 d deep",
        "for durability and fire. 4.4.1 all",
    ):
        assert basis.count(said) == 1
    assert not [page for page in sheets if re.search(r"\S\*|secondary|durability|stress block", page)]
    assert any("assumption" in page for page in sheets)


def test_the_window_keeps_the_marks_of_unconfirmed_rules():
    project = Project(positions=(example_position("S1", "punching", "en", 5),))
    assert "TR 060*" in " ".join(page_texts(render(project, project.positions, "en", with_marks=True)))


def test_the_summary_shows_warnings():
    warned = replace(BEAM, id="B2", input={**BEAM.input, "situation": "characteristic"})
    assert (
        "B2 Characteristic values without partial factors"
        in page_texts(whole(BEAM, warned, printing=Printing(summary=True)))[0]
    )


def test_the_german_example_fills_115_pages_at_most_and_four_more_for_each_further_place():
    """The goal was set for its first 48 positions: twelve chapters, without punching's examples from the tenth on."""
    project = read_project(ROOT / "examples" / "example-de.fwk")
    first = tuple(
        each for each in project.positions if int(each.id.split(".")[0]) <= 12 and not re.fullmatch(r"6\.1\d", each.id)
    )
    pages, of_the_first = (
        len(pypdf.PdfReader(io.BytesIO(render(each, each.positions, "de", is_whole=True))).pages)
        for each in (project, replace(project, positions=first))
    )
    assert len(first) == 48
    assert of_the_first <= 115
    assert pages <= of_the_first + 4 * (len(project.positions) - 48)

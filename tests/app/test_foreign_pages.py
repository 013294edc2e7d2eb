"""A foreign page prints as poppler shows its source, or the sheet says what differs."""

import io
import zipfile

import pikepdf
import pytest
from PIL import Image, ImageChops

from fugenwerk.project import Project
from fugenwerk.project.model import Printing
from fugenwerk.text import TextError
from fugenwerk_app.exchange.foreign_pages import extract_pages
from fugenwerk_app.report import render
from fugenwerk_app.report.pdf.flow import BOTTOM, LEFT, PAGE_HEIGHT, TOP, WIDTH
from fugenwerk_app.report.word import render_word
from tests.support.enclosures import pages
from tests.support.foreign import (
    DPI,
    DRAWING,
    by_pdfium,
    by_poppler,
    difference,
    form,
    handmade,
    packed_spaces,
    stream,
    with_one_logo,
)
from tests.support.pdf import page_texts

SAME = 50
"""The renderers smooth edges differently. A test below shows that a changed number or a missing line exceeds this."""
PROJECT = Project(printing=Printing(attachment=False))
LAYERS = "/OCProperties << /OCGs [7 0 R 8 0 R] /D << {} >> >>"
TWO_LAYERS = ("<< /Type /OCG /Name (old) >>", "<< /Type /OCG /Name (new) >>")
BLUE_BOX = "0 0 1 rg 0 0 100 40 re f 1 1 0 rg 0 0 30 20 re f"
QUAD = "/Rect [105 145 220 170] /QuadPoints [105 170 220 170 105 145 220 145]"
FIELD = "/Subtype /Widget /T (a) /Rect [120 60 320 100]"


def printed(*sources):
    """The sources take the same road as in the window."""
    return render(PROJECT, [pages(extract_pages(each, [0, 1])) for each in sources], "en")


def in_word(source):
    with zipfile.ZipFile(io.BytesIO(render_word(PROJECT, [pages(extract_pages(source, [1]))], "en"))) as archive:
        (name,) = (each for each in archive.namelist() if "/media/" in each)
        return Image.open(io.BytesIO(archive.read(name))).convert("RGB")


def foreign_part(image, width=400, height=300):
    """Cuts out the foreign page, which hangs in the middle beneath our page head. The sizes are in points."""
    left, top = LEFT + (WIDTH - width) / 2, PAGE_HEIGHT - TOP
    return image.crop([round(each * DPI / 72) for each in (left, top, left + width, top + height)])


def annotated(annotation, page="", *, objects=(), **more):
    return handmade(f"/Annots [7 0 R] {page}", objects=[f"<< /Type /Annot {annotation} >>", *objects], **more)


def stamped(entries="", page="", form_entries=""):
    stamp = f"/Subtype /Stamp /Rect [150 40 350 120] /AP << /N 8 0 R >> {entries}"
    return annotated(stamp, page, objects=[form(BLUE_BOX, form_entries)])


def filled_in(entries, acro_form="", objects=()):
    catalog = f"/AcroForm << /Fields [7 0 R] /DA (/F 24 Tf 0 g) /DR << /Font << /F 6 0 R >> >> {acro_form} >>"
    return annotated(f"{FIELD} {entries}", catalog=catalog, objects=objects)


def layered(configuration, shown_if="7 0 R"):
    return handmade(
        content=DRAWING + "/OC /A BDC 120 60 80 40 re f EMC /OC /B BDC 220 60 80 40 re f EMC",
        resources=f"/Properties << /A {shown_if} /B 8 0 R >>",
        catalog=LAYERS.format(configuration),
        objects=[*TWO_LAYERS, "<< /Type /OCMD /OCGs [7 0 R 8 0 R] /P /AllOn >>"],
    )


def encrypted(**permissions):
    with pikepdf.open(io.BytesIO(handmade())) as pdf:
        allow = pikepdf.Permissions(**permissions)
        pdf.save(file := io.BytesIO(), encryption=pikepdf.Encryption(owner="secret", user="", allow=allow))
    return file.getvalue()


STATES = "/FT /Btn /AP << /N << /Yes 8 0 R >> >>"
SHADING = "/ShadingType 2 /ColorSpace /DeviceRGB /Coords [100 0 300 0] /Function << /FunctionType 2 /Domain [0 1] /N 1"
SOURCES = {
    "plain": handmade(),
    **{f"turned by {angle}": handmade(f"/Rotate {angle}") for angle in (90, 180, 270, -90, 450)},
    "cropped": handmade("/CropBox [50 30 360 280]"),
    "cropped and turned": handmade("/CropBox [50 30 360 280] /Rotate 270"),
    "crop box beyond the paper": handmade("/CropBox [-100 30 900 280]"),
    "corners in another order": handmade("/MediaBox [400 300 0 0]"),
    "origin elsewhere": handmade("/MediaBox [-50 -80 390 295]"),
    "values that the standard forbids": handmade("/Rotate 45 /UserUnit 0"),
    "trim box": handmade("/TrimBox [100 100 200 200]"),
    "all inherited, with a link": annotated(
        "/Subtype /Link /Rect [9 9 50 50] /Border [0 0 0] /Dest [3 0 R /Fit]",
        tree="/Rotate 90 /CropBox [10 10 390 295]",
    ),
    "several streams": handmade("/Contents [5 0 R 7 0 R]", content=DRAWING + "9 90 50", objects=[stream("50 re f")]),
    "pattern": handmade(
        "/Rotate 90",
        content=DRAWING + "/Pattern cs /P scn 100 40 200 60 re f",
        resources=f"/Pattern << /P << /PatternType 2 /Shading << {SHADING} /C0 [1 0 0] /C1 [0 0 1] >> >> >> >>",
    ),
    "transparent": handmade(
        "/Group << /S /Transparency /CS /DeviceRGB >>",
        content=DRAWING + "/G gs 0 0 300 180 re f",
        resources="/ExtGState << /G << /ca 0.3 >> >>",
    ),
    "layer off": layered("/OFF [7 0 R]"),
    "layers off by default": layered("/BaseState /OFF /ON [8 0 R]"),
    "needs two layers": layered("/OFF [7 0 R]", "9 0 R"),
    **{
        f"stamp on a layer that is {state}": handmade(
            "/Annots [<< /Subtype /Stamp /Rect [150 40 350 120] /AP << /N 9 0 R >> /OC 7 0 R >>]",
            catalog=LAYERS.format(f"/{state} [7 0 R]"),
            objects=[*TWO_LAYERS, form(BLUE_BOX, "/Matrix [0 1 -1 0 0 0]")],
        )
        for state in ("ON", "OFF")
    },
    "stamp": stamped(),
    "stamp with a matrix": stamped(form_entries="/Matrix [0 1 -1 0 7 9]"),
    "stamp on a turned and cropped page": stamped(page="/Rotate 90 /CropBox [50 30 300 280]"),
    "hidden stamp": stamped("/F 2"),
    "stamp after a state that is left open": annotated(
        "/Subtype /Stamp /Rect [150 40 350 120] /AP << /N 8 0 R >>",
        content=DRAWING + "0.5 0 0 0.5 0 0 cm q",
        objects=[form(BLUE_BOX)],
    ),
    "line": annotated("/Subtype /Line /Rect [90 140 250 170] /L [100 156 240 156] /C [1 0 0] /BS << /W 3 >>"),
    "square": annotated("/Subtype /Square /Rect [150 40 350 120] /C [1 0 0] /IC [0 1 0] /BS << /W 4 >> /CA 0.5"),
    "circle": annotated("/Subtype /Circle /Rect [150 40 350 120] /C [0 0 1] /IC [0.5] /BS << /W 2 >>"),
    "polygon": annotated(
        "/Subtype /Polygon /Rect [140 30 360 130] /Vertices [150 40 350 40 250 120] /C [1 0 0] /IC [0 0 1] /BS <</W 2>>"
    ),
    "polyline": annotated(
        "/Subtype /PolyLine /Rect [140 30 360 130] /Vertices [150 40 350 40 250 120] /C [1 0 0] /BS << /W 3 >>"
    ),
    "ink": annotated(
        "/Subtype /Ink /Rect [140 30 360 130] /InkList [[150 40 350 120] [150 120 200 99]] /Border [0 0 3] /C [0]"
    ),
    "strike-out": annotated(f"/Subtype /StrikeOut {QUAD} /C [1 0 0]"),
    "link with a border": annotated("/Subtype /Link /Rect [150 40 350 120] /Border [0 0 1] /C [1 0 0]"),
    "field": filled_in(
        "/FT /Tx /V (700) /AP << /N 8 0 R >>",
        objects=[form("BT /F 20 Tf 5 9 Td (700) Tj ET", "/Resources << /Font << /F 6 0 R >> >>")],
    ),
    "ticked box": filled_in(f"{STATES} /V /Yes /AS /Yes", objects=[form(BLUE_BOX)]),
    "empty box": filled_in(f"{STATES} /V /Off /AS /Off", objects=[form(BLUE_BOX)]),
    "owner password": encrypted(modify_other=False, extract=False),
}


@pytest.mark.parametrize("name", SOURCES)
def test_a_page_prints_as_poppler_shows_it(name):
    source, pdf = by_poppler(SOURCES[name], 1), printed(SOURCES[name])
    size = [each * 72 / DPI for each in source.size]
    assert difference(source, foreign_part(by_poppler(pdf, 1), *size)) < SAME
    assert difference(source, foreign_part(by_pdfium(pdf, 1), *size)) < SAME
    word = in_word(SOURCES[name])
    assert word.width / word.height == pytest.approx(source.width / source.height, rel=0.01)
    assert difference(source, word.resize(source.size)) < SAME
    assert "Foreign page 2:" not in page_texts(pdf)[0]


def test_the_comparison_notices_a_changed_number_and_a_missing_line():
    plain = by_poppler(handmade(), 1)
    assert difference(plain, by_poppler(handmade(content=DRAWING.replace("620", "410")), 1)) > SAME
    assert difference(plain, by_poppler(SOURCES["line"], 1)) > SAME


def test_a_user_unit_gives_the_true_size():
    small = handmade("/MediaBox [0 0 100 75] /UserUnit 4", content=f"0.25 0 0 0.25 0 0 cm {DRAWING}")
    assert difference(by_poppler(handmade(), 1), foreign_part(by_poppler(printed(small), 1))) < SAME


def test_a_wide_page_is_turned_to_the_left_and_whole():
    wide = handmade("/MediaBox [0 0 1200 900]", content=f"3 0 0 3 0 0 cm {DRAWING}")
    scale = min(WIDTH / 900, (TOP - BOTTOM) / 1200)
    source = by_poppler(wide, 1, DPI * scale).rotate(90, expand=True)
    assert difference(source, foreign_part(by_poppler(printed(wide), 1), 900 * scale, 1200 * scale)) < SAME
    assert difference(source, in_word(wide).resize(source.size)) < SAME


def test_the_layers_of_two_files_keep_their_own_states():
    sources = layered("/OFF [7 0 R]"), layered("/OFF [8 0 R]")
    pdf = printed(*sources)
    for source, index in zip(sources, (1, 3), strict=True):
        assert difference(by_poppler(source, 1), foreign_part(by_poppler(pdf, index))) < SAME


TEXT_BOX = "/Subtype /FreeText /Rect [120 60 320 100] /DA (/Helv 24 Tf 1 0 0 rg) /BS << /W 0 >>"
LEFT_TO_THE_VIEWER = {
    "text box": (annotated(f"{TEXT_BOX} /Contents (use 700 kN)"), "use 700 kN"),
    "field": (filled_in("/FT /Tx /V (gepr\xfcft 700)", "/NeedAppearances true"), "geprüft 700"),
    "field on the right": (filled_in("/FT /Tx /V (700) /Q 2", "/NeedAppearances true"), "700"),
    "outdated field": (
        filled_in("/FT /Tx /V (700) /AP << /N 8 0 R >>", "/NeedAppearances true", [form(BLUE_BOX)]),
        "700",
    ),
    "choice": (filled_in("/FT /Ch /Ff 131072 /V (C30/37) /Opt [(C25/30) (C30/37)]", "/NeedAppearances true"), "C30/37"),
    "highlight": (annotated(f"/Subtype /Highlight {QUAD} /C [1 1 0]"), "620"),
    "underline": (annotated(f"/Subtype /Underline {QUAD} /C [1 0 0]"), "620"),
}


@pytest.mark.parametrize("name", LEFT_TO_THE_VIEWER)
def test_what_each_viewer_draws_in_its_own_way_stands_where_poppler_puts_it(name):
    def added_ink(show):
        changed = ImageChops.difference(*(show(each).resize((800, 600)) for each in (source, handmade())))
        return changed.point(lambda value: 255 * (value > 80)).getbbox()

    source, text = LEFT_TO_THE_VIEWER[name]
    expected = pytest.approx(added_ink(lambda each: by_poppler(each, 1)), abs=14)
    assert added_ink(lambda each: foreign_part(by_poppler(printed(each), 1))) == expected
    assert added_ink(in_word) == expected
    assert text in page_texts(printed(source))[1]


@pytest.mark.parametrize(
    ("source", "remark"),
    [
        (annotated("/Subtype /Text /Rect [9 9 30 30] /Contents (use 700)"), "It has a comment. Its text is “use 700”."),
        (stamped("/Contents (void)"), "It has a comment. Its text is “void”."),
        (stamped("/F 36"), "A mark that shows only on paper is left out."),
        (annotated("/Subtype /Stamp /Rect [9 9 90 30] /Name /Draft"), "An annotation cannot be printed."),
        (annotated("/Subtype /Line /Rect [9 9 90 30] /L (nonsense)"), "An annotation cannot be printed."),
        (
            annotated(f"{TEXT_BOX} /Contents <FEFF0159>"),
            "An annotation or form entry is printed in a simpler form. Its text is “ř”.",
        ),
        (
            annotated(f"{TEXT_BOX} /RC (<p>a &lt; <b>b</b></p>)"),
            "An annotation or form entry is printed in a simpler form. Its text is “a < b”.",
        ),
    ],
    ids=["note", "comment", "print only", "stamp", "damaged", "letter", "formatted"],
)
def test_the_sheet_says_what_differs(source, remark):
    assert f"Foreign page 2: {remark}" in page_texts(printed(source))[0]
    word = render_word(PROJECT, [pages(source)], "en")
    assert remark[:15] in zipfile.ZipFile(io.BytesIO(word)).read("word/document.xml").decode()


def test_the_invisible_search_texts_of_a_drawing_program_are_no_comments():
    source = annotated("/Subtype /Square /Rect [9 9 90 30] /Border [0 0 0] /F 64 /Contents (Axis B)")
    assert "Axis B" not in " ".join(page_texts(printed(source)))


def test_a_comment_on_a_layer_that_is_switched_off_is_not_quoted():
    note = "/Annots [<< /Subtype /Text /Rect [9 9 30 30] /Contents (410 kN) /OC 7 0 R >>]"
    source = handmade(note, catalog=LAYERS.format("/OFF [7 0 R]"), objects=TWO_LAYERS)
    assert "410" not in " ".join(page_texts(printed(source)))


def test_a_field_shows_the_label_of_its_choice_and_hides_a_password():
    assert "Slab" in page_texts(printed(filled_in("/FT /Ch /Ff 131072 /V (2) /Opt [[(1) (Beam)] [(2) (Slab)]]")))[1]
    assert "******" in page_texts(printed(filled_in("/FT /Tx /Ff 8192 /V (secret)")))[1]


def test_the_project_stores_the_chosen_pages_as_they_are():
    with pikepdf.open(io.BytesIO(extract_pages(stamped(page="/Rotate 90"), [1]))) as stored:
        (page,) = stored.pages
        assert (page.Rotate, page.Annots[0].Subtype, page.Contents.read_bytes()) == (90, "/Stamp", DRAWING.encode())


def test_pages_that_are_not_chosen_leave_nothing_in_the_project():
    source = handmade(content="/X Do", resources="/XObject << /X 7 0 R >>", objects=[form("(confidential) Tj")])
    with pikepdf.open(io.BytesIO(extract_pages(source, [0]))) as stored:
        assert not [
            each for each in stored.objects if isinstance(each, pikepdf.Stream) and b"conf" in each.read_bytes()
        ]


def test_a_picture_that_all_pages_share_is_stored_once():
    source = with_one_logo(30)
    assert len(render(PROJECT, [pages(extract_pages(source, range(30)))], "en")) < 1.5 * len(source)


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        (encrypted(print_lowres=False, print_highres=False), "forbidden printing"),
        (handmade(catalog="/NeedsRendering true"), "dynamic form"),
        (handmade("/MediaBox [0 0 0 0]"), "damaged"),
        (handmade("/Contents [7 0 R]", objects=[stream("no such data", "/Filter /FlateDecode")]), "damaged"),
    ],
    ids=["no printing", "XFA", "no size", "damaged content"],
)
def test_a_page_that_cannot_be_printed_is_refused(source, cause):
    with pytest.raises(TextError, match=cause):
        printed(source)


def test_a_page_that_unpacks_beyond_the_limit_is_refused():
    bomb = stream(packed_spaces(110).decode("latin-1"), "/Filter /FlateDecode")
    with pytest.raises(TextError, match="too large"):
        printed(handmade("/Contents [7 0 R]", objects=[bomb]))

import datetime
import io
import zipfile

import pytest

from fugenwerk.tables.formats import open_book
from fugenwerk.tables.number_formats import number_format
from fugenwerk.text import TextError
from tests.support.tables import ods, packed, positions_of, reading_of, source_of, xls, xlsb, xlsx

HEAD = ["Pos", "Lage", "V_Ed"]


def entries(content):
    return [(each.id, *each.input.values()) for each in positions_of(content)]


@pytest.mark.parametrize("write", [xlsx, xls, ods, xlsb])
def test_every_format_gives_the_same(write):
    assert entries(write([["Erdgeschoß"], [], HEAD, ["S1", "Rand", 410.5], [12, "Ecke", "0,2 MN"]])) == [
        ("S1", "edge", 410.5),
        ("12", "corner", 200),
    ]


@pytest.mark.parametrize("write", [xlsx, xls, ods])
def test_a_merged_cell_holds_for_all_its_rows_and_an_error_is_refused(write):
    assert entries(write([HEAD, ["a", "Rand", 1], ["b", None, 2]], merged=[(1, 1, 2, 1)]))[1] == ("b", "edge", 2)
    with pytest.raises(TextError, match=r"Sheet “A”. Row 2, column B.*#REF!"):
        entries(write([HEAD, ["a", "#REF!", 1]]))


def test_xlsb_hides_merged_cells_so_an_empty_one_is_refused():
    with pytest.raises(TextError, match=r"Row 3, column B.*merged"):
        entries(xlsb([HEAD, ["a", "Rand", 1], ["b", None, 2]]))


@pytest.mark.parametrize(
    "content",
    [
        *(
            write([HEAD[::2], [(1.1, "0.00"), (0.9, '0.00" MN"')], [(7, '"S"000'), (500, '0.0,\\ "MN"')]])
            for write in (xlsx, xls)
        ),
        ods([HEAD[::2], [(1.1, "1.10"), (0.9, "0,90 MN")], [(7, "S007"), (500, "5,0E+02")]]),
    ],
    ids=["xlsx", "xls", "ods"],
)
def test_ids_and_units_are_those_that_the_cells_show(content):
    assert entries(content) == [("1.10", 900), ("S007", 500)]


@pytest.mark.parametrize(
    ("pattern", "number", "shown"),
    [
        ('0"."00', 105, "1.05"),
        ("#,##0.0#;[Red]-0", 1234.5, "1234.5"),
        ("0.0%", 0.011, "1.1%"),
        ('"A "General', 3, "A 3"),
        ("00\\-0", 12, "01-2"),
    ],
)
def test_number_formats(pattern, number, shown):
    assert number_format(pattern).show(number) == shown


def test_a_date_is_an_id_as_shown_but_no_number():
    day = datetime.datetime(2026, 1, 2), "d.m"
    assert entries(xlsx([HEAD[::2], [day, 1]])) == [("2.1", 1)]
    with pytest.raises(TextError, match="holds a date"):
        entries(xlsx([HEAD[::2], ["a", day]]))


def edited(content, part, *pairs):
    archive = zipfile.ZipFile(io.BytesIO(content))
    parts = {name: archive.read(name) for name in archive.namelist()}
    for old, new in pairs:
        assert old in parts[part]
        parts[part] = parts[part].replace(old, new)
    return packed(parts)


SHEET = "xl/worksheets/sheet1.xml"


def test_a_formula_that_was_never_calculated_is_refused():
    empty = xlsx([HEAD[::2], ["a", "=1-1"]])
    zero = edited(empty, SHEET, (b"</f>", b"</f><v>0</v>"))
    for content in (empty, zero):
        with pytest.raises(TextError, match=r"Row 2, column B.*never calculated"):
            entries(content)
    assert entries(edited(zero, "xl/workbook.xml", (b'fullCalcOnLoad="1"', b""))) == [("a", 0)]


def test_a_format_that_contradicts_the_title_is_refused():
    with pytest.raises(TextError, match="shows MN, but its column is in kN"):
        entries(xlsx([["Pos", "V_Ed [kN]"], ["a", (0.9, '0.0" MN"')]]))


def test_the_visible_sheet_is_read_and_the_others_are_named():
    content = xlsx(
        {name: [HEAD[::2], ["a", load]] for name, load in (("old", 1), ("EG", 2), ("OG", 3))}, hidden=["old"]
    )
    assert entries(content) == [("a", 2)]
    assert [each.plain("en") for each in source_of(content).notes(reading_of(content).sheet)] == [
        "Other sheets, not read: OG.",
        "Hidden sheets, not read: old.",
    ]


def test_a_format_in_the_last_row_is_no_row_and_a_hidden_row_is_named():
    far = b'<row r="1048576"><c r="A1048576" s="0"/></row></sheetData>'
    content = edited(
        xlsx([HEAD[::2], ["a", 1]]), SHEET, (b"</sheetData>", far), (b'<row r="2"', b'<row r="2" hidden="1"')
    )
    assert entries(content) == [("a", 1)]
    assert "Hidden rows" in reading_of(content).sheet.notes[0].plain("en")


@pytest.mark.parametrize(("title", "encoding"), [("Stütze, Erdgeschoß 3 m²", "cp1252"), ("Słup żelbetowy", "cp1250")])
def test_an_assumed_encoding_is_named_and_can_be_changed(title, encoding):
    content = f"Pos;Titel;V_Ed\nS1;{title};5".encode(encoding)
    assert (positions_of(content)[0].title, reading_of(content).sheet.notes[0].plain("en")[-7:-1]) == (title, encoding)
    assert content.decode("cp850") == open_book(content, "cp850").text


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (lambda: packed({"xl/sharedStrings.xml": bytes(41 * 2**20)}), "Unpacked"),
        (lambda: edited(xlsx([HEAD, [1]]), SHEET, (b'r="2"', b'r="200000"')), "100000 rows"),
        (lambda: edited(xlsx([HEAD, [1]]), SHEET, (b'r="A2"', b'r="XFD2"')), "400 columns"),
        (
            lambda: edited(
                ods([HEAD, [1]]),
                "content.xml",
                (b"<table:table-row>", b'<table:table-row table:number-rows-repeated="999999999">'),
            ),
            "100000 rows",
        ),
        (lambda: xlsb([HEAD], top=1_000_000), "100000 rows"),
        (lambda: xlsx([HEAD])[:300], "no readable workbook"),
        (lambda: b"\xd0\xcf\x11\xe0" + bytes(600), "no readable workbook"),
    ],
)
def test_a_workbook_past_the_limits_or_damaged_is_refused(make, words):
    with pytest.raises(TextError, match=words):
        entries(make())

import datetime
import io
import re
import zipfile

import pytest
import xlrd

from fugenwerk.tables.formats import open_book
from fugenwerk.tables.number_formats import number_format
from fugenwerk.text import TextError
from tests.support.tables import (
    SHEET,
    edited,
    ods,
    ods_of_xml,
    packed,
    positions_of,
    reading_of,
    source_of,
    xls,
    xlsb,
    xlsx,
    xlsx_of_xml,
)

ODS_ROW = '<table:table-row><table:table-cell office:value-type="float" office:value="1"/></table:table-row>'
HEAD = ["Pos", "Lage", "V_Ed"]


def entries(content):
    return [(each.id, *each.input.values()) for each in positions_of(content)]


@pytest.mark.parametrize("write", [xlsx, xls, ods, xlsb])
def test_every_format_gives_the_same(write):
    assert entries(write([["Erdgeschoß"], [], HEAD, ["S1", "Rand", 410.5], [12, "Ecke", "0,2 MN"]])) == [
        ("S1", "edge", 410.5),
        ("12", "corner", 200),
    ]


@pytest.mark.parametrize("write", [xlsx, xls, ods, xlsb])
def test_a_merged_cell_holds_for_all_its_rows_and_an_error_is_refused(write):
    assert entries(write([HEAD, ["a", "Rand", 1], ["b", None, 2]], merged=[(1, 1, 2, 1)]))[1] == ("b", "edge", 2)
    with pytest.raises(TextError, match=r"Sheet “A”. Row 2, column B.*#REF!"):
        entries(write([HEAD, ["a", "#REF!", 1]]))


@pytest.mark.parametrize(
    "content",
    [
        *(
            write([HEAD[::2], [(1.1, "0.00"), (0.9, '0.00" MN"')], [(7, '"S"000'), (500, '0.0,\\ "MN"')]])
            for write in (xlsx, xls, xlsb)
        ),
        ods([HEAD[::2], [(1.1, "1.10"), (0.9, "0,90 MN")], [(7, "S007"), (500, "5,0E+02")]]),
    ],
    ids=["xlsx", "xls", "xlsb", "ods"],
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
    assert number_format(pattern, number).show(number) == shown


def test_a_date_is_an_id_as_shown_but_no_number():
    day = datetime.datetime(2026, 1, 2), "d.m"
    assert entries(xlsx([HEAD[::2], [day, 1]])) == [("2.1", 1)]
    with pytest.raises(TextError, match="holds a date"):
        entries(xlsx([HEAD[::2], ["a", day]]))


def test_a_formula_that_was_never_calculated_is_refused():
    empty = xlsx([HEAD[::2], ["a", "=1-1"]])
    zero = edited(empty, SHEET, (re.search(rb"</f>.*?</c>", parts_of(empty)[SHEET])[0], b"</f><v>0</v></c>"))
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
        (lambda: edited(xlsx([HEAD, [1]]), SHEET, (b'2"', b'200000"')), "100000 rows"),
        (lambda: edited(xlsx([HEAD, [1]]), SHEET, (b'"A2"', b'"OA90000"')), "5000000 cells"),
        (lambda: xlsx_of_xml(b"<row>" + b"<c><v>1</v></c>" * 100_000 + b"</row>"), "400 columns"),
        (lambda: xlsx_of_xml((b"<row>" + b"<c/>" * 1000 + b"</row>") * 2000), "millions of empty cells"),
        (lambda: ods_of_xml("<table:table-cell/>" * 2_000_000), "millions of empty cells"),
        (lambda: ods_of_xml(ODS_ROW * 100_200), "100000 rows"),
        (lambda: "id;V_Ed\na;1" + ";" * 3_000_000, "millions of empty cells"),
        (lambda: "id;V_Ed\na" + ";1" * 3_000_000, "400 columns"),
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


def parts_of(content):
    archive = zipfile.ZipFile(io.BytesIO(content))
    return {name: archive.read(name) for name in archive.namelist()}


def strict(parts):
    usual, own = b"http://schemas.openxmlformats.org/", b"http://purl.oclc.org/ooxml/"
    return {
        name: xml.replace(usual + b"spreadsheetml/2006/", own + b"spreadsheetml/").replace(
            usual + b"officeDocument/2006/", own + b"officeDocument/"
        )
        for name, xml in parts.items()
    }


def with_prefix(parts):
    xml = re.sub(rb"<(/?)(?=\w)", rb"<\1x:", parts[SHEET]).replace(b"xmlns=", b"xmlns:x=")
    return parts | {SHEET: xml}


@pytest.mark.parametrize(
    "rewrite",
    [
        strict,
        with_prefix,
        lambda parts: {name.replace("/", "\\"): xml for name, xml in parts.items()},
        lambda parts: {name.replace("sheet1", "Sheet1"): xml for name, xml in parts.items()},
        lambda parts: {name: xml for name, xml in parts.items() if name != "[Content_Types].xml"},
        lambda parts: (
            parts | {"xl/styles.xml": re.sub(rb"<fills.*</fills>", b"<fills><fill/></fills>", parts["xl/styles.xml"])}
        ),
        lambda parts: parts | {SHEET: re.sub(rb' r="\w+"', b"", parts[SHEET])},
    ],
)
def test_workbooks_of_other_programs_are_read_with_their_formats(rewrite):
    content = packed(rewrite(parts_of(xlsx([HEAD[::2], ["a", (0.9, '0.0" MN"')]]))))
    assert entries(content) == [("a", 900)]


def test_an_xls_that_only_calamine_reads_needs_its_units_stated(monkeypatch):
    monkeypatch.setattr(xlrd, "open_workbook", lambda **_options: 1 / 0)
    assert entries(xls([["Pos", "V_Ed [MN]"], ["a", 0.9]])) == [("a", 900)]
    with pytest.raises(TextError, match="number formats cannot be read"):
        entries(xls([HEAD[::2], ["a", (0.9, '0.0" MN"')]]))


def test_an_oversized_worksheet_is_named_as_the_cause_beside_an_idle_one():
    content = edited(xlsx({"Loads": [HEAD, [1]], "Notes": [["a"]]}), SHEET, (b'2"', b'200000"'))
    with pytest.raises(TextError, match="100000 rows"):
        entries(content)


def ods_with_load(cell, styles="", columns=""):
    def text(words):
        return f'<table:table-cell office:value-type="string"><text:p>{words}</text:p></table:table-cell>'

    rows = (text("Pos") + text("V_Ed"), text("a") + (cell if cell.startswith("<table") else text(cell)))
    return ods_of_xml(columns + "".join(f"<table:table-row>{each}</table:table-row>" for each in rows), styles)


@pytest.mark.parametrize(
    ("value", "shown", "unit", "load"),
    [(85_000, "85 kN", "kN", 85), (1250, "1,250 MN", "MN", 1250), (1250, "", "MN", 1250)],
)
@pytest.mark.parametrize("is_column_style", [False, True])
def test_an_ods_number_is_scaled_as_its_style_shows_it(value, shown, unit, load, is_column_style):
    styles = (
        '<number:number-style style:name="N"><number:number number:decimal-places="3" number:display-factor="1000"/>'
        f"<number:text> {unit}</number:text></number:number-style>"
        '<style:style style:name="parent" style:family="table-cell" style:data-style-name="N"/>'
        '<style:style style:name="ce" style:family="table-cell" style:parent-style-name="parent"/>'
    )
    columns = '<table:table-column/><table:table-column table:default-cell-style-name="ce"/>' if is_column_style else ""
    style = "" if is_column_style else 'table:style-name="ce"'
    number = f'office:value-type="float" office:value="{value}"'
    cell = f"<table:table-cell {style} {number}><text:p>{shown}</text:p></table:table-cell>"
    assert entries(ods_with_load(cell, styles, columns)) == [("a", load)]


@pytest.mark.parametrize("shown", ["1’250.00", "1'250", "1\u202f250,00", "1.250,", "1,25E+03", "(1,250.00)"])
def test_the_grouping_of_an_ods_number_is_no_unit(shown):
    assert entries(ods([HEAD[::2], ["a", (1250, shown)]])) == [("a", 1250)]


@pytest.mark.parametrize("gap", ["<text:line-break/>", "<text:tab/>", "</text:p><text:p>"])
def test_two_numbers_in_an_ods_cell_are_refused(gap):
    with pytest.raises(TextError, match=r"(?s)Row 2, column B.*not a number"):
        entries(ods_with_load(f"57{gap}600"))

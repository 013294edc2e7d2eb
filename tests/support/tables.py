"""Tables written as other programs write them, and read as the command line reads them."""

import io
import struct
import zipfile

import openpyxl
import xlwt
from odf import opendocument, table, text

from fugenwerk.tables.action_columns import with_action_columns
from fugenwerk.tables.formats import open_book
from fugenwerk.tables.head import find_head
from fugenwerk.tables.mapping import guess_mapping
from fugenwerk.tables.module_titles import series_titles
from fugenwerk.tables.row_reader import read
from fugenwerk.tables.series import imported_positions, new_positions
from fugenwerk.tables.source import TableSource

SHEET = "xl/worksheets/sheet1.xml"


def source_of(content):
    return TableSource.of_text("")._replace(book=open_book(content.encode() if isinstance(content, str) else content))


def reading_of(content, module="punching", mapping=None):
    source, titles = source_of(content), series_titles(module)
    sheet = source.sheet(source.best_match([titles])[0])
    head = find_head(sheet, titles)
    mapping = mapping or guess_mapping(sheet, head, titles, trusts_signs=True)
    return read(sheet, head, titles, with_action_columns(sheet, head, titles, mapping, {}))


def positions_of(content, module="punching", like=None, mapping=None):
    reading = reading_of(content, module, mapping)
    members = imported_positions(reading)
    reading.raise_if_refused()
    return new_positions(module, members, source_of(content).origin(reading.sheet), like)


def _saved(book):
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def xlsx(sheets, merged=(), hidden=()):
    """A cell may be a pair of value and number format. `merged` are top, left, bottom and right in the last sheet."""
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in (sheets if isinstance(sheets, dict) else {"A": sheets}).items():
        sheet = book.create_sheet(name)
        sheet.sheet_state = "hidden" if name in hidden else "visible"
        for row, cells in enumerate(rows, 1):
            for column, cell in enumerate(cells, 1):
                value, pattern = cell if isinstance(cell, tuple) else (cell, "General")
                sheet.cell(row, column, value).number_format = pattern
    for top, left, bottom, right in merged:
        sheet.merge_cells(None, top + 1, left + 1, bottom + 1, right + 1)
    return _saved(book)


def xls(rows, merged=()):
    book = xlwt.Workbook()
    sheet = book.add_sheet("A", cell_overwrite_ok=True)
    for top, left, bottom, right in merged:
        sheet.merge(top, bottom, left, right)
    for row, cells in enumerate(rows):
        for column, cell in enumerate(cells):
            value, pattern = cell if isinstance(cell, tuple) else (cell, "General")
            if value == "#REF!":
                sheet.row(row).set_cell_error(column, value)
            elif value is not None:
                sheet.write(row, column, value, xlwt.easyxf(num_format_str=pattern))
    return _saved(book)


def ods(rows, merged=()):
    """Here the second of a pair is what the cell shows."""
    document, sheet = opendocument.OpenDocumentSpreadsheet(), table.Table(name="A")
    spans = {
        (top, left): {"numberrowsspanned": bottom - top + 1, "numbercolumnsspanned": right - left + 1}
        for top, left, bottom, right in merged
    }
    for row, cells in enumerate(rows):
        line = table.TableRow()
        for column, cell in enumerate(cells):
            value, shown = cell if isinstance(cell, tuple) else (cell, str(cell))
            kind = {"valuetype": "float", "value": value} if isinstance(value, int | float) else {}
            made = table.TableCell(**kind, **spans.get((row, column), {}))
            if value is not None:
                made.addElement(text.P(text=shown))
            line.addElement(made)
        line.addElement(table.TableCell(numbercolumnsrepeated=16_000))
        sheet.addElement(line)
    rest = table.TableRow(numberrowsrepeated=1_000_000)
    rest.addElement(table.TableCell(numbercolumnsrepeated=16_000))
    sheet.addElement(rest)
    document.spreadsheet.addElement(sheet)
    return _saved(document)


def packed(parts):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return file.getvalue()


def edited(content, part, *pairs):
    archive = zipfile.ZipFile(io.BytesIO(content))
    parts = {name: archive.read(name) for name in archive.namelist()}
    for old, new in pairs:
        assert old in parts[part]
        parts[part] = parts[part].replace(old, new)
    return packed(parts)


def xlsx_of_xml(rows):
    """A workbook whose rows are given as XML."""
    return edited(
        xlsx([["x"]]), SHEET, (b"<sheetData>", b"<!--"), (b"</sheetData>", b"--><sheetData>%s</sheetData>" % rows)
    )


def ods_of_xml(rows, styles=""):
    names = "".join(
        f' xmlns:{prefix}="urn:oasis:names:tc:opendocument:xmlns:{prefix.replace("number", "datastyle")}:1.0"'
        for prefix in ("office", "table", "text", "style", "number")
    )
    content = (
        f"<office:document-content{names}><office:automatic-styles>{styles}</office:automatic-styles><office:body>"
        f'<office:spreadsheet><table:table table:name="A">{rows}</table:table></office:spreadsheet></office:body>'
        "</office:document-content>"
    )
    return packed({"mimetype": "application/vnd.oasis.opendocument.spreadsheet", "content.xml": content})


def xlsb(rows, top=0, merged=()):
    """The few records of [MS-XLSB] that a workbook needs."""

    def record(kind, body=b""):
        return (
            b"".join(bytes([each] if each < 128 else [each & 127 | 128, each >> 7]) for each in (kind, len(body)))
            + body
        )

    def wide(words):
        return struct.pack("<I", len(words)) + words.encode("utf-16-le")

    cells, patterns = b"", ["General"]
    for row, values in enumerate(rows, top):
        cells += record(0, struct.pack("<I", row) + bytes(13))
        for column, cell in enumerate(values):
            value, pattern = cell if isinstance(cell, tuple) else (cell, "General")
            if pattern not in patterns:
                patterns.append(pattern)
            place = struct.pack("<II", column, patterns.index(pattern))
            if value == "#REF!":
                cells += record(3, place + b"\x17")
            elif isinstance(value, str):
                cells += record(6, place + wide(value))
            elif value is not None:
                cells += record(5, place + struct.pack("<d", value))
    count = struct.pack("<I", len(patterns))
    styles = record(615, count)
    styles += b"".join(record(44, struct.pack("<H", number) + wide(each)) for number, each in enumerate(patterns, 164))
    styles += record(616) + record(617, count)
    styles += b"".join(record(47, struct.pack("<HH", 0, 164 + index) + bytes(12)) for index in range(len(patterns)))
    ranges = b"".join(record(176, struct.pack("<4I", top, bottom, left, right)) for top, left, bottom, right in merged)
    size = struct.pack("<4I", 0, len(rows), 0, max(map(len, rows)))
    sheets = record(156, struct.pack("<II", 0, 1) + wide("rId1") + wide("A"))
    link = '<Relationships><Relationship Id="rId1" Type="{}" Target="{}"/></Relationships>'
    kind = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/"
    return packed(
        {
            "_rels/.rels": link.format(kind + "officeDocument", "xl/workbook.bin"),
            "xl/workbook.bin": record(131) + record(143) + sheets + record(144) + record(157, bytes(26)) + record(132),
            "xl/_rels/workbook.bin.rels": link.format(kind + "worksheet", "worksheets/sheet1.bin"),
            "xl/styles.bin": styles + record(618),
            "xl/worksheets/sheet1.bin": record(129)
            + record(148, size)
            + record(145)
            + cells
            + record(146)
            + ranges
            + record(130),
        }
    )


def support_forces(loads):
    """An export: the second sheet, the unit above the titles, and each node's id in its first row alone."""
    rows = [["Node", None, "Support forces [MN]"], ["No.", None, "PX'", "PZ'"]]
    for node, load in loads.items():
        rows += [[node, "Max", 0, -load / 4000], [None, "Min", 0, -load / 1000]]
    return xlsx(
        {"Nodes": [["No.", "X [m]", "Y [m]", "Z [m]"], [11, 0, 0, 0]], "Reactions": rows}, merged=[(0, 2, 0, 3)]
    )

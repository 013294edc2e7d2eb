"""Runs, paragraphs, fields and tables in WordprocessingML. Lengths are given in points."""

import re
from collections.abc import Iterable, Sequence
from xml.sax.saxutils import escape

from fugenwerk.text import Language, Style, Text
from fugenwerk_app.report.content.items import TEXT

_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029]")
_NO_XML = re.compile("[\ud800-\udfff\ufffe\uffff]")


def twips(points: float) -> int:
    return round(20 * points)


def half_points(size: float) -> int:
    """Arial at this size is about as wide as the PDF's font."""
    return round(2.18 * size)


def escaped(text: str) -> str:
    return escape(_NO_XML.sub(lambda found: f"[U+{ord(found[0]):04X}]", _CONTROL.sub(" ", text)), {'"': "&quot;"})


def run(text: str, size: float = TEXT, *, bold: bool = False, style: Style = Style.PLAIN) -> str:
    look = "<w:b/>" if bold or style.is_bold else ""
    if style is Style.SYMBOL:
        look += "<w:i/>"
    if size != TEXT:
        look += f'<w:sz w:val="{half_points(size)}"/>'
    if style.is_subscript:
        look += '<w:vertAlign w:val="subscript"/>'
    if look:
        look = f"<w:rPr>{look}</w:rPr>"
    return f'<w:r>{look}<w:t xml:space="preserve">{escaped(text)}</w:t></w:r>'


def runs(text: str | Text, language: Language, size: float = TEXT, *, bold: bool = False) -> str:
    if isinstance(text, str):
        return run(text, size, bold=bold)
    return "".join(run(piece, size, bold=bold, style=style) for piece, style in text.runs(language))


def paragraph(
    content: str, style: str = "Sheet", *, keeps_next: bool = False, more: str = "", before: float = 0, align: str = ""
) -> str:
    look = f'<w:pStyle w:val="{style}"/>'
    if keeps_next:
        look += "<w:keepNext/>"
    look += more
    if before:
        look += f'<w:spacing w:before="{twips(before)}"/>'
    if align:
        look += f'<w:jc w:val="{align}"/>'
    return f"<w:p><w:pPr>{look}</w:pPr>{content}</w:p>"


def field(instruction: str) -> str:
    """A field, such as a page number, which Word fills in as it lays out the pages."""
    begin, separate, end = (f'<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>' for kind in ("begin", "separate", "end"))
    return f'{begin}<w:r><w:instrText xml:space="preserve"> {instruction} </w:instrText></w:r>{separate}{run("?")}{end}'


def bookmark(number: int, name: str) -> str:
    return f'<w:bookmarkStart w:id="{number}" w:name="{name}"/><w:bookmarkEnd w:id="{number}"/>'


def border(side: str, thickness: float, colour: str = "000000", space: int = 0) -> str:
    return f'<w:{side} w:val="single" w:sz="{round(8 * thickness)}" w:space="{space}" w:color="{colour}"/>'


def cell(content: str, width: float, *, span: int = 1, look: str = "") -> str:
    spans = f'<w:gridSpan w:val="{span}"/>' if span > 1 else ""
    return f'<w:tc><w:tcPr><w:tcW w:w="{twips(width)}" w:type="dxa"/>{spans}{look}</w:tcPr>{content}</w:tc>'


def row(cells: Iterable[str], *, is_header: bool = False) -> str:
    header = "<w:tblHeader/>" if is_header else ""
    return f"<w:tr><w:trPr><w:cantSplit/>{header}</w:trPr>{''.join(cells)}</w:tr>"


def table(rows: Iterable[str], widths: Sequence[float], style: str) -> str:
    """A thin empty paragraph follows the table, or Word would join it to the next one."""
    look = (
        f'<w:tblStyle w:val="{style}"/><w:tblW w:w="{twips(sum(widths))}" w:type="dxa"/><w:tblLayout w:type="fixed"/>'
    )
    columns = "".join(f'<w:gridCol w:w="{twips(width)}"/>' for width in widths)
    head = f"<w:tblPr>{look}</w:tblPr><w:tblGrid>{columns}</w:tblGrid>"
    return f"<w:tbl>{head}{''.join(rows)}</w:tbl>" + paragraph("", "SheetGap")

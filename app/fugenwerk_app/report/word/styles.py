"""The styles. Headings are Word's own, so that an office's table of contents finds them."""

from fugenwerk.text import Language
from fugenwerk_app.report.content.items import SMALL, TEXT
from fugenwerk_app.report.pdf.flow import WIDTH
from fugenwerk_app.report.word.markup import border, half_points, twips

_FONT = '<w:rFonts w:ascii="Arial" w:hAnsi="Arial" w:cs="Arial"/>'
_TABS = f'<w:tabs><w:tab w:val="right" w:pos="{twips(WIDTH)}"/></w:tabs>'
_TIGHT = '<w:spacing w:before="0" w:after="0" w:line="240" w:lineRule="auto"/>'
_GREY = '<w:color w:val="595959"/>'
GRID = "D0D0D0"


def _size(size: float) -> str:
    return f'<w:sz w:val="{half_points(size)}"/>'


def _style(key: str, name: str, paragraph: str, letters: str = "", based_on: str = "Sheet") -> str:
    own = ' w:customStyle="1"' if key.startswith("Sheet") else ""
    return (
        f'<w:style w:type="paragraph"{own} w:styleId="{key}"><w:name w:val="{name}"/><w:basedOn w:val="{based_on}"/>'
        f"<w:qFormat/><w:pPr>{paragraph}</w:pPr><w:rPr>{letters}</w:rPr></w:style>"
    )


def _heading(level: int, size: float, before: float, rule: str = "") -> str:
    look = f'<w:keepNext/>{rule}<w:spacing w:before="{twips(before)}" w:after="40"/><w:outlineLvl w:val="{level - 1}"/>'
    return _style(f"Heading{level}", f"heading {level}", look, f"<w:b/>{_size(size)}", "Normal")


def _frame(key: str, name: str, thickness: float) -> str:
    sides = "".join(border(side, thickness, space=4) for side in ("top", "left", "bottom", "right"))
    return _style(
        key,
        name,
        f'<w:pBdr>{sides}</w:pBdr><w:spacing w:before="120" w:after="120"/>'
        '<w:ind w:left="100" w:right="100"/><w:contextualSpacing/>',
    )


def _table(key: str, name: str, borders: str, padding: float) -> str:
    sides = {"top": 1, "left": padding, "bottom": 1, "right": padding}
    margins = "".join(f'<w:{side} w:w="{twips(size)}" w:type="dxa"/>' for side, size in sides.items())
    return (
        f'<w:style w:type="table" w:customStyle="1" w:styleId="{key}"><w:name w:val="{name}"/><w:tblPr>'
        f"<w:tblBorders>{borders}</w:tblBorders><w:tblCellMar>{margins}</w:tblCellMar></w:tblPr></w:style>"
    )


def styles(language: Language) -> str:
    locale = "de-DE" if language == "de" else "en-GB"
    return "".join(
        (
            f'<w:docDefaults><w:rPrDefault><w:rPr>{_FONT}{_size(TEXT)}<w:lang w:val="{locale}"/></w:rPr>',
            "</w:rPrDefault>",
            f"<w:pPrDefault><w:pPr>{_TIGHT}</w:pPr></w:pPrDefault></w:docDefaults>",
            '<w:style w:type="paragraph" w:default="1" w:styleId="Normal">'
            '<w:name w:val="Normal"/><w:qFormat/></w:style>',
            _style("Sheet", "Fugenwerk", _TIGHT, _size(TEXT), "Normal"),
            _style("SheetClause", "Fugenwerk §", '<w:jc w:val="right"/>', _GREY + _size(SMALL)),
            _style("SheetGap", "Fugenwerk 0", '<w:spacing w:line="40" w:lineRule="exact"/>'),
            _frame("SheetFrame", "Fugenwerk ✓", 0.75),
            _frame("SheetHeavyFrame", "Fugenwerk ✗", 1.5),
            _heading(1, 12, 0),
            _heading(2, 8.8, 7, f"<w:pBdr>{border('bottom', 0.5, space=1)}</w:pBdr>"),
            _heading(3, 8.8, 7),
            _style("ListParagraph", "List Paragraph", _TABS),
            _style("Caption", "caption", '<w:spacing w:after="80"/><w:jc w:val="center"/>'),
            _style("Header", "header", _TABS),
            _style("Footer", "footer", _TABS, _GREY + _size(SMALL)),
            _table("SheetTable", "Fugenwerk ▦", border("bottom", 0.25, GRID) + border("insideH", 0.25, GRID), 4),
            _table("SheetColumns", "Fugenwerk ▥", "", 1),
        )
    )


def numbering(starts: list[int]) -> str:
    """Defines the lists. List 1 has dashes, and each further list is numbered from one of `starts`."""

    def level(index: int, kind: str, mark: str, hanging: float) -> str:
        return (
            f'<w:lvl w:ilvl="{index}"><w:start w:val="1"/><w:numFmt w:val="{kind}"/><w:lvlText w:val="{mark}"/>'
            f'<w:pPr><w:ind w:left="{twips(hanging + 14 * index)}" w:hanging="{twips(hanging)}"/></w:pPr></w:lvl>'
        )

    counted = (
        f'<w:num w:numId="{number}"><w:abstractNumId w:val="1"/>'
        f'<w:lvlOverride w:ilvl="0"><w:startOverride w:val="{start}"/></w:lvlOverride></w:num>'
        for number, start in enumerate(starts, 2)
    )
    return (
        f'<w:abstractNum w:abstractNumId="0">{level(0, "bullet", "–", 10)}{level(1, "bullet", "–", 10)}</w:abstractNum>'
        f'<w:abstractNum w:abstractNumId="1">{level(0, "decimal", "%1.", 18)}</w:abstractNum>'
        f'<w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>{"".join(counted)}'
    )


def theme() -> str:
    """The smallest theme that the schema allows. No style refers to it."""
    inks = {"dk1": "000000", "lt1": "FFFFFF", "dk2": "595959", "lt2": GRID}
    inks |= dict.fromkeys((*(f"accent{number}" for number in range(1, 7)), "hlink", "folHlink"), "1F4E9C")
    colours = "".join(f'<a:{name}><a:srgbClr val="{ink}"/></a:{name}>' for name, ink in inks.items())
    font = '<a:latin typeface="Arial"/><a:ea typeface=""/><a:cs typeface=""/>'
    fill = '<a:solidFill><a:schemeClr val="phClr"/></a:solidFill>'
    lists = {"fill": fill, "ln": f"<a:ln>{fill}</a:ln>", "effect": "<a:effectStyle><a:effectLst/></a:effectStyle>"}
    looks = "".join(
        f"<a:{name}StyleLst>{3 * one}</a:{name}StyleLst>" for name, one in (lists | {"bgFill": fill}).items()
    )
    return (
        f'<a:themeElements><a:clrScheme name="Fugenwerk">{colours}</a:clrScheme><a:fontScheme name="Fugenwerk">'
        f"<a:majorFont>{font}</a:majorFont><a:minorFont>{font}</a:minorFont></a:fontScheme>"
        f"<a:fmtScheme>{looks}</a:fmtScheme></a:themeElements>"
    )

"""Rich text with tables, and links that run an action."""

from collections.abc import Callable, Iterable, Sequence

from PySide6.QtCore import QUrl
from PySide6.QtGui import QTextOption
from PySide6.QtWidgets import QTextBrowser

from fugenwerk.drawing.styles import Ink
from fugenwerk.text import Text
from fugenwerk_app.gui.widgets.theme import STATUS_INKS, colour
from fugenwerk_app.gui.widgets.translation import language, rich
from fugenwerk_app.verdict_texts import MARKS, ShownStatus, utilisation_text


def inked(markup: str, ink: Ink) -> str:
    return f'<span style="color: {colour(ink)}">{markup}</span>'


def marked(status: ShownStatus, utilisation: float | None) -> str:
    if utilisation is None:
        return inked(MARKS[status], STATUS_INKS[status])
    return inked(f"{MARKS[status]}&nbsp;{utilisation_text(utilisation, language())}", STATUS_INKS[status])


def table(header: Sequence[str], rows: Iterable[Sequence[str]], right: Sequence[bool], bold: int | None = None) -> str:
    def line(cells: Sequence[str], style: str) -> str:
        aligned = zip(cells, right, strict=True)
        return (
            "<tr>"
            + "".join(
                f'<td align="{"right" if flush else "left"}" style="{style}">{cell}</td>' for cell, flush in aligned
            )
            + "</tr>"
        )

    lines = (line(row, "font-weight: bold" if index == bold else "") for index, row in enumerate(rows))
    return f"<table>{line(header, f'color: {colour(Ink.MUTED)}')}{''.join(lines)}</table>"


def ruled_table(
    rows: Sequence[Sequence[str]], widths: Sequence[int], header: Sequence[str] = (), *, is_one_item: bool = False
) -> str:
    """A table of the full width, with a rule beneath each row. `widths` are in per cent.

    With `is_one_item`, the first cell spans all rows, and only the last row has a rule.
    """
    rule = f"border-bottom: 1px solid {colour(Ink.FAINT)};"

    def cell(content: str, width: int, style: str, span: int = 1) -> str:
        return f'<td width="{width}%" rowspan="{span}" style="{style} padding: 2px 10px 2px 0">{content}</td>'

    def line(cells: Sequence[str], style: str) -> list[str]:
        return [cell(content, width, style) for content, width in zip(cells, widths, strict=True)]

    lines = [line(row, "" if is_one_item and row is not rows[-1] else rule) for row in rows]
    if is_one_item:
        lines = [each[1:] for each in lines]
        lines[0].insert(0, cell(rows[0][0], widths[0], rule, len(rows)))
    if header:
        lines.insert(0, line(header, f"{rule} color: {colour(Ink.MUTED)};"))
    body = "".join(f"<tr>{''.join(each)}</tr>" for each in lines)
    # At 100 %, Qt adds a horizontal scroll bar whenever it needs a vertical one.
    return f'<table width="99%" style="border-collapse: collapse">{body}</table>'


class Browser(QTextBrowser):
    def __init__(self) -> None:
        super().__init__()
        self._links: list[Callable[[], object]] = []
        self.setOpenLinks(False)
        self.setWordWrapMode(QTextOption.WrapMode.WordWrap)  # a number is never broken; a wide table scrolls
        self.document().setDocumentMargin(8)
        self.document().setDefaultStyleSheet("p, ul { margin: 3px 0 } td { padding: 0 10px 0 0 }")
        self.document().setIndentWidth(16)
        self.anchorClicked.connect(self._follow)

    def link(self, text: Text, action: Callable[[], object]) -> str:
        return f'<a href="{self.address_of(action)}">{rich(text)}</a>'

    def address_of(self, action: Callable[[], object]) -> str:
        self._links.append(action)
        return f"#{len(self._links) - 1}"

    def forget_links(self) -> None:
        self._links = []

    def _follow(self, url: QUrl) -> None:
        if self._links:  # a text may outlast its links
            self._links[int(url.fragment())]()

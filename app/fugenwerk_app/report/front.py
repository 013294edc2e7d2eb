"""What precedes a project's sheets: cover, contents, summary and parts list."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from fugenwerk.project import Position, Project
from fugenwerk.project.order import chapters
from fugenwerk.project.parts import PartsList
from fugenwerk.project.position import Verdict
from fugenwerk.text import Language, Text, _, joined, neutral, verbatim
from fugenwerk_app.report.boxes import placed
from fugenwerk_app.report.flow import WIDTH, Block
from fugenwerk_app.report.tables import grid
from fugenwerk_app.report.typesetter import Typesetter
from fugenwerk_app.verdict_texts import (
    SHORT_CODES,
    mark_of,
    mixed_codes,
    not_counted,
    standing,
    status_word,
    tally,
    to_build,
    utilisation_text,
)


class Entry(NamedTuple):
    position: Position
    module: Text
    standard: Text | None
    page: int
    """Counted from the first sheet, from 0."""


def titled(typesetter: Typesetter, title: Text) -> Block:
    box = typesetter.line(title, 12, bold=True)
    return Block(box._replace(down=box.down + 8), keeps_next=True)


def cover(typesetter: Typesetter, project: Project, entries: Sequence[Entry], day: str) -> Iterator[Block]:
    title = typesetter.line(_("Structural calculation"), 22, bold=True)
    yield Block(title._replace(up=150))
    yield Block(typesetter.clipped(project.name, WIDTH, 15, most=4), 10)
    standards = list(dict.fromkeys(entry.standard for entry in entries if entry.standard))
    office = [line for line in (project.office, *project.address.splitlines()[:6]) if line.strip()]
    lines: list[tuple[Text, Sequence[str | Text]]] = [
        (_("Project number"), [project.number]),
        (_("Office"), office),
        (_("Prepared by"), [project.author]),
        (_("Date"), [day]),
        (_("Positions"), [str(len(entries))]),
        (_("Based on"), standards),
    ]
    space = 50
    for name, values in lines:
        for index, value in enumerate(filter(None, values)):
            cells = [
                (0, typesetter.line("" if index else name, 9.5)),
                (120, typesetter.clipped(value, WIDTH - 120, 9.5, most=2)),
            ]
            yield Block(placed(WIDTH, cells), 0 if index else space)
            space = 9
    signature = placed(WIDTH, [(0, typesetter.line(_("Signature"), 9.5)), (120, typesetter.line("." * 70, 9.5))])
    yield Block(signature, 60)


def _by_chapter(
    typesetter: Typesetter, entries: Sequence[Entry], header: list[Text], rows: list[list[Text]], numbers: int
) -> Iterator[Block]:
    """A table of the positions, whose last columns are so many numbers."""
    parts = chapters([each.position for each in entries]) if any(each.position.chapter for each in entries) else ()
    titles = {members.start: _short(title) if title else _("No chapter") for title, members in parts}
    right = [index >= len(header) - numbers for index in range(len(header))]
    return grid(typesetter, header, rows, right, full_width=True, titles=titles)


def contents(typesetter: Typesetter, entries: Sequence[Entry], first: int) -> Iterator[Block]:
    yield titled(typesetter, _("Contents"))
    rows = [
        [_short(each.position.id), _short(each.position.title), each.module, neutral("{page}", page=first + each.page)]
        for each in entries
    ]
    yield from _by_chapter(typesetter, entries, [_("Item"), _("Title"), _("Module"), _("Page")], rows, 1)


def summary(typesetter: Typesetter, entries: Sequence[Entry], first: int) -> Iterator[Block]:
    yield titled(typesetter, _("Summary"))
    yield Block(typesetter.paragraph(tally([each.position.verdict for each in entries]), WIDTH), keeps_next=True)
    if warning := mixed_codes(Counter(each.position.code for each in entries if each.position.code)):
        yield Block(typesetter.paragraph(warning, WIDTH, bold=True), keeps_next=True)
    rows = [
        [
            _short(each.position.id),
            _short(each.position.title),
            verbatim(SHORT_CODES.get(each.position.code or "", "–")),
            *_result(each.position.verdict, typesetter.language),
            neutral("{page}", page=first + each.page),
        ]
        for each in entries
    ]
    header = [_("Item"), _("Title"), _("Standard"), _("Chosen"), _("Governing check"), _("Utilisation"), _("Page")]
    yield from _by_chapter(typesetter, entries, header, rows, 2)


def parts(typesetter: Typesetter, found: PartsList) -> Iterator[Block]:
    yield titled(typesetter, _("Parts list of the project"))
    if found.left_out:
        yield Block(typesetter.paragraph(not_counted(found), WIDTH, bold=True), keeps_next=True)
    rows = [[verbatim(str(each.number)), each.part, _short(", ".join(each.positions))] for each in found.totals]
    yield from grid(typesetter, [_("Pieces"), _("Part"), _("Positions")], rows, [True, False, False], full_width=True)


def _result(verdict: Verdict, language: Language) -> list[Text]:
    chosen, check = to_build(verdict), verdict.governing
    if check is None:
        amount = (
            neutral("{need:=}", need=verdict.need).for_form() if verdict.need and not verdict.reinforcement else chosen
        )
        return [amount, status_word(verdict), neutral("–" if standing(verdict) == "calculated" else mark_of(verdict))]
    used = joined([utilisation_text(check.utilisation, language), mark_of(verdict)], "\u00a0")
    told = joined([check.description, check], ": ").for_form() if check.is_compared else check.description
    return [chosen, _("{check}, load case {name}", check=told, name=verdict.case) if verdict.case else told, used]


def _short(text: str) -> Text:
    """A row must fit a page."""
    return verbatim(text if len(text) <= 200 else text[:200] + " …")

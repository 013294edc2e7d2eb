"""What precedes a project's sheets: cover, contents, summary and parts list."""

from collections import Counter
from collections.abc import Iterator, Sequence

from fugenwerk.project import Position, Project
from fugenwerk.project.order import chapters
from fugenwerk.project.parts import PartsList
from fugenwerk.project.position import Verdict
from fugenwerk.text import Language, Text, _, joined, neutral, verbatim
from fugenwerk_app.report.content.items import SMALL, CoverEntry, Item, PageOf, Paragraph, PrintedTable, SectionTitle
from fugenwerk_app.verdict_texts import (
    SHORT_CODES,
    count_verdicts,
    mark_of,
    mixed_codes_warning,
    not_counted_text,
    shown_status,
    status_word,
    utilisation_text,
    what_to_build,
)

Cells = list[Text | PageOf]


def cover(project: Project, count: int, standards: Sequence[Text], day: str) -> Iterator[Item]:
    yield Paragraph(_("Structural calculation"), 22, is_bold=True, space_before=130)
    yield Paragraph(_short(project.name), 15, space_before=10)
    office = [line for line in (project.office, *project.address.splitlines()[:6]) if line.strip()]
    lines: list[tuple[Text, Sequence[str | Text]]] = [
        (_("Project number"), [project.number]),
        (_("Office"), office),
        (_("Prepared by"), [project.author]),
        (_("Date"), [day]),
        (_("Positions"), [str(count)]),
        (_("Based on"), standards),
    ]
    for index, (name, values) in enumerate(each for each in lines if any(each[1])):
        yield CoverEntry(name, [_short(each) if isinstance(each, str) else each for each in values], 9 if index else 50)
    yield CoverEntry(_("Signature"), [verbatim("." * 70)], 60)


def _by_chapter(positions: Sequence[Position], header: list[Text], rows: list[Cells], numbers: int) -> PrintedTable:
    """A table of the positions under their chapters' titles. The last `numbers` columns are right-aligned."""
    parts = chapters(positions) if any(each.chapter for each in positions) else ()
    titles = {members.start: _short(title) for title, members in parts if title or members.start}
    return PrintedTable(
        header, rows, [index >= len(header) - numbers for index in range(len(header))], titles=titles, size=SMALL
    )


def contents(positions: Sequence[Position]) -> Iterator[Item]:
    rows: list[Cells] = [
        [_short(each.id), _short(each.title), each.kind, PageOf(place)] for place, each in enumerate(positions)
    ]
    yield _by_chapter(positions, [_("Item"), _("Title"), _("Module"), _("Page")], rows, 1)


def summary(positions: Sequence[Position], language: Language) -> Iterator[Item]:
    checked = {place: each for place, each in enumerate(positions) if not each.is_insert}
    yield Paragraph(count_verdicts([each.verdict for each in checked.values()]), keeps_next=True)
    if warning := mixed_codes_warning(Counter(each.code for each in positions if each.code)):
        yield Paragraph(warning, is_bold=True, keeps_next=True)
    rows: list[Cells] = [
        [
            _short(each.id),
            _short(each.title),
            verbatim(SHORT_CODES.get(each.code or "", "–")),
            *_result(each.verdict, language),
            PageOf(place),
        ]
        for place, each in checked.items()
    ]
    header = [_("Item"), _("Title"), _("Standard"), _("Chosen"), _("Governing check"), _("Utilisation"), _("Page")]
    yield _by_chapter(list(checked.values()), header, rows, 2)
    warned = [[_short(each.id), text.for_form()] for each in checked.values() for text in each.verdict.warnings]
    if warned:
        yield SectionTitle(_("Warnings"))
        yield PrintedTable([_("Item"), _("Warning")], warned, [False, False])


def parts(found: PartsList) -> Iterator[Item]:
    if found.left_out:
        yield Paragraph(not_counted_text(found), is_bold=True, keeps_next=True)
    rows = [
        [neutral("{number}", number=each.number), each.part, _short(", ".join(each.positions))] for each in found.totals
    ]
    yield PrintedTable([_("Amount"), _("Part"), _("Positions")], rows, [True, False, False])


def _result(verdict: Verdict, language: Language) -> list[Text]:
    chosen, check = what_to_build(verdict), verdict.governing
    if check is None:
        amount = (
            neutral("{need:=}", need=verdict.need).for_form() if verdict.need and not verdict.reinforcement else chosen
        )
        mark = "–" if shown_status(verdict) == "calculated" else mark_of(verdict)
        return [amount, status_word(verdict), neutral(mark)]
    used = joined([utilisation_text(check.utilisation, language), mark_of(verdict)], "\u00a0")
    governing = joined([check.description, check], ": ").for_form() if check.is_compared else check.description
    if verdict.case:
        governing = _("{check}, load case {name}", check=governing, name=verdict.case)
    return [chosen, governing, used]


def _short(text: str) -> Text:
    """Shortens a long text, so that its row of a table still fits on a page."""
    return verbatim(text if len(text) <= 200 else text[:200] + " …")

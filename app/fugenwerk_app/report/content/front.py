"""What precedes a project's sheets: cover, contents, summary and parts list."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence

from fugenwerk.calculation.content import SupportResult
from fugenwerk.project import Position, Project
from fugenwerk.project.order import chapters
from fugenwerk.project.parts import PartsList
from fugenwerk.project.revisions import gone_since_issue, revision_of
from fugenwerk.text import Language, Text, _, joined, neutral, verbatim
from fugenwerk_app.report.content.issues import index_mark
from fugenwerk_app.report.content.items import (
    SMALL,
    CoverEntry,
    Item,
    PageOf,
    Paragraph,
    PrintedTable,
    SectionTitle,
    shortened,
)
from fugenwerk_app.report.content.listing import ListedSheet
from fugenwerk_app.verdict_texts import (
    SHORT_CODES,
    count_verdicts,
    mark_of,
    mixed_codes_warning,
    not_counted_texts,
    shown_status,
    status_word,
    utilisation_text,
    what_to_build,
)

Cells = list[Text | PageOf]


def cover(project: Project, count: int, standards: Sequence[Text], day: Text, subtitle: Text | None) -> Iterator[Item]:
    """The list of issues follows it, so the title then stands higher."""
    yield Paragraph(_("Structural calculation"), 22, is_bold=True, space_before=101 if project.issues else 130)
    yield Paragraph(shortened(project.name), 15, space_before=10)
    if subtitle is not None:
        yield Paragraph(subtitle, 12, is_bold=True, space_before=10)
    office = [line for line in (project.office, *project.address.splitlines()[:6]) if line.strip()]
    lines: list[tuple[Text, Sequence[str | Text]]] = [
        (_("Project number"), [project.number]),
        (_("Client"), [line for line in project.client.splitlines()[:4] if line.strip()]),
        (_("Site"), [line for line in project.site.splitlines()[:4] if line.strip()]),
        (_("Office"), office),
        (_("Prepared by"), [project.author]),
        (_("State") if project.issues else _("Date"), [day]),
        (_("Positions"), [str(count)]),
        (_("Based on"), standards),
    ]
    for index, (name, values) in enumerate(each for each in lines if any(each[1])):
        texts = [shortened(each) if isinstance(each, str) else each for each in values]
        yield CoverEntry(name, texts, 9 if index else 50)
    yield CoverEntry(_("Signature"), [verbatim("." * 70)], 60)


def _by_chapter(sheets: Sequence[ListedSheet], header: list[Text], rows: list[Cells], numbers: int) -> PrintedTable:
    """A table of the positions under their chapters' titles. The last `numbers` columns are right-aligned."""
    positions = [each.owner for each in sheets]
    parts = chapters(positions) if any(each.chapter for each in positions) else ()
    titles = {members.start: shortened(title) for title, members in parts if title or members.start}
    return PrintedTable(
        header, rows, [index >= len(header) - numbers for index in range(len(header))], titles=titles, size=SMALL
    )


def contents(project: Project, sheets: Sequence[ListedSheet]) -> Iterator[Item]:
    """Where pages are numbered within each position, it says how many each has."""
    counts_pages = project.printing.pages_by_position
    rows: list[Cells] = [
        [shortened(each.position.id), each.title, each.position.kind, PageOf(each.place, is_last=counts_pages)]
        for each in sheets
    ]
    header = [_("Item"), _("Title"), _("Module"), _("Pages") if counts_pages else _("Page")]
    if project.issues:
        _insert_index(sheets, header, rows)
    yield _by_chapter(sheets, header, rows, 1)


def _insert_index(sheets: Sequence[ListedSheet], header: list[Text], rows: list[Cells]) -> None:
    header.insert(1, _("Index"))
    for sheet, row in zip(sheets, rows, strict=True):
        row.insert(1, index_mark(sheet.owner))


def _results(project: Project, sheets: Sequence[ListedSheet], language: Language) -> PrintedTable:
    with_pages = not project.printing.pages_by_position
    header = [_("Item"), _("Title"), _("Standard"), _("Reinforcement"), _("Governing check"), _("Utilisation")]
    rows: list[Cells] = [
        [
            shortened(each.position.id),
            each.title,
            joined([SHORT_CODES[code] for code in _codes([each.position])] or ["–"]),
            *_result(each.position, language),
        ]
        for each in sheets
    ]
    if with_pages:
        header.append(_("Page"))
        rows = [[*row, PageOf(each.place)] for row, each in zip(rows, sheets, strict=True)]
    if project.issues:
        _insert_index(sheets, header, rows)
    return _by_chapter(sheets, header, rows, 2 if with_pages else 1)


def _codes(positions: Iterable[Position]) -> Counter[str]:
    """A floor follows the codes of its supports."""
    members = (member for each in positions for member in (each.sources if each.is_floor else (each,)))
    return Counter(each.code for each in members if each.code)


def _of_a_floor(floor: Position, supports: Mapping[str, SupportResult]) -> Text:
    standings = Counter(each.standing for each in supports.values())
    return _(
        "Floor {id}, {count} supports. Satisfied: {ok}; checked elsewhere: {recorded}; without a tick: {others}.",
        id=floor.id[:40],
        count=len(supports),
        ok=standings["ok"],
        recorded=standings["recorded"],
        others=len(supports) - standings["ok"] - standings["recorded"],
    )


def summary(project: Project, sheets: Sequence[ListedSheet], language: Language) -> Iterator[Item]:
    """A floor counts as one position, and its warnings hold those of its supports."""
    listed = [each for each in sheets if not each.position.is_insert]
    checked = [each.position for each in listed if each.owner is each.position]
    yield Paragraph(count_verdicts([each.verdict for each in checked]), keeps_next=True)
    for position in checked:
        if position.verdict.supports:
            yield Paragraph(_of_a_floor(position, position.verdict.supports), keeps_next=True)
    if warning := mixed_codes_warning(_codes(checked)):
        yield Paragraph(warning, is_bold=True, keeps_next=True)
    if project.issues and any(map(revision_of, checked)):
        text = _("Positions marked new or changed differ from index {index}.", index=project.issues[-1].index)
        yield Paragraph(text, is_bold=True, keeps_next=True)
    yield _results(project, listed, language)
    if gone := [each.position for each in gone_since_issue(project)]:
        yield SectionTitle(_("Gone since index {index}", index=project.issues[-1].index))
        rows = [[shortened(each.id), shortened(each.title), each.kind] for each in gone]
        yield PrintedTable([_("Item"), _("Title"), _("Module")], rows, [False] * 3, size=SMALL)
    warned = [[shortened(each.id), text.for_form()] for each in checked for text in each.verdict.warnings]
    if warned:
        yield SectionTitle(_("Warnings"))
        yield PrintedTable([_("Item"), _("Warning")], warned, [False, False])


def parts(found: PartsList) -> Iterator[Item]:
    yield from (Paragraph(each, is_bold=True, keeps_next=True) for each in not_counted_texts(found))
    rows = [
        [neutral("{number}", number=each.number), each.part, shortened(", ".join(each.positions))]
        for each in found.totals
    ]
    yield PrintedTable([_("Amount"), _("Part"), _("Positions")], rows, [True, False, False])


def _result(position: Position, language: Language) -> list[Text]:
    verdict = position.verdict
    chosen, check = what_to_build(verdict), verdict.governing
    if verdict.is_proposed and verdict.reinforcement is not None:
        chosen = _("Proposed: {reinforcement}", reinforcement=chosen)
    if check is None:
        amount = (
            neutral("{need:=}", need=verdict.need).for_form() if verdict.need and not verdict.reinforcement else chosen
        )
        mark = "–" if shown_status(verdict) == "calculated" else mark_of(verdict)
        return [amount, status_word(verdict), neutral(mark)]
    used = joined([utilisation_text(check.utilisation, language), mark_of(verdict)], "\u00a0")
    governing = joined([check.description, check], ": ").for_form() if check.is_compared else check.description
    if verdict.case and not check.names_its_case and not position.with_linked_input.actions:  # it would fill the column
        governing = _("{check}, load case {name}", check=governing, name=verdict.case)
    return [chosen, governing, used]

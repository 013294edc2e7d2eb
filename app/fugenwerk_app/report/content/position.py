"""One position's sheet, from its title to what it does not cover."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import zip_longest

from fugenwerk.calculation import content
from fugenwerk.calculation.content import FOOTNOTE_MARKS, Content, Note, Step, Table, UsedParameter, cell_text
from fugenwerk.calculation.givens import Given, givens
from fugenwerk.calculation.run import Calculation
from fugenwerk.codes import Evidence
from fugenwerk.project import Position
from fugenwerk.project.position import Verdict
from fugenwerk.text import Language, Text, _, joined, neutral, verbatim
from fugenwerk_app.report.content.footnotes import footnotes
from fugenwerk_app.report.content.items import (
    SMALL,
    Bullet,
    Figure,
    Formula,
    Framed,
    Grid,
    Heading,
    Item,
    Pair,
    Pairs,
    Paragraph,
    Title,
)
from fugenwerk_app.verdict_texts import (
    MARKS,
    check_standing,
    governing,
    headline,
    mark_of,
    origin_text,
    to_build,
    utilisation_text,
)

_STANDING = {
    Evidence.OWN: _("own rule"),
    Evidence.OVERRIDDEN: _("overridden in the project"),
    Evidence.STAND_IN: _("EN value stands in"),
}
_LONGEST_VALUE = 55
"""A longer one does not fit half the page."""


class PositionSheet:
    def __init__(self, position: Position, calculation: Calculation, language: Language, is_short: bool) -> None:
        self.position, self.calculation, self.record = position, calculation, calculation.record
        self.language, self.is_short = language, is_short

    def items(self) -> Iterator[Item]:
        calculation, record, module = self.calculation, self.record, self.calculation.module
        yield Title(verbatim(self.position.name))
        if module is not None:
            subtitle = module.title if calculation.problems else joined([module.title, record.standard], " · ")
            yield Paragraph(subtitle, 8.5, space_before=1)
        yield Framed(list(self._verdict()), calculation.status != "ok")
        for index, line in enumerate(self.position.remarks.strip().splitlines()):
            yield Paragraph(verbatim(line), space_before=0 if index else 6)
        if calculation.problems or module is None:
            return
        yield Figure(calculation.drawing(), module.sketch_height, may_shrink=True)
        yield from _section(_("Input"), self._inputs())
        materials = () if self.is_short else _contents(record.materials, with_slashes=True)
        yield from _section(_("Parameters and materials"), [*self._parameters(), *materials])
        yield from _contents([Note(_("Short form: the steps are left out."))] if self.is_short else record.body)
        yield from _section(_("Checks"), self._checks())
        yield from _section(_("Reinforcement and detailing"), self._reinforcement())
        yield from _section(_("Conditions"), (Bullet(each.text.for_form(), each.clause) for each in record.conditions))
        yield from _section(_("Not covered"), map(Bullet, record.not_covered))
        for index, text in enumerate(footnotes(record, self.language)):
            yield Paragraph(text, SMALL, space_before=1 if index else 6)
        yield from _contents(record.appendix)

    def _verdict(self) -> Iterator[Paragraph]:
        calculation = self.calculation
        yield Paragraph(joined([mark_of(Verdict.of(calculation)), headline(calculation)], " "), 10, is_bold=True)
        if self.record.governing is not None:
            yield Paragraph(governing(calculation, self.language), 8.5)
        for text in (*calculation.errors(for_form=True), *calculation.warnings(), *self.record.summary):
            yield Paragraph(text.for_form())
        if self.record.conditions and calculation.status == "ok":
            yield Paragraph(_("This holds on the conditions at the end of the sheet."))

    def _inputs(self) -> Iterator[Item]:
        entries: list[Pair | Heading] = []
        wide: list[Item] = []
        for item in givens(self.calculation.input, self.calculation.checked):
            if isinstance(item, content.Heading):
                if entries and isinstance(entries[-1], Heading):  # all of the group before was too wide for a column
                    del entries[-1]
                entries.append(Heading(item.text))
            elif not isinstance(item, Given):
                wide += _table(item)
            elif item.quantity is None and len(item.text.plain(self.language)) > _LONGEST_VALUE:
                wide += _contents([Note(joined([item.label, item.text], ": "))])
            else:
                entries.append(Pair(item.label, item.text))
        yield Pairs(entries)
        yield from wide
        if self.position.origin is not None:
            yield Paragraph(origin_text(self.position.origin, self.language), space_before=3)

    def _parameters(self) -> list[Item]:
        """Bare numbers and rules that we are sure of are not listed: they stand in the formulas."""
        listed = [
            used
            for used in self.record.parameters.values()
            if not used.is_sure or (used.quantity.symbol and not self.is_short)
        ]
        pairs = [_parameter(used) for used in sorted(listed, key=lambda used: used.clause.lstrip("("))]
        return [Pairs(pairs)] if pairs else []

    def _checks(self) -> Iterator[Item]:
        """Detailing rules that hold say nothing of the reserve, so they get a paragraph and no utilisation."""
        rows, kept = [], []
        for check in self.record.checks:
            comparison, clause = neutral("{check}", check=check.for_form()), neutral("{clause}", clause=check.clause)
            if check.is_detailing and check.holds:
                kept.append(neutral("{a}: {b} [{c}]", a=check.description, b=comparison, c=clause))
            else:
                used = utilisation_text(check.utilisation, self.language)
                mark = MARKS[check_standing(check.holds, self.calculation)]
                rows.append([check.description, comparison, clause, joined([used, mark], "\u00a0")])
        if rows:
            yield Grid([_("Check"), _("Comparison"), _("Clause"), _("Utilisation")], rows, [False, False, False, True])
        if kept:
            yield Paragraph(_("Detailing rules that hold. {rules}.", rules=joined(kept, ";  ")), SMALL, space_before=3)

    def _reinforcement(self) -> Iterator[Item]:
        verdict = Verdict.of(self.calculation)
        if verdict.reinforcement is not None:
            chosen = _("Chosen: {reinforcement}", reinforcement=to_build(verdict))
            yield Paragraph(chosen, is_bold=True, space_before=2, keeps_next=bool(self.record.details))
        shown = (each for each in self.record.details if not (isinstance(each, Table) and each.window_only))
        yield from _contents([Note(each.text.for_form()) if isinstance(each, Note) else each for each in shown])


def _parameter(used: UsedParameter) -> Pair:
    parameter, standing = used.parameter, _STANDING.get(used.evidence)
    return Pair(
        parameter.description if standing is None else neutral("{a} ({b})", a=parameter.description, b=standing),
        neutral("") if parameter.is_rule else neutral("{q:=}", q=used.quantity),
        used.clause + FOOTNOTE_MARKS.get(used.evidence, ""),
        used.evidence is Evidence.OVERRIDDEN,
    )


def _section(title: Text, items: Iterable[Item]) -> list[Item]:
    body = list(items)
    return [Heading(title), *body] if body else []


def _contents(contents: Sequence[Content], *, with_slashes: bool = False) -> Iterator[Item]:
    for each, following in zip_longest(contents, contents[1:]):
        if isinstance(each, content.Heading):
            if following is not None and not isinstance(following, content.Heading):
                yield Heading(each.text)
        elif isinstance(each, Note):
            yield Paragraph(each.text, space_before=2.5)
        elif isinstance(each, Step):
            yield Formula(each, with_slashes)
        elif isinstance(each, Table):
            yield from _table(each)
        else:
            yield Figure([each], 0.26)


def _table(table: Table) -> Iterator[Item]:
    columns = [index for index, title in enumerate(table.header) if title.template]
    yield Paragraph(table.title, is_bold=True, space_before=5, keeps_next=True)
    yield Grid(
        [table.header[index] for index in columns],
        [[cell_text(row[index]) for index in columns] for row in table.rows],
        [table.is_numeric(index) for index in columns],
        table.marked,
        is_full_width=False,
    )

"""One position's sheet, from its title to what it does not cover."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import zip_longest

from fugenwerk.calculation import content
from fugenwerk.calculation.content import Content, Note, Step, Table, UsedParameter, cell_text
from fugenwerk.calculation.givens import Given, givens
from fugenwerk.calculation.record import Record
from fugenwerk.calculation.run import Calculation
from fugenwerk.codes import Evidence
from fugenwerk.drawing import Chart
from fugenwerk.project import Position
from fugenwerk.project.position import Verdict
from fugenwerk.text import Language, Text, _, joined, neutral, verbatim
from fugenwerk.text.formatting import formatted
from fugenwerk_app.report.content.basis import DocumentBasis, without_mark
from fugenwerk_app.report.content.items import (
    SMALL,
    Bullet,
    Figure,
    Formula,
    FramedText,
    Item,
    LabelledValue,
    Paragraph,
    PartTitle,
    PrintedTable,
    SectionTitle,
    ValueColumns,
)
from fugenwerk_app.verdict_texts import (
    MARKS,
    check_status,
    governing,
    headline,
    mark_of,
    origin_text,
    utilisation_text,
    what_to_build,
)

_LONGEST_VALUE = 55
"""A value with more characters does not fit into half the page's width."""


@dataclass
class PositionSheet:
    position: Position
    calculation: Calculation
    language: Language
    is_short: bool
    has_basis_page: bool
    """The document lists rules and general conditions on a page of its own, so the sheet does not."""
    with_marks: bool
    """In the window, a citation shows whether its rule is unconfirmed."""
    role: Text | None = None
    """What a support's sheet stands for in its floor."""

    @property
    def record(self) -> Record:
        return self.calculation.record

    def head(self, findings: Sequence[Text]) -> Iterator[Item]:
        """The title, the verdict with these findings, and the remarks."""
        calculation, record, module = self.calculation, self.record, self.calculation.module
        yield PartTitle(verbatim(self.position.name))
        if module is not None:
            subtitle = module.title if calculation.problems else joined([module.title, record.standard], " · ")
            yield Paragraph(subtitle, 8.5, space_before=1)
        if self.role is not None:
            yield Paragraph(self.role, 8.5, is_bold=True, space_before=3)
        yield FramedText(list(self._verdict(findings)), calculation.status != "ok")
        for index, line in enumerate(self.position.remarks.strip().splitlines()):
            yield Paragraph(formatted(line), space_before=0 if index else 6)

    def items(self) -> Iterator[Item]:
        calculation, record, module = self.calculation, self.record, self.calculation.module
        yield from self.head(self.findings())
        if calculation.problems or module is None:
            return
        panels = [each for each in calculation.drawing() if not (isinstance(each, Chart) and each.window_only)]
        # A drawing that bars are placed from keeps its size, even where a smaller one would save a page.
        has_shapes = any(isinstance(each, content.Views) for each in record.details)
        yield Figure(panels, module.sketch_height, may_shrink=not has_shapes)
        yield from _section(_("Input"), self._inputs())
        materials = () if self.is_short else self._contents(record.materials, with_slashes=True)
        yield from _section(_("Parameters and materials"), [*self._parameters(), *materials])
        short = [*record.body[: record.end_of_actions], Note(_("Short form: the steps are left out."))]
        yield from self._contents(short if self.is_short else record.body)
        yield from _section(_("Checks"), self._checks())
        title = _("Reinforcement and detailing") if module.chooses_bars else _("Detailing")
        yield from _section(title, self._reinforcement())
        yield from self.conditions()
        if not self.has_basis_page:
            basis = DocumentBasis(self.language)
            basis.add(self.position.id, record)
            yield from basis.at_the_end_of_a_sheet(with_marks=self.with_marks)
        yield from self._contents(record.appendix)

    def conditions(self) -> Iterator[Item]:
        record = self.record
        conditions = (each for each in record.conditions if not (each.is_general and self.has_basis_page))
        yield from _section(
            _("Conditions"), (Bullet(each.text.for_form(), self._cited(each.clause)) for each in conditions)
        )
        if record.not_covered:
            yield Paragraph(_("Not covered: {what}", what=joined(record.not_covered, " ")), space_before=4)

    def _cited(self, clause: str | Text) -> str | Text:
        return clause if self.with_marks else without_mark(clause)

    def _verdict(self, findings: Sequence[Text]) -> Iterator[Paragraph]:
        calculation = self.calculation
        yield Paragraph(joined([mark_of(Verdict.of(calculation)), headline(calculation)], " "), 10, is_bold=True)
        check = self.record.governing
        if check is not None and (check.is_compared or not self.position.is_floor):
            yield Paragraph(governing(calculation, self.language), 8.5)
        for text in (*findings, *self.record.summary):
            yield Paragraph(text.for_form())
        if calculation.status == "ok" and self.has_basis_page:
            yield Paragraph(_("This holds on the conditions at the end of the sheet, and on the document's basis."))
        elif calculation.status == "ok" and self.record.conditions:
            yield Paragraph(_("This holds on the conditions at the end of the sheet."))

    def findings(self) -> list[Text]:
        return [*self.calculation.errors(for_form=True), *self.calculation.warnings()]

    def _proposed_keys(self) -> set[str]:
        """The entries that the proposal has filled in."""
        entered = self.calculation.resolved.entries
        return {key for key, entry in (self.calculation.proposal or {}).items() if entered.get(key) != entry}

    def _inputs(self) -> Iterator[Item]:
        entries: list[LabelledValue | SectionTitle] = []
        wide: list[Item] = []
        for item in givens(self.calculation.input, self.calculation.checked, self._proposed_keys()):
            if isinstance(item, content.Heading):
                # The previous title goes if all of its group was too wide for a column.
                if entries and isinstance(entries[-1], SectionTitle):
                    del entries[-1]
                entries.append(SectionTitle(item.text))
            elif not isinstance(item, Given):
                wide += _table(item)
            elif item.quantity is None and len(item.text.plain(self.language)) > _LONGEST_VALUE:
                wide += self._contents([Note(joined([item.label, item.text], ": "))])
            else:
                entries.append(LabelledValue(item.label, item.text))
        yield ValueColumns(entries)
        yield from wide
        if (leader := self.position.leader) is not None:
            yield Paragraph(self._taken_from(leader), space_before=3)
        if self.position.origin is not None:
            yield Paragraph(origin_text(self.position.origin, self.language), space_before=3)

    def _taken_from(self, leader: Position) -> Text:
        position = self.position
        taken = [each.label for key, each in position.fields.items() if key in position.linked.entries]
        if position.linked.actions:
            taken.append(_("Actions"))
        if position.linked.load_cases:
            taken.append(_("Load cases"))
        return _(
            "Taken from item {name} ({kind}): {entries}.", name=leader.id, kind=leader.kind, entries=joined(taken, "; ")
        )

    def _parameters(self) -> list[Item]:
        """Lists the parameters that have a symbol or are overridden.

        The others show in the formulas or in the basis, and the factors on actions stand with the actions.
        """
        listed = [
            used
            for used in self.record.parameters.values()
            if used.evidence is Evidence.OVERRIDDEN
            or (used.quantity.symbol and used.parameter.group is None and not self.is_short)
        ]
        pairs = [self._parameter(used) for used in sorted(listed, key=lambda used: used.clause.lstrip("("))]
        return [ValueColumns(pairs)] if pairs else []

    def _parameter(self, used: UsedParameter) -> LabelledValue:
        name, is_overridden = used.parameter.description, used.evidence is Evidence.OVERRIDDEN
        return LabelledValue(
            neutral("{a} ({b})", a=name, b=_("overridden in the project")) if is_overridden else name,
            neutral("") if used.parameter.is_rule else neutral("{q:=}", q=used.quantity),
            self._cited(used.citation),
            is_overridden,
        )

    def _checks(self) -> Iterator[Item]:
        """Detailing rules that hold say nothing of the reserve, so they get a table without utilisations."""
        rows, kept = [], []
        for check in self.record.checks:
            comparison, clause = neutral("{check}", check=check.for_form()), self._cited(check.clause)
            if check.is_detailing and check.holds:
                kept.append([check.description, comparison, neutral("{clause}", clause=clause)])
            else:
                used = utilisation_text(check.utilisation, self.language)
                mark = MARKS[check_status(check.holds, self.calculation)]
                rows.append(
                    [check.description, comparison, neutral("{clause}", clause=clause), joined([used, mark], "\u00a0")]
                )
        if rows:
            header = [_("Check"), _("Comparison"), _("Clause"), _("Utilisation")]
            yield PrintedTable(header, rows, [False, False, False, True])
        if kept:
            header = [_("Detailing rules that hold"), _("Comparison"), _("Clause")]
            yield PrintedTable(header, kept, [False] * 3, size=SMALL)

    def _reinforcement(self) -> Iterator[Item]:
        verdict = Verdict.of(self.calculation)
        if verdict.reinforcement is not None:
            line = _("Chosen: {reinforcement}", reinforcement=what_to_build(verdict))
            if verdict.is_proposed:
                line = _("Proposed: {reinforcement}", reinforcement=what_to_build(verdict))
            yield Paragraph(line, is_bold=True, space_before=2, keeps_next=bool(self.record.details))
        shown = (each for each in self.record.details if not (isinstance(each, Table | Chart) and each.window_only))
        yield from self._contents([Note(each.text.for_form()) if isinstance(each, Note) else each for each in shown])

    def _contents(self, contents: Sequence[Content], *, with_slashes: bool = False) -> Iterator[Item]:
        for each, following in zip_longest(contents, contents[1:]):
            if isinstance(each, content.Heading):
                if following is not None and not isinstance(following, content.Heading):
                    yield SectionTitle(each.text)
            elif isinstance(each, Note):
                yield Paragraph(each.text, space_before=2.5)
            elif isinstance(each, Step):
                yield Formula(each._replace(clause=self._cited(each.clause)), with_slashes)
            elif isinstance(each, Table):
                yield from _table(each)
            elif isinstance(each, content.Views):
                yield Figure(each.views, 0.3)
            else:
                yield Figure([each], 0.26)


def _section(title: Text, items: Iterable[Item]) -> list[Item]:
    body = list(items)
    return [SectionTitle(title), *body] if body else []


def _table(table: Table) -> Iterator[Item]:
    columns = [index for index, title in enumerate(table.header) if title.template]
    yield Paragraph(table.title, is_bold=True, space_before=5, keeps_next=True)
    yield PrintedTable(
        [table.header[index] for index in columns],
        [[cell_text(row[index]) for index in columns] for row in table.rows],
        [table.is_numeric(index) for index in columns],
        table.marked,
        is_full_width=False,
    )

"""One position's sheet, from its title to what it does not cover."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate, chain, zip_longest

from fugenwerk.calculation.content import FOOTNOTE_MARKS, Content, Heading, Note, Step, Table, UsedParameter
from fugenwerk.calculation.givens import Given, givens
from fugenwerk.calculation.run import Calculation
from fugenwerk.codes import Evidence
from fugenwerk.drawing.styles import Ink
from fugenwerk.project import Position
from fugenwerk.project.position import Verdict
from fugenwerk.text import Text, _, joined, neutral
from fugenwerk_app.report.boxes import Box, placed, stack, underlined
from fugenwerk_app.report.figure import figure
from fugenwerk_app.report.flow import WIDTH, Block, overflow
from fugenwerk_app.report.footnotes import footnotes
from fugenwerk_app.report.maths import Maths
from fugenwerk_app.report.tables import grid, table
from fugenwerk_app.report.typesetter import SMALL, Typesetter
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

_DESCRIPTION, _CLAUSE, _GAP = 146, 56, 6
_COLUMN = (WIDTH - 16) / 2
_STANDING = {
    Evidence.OWN: _("own rule"),
    Evidence.OVERRIDDEN: _("overridden in the project"),
    Evidence.STAND_IN: _("EN value stands in"),
}
_SMALLEST_SKETCH = 0.72
"""How far a sketch may shrink to spare the sheet a page."""


class PositionSheet:
    def __init__(
        self, typesetter: Typesetter, position: Position, calculation: Calculation, is_short: bool = False
    ) -> None:
        self.is_short = is_short
        self.set, self.maths = typesetter, Maths(typesetter)
        self.position, self.calculation, self.record = position, calculation, calculation.record

    def blocks(self) -> list[Block]:
        head, module = [*self._title(), *self._verdict(), *self._remarks()], self.calculation.module
        if self.calculation.problems or module is None:
            return head
        drawing, body = self.calculation.drawing(), list(self._body())

        def with_sketch(height: float) -> list[Block]:
            return [*head, Block(figure(self.set, drawing, WIDTH, height), 6), *body]

        blocks = with_sketch(module.sketch_height * WIDTH)
        (pages, rest), height = overflow(blocks), blocks[len(head)].box.height
        if pages > 1 and rest < (1 - _SMALLEST_SKETCH) * height:
            tighter = with_sketch(max(height - rest - 20, _SMALLEST_SKETCH * height))
            return tighter if overflow(tighter)[0] < pages else blocks
        return blocks

    def _remarks(self) -> Iterator[Block]:
        for index, paragraph in enumerate(self.position.remarks.strip().splitlines()):
            for number, line in enumerate(self.set.lines(paragraph, WIDTH)):
                yield Block(line, 0 if index or number else 6)

    def _body(self) -> Iterator[Block]:
        record = self.record
        yield from self._section(_("Input"), self._inputs())
        materials = () if self.is_short else self._contents(record.materials, with_slashes=True)
        yield from self._section(_("Parameters and materials"), [*self._parameters(), *materials])
        yield from self._contents([Note(_("Short form: the steps are left out."))] if self.is_short else record.body)
        yield from self._section(_("Checks"), self._checks())
        yield from self._section(_("Reinforcement and detailing"), self._reinforcement())
        conditions = (self._bullet(each.text.for_form(), each.clause) for each in record.conditions)
        yield from self._section(_("Conditions"), chain.from_iterable(conditions))
        yield from self._section(_("Not covered"), chain.from_iterable(map(self._bullet, record.not_covered)))
        for index, text in enumerate(footnotes(record, self.set.language)):
            yield Block(self.set.paragraph(text, WIDTH, SMALL), 1 if index else 6)
        yield from self._contents(record.appendix)

    def _reinforcement(self) -> Iterator[Block]:
        verdict = Verdict.of(self.calculation)
        if verdict.reinforcement is not None:
            chosen = _("Chosen: {reinforcement}", reinforcement=to_build(verdict))
            yield Block(self.set.paragraph(chosen, WIDTH, bold=True), 2, keeps_next=bool(self.record.details))
        shown = (each for each in self.record.details if not (isinstance(each, Table) and each.window_only))
        yield from self._contents([Note(each.text.for_form()) if isinstance(each, Note) else each for each in shown])

    def _title(self) -> Iterator[Block]:
        yield from map(Block, self.set.lines(self.position.name, WIDTH, 12, bold=True))
        module = self.calculation.module
        if module is not None:
            subtitle = (
                module.title if self.calculation.problems else joined([module.title, self.record.standard], " · ")
            )
            yield Block(self.set.paragraph(subtitle, WIDTH, 8.5), 1)

    def _verdict(self) -> Iterator[Block]:
        calculation, inner = self.calculation, WIDTH - 16
        title = joined([mark_of(Verdict.of(calculation)), headline(calculation)], " ")
        lines = list(self.set.lines(title, inner, 10, bold=True))
        if self.record.governing is not None:
            lines += self.set.lines(governing(calculation, self.set.language), inner, 8.5)
        for text in (*calculation.errors(for_form=True), *calculation.warnings(), *self.record.summary):
            lines += self.set.lines(text.for_form(), inner)
        if self.record.conditions and calculation.status == "ok":
            lines += self.set.lines(_("This holds on the conditions at the end of the sheet."), inner)
        thickness = 0.6 if calculation.status == "ok" else 1.6
        # Line by line, so that a long list of failures may run on to the next page.
        for index, line in enumerate(lines):
            is_first, is_last = index == 0, index == len(lines) - 1
            box = placed(WIDTH, [(8, line)])
            up, down = box.up + (5 if is_first else 0.5), box.down + (5 if is_last else 0.5)
            frame = "".join(f"{x:.2f} {up:.2f} m {x:.2f} {-down:.2f} l " for x in (0, WIDTH))
            frame += "".join(f"0 {y:.2f} m {WIDTH:.2f} {y:.2f} l " for y in [up] * is_first + [-down] * is_last)
            yield Block(Box(WIDTH, up, down, f"2 J {thickness} w {frame}S\n{box.operators}"), 6 * is_first)

    def _heading(self, text: Text) -> Block:
        box = placed(WIDTH, [(0, self.set.paragraph(text, WIDTH, 8.8, bold=True))], 0.5)
        return Block(underlined(box, 0.5, Ink.LINE)._replace(down=box.down + 1.5), 7, keeps_next=True, is_heading=True)

    def _section(self, title: Text, blocks: Iterable[Block]) -> list[Block]:
        body = list(blocks)
        return [self._heading(title), *body] if body else []

    def _contents(self, contents: Sequence[Content], *, with_slashes: bool = False) -> Iterator[Block]:
        for content, following in zip_longest(contents, contents[1:]):
            if isinstance(content, Heading):
                if following is not None and not isinstance(following, Heading):
                    yield self._heading(content.text)
            elif isinstance(content, Note):
                for index, line in enumerate(self.set.lines(content.text, WIDTH)):
                    yield Block(line, 0 if index else 2.5)
            elif isinstance(content, Step):
                yield self._step(content, with_slashes)
            elif isinstance(content, Table):
                yield from table(self.set, content)
            else:
                yield Block(figure(self.set, [content], WIDTH, 0.26 * WIDTH), 6)

    def _step(self, step: Step, with_slashes: bool) -> Block:
        clause = self.set.paragraph(step.clause, _CLAUSE, SMALL, align=1).inked(Ink.MUTED)
        cells = [
            (0, self.set.paragraph(step.description, _DESCRIPTION)),
            (
                _DESCRIPTION + _GAP,
                self.maths.step(step, WIDTH - _DESCRIPTION - clause.width - 2 * _GAP, with_slashes=with_slashes),
            ),
            (WIDTH - clause.width, clause),
        ]
        return Block(placed(WIDTH, cells, 1.1))

    def _pair(self, label: Text, value: Box, note: Box | None = None) -> Box:
        end = _COLUMN if note is None else _COLUMN - max(note.width, 36) - _GAP
        cells = [(0, self.set.paragraph(label, end - value.width - _GAP)), (end - value.width, value)]
        return underlined(placed(_COLUMN, cells if note is None else [*cells, (_COLUMN - note.width, note)], 0.4))

    def _inputs(self) -> Iterator[Block]:
        boxes: list[Box] = []
        breaks: list[int] = []
        wide: list[Block] = []
        for item in givens(self.calculation.input, self.calculation.checked):
            if isinstance(item, Heading):
                if breaks and breaks[-1] == len(boxes) - 1:  # all of the group before was too wide for a column
                    del breaks[-1], boxes[-1]
                breaks.append(len(boxes))
                boxes.append(placed(_COLUMN, [(0, self.set.line(item.text, bold=True))], 1.2))
            elif not isinstance(item, Given):
                wide += table(self.set, item)
            elif self.set.line(item.text).width > _COLUMN:
                wide += self._contents([Note(joined([item.label, item.text], ": "))])
            else:
                boxes.append(self._pair(item.label, self.set.paragraph(item.text, 0.62 * _COLUMN, align=1)))
        yield _side_by_side(boxes, breaks[1:] or range(1, len(boxes) + 1))
        yield from wide
        if self.position.origin is not None:
            yield Block(self.set.paragraph(origin_text(self.position.origin, self.set.language), WIDTH), 3)

    def _parameters(self) -> list[Block]:
        """Bare numbers and rules that we are sure of are not listed: they stand in the formulas."""
        listed = [
            used
            for used in self.record.parameters.values()
            if not used.is_sure or (used.quantity.symbol and not self.is_short)
        ]
        boxes = [self._parameter(used) for used in sorted(listed, key=lambda used: used.clause.lstrip("("))]
        return [_side_by_side(boxes, range(len(boxes), 0, -1))] if boxes else []

    def _parameter(self, used: UsedParameter) -> Box:
        parameter, standing = used.parameter, _STANDING.get(used.evidence)
        label = parameter.description if standing is None else neutral("{a} ({b})", a=parameter.description, b=standing)
        value = self.set.line(
            "" if parameter.is_rule else neutral("{q:=}", q=used.quantity), bold=used.evidence is Evidence.OVERRIDDEN
        )
        clause = used.clause + FOOTNOTE_MARKS.get(used.evidence, "")
        return self._pair(label, value, self.set.line(clause, SMALL).inked(Ink.MUTED))

    def _checks(self) -> Iterator[Block]:
        """Detailing rules that hold say nothing of the reserve, so they get a paragraph and no utilisation."""
        header = [_("Check"), _("Comparison"), _("Clause"), _("Utilisation")]
        rows, kept = [], []
        for check in self.record.checks:
            comparison, clause = neutral("{check}", check=check.for_form()), neutral("{clause}", clause=check.clause)
            if check.is_detailing and check.holds:
                kept.append(neutral("{a}: {b} [{c}]", a=check.description, b=comparison, c=clause))
            else:
                used = utilisation_text(check.utilisation, self.set.language)
                rows.append(
                    [
                        check.description,
                        comparison,
                        clause,
                        joined([used, MARKS[check_standing(check.holds, self.calculation)]], "\u00a0"),
                    ]
                )
        if rows:
            yield from grid(self.set, header, rows, [False, False, False, True], full_width=True)
        if kept:
            yield Block(
                self.set.paragraph(_("Detailing rules that hold. {rules}.", rules=joined(kept, ";  ")), WIDTH, SMALL), 3
            )

    def _bullet(self, text: Text, clause: str | Text = "") -> Iterator[Block]:
        cited = self.set.line(clause, SMALL).inked(Ink.MUTED)
        cells = [(0, self.set.line("–")), (9, self.set.paragraph(text, WIDTH - 9 - max(cited.width, _CLAUSE) - _GAP))]
        yield Block(placed(WIDTH, [*cells, (WIDTH - cited.width, cited)]))


def _side_by_side(boxes: list[Box], breaks: Iterable[int]) -> Block:
    """Two columns, divided at whichever of `breaks` makes them most even."""
    heights = list(accumulate((box.height for box in boxes), initial=0.0))
    split = min(breaks, key=lambda index: round(max(heights[index], heights[-1] - heights[index]), 3))
    box = placed(WIDTH, [(0, stack(boxes[:split])), (WIDTH - _COLUMN, stack(boxes[split:]))])
    return Block(box._replace(down=box.down + 2))

"""One position's sheet, from its title to what it does not cover."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate

from fugenwerk.calculation.content import Content, Heading, Note, Step, Table, UsedParameter
from fugenwerk.calculation.givens import Given, givens
from fugenwerk.calculation.run import Calculation
from fugenwerk.codes import Evidence
from fugenwerk.drawing.styles import Ink
from fugenwerk.project import Position
from fugenwerk.text import Text, _, joined, neutral
from fugenwerk_app.report.boxes import Box, gap, placed, row, stack, underlined
from fugenwerk_app.report.figure import figure
from fugenwerk_app.report.flow import WIDTH, Block
from fugenwerk_app.report.maths import Maths
from fugenwerk_app.report.tables import grid, table
from fugenwerk_app.report.typesetter import SMALL, Typesetter
from fugenwerk_app.wording import MARKS, governing, headline, position_name, utilisation_text

_DESCRIPTION, _CLAUSE, _GAP = 146, 56, 6
_COLUMN = (WIDTH - 16) / 2
_STANDING = {
    Evidence.UNCONFIRMED: _("unconfirmed"),
    Evidence.OWN: _("own rule"),
    Evidence.OVERRIDDEN: _("overridden in the project"),
    Evidence.STAND_IN: _("EN value stands in"),
}


class PositionSheet:
    def __init__(
        self, typesetter: Typesetter, position: Position, calculation: Calculation, is_short: bool = False
    ) -> None:
        self.is_short = is_short
        self.set, self.maths = typesetter, Maths(typesetter)
        self.position, self.calculation, self.sheet = position, calculation, calculation.sheet

    def blocks(self) -> Iterator[Block]:
        sheet = self.sheet
        yield from self._title()
        yield from self._verdict()
        for index, paragraph in enumerate(self.position.remarks.strip().splitlines()):
            for number, line in enumerate(self.set.lines(paragraph, WIDTH)):
                yield Block(line, 0 if index or number else 6)
        if self.calculation.problems:
            return
        drawing = self.calculation.drawing()
        if drawing:
            yield Block(figure(self.set, drawing, WIDTH, sheet.sketch_height * WIDTH), 6)
        yield from self._section(_("Input"), self._inputs())
        materials = () if self.is_short else self._contents(sheet.materials, with_slashes=True)
        yield from self._section(_("Parameters and materials"), [*self._parameters(), *materials])
        yield from self._contents([Note(_("Short form: the steps are left out."))] if self.is_short else sheet.body)
        yield from self._section(_("Checks"), self._checks())
        yield from self._section(_("Reinforcement and detailing"), self._contents(sheet.chosen))
        yield from self._section(
            _("Not covered, and assumptions"), (block for text in sheet.not_covered for block in self._bullet(text))
        )

        yield from self._contents(sheet.appendix)

    def _title(self) -> Iterator[Block]:
        yield from map(Block, self.set.lines(position_name(self.position), WIDTH, 12, bold=True))
        module = self.calculation.module
        if module is not None:
            subtitle = module.title if self.calculation.problems else joined([module.title, self.sheet.standard], " · ")
            yield Block(self.set.paragraph(subtitle, WIDTH, 8.5), 1)

    def _verdict(self) -> Iterator[Block]:
        calculation, inner = self.calculation, WIDTH - 16
        title = self.set.line(joined([MARKS[calculation.status], headline(calculation)], " "), 10, bold=True)
        beside = self.set.paragraph(governing(calculation, self.set.language), inner - title.width - 12, 8.5)
        lines = [row([title, gap(12), beside])]
        for text in (*calculation.errors(), *calculation.warnings(), *self.sheet.summary):
            lines += self.set.lines(text, inner)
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
        return Block(underlined(box, 0.5, Ink.LINE)._replace(down=box.down + 1.5), 7, keeps_next=True)

    def _section(self, title: Text, blocks: Iterable[Block]) -> list[Block]:
        body = list(blocks)
        return [self._heading(title), *body] if body else []

    def _contents(self, contents: Sequence[Content], *, with_slashes: bool = False) -> Iterator[Block]:
        for content in contents:
            if isinstance(content, Heading):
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
        for item in givens(self.calculation.input, self.calculation.settled):
            if isinstance(item, Heading):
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

    def _parameters(self) -> list[Block]:
        by_clause = sorted(self.sheet.parameters.values(), key=lambda used: used.parameter.clause.lstrip("("))
        boxes = [self._parameter(used) for used in by_clause if not self.is_short or used.evidence in _STANDING]
        return [_side_by_side(boxes, range(len(boxes), 0, -1))] if boxes else []

    def _parameter(self, used: UsedParameter) -> Box:
        parameter, standing = used.parameter, _STANDING.get(used.evidence)
        label = parameter.description if standing is None else neutral("{a} ({b})", a=parameter.description, b=standing)
        value = self.set.line(
            "" if parameter.is_rule else neutral("{q:=}", q=used.quantity), bold=used.evidence is Evidence.OVERRIDDEN
        )
        return self._pair(label, value, self.set.line(parameter.clause, SMALL).inked(Ink.MUTED))

    def _checks(self) -> Iterable[Block]:
        header = [_("Check"), _("Comparison"), _("Clause"), _("Utilisation")]
        rows = [
            [
                check.description,
                neutral("{check}", check=check),
                neutral("{clause}", clause=check.clause),
                joined(
                    [utilisation_text(check.utilisation, self.set.language), MARKS["ok" if check.holds else "fails"]],
                    "\u00a0",
                ),
            ]
            for check in self.sheet.checks
        ]
        return grid(self.set, header, rows, [False, False, False, True], full_width=True) if rows else ()

    def _bullet(self, text: Text) -> Iterator[Block]:
        for index, line in enumerate(self.set.lines(text, WIDTH - 9)):
            yield Block(placed(WIDTH, [(0, self.set.line("" if index else "–")), (9, line)]))


def _side_by_side(boxes: list[Box], breaks: Iterable[int]) -> Block:
    """Two columns, divided at whichever of `breaks` makes them most even."""
    heights = list(accumulate((box.height for box in boxes), initial=0.0))
    split = min(breaks, key=lambda index: round(max(heights[index], heights[-1] - heights[index]), 3))
    box = placed(WIDTH, [(0, stack(boxes[:split])), (WIDTH - _COLUMN, stack(boxes[split:]))])
    return Block(box._replace(down=box.down + 2))

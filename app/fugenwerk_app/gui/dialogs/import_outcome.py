"""Tries an import without changing the open project, and describes the result to the user."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from fugenwerk.drawing.styles import Ink
from fugenwerk.progress import Progress, with_progress
from fugenwerk.project import Position, Project
from fugenwerk.project.limits import refuse_growth
from fugenwerk.tables.mapping import ColumnMap
from fugenwerk.tables.reading import Reading
from fugenwerk.tables.row_reader import read
from fugenwerk.tables.series import describe_inherited, imported_positions, new_positions
from fugenwerk.tables.taken_ids import TakenIds, newcomers
from fugenwerk.tables.update import describe_changes, revised
from fugenwerk.text import Text, TextError, _, joined, verbatim
from fugenwerk_app.gui.dialogs.change_preview import count_other_reinforcement, state_after, state_before, urgency
from fugenwerk_app.gui.tables.source_bar import OpenedTable
from fugenwerk_app.gui.widgets import markup
from fugenwerk_app.gui.widgets.translation import rich
from fugenwerk_app.verdict_texts import count_verdicts, shown_status

_MOST_LISTED = 100
BeforeAndAfter = tuple[Position | None, Position]


class ImportSettings(NamedTuple):
    project: Project
    after_row: int
    """The row after which new positions go."""
    like: Position | None
    taken: TakenIds
    adds: bool
    """Whether an update also adds the new ids."""

    @property
    def updates(self) -> bool:
        return self.taken == "update"


class ImportOutcome(NamedTuple):
    reading: Reading
    project: Project | None
    """The project after the import, or None if anything in the table is refused."""
    row: int
    report: str


def try_import(table: OpenedTable, mapping: ColumnMap, settings: ImportSettings, progress: Progress) -> ImportOutcome:
    reading = read(table.sheet, table.head, table.titles, mapping, progress)
    notes = [*reading.describe_omissions(), *table.source.notes(table.sheet)]
    try:
        project, row, report = _apply(table, reading, settings, notes, progress)
    except TextError as error:
        project, row, report = None, 0, f"<p>{markup.inked(rich(error.text), Ink.JOINT)}</p>"
    return ImportOutcome(
        reading, project, row, report + "".join(f"<p>{markup.inked(rich(each), Ink.MUTED)}</p>" for each in notes)
    )


def _apply(
    table: OpenedTable, reading: Reading, settings: ImportSettings, notes: list[Text], progress: Progress
) -> tuple[Project | None, int, str]:
    project, origin, members = settings.project, table.source.origin(table.sheet), imported_positions(reading)
    pairs: list[BeforeAndAfter] = []
    lines: list[Text] = []
    if settings.updates:
        revision = revised(project, reading, members, origin, progress)
        project = revision.project
        members = revision.new if settings.adds else []
        pairs += revision.pairs
        lines += revision.describe_unmatched()
    added = newcomers(project, reading, members, settings.taken)
    if not reading.is_accepted:
        return None, 0, ""
    members = added.positions
    found = new_positions(table.titles.module, members, origin, settings.like, project.defaults, progress)
    row = settings.after_row + 1
    chapter = project.positions[settings.after_row].chapter if row else ""
    numbered = [replace(each, chapter=chapter) for each in project.with_free_ids(found)]
    refuse_growth(project, (*project.positions, *numbered))
    project = replace(
        project.spliced(row, row, *numbered), action_kinds={**project.action_kinds, **reading.kinds_to_remember}
    )
    pairs += [(None, each) for each in project.positions[row : row + len(numbered)]]
    lines += added.describe()
    if settings.like is not None and members:
        notes[:0] = describe_inherited(settings.like, members)
    turned = [
        new.id
        for old, new in with_progress(pairs, progress)
        if new.verdict and old and shown_status(old.verdict) != shown_status(new.verdict)
    ]
    if turned:
        lines.insert(0, _("The verdict turns in: {ids}.", ids=", ".join(turned[:200])))
    head = f"<p><b>{rich(_counts(pairs, settings.updates))}</b></p>"
    head += "".join(f"<p>{markup.inked('▲', Ink.FOCUS)} {rich(each)}</p>" for each in lines)
    return (
        project if pairs else None,
        row if numbered else settings.after_row,
        head + "".join(_positions_table(pairs, settings.updates, progress)),
    )


def _counts(pairs: Sequence[BeforeAndAfter], updates: bool) -> Text:
    counts = [count_verdicts([new.verdict for _old, new in pairs])]
    if updates:
        counts.append(count_other_reinforcement([(old, new) for old, new in pairs if old]))
    return joined(counts, " ")


def _details(old: Position | None, new: Position) -> list[Text]:
    errors = [] if new.verdict.status == "ok" else new.calculate().errors(for_form=True)[:1]
    if old is None:
        return errors
    changes = list(describe_changes(old, new)) or [_("no change")]
    return changes + errors


def _number_of_loads(position: Position) -> str:
    lists = ((_("Actions"), position.actions), (_("Load cases"), position.load_cases))
    return "<br>".join(f"{rich(label)}: {len(rows)}" for label, rows in lists if rows) or "–"


def _positions_table(pairs: Sequence[BeforeAndAfter], updates: bool, progress: Progress) -> Iterator[str]:
    """A table of the imported positions. Those that do not hold come first, then those with other reinforcement."""
    rows = []
    listed = sorted(pairs, key=lambda pair: urgency((pair[0] or pair[1], pair[1])))[:_MOST_LISTED]
    for old, new in with_progress(listed, progress):
        cells = [rich(verbatim(new.name[:40])), _number_of_loads(new)]
        if updates:
            cells.append(state_before(old.verdict) if old else rich(_("new")))
        after = state_after((old or new).verdict, new.verdict)
        rows.append([*cells, after, rich(joined(_details(old, new), "; "))])
    results, widths = ([_("before"), _("after")], [9, 16, 24, 26, 25]) if updates else ([_("Result")], [14, 17, 34, 35])
    header = [rich(each) for each in (_("Position"), _("Loads"), *results, _("Details"))]
    yield markup.ruled_table(rows, widths, header)
    if len(pairs) > len(rows):
        yield f"<p>{rich(_('… and {count} more.', count=len(pairs) - len(rows)))}</p>"

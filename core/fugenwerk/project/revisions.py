"""What has changed between two states of a project: since its last issue, or from one issue to the next."""

import hashlib
import json
import re
from collections import Counter
from collections.abc import Container, Iterable, Iterator, Sequence
from typing import Any, Literal, NamedTuple

from fugenwerk import modules
from fugenwerk.calculation.actions import KIND, REVERSIBLE, characteristic_key
from fugenwerk.calculation.content import Utilisation
from fugenwerk.codes import CODES
from fugenwerk.codes.parameter import Overrides
from fugenwerk.inputs import Choice, Field, Rows, Values
from fugenwerk.inputs.as_typed import format_entry
from fugenwerk.inputs.model import entry_at, fields_of
from fugenwerk.modules.parameters import all_parameters
from fugenwerk.progress import Progress, with_progress
from fugenwerk.project.changes import with_proposal_adopted
from fugenwerk.project.model import Project, issued_positions
from fugenwerk.project.position import IssuedPosition, Position
from fugenwerk.project.statement import Statement
from fugenwerk.text import Text, _, joined, neutral, verbatim

Revision = Literal["new", "changed", "gone"]
REVISIONS: dict[Revision, Text] = {"new": _("new"), "changed": _("changed"), "gone": _("gone")}
_STATUS = {"ok": _("satisfied"), "fails": _("not satisfied"), "invalid": _("invalid"), "provisional": _("provisional")}
_MOST_ROWS_SPELT_OUT, _IDS_IN_A_LINE = 4, 20
_NOTHING = neutral("–")


class Change(NamedTuple):
    """One line of the table of changes."""

    subject: Text
    old: Text
    new: Text


class RevisedPosition(NamedTuple):
    position: Position
    """As it is now, or as it was if it is gone."""
    revision: Revision
    affects_the_drawings: bool
    """Its reinforcement is another than the issued one, or the issued one no longer serves."""
    changes: list[Change]


def _comparable(position: Position) -> Position:
    """The position as an issue keeps it: with all defaults written out, and without what only the project knows.

    What it takes from a leader is written out too, so that the issue holds the loads that were handed in.
    """
    whole = position.with_linked_input
    entries: Values = position.resolved.entries if position.is_readable else position.input
    if position.is_insert:
        content = json.dumps(position.input, sort_keys=True).encode("ascii")
        entries = {"checksum": hashlib.sha256(content).hexdigest()[:32]}
    return Position(
        position.id,
        position.module,
        entries,
        position.title,
        position.remarks,
        whole.load_cases,
        actions=whole.actions,
        overrides=position.overrides,
    )


def snapshot(position: Position, index: str) -> IssuedPosition:
    return IssuedPosition(index, _comparable(with_proposal_adopted(position)), Statement.of(position.calculate()))


def revision_of(position: Position) -> Revision | None:
    """None if it is as in the last issue. It is of use only in a project that has issues, and needs the verdict."""
    if position.issued is None:
        return "new"
    if not position.verdict.says_as_issued or (position.is_floor and any(map(revision_of, position.sources))):
        return "changed"
    then, now = position.issued.position, with_proposal_adopted(position)
    return None if _comparable(now) == (then if then.is_insert else _comparable(then)) else "changed"


def gone_since_issue(project: Project) -> list[IssuedPosition]:
    """The positions of the last issue that the project has lost since."""
    present = {each.id for each in project.positions} if project.issues else ()
    return [each for name, each in issued_positions(project.issues).items() if name not in present]


def revised_since_issue(project: Project, progress: Progress | None = None) -> list[RevisedPosition]:
    """The positions that differ from the last issue. Those whose reinforcement must change come first."""
    pairs = [
        (each.issued, snapshot(each, "")) for each in with_progress(project.positions, progress) if revision_of(each)
    ]
    return _sorted([*pairs, *((each, None) for each in gone_since_issue(project))])


def revised_in_issue(project: Project, number: int = -1) -> list[RevisedPosition]:
    """The positions in which an issue differs from the one before it. By default that is the last issue."""
    issue, before = project.issues[number], issued_positions(project.issues[:number])
    gone = ((before[name], None) for name in issue.gone if name in before)
    return _sorted([*((before.get(each.position.id), each) for each in issue.changed), *gone])


def parameter_changes(old: Overrides, new: Overrides) -> list[Change]:
    """The project's own values of national parameters that differ."""
    changes, known = [], all_parameters()
    for code in CODES:
        before, after = old.get(code, {}), new.get(code, {})
        for key in sorted(before.keys() | after.keys()):
            if before.get(key) != after.get(key) and key in known and code in known[key].entries:
                usual = known[key].entries[code].value
                values = (neutral("{value}", value=each.get(key, usual)) for each in (before, after))
                changes.append(Change(joined([CODES[code].name, known[key].description], ": "), *values))
    return changes


def _sorted(pairs: Iterable[tuple[IssuedPosition | None, IssuedPosition | None]]) -> list[RevisedPosition]:
    revised = [_compared(old, new) for old, new in pairs]
    return sorted(revised, key=lambda each: (not each.affects_the_drawings, each.revision != "changed"))


def _compared(old: IssuedPosition | None, new: IssuedPosition | None) -> RevisedPosition:
    if old is None or new is None:
        only = old or new
        assert only is not None
        headline = _headline(only.statement)
        change = Change(_("Reinforcement"), *((headline, _NOTHING) if old else (_NOTHING, headline)))
        return RevisedPosition(
            only.position, "gone" if old else "new", False, [change] if only.statement.reinforcement else []
        )
    then, now = old.statement, new.statement
    affects_the_drawings = not now.has_the_reinforcement_of(then) or _no_longer_serves(then, now)
    inputs = _of_the_inputs(old.position, new.position, names_the_reinforcement=affects_the_drawings)
    changes = [*_of_the_results(then, now), *inputs, *_of_the_types(then, now), *_of_the_conditions(then, now)]
    others = _("Inputs of its supports") if new.position.is_floor else _("Parameters or linked results")
    changes = changes or [Change(others, _NOTHING, _("changed"))]
    affects_the_drawings = affects_the_drawings or _has_a_moved_support(old.position, new.position)
    return RevisedPosition(new.position, "changed", affects_the_drawings, changes)


def _has_a_moved_support(old: Position, new: Position) -> bool:
    if not (old.is_floor and new.is_floor) or old.input == new.input:
        return False
    from fugenwerk.project.floor.moves import has_moves  # it loads shapely, which is slow

    return has_moves(old.input, new.input)


def _no_longer_serves(then: Statement, now: Statement) -> bool:
    return now.status in ("fails", "provisional") and now.status != then.status and then.status != "fails"


def _headline(statement: Statement) -> Text:
    return statement.reinforcement.text if statement.reinforcement else _NOTHING


def _verdict(statement: Statement) -> Text:
    status = _STATUS.get(statement.status) or verbatim(statement.status)
    return status if statement.utilisation is None else joined([status, Utilisation(statement.utilisation)])


def _of_the_results(then: Statement, now: Statement) -> Iterator[Change]:
    if not now.has_the_headline_of(then):
        yield Change(_("Reinforcement"), _headline(then), _headline(now))
    elif _no_longer_serves(then, now):
        yield Change(
            _("Reinforcement"), _headline(then), _("must change") if now.status == "fails" else _("may not fit")
        )
    elif not now.has_the_parts_of(then):
        yield from _of_two_lists(
            _("Parts list"), *([joined([n, part.text], " × ") for part, n in each.parts] for each in (then, now))
        )
    elif not now.has_the_layout_of(then):
        yield Change(_("Reinforcement"), _headline(then), _("the same, but at other places"))
    if not now.has_the_verdict_of(then):
        yield Change(_("Result"), _verdict(then), _verdict(now))


def _of_the_types(then: Statement, now: Statement) -> Iterator[Change]:
    """Supports that have changed in the same way share a line."""
    before, after, alike = dict(then.types), dict(now.types), dict[tuple[str | None, ...], list[str]]()
    for name in after | before:
        if before.get(name) != after.get(name):
            alike.setdefault((before.get(name), after.get(name)), []).append(name)
    for types, names in alike.items():
        for start in range(0, len(names), _IDS_IN_A_LINE):
            subject = _("Type at {ids}", ids=", ".join(names[start : start + _IDS_IN_A_LINE]))
            yield Change(subject, *(verbatim(each or "–") for each in types))


def _of_the_inputs(old: Position, new: Position, *, names_the_reinforcement: bool) -> Iterator[Change]:
    """If another line names the reinforcement, the entries that a proposal fills in would only repeat it."""
    for label, old_text, new_text in ((_("Title"), old.title, new.title), (_("Remarks"), old.remarks, new.remarks)):
        if old_text != new_text:
            yield Change(label, verbatim(old_text), verbatim(new_text))
    if old.module != new.module:
        yield Change(_("Module"), old.kind, new.kind)
    elif new.is_floor and old.input != new.input:
        from fugenwerk.project.floor.moves import differences_between  # it loads shapely, which is slow

        yield from (Change(*each) for each in differences_between(old.input, new.input))
    elif not new.is_readable:
        if old.input != new.input:
            yield Change(new.kind, _NOTHING, _("changed"))
    else:
        left_open = modules.module_named(new.module).left_open
        yield from _of_the_fields(old, new, left_open(new.input) if left_open and names_the_reinforcement else ())
        yield from _of_the_rows(new, _("Action"), old.actions, new.actions)
        yield from _of_the_rows(new, _("Load case"), old.load_cases, new.load_cases)


def _of_the_fields(old: Position, new: Position, skipped: Container[str]) -> Iterator[Change]:
    for key, declared in new.fields.items():
        before, after = (entry_at(each.input, key) if each.resolved.applies(key) else None for each in (old, new))
        if before != after and key not in skipped and not (isinstance(declared, Choice) and declared.selects_fields):
            yield _of_an_entry(declared.label, declared, before, after)


def _of_an_entry(subject: Text, declared: Field, before: Any, after: Any) -> Change:
    """A table with as many rows as before would read the same on both sides, so it is called changed."""
    old, new = _entry_text(declared, before), _entry_text(declared, after)
    return Change(subject, old, _("changed") if old.plain("en") == new.plain("en") else new)


def _entry_text(declared: Field, entry: Any) -> Text:
    """A short table, such as that of the openings or the point loads, is spelt out."""
    is_table = isinstance(entry, list | tuple) and all(isinstance(row, dict) for row in entry)
    if not (isinstance(declared, Rows) and is_table and 0 < len(entry) <= _MOST_ROWS_SPELT_OUT):
        return format_entry(declared, entry)
    columns = {name: each for key, each in fields_of(declared.model).items() for name in (key, characteristic_key(key))}
    cells = (
        [format_entry(columns[key], value) for key, value in row.items() if key in columns and value is not None]
        for row in entry
    )
    return joined(map(joined, cells), "; ")


def _of_the_rows(position: Position, kind: Text, old: Sequence[Values], new: Sequence[Values]) -> Iterator[Change]:
    """Compares actions or load cases. They are matched by their names, and else in their order."""
    fields = {**position.fields, "kind": KIND, "reversible": REVERSIBLE, "group": Field(_("Group"))}
    fields |= {characteristic_key(key): declared for key, declared in position.fields.items()}
    before, after = _by_name(old), _by_name(new)
    for name in dict.fromkeys([*after, *before]):
        then, now = before.get(name, {}), after.get(name, {})
        for key in dict.fromkeys([*now, *then]):
            if key != "name" and then.get(key) != now.get(key):
                declared = fields.get(key) or Field(verbatim(key))
                subject = neutral("{kind} {name}: {field}", kind=kind, name=name[0], field=declared.label)
                yield _of_an_entry(subject, declared, then.get(key), now.get(key))


def _by_name(rows: Sequence[Values]) -> dict[tuple[str, int], Values]:
    """A name may repeat, so each is paired with the count of its uses."""
    found, uses = {}, Counter[str]()
    for number, row in enumerate(rows, 1):
        uses[name := str(row.get("name") or number)] += 1
        found[name, uses[name]] = row
    return found


def _of_the_conditions(then: Statement, now: Statement) -> Iterator[Change]:
    return _of_two_lists(_("Condition"), *([each.text for each in statement.conditions] for statement in (then, now)))


def _of_two_lists(subject: Text, old: list[Text], new: list[Text]) -> Iterator[Change]:
    """The texts that only one list has. Two that differ only in their numbers share a line."""

    def words(text: Text) -> str:
        return re.sub(r"[\d.]+", "", text.plain("en"))

    in_both = {each.plain("en") for each in old} & {each.plain("en") for each in new}
    dropped = [each for each in old if each.plain("en") not in in_both]
    for text in (each for each in new if each.plain("en") not in in_both):
        before = next((each for each in dropped if words(each) == words(text)), None)
        if before is not None:
            dropped.remove(before)
        yield Change(subject, before or _NOTHING, text)
    yield from (Change(subject, each, _NOTHING) for each in dropped)

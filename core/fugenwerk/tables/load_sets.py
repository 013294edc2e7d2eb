"""Settles for each load case of a table, and each column of an action, whether it is an action or holds design loads.

The user's word comes first, then what the project remembers, and last what titles and names say.
"""

from collections.abc import Iterator
from itertools import chain

from fugenwerk.codes.actions import KINDS
from fugenwerk.project.action_kinds import DESIGN, ActionKind
from fugenwerk.tables.action_columns import own_action_name
from fugenwerk.tables.cells import listed
from fugenwerk.tables.characteristic import IMPOSED, caption_says_design, likely_kind, mark_in_name, says_design
from fugenwerk.tables.design_loads import case_names, marks_in_captions, marks_in_titles
from fugenwerk.tables.reading import CAPTION, LoadSet, Reading
from fugenwerk.text import Text, _

_MOST_ASKED = 6


def settle_load_sets(reading: Reading) -> None:
    """Fills in `reading.load_sets`, and refuses those that remain open."""
    found: dict[str, LoadSet] = {}
    for each in chain(_sets_of_columns(reading), _sets_of_rows(reading)):
        if each.name not in found or (each.mark and not found[each.name].mark):
            found[each.name] = each
    reading.load_sets = {name: each._replace(kind=_kind_of(each, reading)) for name, each in found.items()}
    for each in reading.open_sets[:_MOST_ASKED]:
        reading.refuse(each.row, each.column, _question(each))


def _sets_of_columns(reading: Reading) -> Iterator[LoadSet]:
    for index, column in reading.mapping.columns.items():
        if column.action:
            yield _load_set(column.action, -1, index, column.action, *_said_of(reading, [index]))


def _sets_of_rows(reading: Reading) -> Iterator[LoadSet]:
    """The columns that belong to no action give one set for each load case, or one in all."""
    loads = [
        index
        for index, each in reading.mapping.columns.items()
        if each.key in reading.titles.action_keys and not each.action
    ]
    if not loads:
        return
    reading.unnamed_set = own_action_name(reading.head, loads[0], reading.mapping)
    mark, is_design = _said_of(reading, loads)
    seen = set[tuple[str | None, str]]()
    for (row, entries), (column, text) in zip(reading.parsed_rows, case_names(reading), strict=True):
        name = entries.get("case")
        if (name, text) not in seen:
            seen.add((name, text))
            place = (row, column) if text and column is not None else (-1, loads[0])
            yield _load_set(name or reading.unnamed_set, *place, text, mark, is_design)


def _load_set(name: str, row: int, column: int, text: str, mark_in_head: str | None, is_design: bool) -> LoadSet:
    """`text` is all that names the loads. `mark_in_head` and `is_design` are what the head says of their columns."""
    own_mark = mark_in_name(text)
    mark = own_mark or mark_in_head
    is_unclear = not (mark or is_design or says_design(text))
    return LoadSet(name, row, column, mark, own_mark is not None, is_unclear)


def _said_of(reading: Reading, loads: list[int]) -> tuple[str | None, bool]:
    """Returns the word that makes these columns look characteristic, and whether they are called design loads."""
    mark = next(chain(marks_in_titles(reading, loads), marks_in_captions(reading, loads)), None)
    headings = [reading.head.heading(index) for index in loads]
    captions = [cell for row, why in reading.left_out.items() if why is CAPTION for cell in reading.sheet.rows[row]]
    is_design = any(each.match.is_key or says_design(each.text) for each in headings) or any(
        caption_says_design(each) for each in (reading.sheet.name, *captions) if isinstance(each, str)
    )
    return mark.word if mark else None, is_design


def _kind_of(load_set: LoadSet, reading: Reading) -> ActionKind | None:
    mapping, name = reading.mapping, load_set.name
    if name in mapping.kinds:
        return mapping.kinds[name]
    remembered = mapping.remembered.get(name)
    # `LF1` may have held design loads in another table. That does not count beneath a title such as `Fz,k`.
    if remembered and (remembered.kind != DESIGN or load_set.is_marked_by_name or not load_set.mark):
        return remembered
    if mapping.has_design_loads or not (load_set.mark or (load_set.is_unclear and mapping.is_reviewed)):
        return ActionKind(DESIGN)
    likely = likely_kind(name)
    return ActionKind(likely) if mapping.is_reviewed and likely in KINDS else None


def _question(load_set: LoadSet) -> Text:
    if load_set.mark is None:
        return _("Are the loads of “{name}” design loads, or an action?", name=load_set.name)
    if likely_kind(load_set.name) == IMPOSED:
        return _("“{name}” looks like a characteristic imposed load. Give it its category.", name=load_set.name)
    return _(
        "“{word}” suggests characteristic loads or service loads. Give “{name}” the kind of its action.",
        word=load_set.mark,
        name=load_set.name,
    )


def describe_load_sets(reading: Reading) -> Iterator[Text]:
    """Yields the actions, and the loads that are taken as design loads although the table does not call them so."""
    doubtful = []
    for each in reading.load_sets.values():
        if each.is_action and each.kind:
            yield _("Action “{name}”: {kind}.", name=each.name, kind=each.kind.text)
        elif each.kind and each.needs_an_answer:
            doubtful.append(each.name)
    if doubtful:
        yield _("Taken as design loads, with no further partial factor: {names}.", names=listed(doubtful, 20))

"""Names a step of undo by what differs between the project before it and after it."""

from collections.abc import Collection, Sequence

from fugenwerk.inputs.model import entry_at
from fugenwerk.project import Position, Project
from fugenwerk.text import Text, _

_PARTS = {
    "title": _("Title"),
    "chapter": _("Chapter"),
    "remarks": _("Remarks"),
    "actions": _("Actions"),
    "load_cases": _("Load cases"),
}
"""What a position has beside its input."""


def step_name(before: Project, after: Project, row: int, entered: Collection[str]) -> Text:
    """`entered` holds the keys that the user has entered into the position in `row`, if the step was an entry."""
    if len(before.issues) != len(after.issues):
        return _("Issuing the project")
    if [each.id for each in before.positions] != [each.id for each in after.positions]:
        return _name_in_the_list(before.positions, after.positions)
    if entered:
        return _("{what} in {id}", what=_name_of_entries(after.positions[row], entered), id=after.positions[row].id)
    pairs = zip(before.positions, after.positions, strict=True)
    changed = [(old, new) for old, new in pairs if old is not new and old != new]
    if len(changed) > 1:
        return _("Changes in {count} positions", count=len(changed))
    if changed:
        return _("{what} in {id}", what=_name_of_part(*changed[0]), id=changed[0][1].id)
    if before.overrides != after.overrides:
        return _("National parameters")
    if before.confirmed != after.confirmed:
        return _("Confirming rules")
    return _("Entries") if before == after else _("Project details")


def _name_in_the_list(before: Sequence[Position], after: Sequence[Position]) -> Text:
    old, new = {each.id for each in before}, {each.id for each in after}
    added, gone, growth = new - old, old - new, len(after) - len(before)
    if growth == 1 and len(added) == 1:
        return _("Adding {id}", id=added.pop())
    if growth == -1 and len(gone) == 1:
        return _("Deleting {id}", id=gone.pop())
    if growth > 0:
        return _("Adding positions ({count})", count=growth)
    if growth < 0:
        return _("Deleting positions ({count})", count=-growth)
    return _("Order of the positions") if old == new else _("Numbering")


def _name_of_entries(position: Position, keys: Collection[str]) -> Text:
    """An entry that has only followed another one, as d follows h, does not count."""
    fields = [each for key, each in position.fields.items() if key in keys and each.follows not in keys]
    return fields[0].label if len(fields) == 1 else _("Entries")


def _name_of_part(old: Position, new: Position) -> Text:
    if part := next((name for key, name in _PARTS.items() if getattr(old, key) != getattr(new, key)), None):
        return part
    if old.input != new.input:
        return _name_of_entries(
            new, [key for key in new.fields if entry_at(old.input, key) != entry_at(new.input, key)]
        )
    return _("Confirming values") if old.unconfirmed != new.unconfirmed else _("Changes")

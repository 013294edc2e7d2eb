"""One position as the project file holds it."""

from typing import Any

from fugenwerk.calculation.loading import problem_of_the_lists
from fugenwerk.calculation.run import DOUBTS
from fugenwerk.inputs.validate import unknown_key
from fugenwerk.project.position import Malformed, Origin, Position
from fugenwerk.text import Text, _, neutral

_TEXTS = ("id", "module", "title", "remarks", "chapter")
_POSITION_KEYS = [
    "id",
    "title",
    "chapter",
    "module",
    "input",
    "unconfirmed",
    "remarks",
    "actions",
    "load_cases",
    "imported",
    "released",
]


def is_text(value: Any) -> bool:
    """A number counts as text, because people write "number": 2417."""
    return value is None or (isinstance(value, str | int | float) and not isinstance(value, bool))


def text_of(value: Any) -> str:
    return "" if value is None or not is_text(value) else str(value)


def position_from(found: Any) -> Position:
    entries = found if isinstance(found, dict) else {}
    identifier, module, title, remarks, chapter = (text_of(entries.get(key)) for key in _TEXTS)
    if reason := _damage(found):
        return Position(identifier, module, {}, title, remarks, damage=Malformed(found, reason), chapter=chapter)
    return Position(
        identifier,
        module.strip().lower(),
        entries["input"],
        title,
        remarks,
        tuple(entries.get("load_cases") or ()),
        chapter=chapter,
        unconfirmed=entries.get("unconfirmed") or {},
        origin=_origin_from(entries.get("imported")),
        actions=tuple(entries.get("actions") or ()),
        is_released=entries.get("released") is True,
    )


def _origin_from(found: Any) -> Origin | None:
    if not isinstance(found, dict):
        return None
    return Origin(
        text_of(found.get("file")),
        text_of(found.get("sheet")),
        text_of(found.get("date")),
        found.get("is_changed") is True,
    )


def _damage(found: Any) -> Text | None:
    """Returns why this is not a readable position, or None if it is one."""
    if not isinstance(found, dict):
        return _("A position must be an object with “id”, “module” and “input”.")
    for key in found:
        if key not in _POSITION_KEYS:
            return neutral("{key}: {reason}", key=key, reason=unknown_key(key, _POSITION_KEYS))
    for key in _TEXTS:
        if not is_text(found.get(key)) or (key in ("id", "module") and found.get(key) is None):
            return _("“{key}” must be given, as text.", key=key)
    if not isinstance(found.get("input"), dict):
        return _("“input” must be an object with named values.")
    doubts = found.get("unconfirmed")
    if doubts is not None and not (isinstance(doubts, dict) and all(each in tuple(DOUBTS) for each in doubts.values())):
        return _("“unconfirmed” must be an object whose values are “sample” or “outdated”.")
    return problem_of_the_lists(found.get("load_cases"), found.get("actions"))


def _own_entries(position: Position) -> dict[str, Any]:
    """Its entries with their defaults, but without those that it reads from its leader."""
    return {key: entry for key, entry in position.resolved.entries.items() if key not in position.linked.entries}


def position_to_json(position: Position, as_draft: bool) -> Any:
    """A valid position is saved with all its defaults, so that a later release cannot change it by changing those."""
    if position.damage:
        found = position.damage.found
        names = {"id": position.id, "chapter": position.chapter}
        return (
            found | {key: name for key, name in names.items() if name != text_of(found.get(key))}
            if isinstance(found, dict)
            else found
        )
    is_saved_as_entered = as_draft or not position.is_readable or position.verdict.status == "invalid"
    entries = position.input if is_saved_as_entered else _own_entries(position)
    values = (
        position.id,
        position.title,
        position.chapter,
        position.module,
        entries,
        position.unconfirmed,
        position.remarks,
        position.actions,
        position.load_cases,
        position.origin and position.origin._asdict(),
        position.is_released,
    )
    return {
        key: value
        for key, value in zip(_POSITION_KEYS, values, strict=True)
        if value or key in ("id", "module", "input")
    }

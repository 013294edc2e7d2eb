"""The project file: UTF-8 JSON, one entry a line. docs/file-format.md describes it."""

import json
from collections.abc import Callable
from pathlib import Path
from typing import Any

from fugenwerk.inputs.validate import unknown_key
from fugenwerk.project.decoding import NO_PROJECT, decode, parse_json
from fugenwerk.project.model import Damage, Position, Project
from fugenwerk.project.storage import read_bytes, unreadable, write_bytes
from fugenwerk.text import Text, TextError, _, neutral

Document = dict[str, Any]

MIGRATIONS: tuple[Callable[[Document], Document], ...] = ()
"""The first turns version 1 into version 2, and so on."""
VERSION = len(MIGRATIONS) + 1
MOST_POSITIONS = 50_000

DETAILS = ("name", "number", "author", "office")
_POSITION_KEYS = ["id", "title", "module", "input"]


def read_project(path: Path) -> Project:
    content = read_bytes(path)
    try:
        return from_bytes(content)
    except TextError as error:
        raise unreadable(path, error.text) from None


def write_project(path: Path, project: Project) -> None:
    write_bytes(path, to_bytes(project))


def from_bytes(content: bytes) -> Project:
    document = _current_version(parse_json(decode(content)))
    details, positions = document.get("project"), document.get("positions")
    details = {} if details is None else details
    if not isinstance(details, dict) or not all(_is_text(details.get(key)) for key in DETAILS):
        raise TextError(_("“project” must be an object whose values are text."))
    if not isinstance(positions, list) or len(positions) > MOST_POSITIONS:
        raise TextError(_("“positions” must be a list of at most {most} positions.", most=MOST_POSITIONS))
    name, number, author, office = (_text(details.get(key)) for key in DETAILS)
    return Project(
        name,
        number,
        author,
        office,
        positions=tuple(map(_position, positions)),
        foreign={
            key: value for key, value in document.items() if key not in ("format", "version", "project", "positions")
        },
        foreign_details={key: value for key, value in details.items() if key not in DETAILS},
    )


def to_bytes(project: Project) -> bytes:
    document = {
        "format": "fugenwerk",
        "version": VERSION,
        "project": {**{key: getattr(project, key) for key in DETAILS}, **project.foreign_details},
        **project.foreign,
        "positions": [_saved(position) for position in project.positions],
    }
    # Half a surrogate pair cannot be encoded; the backslash form is its JSON escape.
    return (json.dumps(document, ensure_ascii=False, indent=2, allow_nan=False) + "\n").encode(
        "utf-8", "backslashreplace"
    )


def _current_version(document: Any) -> Document:
    if not isinstance(document, dict) or document.get("format") != "fugenwerk":
        raise TextError(NO_PROJECT)
    version = document.get("version")
    if isinstance(version, bool) or not isinstance(version, int | float) or version < 1 or version != int(version):
        raise TextError(_("“version” must be a whole number from 1 on."))
    if version > VERSION:
        raise TextError(
            _(
                "It has format version {version} and needs a newer Fugenwerk; this one reads up to version {known}.",
                version=version,
                known=VERSION,
            )
        )
    for migrate in MIGRATIONS[int(version) - 1 :]:
        document = migrate(document)
    return dict(document)


def _is_text(value: Any) -> bool:
    """A number will do: people write "number": 2417."""
    return value is None or (isinstance(value, str | int | float) and not isinstance(value, bool))


def _text(value: Any) -> str:
    return "" if value is None or not _is_text(value) else str(value)


def _position(found: Any) -> Position:
    entries = found if isinstance(found, dict) else {}
    reason = _damage(found)
    return Position(
        _text(entries.get("id")),
        _text(entries.get("module")).strip().lower(),
        {} if reason else entries["input"],
        _text(entries.get("title")),
        Damage(found, reason) if reason else None,
    )


def _damage(found: Any) -> Text | None:
    if not isinstance(found, dict):
        return _("A position must be an object with “id”, “module” and “input”.")
    for key in found:
        if key not in _POSITION_KEYS:
            return neutral("{key}: {reason}", key=key, reason=unknown_key(key, _POSITION_KEYS))
    for key in ("id", "module", "title"):
        if not _is_text(found.get(key)) or (key != "title" and found.get(key) is None):
            return _("“{key}” must be given, as text.", key=key)
    if not isinstance(found.get("input"), dict):
        return _("“input” must be an object with named values.")
    return None


def _saved(position: Position) -> Any:
    """A valid position is saved with every input, so that no later default can change it; any other as it is."""
    if position.damage:
        return position.damage.found
    calculation = position.calculate()
    entries = position.input if calculation.problems else calculation.settled.entries
    return {"id": position.id, "title": position.title, "module": position.module, "input": entries}

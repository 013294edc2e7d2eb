"""Inserts are positions that calculate nothing: a text, or pages from another program. Their input holds it all."""

import base64
import binascii
from collections.abc import Mapping
from typing import Any

from fugenwerk.inputs.validate import unknown_key
from fugenwerk.text import Text, _, neutral

TEXT, PAGES = "text", "pdf"
TITLES = {TEXT: _("Text"), PAGES: _("Foreign pages")}
_KEYS = {TEXT: ["text", "pictures"], PAGES: ["pdf", "file", "pages"]}


def encoded(content: bytes) -> str:
    return base64.b64encode(content).decode()


def decoded(entry: str) -> bytes:
    """Returns empty bytes if the entry is not Base64."""
    try:
        return base64.b64decode(entry, validate=True)
    except (binascii.Error, ValueError):
        return b""


def pictures_of(entries: Mapping[str, Any]) -> dict[str, str]:
    found = entries.get("pictures")
    return {name: each for name, each in found.items() if isinstance(each, str)} if isinstance(found, dict) else {}


def enclosed_size(entries: Mapping[str, Any]) -> int:
    """Returns the size in bytes of the PDF and the pictures that the insert holds."""
    files = (entries.get("pdf"), *pictures_of(entries).values())
    return sum(len(each) for each in files if isinstance(each, str)) * 3 // 4  # Base64 has four letters for three bytes


def input_problem(kind: str, entries: Mapping[str, Any]) -> Text | None:
    """Returns what is wrong with an insert's keys or types. Its files are checked only when they are printed."""
    for key, entry in entries.items():
        if key not in _KEYS[kind]:
            return neutral("{key}: {reason}", key=key, reason=unknown_key(key, _KEYS[kind]))
        if key == "pictures" and entry is not None and entry != pictures_of(entries):
            return _("“pictures” must be an object whose values are files in Base64.")
        if key != "pictures" and not isinstance(entry, str | None):
            return _("“{key}” must be given, as text.", key=key)
    return _("“{key}” must be given, as text.", key="pdf") if kind == PAGES and not entries.get("pdf") else None


def source_of(entries: Mapping[str, Any]) -> Text:
    """Returns the note that says where foreign pages come from, and that they are not checked."""
    file, pages = (str(entries.get(key) or "")[:200] for key in ("file", "pages"))
    source = _("“{file}”, pages {pages}", file=file, pages=pages) if pages else _("“{file}”", file=file)
    note = _("Pages of another program. Fugenwerk has not checked them.")
    return neutral("{a}: {b}", a=source, b=note) if file else note

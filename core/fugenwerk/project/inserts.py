"""Positions that calculate nothing: a text, and pages from another program. All they hold stands in their input."""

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
    """Empty where it is no Base64."""
    try:
        return base64.b64decode(entry, validate=True)
    except (binascii.Error, ValueError):
        return b""


def pictures_of(entries: Mapping[str, Any]) -> dict[str, str]:
    found = entries.get("pictures")
    return {name: each for name, each in found.items() if isinstance(each, str)} if isinstance(found, dict) else {}


def enclosed_size(entries: Mapping[str, Any]) -> int:
    """Of its files, in bytes."""
    return (
        3
        * sum(len(each) for each in (entries.get("pdf"), *pictures_of(entries).values()) if isinstance(each, str))
        // 4
    )


def flaw(kind: str, entries: Mapping[str, Any]) -> Text | None:
    """In the shape of its input. Its files are looked at when they are printed."""
    for key, entry in entries.items():
        if key not in _KEYS[kind]:
            return neutral("{key}: {reason}", key=key, reason=unknown_key(key, _KEYS[kind]))
        if key == "pictures" and entry is not None and entry != pictures_of(entries):
            return _("“pictures” must be an object whose values are files in Base64.")
        if key != "pictures" and not isinstance(entry, str | None):
            return _("“{key}” must be given, as text.", key=key)
    return _("“{key}” must be given, as text.", key="pdf") if kind == PAGES and not entries.get("pdf") else None


def source_of(entries: Mapping[str, Any]) -> Text:
    """Of foreign pages."""
    file, pages = (str(entries.get(key) or "")[:200] for key in ("file", "pages"))
    source = _("“{file}”, pages {pages}", file=file, pages=pages) if pages else _("“{file}”", file=file)
    told = _("Pages of another program. Fugenwerk has not checked them.")
    return neutral("{a}: {b}", a=source, b=told) if file else told

"""Pages as people name them: 3-5, 9, 12-."""

import re
from collections.abc import Iterable

from fugenwerk.runs import runs
from fugenwerk.text import TextError, _

_RANGE = re.compile(r"(\d{1,8})\s*(?:([-–])\s*(\d{0,8}))?")


def pages_in(typed: str, present: range) -> list[int]:
    """Returns the typed pages in order, each once. An empty text means all pages."""
    found: set[int] = set()
    for part in filter(None, map(str.strip, re.split("[,;]", typed))):
        if not (match := _RANGE.fullmatch(part)):
            raise TextError(_("“{typed}” names no pages. Write them as 3-5, 9.", typed=part[:40]))
        first = int(match[1])
        last = int(match[3] or present[-1]) if match[2] else first
        if first not in present or last not in present:
            raise TextError(
                _("“{typed}”: the pages run from {first} to {last}.", typed=part, first=present[0], last=present[-1])
            )
        if last < first:
            raise TextError(_("“{typed}” runs backwards.", typed=part))
        found.update(range(first, last + 1))
    return sorted(found or present)


def format_pages(pages: Iterable[int]) -> str:
    return ", ".join(str(first) if first == last else f"{first}-{last}" for first, last in runs(pages))

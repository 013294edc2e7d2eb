"""Recognises titles and names that suggest characteristic loads or service loads, rather than design loads."""

import re
from functools import lru_cache


def _words(pattern: str) -> re.Pattern[str]:
    """Marks are whole words, so `LKW` is no `LK`. Digits and underscores may touch them, as in `LK12`."""
    return re.compile(rf"(?<![^\W\d_])(?:{pattern})(?![^\W\d_])", re.IGNORECASE)


_SERVICE = _words(
    r"SLS|GZG|char|charakt\w*|characteristic|häufig\w*|frequent|quasi[- ]?(?:ständig\w*|permanent)"
    r"|Gebrauchs(?:last|tauglich)\w*|serviceability|unfactored"
)
_ACTION = _words(
    r"(?-i:[GQ])|[gq][_,]?k|(?:ständig|staendig)\w*|veränderlich\w*|Eigen(?:gewicht|last)\w*|Ausbau\w*|Nutzlast\w*"
    r"|Verkehr\w*|Schnee\w*|Wind(?:last\w*)?|dead|live|permanent|imposed|variable|self[- ]?weight|snow|(?-i:S?DL|LL)"
)
_SYMBOL = _words(r"[VFNMPRA][xyz]?'?[_, ]?E?k|[VFNMPRA][xyz]?[_,]?[GQ][_,]?k")
_DESIGN = _words(
    r"ULS|GZT|LK|LFK|CO|STR|Ed|(?-i:[GQ])[_,]?d|Bemessung\w*|design|vorübergehend\w*|transient|außergewöhnlich\w*"
)
_FACTOR = re.compile(r"(?<![\d.,])1[.,]\d*[1-9]\d*\s*[*·×x]?\s*\(?[^\W\d_]")
"""Matches a partial factor above 1, as in `1.35*G`."""


@lru_cache(4096)
def mark_in_name(text: str) -> str | None:
    """Returns the word that makes a load case's name or a column's title look characteristic, or None."""
    if service := _SERVICE.search(text):
        return service[0]
    if _DESIGN.search(text) or _FACTOR.search(text):
        return None
    found = _SYMBOL.search(text) or _ACTION.search(text)
    return found[0] if found else None


def mark_in_caption(text: str) -> str | None:
    """A caption may mention any action. So only its word for the limit state counts, unless it names both."""
    found = _SERVICE.search(text)
    return found[0] if found and not _DESIGN.search(text) else None

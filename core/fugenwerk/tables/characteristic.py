"""Recognises the words in titles and names that tell characteristic loads and service loads from design loads."""

import re
from functools import lru_cache

IMPOSED = "imposed"
"""The likely kind of a variable action whose category only the user knows."""


def _words(pattern: str) -> re.Pattern[str]:
    """Marks are whole words, so `LKW` is no `LK`. Digits and underscores may touch them, as in `LK12`."""
    return re.compile(rf"(?<![^\W\d_])(?:{pattern})(?![^\W\d_])", re.IGNORECASE)


_SERVICE = _words(
    r"SLS|GZG|char|charakt\w*|characteristic|häufig\w*|frequent|quasi[- ]?(?:ständig\w*|permanent)"
    r"|Gebrauchs(?:last|tauglich)\w*|serviceability|unfactored"
)
_NAMED_KINDS = {
    "permanent": r"(?-i:G)|g[_,]?k|(?:ständig|staendig)\w*|Eigen(?:gewicht|last)\w*|Ausbau\w*|dead|permanent"
    r"|self[- ]?weight|(?-i:S?DL)",
    IMPOSED: r"Nutzlast\w*|Verkehr\w*|live|imposed|(?-i:LL)",
    "snow": r"Schnee\w*|snow|(?-i:S)[_,]?k",
    "wind": r"Wind(?:last\w*|druck|sog)?|(?-i:W)[_,]?k",
    "temperature": r"Temperature?",
}
_ANY_VARIABLE = r"(?-i:Q)|q[_,]?k|veränderlich\w*|variable"
_KINDS = {kind: _words(pattern) for kind, pattern in _NAMED_KINDS.items()} | {
    "accidental": _words(r"Anprall\w*|impact")
}
"""An accidental action has no partial factor, so its name is no mark of a characteristic load."""
_VARIABLE = _words(_ANY_VARIABLE)
_ACTION = _words("|".join([*_NAMED_KINDS.values(), _ANY_VARIABLE]))
_SYMBOL = _words(r"[VFNMPRAQ](?:_?[xyz])?'?[_, ]?E?k|[VFNMPRA][xyz]?[_,]?[GQ][_,]?k")
_DESIGN = _words(
    r"ULS|GZT|LK|LFK|CO|STR|Ed|(?-i:[GQVFN][xyz]?)[_,]?d|[VFNMQ][xyz]?[ES]d|Bemessung\w*|design|vorübergehend\w*"
    r"|transient|außergewöhnlich\w*"
)
_DESIGN_CAPTION = _words(r"ULS|GZT|Bemessungs(?:last|wert|kr[aä]ft)\w*|design (?:load|value|force)s?")
_SUM = re.compile(r"\w\s*\+\s*[^\WxyXY]")
"""Matches `G + S`, but not the direction in `Wind +X`."""
_CASE_NUMBER = re.compile(r"\b(?:LF|LC|Lastfall|case)\s*[\d.]+", re.IGNORECASE)
_ABOVE_ONE = r"(?<![\d.,])(?:1[.,]\d*[1-9]\d*|[2-9](?:[.,]\d+)?(?=\s*[*·×]))"
_FACTOR = re.compile(rf"{_ABOVE_ONE}\s*[*·×x]?\s*\(?[^\W\d_]|[*·×]\s*1[.,]\d*[1-9]")
"""Matches a partial factor above 1, as in `1.35*G` or `G*1.35`."""


@lru_cache(4096)
def says_design(text: str) -> bool:
    """Whether a name or title is that of design loads. The number in `LF 1.2` is not a factor."""
    return not _SERVICE.search(text) and bool(_DESIGN.search(text) or _FACTOR.search(_CASE_NUMBER.sub("LF", text)))


@lru_cache(4096)
def mark_in_name(text: str) -> str | None:
    """Returns the word that makes a load case's name or a column's title look characteristic, or None."""
    found = None if says_design(text) else _SERVICE.search(text) or _SYMBOL.search(text) or _ACTION.search(text)
    return found[0] if found else None


def mark_in_caption(text: str) -> str | None:
    """A caption may mention any action. So only its word for the limit state counts, unless it names both."""
    found = _SERVICE.search(text)
    return found[0] if found and not _DESIGN.search(text) else None


def caption_says_design(text: str) -> bool:
    """A caption needs plain words, since `Str.` may be a street and `1.3` an item number."""
    return bool(_DESIGN_CAPTION.search(text)) and not _SERVICE.search(text)


def names_an_action(text: str) -> bool:
    """Whether the text has a word such as `Gk` or `Schnee`, and is no design combination."""
    return not says_design(text) and bool(_ACTION.search(_SERVICE.sub("", text)))


def likely_kind(name: str) -> str | None:
    """Returns the kind of action that the name suggests, or IMPOSED. A sum such as `G+Q` suggests none."""
    if _SERVICE.search(name) or says_design(name) or _SUM.search(name):
        return None
    kinds = [kind for kind, words in _KINDS.items() if words.search(name)]
    if _VARIABLE.search(name) and kinds in ([], ["permanent"]):
        kinds.append(IMPOSED)
    return kinds[0] if len(kinds) == 1 else None

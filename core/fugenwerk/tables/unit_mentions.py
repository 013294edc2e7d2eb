"""Finds everything in a free text, such as a caption or a footnote, that could be the unit of a column."""

import re
from functools import lru_cache
from typing import NamedTuple

from fugenwerk.tables.units import factor_between, is_also_a_word, is_stress, is_unit, newtons_in

_LONGEST_TEXT = 2000
_WORD = re.compile(r"[^\W\d_][^\W_]*(?:[/·⋅*^][^\W_]+|[-.](?:[cm]?m|in|ft)\b)*|[%‰]")
_SQUARE_BRACKETS = re.compile(r"\[([^\[\]]*)\]")
_AFTER_A_NUMBER = re.compile(r"(?<![\w.,-])\d[\d.,]*\s*$")
_AFTER_THE_WORD_UNIT = re.compile(r"(?:einheit(?:en)?|\bunits?|\bunités?|\beenheid)\s*[:=]\s*$", re.IGNORECASE)
_ANNOUNCED = re.compile(r"(?:\b(?:in|en)\s+|[(\[{<]\s*)$", re.IGNORECASE)
_ENDS_THERE = re.compile(r"\s*(?:$|[)\]}>,;.]|(?:und|and)\b)")
_GLUED = re.compile(r"\w+?((?:[kM]N|kgf|kips?)(?:m|/m[2²]?)?)")
_TIMES = r"(?:(?<![\d\s])\s+x|(?<![\d\s])\s*[×*·]|(?<![\w\s])\s*x|(?<=N)x|(?<=\s)×(?=1))"
"""Matches a sign of multiplication that follows no number, unlike that in `600 x 1000`."""
_SCALE = re.compile(
    rf"(?:{_TIMES}|\bin|(?:einheit|unit)(?:en|s)?:|[(\[]|(?<=N)/)\s*1(?:[.,' ]?000)+(?![.,]?\d)"
    rf"|(?:{_TIMES}|\bin)\s*100?(?=\s*(?:$|[)\]]|[kM]?N\b))"
    r"|(?<![\d.,])10\s*(?:\^\s*-?\d+|[³⁶])|\b1e[-+]?0?[36]\b|\b(?:tausend|tsd|thousands?|mio|millionen|millions?)\b",
    re.IGNORECASE,
)
_UNKNOWN_UNIT = re.compile(
    r"(?i:(?:k|kilo|mega|short|long)?(?:tons?|tonn[ae]\w*|toneladas?|ponds?|pounds?)|dynes?|ozf|klbf?|klbs|mlbf?|kgs"
    r"|\w+newtons?|кн|мн|тс|кгс)(?:[-/·*.]\w+)?|[hcµμ]N|(?:[kM]N|kgf|kip)[-/·*.]\w+"
)
"""Matches what is surely a unit, but has no single size or is not converted."""


class Mention(NamedTuple):
    text: str
    is_certain: bool
    """It is written as units are, as in `[t]` or `in MN`. Otherwise it may be part of a name, as in `Block N`."""

    @property
    def is_scale(self) -> bool:
        """Whether it is a factor such as `× 1000`. It would apply on top of any unit."""
        return bool(_SCALE.search(self.text))

    @property
    def is_clear(self) -> bool:
        """Whether it is a unit by its own letters too, and not only by its place, as `[A1]` is."""
        return self.is_certain and (is_unit(self.text) or self.is_scale or bool(_UNKNOWN_UNIT.fullmatch(self.text)))

    def casts_doubt_on(self, unit: str, own: str) -> bool:
        """Whether numbers that are read in `unit`, for a field in `own`, could be in this unit instead."""
        factor = factor_between(self.text, own)
        if factor is not None:
            return factor != factor_between(unit, own)
        if not is_unit(self.text):
            return True
        # Where forces are in MN, a moment without a unit is hardly in kNm.
        force, read_force = newtons_in(self.text), newtons_in(unit)
        is_other_force = read_force is not None and force not in (None, 1e3, read_force)
        return self.is_certain and is_other_force and not is_stress(self.text)


@lru_cache(4096)
def mentions_in(text: str) -> tuple[Mention, ...]:
    """A unit after a number, as in `h = 28 cm`, belongs to that number and is no mention."""
    text = text[:_LONGEST_TEXT].strip()
    if is_unit(text):
        bare = text.strip("[]() ")
        return (Mention(bare, bare != text or not is_also_a_word(bare)),) if bare.strip("-–") else ()
    found = [Mention(each[0].strip(), True) for each in _SCALE.finditer(text)]
    for inside in _SQUARE_BRACKETS.findall(text):
        parts = (each.strip().removeprefix("in ") for each in re.split("[,;]", inside))
        found += [Mention(each, True) for each in parts if any(map(str.isalpha, each)) or each in ("%", "‰")]
    text = _SQUARE_BRACKETS.sub(" ", text)
    for word in _WORD.finditer(text):
        if mention := _mention(word[0], text[max(word.start() - 30, 0) : word.start()], text[word.end() :]):
            found.append(mention)
    return tuple(dict.fromkeys(found))


def _mention(word: str, before: str, after: str) -> Mention | None:
    if _AFTER_A_NUMBER.search(before) and (is_unit(word) or _UNKNOWN_UNIT.fullmatch(word)):
        return None
    if _AFTER_THE_WORD_UNIT.search(before) or _UNKNOWN_UNIT.fullmatch(word):
        return Mention(word, True)
    if not is_unit(word):
        if "/" in word:  # as in Fz/MN
            return _mention(word.partition("/")[2], "", after)
        glued = _GLUED.fullmatch(word)
        return Mention(glued[1], False) if glued else None
    is_announced, ends_there = bool(_ANNOUNCED.search(before)), bool(_ENDS_THERE.match(after))
    if not is_also_a_word(word):
        return Mention(word, is_announced or ends_there)
    if is_announced:  # in capitals it may be a storey or an axis, as in “Stützen (KG)”
        return Mention(word, ends_there and (word == "N" or not word.isupper()))
    return None if _is_plainly_a_word(word, before, after) else Mention(word, False)


def _is_plainly_a_word(word: str, before: str, after: str) -> bool:
    """Whether it stands as in `t = 28 cm`, `Decke über KG` or `level 1 to 3`."""
    if after.lstrip().startswith("=") or before.endswith(("'", "’")) or word in ("n", "KG"):
        return True
    return word.lower() in ("in", "to") and not _ENDS_THERE.match(after)

"""Matches the title of a column to the field that it names."""

import re
from collections.abc import Collection, Mapping
from functools import lru_cache
from typing import NamedTuple

from fugenwerk.formula import Quantity
from fugenwerk.formula.units import ONE
from fugenwerk.inputs import Field, Number
from fugenwerk.inputs.validate import nearest
from fugenwerk.tables.units import is_also_a_word, is_unit
from fugenwerk.text import LANGUAGES, Text, _, neutral
from fugenwerk.text.trade_words import folded, trade_words

OWN_COLUMNS = {"id": _("Item number"), "title": _("Title"), "remarks": _("Remarks"), "case": _("Load case")}
"""The columns that describe a position or a load case. They hold text, and are not inputs of a module."""

_UNIT_IN_KEY = re.compile(r"_(mm2_m|cm2_m2?|kN_m|kNm|kN|MPa|mm|cm2|m|percent|deg|days|K)$")
_UNIT_IN_TITLE = re.compile(r"(.*?)\s*(?:\[(.*)\]|\((.*)\)|(?:\bin )?(?<=\s)(\S+))", re.DOTALL)
_SPELLED_OUT = str.maketrans(
    {"α": "alpha", "β": "beta", "ρ": "rho", "σ": "sigma", "θ": "theta", "Δ": "delta", ",": "", "'": ""}
)


class TitleMatch(NamedTuple):
    """What a title was recognised as."""

    keys: tuple[str, ...] = ()
    """The fields that it may name. There are several if it is ambiguous, and none if it is unknown."""
    unit: str | None = None
    is_key: bool = False
    """The title is an input's key, such as `h_mm`, which implies the unit."""
    is_own_name: bool = False
    """The title is the field's key, symbol or label and not a trade word, so the column may follow our sign rules."""
    is_passed_over: bool = False
    """Analysis programs export such a column, and the module has no use for it."""

    @property
    def is_known(self) -> bool:
        return bool(self.keys) or self.is_passed_over


def names_id_and_case(title: str) -> bool:
    """Whether the title is like `Node/Case`, so that each cell holds an id and a load case."""
    first, slash, _rest = title.partition("/")
    cases = set(map(folded, trade_words()["titles"]["case"]))
    return bool(slash) and folded(title.rpartition("/")[2]) in cases and folded(first) not in cases


def split_unit(title: str) -> tuple[str, str | None]:
    """Splits `h [cm]`, `h (cm)`, `h in cm` or `h cm` into the name and the unit, which is None if there is none."""
    match = _UNIT_IN_TITLE.fullmatch(title)
    unit = match and next(each for each in match.groups()[1:] if each is not None)
    return (match[1], unit) if match and unit is not None and (not match[4] or is_unit(unit)) else (title, None)


def _loose(name: str) -> str:
    """Returns the name in a form that ignores case, punctuation, and whether Greek letters are spelled out."""
    return folded(name.translate(_SPELLED_OUT))


class Titles:
    """The titles that a table may have: each field's key, symbol and label in either language, and its trade words."""

    def __init__(
        self,
        fields: Mapping[str, Field],
        own: Mapping[str, Collection[str]],
        module: str = "",
        forces: Collection[str] = (),
        action_keys: Collection[str] = (),
    ) -> None:
        """`own` maps each of the OWN_COLUMNS that is allowed to the lists of trade words that may name it.

        `forces` are the keys of the loads whose cells must not be empty, and `action_keys` those that may
        belong to an action.
        """
        self.fields, self.own, self.module, self.forces = fields, tuple(own), module, forces
        self.action_keys = action_keys
        words = trade_words()["titles"]
        self._keys = {folded(word): key for key, kinds in own.items() for kind in kinds for word in words[kind]}
        self._keys |= {folded(key): key for key in fields}
        self._by_exact_name: dict[str, list[str]] = {}
        self._by_loose_name: dict[str, list[str]] = {}
        self._by_trade_word: dict[str, str] = {}
        for key, declared in fields.items():
            symbols = set()
            if isinstance(declared, Number):
                symbol = neutral("{q:s}", q=Quantity(declared.symbol, 0, ONE))
                symbols = {symbol.plain(language).replace("\u00a0", " ") for language in LANGUAGES}
            synonyms = words.get(f"{module}:{key}", words.get(key, ()))
            labels = {declared.label.plain(language) for language in LANGUAGES}
            for name in (*symbols, *synonyms):
                self._by_exact_name.setdefault(name, []).append(key)
            own_names = {_loose(each) for each in (_UNIT_IN_KEY.sub("", key), *symbols, *labels)}
            self._by_trade_word |= {_loose(each): key for each in synonyms if _loose(each) not in own_names}
            for name in own_names | set(map(_loose, synonyms)):
                self._by_loose_name.setdefault(name, []).append(key)
        self._passed_over = set(map(_loose, trade_words()["passed_over"]))
        self.match = lru_cache(4096)(self._match)

    def label(self, key: str) -> Text:
        """Returns the field's label with its symbol. A field of an inner table or object also gets its key."""
        declared = self.fields.get(key)
        if declared is None:
            return OWN_COLUMNS[key]
        name = declared.label
        if isinstance(declared, Number):
            name = neutral("{name} {q:s}", name=name, q=Quantity(declared.symbol, 0, ONE))
        return neutral("{name} ({key})", name=name, key=key) if "." in key else name

    def nearest(self, title: str) -> Text:
        """Returns the label of the field whose name is most like an unknown title."""
        names = {name: keys[0] for name, keys in self._by_loose_name.items()} | self._keys
        return self.label(names[nearest(_loose(split_unit(title)[0]), list(names))])

    def _match(self, text: str, trusts_case: bool = True) -> TitleMatch:
        """Tries the whole text, and then the text without its unit. Without `trusts_case`, `D` may also mean `d`."""
        if "case" in self.own and names_id_and_case(text):
            return TitleMatch(("id" if "id" in self.own else "case",))
        for name, unit in dict.fromkeys([(text, None), split_unit(text)]):
            if key := self._keys.get(folded(name)):
                return TitleMatch((key,), unit, is_key=key in self.fields, is_own_name=True)
            if found := self._fields_named(name, trusts_case):
                is_own_name = self._by_trade_word.get(_loose(name)) not in found
                if _is_bare(text, name, unit) and set(found) & set(self._by_exact_name.get(unit or "", ())):
                    unit = None  # in “Normalkraft N”, the letter is the field's symbol
                return TitleMatch(tuple(dict.fromkeys(found)), unit, is_own_name=is_own_name)
        is_passed_over = _loose(name) in self._passed_over
        if unit and not is_passed_over and _is_bare(text, name, unit) and is_also_a_word(unit):
            unit = None
        return TitleMatch((), unit, is_passed_over=is_passed_over)

    def _fields_named(self, name: str, trusts_case: bool) -> list[str]:
        exact = self._by_exact_name.get(name.strip(), [])
        found = exact if exact and trusts_case else self._by_loose_name.get(_loose(name), [])
        if name.strip() == "N" and not exact:
            return []  # N is an axial force, and never a count n
        if _loose(name) in self._passed_over and not exact:
            # An export's usual column is not taken for a field of an inner table, or for a moment with a sign.
            found = [key for key in found if "." not in key and not getattr(self.fields[key], "is_turning", False)]
        return [key for key in found if "." not in key] or found  # top-level fields come first


def _is_bare(title: str, name: str, unit: str | None) -> bool:
    """Whether the unit follows the name without brackets and without “in”."""
    return title.removeprefix(name).strip() == unit

"""Which field a column's title names."""

import re
from collections.abc import Collection, Mapping
from functools import lru_cache
from typing import NamedTuple

from fugenwerk.formula import Quantity
from fugenwerk.formula.units import ONE
from fugenwerk.inputs import Field, Number
from fugenwerk.inputs.fields import folded
from fugenwerk.inputs.validate import nearest
from fugenwerk.text import LANGUAGES, Text, _, neutral
from fugenwerk.text.trade_words import trade_words
from fugenwerk.text.unit_names import is_unit

OWN_COLUMNS = {"id": _("Item number"), "title": _("Title"), "remarks": _("Remarks"), "case": _("Load case")}
"""They hold text, and are no inputs."""

_UNIT_IN_KEY = re.compile(r"_(mm2_m|cm2_m2?|kN_m|kNm|kN|MPa|mm|cm2|m|percent|deg|days|K)$")
_UNIT_IN_TITLE = re.compile(r"(.*?)\s*(?:\[(.*)\]|\((.*)\)|(?:\bin )?(?<=\s)(\S+))", re.DOTALL)
_SPELLED = str.maketrans(
    {"α": "alpha", "β": "beta", "ρ": "rho", "σ": "sigma", "θ": "theta", "Δ": "delta", ",": "", "'": ""}
)


class TitleMatch(NamedTuple):
    keys: tuple[str, ...] = ()
    """More than one where it is ambiguous."""
    unit: str | None = None
    is_key: bool = False
    is_ours: bool = False
    """It is the key, symbol or label, and so follows our signs."""
    is_passed_over: bool = False
    """Analysis programs export it, and the module has no use for it."""

    @property
    def is_known(self) -> bool:
        return bool(self.keys) or self.is_passed_over


def split_unit(title: str) -> tuple[str, str | None]:
    match = _UNIT_IN_TITLE.fullmatch(title)
    unit = match and next(each for each in match.groups()[1:] if each is not None)
    return (match[1], unit) if match and unit is not None and (not match[4] or is_unit(unit)) else (title, None)


def _loose(name: str) -> str:
    return folded(name.translate(_SPELLED))


class Titles:
    """What a table may hold. A title is a field's key, its symbol, its label in either language, or a trade word."""

    def __init__(
        self,
        fields: Mapping[str, Field],
        own: Mapping[str, Collection[str]],
        module: str = "",
        forces: Collection[str] = (),
    ) -> None:
        """`own` gives each of the own columns with those whose words name it. No cell of `forces` may be empty."""
        self.fields, self.own, self.module, self.forces = fields, tuple(own), module, forces
        words = trade_words()["titles"]
        self._keys = {folded(word): key for key, kinds in own.items() for kind in kinds for word in words[kind]}
        self._keys |= {folded(key): key for key in fields}
        self._symbols: dict[str, list[str]] = {}
        self._names: dict[str, list[str]] = {}
        self._foreign: dict[str, str] = {}
        for key, declared in fields.items():
            symbols = set()
            if isinstance(declared, Number):
                symbol = neutral("{q:s}", q=Quantity(declared.symbol, 0, ONE))
                symbols = {symbol.plain(language).replace("\u00a0", " ") for language in LANGUAGES}
            others = words.get(f"{module}:{key}", words.get(key, ()))
            labels = {declared.label.plain(language) for language in LANGUAGES}
            for name in (*symbols, *others):
                self._symbols.setdefault(name, []).append(key)
            own_names = {_loose(each) for each in (_UNIT_IN_KEY.sub("", key), *symbols, *labels)}
            self._foreign |= {_loose(each): key for each in others if _loose(each) not in own_names}
            for name in own_names | set(map(_loose, others)):
                self._names.setdefault(name, []).append(key)
        self._passed_over = set(map(_loose, trade_words()["passed_over"]))
        self.title = lru_cache(4096)(self._title)

    def label(self, key: str) -> Text:
        """With its symbol, and with its place in a table or object."""
        declared = self.fields.get(key)
        if declared is None:
            return OWN_COLUMNS[key]
        name = declared.label
        if isinstance(declared, Number):
            name = neutral("{name} {q:s}", name=name, q=Quantity(declared.symbol, 0, ONE))
        return neutral("{name} ({key})", name=name, key=key) if "." in key else name

    def nearest(self, title: str) -> Text:
        names = {name: keys[0] for name, keys in self._names.items()} | self._keys
        return self.label(names[nearest(_loose(split_unit(title)[0]), list(names))])

    def _title(self, text: str, trusts_case: bool = True) -> TitleMatch:
        """Where all titles are in capitals, D may be d."""
        for name, unit in dict.fromkeys([(text, None), split_unit(text)]):
            if key := self._keys.get(folded(name)):
                return TitleMatch((key,), unit, key in self.fields, True)
            exact, alike = self._symbols.get(name.strip(), []), self._names.get(_loose(name), [])
            found = exact if exact and trusts_case else alike
            if name.strip() == "N" and not exact:
                found = []  # it is an axial force, and never a number n
            if _loose(name) in self._passed_over and not exact:
                found = [key for key in found if "." not in key and not getattr(self.fields[key], "is_turning", False)]
            found = [key for key in found if "." not in key] or found
            if found:
                return TitleMatch(
                    tuple(dict.fromkeys(found)), unit, False, self._foreign.get(_loose(name)) not in found
                )
        return TitleMatch((), unit, is_passed_over=_loose(name) in self._passed_over)

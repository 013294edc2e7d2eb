"""Which field a table's column means, and in which unit."""

import re
from collections.abc import Mapping
from typing import Any, NamedTuple

from fugenwerk.formula import Quantity
from fugenwerk.formula.units import ONE, SIZE, shifted
from fugenwerk.inputs import Choice, Field, Flag, Number, NumberList
from fugenwerk.inputs.fields import folded
from fugenwerk.inputs.validate import nearest
from fugenwerk.text import LANGUAGES, TextError, _, neutral
from fugenwerk.text.typed import read_number
from fugenwerk.text.unit_names import is_unit, shift_between

_UNIT_IN_KEY = re.compile(r"_(mm2_m|cm2_m2?|kN_m|kNm|kN|MPa|mm|cm2|m|percent|deg|days|K)$")
_UNIT_IN_TITLE = re.compile(r"(.*?)\s*(?:\[(.*)\]|\((.*)\)|(?:\bin )?(?<=\s)(\S+))", re.DOTALL)
_UNIT_IN_CELL = re.compile(r"(.*[\d.,])\s*([^\d\s.,+−-][^\s]*)")
_GREEK = str.maketrans({"α": "alpha", "β": "beta", "ρ": "rho", "σ": "sigma", "θ": "theta", "Δ": "delta", ",": ""})

OWN_COLUMNS = {
    "id": ("id", "pos", "pos.", "position", "nr", "nr.", "no", "no.", "item"),
    "title": ("title", "titel", "bezeichnung", "name"),
    "remarks": ("remarks", "remark", "bemerkung", "bemerkungen"),
}


def _shift(declared: Number, unit: str) -> int:
    shift = shift_between(unit, declared.unit.name)
    if shift is None:
        raise TextError(_("The unit “{unit}” does not suit {field}.", unit=unit, field=declared.label))
    return shift


class Column(NamedTuple):
    key: str
    declared: Field | None
    """None for text, such as a title."""
    shift: int = 0

    def entry(self, cell: Any) -> Any:
        """What cannot be read, or can be read in two ways, is refused. The range is for the position to judge."""
        declared = self.declared
        if isinstance(declared, NumberList):
            return [self._number(declared, part) for part in re.split(r"[;/\s]+", str(cell).strip())]
        if isinstance(declared, Number):
            return self._number(declared, cell)
        if isinstance(cell, float) and cell.is_integer():
            cell = int(cell)
        return declared.parse(declared.canonical(cell), self.key) if isinstance(declared, Choice | Flag) else str(cell)

    def _number(self, declared: Number, cell: Any) -> float:
        shift = self.shift
        if isinstance(cell, bool) or not isinstance(cell, int | float):
            text = str(cell)
            if (match := _UNIT_IN_CELL.fullmatch(text)) and is_unit(match[2]):
                text, shift = match[1], _shift(declared, match[2])
            cell = read_number(text, shifted(declared.low, -shift), shifted(declared.high, -shift))
        number = float(f"{shifted(min(max(cell, -1e15), 1e15), shift):.12g}")
        return int(number) if number.is_integer() else number


class Titles:
    """A column may be titled with a field's key, its symbol, or its label in either language."""

    def __init__(self, fields: Mapping[str, Field], own: Mapping[str, tuple[str, ...]]) -> None:
        self.fields = fields
        self._keys = {folded(key): key for key in fields} | {name: key for key, names in own.items() for name in names}
        self._symbols: dict[str, list[str]] = {}
        self._names: dict[str, list[str]] = {}
        for key, declared in fields.items():
            symbols = {
                neutral("{q:s}", q=Quantity(symbol, 0, ONE)).plain(language).replace("\u00a0", " ")
                for symbol in ((declared.symbol, *declared.also_titled) if isinstance(declared, Number) else ())
                for language in LANGUAGES
            }
            labels = {declared.label.plain(language) for language in LANGUAGES}
            for name in symbols:
                self._symbols.setdefault(name, []).append(key)
            for name in {self._loose(each) for each in (_UNIT_IN_KEY.sub("", key), *symbols, *labels)}:
                self._names.setdefault(name, []).append(key)

    @staticmethod
    def _loose(name: str) -> str:
        return folded(name.translate(_GREEK))

    def _candidates(self, name: str) -> list[str]:
        if folded(name) in self._keys:
            return [self._keys[folded(name)]]
        found = self._symbols.get(name.strip()) or self._names.get(self._loose(name), [])
        return [key for key in found if "." not in key] or found

    def _split(self, title: str) -> tuple[str, str | None]:
        match = _UNIT_IN_TITLE.fullmatch(title)
        if self._candidates(title) or match is None:
            return title, None
        unit = next(each for each in match.groups()[1:] if each is not None)
        return (title, None) if match[4] and not is_unit(unit) else (match[1], unit)

    def knows(self, title: str) -> bool:
        return bool(self._candidates(self._split(title)[0]))

    def column(self, title: str, unit_beneath: str = "") -> Column:
        name, unit = self._split(title)
        unit = unit_beneath or unit
        keys = self._candidates(name)
        if not keys:
            raise TextError(
                _(
                    "Unknown column. The nearest is “{nearest}”; a title that begins with # is passed over.",
                    nearest=nearest(name, list(self.fields)),
                )
            )
        if len(keys) > 1:
            raise TextError(_("It may mean {keys}. Use one of these as the title.", keys=", ".join(keys)))
        declared = self.fields.get(keys[0])
        if not isinstance(declared, Number):
            return Column(keys[0], declared)
        if unit is None and declared.unit is SIZE and folded(name) != folded(keys[0]):
            raise TextError(_("Millimetres or centimetres? Write “{name} [cm]” or “{name} [mm]”.", name=name))
        return Column(keys[0], declared, 0 if unit is None else _shift(declared, unit))

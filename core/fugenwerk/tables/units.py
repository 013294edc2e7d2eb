"""The units in which tables come, and the factors between them.

A table may use more units than a form does. Forces, lengths and what is made of them are put together from their
parts, so `MN-m`, `tf/m` and `kip/ft²` are known without being listed.
"""

import re
from functools import lru_cache
from typing import NamedTuple

from fugenwerk.text import unit_names

_GRAVITY, _POUND = 9.80665, 4.4482216152605


def _by_name(sizes: dict[str, float]) -> dict[str, float]:
    return {name: size for names, size in sizes.items() for name in names.split()}


_NEWTONS = _by_name(
    {
        "n newton newtons": 1,
        "dan": 10,
        "kn kilonewton kilonewtons": 1e3,
        "mn meganewton meganewtons": 1e6,
        "gn": 1e9,
        "kg kgf kp kilogramm kilogram kilograms kilopond": _GRAVITY,
        "t to tf tonf tonne tonnes tonnen mp megapond": 1e3 * _GRAVITY,
        "lb lbs lbf": _POUND,
        "kip kips": 1e3 * _POUND,
    }
)
"""A mass stands for its weight. `ton` is missing on purpose, since there are three different ones."""
_MILLIMETRES = _by_name(
    {
        "mm millimeter millimetre millimeters millimetres millimetern": 1,
        "cm zentimeter zentimetern centimeter centimetre centimeters centimetres": 10,
        "dm": 100,
        "m lfm meter metre meters metres metern": 1000,
        "in inch inches zoll": 25.4,
        "ft feet foot": 304.8,
    }
)
_SYNONYMS = {
    "pa": "n/m2",
    "kpa": "kn/m2",
    "mpa": "n/mm2",
    "gpa": "kn/mm2",
    "psi": "lbf/in2",
    "ksi": "kip/in2",
    "psf": "lbf/ft2",
    "ksf": "kip/ft2",
    "plf": "lbf/ft",
    "klf": "kip/ft",
    "prozent": "%",
    "percent": "%",
    "promille": "‰",
    "stk": "",
    "stk.": "",
    "stück": "",
    "pcs": "",
    "1": "",
}
_LENGTH = "|".join(_MILLIMETRES)
_MEASURE = re.compile(
    rf"(?:(?P<force>{'|'.join(_NEWTONS)})(?:[-.·⋅*](?=[a-z]))?)??(?:(?P<length>{_LENGTH})(?P<squared>2)?)?"
    rf"(?:/(?P<per>{_LENGTH})(?P<per_squared>2)?)?"
)
_ALSO_A_WORD = re.compile(
    "n|t|m|d|k|to|in|dan|mp|gn|dm|kg|kp|tf|lb|pa|psi|nm|tm|tin|tom|nin|tft|grad|tage|days|foot|feet"
)
_PRINTED = ("t", "kgf", "kip", "Nm", "tm", "kip·ft", "t/m", "kip/ft", "t/m²", "in", "ft")


class _Measure(NamedTuple):
    """A unit that is made of a force and of lengths."""

    kind: tuple[bool, int, int]
    """Whether it has a force, and the powers of its length above and below the line. So kNm/m is no force."""
    size: float
    """In newtons and millimetres."""
    force: float | None


def _spelling(text: str) -> str:
    name = unit_names.unit_name(text)
    return _SYNONYMS.get(name, name)


@lru_cache(1024)
def _measure(text: str) -> _Measure | None:
    match = _MEASURE.fullmatch(_spelling(text))
    if match is None or not (match["force"] or match["length"]):
        return None
    force = _NEWTONS.get(match["force"])
    above = 2 if match["squared"] else int(bool(match["length"]))
    below = 2 if match["per_squared"] else int(bool(match["per"]))
    size = (force or 1) * _MILLIMETRES.get(match["length"], 1) ** above / _MILLIMETRES.get(match["per"], 1) ** below
    return _Measure((force is not None, above, below), size, force)


def is_measure(text: str) -> bool:
    """Whether the text is a known unit that is made of a force or of lengths."""
    return _measure(text) is not None


@lru_cache(4096)
def is_unit(text: str) -> bool:
    return is_measure(text) or (text != "1" and unit_names.is_unit(_spelling(text)))


def is_stress(unit: str) -> bool:
    return factor_between(unit, "MPa") is not None


def is_also_a_word(unit: str) -> bool:
    """Whether a unit may as well be a symbol, a word or an abbreviation, as `N`, `to` and `KG` (Kellergeschoß) are."""
    return bool(_ALSO_A_WORD.fullmatch(unit_names.unit_name(unit))) or not any(map(str.isalpha, unit))


def newtons_in(unit: str) -> float | None:
    """Returns the size of the force within a unit, such as 1000 for kN/m, or None if it has no force."""
    measure = _measure(unit)
    return measure.force if measure else None


@lru_cache(1024)
def factor_between(given: str, own: str) -> float | None:
    """Returns the factor that converts a number from `given` into `own`, or None if `given` is no such unit."""
    source, target = _measure(given), _measure(own)
    if source and target:
        return float(f"{source.size / target.size:.15g}") if source.kind == target.kind else None
    shift = unit_names.shift_between(_spelling(given), own)
    return None if shift is None else 10.0**shift


def units_like(own: str) -> list[str]:
    """Returns the units that are offered for a column whose field has this one."""
    return [*unit_names.units_like(own), *(name for name in _PRINTED if factor_between(name, own) is not None)]

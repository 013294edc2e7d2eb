"""Units as people write them, with the powers of ten between those of a kind."""

import re

_KINDS_OF_UNIT = (
    {"mm": 0, "cm": 1, "m": 3},
    {"n": 0, "kn": 3, "mn": 6},
    {"nm": -3, "knm": 0, "mnm": 3},
    {"n/mm2": 0, "mpa": 0, "mn/m2": 0, "kn/m2": -3, "kn/cm2": 1},
    {"n/m": -3, "kn/m": 0, "n/mm": 0, "mn/m": 3},
    {"mm2": 0, "cm2": 2},
    {"mm2/m": 0, "cm2/m": 2},
    {"cm2/m2": 0},
    {"": 0, "-": 0, "%": -2, "‰": -3},
    {"°": 0, "deg": 0, "grad": 0},
    {"d": 0, "days": 0, "tage": 0},
    {"k": 0, "°c": 0},
)
_PRINTED = (
    *("mm", "cm", "m", "N", "kN", "MN", "kNm", "MNm", "N/mm²", "kN/m²", "kN/cm²", "kN/m", "MN/m"),
    *("mm²", "cm²", "mm²/m", "cm²/m", "cm²/m²", "–", "%", "‰", "°", "d", "K"),
)


def unit_name(text: str) -> str:
    """Returns a unit in the spelling used for comparing: `[N/mm²]` becomes `n/mm2`."""
    return re.sub(r"[\s^\[\]()]", "", text).replace("²", "2").replace("–", "-").casefold()


def is_unit(text: str) -> bool:
    name = unit_name(text)
    return any(name in kind for kind in _KINDS_OF_UNIT)


def units_like(own: str) -> list[str]:
    """Returns the units that can be converted into this one, as they are printed."""
    return [name for name in _PRINTED if shift_between(name, own) is not None]


def shift_between(given: str, own: str) -> int | None:
    """Returns the power of ten that converts a number from `given` into `own`, or None if they differ in kind."""
    given, own = unit_name(given), unit_name(own)
    kind = next((kind for kind in _KINDS_OF_UNIT if own in kind), {own: 0})
    return kind[given] - kind[own] if given in kind else None

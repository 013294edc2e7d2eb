"""Units. Each is a power of ten times a base unit of newtons and millimetres, so a conversion prints as 10^n."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Unit:
    name: str
    exponent: int = 0
    decimals: int = 3
    """How many decimals a result usually gets."""
    in_form: "Unit | None" = None
    """The unit in which engineers type such a value, if it differs from the one in files and formulas."""


def shifted(number: float, exponent: int) -> float:
    """Returns number · 10^exponent. Dividing keeps 13.4 · 10⁻¹ closer to 1.34 than multiplying by 0.1 would."""
    factor: int = 10 ** abs(exponent)
    return number * factor if exponent >= 0 else number / factor


ONE = Unit("")
COUNT = Unit("", decimals=0)
PERCENT = Unit("%", -2)
PERMILLE = Unit("‰", -3)
DEGREE = Unit("°", decimals=1)

DAYS = Unit("d", decimals=0)
KELVIN = Unit("K", decimals=1)

MM = Unit("mm", decimals=1)
CM = Unit("cm", 1, 1)
M = Unit("m", 3, 2)
SIZE = Unit("mm", decimals=1, in_form=CM)
"""A member's size: millimetres in file and formulas, centimetres in form and sketch."""

CM2 = Unit("cm²", 2, 2)
CM2_M = Unit("cm²/m", -1, 2)
CM2_M2 = Unit("cm²/m²", -4, 2)
MM2 = Unit("mm²", decimals=1, in_form=CM2)
MM2_M = Unit("mm²/m", -3, 0, CM2_M)
M2 = Unit("m²", 6)

KN = Unit("kN", 3, 1)
KN_M = Unit("kN/m", 0, 1)
KN_M2 = Unit("kN/m²", -3, 1)
KNM = Unit("kNm", 6, 1)
KNM_M = Unit("kNm/m", 3, 1)
MPA = Unit("N/mm²")

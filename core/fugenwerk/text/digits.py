"""Formats numbers for printing. The digits have a decimal point until `localised` adapts them to a language."""

import math

from fugenwerk.text.catalogue import Language

MOST_DECIMALS = 20
_FIXED = [f"z.{decimals}f" for decimals in range(MOST_DECIMALS + 1)]


def _magnitude(number: float) -> int:
    return math.floor(math.log10(abs(number))) if number else 0


def fixed(number: float, decimals: int) -> str:
    return f"{number:z.{decimals}f}"


def trimmed(digits: str) -> str:
    """Removes the zeros at the end of the decimals."""
    return digits.rstrip("0").rstrip(".") if "." in digits else digits


def exact(number: float) -> str:
    """Returns up to twelve significant digits without an exponent.

    That keeps what was typed, and drops binary noise.
    """
    digits = f"{number:z.12g}"
    if "e" in digits and math.isfinite(number):
        return trimmed(fixed(number, min(max(11 - _magnitude(number), 0), MOST_DECIMALS)))
    return digits


def decimals_for(number: float, usual: int) -> int:
    """Returns the decimals for four significant digits if `usual` decimals allow it, and otherwise for three."""
    size = abs(number)
    if size < 1e-12:
        return usual
    least = 2 - math.floor(math.log10(size))
    decimals = least + 1 if usual > least else least
    return decimals if decimals > 0 else 0


def rounded(number: float, decimals: int) -> str:
    """Rounds to so many decimals. Trailing zeros are kept if the number was rounded, and dropped if it is exact."""
    digits = format(number, _FIXED[decimals if decimals < MOST_DECIMALS else MOST_DECIMALS])
    return trimmed(digits) if abs(float(digits) - number) <= 1e-13 * abs(number) else digits


def utilisation_digits(utilisation: float) -> str:
    """Prints two decimals, or three just above 1, so that a failing 1.003 is never shown as 1.00."""
    if math.isinf(utilisation):
        return "∞"
    if 1 < utilisation < 1.01:
        return fixed(math.ceil(round(utilisation * 1000, 10)) / 1000, 3)
    return fixed(utilisation, 2)


def localised(digits: str, language: Language) -> str:
    return (digits.replace(".", ",") if language == "de" else digits).replace("-", "−")

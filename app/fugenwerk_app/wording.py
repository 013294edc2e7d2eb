"""How window, sheet and command line word a verdict, and in which language."""

import locale
import os

from fugenwerk.calculation.run import Calculation, Status
from fugenwerk.project import Position
from fugenwerk.text import Language, Text, _, neutral
from fugenwerk.text.digits import localised, utilisation_digits

MARKS: dict[Status, str] = {"ok": "✓", "fails": "✗", "invalid": "!"}


def utilisation_text(utilisation: float | None, language: Language) -> str:
    return "–" if utilisation is None else localised(utilisation_digits(utilisation), language)


def headline(calculation: Calculation) -> Text:
    if calculation.status == "invalid":
        return _("Invalid input")
    if calculation.status == "fails":
        return _("Not satisfied")
    return _("Satisfied") if calculation.sheet.checks else _("Calculated")


def governing(calculation: Calculation, language: Language) -> Text:
    check = calculation.sheet.governing
    if check is None:
        return neutral("")
    return _(
        "Utilisation {utilisation} ({check})",
        utilisation=utilisation_text(check.utilisation, language),
        check=check.description,
    )


def position_name(position: Position) -> str:
    return " ".join(f"{position.id} {position.title}".split())


def system_language() -> Language:
    names = [os.environ.get(key) for key in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG")]
    try:
        names.append(locale.getlocale()[0])
    except ValueError:
        names.append(None)
    return "de" if next(filter(None, names), "").lower().startswith(("de", "german")) else "en"

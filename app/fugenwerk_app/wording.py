"""How window, sheet and command line word a verdict, and in which language."""

import locale
import os
from collections.abc import Sequence

from fugenwerk.calculation.load_cases import Progress
from fugenwerk.calculation.run import Calculation, Status
from fugenwerk.formula import Quantity
from fugenwerk.project import Position, Project
from fugenwerk.project.remembered import Remembered, changes, saving_program
from fugenwerk.text import Language, Text, _, joined, neutral
from fugenwerk.text.digits import localised, utilisation_digits
from fugenwerk.text.message import Argument

STATUS_WORDS = {"ok": _("Satisfied"), "fails": _("Not satisfied"), "invalid": _("Invalid input")}
MARKS: dict[str, str] = {"ok": "✓", "fails": "✗", "invalid": "!"}


def utilisation_text(utilisation: float | None, language: Language) -> str:
    return "–" if utilisation is None else localised(utilisation_digits(utilisation), language)


def headline(calculation: Calculation) -> Text:
    if calculation.status == "ok" and not calculation.sheet.checks:
        return _("Calculated")
    return STATUS_WORDS[calculation.status]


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


def changed_results(project: Project, language: Language, progress: Progress | None = None) -> list[Text]:
    """One line for each position whose result is not the one that it was saved with."""

    def told(verdict: Remembered, need: Quantity | None) -> Text:
        parts: list[Argument] = [MARKS.get(verdict.status, MARKS["invalid"])]
        parts += [localised(f"{verdict.utilisation:.3f}", language)] if verdict.utilisation is not None else []
        if verdict.need is not None and need is not None:
            parts.append(neutral("{need:=}", need=Quantity(need.symbol, verdict.need, need.unit, is_exact=False)))
        return joined(parts, " ")

    return [
        _(
            "{name}: saved as {before} by Fugenwerk {program}, now {now}",
            name=position_name(position),
            before=told(before, position.verdict.need),
            now=told(now, position.verdict.need),
            program=saving_program(project),
        )
        for position, before, now in changes(project, progress)
    ]


def tally(statuses: Sequence[Status]) -> Text:
    return _(
        "Positions: {count}. Satisfied: {ok}; not satisfied: {fails}; invalid: {invalid}.",
        count=len(statuses),
        ok=statuses.count("ok"),
        fails=statuses.count("fails"),
        invalid=statuses.count("invalid"),
    )

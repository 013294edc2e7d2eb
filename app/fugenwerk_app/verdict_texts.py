"""How window, sheet and command line word a verdict, and in which language."""

import datetime
import locale
import os
from collections.abc import Sequence
from typing import NamedTuple

from fugenwerk.calculation.load_cases import Progress
from fugenwerk.calculation.run import Calculation
from fugenwerk.formula import Quantity
from fugenwerk.project import Position, Project
from fugenwerk.project.position import Verdict
from fugenwerk.project.remembered import Remembered, changes, saving_program
from fugenwerk.text import Language, Text, _, joined, neutral
from fugenwerk.text.digits import localised, utilisation_digits
from fugenwerk.text.message import Argument

STATUS_WORDS = {"ok": _("Satisfied"), "fails": _("Not satisfied"), "invalid": _("Invalid input")}
MARKS: dict[str, str] = {"ok": "✓", "fails": "✗", "invalid": "!"}
ONLY_CALCULATED = "="


def utilisation_text(utilisation: float | None, language: Language) -> str:
    return "–" if utilisation is None else localised(utilisation_digits(utilisation), language)


def mark_of(verdict: Verdict) -> str:
    """A length or a width that nothing was checked against gets no tick."""
    return ONLY_CALCULATED if verdict.is_only_calculated else MARKS[verdict.status]


def status_word(verdict: Verdict) -> Text:
    return _("Calculated") if verdict.is_only_calculated else STATUS_WORDS[verdict.status]


def to_build(verdict: Verdict) -> Text:
    if verdict.reinforcement is not None:
        return verdict.reinforcement.for_form()
    return _("no reinforcement required") if verdict.needs_none and verdict.status == "ok" else neutral("")


def headline(calculation: Calculation) -> Text:
    """It says what to build."""
    verdict = Verdict.of(calculation)
    word, chosen = status_word(verdict), to_build(verdict)
    if verdict.is_only_calculated:
        return joined([word, chosen], ": ") if verdict.reinforcement else word
    if verdict.reinforcement is not None:
        return _("{verdict} with {reinforcement}", verdict=word, reinforcement=chosen)
    return joined([word, chosen]) if chosen.template else word


def governing(calculation: Calculation, language: Language) -> Text:
    check = calculation.record.governing
    if check is None:
        return neutral("")
    return _(
        "Utilisation {utilisation} ({check})",
        utilisation=utilisation_text(check.utilisation, language),
        check=check.description,
    )


def day_text(date: datetime.date, language: Language) -> str:
    return date.strftime("%d.%m.%Y" if language == "de" else "%Y-%m-%d")


def position_name(position: Position) -> str:
    return " ".join(f"{position.id} {position.title}".split())


def system_language() -> Language:
    names = [os.environ.get(key) for key in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG")]
    try:
        names.append(locale.getlocale()[0])
    except ValueError:
        names.append(None)
    return "de" if next(filter(None, names), "").lower().startswith(("de", "german")) else "en"


class ChangedResults(NamedTuple):
    """One line for each position whose result is not the one that it was saved with."""

    turned: list[Text]
    """They held, and no longer do."""
    others: list[Text]


def changed_results(project: Project, language: Language, progress: Progress | None = None) -> ChangedResults:
    def told(verdict: Remembered, need: Quantity | None) -> Text:
        parts: list[Argument] = [MARKS.get(verdict.status, MARKS["invalid"])]
        parts += [localised(f"{verdict.utilisation:.3f}", language)] if verdict.utilisation is not None else []
        if verdict.need is not None and need is not None:
            parts.append(
                neutral("{need:=}", need=Quantity(need.symbol, verdict.need, need.unit, is_exact=False)).for_form()
            )
        return joined(parts, " ")

    def line(position: Position, before: Remembered, now: Remembered) -> Text:
        need = position.verdict.need
        text = _(
            "{name}: saved as {before} by Fugenwerk {program}, now {now}",
            name=position_name(position),
            before=told(before, need),
            now=told(now, need),
            program=saving_program(project),
        )
        if not _has_turned(before, now):
            return text
        failed = dict.fromkeys(check.description for check in position.calculate().record.checks if not check.holds)
        return _("{change}. It fails in: {checks}", change=text, checks=joined(failed, "; ")) if failed else text

    found = list(changes(project, progress))
    return ChangedResults(
        [line(*each) for each in found if _has_turned(*each[1:])],
        [line(*each) for each in found if not _has_turned(*each[1:])],
    )


def _has_turned(before: Remembered, now: Remembered) -> bool:
    return before.status == "ok" and now.status != "ok"


def tally(verdicts: Sequence[Verdict]) -> Text:
    statuses = [each.status for each in verdicts if not each.is_only_calculated]
    text = _(
        "Positions: {count}. Satisfied: {ok}; not satisfied: {fails}; invalid: {invalid}.",
        count=len(verdicts),
        ok=statuses.count("ok"),
        fails=statuses.count("fails"),
        invalid=statuses.count("invalid"),
    )
    others = len(verdicts) - len(statuses)
    return _("{tally} Calculated, without a check: {count}.", tally=text, count=others) if others else text

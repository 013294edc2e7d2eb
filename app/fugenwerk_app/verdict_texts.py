"""The words and marks in which the window, the sheet and the command line give a verdict."""

import datetime
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from typing import Literal, NamedTuple

from fugenwerk.calculation.run import Calculation
from fugenwerk.formula import Quantity
from fugenwerk.progress import Progress
from fugenwerk.project import Position, Project
from fugenwerk.project.parts import PartsList
from fugenwerk.project.position import Origin, Verdict
from fugenwerk.project.remembered import (
    Remembered,
    changed_verdicts,
    has_another_plan,
    has_another_result,
    saving_program,
)
from fugenwerk.text import Language, Text, _, joined, neutral
from fugenwerk.text.digits import localised, utilisation_digits
from fugenwerk.text.message import Argument

ShownStatus = Literal["ok", "fails", "invalid", "calculated", "provisional", "incomplete", "none"]
MARKS: dict[str, str] = {
    "ok": "✓",
    "fails": "✗",
    "invalid": "!",
    "calculated": "=",
    "provisional": "?",
    "incomplete": "○",
    "none": "",
}
STATUS_WORDS: dict[str, Text] = {
    "ok": _("Satisfied"),
    "fails": _("Not satisfied"),
    "invalid": _("Invalid input"),
    "calculated": _("Calculated"),
    "provisional": _("Provisional"),
    "incomplete": _("Input is missing"),
    "none": neutral(""),
}
SHORT_CODES = {"DIN": "DIN", "OENORM": "ÖNORM", "EN": "EN", "EN2023": "EN 2023"}


def utilisation_text(utilisation: float | None, language: Language) -> str:
    return "–" if utilisation is None else localised(utilisation_digits(utilisation), language)


def shown_status(verdict: Verdict) -> ShownStatus:
    """A position gets no tick if it has unconfirmed values, or if a result was calculated but not checked."""
    if verdict.is_insert:
        return "none"
    if verdict.status != "ok":
        return "incomplete" if verdict.is_incomplete else verdict.status
    if verdict.is_provisional:
        return "provisional"
    return "calculated" if verdict.is_only_calculated else "ok"


def check_status(holds: bool, calculation: Calculation) -> ShownStatus:
    if not holds:
        return "fails"
    return "provisional" if calculation.is_provisional else "ok"


def mark_of(verdict: Verdict) -> str:
    return MARKS[shown_status(verdict)]


def status_word(verdict: Verdict) -> Text:
    return STATUS_WORDS[shown_status(verdict)]


def mixed_codes_warning(codes: Mapping[str, int]) -> Text | None:
    """A warning if the positions follow several codes. `codes` holds the number of positions under each."""
    counts = joined(f"{SHORT_CODES[code]}\u00a0({count})" for code, count in codes.items())
    return _("The positions follow different codes: {codes}.", codes=counts) if len(codes) > 1 else None


def first_few(names: Sequence[str], most: int) -> list[str]:
    """The first names, and an ellipsis if there are more."""
    return [*names[:most], "…"] if len(names) > most else list(names)


def not_counted_texts(found: PartsList) -> Iterator[Text]:
    """What the parts list lacks."""

    def listed(identifiers: Sequence[str]) -> str:
        return ", ".join(each[:40] for each in first_few(identifiers, 30))

    if found.left_out:
        yield _("Positions without a tick are not counted: {names}.", names=listed(found.left_out))
    if found.without_parts:
        yield _("The bars of these positions stand only on their sheets: {names}.", names=listed(found.without_parts))


def what_to_build(verdict: Verdict) -> Text:
    if verdict.reinforcement is not None:
        return verdict.reinforcement.for_form()
    return verdict.unreinforced if verdict.unreinforced and verdict.status == "ok" else neutral("")


def headline(calculation: Calculation) -> Text:
    """The verdict in one line, with the reinforcement to build."""
    verdict = Verdict.of(calculation)
    word, chosen = status_word(verdict), what_to_build(verdict)
    if shown_status(verdict) in ("calculated", "provisional"):
        return joined([word, chosen], ": ") if chosen.template else word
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


def origin_text(origin: Origin, language: Language) -> Text:
    day = origin.date[:40]
    with suppress(ValueError):
        day = day_text(datetime.date.fromisoformat(day), language)
    place = (
        _("“{file}”, sheet “{sheet}”", file=origin.file[:200], sheet=origin.sheet[:80])
        if origin.sheet
        else _("“{file}”", file=origin.file[:200])
    )
    text = (
        _("Loads imported from {place}, dated {day}.", place=place, day=day)
        if origin.file
        else _("Loads pasted from a table on {day}.", day=day)
    )
    return _("{fact} They have been edited since.", fact=text) if origin.is_changed else text


class ChangedResults(NamedTuple):
    """One line for each position whose result or plan is not the one that it was saved with."""

    turned: list[Text]
    """The positions that held when they were saved, and do not hold any more."""
    others: list[Text]


def changed_results(project: Project, language: Language, progress: Progress | None = None) -> ChangedResults:
    def summary(verdict: Remembered, need: Quantity | None) -> Text:
        parts: list[Argument] = [MARKS.get(verdict.status, MARKS["invalid"])]
        parts += [localised(f"{verdict.utilisation:.3f}", language)] if verdict.utilisation is not None else []
        if verdict.need is not None and need is not None:
            parts.append(
                neutral("{need:=}", need=Quantity(need.symbol, verdict.need, need.unit, is_exact=False)).for_form()
            )
        return joined(parts, " ")

    def line(position: Position, before: Remembered, now: Remembered) -> Text:
        if not has_another_result(before, now):
            return _(
                "{name}: the plan differs from that of Fugenwerk {program}",
                name=position.name,
                program=saving_program(project),
            )
        need = position.verdict.need
        text = _(
            "{name}: saved as {before} by Fugenwerk {program}, now {now}",
            name=position.name,
            before=summary(before, need),
            now=summary(now, need),
            program=saving_program(project),
        )
        if has_another_plan(before, now):
            text = _("{change}, with another plan", change=text)
        if not _has_turned(before, now):
            return text
        failed = dict.fromkeys(check.description for check in position.calculate().record.checks if not check.holds)
        return _("{change}. It fails in: {checks}", change=text, checks=joined(failed, "; ")) if failed else text

    found = list(changed_verdicts(project, progress))
    return ChangedResults(
        [line(*each) for each in found if _has_turned(*each[1:])],
        [line(*each) for each in found if not _has_turned(*each[1:])],
    )


def _has_turned(before: Remembered, now: Remembered) -> bool:
    return before.status == "ok" and now.status != "ok"


def count_verdicts(verdicts: Sequence[Verdict]) -> Text:
    counts = Counter(map(shown_status, verdicts))
    text = _(
        "Positions: {count}. Satisfied: {ok}; not satisfied: {fails}; invalid: {invalid}.",
        count=len(verdicts) - counts["none"],
        ok=counts["ok"],
        fails=counts["fails"],
        invalid=counts["invalid"] + counts["incomplete"],
    )
    if counts["calculated"]:
        text = _("{tally} Calculated, without a check: {count}.", tally=text, count=counts["calculated"])
    if counts["provisional"]:
        text = _("{tally} Provisional: {count}.", tally=text, count=counts["provisional"])
    return text

"""What the marks beside a sheet's clauses mean."""

from collections.abc import Iterator

from fugenwerk.calculation.content import FOOTNOTE_MARKS
from fugenwerk.calculation.record import Record
from fugenwerk.codes import Evidence
from fugenwerk.codes.parameter import Confirmation
from fugenwerk.text import Language, Text, _, joined
from fugenwerk_app.verdict_texts import day_text


def footnotes(record: Record, language: Language) -> Iterator[Text]:
    """One for all unconfirmed rules, and one for each person and day that confirmed some."""
    used = record.parameters.values()
    if any(each.evidence is Evidence.UNCONFIRMED for each in used):
        mark = FOOTNOTE_MARKS[Evidence.UNCONFIRMED]
        yield _("{mark} Known at second hand, and not compared with the document's wording.", mark=mark)
    confirmed: dict[Confirmation, list[Text]] = {}
    for each in used:
        if each.confirmation is not None:
            confirmed.setdefault(each.confirmation, []).append(each.parameter.description)
    for (name, date), rules in confirmed.items():
        yield _(
            "{mark} Confirmed by {name} on {day}: {rules}.",
            mark=FOOTNOTE_MARKS[Evidence.CONFIRMED],
            name=name[:200],
            day=day_text(date, language),
            rules=joined(rules, "; "),
        )

"""Recomputes the examples that ship with the program. Published ones are kept apart from our own."""

import json
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import fugenwerk
from fugenwerk import modules
from fugenwerk.calculation.givens import column_title
from fugenwerk.calculation.record import Record
from fugenwerk.calculation.run import Context
from fugenwerk.text import Language, Run, Text, _, joined, neutral, verbatim
from fugenwerk.text.digits import decimals_for, exact, fixed, localised, rounded
from fugenwerk_app.verdict_texts import STATUS_WORDS

_PUBLISHED = _("Published examples")
_CALCULATED = _("Examples calculated from the method, apart from this program; not published")
HEADER = [_("Example"), _("Result"), _("Expected"), _("Ours"), _("Deviation"), _("Allowed"), neutral("")]


FLUSH_RIGHT = [False, False, *[True] * 5]
_WITHOUT_SYMBOL = {
    "row_count": _("Number of rows"),
    "dowel_count": _("Dowels"),
    "eta_concrete": _("Utilisation"),
    "eta_one_way": _("One-way shear"),
    "eta_bending": _("Bending"),
    "eta_minimum_moment": _("Minimum moment"),
}


def cases_of(module_name: str) -> list[dict[str, Any]]:
    lines = (modules.folder_of(module_name) / "verification.jsonl").read_text(encoding="utf-8").splitlines()
    return [json.loads(line) for line in lines if line.strip()]


class BilingualText(NamedTuple):
    """An example's name or source. It comes from a data file that holds both languages."""

    en: str
    de: str

    def runs(self, language: Language, form: str = "") -> tuple[Run, ...]:
        return (Run(self.de if language == "de" else self.en),)

    def for_form(self) -> "BilingualText":
        return self


class ComparedResult(NamedTuple):
    case: Text
    key: Text
    expected: float | str
    ours: float | str | None
    tolerance: float

    @property
    def agrees(self) -> bool:
        if isinstance(self.expected, str) or not isinstance(self.ours, int | float):
            return self.ours == self.expected
        return abs(self.ours - self.expected) <= max(self.tolerance * max(abs(self.expected), abs(self.ours)), 1e-6)

    def cells(self, language: Language) -> list[Text]:
        expected, ours, mark = self.expected, self.ours, "✓" if self.agrees else "✗"
        if isinstance(expected, str) or not isinstance(ours, int | float):
            words = (
                STATUS_WORDS.get(str(each), verbatim("–" if each is None else str(each))) for each in (expected, ours)
            )
            return [self.case, self.key, *words, *map(verbatim, ("", "", mark))]
        deviation = fixed(100 * (ours / expected - 1), 2) + "\u00a0%" if expected else ""
        numbers = (
            exact(expected),
            rounded(ours, decimals_for(ours, 3) + 1),
            deviation,
            exact(100 * self.tolerance) + "\u00a0%",
        )
        return [self.case, self.key, *(verbatim(localised(each, language)) for each in numbers), verbatim(mark)]


class ExampleGroup(NamedTuple):
    title: Text
    sources: dict[Text, list[ComparedResult]]
    """The compared results, under a title that names their module and source."""


def _title(key: str, record: Record) -> Text:
    if key.startswith("plates_row_"):
        return _("Row {number}", number=key.removeprefix("plates_row_"))
    if key in _WITHOUT_SYMBOL or key not in record.results:
        return _WITHOUT_SYMBOL.get(key, verbatim(key))
    return column_title(record.results[key].symbol, record.results[key].unit)


def _lines(module_name: str, case: dict[str, Any]) -> Iterator[ComparedResult]:
    result = modules.run(module_name, case["input"], Context(overrides=case.get("parameters")))
    name = neutral("{name}", name=BilingualText(**case["name"]))
    for key, expected in case["expect"].items():
        yield ComparedResult(
            name, _title(key, result.record), expected, result.record.values.get(key), case["tolerance"]
        )
    if "status" in case and (not case["expect"] or result.status != case["status"]):
        yield ComparedResult(name, _("Result"), case["status"], result.status, 0)


def recompute() -> list[ExampleGroup]:
    published, calculated = ExampleGroup(_PUBLISHED, {}), ExampleGroup(_CALCULATED, {})
    for name in modules.NAMES:
        for case in cases_of(name):
            group = published if case["published"] else calculated
            source = joined([modules.module_named(name).title, BilingualText(**case["source"])], ": ")
            group.sources.setdefault(source, []).extend(_lines(name, case))
    return [published, calculated]


def _all_lines(groups: Sequence[ExampleGroup]) -> list[ComparedResult]:
    return [line for group in groups for lines in group.sources.values() for line in lines]


def agrees(groups: Sequence[ExampleGroup]) -> bool:
    return all(line.agrees for line in _all_lines(groups))


def conclusion(groups: Sequence[ExampleGroup]) -> Text:
    lines = _all_lines(groups)
    return _(
        "Fugenwerk {version}: {agreeing} of {count} results agree.",
        version=fugenwerk.__version__,
        agreeing=sum(line.agrees for line in lines),
        count=len(lines),
    )


def as_text(groups: Sequence[ExampleGroup], language: Language) -> str:
    def row(cells: Sequence[Text]) -> str:
        case, key, *numbers, mark = (cell.plain(language) for cell in cells)
        return f"  {case[:44]:<45}{key:<20}{''.join(f' {each:>13}' for each in numbers)} {mark}"

    lines = []
    for group in groups:
        lines += [group.title.plain(language), row(HEADER)]
        for source, results in group.sources.items():
            lines += [source.plain(language), *(row(each.cells(language)) for each in results)]
        lines.append("")
    return "\n".join([*lines, conclusion(groups).plain(language)])

"""Recomputes the examples that ship with the program. Published ones are kept apart from our own."""

import json
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import fugenwerk
from fugenwerk.text import Language, Text, _, neutral, verbatim
from fugenwerk.text.digits import decimals_for, exact, fixed, localised, rounded
from fugenwerk_resources import ROOT

_TITLES = {
    "published": _("Published examples"),
    "calculated": _("Examples calculated from the method, apart from this program; not published"),
}
HEADER = [_("Example"), _("Result"), _("Expected"), _("Ours"), _("Deviation"), _("Allowed"), neutral("")]


class Line(NamedTuple):
    case: str
    key: str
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
            return list(map(verbatim, (self.case, self.key, str(expected), str(ours or "–"), "", "", mark)))
        deviation = fixed(100 * (ours / expected - 1), 2) + "\u00a0%" if expected else ""
        numbers = (
            exact(expected),
            rounded(ours, decimals_for(ours, 3) + 1),
            deviation,
            exact(100 * self.tolerance) + "\u00a0%",
        )
        return list(map(verbatim, (self.case, self.key, *(localised(each, language) for each in numbers), mark)))


class Group(NamedTuple):
    title: Text
    sources: dict[str, list[Line]]
    """By module and source."""


def _lines(case: dict[str, Any]) -> Iterator[Line]:
    result = fugenwerk.check(case["module"], **case["input"])
    for key, expected in case["expect"].items():
        yield Line(case["name"], key, expected, result.values.get(key), case["tolerance"])
    if "status" in case and (not case["expect"] or result.status != case["status"]):
        yield Line(case["name"], "status", case["status"], result.status, 0)


def recompute() -> list[Group]:
    groups = []
    for name, title in _TITLES.items():
        groups.append(Group(title, {}))
        for case in map(json.loads, (ROOT / "verification" / f"{name}.jsonl").read_text(encoding="utf-8").splitlines()):
            groups[-1].sources.setdefault(f"{case['module']}: {case['source']}", []).extend(_lines(case))
    return groups


def _all_lines(groups: Sequence[Group]) -> list[Line]:
    return [line for group in groups for lines in group.sources.values() for line in lines]


def agrees(groups: Sequence[Group]) -> bool:
    return all(line.agrees for line in _all_lines(groups))


def conclusion(groups: Sequence[Group]) -> Text:
    lines = _all_lines(groups)
    return _(
        "Fugenwerk {version}: {agreeing} of {count} results agree.",
        version=fugenwerk.__version__,
        agreeing=sum(line.agrees for line in lines),
        count=len(lines),
    )


def as_text(groups: Sequence[Group], language: Language) -> str:
    def row(cells: Sequence[Text]) -> str:
        case, key, *numbers, mark = (cell.plain(language) for cell in cells)
        return f"  {case[:44]:<45}{key:<24}{''.join(f'{each:>12}' for each in numbers)} {mark}"

    lines = []
    for group in groups:
        lines += [group.title.plain(language), row(HEADER)]
        for source, results in group.sources.items():
            lines += [source, *(row(each.cells(language)) for each in results)]
        lines.append("")
    return "\n".join([*lines, conclusion(groups).plain(language)])

"""The checks as a table of bars. One that fails comes first, with its cure beneath it."""

import math
from collections.abc import Iterator, Sequence
from itertools import zip_longest

from fugenwerk.calculation.content import Check
from fugenwerk.calculation.run import Calculation
from fugenwerk.drawing.styles import Ink
from fugenwerk.text import neutral
from fugenwerk_app.gui.results import bars
from fugenwerk_app.gui.widgets.markup import inked, marked
from fugenwerk_app.gui.widgets.theme import STATUS_INKS
from fugenwerk_app.gui.widgets.translation import rich
from fugenwerk_app.verdict_texts import check_status

_MOST_IN_SIGHT, _MOST_USED = 8, 5
"""Of more checks than fit in sight, only so many of the most used ones stand first."""


def by_importance(checks: Sequence[Check]) -> tuple[list[Check], list[Check]]:
    """The checks that are always shown, and the further ones. Detailing rules that hold are in neither list."""
    failing = sorted((each for each in checks if not each.holds), key=lambda each: -each.utilisation)
    holding = [each for each in checks if each.holds and not each.is_detailing]
    if len(failing) + len(holding) <= _MOST_IN_SIGHT:
        return failing + holding, []
    holding.sort(key=lambda each: -each.utilisation)
    room = max(_MOST_USED - len(failing), 0)
    return failing + holding[:room], holding[room:]


def check_table(calculation: Calculation, checks: Sequence[Check], *, is_narrow: bool) -> str:
    """A comparison stands beside its check, and in a narrow pane beneath it."""
    rows = "".join(_rows(calculation, checks, is_narrow))
    return f'<table cellspacing="1" style="margin-top: 3px">{rows}</table>' if rows else ""


def _rows(calculation: Calculation, checks: Sequence[Check], is_narrow: bool) -> Iterator[str]:
    governing = calculation.record.governing
    for check, following in zip_longest(checks, checks[1:]):
        status, name = check_status(check.holds, calculation), rich(check.description)
        cells = (
            marked(status, check.utilisation),
            bars.markup(check.utilisation, STATUS_INKS[status]),
            f"<b>{name}</b>" if check is governing or not check.holds else name,
        )
        head = "".join(f"<td>{cell}</td>" for cell in cells)
        comparison = inked(rich(neutral("{check}", check=check.for_form())), Ink.MUTED)
        if not check.is_compared:
            yield f"<tr>{head}</tr>"
        elif is_narrow:
            yield f'<tr>{head}</tr><tr><td></td><td colspan="2">{comparison}</td></tr>'
        else:
            yield f'<tr>{head}<td style="white-space: nowrap">{comparison}</td></tr>'
        if (cure := _cure(check)) and (following is None or _cure(following) != cure):
            indent = 1 if is_narrow else 2
            yield f'<tr><td colspan="{indent}"></td><td colspan="2" style="padding-bottom: 4px">{cure}</td></tr>'


def _cure(check: Check) -> str:
    if check.holds:
        return ""
    has_no_resistance = check.is_compared and math.isinf(check.utilisation)
    return rich((check.failure if has_no_resistance else check.cure).for_form())

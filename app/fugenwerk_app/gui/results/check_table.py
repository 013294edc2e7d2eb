"""The checks as a table of bars. One that fails comes first, with its cure beneath it."""

import math
import re
from collections.abc import Iterator, Sequence
from itertools import zip_longest

from fugenwerk.calculation.content import Check
from fugenwerk.calculation.run import Calculation
from fugenwerk.drawing.styles import Ink
from fugenwerk.text import neutral
from fugenwerk_app.gui.results import bars
from fugenwerk_app.gui.widgets.markup import marked
from fugenwerk_app.gui.widgets.theme import STATUS_INKS, colour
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
    """A comparison stays on one line unless the pane is narrow."""
    rows = "".join(_rows(calculation, checks, "normal" if is_narrow else "nowrap"))
    return f'<table cellspacing="1" style="margin-top: 3px">{rows}</table>' if rows else ""


def _rows(calculation: Calculation, checks: Sequence[Check], wrapping: str) -> Iterator[str]:
    governing = calculation.record.governing
    for check, following in zip_longest(checks, checks[1:]):
        status, name = check_status(check.holds, calculation), rich(check.description)
        cells = (
            marked(status, check.utilisation),
            bars.markup(check.utilisation, STATUS_INKS[status]),
            f"<b>{name}</b>" if check is governing or not check.holds else name,
        )
        comparison = f'<td style="white-space: {wrapping}; color: {colour(Ink.MUTED)}">{_comparison(check)}</td>'
        yield f"<tr>{''.join(f'<td>{cell}</td>' for cell in cells)}{comparison if check.is_compared else ''}</tr>"
        if (cure := _cure(check)) and (following is None or _cure(following) != cure):
            yield f'<tr><td colspan="2"></td><td colspan="2" style="padding-bottom: 4px">{cure}</td></tr>'


def _cure(check: Check) -> str:
    if check.holds:
        return ""
    has_no_resistance = check.is_compared and math.isinf(check.utilisation)
    return rich((check.failure if has_no_resistance else check.cure).for_form())


def _comparison(check: Check) -> str:
    """Lets the comparison wrap after its ≤ or ≥. Qt would otherwise wrap it at the slash of a unit."""
    markup = rich(neutral("{check}", check=check.for_form()))
    return re.sub("([≤≥])\u00a0", r"\1 ", re.sub("(?<!<)/", "/\u2060", markup))

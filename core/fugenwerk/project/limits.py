"""Limits on the size of a project, which make sure that its file can be opened again."""

from collections.abc import Sequence

from fugenwerk.calculation.actions import MOST_ACTIONS
from fugenwerk.calculation.load_cases import MOST_CASES
from fugenwerk.project.inserts import TITLES, enclosed_size
from fugenwerk.project.model import Project
from fugenwerk.project.position import Position
from fugenwerk.text import TextError, _

MOST_POSITIONS, MOST_CASES_IN_ALL = 50_000, 400_000
"""A project of this size still fits into the largest file that is read."""
MOST_ENCLOSED = 60 * 2**20
"""The limit in bytes for all pictures and foreign pages."""


def refuse_beyond(positions: int, cases: int) -> None:
    if positions > MOST_POSITIONS:
        raise TextError(
            _("That would be {count} positions; a project takes {most}.", count=positions, most=MOST_POSITIONS)
        )
    if cases > MOST_CASES_IN_ALL:
        raise TextError(
            _("That would be {count} load cases; a project takes {most}.", count=cases, most=MOST_CASES_IN_ALL)
        )


def _enclosed(positions: Sequence[Position]) -> int:
    return sum(enclosed_size(each.input) for each in positions if each.module in TITLES)


def _rows_of_loads(positions: Sequence[Position]) -> int:
    """An action takes as much room in the file as a load case, and so counts as one."""
    return sum(len(each.load_cases) + len(each.actions) for each in positions)


def refuse_growth(before: Project, after: Sequence[Position]) -> None:
    """Raises TextError if a change makes the project too large. One that is too large already may stay as it is."""
    if any(len(each.load_cases) > MOST_CASES for each in after):
        raise TextError(_("A position takes at most {most} load cases.", most=MOST_CASES))
    if any(len(each.actions) > MOST_ACTIONS for each in after):
        raise TextError(_("A position takes at most {most} actions.", most=MOST_ACTIONS))
    if _enclosed(after) > MOST_ENCLOSED and _enclosed(after) > _enclosed(before.positions):
        raise TextError(_("A project takes {size} MB of pictures and foreign pages.", size=MOST_ENCLOSED // 2**20))
    rows = _rows_of_loads(after)
    grows = rows > MOST_CASES_IN_ALL and rows > _rows_of_loads(before.positions)
    refuse_beyond(len(after), rows if grows else 0)

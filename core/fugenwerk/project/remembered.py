"""A project file stores each position's verdict, so that a later release can report which results have changed."""

import math
from collections import defaultdict, deque
from collections.abc import Iterator
from typing import Any, NamedTuple

from fugenwerk.progress import Progress, with_progress
from fugenwerk.project.model import Project
from fugenwerk.project.position import Position
from fugenwerk.version import __version__


class Remembered(NamedTuple):
    """The part of a verdict that is saved."""

    status: str
    utilisation: float | None
    need: float | None
    plan: str | None = None
    """The checksum of the layout, if the position has one and the program that saved it stored it."""


def _current(position: Position) -> Remembered:
    verdict = position.verdict
    utilisation, need = (
        float(f"{each:.6g}") if each is not None and math.isfinite(each) else None
        for each in (verdict.utilisation, verdict.need.number if verdict.need else None)
    )
    return Remembered(verdict.status, utilisation, need, verdict.plan_checksum)


def verdicts_to_json(project: Project) -> dict[str, Any]:
    return {
        "program": __version__,
        "verdicts": [{"id": each.id, **_current(each)._asdict()} for each in project.calculated],
    }


def saving_program(project: Project) -> str:
    return str(project.saved_with.get("program", "")) if isinstance(project.saved_with, dict) else ""


def changed_verdicts(
    project: Project, progress: Progress | None = None
) -> Iterator[tuple[Position, Remembered, Remembered]]:
    """Yields each position whose result has changed, with the saved and the current one.

    Damaged records are skipped.
    """
    verdicts = project.saved_with.get("verdicts") if isinstance(project.saved_with, dict) else None
    by_id: dict[str, deque[Remembered]] = defaultdict(deque)
    for each in verdicts if isinstance(verdicts, list) else ():
        if isinstance(each, dict) and all(
            isinstance(each.get(key), int | float | None) for key in ("utilisation", "need")
        ):
            plan = each["plan"] if isinstance(each.get("plan"), str) else None
            by_id[str(each.get("id"))].append(
                Remembered(str(each.get("status")), each.get("utilisation"), each.get("need"), plan)
            )
    for position in with_progress(project.positions, progress):
        if by_id[position.id] and not position.is_insert:
            before, now = by_id[position.id].popleft(), _current(position)
            if before.need is None:
                now = now._replace(need=None)
            if has_another_result(before, now) or has_another_plan(before, now):
                yield position, before, now


def has_another_result(before: Remembered, now: Remembered) -> bool:
    return (
        before.status != now.status
        or not _same(before.utilisation, now.utilisation)
        or not _same(before.need, now.need)
    )


def has_another_plan(before: Remembered, now: Remembered) -> bool:
    return before.plan is not None and now.plan is not None and before.plan != now.plan


def _same(first: float | None, second: float | None) -> bool:
    return (
        first is second if first is None or second is None else math.isclose(first, second, rel_tol=1e-4, abs_tol=1e-9)
    )

"""Issues a project, and frees a position's reinforcement again. An issue is a state that has been handed in."""

import datetime
import re
from collections import Counter
from dataclasses import replace
from typing import Any

from fugenwerk import modules
from fugenwerk.progress import Progress, with_progress
from fugenwerk.project.changes import Changes, with_changes, with_proposal_adopted
from fugenwerk.project.model import Issue, Project, issued_positions, next_id
from fugenwerk.project.position import Position
from fugenwerk.project.revisions import revision_of, snapshot
from fugenwerk.text import Text, TextError, _

LONGEST_INDEX = 12


def obstacles(project: Project, progress: Progress | None = None) -> list[tuple[Position, Text]]:
    """The positions that should not be handed in, each with the reason."""
    found = []
    for position in with_progress(project.positions, progress):
        if position.verdict.status == "invalid":
            found.append((position, _("Its input is invalid.")))
        elif position.verdict.status == "fails":
            found.append((position, _("It is not satisfied.")))
        elif position.verdict.is_provisional:
            found.append((position, _("Its result is provisional.")))
    return found


def next_index(project: Project) -> str:
    """B follows A, and 2 follows 1."""
    if not project.issues:
        return "A"
    last, taken = project.issues[-1].index, {each.index for each in project.issues}
    letter = last[:-1] + chr(ord(last[-1]) + 1)
    return letter if re.fullmatch(r".*[A-Ya-y]", last) and letter not in taken else next_id(last, taken)


def issued(project: Project, index: str, date: datetime.date, note: str, progress: Progress | None = None) -> Project:
    """Returns the project with every proposal adopted, and with one more issue. Raises TextError."""
    index = index.strip()
    refuse_what_cannot_be_recorded(project, index)
    adopted = replace(project, positions=tuple(map(with_proposal_adopted, with_progress(project.positions, progress))))
    changed = [snapshot(each, index) for each in with_progress(adopted.positions, progress) if revision_of(each)]
    gone = issued_positions(project.issues).keys() - {each.id for each in project.positions}
    issue = Issue(index, date, note.strip(), project.overrides, tuple(changed), tuple(sorted(gone)))
    held = (replace(each, is_released=False) if each.is_released else each for each in adopted.positions)
    return replace(adopted, positions=tuple(held), issues=(*project.issues, issue))


def refuse_what_cannot_be_recorded(project: Project, index: str) -> None:
    """Raises TextError if the index or the positions' ids do not allow an issue."""
    index = index.strip()
    if not 1 <= len(index) <= LONGEST_INDEX or not index.isprintable():
        raise TextError(_("The index must have 1 to {most} characters.", most=LONGEST_INDEX))
    if index in (each.index for each in project.issues):
        raise TextError(_("The project already has an issue {index}.", index=index))
    for identifier, number in Counter(each.id for each in project.positions).items():
        if number > 1:
            raise TextError(_("Several positions have the id “{id}”. An issue needs one id for each.", id=identifier))


def released(position: Position) -> Position:
    """Returns the position with its entries as they are, but no longer bound to the sizes and places of its issue."""
    return replace(position, is_released=True) if position.is_held else position


def with_variant(position: Position, changes: Changes, put_aside: dict[str, Any] | None = None) -> Position:
    """Returns the position with another kind of reinforcement, which is proposed anew even if it is the issued kind."""
    return replace(with_changes(position, changes, put_aside), is_released=position.issued is not None)


def can_be_proposed(position: Position) -> bool:
    return position.is_readable and modules.module_named(position.module).left_open is not None


def proposed_anew(position: Position) -> Position:
    """Returns the position with its reinforcement left open, so that it is proposed for the present inputs."""
    if not position.is_readable:
        return position
    left_open = modules.module_named(position.module).left_open
    if left_open is not None:
        position = with_changes(position, left_open(position.resolved.entries))
    return replace(position, is_released=position.issued is not None)

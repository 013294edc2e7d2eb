"""The project's parts list: equal parts, added up over its positions."""

from collections.abc import Iterable
from typing import NamedTuple

from fugenwerk.project.position import Position
from fugenwerk.text import Language, Text


class PartTotal(NamedTuple):
    """One line of the list: a part, how many are needed, and the ids of the positions that need it."""

    part: Text
    number: float
    positions: list[str]


class PartsList(NamedTuple):
    totals: list[PartTotal]
    left_out: list[str]
    """The ids of the positions that fail, are invalid or are provisional. Their parts are not known yet."""


def parts_list(positions: Iterable[Position], language: Language) -> PartsList:
    totals, left_out = dict[str, PartTotal](), []
    for position in positions:
        verdict = position.verdict
        if verdict.status != "ok" or verdict.is_provisional:
            left_out.append(position.id)
            continue
        for part, number in verdict.parts:
            known = totals.get(words := part.plain(language)) or PartTotal(part, 0, [])
            if known.positions[-1:] != [position.id]:
                known.positions.append(position.id)
            totals[words] = known._replace(number=round(known.number + number, 6))
    return PartsList([totals[words] for words in sorted(totals)], left_out)

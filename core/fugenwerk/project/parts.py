"""The project's parts list: equal parts, added up over its positions."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from fugenwerk.project.floor.belonging import outside_floors
from fugenwerk.project.order import natural_order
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
    without_parts: Sequence[str] = ()
    """The ids of the positions that name bars but count none, such as stirrups at one section."""


def parts_list(positions: Iterable[Position], language: Language) -> PartsList:
    """A floor stands for its supports, whether they are among the positions or not."""
    positions = list(positions)
    totals, left_out = dict[str, PartTotal](), []
    for name, parts in _parts_of(positions):
        if parts is None:
            left_out.append(name)
        for part, number in parts or ():
            known = totals.get(words := part.plain(language)) or PartTotal(part, 0, [])
            if known.positions[-1:] != [name]:
                known.positions.append(name)
            totals[words] = known._replace(number=round(known.number + number, 6))
    uncounted = (each for each in outside_floors(positions) if each.verdict.names_bars and not each.verdict.parts)
    without_parts = [each.id for each in uncounted if each.id not in left_out]
    return PartsList([totals[words] for words in sorted(totals, key=natural_order)], left_out, without_parts)


def _parts_of(positions: Sequence[Position]) -> Iterator[tuple[str, Sequence[tuple[Text, float]] | None]]:
    """Each id with its parts, or with None if it has no tick. The parts of a support come under its floor's id."""
    of_floors = {
        id(support) for each in positions if each.is_floor and each.verdict.supports for support in each.sources
    }
    for position in (each for each in positions if id(each) not in of_floors):
        verdict = position.verdict
        if not verdict.supports:
            yield position.id, verdict.parts if verdict.status == "ok" and not verdict.is_provisional else None
            continue
        by_id = {each.id: each for each in position.sources}
        for name, support in verdict.supports.items():
            if support.standing == "ok":
                yield position.id, by_id[name].verdict.parts
            elif support.standing != "recorded":
                yield name, None

"""Hands each position of a project the positions that it names: its leader, and those that it takes results from."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from fugenwerk.inputs.loads_from import LOADS_FROM
from fugenwerk.project.linked_input import LONGEST_CHAIN, LinkFault
from fugenwerk.project.position import Position


def with_sources(positions: Sequence[Position]) -> list[Position]:
    """A position whose sources are the same as before stays the same object, and so keeps its verdict.

    The sources never form a circle. Only a position that names no other can supply a result, and the followers in a
    ring get no leader.
    """
    wired, wanted = list(positions), {name for each in positions for name in each.references.values()}
    rows_by_id: dict[str, list[int]] = {}
    for row, each in enumerate(positions):
        if each.id in wanted:
            rows_by_id.setdefault(each.id, []).append(row)
    leaders, faults = _leaders(positions, rows_by_id)
    naming = [row for row, each in enumerate(positions) if each.references or each.sources or each.link_fault]
    for row in sorted(naming, key=lambda row: len(_chain_above(row, leaders))):
        position = positions[row]
        named = (other for name in _suppliers_of(position) for other in rows_by_id.get(name, ()))
        sources = [wired[other] for other in named if not positions[other].references]
        if row in leaders:
            sources.append(wired[leaders[row]])
        if list(map(id, sources)) != list(map(id, position.sources)) or faults.get(row) != position.link_fault:
            wired[row] = replace(position, sources=tuple(sources), link_fault=faults.get(row))
    return wired


def _suppliers_of(position: Position) -> Iterator[str]:
    """The ids of the positions that it takes results from."""
    return (name for key, name in position.references.items() if key != LOADS_FROM or position.is_floor)


def _leaders(
    positions: Sequence[Position], rows_by_id: Mapping[str, Sequence[int]]
) -> tuple[dict[int, int], dict[int, LinkFault]]:
    """Returns the row of each follower's leader, and the fault of each that cannot have the one that it names."""
    leaders, faults = dict[int, int](), dict[int, LinkFault]()
    for row, position in enumerate(positions):
        if position.references and (declared := position.link_field):
            named = rows_by_id.get(position.references[LOADS_FROM], ())
            fitting = [other for other in named if positions[other].module in declared.modules]
            if len(fitting) == 1:
                leaders[row] = fitting[0]
            elif named:
                faults[row] = "doubled" if fitting else "other_module"
    for row in leaders:
        chain = _chain_above(row, leaders)
        if row in chain:
            faults[row] = "ring"
        elif len(chain) > LONGEST_CHAIN:
            faults[row] = "too_long"
    return {row: leader for row, leader in leaders.items() if row not in faults}, faults


def _chain_above(row: int, leaders: Mapping[int, int]) -> list[int]:
    """The rows of its leader, of that one's leader and so on. It ends before a row repeats, or once it is too long."""
    chain: list[int] = []
    while row in leaders and leaders[row] not in chain and len(chain) <= LONGEST_CHAIN:
        row = leaders[row]
        chain.append(row)
    return chain

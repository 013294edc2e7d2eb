from collections.abc import Iterable, Iterator
from itertools import groupby


def runs(numbers: Iterable[int]) -> Iterator[tuple[int, int]]:
    """The first and last of each run of successive numbers."""
    for _offset, run in groupby(enumerate(numbers), key=lambda each: each[1] - each[0]):
        members = [number for _index, number in run]
        yield members[0], members[-1]

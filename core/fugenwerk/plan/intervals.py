"""Sets of intervals, each in rising order and without overlaps."""

from collections.abc import Iterable

Interval = tuple[float, float]
_LEAST = 1e-10


def common(some: Iterable[Interval], others: list[Interval]) -> list[Interval]:
    """Returns the intersection of two sets of intervals."""
    found = ((max(low, start), min(high, end)) for low, high in some for start, end in others)
    return [(low, high) for low, high in found if high - low > _LEAST]


def without(whole: Interval, gaps: Iterable[Interval]) -> list[Interval]:
    """Returns what is left of an interval outside the gaps, which may overlap and come in any order."""
    (low, high), found = whole, []
    for start, end in sorted(gaps):
        if min(start, high) - low > _LEAST:
            found.append((low, min(start, high)))
        low = max(low, end)
    return [*found, (low, high)] if high - low > _LEAST else found

"""How long work reports its progress, and learns that it is no longer wanted."""

from collections.abc import Callable, Collection, Iterator
from typing import TypeVar

T = TypeVar("T")
Progress = Callable[[int, int], None]


class CancelledError(Exception):
    """A `Progress` raises it once the work is no longer wanted."""


def with_progress(items: Collection[T], progress: Progress | None) -> Iterator[T]:
    for index, item in enumerate(items):
        if progress is not None:
            progress(index, len(items))
        yield item

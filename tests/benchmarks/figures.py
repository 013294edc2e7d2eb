import statistics
import time
from typing import NamedTuple


class Figure(NamedTuple):
    what: str
    measured: float
    goal: float
    unit: str
    against: str = ""

    @property
    def row(self):
        mark = "" if self.measured <= self.goal else " **missed**"
        cells = self.what, self.against or "–", f"{self.measured:.3g} {self.unit}{mark}", f"{self.goal:g} {self.unit}"
        return f"| {' | '.join(cells)} |"


def seconds(work):
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def in_turns(first, second, rounds):
    """The median seconds of each. They take turns, so that both meet the same machine."""
    times = [(seconds(first), seconds(second)) for _round in range(rounds)]
    return tuple(statistics.median(each) for each in zip(*times, strict=True))

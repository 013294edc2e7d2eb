"""A row of the table in docs/speed.md, and ways to take a time."""

import statistics
import time
from typing import NamedTuple

HEADER = "| What you do | Goal | Measured |\n|---|---|---|"


class Figure(NamedTuple):
    action: str
    goal: float
    unit: str
    measured: float
    remark: str = ""
    """It follows the measured value in brackets, such as the time behind a ratio."""

    @property
    def is_missed(self):
        return self.measured > self.goal

    @property
    def row(self):
        measured = f"{float(f'{self.measured:.3g}'):g} {self.unit}"
        if self.remark:
            measured += f" ({self.remark})"
        if self.is_missed:
            measured += " **missed**"
        return f"| {self.action} | {self.goal:g} {self.unit} | {measured} |"


def seconds(work):
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def in_turns(first, second, rounds):
    """The median seconds of each. They take turns, so that both meet the same machine."""
    times = [(seconds(first), seconds(second)) for _round in range(rounds)]
    return tuple(statistics.median(each) for each in zip(*times, strict=True))

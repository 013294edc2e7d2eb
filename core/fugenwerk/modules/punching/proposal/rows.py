"""What the load cases need of rows of one kind."""

from typing import TypeVar

from fugenwerk.calculation import Trials
from fugenwerk.modules.punching.check import Design
from fugenwerk.modules.punching.input import PunchingInput
from fugenwerk.modules.punching.kinds.plates import Plates
from fugenwerk.modules.punching.kinds.stirrups import Stirrups

Kind = TypeVar("Kind", Plates, Stirrups)


def needs_of_the_cases(trials: Trials[PunchingInput, Design], kind: type[Kind], rows: int = 0) -> list[Kind]:
    """All with the same number of rows, at least `rows`, since what a row needs depends on which is the last."""
    cases = [each.reinforcement for each in trials.designs() if isinstance(each.reinforcement, kind)]
    counts = {len(each.rows.distances) for each in cases}
    if cases and (len(counts) > 1 or rows > max(counts)):
        designs = trials.designs({"row_counts": [1] * max(rows, *counts)})
        cases = [each.reinforcement for each in designs if isinstance(each.reinforcement, kind)]
    return cases

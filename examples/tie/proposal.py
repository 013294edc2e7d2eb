"""Fills in what the engineer has left open. The frame then checks it as if it had been entered."""

from fugenwerk.calculation import Proposal, Trials
from fugenwerk.calculation.module import first_serving
from fugenwerk.rules.bars import DIAMETERS

from .check import Design
from .input import TieInput


def propose(inp: TieInput, trials: Trials[TieInput, Design]) -> Proposal | None:
    if inp.bar_mm is not None:
        return None
    return Proposal(first_serving(trials, ({"bar_mm": size} for size in DIAMETERS)) or {})

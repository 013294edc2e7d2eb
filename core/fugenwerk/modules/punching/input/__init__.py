"""The input of a punching position."""

from fugenwerk.modules.punching.input.limits import MOST_IN_A_ROW, MOST_RAILS, MOST_ROWS, STUD_SIZES
from fugenwerk.modules.punching.input.model import KINDS, PunchingInput

__all__ = ["KINDS", "MOST_IN_A_ROW", "MOST_RAILS", "MOST_ROWS", "STUD_SIZES", "PunchingInput"]

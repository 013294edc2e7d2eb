"""The input of a punching position."""

from fugenwerk.modules.punching.input.model import KINDS, MOST_IN_A_ROW, MOST_ROWS, PunchingInput

__all__ = ["KINDS", "MOST_IN_A_ROW", "MOST_ROWS", "PunchingInput"]

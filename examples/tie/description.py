"""What to build, and what is not covered. This runs once, for the printed load case, and cannot fail."""

from fugenwerk.calculation import Sheet
from fugenwerk.rules import fit
from fugenwerk.text import neutral, translator

from .check import Design
from .input import TieInput

_ = translator(__file__)


def describe(inp: TieInput, design: Design, sheet: Sheet) -> None:
    sheet.choose(neutral("4 Ø{size}", size=design.bar.value))
    fit.state_cover(sheet)
    sheet.leave_out(_("Crack widths, and the stirrups."))

"""What to build, and on which conditions."""

from fugenwerk.calculation import Sheet
from fugenwerk.formula import Quantity
from fugenwerk.modules.restraint.input import RestraintInput
from fugenwerk.rules import fit
from fugenwerk.text import _


def describe(inp: RestraintInput, required: Quantity, sheet: Sheet) -> None:
    if inp.spacing_mm is not None:
        faces = _("in each face") if inp.restraint == "tension" else _("in the tension face")
        sheet.choose(_("Ø{size:n}/{spacing} {faces}", size=inp.diameter_mm, spacing=inp.spacing_mm, faces=faces))
    sheet.condition(
        _("The bars are of B500, run in the direction of the restraint, and are lapped for their full force.")
    )
    fit.state_cover(sheet)
    sheet.leave_out(_("Cracks under load, the size of the restraint force itself, and watertightness."))

"""What to build, and on which conditions."""

from fugenwerk.calculation import Sheet
from fugenwerk.formula import Quantity
from fugenwerk.modules.restraint.input import RestraintInput
from fugenwerk.rules import fit
from fugenwerk.text import joined, neutral, translator

_ = translator(__file__)


def describe(inp: RestraintInput, required: Quantity, sheet: Sheet) -> None:
    if inp.spacing is not None:
        faces = _("in each face") if inp.restraint == "tension" else _("in the tension face")
        bars = neutral("Ø{size:n}/{spacing}", size=inp.size, spacing=inp.spacing) if inp.diameter_mm else inp.mesh
        if inp.added_bars is not None:
            size, spacing = inp.added_bars
            bars = neutral("{mesh} + Ø{size:n}/{spacing}", mesh=bars, size=size, spacing=spacing)
        sheet.choose(joined([bars, faces], " "))
    sheet.condition(
        _("The bars are of B500 or better, run in the direction of the restraint, and are lapped for their full force.")
    )
    fit.state_cover(sheet)
    sheet.leave_out(_("Cracks under load, the size of the restraint force itself, and watertightness."))

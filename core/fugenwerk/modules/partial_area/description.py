"""What to build, and what is not covered. This runs once, for the printed load case, and cannot fail."""

from fugenwerk.calculation import Sheet
from fugenwerk.calculation.content import Views
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import SIZE
from fugenwerk.modules.partial_area.check import Design
from fugenwerk.modules.partial_area.input import PartialAreaInput
from fugenwerk.modules.partial_area.links import INNER, OUTER, step_within_a_layer
from fugenwerk.modules.partial_area.sketch import close_ups, truss_view, whole_lengths
from fugenwerk.modules.partial_area.trusses import models_of
from fugenwerk.rules import fit
from fugenwerk.rules.cage.schedule import headline, schedule
from fugenwerk.text import joined, translator

_ = translator(__file__)


def describe(inp: PartialAreaInput, design: Design, sheet: Sheet) -> None:
    further = models_of(design)[1:]
    if short := [model for model in further if not model.is_long]:
        sheet.detail(Views([truss_view(inp, model) for model in short]))
    for view in (*(truss_view(inp, model) for model in further if model.is_long), *whole_lengths(inp, design)):
        sheet.detail(Views([view]))
    if details := close_ups(inp, design):
        sheet.detail(Views(details))
    if design.cage.bars:
        schedule(sheet, design.cage, inp.steel)
        fit.state_cover(sheet)
        if any(map(design.cage.of, INNER)):
            step = Quantity.of(step_within_a_layer(design.cage.of(OUTER)[0].size), SIZE)
            text = _("In each layer, the inner links follow {step} apart beneath the outer one, x before y.", step=step)
            sheet.condition(text, "8.2")
        sheet.condition(_("These bars come in addition to the member's own, which are not drawn."), "6.7 (4)")
    elif not any(each.A_s.value or each.tension.F_R.value for each in design.directions):
        sheet.choose(None)
    if design.wall_bars is not None:
        wall = _("Horizontal bars of the wall {area} at each face", area=design.wall_bars)
        drawn = [headline(design.cage)] if design.cage.bars else []
        sheet.choose(joined([*drawn, wall, inp.steel], "; "))
    sheet.condition(_("No other load shares the prism beneath the plate, and no high shear acts there."), "6.7 (3)")
    sheet.condition(_("The plate bears evenly on the loaded area, and the member carries the load on."), "6.7 (2)")
    sheet.leave_out(_("The plate or pad itself, the member beyond the prism, and crack widths."))

"""What to build, and the conditions that no load sets."""

from fugenwerk.calculation import Sheet
from fugenwerk.modules.corbel.check import Design
from fugenwerk.modules.corbel.input import CorbelInput
from fugenwerk.rules.cage.cage import extent_of
from fugenwerk.rules.cage.schedule import schedule
from fugenwerk.rules.cage.space import X, Y
from fugenwerk.rules.nib.conditions import state_bearing
from fugenwerk.rules.nib.placing import TIE
from fugenwerk.rules.quantities import rounded_up
from fugenwerk.text import translator

_ = translator(__file__)


def describe(inp: CorbelInput, design: Design, sheet: Sheet) -> None:
    if design.cage.bars:
        schedule(sheet, design.cage, inp.steel)
        _state_room_in_the_support(inp, design, sheet)
    if inp.is_line:
        sheet.condition(_("The load is uniform. Ribs, beams and a load at the corbel's end count as single corbels."))
    state_bearing(inp, sheet)
    sheet.leave_out(_("The member that carries the corbel."))


def _state_room_in_the_support(inp: CorbelInput, design: Design, sheet: Sheet) -> None:
    if inp.hung_web_mm is not None:
        return
    sheet.condition(_("The column or wall goes on above the corbel. At its head, the joint would be a frame corner."))
    loops = extent_of(design.cage.of(TIE))
    if inp.column_mm is None:
        text = _(
            "The column or wall is at least {depth} deep, and passes the force of the straight legs on. For a lesser "
            "depth, enter it: the legs are then bent down.",
            depth=rounded_up(inp.cover_mm.value + min(-bar.corners[0][X] for bar in design.cage.of(TIE))),
        )
        sheet.condition(text, "J.3 (4)")
    if inp.has_lying_loops and inp.column_bar_mm is None:
        width = rounded_up(loops.size(Y), step=5)
        text = _(
            "The column is at least as wide as the corbel. Its bars leave room for loops {width} wide.", width=width
        )
        sheet.condition(text, "8.2")
    elif inp.has_lying_loops:
        sheet.condition(_("The column is as wide as the corbel. Any further bars of it pass between the legs."), "8.2")

"""The parts list, and its conditions."""

from fugenwerk.calculation import Sheet
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import KN, SIZE
from fugenwerk.modules.dowel_wall import assumptions
from fugenwerk.modules.dowel_wall.check import Design
from fugenwerk.modules.dowel_wall.input import WallInput
from fugenwerk.rules.bars import diameter
from fugenwerk.rules.bond import lap_factor, unprinted_anchorage_length
from fugenwerk.rules.citations import OELHAFEN_LECTURE
from fugenwerk.rules.dowel_zone import COT_THETA
from fugenwerk.rules.dowels import DOWELS, dowel_text, state_dowels
from fugenwerk.rules.links import Links
from fugenwerk.rules.parts import PER_METRE_OF_JOINT, ListedPart, list_parts
from fugenwerk.rules.quantities import rounded_up
from fugenwerk.text import Text, joined, translator

_ = translator(__file__)


def describe(inp: WallInput, design: Design, sheet: Sheet) -> None:
    dowel, vertical, horizontal = DOWELS[inp.dowel], design.vertical, design.horizontal
    parts = [
        ListedPart(dowel_text(dowel), round(1000 / inp.h_o_mm.value, 2)),
        _in_both_faces(_("Vertical bars"), inp.a_s_vertical_mm2_m, vertical, 1),
        _in_both_faces(_("Horizontal bars"), inp.a_s_horizontal_mm2_m, horizontal, 2),
    ]
    if inp.sides == "one":
        parts.append(_end_bars(inp, design, sheet.scratch()))
        distance = Quantity("", dowel.height / 2, SIZE)
        sheet.condition(
            _("The dowels' axis lies at least {distance} from the wall's end.", distance=distance), OELHAFEN_LECTURE
        )
    _state_length(inp, sheet, design)
    list_parts(sheet, parts, per=PER_METRE_OF_JOINT)
    if vertical is not None and horizontal is not None:
        text = _(
            "{dowel} every {spacing}; in each face {vertical} vertical and {horizontal} horizontal",
            dowel=dowel.name,
            spacing=inp.h_o_mm,
            vertical=vertical.short_text,
            horizontal=horizontal.short_text,
        )
        sheet.choose(text)
    sheet.condition(_("A bar that meets a dowel is moved beside it. It is neither cut nor left out."))
    sheet.condition(_("These bars are not needed for the wall's other loads. The wall has its least bars."), "9.6")
    state_dowels(sheet, dowel)
    sheet.leave_out(_("Dowels on both faces, the wall's stability, and the onward path of the forces."))


def _anchorage(inp: WallInput, bars: Links, scratch: Sheet) -> Quantity:
    return unprinted_anchorage_length(scratch, inp.concrete, inp.steel, diameter(bars.diameter), is_good=False)


def _u_bar_leg(inp: WallInput, bars: Links, scratch: Sheet) -> Quantity:
    """The leg passes the dowel, and then makes a full lap in poor bond."""
    lap = lap_factor(scratch, diameter(bars.diameter), 100) * _anchorage(inp, bars, scratch)
    return rounded_up(lap + DOWELS[inp.dowel].height, step=50)


def _least_length(inp: WallInput, design: Design, scratch: Sheet) -> Quantity:
    """The length of wall beside the dowels that holds the struts, the anchorage behind them, and any U-bars."""
    bars, length = design.horizontal, design.reach.value
    if bars is None:
        return rounded_up(length)
    length += _anchorage(inp, bars, scratch).value
    if inp.sides == "one":
        length = max(length, _u_bar_leg(inp, bars, scratch).value)
    cover = (inp.t_mm.value - inp.t_sh_mm.value - bars.diameter) / 2
    return rounded_up(length + cover, step=50)


def _state_length(inp: WallInput, sheet: Sheet, design: Design) -> None:
    length = _least_length(inp, design, sheet.scratch())
    if inp.sides == "one":
        text = _(
            "The wall goes on for at least {length} from the dowels, to hold the U-bars and anchor the horizontal "
            "bars.",
            length=length,
        )
    else:
        text = _(
            "The wall goes on for at least {length} to both sides, to anchor the horizontal bars. It holds the "
            "struts' thrust of {force} at each dowel.",
            length=length,
            force=rounded_up(abs(inp.V_Ed_kN.value) / 2 * COT_THETA.value, KN, 1),
        )
    sheet.condition(text, assumptions.WALL_LENGTH)


def _in_both_faces(name: Text, area: Quantity, bars: Links | None, item: int) -> ListedPart:
    if bars is None:
        return ListedPart(_("{bars} of both faces, in cm²/m", bars=name), round(2 * area.for_form().number, 2), item)
    text = _("{name} {bars} in each face, in metres for each m² of wall", name=name, bars=bars.short_text)
    return ListedPart(text, round(2000 / bars.spacing, 1), item)


def _end_bars(inp: WallInput, design: Design, scratch: Sheet) -> ListedPart:
    bars, name = design.horizontal, _("U-bars at the wall's end, lapped with the horizontal bars")
    if bars is None:
        return ListedPart(
            _("{bars} of both faces, in cm²/m", bars=name), 2 * inp.a_s_horizontal_mm2_m.for_form().number, 3
        )
    back, leg = rounded_up(design.t_sh + bars.diameter, step=5), _u_bar_leg(inp, bars, scratch)
    shape = _("{bars}, back {back}, legs {leg}", bars=bars.short_text, back=back, leg=leg).for_form()
    return ListedPart(joined([name, shape], ": "), round(1000 / bars.spacing, 1), 3)

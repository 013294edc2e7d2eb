"""The parts list, and its conditions."""

from fugenwerk.calculation import Sheet
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import KN, SIZE
from fugenwerk.modules.dowel_wall import assumptions
from fugenwerk.modules.dowel_wall.check import Design
from fugenwerk.modules.dowel_wall.input import WallInput
from fugenwerk.rules.bars import diameter
from fugenwerk.rules.bond import lap_factor, unprinted_anchorage_length
from fugenwerk.rules.citations import LECTURE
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
        parts.append(_end_bars(inp, horizontal, sheet.scratch()))
        distance = Quantity("", dowel.height / 2, SIZE)
        sheet.condition(_("The dowels' axis lies at least {distance} from the wall's end.", distance=distance), LECTURE)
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
    sheet.condition(_("These bars are not needed for the wall's other loads. The wall has its least bars."), "9.6")
    state_dowels(sheet, dowel)
    sheet.leave_out(_("Dowels on both faces, the wall's stability, and the onward path of the forces."))


def end_bar(inp: WallInput, bars: Links, scratch: Sheet) -> tuple[Quantity, Quantity]:
    """Its outer width, and its legs: past the dowel, and then a full lap in poor bond."""
    size = diameter(bars.diameter)
    l_b_rqd = unprinted_anchorage_length(scratch, inp.concrete, inp.steel, size, is_good=False)
    lap = lap_factor(scratch, size, 100) * l_b_rqd
    return rounded_up(inp.t_sh_mm + size, step=5), rounded_up(lap + DOWELS[inp.dowel].height, step=50)


def _state_length(inp: WallInput, sheet: Sheet, design: Design) -> None:
    """The struts reach the vertical bars of a strip beside the dowels."""
    reach = rounded_up(design.reach)
    if inp.sides == "one":
        sheet.condition(
            _("The wall goes on for at least {reach} from the dowels.", reach=reach), assumptions.WALL_LENGTH
        )
        return
    text = _(
        "The wall goes on for at least {reach} to both sides, and holds the struts' thrust of {force} at each dowel.",
        reach=reach,
        force=rounded_up(abs(inp.V_Ed_kN.value) / 2 * COT_THETA.value, KN, 1),
    )
    sheet.condition(text, assumptions.WALL_LENGTH)


def _in_both_faces(name: Text, area: Quantity, bars: Links | None, item: int) -> ListedPart:
    if bars is None:
        return ListedPart(_("{bars} of both faces, in cm²/m", bars=name), round(2 * area.for_form().number, 2), item)
    text = _("{name} {bars} in each face, in metres for each m² of wall", name=name, bars=bars.short_text)
    return ListedPart(text, round(2000 / bars.spacing, 1), item)


def _end_bars(inp: WallInput, bars: Links | None, scratch: Sheet) -> ListedPart:
    name = _("U-bars at the wall's end, lapped with the horizontal bars")
    if bars is None:
        return ListedPart(
            _("{bars} of both faces, in cm²/m", bars=name), 2 * inp.a_s_horizontal_mm2_m.for_form().number, 3
        )
    back, leg = end_bar(inp, bars, scratch)
    shape = _("{bars}, back {back}, legs {leg}", bars=bars.short_text, back=back, leg=leg).for_form()
    return ListedPart(joined([name, shape], ": "), round(1000 / bars.spacing, 1), 3)

"""The plate, and the S-N curve with the blocks."""

from fugenwerk.calculation.givens import column_title
from fugenwerk.drawing import Axis, Chart, Drawing, Fill, Pen, Side, View, rectangle
from fugenwerk.formula import Literal
from fugenwerk.formula.units import MPA
from fugenwerk.modules.fatigue.check import GAMMA, Damage, strength
from fugenwerk.modules.fatigue.input import MOST_CYCLES, FatigueInput
from fugenwerk.rules.plates import plate_face, plate_outline
from fugenwerk.text import neutral, translator, verbatim

_ = translator(__file__)


def sketch(inp: FatigueInput, blocks: list[Damage]) -> Drawing:
    view = View(_("Plate, from the side and the front"), weight=0.7, to_scale=False)
    view.area(rectangle(-70, 0, 150, 240), Fill.SECOND_FACE, Pen.THIN)
    for plate, stirrup in (plate_outline("l_plates", -10, 25, 215), plate_face("l_plates", 90, 25, 215, 44)):
        view.line(plate, Pen.OUTLINE)
        view.lines(
            [[(x + 6 * index, y - 7 * index) for x, y in stirrup] for index in range(inp.plate.stirrups)], Pen.BAR
        )
    view.line([(-55, 40), (30, 40)], Pen.OTHER_BAR)
    view.dots([(90, 40)], inp.plate.bar_mm)
    view.label((90, 55), verbatim(inp.plate.name("l_plates")), side=Side.BOTTOM, field="t_mm")

    chart = Chart(_("S-N curve"), Axis(_("Cycles"), logarithmic=True), Axis(column_title("Δσ", MPA)), weight=1.6)
    first = min(1e4, *(block.cycles.value for block in blocks))
    places = sorted([1e6, *(first * (MOST_CYCLES / first) ** (step / 40) for step in range(41))])
    curve = [(cycles, strength(Literal(cycles)).value) for cycles in places]
    chart.curve(curve, neutral("Δσ_Rsk"))
    chart.curve(
        [(cycles, stress / GAMMA.value) for cycles, stress in curve],
        neutral("Δσ_Rsk/{gamma:s}", gamma=GAMMA),
        Pen.LIMIT,
    )
    chart.mark([(block.cycles.value, block.range.value) for block in blocks], _("Blocks of load"))
    return [view, chart]

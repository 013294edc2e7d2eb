"""The two parts, and the opening over time."""

from fugenwerk.calculation.givens import column_title
from fugenwerk.drawing import Axis, Chart, Drawing, Fill, Pen, Side, Span, View, rectangle
from fugenwerk.formula.units import MM
from fugenwerk.modules.joint_opening.check import Design
from fugenwerk.modules.joint_opening.input import OpeningInput
from fugenwerk.text import neutral, translator

_ = translator(__file__)


def sketch(inp: OpeningInput, design: Design) -> Drawing:
    return [_parts(inp, design), *([_chart(design)] if design.courses else [])]


def _parts(inp: OpeningInput, design: Design) -> View:
    view = View(_("The parts, with the joint enlarged"), to_scale=False)
    whole = max(sum(part.length_m.value for part in inp.parts), 1000)
    gap, depth, storey = 0.012 * whole, 0.025 * whole, 0.09 * whole
    spans = []
    for number, (part, sign, fill) in enumerate(
        zip(inp.parts, (-1, 1), (Fill.FIRST_POUR, Fill.SECOND_POUR), strict=True), 1
    ):
        near, far = sign * gap, sign * (gap + part.length_m.value)
        view.area(rectangle(near, 0, far + sign * depth, depth), fill)
        view.area(rectangle(far - sign * min(depth, part.length_m.value), -storey, far + sign * depth, 0), fill)
        view.line([(far, -1.2 * storey), (far, 2 * depth)], Pen.AXIS)
        view.arrow((near + sign * gap, 2.2 * depth), (near + sign * 0.1 * whole, 2.2 * depth))
        spans.append(Span(near, far, neutral("{length:=}", length=part.length_m.named(f"L_{number}")), 0, "parts"))
    view.chain(Side.BOTTOM, *spans)
    view.label(
        (0, depth / 2), neutral("{e:=}", e=design.e_max), neutral("{e:=}", e=inp.e_0_mm), side=Side.TOP, field="e_0_mm"
    )
    return view


def _chart(design: Design) -> Chart:
    chart = Chart(
        _("Opening over time"),
        Axis(_("Days since the joint was closed"), logarithmic=True),
        Axis(column_title("e", MM)),
        window_only=True,
        weight=1.1,
    )
    days = [10 ** (step / 6) for step in range(31)]
    cold = [design.e_max.value - sum(course(day) for course in design.courses) for day in days]
    for narrower_by, name, pen in (
        (0, _("cold"), Pen.BAR),
        (design.temperature.value, _("as closed"), Pen.OTHER_BAR),
        (design.temperature.value + design.warming.value, _("warm"), Pen.HIDDEN_BAR),
    ):
        chart.curve([(day, width - narrower_by) for day, width in zip(days, cold, strict=True)], name, pen)
    chart.curve([(days[0], design.e_max.value), (days[-1], design.e_max.value)], neutral("e_max"), Pen.LIMIT)
    return chart

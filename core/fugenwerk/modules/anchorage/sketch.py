"""The anchored bar and the lap, the bar's position while casting, and f_bd over f_ck."""

from fugenwerk.calculation.givens import column_title
from fugenwerk.drawing import Axis, Chart, Drawing, Fill, Pen, Point, Side, Span, View, arc, rectangle
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import MPA
from fugenwerk.modules.anchorage.check import Design
from fugenwerk.modules.anchorage.input import AnchorageInput
from fugenwerk.rules.bars import diameter
from fugenwerk.rules.bond import bond_strength
from fugenwerk.rules.materials import CONCRETE_CLASSES, Concrete, f_ck_of
from fugenwerk.rules.quantities import rounded_up
from fugenwerk.text import neutral, translator

_ = translator(__file__)


def sketch(inp: AnchorageInput, design: Design) -> Drawing:
    views = []
    if inp.asks_for_anchorage:
        views.append(_anchorage(inp, design))
    if inp.l_0_prov_mm:
        views.append(_lap(inp, design))
    if not inp.bond:
        views.append(_position(inp, design))
    return [*views, _chart(inp, design)]


def _rounded_length(length: Quantity) -> Quantity:
    return rounded_up(length, symbol=length.symbol)


def _bar(inp: AnchorageInput, start: float, end: float, y: float) -> list[Point]:
    """The bar's axis from `start` to its anchored `end`, where a hook turns up."""
    if inp.shape == "straight":
        return [(start, y), (end, y)]
    radius, sign = 2.5 * inp.diameter_mm.value, 1 if end > start else -1
    return [(start, y), *arc((end - sign * radius, y + radius), radius, -90, -90 + sign * 90), (end, y + 3 * radius)]


def _force_arrow(view: View, inp: AnchorageInput, at: Point, by: float) -> None:
    ends = at, (at[0] + by, at[1])
    view.arrow(*(ends if inp.stress == "tension" else ends[::-1]), "stress")


def _height(inp: AnchorageInput, length: float) -> float:
    return max(2 * inp.c_d_mm.value + 11 * inp.diameter_mm.value, 0.18 * length)


def _anchorage(inp: AnchorageInput, design: Design) -> View:
    view = View(_("Anchorage [cm]"), weight=0.8)
    required, size, c = _rounded_length(design.lengths.l_bd), inp.diameter_mm.value, inp.c_d_mm.value
    length = (inp.l_b_prov_mm or required).value
    longest, y = max(length, required.value), c + size / 2
    top, lead_in = _height(inp, longest), 0.25 * longest
    view.area(rectangle(0, 0, longest + c + size, top), Fill.FIRST_FACE)
    if inp.direct_support:
        view.area(rectangle(-lead_in, 0, 0, top), Fill.FIRST_FACE, Pen.THIN)
        view.area(rectangle(0, -0.4 * top, longest + c + size, 0), Fill.FIRST_POUR)
    view.line(_bar(inp, -lead_in, length, y), Pen.BAR)
    _force_arrow(view, inp, (-lead_in, y), -lead_in)
    view.label((-lead_in / 2, y), neutral("Ø{size:n}", size=inp.diameter_mm), side=Side.TOP, field="diameter_mm")
    view.name(length / 2, c / 2, inp.c_d_mm, Side.TOP)
    view.chain(Side.BOTTOM, Span(0, required.value, required, 0))
    if inp.l_b_prov_mm:
        view.chain(Side.BOTTOM, Span(0, length, inp.l_b_prov_mm))
    return view


def _lap(inp: AnchorageInput, design: Design) -> View:
    view = View(_("Lap [cm]"))
    required = _rounded_length(design.lengths.l_0)
    length = (inp.l_0_prov_mm or required).value
    longest, y = max(length, required.value), (inp.c_d_mm + inp.diameter_mm / 2).value
    lead_in, upper = 0.2 * longest, y + max(2 * inp.diameter_mm.value, 0.03 * longest)
    view.area(rectangle(-lead_in, 0, longest + lead_in, _height(inp, longest)), Fill.FIRST_FACE)
    view.lines([_bar(inp, -lead_in, length, y), _bar(inp, longest + lead_in, 0, upper)], Pen.BAR)
    _force_arrow(view, inp, (-lead_in, y), -0.8 * lead_in)
    _force_arrow(view, inp, (longest + lead_in, upper), 0.8 * lead_in)
    view.name(length / 2, upper, inp.lapped_percent, Side.TOP)
    view.chain(Side.BOTTOM, Span(0, required.value, required, y))
    if inp.l_0_prov_mm:
        view.chain(Side.BOTTOM, Span(0, length, inp.l_0_prov_mm))
    return view


def _position(inp: AnchorageInput, design: Design) -> View:
    view = View(_("Casting [cm]"), weight=0.5)
    assert inp.h_mm is not None
    h, y = inp.h_mm.value, inp.above_soffit_mm.value
    view.area(rectangle(0, 0, 0.6 * h, h), Fill.FIRST_FACE)
    view.dots([(0.3 * h, y)], inp.diameter_mm.value, Fill.STEEL)
    view.arrow((0.3 * h, 1.3 * h), (0.3 * h, h))
    view.label((0.3 * h, y), _("good") if design.is_good else _("poor"))
    view.chain(Side.LEFT, Span(0, y, inp.above_soffit_mm, 0.3 * h))
    view.chain(Side.LEFT, Span(0, h, inp.h_mm))
    return view


def _chart(inp: AnchorageInput, design: Design) -> Chart:
    axes = Axis(column_title("f_ck", MPA), from_zero=False), Axis(column_title("f_bd", MPA))
    chart = Chart(_("Bond strength"), *axes, window_only=True)
    scratch = design.sheet.scratch()
    concretes = [Concrete(scratch, grade) for grade in CONCRETE_CLASSES]
    for is_good, size, pen in (
        (True, 32, Pen.BAR),
        (True, 40, Pen.HIDDEN_BAR),
        (False, 32, Pen.OTHER_BAR),
        (False, 40, Pen.DOTTED),
    ):
        name = neutral(
            "{bond}, {size}", bond=_("good") if is_good else _("poor"), size="Ø ≤ 32" if size == 32 else "Ø40"
        )
        f_bd = [bond_strength(scratch, each, diameter(size), is_good=is_good) for each in concretes]
        chart.curve([(each.f_ck.value, bond.value) for each, bond in zip(concretes, f_bd, strict=True)], name, pen)
    chart.mark([(f_ck_of(inp.concrete), design.lengths.f_bd.value)], _("this case"))
    return chart

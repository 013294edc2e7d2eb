"""The tie's anchorage in the member that carries the corbel. Each check returns the length that the legs need."""

from fugenwerk.calculation import Sheet
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import SIZE
from fugenwerk.modules.corbel.input import CorbelInput
from fugenwerk.rules import anchorage, fit
from fugenwerk.rules.anchorage import BarEnd
from fugenwerk.rules.bond import lap_factor
from fugenwerk.rules.cage import Cage
from fugenwerk.rules.cage.space import X
from fugenwerk.rules.nib.placing import TIE
from fugenwerk.rules.quantities import rounded_up
from fugenwerk.text import Text, translator

_ = translator(__file__)


def check_inner_end(inp: CorbelInput, sheet: Sheet, cage: Cage, end: BarEnd) -> float:
    sheet.heading(_("Anchorage in the supporting member"))
    sheet = sheet.with_suffix("2")
    if inp.hung_web_mm is not None:
        return _check_far_leg(sheet, cage, end)
    return _check_straight_legs(sheet, cage, end) if inp.column_mm is None else _check_lap(sheet, cage, end)


def _cure(needed: float) -> Text:
    return _("Choose legs of {length}.", length=rounded_up(needed))


def _check_straight_legs(sheet: Sheet, cage: Cage, end: BarEnd) -> float:
    _l_b_min, l_bd = anchorage.anchorage_length(sheet, end)
    behind = min(-bar.corners[0][X] for bar in cage.of(TIE))
    provided = sheet.state("l_b,prov", behind, SIZE, _("Legs behind the face"))
    sheet.require(l_bd <= provided, _("Anchorage behind the face"), "J.3 (4)", _cure(l_bd.value))
    return l_bd.value


def _check_lap(sheet: Sheet, cage: Cage, end: BarEnd) -> float:
    """The straight part of the legs that bend down laps the bars at the far face."""
    l_0 = anchorage.lap_length(sheet, end, lap_factor(sheet, end.size, 100))
    loop = max(cage.of(TIE), key=lambda bar: bar.bends()[0].corner[X] + bar.bends()[0].tangent)
    gap = loop.corners[0][X] - min(bar.corners[0][X] for bar in cage.of(TIE)) - loop.size
    if (excess := gap - anchorage.widest_gap_in_a_lap(loop.size)) > 0:
        name = _("With the inner layer's gap beyond 4 Ø or 5 cm")
        l_0 = sheet.step("l_0,req", l_0 + Quantity("Δl_0", excess, SIZE), SIZE, name, "8.7.2 (3)")
    straight, bend = loop.straight_lengths()[0], loop.bends()[0]
    provided = sheet.state("l_0,prov", max(straight, 0), SIZE, _("Straight part of the legs that bend down"))
    needed = l_0.value + loop.outer_lengths()[0] - straight
    sheet.require(l_0 <= provided, _("Lap at the far face"), "8.7.3", _cure(needed))
    cure = _("Choose thinner loops or fewer layers, or a deeper column.")
    fit.require_room(sheet, bend.tangent, max(-bend.corner[X], 0), _("Bend within the supporting member"), cure, "8.3")
    return needed


def _check_far_leg(sheet: Sheet, cage: Cage, end: BarEnd) -> float:
    """The tie has its whole force up to the far bend. A bar as thick lies there, so it is anchored beyond (8.3 (3))."""
    _l_b_min, l_bd = anchorage.anchorage_length(sheet, end)
    loop = cage.of(TIE)[0]
    bend, far_leg = loop.bends()[0], loop.straight_lengths()[1]
    along_the_axis = 2 * bend.radius * bend.angle + far_leg - loop.corners[0][X] - bend.tangent
    name = _("From the far bend along the far leg and the soffit, back to the face")
    provided = sheet.state("l_b,prov", max(along_the_axis, 0), SIZE, name, "8.4.3 (3)")
    sheet.require(l_bd <= provided, _("Anchorage at the far leg"), "8.4.4", _("Choose more and thinner loops."))
    return 0

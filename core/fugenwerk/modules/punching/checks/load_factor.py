"""β: by position, as entered, or from its terms for the moments (EN 1992-1-1, 6.4.3)."""

from collections import Counter
from collections.abc import Sequence

from fugenwerk.calculation import Sheet
from fugenwerk.formula import Expr, Literal, Quantity, absolute, cos, maximum, minimum, sin, sqrt, total
from fugenwerk.formula.units import DEGREE, ONE
from fugenwerk.modules.punching import assumptions
from fugenwerk.modules.punching import parameters as national
from fugenwerk.modules.punching.geometry.position import openings_as_edges, position_between
from fugenwerk.modules.punching.input import PunchingInput
from fugenwerk.modules.punching.input.edges import FreeEdge
from fugenwerk.plan import Perimeter
from fugenwerk.text import translator

_ = translator(__file__)

NAME = _("Load factor")
UNEVEN_SPANS = _(
    "The neighbouring spans differ by more than 25 %, so β by position is only an estimate. Enter β or the moments."
)
EVEN_SPANS = 1.25
"""The largest ratio of neighbouring spans for which β may go by position."""
_MOST_GAIN = 5
"""The largest β that can be entered."""


def given(inp: PunchingInput, sheet: Sheet, exposure: str | None) -> Quantity:
    """β without moments: as entered, or else the code's value for the position or for the `exposure` by openings."""
    if inp.member == "footing":
        sheet.condition(_("The column presses on the footing, centrically and without a moment."))
    elif inp.beta is None and (inp.span_ratio or 1) > EVEN_SPANS:
        sheet.warn(UNEVEN_SPANS)
    elif inp.beta is None:
        sheet.condition(_("The system is braced, and its spans differ by at most 25 %."), "6.4.3 (6)")
    else:
        sheet.condition(_("The entered β covers the moments that the column takes."), "6.4.3 (3)")
    if inp.beta is not None and inp.beta < (lowest := least(sheet)):
        sheet.refuse("beta", _("Must be at least {least} under this standard.", least=lowest.value))
    beta = inp.beta or _by_position(inp, sheet, exposure)
    sheet.publish(beta=beta)
    return beta


def _by_position(inp: PunchingInput, sheet: Sheet, exposure: str | None) -> Quantity:
    """A wall keeps at least its own value."""
    long_openings = openings_as_edges(inp)
    by_edges = position_between([each.angle for each in inp.near_edges], len(long_openings))
    if inp.edges or (by_edges != inp.position and by_edges != "interior"):
        sheet.assume(assumptions.BETA_BY_EDGES)
    for number in long_openings:
        sheet.summarise(_("Opening {number} is long and near, so it counts as a free edge for β.", number=number))
    positions = [inp.position] if inp.wall_mm else []
    positions += [by_edges, exposure or by_edges]
    highest = max(positions, key=lambda each: sheet.scratch().parameter(national.BETA[each]).value)
    return sheet.parameter(national.BETA[highest])


def least(sheet: Sheet) -> Expr:
    is_raised = sheet.has(national.LEAST_BETA) and sheet.situation != "characteristic"
    return sheet.parameter(national.LEAST_BETA) if is_raised else Literal(1)


def state_cases(sheet: Sheet) -> None:
    sheet.condition(
        _("The least column force, with its moments, is no worse than the loads that are entered."), "6.4.3 (3)"
    )


def combined(sheet: Sheet, terms: Sequence[Expr], clause: str, symbol: str) -> Quantity:
    """β from the terms k e u/W of the directions that have a moment."""
    if not terms:
        return sheet.state(symbol, least(sheet).value, ONE, NAME, clause)
    formula = 1 + (absolute(terms[0]) if len(terms) == 1 else sqrt(total(each**2 for each in terms)))
    if (lowest := least(sheet)) > 1:
        formula = maximum(formula, lowest)
    return sheet.step(symbol, formula, ONE, NAME, clause)


def has_least_at_edges(sheet: Sheet, perimeter: Perimeter) -> bool:
    """Whether β is at least that of the reduced perimeter."""
    return bool(perimeter.course.route.open_to) and sheet.applies(national.LEAST_BETA_AT_EDGES)


def reduced_perimeter(inp: PunchingInput, u: Expr, perimeter: Perimeter) -> Expr:
    """Each side of the column that runs towards an open edge counts with min(1.5 d, c/2) only."""
    lost = []
    for edge, runs in sorted(Counter(perimeter.course.route.ends).items()):
        c = _depth_towards(inp, inp.free_edges[edge])
        each = c - minimum(1.5 * inp.d_mm, c / 2)
        lost.append(each if runs == 1 else runs * each)
    formula = u - total(lost)
    # Shadows, or the parts of a long column that do not count, may have taken those sides already.
    return maximum(formula, u / _MOST_GAIN) if formula < u / _MOST_GAIN else formula


def _depth_towards(inp: PunchingInput, edge: FreeEdge) -> Expr:
    c_1, c_2 = inp.sides
    if inp.round_size or not edge.is_skew:
        return c_2 if edge.angle % 180 else c_1
    angle = Quantity(f"θ_{edge.name}", edge.angle, DEGREE)
    return c_1 * absolute(cos(angle)) + c_2 * absolute(sin(angle))

"""β: by position, as entered, or from the moments (EN 1992-1-1, 6.4.3)."""

from collections.abc import Sequence
from itertools import pairwise

from fugenwerk.calculation import Sheet
from fugenwerk.formula import PI, Expr, Literal, Quantity, absolute, maximum, minimum, sqrt, total
from fugenwerk.formula.units import M2, ONE, SIZE
from fugenwerk.modules.punching import parameters as national
from fugenwerk.modules.punching.geometry.place import OPEN_TO
from fugenwerk.modules.punching.input import PunchingInput
from fugenwerk.plan import Perimeter
from fugenwerk.text import translator

_ = translator(__file__)

_K = ((0.5, 0.45), (1, 0.6), (2, 0.7), (3, 0.8))
_NAME = _("Load factor")
_OPEN = ("edge", "other_edge", "corner")
_MOST_GAIN = 5
"""The largest β that can be entered."""


def given(inp: PunchingInput, sheet: Sheet, exposure: str | None) -> Quantity:
    """β without moments: as entered, or else the code's value for the position or for the `exposure` by openings."""
    if inp.member == "footing":
        sheet.condition(_("The column presses on the footing, centrically and without a moment."))
    elif inp.beta is None:
        sheet.condition(_("The system is braced, and its spans differ by at most 25 %."), "6.4.3 (6)")
    else:
        sheet.condition(_("The entered β covers the moments that the column takes."), "6.4.3 (3)")
    if inp.beta is not None and inp.beta < (lowest := least(sheet)):
        sheet.refuse("beta", _("Must be at least {least} under this standard.", least=lowest.value))
    beta = inp.beta or sheet.parameter(
        national.BETA["corner" if inp.position == "corner" else exposure or inp.position]
    )
    sheet.publish(beta=beta)
    return beta


def least(sheet: Sheet) -> Expr:
    is_raised = sheet.has(national.LEAST_BETA) and sheet.situation != "characteristic"
    return sheet.parameter(national.LEAST_BETA) if is_raised else Literal(1)


def k_of(ratio: float) -> float:
    """Table 6.1."""
    for (low, first), (high, second) in pairwise(_K):
        if ratio <= high:
            return first + (second - first) * max(ratio - low, 0) / (high - low)
    return _K[-1][1]


def shares(inp: PunchingInput, sheet: Sheet) -> tuple[Quantity, Quantity]:
    """The share k of each moment that the slab takes in shear."""
    c_1, c_2 = (each.value for each in inp.sides)
    k_x, k_y = (
        sheet.state(f"k_{axis}", k_of(ratio), ONE, _("Share of the moment, in {axis}", axis=axis), "Tab. 6.1")
        for axis, ratio in (("x", c_1 / c_2), ("y", c_2 / c_1))
    )
    return k_x, k_y


def modulus(sheet: Sheet, axis: int, value: float, suffix: str = "") -> Quantity:
    name = _("Integral of the distance from the centroid, in {axis}", axis="xy"[axis])
    return sheet.state(f"W_{'xy'[axis]}{suffix}", value / 1e6, M2, name, "(6.40)")


def combined(sheet: Sheet, terms: Sequence[Expr], clause: str, symbol: str = "β") -> Quantity:
    """β from the terms k e u/W of the directions that have a moment."""
    key = "beta" if symbol == "β" else ""
    if not terms:
        return sheet.state(symbol, least(sheet).value, ONE, _NAME, clause, key)
    formula = 1 + (absolute(terms[0]) if len(terms) == 1 else sqrt(total(each**2 for each in terms)))
    if (lowest := least(sheet)) > 1:
        formula = maximum(formula, lowest)
    return sheet.step(symbol, formula, ONE, _NAME, clause, key)


def state_cases(sheet: Sheet) -> None:
    sheet.condition(
        _("The least column force, with its moments, is no worse than the loads that are entered."), "6.4.3 (3)"
    )


def from_moments(inp: PunchingInput, sheet: Sheet, V_Ed: Quantity, u_1: Quantity, perimeter: Perimeter) -> Quantity:
    state_cases(sheet)
    e_x, e_y = (
        sheet.step(f"e_{axis}", moment / V_Ed, SIZE, _("The force stands at {axis}", axis=axis))
        if moment is not None and moment.value
        else Quantity(f"e_{axis}", 0, SIZE)
        for axis, moment in zip("xy", inp.moments, strict=True)
    )
    is_flush = inp.position != "interior" and not (inp.diameter_mm or inp.edge_x_mm > 0 or inp.edge_y_mm > 0)
    is_inward = e_x.value >= 0 and (inp.position == "edge" or e_y.value >= 0)
    if is_flush and is_inward and not inp.openings and sheet.applies(national.REDUCED_PERIMETER):
        return _by_the_reduced_perimeter(inp, sheet, u_1, e_y)
    terms = []
    for axis, (e, (k, centre, W)) in enumerate(zip((e_x, e_y), _moduli(inp, sheet, perimeter), strict=True)):
        if centre.value:
            e = sheet.step(f"e'_{'xy'[axis]}", e - centre, SIZE, _("From the centroid"), "6.4.3 (4)")
        if e.value:
            terms.append(k * e * u_1 / W)
    if perimeter.course.name not in _OPEN or not sheet.applies(national.LEAST_BETA_AT_EDGES):
        return combined(sheet, terms, "(6.39)")
    of_the_moments = combined(sheet, terms, "(6.39)", "β_M")
    u_1_red = _reduced_perimeter(inp, sheet, u_1, perimeter.course.name)
    return sheet.step("β", maximum(of_the_moments, u_1 / u_1_red), ONE, _NAME, national.LEAST_BETA_AT_EDGES, "beta")


def _reduced_perimeter(inp: PunchingInput, sheet: Sheet, u_1: Quantity, course: str) -> Quantity:
    """Each side of the column that runs towards an open edge counts with min(1.5 d, c/2) only."""
    is_open = OPEN_TO[course]
    lost = [
        (c - minimum(1.5 * inp.d_mm, c / 2)) if all(is_open) else 2 * (c - minimum(1.5 * inp.d_mm, c / 2))
        for c, runs_to_an_edge in zip(inp.sides, is_open, strict=True)
        if runs_to_an_edge
    ]
    formula = u_1 - total(lost)
    if formula < u_1 / _MOST_GAIN:  # shadows, or the parts of a long column that do not count, have taken those sides
        formula = maximum(formula, u_1 / _MOST_GAIN)
    return sheet.step("u_1,red", formula, SIZE, _("Reduced control perimeter"), national.LEAST_BETA_AT_EDGES)


def _moduli(inp: PunchingInput, sheet: Sheet, perimeter: Perimeter) -> list[tuple[Quantity, Quantity, Quantity]]:
    found = []
    for axis, k in enumerate(shares(inp, sheet)):
        centre = Quantity("", 0, SIZE)
        if abs(place := perimeter.centroid[axis]) > 1e-6:
            centre = sheet.state(f"{'xy'[axis]}_c", place, SIZE, _("Centroid of the counted perimeter"), "6.4.3 (4)")
        found.append((k, centre, modulus(sheet, axis, perimeter.modulus(axis))))
    return found


def _by_the_reduced_perimeter(inp: PunchingInput, sheet: Sheet, u_1: Quantity, e_y: Quantity) -> Quantity:
    (c_1, c_2), d, name = inp.sides, inp.d_mm, _("Reduced control perimeter")
    if inp.position == "corner":
        formula = minimum(1.5 * d, c_1 / 2) + minimum(1.5 * d, c_2 / 2) + PI * d
        return sheet.step(
            "β", u_1 / sheet.step("u_1,red", formula, SIZE, name, "6.4.3 (5)"), ONE, _NAME, "(6.46)", "beta"
        )
    formula = u_1 / sheet.step("u_1,red", c_2 + 2 * minimum(1.5 * d, c_1 / 2) + 2 * PI * d, SIZE, name, "6.4.3 (4)")
    if e_y.value:
        k = sheet.state(
            "k_y", k_of(c_1.value / (2 * c_2.value)), ONE, _("Share of the moment, in {axis}", axis="y"), "Tab. 6.1"
        )
        area = c_2**2 / 4 + c_1 * c_2 + 4 * c_1 * d + 8 * d**2 + PI * d * c_2
        W = sheet.step("W_1", area, M2, _("Integral of the distance from the centroid, in {axis}", axis="y"), "(6.45)")
        formula += k * absolute(e_y) * u_1 / W
    return sheet.step("β", formula, ONE, _NAME, "(6.44)", "beta")

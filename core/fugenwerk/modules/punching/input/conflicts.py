"""What is wrong between entries that are each valid."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from fugenwerk.formula import Quantity
from fugenwerk.formula.units import KNM, SIZE
from fugenwerk.inputs import Problem
from fugenwerk.inputs.model import problem
from fugenwerk.modules.punching.input.limits import STUD_SIZES
from fugenwerk.rules import plates
from fugenwerk.rules.lever_arm import depth_problems, lever_arm_problems
from fugenwerk.text import joined, translator

_ = translator(__file__)

if TYPE_CHECKING:
    from fugenwerk.modules.punching.input.model import PunchingInput


def conflicts(inp: "PunchingInput") -> Iterator[Problem]:
    yield from depth_problems(inp.h_mm, inp.d_mm)
    yield from lever_arm_problems(inp.d_mm, inp.z_mm, None)
    yield from _of_the_reinforcement(inp)
    if inp.member == "footing":
        yield from _of_a_footing(inp)
    if inp.has_moments:
        yield from _of_the_moments(inp)
    for row, opening in enumerate(inp.openings):
        yield from opening.conflicts(row, inp.support, inp.edges)


def _of_the_reinforcement(inp: "PunchingInput") -> Iterator[Problem]:
    yield from inp.plate.conflicts("plate", inp.reinforcement, inp.situation)
    yield from inp.outer_plate.conflicts("outer_plate", inp.outer_plate.reinforcement, inp.situation)
    if inp.reinforcement in (*plates.KINDS, "studs") and inp.h_mm < plates.THINNEST_SLAB:
        yield problem("h_mm", _("Plates and studs need a thickness of at least {least}.", least=plates.THINNEST_SLAB))
    if inp.stud_mm is not None and inp.stud_mm.value not in STUD_SIZES:
        yield problem("stud_mm", _("Must be one of {sizes} mm.", sizes=joined(STUD_SIZES)))
    for distance, low, high in ((inp.s_0_mm, 0.3, 0.5), (inp.s_r_mm, 0.2, 0.75)):
        if distance is not None and not low * inp.d_mm <= distance <= high * inp.d_mm:
            least, most = (Quantity("", share * inp.d_mm.value, SIZE) for share in (low, high))
            reason = _(
                "Must lie within {low} d … {high} d, that is {least} … {most}.",
                low=low,
                high=high,
                least=least,
                most=most,
            )
            yield problem(distance.field, reason)


def _of_a_footing(inp: "PunchingInput") -> Iterator[Problem]:
    for size, side, moment in zip(inp.footing, inp.sides, inp.moments, strict=True):
        most = abs(inp.V_Ed_kN.value) * size.value / 3
        if size < side + 20:
            yield problem(size.field, _("Must be wider than the column, {side}.", side=side))
        elif moment is not None and 0 < most < abs(moment.value):
            reason = _(
                "The force stands more than a third of the footing from its centre. It takes at most {most}.",
                most=Quantity.of(most, KNM),
            )
            yield problem(moment.field, reason)
    if inp.two_way:
        short, long = sorted(each.value for each in inp.cantilevers)
        if long > 1.25 * short + 1e-9:
            yield problem("two_way", _("The cantilevers differ by more than a quarter."))


def _of_the_moments(inp: "PunchingInput") -> Iterator[Problem]:
    if inp.beta is not None:
        yield problem("beta", _("Enter β or moments, not both."))
    for key, moment, edge in zip(("M_y_kNm", "M_x_kNm"), inp.moments, inp.edges, strict=True):
        if moment is None and edge is not None:
            yield problem(key, _("With moments, the one across the free edge is required."))
        elif moment is not None and moment.value and not inp.V_Ed_kN.value:
            yield problem(key, _("A moment needs a column force."))

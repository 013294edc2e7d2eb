"""The force that the shear adds to the tension bars (EN 1992-1-1, 6.2.3 (7) and 9.2.1.3)."""

from typing import NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.calculation.content import Condition
from fugenwerk.codes import assumptions
from fugenwerk.formula import Expr, Quantity, maximum
from fugenwerk.formula.functions import tan
from fugenwerk.formula.units import KN, SIZE
from fugenwerk.rules.quantities import rounded_up
from fugenwerk.rules.shear.section import Section
from fugenwerk.rules.shear.strut import Truss
from fugenwerk.text import Text, _


class Chord(NamedTuple):
    a_l: Quantity
    F_td: Quantity


def check_chord(sheet: Sheet, section: Section, z: Expr, truss: Truss | None) -> Chord:
    """The tension bars carry this force even where there is no moment. A slab without links has no `truss`."""
    description = _("Shift of the tension force")
    if truss is None:
        a_l = sheet.step("a_l", section.d, SIZE, description, "6.2.2 (5)")
        force = section.V_Ed * a_l / z
    elif truss.alpha is None:
        a_l = sheet.step("a_l", z * truss.cot_theta / 2, SIZE, description, "(9.2)")
        force = section.V_Ed * a_l / z
    else:
        a_l = sheet.step(
            "a_l", maximum(z * (truss.cot_theta - 1 / tan(truss.alpha)) / 2, 0), SIZE, description, "(9.2)"
        )
        force = section.V_Ed * maximum(a_l / z, 0.5)

    name, tension = _("Force in the tension bars"), section.half_tension
    F_td = sheet.step("F_td", force if tension is None else force + tension, KN, name, "(9.3)")
    F_Rd = sheet.step("F_Rd", section.chord_resistance, KN, _("Their resistance"))
    sheet.require(F_td <= F_Rd, name, "(9.3)", _("Anchor more tension bars at the section."))
    if tension is not None:
        text = _(
            "The other face has bars for {force}, its half of the axial tension.", force=rounded_up(tension, KN, 1)
        )
        sheet.condition(text, assumptions.HALF_THE_TENSION, tension.value)
    return Chord(a_l, F_td)


def state_anchorage(sheet: Sheet, chord: Chord) -> None:
    force, shift = rounded_up(chord.F_td, KN, 1, "F_td"), rounded_up(chord.a_l, symbol="a_l")
    sheet.condition(_anchored_at_the_end(force), "9.2.1.4 (2)", force.value)
    text = _(
        "Bars are curtailed with the shift {shift:=}. That covers what the shear adds to their force, so F_td is "
        "not added as well.",
        shift=shift,
    )
    sheet.condition(text, "9.2.1.3 (2)", shift.value)


def _anchored_at_the_end(force: Quantity) -> Text:
    return _("At an end support, the tension bars are anchored for {force:=}.", force=force)


ANCHORED_AT_THE_END = Condition(_anchored_at_the_end(Quantity("F_td", 0, KN)), "", 0).topic
"""Identifies that condition, whatever its force."""

"""The largest spacings of stirrups, along the span and across (EN 1992-1-1, 9.2.2 and 9.3.2)."""

from typing import NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.codes import shear as national
from fugenwerk.formula import Expr, Quantity, maximum, minimum
from fugenwerk.formula.units import KN, ONE
from fugenwerk.rules.links import SpacingLimits
from fugenwerk.rules.shear.section import Section
from fugenwerk.rules.shear.strut import Truss, strut_resistance
from fugenwerk.text import _

_SHARES_OF_H = (0.7, 0.5, 0.25)
"""The spacing along the span, in each line of the German table."""
_AT_40_DEGREES = Quantity("", 1.2, ONE)


class LoadedWeb(NamedTuple):
    """What the spacings depend on."""

    f_ck: Quantity
    h: Quantity
    d: Quantity
    V_Ed: Quantity
    crushing: Expr

    @classmethod
    def of(cls, section: Section, truss: Truss) -> "LoadedWeb":
        return cls(section.concrete.f_ck, section.h, section.d, section.V_Ed, truss.crushing)


def spacings_in_a_beam(sheet: Sheet, web: LoadedWeb, *, has_minimum_only: bool = False) -> SpacingLimits:
    """`has_minimum_only` says that the concrete alone carries the shear."""
    if not sheet.applies(national.SPACING_BY_LOAD):
        along: Expr = 0.75 * web.d
        if sheet.has(national.SPACING_CAP):
            along = minimum(along, sheet.parameter(national.SPACING_CAP))
        across = minimum(0.75 * web.d, sheet.parameter(national.ACROSS_CAP))
        return SpacingLimits.printed(sheet, along, "9.2.2 (6)", across, "9.2.2 (8)")

    line, is_high_strength = _line_of_the_table(sheet, web), web.f_ck > 50
    cap = 200 if line == 2 or is_high_strength else sheet.parameter(national.SPACING_CAP)
    along, along_by = minimum(_SHARES_OF_H[line] * web.h, cap), national.SPACING_BY_LOAD
    if has_minimum_only and web.h < 200 and sheet.applies(national.LOW_BEAMS):
        along, along_by = maximum(along, 150), national.LOW_BEAMS
    cap_across = 800 if line == 0 else 600
    across = minimum(web.h, cap_across - 200 if is_high_strength else cap_across)
    return SpacingLimits.printed(sheet, along, along_by, across, national.ACROSS_BY_LOAD)


def spacings_in_a_slab(sheet: Sheet, web: LoadedWeb) -> SpacingLimits:
    rule = national.SLAB_SPACING
    if sheet.applies(national.SPACING_BY_LOAD):
        return SpacingLimits.printed(sheet, _SHARES_OF_H[_line_of_the_table(sheet, web)] * web.h, rule, web.h, rule)
    return SpacingLimits.printed(sheet, 0.75 * web.d, rule, 1.5 * web.d, rule)


def _line_of_the_table(sheet: Sheet, web: LoadedWeb) -> int:
    """The German table has three lines, by how far a strut at 40° is used."""
    formula, description = strut_resistance(web.crushing, _AT_40_DEGREES), _("Strut at 40°, for the spacings")
    used = web.V_Ed / sheet.step("V_Rd,max,40", formula, KN, description, national.SPACING_BY_LOAD)
    return 0 if used <= 0.3 else 1 if used <= 0.6 else 2

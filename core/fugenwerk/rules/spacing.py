"""The largest spacings of stirrups, along the span and across (EN 1992-1-1, 9.2.2 and 9.3.2)."""

from fugenwerk.codes import shear as national
from fugenwerk.formula import Expr, Quantity, maximum, minimum
from fugenwerk.formula.units import KN, ONE
from fugenwerk.rules.links import SpacingLimits
from fugenwerk.rules.truss import Truss
from fugenwerk.text import _

_SHARES = (0.7, 0.5, 0.25)
_AT_40_DEGREES = Quantity("", 1.2, ONE)


def in_beams(truss: Truss, h: Quantity, d: Quantity, *, needs_none: bool = False) -> SpacingLimits:
    """`needs_none` says that the concrete alone carries the shear."""
    sheet = truss.sheet
    level = _level(truss) if sheet.applies(national.SPACING_BY_LOAD) else None
    is_low = needs_none and h < 200 and sheet.applies(national.LOW_BEAMS)

    def limits() -> SpacingLimits:
        along: Expr = 0.75 * d
        if level is None:
            if sheet.has(national.SPACING_CAP):
                along = minimum(along, sheet.parameter(national.SPACING_CAP))
            across = minimum(0.75 * d, sheet.parameter(national.ACROSS_CAP))
            return SpacingLimits.printed(sheet, along, "9.2.2 (6)", across, "9.2.2 (8)")
        is_strong = truss.concrete.f_ck > 50
        along = minimum(_SHARES[level] * h, 200 if level == 2 or is_strong else sheet.parameter(national.SPACING_CAP))
        across = minimum(h, (600 if level else 800) - 200 * is_strong)
        if is_low:
            return SpacingLimits.printed(
                sheet, maximum(along, 150), national.LOW_BEAMS, across, national.ACROSS_BY_LOAD
            )
        return SpacingLimits.printed(sheet, along, national.SPACING_BY_LOAD, across, national.ACROSS_BY_LOAD)

    return sheet.once(("beam spacings", level, is_low), limits)


def in_slabs(truss: Truss, h: Quantity, d: Quantity) -> SpacingLimits:
    sheet, rule = truss.sheet, national.SLAB_SPACING
    if sheet.applies(national.SPACING_BY_LOAD):
        return SpacingLimits.printed(sheet, _SHARES[_level(truss)] * h, rule, h, rule)
    return SpacingLimits.printed(sheet, 0.75 * d, rule, 1.5 * d, rule)


def _level(truss: Truss) -> int:
    """The line of the German table."""
    sheet, description = truss.sheet, _("Strut at 40°, for the spacings")
    strut = sheet.once(
        ("strut at 40°", truss.z.value),
        lambda: sheet.step("V_Rd,max,40", truss.resistance(_AT_40_DEGREES), KN, description, national.SPACING_BY_LOAD),
    )
    used = truss.V_Ed / strut
    return 0 if used <= 0.3 else 1 if used <= 0.6 else 2

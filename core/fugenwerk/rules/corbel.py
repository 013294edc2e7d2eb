"""The strut and the tie of a corbel. The side connection of a hollow-core floor is one too."""

from fugenwerk.calculation import Sheet
from fugenwerk.codes.supports import CORBEL_BY_HEFT_600
from fugenwerk.formula import Expr, Quantity, maximum, minimum
from fugenwerk.formula.units import ONE
from fugenwerk.rules.materials import Concrete
from fugenwerk.text import _

LEAST_HORIZONTAL_SHARE = 0.2
"""Of the load. Restraint may cause that much, unless the bearing slides."""


def strut_resistance(sheet: Sheet, concrete: Concrete, b: Quantity, d: Quantity) -> Expr:
    """F_Rd,max after Heft 600. It prints ν."""
    formula = maximum(0.7 - concrete.f_ck / 200, 0.5)
    nu = sheet.step("ν", formula, ONE, _("Strength factor of the strut"), CORBEL_BY_HEFT_600)
    return 0.5 * nu * b * 0.9 * d * concrete.f_ck / concrete.gamma_c


def lever_arm(d: Quantity, F_Ed: Quantity, F_Rd_max: Quantity) -> Expr:
    """z_0 after Heft 600."""
    return d * (1 - 0.4 * minimum(F_Ed / F_Rd_max, 1))


def tie_force(F_Ed: Quantity, a: Expr, z_0: Quantity, H_Ed: Expr, a_H: Quantity | None = None) -> Expr:
    """The strut rises by at most 2.5 to 1. H_Ed acts a_H above the tie, or else at its level."""
    return F_Ed * maximum(a / z_0, 0.4) + (H_Ed if a_H is None else H_Ed * (1 + a_H / z_0))

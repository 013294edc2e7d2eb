"""The strut of the truss: its angle and its resistance (EN 1992-1-1, 6.2.3)."""

from typing import NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.codes import shear as national
from fugenwerk.formula import Expr, Quantity, clamp, maximum, ratio, sqrt
from fugenwerk.formula.functions import tan
from fugenwerk.formula.units import KN, ONE
from fugenwerk.rules.materials import Concrete
from fugenwerk.rules.shear.concrete import ConcreteAlone
from fugenwerk.rules.shear.section import Section
from fugenwerk.text import _, neutral

STRONGER_WEB = _("Choose a wider web, a deeper section or stronger concrete.")


class Truss(NamedTuple):
    z: Quantity
    cot_theta: Quantity
    alpha: Quantity | None
    """The angle of inclined links that serve this load. None for upright ones, and where they lean the wrong way."""
    crushing: Expr
    V_Rd_max: Quantity
    strut_holds: bool


def nu_1(sheet: Sheet, concrete: Concrete) -> Quantity:
    """The strength factor of a strut in cracked concrete."""
    if sheet.applies(national.NU_1_IS_NU):
        return concrete.nu
    formula: Expr = sheet.parameter(national.NU_1)
    if concrete.f_ck > 50:  # ν_2 is 1 up to C50/60
        formula *= concrete.nu_2
    return concrete.value("ν_1", formula, _("Strength factor of the strut"), "NA 6.2.3 (3)", ONE)


def crushing_force(sheet: Sheet, concrete: Concrete, b: Quantity, z: Quantity) -> Expr:
    """The numerator of (6.9)."""
    return b * z * nu_1(sheet, concrete) * concrete.f_cd


def strut_resistance(crushing: Expr, cot_theta: Expr) -> Expr:
    """The formula of V_Rd,max with upright links."""
    return crushing / (2 if cot_theta.value == 1 else cot_theta + 1 / cot_theta)


def check_strut(sheet: Sheet, section: Section, alone: ConcreteAlone, z: Quantity) -> Truss:
    flattest = _flattest_strut(sheet, section, alone.sigma_cp, z)
    crushing = crushing_force(sheet, section.concrete, section.b, z)
    cot_theta, cure = section.entered_cot_theta, STRONGER_WEB
    if cot_theta is None:
        reserve = section.chord_reserve if alone.has_truss else None
        cot_theta = _chosen_strut(sheet, section.V_Ed, flattest, crushing, reserve)
    else:
        refuse_too_flat_a_strut(sheet, cot_theta, flattest)
        if cot_theta > 1:
            cure = _("Choose a steeper strut, or leave its angle empty.")

    alpha = section.alpha if alone.has_truss and not sheet.is_reversed else None
    if alpha is None:
        formula, clause = strut_resistance(crushing, cot_theta), "(6.9)"
    else:
        formula, clause = crushing * (cot_theta + 1 / tan(alpha)) / (1 + cot_theta**2), "(6.14)"
    V_Rd_max = sheet.step("V_Rd,max", formula, KN, _("Resistance of the strut"), clause)
    holds = sheet.require(section.V_Ed <= V_Rd_max, _("Strut"), "(6.9)", cure)
    return Truss(z, cot_theta, alpha, crushing, V_Rd_max, holds)


def refuse_too_flat_a_strut(sheet: Sheet, entered: Quantity, flattest: Quantity) -> None:
    if entered > flattest:
        most = Quantity("", int(flattest.value * 1000) / 1000, ONE)
        sheet.refuse("cot_theta", _("Must lie within {range}.", range=neutral("1 … {most}", most=most)))


def _flattest_strut(sheet: Sheet, section: Section, sigma_cp: Quantity | None, z: Quantity) -> Quantity:
    """The largest cot θ that the code permits. Under the German annex it depends on the load."""
    concrete, V_Ed, limit = section.concrete, section.V_Ed, sheet.parameter(national.COT_THETA_MAX)
    if not sheet.applies(national.COT_THETA_BY_LOAD):
        return limit
    friction: Expr = 0.24 * concrete.f_ck ** ratio(1, 3)
    numerator: Expr | float = 1.2
    if sigma_cp is not None:
        friction *= 1 - 1.2 * sigma_cp / concrete.f_cd
        numerator = 1.2 + 1.4 * sigma_cp / concrete.f_cd
    V_Rd_cc = sheet.step("V_Rd,cc", friction * section.b * z, KN, _("Share of crack friction"), "(6.7bDE)")
    if V_Ed <= V_Rd_cc or V_Ed.value == 0:
        return limit
    formula = clamp(numerator / (1 - V_Rd_cc / V_Ed), 1, limit)
    return sheet.step("cot θ_max", formula, ONE, _("Flattest strut"), "(6.7aDE)")


def _chosen_strut(
    sheet: Sheet, V_Ed: Quantity, flattest: Quantity, crushing: Expr, chord_reserve: Expr | None
) -> Quantity:
    """The flattest permitted strut whose forces both the concrete and the tension bars carry."""
    if V_Ed >= crushing / 2:
        return sheet.state("cot θ", 1, ONE, _("Steepest strut"), "6.2.3 (2)")
    if chord_reserve is not None and V_Ed * flattest / 2 > chord_reserve and V_Ed > 0:
        by_chord = maximum(2 * chord_reserve / V_Ed, 1)
        if V_Ed <= strut_resistance(crushing, by_chord):
            return sheet.step("cot θ", by_chord, ONE, _("Strut angle that the tension bars allow"), "(6.18)")
    if V_Ed <= strut_resistance(crushing, flattest):
        return sheet.step("cot θ", flattest, ONE, _("Strut angle"), "6.2.3 (2)")
    omega = sheet.step("ω", crushing / (2 * V_Ed), ONE, _("Reserve of a strut at 45°"), "(6.9)")
    return sheet.step("cot θ", omega + sqrt(omega**2 - 1), ONE, _("Strut angle at which V_Ed = V_Rd,max"), "(6.9)")


def publish_truss(sheet: Sheet, section: Section, alone: ConcreteAlone, truss: Truss, a_l: Quantity) -> None:
    sheet.publish(V_Rd_c_kN=alone.V_Rd_c, cot_theta=truss.cot_theta, V_Rd_max_kN=truss.V_Rd_max, a_l_mm=a_l)
    sheet.publish(V_Ed_red_kN=section.V_design)
    sheet.summarise(alone.V_Rd_c, truss.cot_theta, truss.V_Rd_max)

"""The section without shear reinforcement (EN 1992-1-1, 6.2.2)."""

from typing import NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.codes import shear as national
from fugenwerk.formula import Expr, Quantity, maximum, minimum
from fugenwerk.formula.units import KN, MPA, ONE
from fugenwerk.rules.shear.section import Section
from fugenwerk.rules.unreinforced import Unreinforced, resistance_factor, size_factor_and_minimum
from fugenwerk.text import _


class ConcreteAlone(NamedTuple):
    V_Rd_c: Quantity
    sigma_cp: Quantity | None
    needs_links: bool
    """The shear calls for reinforcement by calculation."""
    has_truss: bool
    """A beam always has links, at least the minimum. A slab has them only where it needs them."""


def check_concrete_alone(sheet: Sheet, section: Section, from_punching: Unreinforced | None = None) -> ConcreteAlone:
    """Pass `from_punching` where the sheet has already printed k and v_min for a punching check.

    The symbols that both checks have then get the suffix V.
    """
    concrete, b, d = section.concrete, section.b, section.d
    suffix, sigma_cp = ",V" if from_punching else "", None
    if section.N_Ed is not None:
        sigma_cp = sheet.step("σ_cp", section.N_Ed / (b * section.h), MPA, _("Axial stress"), "6.2.2 (1)")
    rho_l = sheet.step(
        "ρ_l" + suffix, minimum(section.A_sl / (b * d), 0.02), ONE, _("Ratio of the tension bars"), "6.2.2 (1)"
    )
    C_Rd_c = resistance_factor(sheet, concrete, symbol="C_Rd,c" + suffix)
    unreinforced = from_punching or size_factor_and_minimum(sheet, concrete, d)
    stress: Expr = sheet.step(
        "v_Rd,c" + suffix, unreinforced.strength(C_Rd_c, rho_l), MPA, _("Shear strength"), "(6.2)"
    )
    if sigma_cp is not None:
        stress += sheet.parameter(national.K_1) * (minimum(sigma_cp, 0.2 * concrete.f_cd) if sigma_cp > 0 else sigma_cp)
    force = stress * b * d
    V_Rd_c = sheet.step("V_Rd,c", maximum(force, 0) if force < 0 else force, KN, _("Resistance without bars"), "(6.2)")

    needs_links = section.V_design > V_Rd_c or _links_relieve_the_chord(section)
    if not needs_links:
        cure = _("Provide shear reinforcement.")
        sheet.require(section.V_design <= V_Rd_c, _("Resistance without bars"), "6.2.1 (3)", cure)
    return ConcreteAlone(V_Rd_c, sigma_cp, needs_links, has_truss=needs_links or not section.is_slab)


def _links_relieve_the_chord(section: Section) -> bool:
    """Without links the tension force is shifted by d. If a slab's bars are too weak for that, its links count."""
    if not (section.is_slab and section.has_links):
        return False
    return section.V_Ed * section.d / section.z_without_links > section.chord_reserve

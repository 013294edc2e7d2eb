from typing import NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.codes import shear as national
from fugenwerk.formula import Quantity, maximum, minimum
from fugenwerk.formula.units import KN, MPA, ONE
from fugenwerk.modules.shear.bars import reinforce
from fugenwerk.modules.shear.input import ShearInput
from fugenwerk.rules.basics import magnitude
from fugenwerk.rules.links import Links
from fugenwerk.rules.materials import Concrete
from fugenwerk.rules.truss import Truss, lever_arm
from fugenwerk.rules.unreinforced import Unreinforced
from fugenwerk.text import _


class Design(NamedTuple):
    z: Quantity
    cot_theta: Quantity
    links: Links | None


def check(inp: ShearInput, sheet: Sheet) -> Design:
    concrete = Concrete(sheet, inp.concrete)
    sheet.heading(_("Without shear reinforcement"))
    V_Ed = magnitude(sheet, inp.V_Ed_kN)
    sigma_cp = _axial_stress(inp, sheet, concrete)
    V_Rd_c = _unreinforced(inp, sheet, concrete, sigma_cp)

    sheet.heading(_("Strut"))
    z = lever_arm(sheet, inp.d_mm, inp.z_mm, inp.c_v_mm)
    truss = Truss(sheet, concrete, inp.b_mm, z, V_Ed, sigma_cp, inp.cot_theta)
    sheet.publish(cot_theta=truss.cot_theta, V_Rd_max_kN=truss.V_Rd_max)
    cure = _("Choose a wider web, a deeper section or stronger concrete.")
    if truss.cot_theta > 1:
        cure = _("Choose a steeper strut, or leave its angle empty.")
    sheet.require(V_Ed <= truss.V_Rd_max, _("Strut"), "(6.9)", cure)
    sheet.summarise(V_Rd_c, truss.cot_theta, truss.V_Rd_max)

    sheet.not_covered.append(
        _(
            "The added force in the tension chord, torsion, the flanges' connection, and the spacing of "
            "legs across a beam."
        )
    )
    return Design(z, truss.cot_theta, reinforce(inp, sheet, truss, V_Rd_c))


def _axial_stress(inp: ShearInput, sheet: Sheet, concrete: Concrete) -> Quantity | None:
    if inp.N_Ed_kN.value == 0:
        return None
    area = inp.b_mm * inp.h_mm
    if inp.N_Ed_kN >= concrete.f_cd * area:
        most = Quantity.of((concrete.f_cd * area).value, KN)
        sheet.refuse("N_Ed_kN", _("Must be less than f_cd · b · h = {most}.", most=most))
    return sheet.step("σ_cp", inp.N_Ed_kN / area, MPA, _("Axial stress"), "6.2.2 (1)")


def _unreinforced(inp: ShearInput, sheet: Sheet, concrete: Concrete, sigma_cp: Quantity | None) -> Quantity:
    rho_l = sheet.step(
        "ρ_l", minimum(inp.A_sl_cm2 / (inp.b_mm * inp.d_mm), 0.02), ONE, _("Ratio of the tension bars"), "6.2.2 (1)"
    )
    v_Rd_c = sheet.step(
        "v_Rd,c", Unreinforced(sheet, concrete, inp.d_mm).stress(rho_l), MPA, _("Shear strength"), "(6.2)"
    )
    force = v_Rd_c * inp.b_mm * inp.d_mm
    if sigma_cp is not None:
        counted = minimum(sigma_cp, 0.2 * concrete.f_cd) if sigma_cp > 0 else sigma_cp
        force = (v_Rd_c + sheet.parameter(national.K_1) * counted) * inp.b_mm * inp.d_mm
    return sheet.step(
        "V_Rd,c", maximum(force, 0) if force < 0 else force, KN, _("Resistance without bars"), "(6.2)", "V_Rd_c_kN"
    )

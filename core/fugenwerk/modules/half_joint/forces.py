"""The forces in a half joint and the areas that they need. Of the bars, only the hangers' distance is known here."""

import math
from typing import NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.drawing import Side
from fugenwerk.formula import Expr, Quantity, maximum, minimum, sin, tan
from fugenwerk.formula.units import CM2, KN, SIZE
from fugenwerk.modules.half_joint.assumptions import LEVER_ARM, TRUSS
from fugenwerk.modules.half_joint.input import HalfJointInput
from fugenwerk.rules.materials import Concrete, Steel
from fugenwerk.rules.nib import links, plate
from fugenwerk.rules.nib.links import NeededLinks
from fugenwerk.rules.nib.loads import PlateLoads, counted_loads, lever_arm_by_equilibrium
from fugenwerk.rules.strut_and_tie import Truss
from fugenwerk.text import translator

_ = translator(__file__)

_LARGER = _("Choose a higher nib, a wider beam or stronger concrete.")
_FLATTEST_STRUT = 30


class Forces(NamedTuple):
    loads: PlateLoads
    a_a: Quantity
    """From the face to the hangers."""
    a: Quantity
    z: Quantity
    T: Quantity
    Z: Quantity
    S: Quantity | None
    """In the inclined bars."""
    A_s_tie: Quantity
    A_s_hanger: Quantity
    A_s_inclined: Quantity
    links: NeededLinks
    pressure: Quantity
    sigma_2: Quantity


def greatest_lever_arm(inp: HalfJointInput) -> tuple[Expr, Expr]:
    return 0.85 * inp.d_nib_mm, inp.d_nib_mm - inp.cover_mm - 15


def find_forces(inp: HalfJointInput, sheet: Sheet, drawn_hangers: float) -> Forces:
    """`drawn_hangers` is the distance of their centroid behind the face."""
    sheet.heading(_("Struts and ties"))
    sheet.note(_("The standard shows the trusses without formulas. These follow from their equilibrium."))
    loads, concrete, f_yd = counted_loads(inp, sheet), Concrete(sheet, inp.concrete), Steel(sheet, inp.steel).f_yd
    resistance = 0.5 * concrete.nu * inp.b_mm * 0.9 * inp.d_nib_mm * concrete.f_cd
    F_Rd_max = sheet.step("F_Rd,max", resistance, KN, _("Resistance of the nib's strut"), "(6.5)", "F_Rd_max_kN")
    sheet.require(loads.F <= F_Rd_max, _("Strut in the nib"), "(6.5)", _LARGER)

    a_a = inp.hanger_mm or sheet.state("a_a", drawn_hangers, SIZE, _("Centroid of the drawn hangers behind the face"))
    a = sheet.step("a", inp.a_c_mm + a_a, SIZE, _("From the bearing to the hangers"))
    a_H = sheet.step("a_H", inp.h_nib_mm - inp.d_nib_mm, SIZE, _("From the bearing's face to the tie"))
    sigma_2 = plate.strength_with_a_tie(inp, sheet)
    x = sheet.step("x", loads.F / (inp.b_mm * sigma_2), SIZE, _("Width of the top node"), "6.5.4 (4)")
    arm = minimum(lever_arm_by_equilibrium(sheet, loads, inp.d_nib_mm, x, a, a_H, _LARGER), *greatest_lever_arm(inp))
    z = sheet.step("z", arm, SIZE, _("Lever arm in the nib"), LEVER_ARM, "z_mm")
    cure = _("The strut is flatter than 30°. Choose a higher nib, or move the bearing towards the face.")
    sheet.require(a * tan(_FLATTEST_STRUT) <= z, _("Rise of the nib's strut"), TRUSS, cure, detailing=True)

    F_v, S = loads.F, None
    if inp.inclined_share > 0:
        F_v = sheet.step("F_v", (1 - inp.inclined_share) * loads.F, KN, _("Load on the upright truss"), TRUSS)
        force = inp.inclined_share * loads.F / sin(inp.alpha_deg)
        S = sheet.step("S_Ed", force, KN, _("Force in the inclined bars"), TRUSS)
    T = sheet.step("T_Ed", F_v * a / z + loads.H * (1 + a_H / z), KN, _("Force in the nib's tie"), TRUSS, "T_Ed_kN")
    Z = sheet.step("Z_Ed", maximum(F_v, T * tan(_FLATTEST_STRUT)), KN, _("Force in the hangers"), TRUSS)
    A_s_tie = sheet.step("A_s,req", T / f_yd, CM2, _("Required tie"), "6.5.3", "A_s_tie_cm2")
    A_s_hanger = sheet.step("A_s,a,req", Z / f_yd, CM2, _("Required hangers"), "6.5.3", "A_s_hanger_cm2")
    A_s_inclined = Quantity("A_s,S,req", 0, CM2)
    if S is not None:
        A_s_inclined = sheet.step("A_s,S,req", S / f_yd, CM2, _("Required inclined bars"), "6.5.3")
    sheet.publish(A_s_inclined_cm2=A_s_inclined)
    needed = links.needed_links(sheet, links.role_of_the_links(a, inp.h_nib_mm), loads.F, F_Rd_max, A_s_tie, f_yd)

    sheet.heading(_("Bearing plate"))
    pressure = plate.check_pressure(inp, sheet, loads.F, sigma_2)
    plate.check_edges(inp, sheet)
    return Forces(loads, a_a, a, z, T, Z, S, A_s_tie, A_s_hanger, A_s_inclined, needed, pressure, sigma_2)


def truss_of(inp: HalfJointInput, forces: Forces, bottom: float) -> Truss:
    """Both trusses in one. `bottom` is the level of the bottom chord. The beam beyond takes F_Ed and the chords."""
    truss, (F, H), share = Truss(), (each.value for each in forces.loads), inp.inclined_share.value
    T, Z, F_v = forces.T.value, forces.Z.value, (1 - share) * F
    if F <= 0:
        return truss
    a_c, level = inp.a_c_mm.value, inp.h_mm.value - inp.d_nib_mm.value
    bearing = a_c + (level - inp.notch) * H / F_v, level
    head, foot = (-forces.a_a.value, level + forces.z.value), (-forces.a_a.value, bottom)
    handover = head[0] - (level - bottom) * T / Z, level
    second_foot = handover[0], bottom
    truss.load(bearing, H, F_v)
    truss.strut(bearing, head, math.hypot(F_v, T - H), "C_1", Side.TOP)
    truss.tie(bearing, handover, T, "T_Ed", Side.LEFT)
    truss.tie(foot, head, Z, "Z_Ed", Side.TOP)
    truss.strut(handover, foot, math.hypot(T, Z), "C_2", Side.BOTTOM)
    truss.tie(foot, second_foot, T, "T_Ed", Side.BOTTOM)
    truss.tie(second_foot, handover, Z, "Z_Ed", Side.LEFT)
    # Where the hangers carry more than the load, a further strut takes the surplus back down.
    surplus = (Z - F_v) * (head[0] - second_foot[0]) / (head[1] - bottom)
    truss.strut(head, second_foot, math.hypot(Z - F_v, surplus), "C_3", Side.LEFT)
    truss.load(second_foot, surplus - T, -F_v)
    chord = T - H - surplus
    if forces.S is not None:
        thrust = share * F / math.tan(math.radians(inp.alpha_deg.value))
        top, lower_end = (a_c, head[1]), (a_c - (head[1] - bottom) * thrust / (share * F), bottom)
        truss.load((a_c, inp.notch), 0, share * F)
        truss.strut((a_c, inp.notch), top, share * F, "C_4", Side.RIGHT)
        truss.strut(top, head, thrust, "C_5", Side.TOP)
        truss.tie(top, lower_end, forces.S.value, "S_Ed", Side.BOTTOM)
        truss.load(lower_end, -thrust, -share * F)
        chord += thrust
    truss.load(head, chord, 0)
    return truss

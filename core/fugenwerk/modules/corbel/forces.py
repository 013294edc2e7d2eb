"""The forces in a corbel and the areas that they need. No bars are known here."""

import math
from typing import NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.codes.supports import CORBEL_BY_HEFT_600, NODE_WITHOUT_A_TIE
from fugenwerk.drawing import Side
from fugenwerk.formula import Expr, Quantity, minimum, sqrt
from fugenwerk.formula.units import CM2, KN, MPA, SIZE
from fugenwerk.modules.corbel.assumptions import JOINT_SHEAR, STRUT_ON_THE_HANGERS
from fugenwerk.modules.corbel.input import CorbelInput
from fugenwerk.rules import corbel
from fugenwerk.rules.materials import Concrete, Steel
from fugenwerk.rules.nib import plate
from fugenwerk.rules.nib.loads import PlateLoads, counted_loads, lever_arm_by_equilibrium
from fugenwerk.rules.strut_and_tie import Truss, node_strength
from fugenwerk.text import translator

_ = translator(__file__)

_LARGER = _("Choose a higher or wider corbel, or stronger concrete.")


class Strut(NamedTuple):
    a: Quantity
    z_0: Quantity
    F_Rd_max: Quantity | None
    """None under a code that checks the nodes instead."""


class Hung(NamedTuple):
    """What a corbel at a beam's foot adds."""

    c: Quantity
    """The hangers' bend lies so far within the face and the soffit."""
    Z: Quantity
    A_s_req: Quantity


class Forces(NamedTuple):
    loads: PlateLoads
    strut: Strut
    T: Quantity
    A_s_req: Quantity
    hung: Hung | None
    pressure: Quantity
    sigma_2: Quantity


def find_forces(inp: CorbelInput, sheet: Sheet) -> Forces:
    sheet.heading(_("Strut and tie"))
    if inp.is_line:
        sheet.note(_("Forces and areas are those of a strip with {b:=}.", b=inp.b_mm.for_form()))
    loads, f_yd = counted_loads(inp, sheet), Steel(sheet, inp.steel).f_yd
    c = None
    if inp.hung_web_mm is not None:
        c = sheet.step("c", inp.cover_mm + 10, SIZE, _("Place of the hangers' bend"), STRUT_ON_THE_HANGERS)
    find_strut = _strut_by_heft_600 if sheet.applies(CORBEL_BY_HEFT_600) else _strut_by_its_nodes
    strut = find_strut(inp, sheet, loads, c)
    force = corbel.tie_force(loads.F, strut.a, strut.z_0, loads.H, inp.a_H_mm)
    T = sheet.step("T_Ed", force, KN, _("Force in the tie"), "J.3", "T_Ed_kN")
    A_s_req = sheet.step("A_s,req", T / f_yd, CM2, _("Required tie"), "6.5.3", "A_s_req_cm2")
    hung = None if c is None else _hang_up(inp, sheet, loads, c, f_yd)

    sheet.heading(_("Bearing plate"))
    sigma_2 = plate.strength_with_a_tie(inp, sheet)
    pressure = plate.check_pressure(inp, sheet, loads.F, sigma_2)
    plate.check_edges(inp, sheet, has_sides=not inp.is_line)
    _check_supporting_member(inp, sheet, loads, T, hung, sigma_2)
    return Forces(loads, strut, T, A_s_req, hung, pressure, sigma_2)


def _lever_arm(inp: CorbelInput, z_0: Expr, c: Quantity | None) -> Expr:
    return z_0 if c is None else minimum(z_0, inp.d_mm - c)


def _strut_by_heft_600(inp: CorbelInput, sheet: Sheet, loads: PlateLoads, c: Quantity | None) -> Strut:
    resistance = corbel.strut_resistance(sheet, Concrete(sheet, inp.concrete), inp.b_mm, inp.d_mm)
    F_Rd_max = sheet.step("F_Rd,max", resistance, KN, _("Resistance of the strut"), "Heft 600", "F_Rd_max_kN")
    sheet.require(loads.F <= F_Rd_max, _("Strut"), "Heft 600", _LARGER)
    arm = _lever_arm(inp, corbel.lever_arm(inp.d_mm, loads.F, F_Rd_max), c)
    z_0 = sheet.step("z_0", arm, SIZE, _("Lever arm"), CORBEL_BY_HEFT_600, "z_0_mm")
    a = inp.a_c_mm if c is None else sheet.step("a", inp.a_c_mm + c, SIZE, _("From the load to the node"))
    return Strut(a, z_0, F_Rd_max)


def _strut_by_its_nodes(inp: CorbelInput, sheet: Sheet, loads: PlateLoads, c: Quantity | None) -> Strut:
    concrete = Concrete(sheet, inp.concrete)
    sigma_1 = node_strength(sheet, concrete, NODE_WITHOUT_A_TIE, "σ_Rd,1", _("Strength of a node without a tie"))
    x = sheet.step("x", loads.F / (inp.b_mm * sigma_1), SIZE, _("Width of the lower node"), "6.5.4 (4)")
    to_the_face = inp.a_c_mm if c is None else inp.a_c_mm + c
    a = sheet.step("a", to_the_face + x / 2, SIZE, _("From the load to the node"))
    arm = _lever_arm(inp, lever_arm_by_equilibrium(sheet, loads, inp.d_mm, x, a, inp.a_H_mm, _LARGER), c)
    z_0 = sheet.step("z_0", arm, SIZE, _("Lever arm"), "J.3 (1)", "z_0_mm")
    cure = _("With a strut flatter than 45° this is a cantilever, and no corbel. Choose a higher corbel.")
    sheet.require(a <= z_0, _("Slope of the strut"), "J.3 (1)", cure, detailing=True)
    return Strut(a, z_0, None)


def _hang_up(inp: CorbelInput, sheet: Sheet, loads: PlateLoads, c: Quantity, f_yd: Quantity) -> Hung:
    assert inp.hung_web_mm is not None
    force = loads.F + (loads.F * (inp.a_c_mm + c) + loads.H * inp.a_H_mm) / (inp.hung_web_mm - 2 * c)
    Z = sheet.step("Z_Ed", force, KN, _("Force in the hangers"), STRUT_ON_THE_HANGERS)
    return Hung(c, Z, sheet.step("A_s,a,req", Z / f_yd, CM2, _("Required hangers"), "6.5.3", "A_s_hanger_cm2"))


def _check_supporting_member(
    inp: CorbelInput, sheet: Sheet, loads: PlateLoads, T: Quantity, hung: Hung | None, sigma_2: Quantity
) -> None:
    """Behind the face, a strut runs from the corbel's foot to the tie's bend. No bars could make up for its failure."""
    if hung is None and inp.column_mm is None:
        return
    sheet.heading(_("Strut in the supporting member"))
    name = _("Strut behind the face")
    if hung is not None:
        C_w = sheet.step("C_w", sqrt((T - loads.H) ** 2 + (hung.Z - loads.F) ** 2), KN, name, STRUT_ON_THE_HANGERS)
        stress = sheet.step("σ_c,w", C_w / (inp.b_mm * 2 * hung.c), MPA, _("Its stress in the bends"), "6.5.4 (4)")
        sheet.require(stress <= sigma_2, name, "6.5.4 (4)", _LARGER)
    elif inp.column_mm is not None:
        formula = 0.25 * Concrete(sheet, inp.concrete).f_cd * inp.b_mm * inp.column_mm
        V_j = sheet.step("V_j,max", formula, KN, _("Greatest shear in the joint"), JOINT_SHEAR)
        sheet.require(T <= V_j, name, JOINT_SHEAR, _("Choose a deeper column or wall, or a higher corbel."))


def truss_of(inp: CorbelInput, forces: Forces) -> Truss:
    """The strut runs as steeply as the tie's force says, which may be flatter than z_0 would allow."""
    truss, (F, H), T = Truss(), (each.value for each in forces.loads), forces.T.value
    if F <= 0:
        return truss
    thrust, level = T - H, inp.d_mm.value
    top = inp.a_c_mm.value + inp.a_H_mm.value * H / F, level
    x = -forces.hung.c.value if forces.hung else inp.a_c_mm.value - forces.strut.a.value
    foot = x, level - (top[0] - x) * F / thrust
    truss.load(top, H, -F)
    truss.strut(top, foot, math.hypot(F, thrust), "C_Ed", Side.RIGHT)
    if forces.hung is None or inp.hung_web_mm is None:
        end = min(x, -(0.8 * inp.column_mm.value if inp.column_mm else inp.a_c_mm.value)), level
        truss.load(end, -T, 0)
        truss.load(foot, thrust, F)
    else:
        end, head, Z = (-inp.hung_web_mm.value - x, level), (x, inp.beam_h_mm.value + x), forces.hung.Z.value
        truss.tie(foot, head, Z, "Z_Ed", Side.LEFT)
        truss.strut(foot, end, math.hypot(Z - F, thrust), "C_w", Side.LEFT)
        truss.load(head, 0, Z)
        truss.load(end, -H, F - Z)
    truss.tie(end, top, T, "T_Ed", Side.LEFT)
    return truss

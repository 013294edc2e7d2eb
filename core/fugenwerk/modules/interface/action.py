"""What acts on the joint: its shear stress and the normal stress across it."""

from typing import NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.formula import Expr, Quantity, maximum, minimum
from fugenwerk.formula.units import KN, MPA, ONE, SIZE
from fugenwerk.modules.interface import assumptions
from fugenwerk.modules.interface.edition import Clauses, clauses_of
from fugenwerk.modules.interface.input import InterfaceInput
from fugenwerk.rules.lever_arm import lever_arm
from fugenwerk.rules.materials import Concrete, f_ck_of
from fugenwerk.rules.quantities import magnitude
from fugenwerk.rules.unreinforced import resistance_factor, size_factor_and_minimum
from fugenwerk.text import translator

_ = translator(__file__)

_DEEPEST_BLOCK = 0.475
"""Share of d. At 0.8 x this is where B550 just yields."""


class Action(NamedTuple):
    b_i: Quantity
    d: Quantity
    z: Quantity
    beta: Quantity
    V_Ed: Quantity
    """At the support's face, without its sign."""
    x: Quantity | None
    """The section at which the bars are designed, if it is not the support's face."""
    v_Edi: Quantity
    v_Edi_face: Quantity
    sigma_n: Quantity | None


def deduction(inp: InterfaceInput, reach: Quantity, from_support: float) -> Expr | None:
    """The uniform load that goes straight into a direct support: that between the section and `reach`."""
    if not (inp.direct_support and inp.q_Ed_kN_m.value > 0 and from_support < reach.value):
        return None
    return inp.q_Ed_kN_m * (reach - Quantity.of(from_support, SIZE, "x_a") if from_support else reach)


def action_on_joint(inp: InterfaceInput, sheet: Sheet, concrete: Concrete, from_support: float) -> Action:
    clauses = clauses_of(inp, sheet)
    c_v = inp.c_v_mm if _has_shear_reinforcement(inp, sheet, concrete, from_support) else None
    b_i = sheet.step("b_i", inp.b_i, SIZE, _("Width of the joint"), clauses.general, "b_i_mm")
    d = inp.d_mm or sheet.step("d", inp.d, SIZE, _("Effective depth"))
    z = lever_arm(sheet, d, inp.z_mm, c_v)
    beta = _beta(inp, sheet, concrete, d, z, clauses)
    V_Ed = magnitude(sheet, inp.V_Ed_kN)

    def stress(V: Quantity) -> Expr:
        return beta * V / (z * b_i)

    description = _("Shear stress in the joint")
    x = None
    if inp.direct_support and inp.q_Ed_kN_m.value > 0:
        name = _("A 45° line meets the joint at")
        x = sheet.step("x", minimum(d, inp.h_mm - inp.h_new_mm), SIZE, name, "6.2.1 (8)")
    if x is not None and (deducted := deduction(inp, x, from_support)) is not None:
        V_red = sheet.step("V_Ed,red", maximum(V_Ed - deducted, 0), KN, _("Reduced shear"), "6.2.1 (8)")
        v_Edi = sheet.step("v_Edi", stress(V_red), MPA, description, clauses.stress, "v_Edi_MPa")
        v_face = sheet.step(
            "v_Edi,0", stress(V_Ed), MPA, _("Unreduced, for the upper limit"), assumptions.UNREDUCED_LIMIT
        )
    else:
        v_Edi = v_face = sheet.step("v_Edi", stress(V_Ed), MPA, description, clauses.stress, "v_Edi_MPa")
    return Action(b_i, d, z, beta, V_Ed, x, v_Edi, v_face, _normal_stress(inp, sheet, concrete, b_i, clauses))


def _has_shear_reinforcement(inp: InterfaceInput, sheet: Sheet, concrete: Concrete, from_support: float) -> bool:
    """The cover limits the lever arm only in a member with shear reinforcement.

    That is assumed, unless a slab's tension bars are entered and show that it needs none.
    """
    if inp.system != "slab" or inp.A_sl_cm2 is None or inp.c_v_mm is None:
        return True
    scratch, d = sheet.scratch(), Quantity.of(inp.d.value, SIZE, "d")
    rho_l = Quantity.of(min((inp.A_sl_cm2 / (inp.b_mm * d)).value, 0.02), ONE)
    plain = Concrete(scratch, concrete.f_ck)
    V_Rd_c = (
        size_factor_and_minimum(scratch, plain, d).strength(resistance_factor(scratch, plain), rho_l) * inp.b_mm * d
    )
    deducted = deduction(inp, d, from_support)
    return abs(inp.V_Ed_kN.value) - (deducted.value if deducted is not None else 0) > V_Rd_c.value


def _normal_stress(
    inp: InterfaceInput, sheet: Sheet, concrete: Concrete, b_i: Quantity, clauses: Clauses
) -> Quantity | None:
    stress: Expr = inp.sigma_n_MPa
    if inp.hung_load_kN_m > 0:
        stress -= inp.hung_load_kN_m / b_i
    elif stress.value == 0:
        return None
    if inp.sigma_n_MPa > 0:
        text = _("At least {stress} presses on the whole joint whenever the shear acts.", stress=inp.sigma_n_MPa)
        sheet.condition(text, clauses.general, inp.sigma_n_MPa.value)
    if stress > 0:
        stress = minimum(stress, 0.6 * concrete.f_cd)
    return sheet.step("σ_n", stress, MPA, _("Normal stress across the joint"), clauses.general)


def _beta(
    inp: InterfaceInput, sheet: Sheet, concrete: Concrete, d: Quantity, z: Quantity, clauses: Clauses
) -> Quantity:
    """β is the share of the chord force that lies in the second pour, and so passes through the joint."""
    if inp.load_by != "section":
        return sheet.state("β", 1, ONE, _("Along a member, as at its supports"), assumptions.WHOLE_CHORD_FORCE)
    if sheet.is_reversed and (inp.M_Ed_kNm is not None or inp.beta < 1):
        return sheet.state("β", 1, ONE, _("The moment may turn with the shear"), assumptions.WHOLE_CHORD_FORCE)
    if inp.M_Ed_kNm is not None:
        beta = _beta_from_the_moment(inp, sheet, concrete, inp.M_Ed_kNm, d, z, clauses)
    elif (beta := inp.beta) < 1:
        least = _least_beta(inp, sheet, d)
        cure = _("The section cannot have this β. It is a ratio of forces, not of heights.")
        sheet.require(least <= beta, _("Share of the chord force"), clauses.general, cure, detailing=True)
    if beta < 1:
        text = _(
            "{beta:=} takes a sagging moment, and is not exceeded. A smaller moment, or compression bars in the "
            "second pour, raise it.",
            beta=beta,
        )
        sheet.condition(text, clauses.general, beta.value)
    return beta


def _upper_width(inp: InterfaceInput) -> Quantity:
    return inp.b_eff_mm if inp.system == "tee" and inp.b_eff_mm else inp.b_mm


def _least_beta(inp: InterfaceInput, sheet: Sheet, d: Quantity) -> Quantity:
    """The least β that the section can have. It arises if the whole depth d is in compression."""
    new, old = (
        Quantity(f"f_ck,{name}", f_ck_of(grade), MPA)
        for name, grade in (("new", inp.concrete_new), ("old", inp.concrete_old))
    )
    upper = new * _upper_width(inp) * inp.h_new_mm
    share = upper / (upper + old * inp.b_mm * maximum(d - inp.h_new_mm, 0))
    return sheet.step("β_min", share, ONE, _("With all of d in compression"), assumptions.SECOND_POUR_FIRST)


def _beta_from_the_moment(
    inp: InterfaceInput, sheet: Sheet, concrete: Concrete, M_Ed: Quantity, d: Quantity, z: Quantity, clauses: Clauses
) -> Quantity:
    """β from the moment. The second pour takes all the compression that it can, which is the worst for the joint."""
    if inp.q_Ed_kN_m > 0 or inp.direct_support:
        sheet.warn(
            _(
                "Along a span the moment falls towards the support, so it is not used: β is 1. For one section "
                "alone, enter neither q_Ed nor a direct support."
            )
        )
        return sheet.state("β", 1, ONE, _("Share of the chord force"), assumptions.WHOLE_CHORD_FORCE)
    F_cd = sheet.step("F_cd", M_Ed / z, KN, _("Compression chord force"))
    f_cd_new: Expr = concrete.f_cd
    if f_ck_of(inp.concrete_new) > concrete.f_ck.value:
        stronger = concrete.f_cd * Quantity("f_ck,new", f_ck_of(inp.concrete_new), MPA) / concrete.f_ck
        f_cd_new = sheet.step("f_cd,new", stronger, MPA, _("Strength of the second pour"))
    F_cdi = sheet.step(
        "F_cdi",
        minimum(f_cd_new * _upper_width(inp) * inp.h_new_mm, F_cd),
        KN,
        _("Force in the second pour"),
        assumptions.SECOND_POUR_FIRST,
    )
    if F_cd <= F_cdi:
        return sheet.state("β", 1, ONE, _("The joint lies below the compression zone"), clauses.general)
    f_cd_old = concrete.f_cd * f_ck_of(inp.concrete_old) / concrete.f_ck
    if inp.h_new_mm + (F_cd - F_cdi) / (f_cd_old * inp.b_mm) > _DEEPEST_BLOCK * d:
        sheet.refuse(
            "M_Ed_kNm",
            _(
                "This moment needs a stress block deeper than {depth}. Enter β from the bending design.",
                depth=Quantity.of(_DEEPEST_BLOCK * d.value, SIZE),
            ),
        )
    return sheet.step("β", F_cdi / F_cd, ONE, _("Share of the chord force"), clauses.general)

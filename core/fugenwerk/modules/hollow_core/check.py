from typing import NamedTuple

from fugenwerk.calculation import Clause, Sheet
from fugenwerk.codes.supports import CORBEL_BY_HEFT_600
from fugenwerk.formula import Expr, Quantity, maximum, minimum
from fugenwerk.formula.units import CM2, KN, MPA, SIZE
from fugenwerk.modules.hollow_core import assumptions
from fugenwerk.modules.hollow_core.bars import TieLengths, check_bars
from fugenwerk.modules.hollow_core.input import DETAILS, HollowCoreInput
from fugenwerk.rules import corbel
from fugenwerk.rules.materials import CONCRETE_CLASSES, Concrete, Steel, f_ck_of
from fugenwerk.rules.quantities import magnitude, rounded_up
from fugenwerk.text import translator

_ = translator(__file__)

_LEAFLET = _("BVSF leaflet")
_RESISTANCE = _("Resistance of the connection")


class Design(NamedTuple):
    required: Quantity
    for_tie: Quantity | None
    """The area of a pocket's tie."""
    lengths: TieLengths | None


def check(inp: HollowCoreInput, sheet: Sheet) -> Design:
    sheet.follows(_("BVSF leaflet “Anschlüsse”, March 2021"), with_code=True)
    sheet.heading(DETAILS[inp.detail])
    F_Ed, steel = magnitude(sheet, inp.F_Ed_kN), Steel(sheet, inp.steel)
    detail = {"joint": _tie, "core": _tie, "pocket": _pocket, "side": _corbel, "stud": _studs}[inp.detail]
    tension, clause = detail(inp, sheet, F_Ed)
    required = sheet.step("A_s,req", tension / steel.f_yd, CM2, _("Required bars"), clause, "A_s_req_cm2")
    for_tie = None
    if inp.detail == "pocket":
        for_tie = sheet.step("A_s,z,req", F_Ed / steel.f_yd, CM2, _("Required for the tie"), key="A_s_tie_cm2")
    sheet.summarise(required, *filter(None, [for_tie]))
    sheet.needs(required)
    if sheet.is_reversed and inp.detail in ("side", "stud"):
        sheet.condition(_("The force acts both ways, so both sides of the pocket have the bars."))
    return Design(required, for_tie, check_bars(inp, sheet, steel, required, for_tie))


# Each detail checks its concrete, and gives the force in its bars with the rule behind it.


def _tie(inp: HollowCoreInput, sheet: Sheet, F_Ed: Quantity) -> tuple[Expr, Clause]:
    counted = CONCRETE_CLASSES[CONCRETE_CLASSES.index(inp.grout) - 2]
    grout = Concrete(sheet, counted, _("Grout, two classes lower: {grade}", grade=counted))
    f_ctd = sheet.step("f_ctd", grout.f_ctk / 1.8, MPA, _("Design tensile strength"), _LEAFLET)
    v_Rdi = sheet.step(
        "v_Rdi", minimum(0.2 * f_ctd, 0.15), MPA, _("Strength of the smooth joint"), _LEAFLET, "v_Rdi_MPa"
    )
    carrying = inp.length_mm - inp.t_f_mm
    F_Rd = sheet.step(
        "F_Rd",
        v_Rdi * 2 * inp.t_f_mm * (carrying if carrying > 0 else maximum(carrying, 0)),
        KN,
        _RESISTANCE,
        _LEAFLET,
        "F_Rd_kN",
    )
    _require_length(sheet, F_Ed, F_Rd, F_Ed / (v_Rdi * 2 * inp.t_f_mm) + inp.t_f_mm)
    return F_Ed, _LEAFLET


def _pocket(inp: HollowCoreInput, sheet: Sheet, F_Ed: Quantity) -> tuple[Expr, Clause]:
    tau_Rd = sheet.step(
        "τ_Rd", Concrete(sheet, inp.concrete).f_ctk / 1.8, MPA, _("Shear strength of the webs"), _LEAFLET
    )
    F_Rd = sheet.step("F_Rd", 2 * tau_Rd * inp.web_mm * inp.length_mm, KN, _RESISTANCE, _LEAFLET, "F_Rd_kN")
    _require_length(sheet, F_Ed, F_Rd, F_Ed / (2 * tau_Rd * inp.web_mm))
    return sheet.step("Z_Ed", F_Ed * inp.cot_theta / 2, KN, _("Transverse tension"), _LEAFLET), _LEAFLET


def _require_length(sheet: Sheet, F_Ed: Quantity, F_Rd: Quantity, enough: Expr) -> None:
    length = sheet.step("l_req", enough, SIZE, _("Length that suffices"), key="l_req_mm")
    sheet.summarise(F_Rd, rounded_up(length, symbol=length.symbol))
    cure = _("Choose a length of at least {length}.", length=rounded_up(length))
    sheet.require(F_Ed <= F_Rd, _("Transfer into the plank"), _LEAFLET, cure)


def _corbel(inp: HollowCoreInput, sheet: Sheet, F_Ed: Quantity) -> tuple[Expr, Clause]:
    resistance = corbel.strut_resistance(sheet, Concrete(sheet, inp.grout), inp.b_mm, inp.d_mm)
    F_Rd = sheet.step("F_Rd", resistance, KN, _RESISTANCE, _LEAFLET, "F_Rd_kN")
    sheet.require(F_Ed <= F_Rd, _("Strut"), _LEAFLET, _("Choose a larger pocket or stronger grout."))
    z_0 = sheet.step("z_0", corbel.lever_arm(inp.d_mm, F_Ed, F_Rd), SIZE, _("Lever arm"), CORBEL_BY_HEFT_600)
    sheet.summarise(F_Rd)
    force = corbel.tie_force(F_Ed, inp.a_c_mm, z_0, corbel.LEAST_HORIZONTAL_SHARE * F_Ed)
    return sheet.step("Z_Ed", force, KN, _("Force in the tie"), _LEAFLET, "Z_Ed_kN"), _LEAFLET


def _studs(inp: HollowCoreInput, sheet: Sheet, F_Ed: Quantity) -> tuple[Expr, Clause]:
    weaker = min(inp.grout, inp.concrete, key=f_ck_of)
    f_cd = Concrete(sheet, weaker, _("Governing concrete {grade}", grade=weaker)).f_cd
    sigma = sheet.step(
        "σ_Ed", F_Ed / (inp.b_mm * inp.h_mm), MPA, _("Pressure on the top flange"), _LEAFLET, "sigma_Ed_MPa"
    )
    F_Rd = sheet.step("F_Rd", f_cd * inp.b_mm * inp.h_mm, KN, _RESISTANCE, _LEAFLET, "F_Rd_kN")
    sheet.summarise(sigma, f_cd, F_Rd)
    sheet.require(
        F_Ed <= F_Rd, _("Pressure on the top flange"), _LEAFLET, _("Choose more pockets or stronger concrete.")
    )
    return F_Ed, assumptions.STIRRUPS_AT_STUDS

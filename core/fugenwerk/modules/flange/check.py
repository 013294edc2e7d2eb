from collections.abc import Sequence
from typing import NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.formula import Quantity, absolute, maximum, sqrt
from fugenwerk.formula.units import CM2_M, KN, MPA, ONE, SIZE
from fugenwerk.modules.flange import assumptions
from fugenwerk.modules.flange import parameters as national
from fugenwerk.modules.flange.input import FlangeInput
from fugenwerk.rules import fit
from fugenwerk.rules.links import Links, provide_at_least
from fugenwerk.rules.materials import Concrete, Steel
from fugenwerk.rules.quantities import magnitude
from fugenwerk.rules.shear.strut import nu_1, refuse_too_flat_a_strut
from fugenwerk.text import Text, translator

_ = translator(__file__)

WIDEST = Quantity("s_max", 250, SIZE)
_NONE = Quantity("a_s,prov", 0, CM2_M)


class Design(NamedTuple):
    force: Quantity
    cot_theta: Quantity
    needs: tuple[Quantity, ...]
    """At the top and at the bottom, or in the one layer of a thin flange."""


def check(inp: FlangeInput, sheet: Sheet) -> Design:
    sheet.heading(_("Shear at the web"))
    concrete, force = Concrete(sheet, inp.concrete), _force(inp, sheet)
    v_Ed = sheet.step("v_Ed", force / (inp.h_f_mm * inp.delta_x_mm), MPA, _("Shear stress"), "(6.20)", "v_Ed_MPa")
    cot_theta, v_Rd_max = _check_strut(inp, sheet, concrete, v_Ed)

    sheet.heading(_("Transverse bars"))
    least = sheet.parameter(national.WITHOUT_BARS) * concrete.f_ctd
    v_Rd_c = sheet.step("v_Rd,c", least, MPA, _("Resistance without bars"), "6.2.4 (6)")
    a_sf = Quantity("a_sf", 0, CM2_M)
    if v_Ed <= v_Rd_c:
        sheet.require(v_Ed <= v_Rd_c, _("Resistance without bars"), "6.2.4 (6)", _("Choose a thicker flange."))
    else:
        formula = v_Ed * inp.h_f_mm / (Steel(sheet, inp.steel).f_yd * cot_theta)
        a_sf = sheet.step("a_sf", formula, CM2_M, _("Required bars"), "(6.21)")
    sheet.publish(cot_theta=cot_theta, a_sf_req_cm2_m=a_sf)
    sheet.summarise(v_Ed, v_Rd_max, cot_theta, a_sf)
    sheet.needs(a_sf)
    needs = _needs(inp, sheet, a_sf)
    names = (_("Bars of the one layer"),) if inp.has_one_layer else (_("Bars at the top"), _("Bars at the bottom"))
    provided = _bars(inp, sheet, inp.faces, names) if inp.faces else (inp.a_s_prov_cm2_m,) * 2
    for name, need, area in zip(names, needs, provided, strict=False):
        if need > 0 and (area is not None or v_Ed <= v_Rd_max):
            sheet.require(need <= (area or _NONE), name, "6.2.4 (5)", provide_at_least(need.value))
    return Design(force, cot_theta, needs)


def _needs(inp: FlangeInput, sheet: Sheet, a_sf: Quantity) -> tuple[Quantity, ...]:
    if inp.has_one_layer:
        formula = maximum(a_sf, a_sf / 2 + inp.a_s_bending_cm2_m)
        return (sheet.step("a_s,req", formula, CM2_M, _("Needed in one layer near the middle"), "6.2.4 (5)"),)
    return (
        sheet.step(
            "a_s,o",
            maximum(a_sf / 2, inp.a_s_bending_cm2_m),
            CM2_M,
            _("Needed at the top"),
            assumptions.HALF_IN_EACH_FACE,
        ),
        sheet.step("a_s,u", a_sf / 2, CM2_M, _("Needed at the bottom"), assumptions.HALF_IN_EACH_FACE),
    )


def _force(inp: FlangeInput, sheet: Sheet) -> Quantity:
    if inp.delta_F_kN is not None:
        return magnitude(sheet, inp.delta_F_kN)
    part, whole = (inp.b_overhang_mm, inp.b_eff_mm) if inp.b_overhang_mm else (inp.A_s_overhang_cm2, inp.A_s_cm2)
    assert part is not None
    formula = (absolute(inp.delta_M_kNm) if inp.delta_M_kNm < 0 else inp.delta_M_kNm) * part / (inp.z_mm * whole)
    return sheet.step("ΔF_d", formula, KN, _("Change of force in one overhang"), "6.2.4 (3)", "delta_F_kN")


def _check_strut(inp: FlangeInput, sheet: Sheet, concrete: Concrete, v_Ed: Quantity) -> tuple[Quantity, Quantity]:
    """Returns cot θ and v_Rd,max. Unless the angle is entered, the strut is the flattest that holds."""
    flattest, cot_theta = sheet.parameter(national.FLATTEST[inp.chord]), inp.cot_theta
    crushing = nu_1(sheet, concrete) * concrete.f_cd
    if cot_theta is not None:
        refuse_too_flat_a_strut(sheet, cot_theta, flattest)
    elif v_Ed <= crushing / (flattest + 1 / flattest):
        cot_theta = sheet.step("cot θ", flattest, ONE, _("Strut angle"), national.FLATTEST[inp.chord])
    elif v_Ed >= crushing / 2:
        cot_theta = sheet.state("cot θ", 1, ONE, _("Steepest strut"), "6.2.4 (4)")
    else:
        reserve = sheet.step("ω", crushing / (2 * v_Ed), ONE, _("Reserve of a strut at 45°"), "(6.22)")
        cot_theta = sheet.step("cot θ", reserve + sqrt(reserve**2 - 1), ONE, _("Strut angle"), "(6.22)")
    formula = crushing / (cot_theta + 1 / cot_theta)
    v_Rd_max = sheet.step("v_Rd,max", formula, MPA, _("Resistance of the strut"), "(6.22)", "v_Rd_max_MPa")
    sheet.require(
        v_Ed <= v_Rd_max, _("Strut"), "(6.22)", _("Choose a thicker flange, stronger concrete or a steeper strut.")
    )
    return cot_theta, v_Rd_max


def _bars(inp: FlangeInput, sheet: Sheet, faces: Sequence[Links], names: Sequence[Text]) -> tuple[Quantity | None, ...]:
    faces = faces[: len(names)]
    fit.require_cover(sheet, inp.depth_for(*(each.diameter for each in faces)), inp.h_f_mm, _("Thickness for the bars"))
    for bars in dict.fromkeys(faces):
        spacing = Quantity("s", bars.spacing, SIZE)
        fit.require_apart(sheet, bars.diameter, spacing, _("Room for the bars"))
        cure = _("Choose thinner bars, closer together.")
        sheet.require(spacing <= WIDEST, _("Largest spacing"), "9.3.1.1 (3)", cure, detailing=True)
    symbols = ("a_s,prov",) if inp.has_one_layer else ("a_s,o,prov", "a_s,u,prov")
    return tuple(
        sheet.step(symbol, bars.formula(), CM2_M, name)
        for symbol, bars, name in zip(symbols, faces, names, strict=True)
    )

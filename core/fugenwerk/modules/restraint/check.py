from fugenwerk.calculation import Sheet
from fugenwerk.formula import PI, Expr, Quantity, clamp, maximum, minimum, ratio, sqrt, ten_to
from fugenwerk.formula.units import CM2_M, MM, MPA, ONE, PERCENT, SIZE
from fugenwerk.modules.restraint import assumptions
from fugenwerk.modules.restraint import parameters as national
from fugenwerk.modules.restraint.input import RestraintInput
from fugenwerk.rules import fit
from fugenwerk.rules.citations import WITHDRAWN
from fugenwerk.rules.links import provide_at_least
from fugenwerk.rules.materials import Concrete
from fugenwerk.text import translator, verbatim

_ = translator(__file__)

_MINIMUM = _("Minimum bars per face")
_EARLY_SHARES = ((300, 0.65), (800, 0.75), (2000, 0.85))
_TABLE_14 = ((5, 400), (8, 350), (12, 280), (16, 240), (20, 200), (28, 160))
"""The steel stress that bars up to each diameter may have."""


def widest_spacing(inp: RestraintInput) -> Quantity:
    return Quantity.of(min(2 * inp.h_mm.value, 250), SIZE, "s_max")


def check(inp: RestraintInput, sheet: Sheet) -> Quantity:
    """Gives the area that is required."""
    sheet.heading(_("Minimum bars"))
    k_c = sheet.state("k_c", 1 if inp.restraint == "tension" else 0.4, ONE, _("Factor for the stress pattern"))
    required = (_today if inp.method == "ec2" else _of_1988)(inp, sheet, k_c)
    sheet.publish(a_s_min_cm2_m=required)
    sheet.summarise(required)
    sheet.needs(required)
    provided = _bars(inp, sheet)
    sheet.require(
        required <= provided, _MINIMUM, "7.3.2" if inp.method == "ec2" else "", provide_at_least(required.value)
    )
    return required


def _bars(inp: RestraintInput, sheet: Sheet) -> Quantity:
    size, spacing = inp.size, inp.spacing
    thickest = inp.thickest.value
    axis = fit.least_cover(thickest) + thickest / 2
    if inp.d1_mm is not None:
        fit.require_cover(sheet, axis, inp.d1_mm, _("Bars within the member"))
        axis = max(axis, inp.d1_mm.value)
    other_face = fit.least_pitch(thickest) if inp.restraint == "tension" else 0
    fit.require_cover(sheet, 2 * axis + other_face, inp.h_mm, _("Thickness for the bars"))
    if spacing is None:
        return Quantity("a_s,prov", 0, CM2_M)
    fit.require_apart(sheet, size.value, spacing, _("Room for the bars"))
    cure = _("Choose thinner bars, closer together.")
    sheet.require(
        spacing <= widest_spacing(inp), _("Largest spacing"), assumptions.RESTRAINT_SPACING, cure, detailing=True
    )
    area = PI * size**2 / (4 * spacing)
    if inp.added_bars is not None:
        added, apart = inp.added_bars
        mean_spacing = 1 / (1 / spacing.value + 1 / apart.value)
        fit.require_apart(sheet, thickest, mean_spacing, _("Room for the added bars"))
        area += PI * added**2 / (4 * apart)
    return sheet.step("a_s,prov", area, CM2_M, sheet.provided(_("Reinforcement")))


def _diameter(inp: RestraintInput, sheet: Sheet) -> Quantity:
    """Of a mesh with added bars, the equivalent diameter Σ n Ø²/Σ n Ø."""
    if inp.added_bars is None or inp.spacing is None:
        return inp.size
    (size, spacing), (added, apart) = (inp.size, inp.spacing), inp.added_bars
    formula = (size**2 / spacing + added**2 / apart) / (size / spacing + added / apart)
    return sheet.step("Ø_eq", formula, MM, _("Equivalent diameter"), "(7.12)")


def _of_1988(inp: RestraintInput, sheet: Sheet, k_c: Quantity) -> Quantity:
    sheet.follows(verbatim("DIN 1045:1988-07"), WITHDRAWN)
    diameter = _diameter(inp, sheet)
    tabled = next((stress for size, stress in _TABLE_14 if diameter <= size), None)
    sigma_s = inp.sigma_s_MPa
    if sigma_s is None:
        if tabled is None:
            sheet.refuse("sigma_s_MPa", _("Table 14 of the standard ends at Ø28."))
        sigma_s = sheet.state("σ_s", tabled, MPA, _("Steel stress from table 14"), national.TABLE_14)
    else:
        if tabled is None:
            sheet.warn(_("Table 14 of the standard ends at Ø28."))
        elif sigma_s > tabled and sheet.applies(national.TABLE_14):
            sheet.warn(_("Outdoors, table 14 allows this diameter only {stress}.", stress=Quantity("", tabled, MPA)))
        sheet.condition(_("Table 14 of the standard allows {stress:=} for this diameter and exposure.", stress=sigma_s))
    strength = sheet.step(
        "β_bZ",
        0.25 * maximum(inp.beta_WN_MPa, 35) ** ratio(2, 3),
        MPA,
        _("Effective tensile strength"),
        national.LEAST_CUBE_STRENGTH if inp.beta_WN_MPa < 35 else "",
    )
    rho = sheet.step("ρ", k_c * strength / sigma_s, PERCENT, _("Least ratio"), key="rho_percent")
    return sheet.step("a_s,min", rho * inp.h_mm / 2, CM2_M, _MINIMUM)


def _tensile_strength(inp: RestraintInput, sheet: Sheet) -> Quantity:
    if inp.f_ct_by == "value":
        text = _("When it cracks, the concrete's tensile strength is at most {strength}.", strength=inp.f_ct_eff_MPa)
        sheet.condition(text, "7.3.2 (2)", inp.f_ct_eff_MPa.value)
        return inp.f_ct_eff_MPa
    f_ctm = Concrete(sheet, inp.concrete).f_ctm
    if inp.f_ct_by == "late":
        return sheet.step("f_ct,eff", maximum(f_ctm, 3), MPA, _("Strength at late restraint"), national.LATE_STRENGTH)
    return sheet.step("f_ct,eff", _early_share(inp, sheet) * f_ctm, MPA, _("Strength at early restraint"), "7.3.2 (2)")


def _early_share(inp: RestraintInput, sheet: Sheet) -> Quantity:
    usual = next((share for thickness, share in _EARLY_SHARES if inp.h_mm <= thickness), 0.95)
    clause = national.EARLY_STRENGTH if inp.h_mm <= _EARLY_SHARES[-1][0] else national.EARLY_IN_MASS_CONCRETE
    share = inp.early_share or sheet.state("k_t", usual, ONE, _("Share of f_ctm when it cracks"), clause)
    least = round(max(usual - 0.15, 0.6), 2)
    if share < usual:
        text = _("The concrete hardens slowly, and has at most {share} f_ctm when it cracks.", share=share)
        sheet.condition(text, assumptions.SLOW_CONCRETE)
    else:
        sheet.condition(_("The concrete does not harden rapidly."), clause)
    if share < least:
        sheet.warn(_("At this thickness even slow concrete has {least} f_ctm when it cracks.", least=least))
    sheet.condition(_("Late restraint is excluded."), "7.3.2 (2)")
    return share


def _today(inp: RestraintInput, sheet: Sheet, k_c: Quantity) -> Quantity:
    h, d_1, f_ct = inp.h_mm, inp.d1_mm, _tensile_strength(inp, sheet)
    description = _("Factor for self-stresses")
    if inp.cause == "internal" and sheet.has(national.SELF_STRESSES_OF_EN):
        k = sheet.step("k", clamp(1 - 0.35 * (h - 300) / 500, 0.65, 1), ONE, description, national.SELF_STRESSES_OF_EN)
    elif inp.cause == "internal":
        k = sheet.step("k", clamp(0.8 - 0.3 * (h - 300) / 500, 0.5, 0.8), ONE, description, national.SELF_STRESSES)
    else:
        k = sheet.state("k", 1, ONE, description, "7.3.2 (2)")
    size = sheet.step("Ø*", _diameter(inp, sheet) * 2.9 / f_ct, MM, _("Limiting diameter"), "7.3.3 (2)")
    sigma_s = sheet.step(
        "σ_s",
        minimum(sqrt(3.48 * ten_to(6) * inp.w_k_mm / size), 500),
        MPA,
        _("Steel stress"),
        national.STEEL_STRESS,
        "sigma_s_MPa",
    )
    sheet.summarise(f_ct, sigma_s)
    area: Expr = k_c * k * f_ct * h / (2 * sigma_s)
    if d_1 is None or not sheet.has(national.THICK_MEMBERS):
        return sheet.step("a_s,min", area, CM2_M, _MINIMUM, "(7.1)")
    whole = sheet.step("a_s,1", area, CM2_M, _("For the whole tension zone"), "(7.1)")
    zone = sheet.step(
        "h_c,ef",
        minimum(clamp(0.1 * h + 2 * d_1, 2.5 * d_1, 5 * d_1), h / 2),
        SIZE,
        _("Effective zone"),
        national.EFFECTIVE_ZONE,
    )
    thick = sheet.step(
        "a_s,2",
        maximum(f_ct * zone / sigma_s, k * f_ct * h / (2 * Quantity("f_yk", 500, MPA))),
        CM2_M,
        _("For a thick member"),
        national.THICK_MEMBERS,
    )
    return sheet.step("a_s,min", minimum(whole, thick), CM2_M, _MINIMUM, national.THICK_MEMBERS)

from fugenwerk.calculation import Offer, Sheet
from fugenwerk.formula import PI, Expr, Quantity, clamp, maximum, minimum, ratio, sqrt, ten_to
from fugenwerk.formula.units import CM2_M, MM, MPA, ONE, PERCENT, SIZE
from fugenwerk.modules.restraint.input import RestraintInput
from fugenwerk.rules.bars import area_of, round_spacings
from fugenwerk.rules.basics import OWN_RULE, UNCONFIRMED, WITHDRAWN
from fugenwerk.rules.links import at_least
from fugenwerk.rules.materials import Concrete
from fugenwerk.text import _, verbatim

_WIDEST = 250
_MINIMUM = _("Minimum bars per face")


def check(inp: RestraintInput, sheet: Sheet) -> Quantity | None:
    """Gives the bars' spacing."""
    sheet.heading(_("Minimum bars"))
    k_c = sheet.state("k_c", 1 if inp.restraint == "tension" else 0.4, ONE, _("Factor for the stress pattern"))
    required = (_today if inp.method == "ec2" else _of_1988)(inp, sheet, k_c)
    sheet.publish(a_s_min_cm2_m=required)
    sheet.summarise(required)
    sheet.need, sheet.proposes = required, inp.spacing_mm is None
    sheet.not_covered.append(_("Cracks under load, the size of the restraint force itself, and watertightness."))

    size, spacing = inp.diameter_mm, inp.spacing_mm
    closest = Quantity("s_min", size.value + max(size.value, 20), SIZE)
    if spacing is not None:
        sheet.require(
            closest <= spacing,
            _("Room for the bars"),
            "8.2 (2)",
            _("Choose thicker bars, further apart."),
            detailing=True,
        )
    else:
        possible = round_spacings(min(_WIDEST, area_of(size.value) / required.value), closest.value)
        if not possible:
            sheet.fail(
                _("Room for the bars"),
                OWN_RULE,
                _("One layer of this diameter at 5 cm or more does not suffice. Choose thicker bars."),
            )
            return None
        spacing = Quantity("s", possible[0], SIZE, field="spacing_mm")
        sheet.offers.append(Offer(_("Adopt the proposal"), {"spacing_mm": possible[0]}))
    area = sheet.step(
        "a_s,prov", PI * size**2 / (4 * spacing), CM2_M, _("Provided bars") if inp.spacing_mm else _("Proposed bars")
    )
    faces = _("in each face") if inp.restraint == "tension" else _("in the tension face")
    bars = _("Ø{size:n}/{spacing} {faces}", size=size, spacing=spacing.for_form(), faces=faces)
    if inp.spacing_mm is None:
        sheet.summary.append(_("Proposed: {links} ({area})", links=bars, area=area))
    else:
        sheet.summary.append(_("Provided: {links} ({area})", links=bars, area=area))
        sheet.require(required <= area, _MINIMUM, "", at_least(required.value))
    sheet.begin_chosen()
    sheet.note(_("B500, {bars}, in the direction of the restraint.", bars=bars))
    return spacing


def _of_1988(inp: RestraintInput, sheet: Sheet, k_c: Quantity) -> Quantity:
    sheet.standard, sheet.caveat = verbatim("DIN 1045:1988-07"), WITHDRAWN
    sheet.note(_("σ_s is entered from table 14 of the standard, for the chosen diameter."))
    strength = sheet.step(
        "β_bZ",
        0.25 * maximum(inp.beta_WN_MPa, 35) ** ratio(2, 3),
        MPA,
        _("Effective tensile strength"),
        UNCONFIRMED if inp.beta_WN_MPa < 35 else "",
    )
    rho = sheet.step("ρ", k_c * strength / inp.sigma_s_MPa, PERCENT, _("Least ratio"), key="rho_percent")
    return sheet.step("a_s,min", rho * inp.h_mm / 2, CM2_M, _MINIMUM)


def _tensile_strength(inp: RestraintInput, sheet: Sheet) -> Quantity:
    if inp.f_ct_by == "value":
        return inp.f_ct_eff_MPa
    f_ctm = Concrete(sheet, inp.concrete).f_ctm
    if inp.f_ct_by == "late":
        return sheet.step("f_ct,eff", maximum(f_ctm, 3), MPA, _("Strength at late restraint"), "7.3.2 (2)")
    return sheet.step("f_ct,eff", inp.early_share * f_ctm, MPA, _("Strength at early restraint"), "7.3.2 (2)")


def _today(inp: RestraintInput, sheet: Sheet, k_c: Quantity) -> Quantity:
    h, d_1, f_ct = inp.h_mm, inp.d1_mm, _tensile_strength(inp, sheet)
    sheet.note(_("Unconfirmed: these rules of the German annex are secondary knowledge. Compare them with the annex."))
    description = _("Factor for self-stresses")
    if inp.cause == "internal":
        k = sheet.step("k", clamp(0.8 - 0.3 * (h - 300) / 500, 0.5, 0.8), ONE, description, "7.3.2 (2)")
    else:
        k = sheet.state("k", 1, ONE, description, "7.3.2 (2)")
    size = sheet.step("Ø_lim", inp.diameter_mm * 2.9 / f_ct, MM, _("Limiting diameter Ø*"), "7.3.3 (2)")
    sigma_s = sheet.step(
        "σ_s",
        minimum(sqrt(3.48 * ten_to(6) * inp.w_k_mm / size), 500),
        MPA,
        _("Steel stress"),
        "Tab. 7.2DE",
        "sigma_s_MPa",
    )
    sheet.summarise(f_ct, sigma_s)
    area: Expr = k_c * k * f_ct * h / (2 * sigma_s)
    if d_1 is None:
        return sheet.step("a_s,min", area, CM2_M, _MINIMUM, "(7.1)")
    whole = sheet.step("a_s,1", area, CM2_M, _("For the whole tension zone"), "(7.1)")
    zone = sheet.step(
        "h_c,ef", minimum(clamp(0.1 * h + 2 * d_1, 2.5 * d_1, 5 * d_1), h / 2), SIZE, _("Effective zone"), "NA 7.3.2"
    )
    thick = sheet.step(
        "a_s,2",
        maximum(f_ct * zone / sigma_s, k * f_ct * h / (2 * Quantity("f_yk", 500, MPA))),
        CM2_M,
        _("For a thick member"),
        "NA 7.3.2",
    )
    return sheet.step("a_s,min", minimum(whole, thick), CM2_M, _MINIMUM, "NA 7.3.2")

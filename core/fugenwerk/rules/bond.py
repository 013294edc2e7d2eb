"""Bond strength and the basic anchorage length (EN 1992-1-1, 8.4.2 and 8.4.3)."""

from fugenwerk.calculation import Sheet
from fugenwerk.codes import bond as national
from fugenwerk.formula import Quantity, clamp, sqrt
from fugenwerk.formula.units import MPA, ONE, SIZE
from fugenwerk.rules.materials import Concrete, Steel, design_factor, f_ctm
from fugenwerk.text import _

_A_THIRD = 33.4


def bond_strength(sheet: Sheet, concrete: Concrete, size: Quantity, *, is_good: bool) -> Quantity:
    eta_1 = sheet.state("η_1", 1 if is_good else 0.7, ONE, _("Good bond") if is_good else _("Poor bond"), "8.4.2 (2)")
    if size > 32:
        eta_2 = sheet.step("η_2", (132 - size) / 100, ONE, _("Factor for the diameter"), "8.4.2 (2)")
    else:
        eta_2 = sheet.state("η_2", 1, ONE, _("Factor for the diameter"), "8.4.2 (2)")
    return sheet.step("f_bd", 2.25 * eta_1 * eta_2 * _f_ctd(sheet, concrete), MPA, _("Bond strength"), "(8.2)")


def _f_ctd(sheet: Sheet, concrete: Concrete) -> Quantity:
    """The tensile strength for bond. It has its own α_ct, and does not grow beyond that of C60/75."""
    f_ctk = concrete.f_ctk
    if concrete.f_ck > 60:
        sheet.list_materials(concrete.f_ck)
        limit = 0.7 * f_ctm(Quantity("", 60, MPA))
        f_ctk = concrete.value("f_ctk;0.05", limit, _("Tensile strength, as for C60/75"), "8.4.2 (2)")
    formula = design_factor(sheet, national.ALPHA_CT) * f_ctk / concrete.gamma_c
    return concrete.value("f_ctd", formula, _("Design tensile strength"), "(3.16)")


def basic_anchorage_length(sheet: Sheet, steel: Steel, size: Quantity, f_bd: Quantity) -> Quantity:
    """l_b,rqd of a bar at its full design yield strength."""
    formula = size * steel.f_yd / (4 * f_bd)
    return sheet.step("l_b,rqd", formula, SIZE, _("Basic anchorage length"), national.FULL_STRENGTH)


def unprinted_anchorage_length(sheet: Sheet, concrete: str, steel: str, size: Quantity, *, is_good: bool) -> Quantity:
    """The same for these grades, as a side calculation that leaves no line on the sheet."""
    scratch = sheet.scratch()
    f_bd = bond_strength(scratch, Concrete(scratch, concrete), size, is_good=is_good)
    return basic_anchorage_length(scratch, Steel(scratch, steel), size, f_bd)


def lap_factor(
    sheet: Sheet, size: Quantity, percent: float, *, in_tension: bool = True, is_wide: bool = False
) -> Quantity:
    """α_6, where so many percent of the bars are lapped in one section."""
    description = _("Factor for the share lapped")
    if not sheet.applies(national.LAP_BY_TABLE):
        formula = clamp(sqrt(Quantity("ρ_1", percent, ONE) / 25), 1, 1.5)
        return sheet.step("α_6", formula, ONE, description, "8.7.3 (1)")
    if not in_tension:
        for_thin_bars, for_thick_bars = 1.0, 1.0
    elif is_wide:
        for_thin_bars, for_thick_bars = (1, 1) if percent <= _A_THIRD else (1, 1.4)
    else:
        for_thin_bars, for_thick_bars = (1.2, 1.4) if percent <= _A_THIRD else (1.4, 2)
    return sheet.state("α_6", for_thin_bars if size < 16 else for_thick_bars, ONE, description, national.LAP_BY_TABLE)

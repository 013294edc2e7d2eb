"""How far apart the joint bars may stand."""

from fugenwerk.calculation import Sheet
from fugenwerk.formula import Literal, Quantity, minimum
from fugenwerk.formula.units import KN, ONE, SIZE
from fugenwerk.modules.interface import assumptions
from fugenwerk.modules.interface import parameters as national
from fugenwerk.modules.interface.input import InterfaceInput
from fugenwerk.modules.interface.materials import Materials
from fugenwerk.modules.interface.web import WebShear, check_girders_height
from fugenwerk.rules.links import SpacingLimits
from fugenwerk.rules.shear.spacing import LoadedWeb, spacings_in_a_beam, spacings_in_a_slab
from fugenwerk.rules.unreinforced import resistance_factor, size_factor_and_minimum
from fugenwerk.text import translator

_ = translator(__file__)

_MOST_BARS = Quantity("ρ_l,max", 0.02, ONE)


def largest_spacings(
    inp: InterfaceInput, sheet: Sheet, materials: Materials, loaded: LoadedWeb, web: WebShear | None
) -> SpacingLimits:
    """`web` is the member's shear design, where that is part of the position."""
    if inp.system != "slab":
        return spacings_in_a_beam(sheet, loaded, has_minimum_only=web is not None and not web.alone.needs_links)

    needs_links = web.alone.needs_links if web else _surely_needs_links(inp, sheet, materials, loaded)
    if not needs_links:
        if web is None:
            text = _("Bars that also serve as the slab's shear reinforcement keep its closer spacings.")
            sheet.condition(text, "9.3.2")
        rule = national.SLAB_SPACING
        return SpacingLimits.printed(sheet, minimum(2.5 * inp.h_mm, 300), rule, minimum(5 * inp.h_mm, 750), rule)
    if inp.diagonal_mm:
        if web is None:
            check_girders_height(inp, sheet)
        rule = national.GIRDERS_IN_SHEAR
        return SpacingLimits.printed(sheet, Literal(200), rule, Literal(400), rule)
    sheet.note(_("The slab needs shear reinforcement, so the joint bars keep its spacings too."))
    limits = spacings_in_a_slab(sheet, loaded)
    return limits._replace(along=_capped(sheet, limits.along, 300), across=_capped(sheet, limits.across, 750))


def _capped(sheet: Sheet, spacing: Quantity, cap: float) -> Quantity:
    if spacing <= cap:
        return spacing
    return sheet.step(spacing.symbol, minimum(spacing, cap), SIZE, _("For the joint"), national.SLAB_SPACING)


def _surely_needs_links(inp: InterfaceInput, sheet: Sheet, materials: Materials, loaded: LoadedWeb) -> bool:
    """The tension bars are not entered, so the slab is tried with the most that would count."""
    if not inp.c_v_mm:
        return False
    C_Rd_c = resistance_factor(sheet, materials.web_concrete)
    strength = size_factor_and_minimum(sheet, materials.web_concrete, loaded.d).strength(C_Rd_c, _MOST_BARS)
    name = _("Without shear reinforcement, at most")
    return loaded.V_Ed > sheet.step("V_Rd,c,max", strength * inp.b_mm * loaded.d, KN, name, assumptions.SLAB_AT_MOST)

"""The area of the shear reinforcement: what is required, and whether the chosen links give it."""

from typing import NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.codes import shear as national
from fugenwerk.formula import Expr, Quantity, maximum, sqrt
from fugenwerk.formula.functions import sin, tan
from fugenwerk.formula.units import CM2_M, KN
from fugenwerk.rules.links import provide_at_least
from fugenwerk.rules.materials import Concrete, Steel
from fugenwerk.rules.shear.concrete import ConcreteAlone
from fugenwerk.rules.shear.section import Section
from fugenwerk.rules.shear.strut import Truss
from fugenwerk.text import _


class LinkAreas(NamedTuple):
    a_sw_req: Quantity
    a_sw_min: Quantity

    @property
    def needed(self) -> Quantity:
        return self.a_sw_req if self.a_sw_req.value >= self.a_sw_min.value else self.a_sw_min.named("a_sw,req")


NO_LINKS = LinkAreas(Quantity("a_sw,req", 0, CM2_M), Quantity("a_sw,min", 0, CM2_M))


def required_links(sheet: Sheet, section: Section, alone: ConcreteAlone, truss: Truss) -> LinkAreas:
    a_sw_req, a_sw_min = NO_LINKS
    if alone.needs_links:
        area = section.V_design / (truss.z * section.links_steel.f_yd * _angle_factor(truss))
        a_sw_req = sheet.step("a_sw,req", area, CM2_M, _("Required bars"), _equation(truss))
    if alone.has_truss:
        a_sw_min = least_stirrups(
            sheet, section.concrete, section.links_steel, section.b, is_slab=section.is_slab, alpha=section.alpha
        )
    return LinkAreas(a_sw_req, a_sw_min)


def _angle_factor(truss: Truss) -> Expr:
    """The factor on a_sw z f_ywd in V_Rd,s."""
    return truss.cot_theta if truss.alpha is None else (truss.cot_theta + 1 / tan(truss.alpha)) * sin(truss.alpha)


def _equation(truss: Truss) -> str:
    return "(6.8)" if truss.alpha is None else "(6.13)"


def least_stirrups(
    sheet: Sheet, concrete: Concrete, steel: Steel, b: Quantity, *, is_slab: bool = False, alpha: Quantity | None = None
) -> Quantity:
    strength = concrete.f_ctm if sheet.applies(national.MINIMUM_BY_F_CTM) else sqrt(concrete.f_ck)
    f_y = steel.f_yd if sheet.applies(national.MINIMUM_BY_F_YD) else steel.f_yk
    factor: Expr = sheet.parameter(national.MINIMUM_FACTOR)
    if is_slab and (share := sheet.parameter(national.MINIMUM_IN_SLABS)).value != 1:
        factor = share * factor
    clause = "9.3.2 (2)" if is_slab else "9.2.2 (5)"
    area = factor * strength / f_y * b
    return sheet.step("a_sw,min", area if alpha is None else area * sin(alpha), CM2_M, _("Minimum bars"), clause)


def check_slab_thickness(sheet: Sheet, h: Quantity) -> bool:
    """A slab with stirrups must be thick enough to anchor them."""
    least, cure = sheet.parameter(national.THINNEST_SLAB), _("Choose a thicker slab.")
    return sheet.require(least <= h, _("Thickness of the slab"), national.THINNEST_SLAB, cure, detailing=True)


def check_links(
    sheet: Sheet,
    section: Section,
    alone: ConcreteAlone,
    truss: Truss,
    areas: LinkAreas,
    provided: Quantity,
    hanger: Quantity | None = None,
) -> Quantity | None:
    """Returns V_Rd,s if the links are needed for the shear. The area that a hung load takes does not count for it."""
    V_Rd_s = None
    cure = provide_at_least(max(areas.a_sw_req.value + (hanger.value if hanger else 0), areas.a_sw_min.value))
    if alone.needs_links and section.alpha is not None and sheet.is_reversed:
        cure = _("Inclined bars do not serve a shear of the other sign. Choose upright ones.")
        sheet.require(section.V_design <= alone.V_Rd_c, _("Resistance without bars"), "6.2.1 (3)", cure)
    elif alone.needs_links:
        left = provided if hanger is None else maximum(provided - hanger, 0)
        force = left * truss.z * section.links_steel.f_yd * _angle_factor(truss)
        V_Rd_s = sheet.step("V_Rd,s", force, KN, _("Resistance with bars"), _equation(truss))
        sheet.require(section.V_design <= V_Rd_s, _("Shear reinforcement"), "(6.8)", cure)
    sheet.require(areas.a_sw_min <= provided, _("Minimum bars"), "9.3.2 (2)" if section.is_slab else "9.2.2 (5)", cure)
    return V_Rd_s

"""The links that hold a nib's strut together (J.3): horizontal ones in a short nib, upright ones in a long one."""

from typing import NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.codes import assumptions
from fugenwerk.codes import supports as national
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import CM2
from fugenwerk.rules.cage import Cage, Role
from fugenwerk.rules.cage.check import provided_area
from fugenwerk.rules.cage.space import X, Z
from fugenwerk.rules.nib.placing import HORIZONTAL_LINKS, UPRIGHT_LINKS, Nib
from fugenwerk.text import _


class NeededLinks(NamedTuple):
    role: Role
    area: Quantity


def role_of_the_links(a: Quantity, h: Quantity) -> Role:
    return HORIZONTAL_LINKS if a <= 0.5 * h else UPRIGHT_LINKS


def needed_links(
    sheet: Sheet, role: Role, F: Quantity, F_Rd_max: Quantity | None, A_s_req: Quantity, f_yd: Quantity
) -> NeededLinks:
    if role is UPRIGHT_LINKS:
        share, name = national.UPRIGHT_LINKS, _("Required upright links, as the nib is long")
        area = sheet.parameter(share) * F / f_yd
    else:
        share, name = national.HORIZONTAL_LINKS, _("Required horizontal links, as the nib is short")
        if F_Rd_max is not None and 0.3 * F_Rd_max < F and sheet.has(national.HORIZONTAL_LINKS_UNDER_HIGH_LOAD):
            share = national.HORIZONTAL_LINKS_UNDER_HIGH_LOAD
        area = sheet.parameter(share) * A_s_req
    return NeededLinks(role, sheet.step("A_sw,req", area, CM2, name, share, "A_s_links_cm2"))


def check_links(nib: Nib, sheet: Sheet, cage: Cage, needed: NeededLinks) -> None:
    """Only the links that cross the strut count."""
    links = cage.of(needed.role)
    if needed.role is UPRIGHT_LINKS:
        counted = [bar for bar in links if bar.corners[0][X] <= nib.inp.a_c_mm.value]
    else:
        counted = [bar for bar in links if nib.depth(bar.corners[0][Z]) <= 0.8 * nib.height]
    sheet.assume(assumptions.LINKS_THAT_CROSS_THE_STRUT)
    provided = provided_area(sheet, cage, counted, "A_sw,prov", needed.role.name)
    cure = (
        _("Choose more or thicker links.")
        if counted == links
        else _("Not all of them cross the strut. Choose thicker ones.")
    )
    sheet.require(needed.area <= provided, needed.role.name, "J.3", cure)

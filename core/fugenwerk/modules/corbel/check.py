"""The check of a corbel under one load case. It measures the bars that are drawn."""

from typing import NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import CM2, KN, SIZE
from fugenwerk.modules.corbel import assumptions
from fugenwerk.modules.corbel.anchorage import check_inner_end
from fugenwerk.modules.corbel.cage import HANGERS, cage_of, nib_of
from fugenwerk.modules.corbel.forces import Forces, Hung, find_forces
from fugenwerk.modules.corbel.input import CorbelInput
from fugenwerk.modules.corbel.support import state_forces_on_the_support
from fugenwerk.rules import fit
from fugenwerk.rules.cage import Cage, Point3
from fugenwerk.rules.cage.check import check_cage, provided_area
from fugenwerk.rules.cage.space import X, Y
from fugenwerk.rules.materials import Concrete, Steel
from fugenwerk.rules.nib import links, plate, tie
from fugenwerk.rules.nib.links import NeededLinks
from fugenwerk.rules.nib.placing import TIE, Nib
from fugenwerk.rules.quantities import rounded_up
from fugenwerk.rules.shear.concrete import check_concrete_alone
from fugenwerk.rules.shear.section import Section
from fugenwerk.text import translator

_ = translator(__file__)


class Design(NamedTuple):
    forces: Forces
    nib: Nib
    cage: Cage
    faults: list[Point3]


def check(inp: CorbelInput, sheet: Sheet) -> Design:
    forces = find_forces(inp, sheet)
    nib, cage = nib_of(inp, inp.bars), cage_of(inp, inp.bars, sheet)
    check_tie(inp, sheet, forces, nib, cage)
    needed = check_links(inp, sheet, forces, nib, cage)
    if forces.hung is not None:
        check_hangers(sheet, forces.hung, cage)
    faults = check_cage(sheet, cage, inp.cover_mm)
    sheet.summarise(forces.T, forces.A_s_req, needed.area, *([forces.hung.A_s_req] if forces.hung else []))
    if inp.is_line:
        sheet.summarise(_("Forces and areas are those of one metre."))
    sheet.needs(forces.A_s_req)
    state_forces_on_the_support(inp, sheet, forces)
    return Design(forces, nib, cage, faults)


def check_tie(inp: CorbelInput, sheet: Sheet, forces: Forces, nib: Nib, cage: Cage) -> float:
    """Returns the length that its legs need in the column or wall."""
    sheet.heading(_("Main tie"))
    loops = cage.of(TIE)
    if not loops:
        tie.check_area(sheet, cage, forces.A_s_req)
        return 0
    drawn = tie.check_tie(nib, sheet, cage, forces.A_s_req, inp.d_mm, legs=2 if inp.has_lying_loops else 1)
    if forces.loads.H > 0:
        cure = _("The horizontal force acts on the plate, so enter at least {d_1}.", d_1=rounded_up(drawn.d_1, step=1))
        sheet.require(drawn.d_1 <= inp.a_H_mm, _("Height of H_Ed above the tie"), "J.3", cure, detailing=True)
    if forces.strut.F_Rd_max is None:
        slope = forces.strut.z_0, forces.strut.a
        plate.check_strut_at_the_plate(inp, sheet, forces.loads.F, slope, drawn.d_1, forces.sigma_2)
    if inp.has_lying_loops:
        plate.check_within_lying_loops(inp, sheet, loops)
        c_d = nib.cover_of_the_tie(loops[0].size)
    else:
        plate.check_within_upright_loops(inp, sheet, loops, has_sides=not inp.is_line)
        c_d = _check_spacing(inp, sheet, cage)

    sheet.heading(_("Anchorage at the plate"))
    tie.check_anchorage_at_the_plate(inp, sheet.with_suffix("1"), cage, drawn.end, c_d, forces.loads, forces.pressure)
    return check_inner_end(inp, sheet, cage, drawn.end)


def _check_spacing(inp: CorbelInput, sheet: Sheet, cage: Cage) -> float:
    """Returns the cover of the upright loops at right angles to their plane, c_d."""
    first, second, *_others = cage.of(TIE)
    spacing = Quantity.of(second.corners[0][Y] - first.corners[0][Y], SIZE)
    widest = Quantity("", min(max(inp.h_mm.value, 150), 250), SIZE)
    cure = _("Choose more loops.")
    sheet.require(spacing <= widest, _("Spacing of the loops"), assumptions.SPACING_OF_THE_LOOPS, cure, detailing=True)
    half_the_gap = max(spacing.value - first.size, 0) / 2
    return half_the_gap if inp.is_line else min(half_the_gap, inp.b_mm.value / 2 + first.extent.low[Y])


def check_links(inp: CorbelInput, sheet: Sheet, forces: Forces, nib: Nib, cage: Cage) -> NeededLinks:
    sheet.heading(_("Links"))
    role, f_yd = links.role_of_the_links(inp.a_c_mm, inp.h_mm), Steel(sheet, inp.steel).f_yd
    if inp.is_line and not _line_needs_links(inp, sheet, forces, cage):
        name = _("Required links")
        return NeededLinks(role, sheet.state("A_sw,req", 0, CM2, name, assumptions.LINE_WITHOUT_LINKS, "A_s_links_cm2"))
    needed = links.needed_links(sheet, role, forces.loads.F, forces.strut.F_Rd_max, forces.A_s_req, f_yd)
    links.check_links(nib, sheet, cage, needed)
    return needed


def _line_needs_links(inp: CorbelInput, sheet: Sheet, forces: Forces, cage: Cage) -> bool:
    steel, H = Steel(sheet, inp.steel), forces.loads.H
    section = Section(
        concrete=Concrete(sheet, inp.concrete),
        steel=steel,
        links_steel=steel,
        is_slab=True,
        b=inp.b_mm,
        h=inp.h_mm,
        d=inp.d_mm,
        A_sl=provided_area(sheet.scratch(), cage, cage.of(TIE), "A_s,prov", TIE.name, legs=1),
        V_Ed=forces.loads.F,
        N_Ed=sheet.step("N_Ed", -H, KN, _("The horizontal force as tension")) if H > 0 else None,
    )
    return check_concrete_alone(sheet, section).needs_links


def check_hangers(sheet: Sheet, hung: Hung, cage: Cage) -> None:
    """Only their leg at the corbel's side carries the force."""
    sheet.heading(_("Hangers"))
    hangers = cage.of(HANGERS)
    provided = provided_area(sheet, cage, hangers, "A_s,a,prov", HANGERS.name, legs=1)
    sheet.require(hung.A_s_req <= provided, HANGERS.name, "6.5.3", _("Choose thicker hangers, or more loops."))
    if hangers:
        behind = -max(corner[X] for corner in hangers[0].corners)
        fit.require_room(
            sheet, behind, hung.c, _("Hangers' axis behind the face"), _("Choose thinner hangers."), "6.5.3"
        )

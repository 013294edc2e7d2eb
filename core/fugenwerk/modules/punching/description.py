"""What to build, and on which conditions."""

from collections import Counter
from collections.abc import Sequence

from fugenwerk.calculation import Sheet
from fugenwerk.codes import interface
from fugenwerk.codes import punching as national
from fugenwerk.formula import Quantity
from fugenwerk.modules.punching.check import Design
from fugenwerk.modules.punching.checks.footing import Footing
from fugenwerk.modules.punching.checks.member import Member
from fugenwerk.modules.punching.geometry.place import clearance
from fugenwerk.modules.punching.input import PunchingInput
from fugenwerk.modules.punching.kinds.plates import Plates
from fugenwerk.modules.punching.kinds.stirrups import Stirrups
from fugenwerk.modules.punching.kinds.studs import Studs
from fugenwerk.modules.punching.layout.elements import Layout
from fugenwerk.modules.punching.layout.legs import Legs
from fugenwerk.modules.punching.layout.lists import list_legs, list_plates, list_rails
from fugenwerk.rules import fit
from fugenwerk.rules.plates import REPORT
from fugenwerk.text import Text, _, joined


def describe(inp: PunchingInput, design: Design, sheet: Sheet) -> None:
    member, found = design
    if isinstance(found, Plates) and found.layout:
        _describe_plates(inp, sheet, found, found.layout)
    elif isinstance(found, Stirrups) and found.layout and inp.leg_mm:
        _describe_stirrups(inp, sheet, found, found.layout, inp.leg_mm.value)
    elif isinstance(found, Studs) and found.layout and inp.stud_mm:
        _describe_studs(sheet, found, found.layout, inp.stud_mm)
    elif found is None and not member.is_needed:
        sheet.choose(None)
    if member.counts_too_much:
        sheet.warn(
            _(
                "At so long or large a column the shear gathers at the corners. The whole outline is counted here; "
                "DIN and ÖNORM count only a part."
            )
        )
    if inp.member == "footing":
        sheet.condition(_("The bottom bars run over the whole footing, and are anchored at its edges."), "9.8.2.2")
        sheet.leave_out(_("The soil, and the column."))
    else:
        _state_slab(inp, sheet)
    fit.state_cover(sheet)


def _choose(sheet: Sheet, member: Member, rows: Text, numbers: Sequence[int], placed: Sequence[int]) -> None:
    if list(placed) != list(numbers):
        rows = _("{rows}; counted as {numbers}", rows=rows, numbers=joined(numbers, " / "))
    is_more = isinstance(member, Footing) and member.needs_stirrups_across
    sheet.choose(_("{rows}; and stirrups over the whole width, as in the conditions", rows=rows) if is_more else rows)


def _state_slab(inp: PunchingInput, sheet: Sheet) -> None:
    if sheet.situation != "characteristic" and sheet.applies(national.MOMENTS_BY_POSITION):
        text = _("The bars for the minimum moments cover 0.3 l, and along a free edge 0.15 l.")
        sheet.condition(text, national.MOMENT_STRIPS)
    if any(
        edge is not None and gap < inp.d_mm for edge, gap in zip(inp.edges, (inp.edge_x_mm, inp.edge_y_mm), strict=True)
    ):
        sheet.condition(_("The free edge beside the column has U-bars."), "9.3.1.4")
    if inp.wall_mm:
        text = _("V_Ed is the load on the counted part of the wall. Along the rest, the slab is checked in shear.")
        sheet.condition(text, national.WALLS)
    if inp.openings:
        sheet.condition(_("Bars that an opening cuts are replaced beside it, and its edges have U-bars."), "9.3.1.4")
        is_near = min(clearance(inp.support, each.shape) for each in inp.openings) < 2 * inp.d_mm.value
        if is_near and inp.beta is None and not inp.has_moments and not inp.wall_mm:
            sheet.warn(_("An opening lies within 2 d. Moments would give a truer β than the position does."))
    if inp.joint_surface != "none":
        least = sheet.parameter(interface.THINNEST_TOPPING).named("")
        text = _(
            "The joint is {surface} and clean, and the topping at least {least} thick.",
            surface=interface.SURFACES[inp.joint_surface],
            least=least,
        )
        sheet.condition(text, interface.THINNEST_TOPPING)
        if inp.girders_cm2_m2 > 0:
            sheet.condition(
                _("The girders' diagonals that are counted are ribbed, and rise towards the column on all sides.")
            )
    sheet.leave_out(_("The slab's bending design, and the column."))
    if inp.member == "raft":
        sheet.leave_out(_("The soil."))


def _describe_plates(inp: PunchingInput, sheet: Sheet, plates: Plates, layout: Layout) -> None:
    names = " + ".join(dict.fromkeys(piece.name for piece in plates.pieces))
    numbers, placed = plates.rows.numbers, layout.placed
    text = _(
        "{total} plates {name}; in each row: {numbers}", total=sum(placed), name=names, numbers=joined(placed, " / ")
    )
    _choose(sheet, plates.member, text, numbers, placed)
    list_plates(plates, layout)
    if any(3 * min(each[:3]) < 2 * max(each[:3]) for each in (numbers, placed)):
        sheet.warn(
            _(
                "The numbers in the first three rows differ by more than a third. The tests reached V_Rd,max "
                "only with similar numbers."
            )
        )
    sheet.condition(
        _("The plates are fixed to their linking bars, and reach from the bottom layer of bars to the top one."), REPORT
    )
    inp.plate.state_basis(sheet)


def _describe_studs(sheet: Sheet, studs: Studs, layout: Layout, size: Quantity) -> None:
    rails = Counter(len(each.distances) for each in layout.elements)
    kinds = (_("{rails} rails of {studs}", rails=number, studs=each) for each, number in rails.items())
    sheet.choose(_("studs Ø{size}: {rails}", size=size.value, rails=joined(kinds)))
    list_rails(studs, layout, size)
    text = _(
        "The studs' rules are those of EOTA TR 060, with {k:=}. The product's assessment governs.",
        k=studs.member.inp.k_pu,
    )
    sheet.condition(text, national.STUDS)
    sheet.condition(_("The studs' heads reach the outer layers of bars, at top and bottom."), national.STUDS)


def _describe_stirrups(inp: PunchingInput, sheet: Sheet, stirrups: Stirrups, layout: list[Legs], size: float) -> None:
    placed = [len(each.points) for each in layout]
    text = _("stirrups Ø{size}; legs in each row: {numbers}", size=size, numbers=joined(placed, " / "))
    _choose(sheet, stirrups.member, text, stirrups.rows.numbers, placed)
    list_legs(stirrups, layout, size)
    if inp.encloses_outer_layer:
        sheet.condition(_("The stirrups enclose the outer layer of bars, at top and bottom."), national.K_MAX_ENCLOSING)
    else:
        sheet.condition(_("The stirrups enclose at least one layer of bars, at top and bottom."), "9.4.3")

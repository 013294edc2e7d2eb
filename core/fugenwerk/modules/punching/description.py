"""What to build, and on which conditions."""

from fugenwerk.calculation import Note, Sheet, Table
from fugenwerk.calculation.givens import column_title
from fugenwerk.codes import interface
from fugenwerk.codes import punching as national
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import CM, CM2, MM2, ONE
from fugenwerk.modules.punching.check import Design
from fugenwerk.modules.punching.footing import Footing
from fugenwerk.modules.punching.input import PunchingInput
from fugenwerk.modules.punching.layout import Layout
from fugenwerk.modules.punching.member import Member
from fugenwerk.modules.punching.parts import list_plates
from fugenwerk.modules.punching.plates import Plates
from fugenwerk.modules.punching.rows import whole
from fugenwerk.modules.punching.stirrups import Stirrups
from fugenwerk.rules import fit
from fugenwerk.rules.bars import area_of, count
from fugenwerk.rules.plates import REPORT
from fugenwerk.text import Text, _, joined


def describe(inp: PunchingInput, design: Design, sheet: Sheet) -> None:
    member, found = design.member, design.placed
    if isinstance(found, Plates) and found.layout is not None:
        _describe_plates(inp, sheet, found, found.layout)
    elif isinstance(found, Stirrups) and inp.leg_mm is not None:
        _describe_stirrups(inp, sheet, found, inp.leg_mm.value)
    elif design.reinforcement is None and not member.is_needed:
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


def _choose(sheet: Sheet, member: Member, rows: Text) -> None:
    is_more = isinstance(member, Footing) and member.needs_stirrups_across
    sheet.choose(_("{rows}; and stirrups over the whole width, as in the conditions", rows=rows) if is_more else rows)


def _state_slab(inp: PunchingInput, sheet: Sheet) -> None:
    if sheet.situation != "characteristic" and sheet.applies(national.MOMENTS_BY_POSITION):
        text = _("The bars for the minimum moments cover 0.3 l, and along a free edge 0.15 l.")
        sheet.condition(text, national.MOMENT_STRIPS)
    if inp.position != "interior":
        sheet.condition(_("The column is flush with the free edge, which has U-bars."), "9.3.1.4")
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


def _describe_plates(inp: PunchingInput, sheet: Sheet, plates: Plates, layout: Layout) -> None:
    names = " + ".join(dict.fromkeys(piece.name for piece in plates.pieces))
    numbers, placed = plates.rows.numbers, layout.placed
    text = _(
        "{total} plates {name}; in each row: {numbers}", total=sum(numbers), name=names, numbers=joined(numbers, " / ")
    )
    if list(placed) != list(numbers):
        text = _("{plates}; laid out as {numbers}", plates=text, numbers=joined(placed, " / "))
    _choose(sheet, plates.member, text)
    list_plates(plates.member, plates, layout)
    if any(3 * min(each[:3]) < 2 * max(each[:3]) for each in (numbers, placed)):
        sheet.warn(
            _(
                "The numbers in the first three rows differ by more than a third. The tests reached V_Rd,max "
                "only with similar numbers."
            )
        )
    sheet.condition(_("The plates reach from the bottom layer of bars to the top one."), REPORT)
    inp.plate.state_basis(sheet)


def _describe_stirrups(inp: PunchingInput, sheet: Sheet, stirrups: Stirrups, size: float) -> None:
    rows, legs = stirrups.rows, stirrups.legs(size)
    _choose(
        sheet,
        stirrups.member,
        _("stirrups Ø{size}; legs in each row: {numbers}", size=size, numbers=joined(rows.numbers, " / ")),
    )
    header = [
        _("Row"),
        column_title("a", CM),
        column_title("u", CM),
        column_title("A_sw", CM2),
        *(column_title(name, ONE) for name in ("n_A", "n_s", "n_ρ")),
        _("placed"),
        column_title("s_t", CM),
    ]
    lines = [
        [
            count(row + 1),
            Quantity.of(rows.distances[row], CM),
            Quantity.of(u, CM),
            stirrups.areas[row],
            *(count(whole(rule[row])) for rule in legs),
            count(number),
            Quantity.of(u / number, CM),
        ]
        for row, (u, number) in enumerate(zip(stirrups.lengths, rows.numbers, strict=True))
    ]
    sheet.detail(Table(_("Legs Ø{size}, upright", size=size), header, lines))
    text = _(
        "With {leg:=} for one leg: n_A = A_sw/A_1 for the force, n_s = u/(1.5 d) for the spacing (2 d "
        "beyond a = 2 d), and n_ρ = ρ_sw,min · s_r · u/A_1 for the least ratio, each rounded up.",
        leg=Quantity.of(area_of(size), MM2, "A_1"),
    )
    sheet.detail(Note(text))
    if inp.encloses_outer_layer:
        sheet.condition(_("The stirrups enclose the outer layer of bars, at top and bottom."), national.K_MAX_ENCLOSING)
    else:
        sheet.condition(_("The stirrups enclose at least one layer of bars, at top and bottom."), "9.4.3")

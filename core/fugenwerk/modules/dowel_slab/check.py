from typing import NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import CM2, CM2_M, KN, KNM, MPA, SIZE, M
from fugenwerk.modules.dowel_slab import assumptions
from fugenwerk.modules.dowel_slab.edge import BETA, WIDEST_STIRRUPS, Edge
from fugenwerk.modules.dowel_slab.input import EdgeBars, SlabInput
from fugenwerk.modules.dowel_slab.resistance import PunchingStrength, punching_strength, resistance_of_a_place
from fugenwerk.modules.dowel_slab.slab import SlabShear, check_slab
from fugenwerk.modules.dowel_slab.statics import Capacity, Statics, statics_of
from fugenwerk.rules import fit
from fugenwerk.rules.bars import bars_area, count, diameter
from fugenwerk.rules.citations import OELHAFEN_LECTURE
from fugenwerk.rules.dowels import DOWELS
from fugenwerk.text import Text, translator

_ = translator(__file__)


class Design(NamedTuple):
    edge: Edge
    statics: Statics
    V_Rd: Quantity
    v_Rd_c: Quantity
    """Of the edge, in punching."""
    slab: SlabShear


def check(inp: SlabInput, sheet: Sheet) -> Design:
    """The proposal always fills in dowel, positions and edge bars."""
    edge, bars, factor = Edge.of(inp, sheet, DOWELS[inp.dowel]), inp.edge_bars, inp.load_factor.value
    assert bars is not None

    sheet.heading(_("Resistance of one dowel"))
    V_Rd = resistance_of_a_place(sheet, edge)

    sheet.heading(_("Dowels"))
    statics = _statics(inp, sheet, edge, V_Rd)
    _check_layout(inp, sheet, edge, statics)
    total, name = factor * statics.line.total / 1000, _("Integral of the shear's magnitude")
    sheet.needs(sheet.state("V_Ed,tot", total, KN, name, assumptions.SHEAR_MAGNITUDE, "V_Ed_total_kN"))
    _check_dowels(inp, sheet, edge, statics, V_Rd)

    sheet.heading(_("The edge as a beam"))
    _check_beam(sheet, edge, statics, bars, factor)

    sheet.heading(_numbered(_("Punching"), statics.worst_in_punching))
    punching = _check_punching(sheet, edge, statics, bars, factor)

    sheet.heading(_("Shear of the slab"))
    slab = check_slab(sheet, edge, statics, V_Rd, punching.unreinforced)
    if statics.line.changes_sign or sheet.is_reversed:
        sheet.condition(_("The shear acts both ways, so both faces have the tension bars."))
    return Design(edge, statics, V_Rd, punching.v_Rd_c, slab)


def _numbered(check: Text, index: int) -> Text:
    return _("{check}, no. {number}", check=check, number=index + 1)


def _statics(inp: SlabInput, sheet: Sheet, edge: Edge, V_Rd: Quantity) -> Statics:
    """The state of equilibrium is chosen for the strongest edge bars, so that it does not change with the bars."""
    capacity = Capacity.of(sheet.scratch(), edge, V_Rd, edge.choices[-1])
    statics = statics_of(inp.line().points, tuple(sorted(each.value for each in inp.positions_m or ())), capacity)
    if statics.state.redistribution:
        text = _(
            "The edge is a beam on the dowels. Its elastic forces are redistributed by {share} % towards the load "
            "of each dowel's own stretch, in equilibrium.",
            share=100 * statics.state.redistribution,
        )
        sheet.note(text)
    else:
        sheet.note(_("The edge is an elastic continuous beam on the dowels."))
    if statics.line.changes_sign:
        sheet.note(_("The shear changes sign, so dowels and edge are checked for its magnitude too."))
    return statics


def _check_layout(inp: SlabInput, sheet: Sheet, edge: Edge, statics: Statics) -> None:
    reaches, number = statics.reaches, count(len(statics.positions), "n_D")
    sheet.publish(
        dowel_count=count(number.value * inp.rows.value),
        **{f"x_{index}_m": Quantity.of(x, M, f"x_{index}") for index, x in enumerate(statics.positions, 1)},
    )
    sheet.require(
        count(2, "") <= number,
        _("Number of dowels"),
        OELHAFEN_LECTURE,
        _("One dowel takes no moment. Place two at least."),
        detailing=True,
    )
    widest = inp.max_spacing_mm or sheet.step(
        "a_max", 5 * inp.h_mm, SIZE, _("Largest spacing"), assumptions.DOWEL_SPACING
    )
    # A stretch reaches to the midline between two dowels, so twice that reach is their spacing.
    near, far = reaches.index(min(reaches, key=min)), reaches.index(max(reaches, key=max))
    sheet.require(
        Quantity("a_min", edge.dowel.spacing, SIZE) <= Quantity.of(round(2 * min(reaches[near]), 6), SIZE, "a"),
        _numbered(_("Least spacing"), near),
        OELHAFEN_LECTURE,
        _("Move it away. Towards the slab's end, half the spacing holds."),
        detailing=True,
    )
    sheet.require(
        Quantity.of(round(2 * max(reaches[far]), 6), SIZE, "a") <= widest,
        _numbered(_("Largest spacing"), far),
        assumptions.DOWEL_SPACING,
        _("Add a dowel. Towards the slab's end, half the spacing holds."),
        detailing=True,
    )


def _check_dowels(inp: SlabInput, sheet: Sheet, edge: Edge, statics: Statics, V_Rd: Quantity) -> None:
    index = statics.heaviest
    force = inp.load_factor.value * statics.forces[index] / 1000
    V_max = sheet.state("V_Ed,max", force, KN, _numbered(_("Largest force"), index), OELHAFEN_LECTURE, "V_Ed_max_kN")
    sheet.require(
        V_max <= V_Rd, _numbered(_("Dowel"), index), OELHAFEN_LECTURE, _("Choose more dowels or the next larger one.")
    )
    if inp.V_Rd_kN is not None:  # the hangers are sized for the table's resistance, which an entered one may exceed
        needed = sheet.step("A_s,A,req", 2 * V_max / edge.steel.f_yd, CM2, _("Hangers needed"), assumptions.HANGERS)
        hangers = bars_area(edge.hangers, diameter(edge.dowel.hanger, "Ø_A"))
        provided = sheet.step("A_s,A,prov", hangers, CM2, _("Hangers"))
        sheet.require(
            needed <= provided, _("Hangers"), assumptions.HANGERS, _("Choose more dowels or the next larger one.")
        )


def _check_beam(sheet: Sheet, edge: Edge, statics: Statics, bars: EdgeBars, factor: float) -> None:
    M_Ed = sheet.state(
        "M_Ed", factor * statics.moment / 1e6, KNM, _("Largest moment, in magnitude"), OELHAFEN_LECTURE, "M_edge_kNm"
    )
    V_Ed = sheet.state("V_Ed,R", factor * statics.shear / 1e3, KN, _("Largest shear"), OELHAFEN_LECTURE, "V_edge_kN")
    sheet.step("d", edge.depth, SIZE, _("Effective depth"), assumptions.DEPTH_AT_A_DOWEL)
    A_s = sheet.step("A_s,req", M_Ed / edge.moment_per_area, CM2, _("Edge bars, top and bottom"), OELHAFEN_LECTURE)
    a_sw = sheet.step(
        "a_sw,req", V_Ed / edge.moment_per_area, CM2_M, _("Edge stirrups, strut at 45°"), assumptions.EDGE_STIRRUPS
    )
    A_s_prov, a_sw_prov = _check_edge_bars(sheet, edge, bars)
    cure = _("Choose more bars, place the dowels closer, or choose a thicker slab.")
    sheet.require(A_s <= A_s_prov, _("Edge bars"), OELHAFEN_LECTURE, cure)
    sheet.require(a_sw <= a_sw_prov, _("Edge stirrups"), OELHAFEN_LECTURE, cure)


def _check_edge_bars(sheet: Sheet, edge: Edge, bars: EdgeBars) -> tuple[Quantity, Quantity]:
    """Checks that they fit. Returns the areas of the bars along the edge and of the edge stirrups."""
    stirrups, outermost = bars.stirrups, max(bars.stirrups.diameter, edge.dowel.hanger)
    spacing = Quantity("s", stirrups.spacing, SIZE)
    fit.require_cover(sheet, fit.least_cover(outermost), edge.inp.cover_mm, _("Cover of hangers and stirrups"))
    stacked = max(
        fit.loop_width(outermost), 2 * (stirrups.diameter + bars.size) + edge.inp.rows.value * edge.dowel.diameter
    )
    fit.require_cover(
        sheet, stacked + 2 * edge.inp.cover_mm.value, edge.inp.h_mm, _("Bends, edge bars and dowel within the height")
    )
    fit.require_apart(sheet, stirrups.diameter, spacing, _("Clear distance of the edge stirrups"))
    widest = Quantity.of(min(max(0.75 * edge.d.value, 150), WIDEST_STIRRUPS.value), SIZE, "s_max")
    sheet.require(
        spacing <= widest,
        _("Spacing of the edge stirrups"),
        assumptions.EDGE_STIRRUPS,
        _("Place the bars closer."),
        detailing=True,
    )
    cure = _("Choose thicker bars, further apart.")
    fit.require_room(sheet, bars.number * fit.least_pitch(bars.size), 3 * edge.d, _("Edge bars within 3 d"), cure)
    return (
        sheet.step("A_s,prov", bars_area(count(bars.number), diameter(bars.size)), CM2, sheet.provided(_("Edge bars"))),
        sheet.step("a_sw,prov", stirrups.formula(), CM2_M, sheet.provided(_("Edge stirrups"))),
    )


def _check_punching(sheet: Sheet, edge: Edge, statics: Statics, bars: EdgeBars, factor: float) -> PunchingStrength:
    index = statics.worst_in_punching
    sheet.note(_("The perimeter ends at the midlines to the neighbouring dowels, w_l and w_r."))
    u = sheet.step(
        "u", edge.perimeter(statics.reaches[index]), SIZE, _("Control perimeter"), assumptions.DOWEL_AS_COLUMN
    )
    strength = punching_strength(sheet, edge, bars)
    force = Quantity.of(factor * statics.forces[index], KN, "V_i")
    v_Ed = sheet.step("v_Ed", BETA * force / (u * edge.d), MPA, _("Shear stress"), "(6.38)")
    cure = _("Choose a thicker slab or stronger concrete, or even the spacings out.")
    sheet.require(v_Ed <= strength.v_Rd_c, _numbered(_("Punching"), index), "6.4.3 (2)", cure)
    return strength

"""The bearing length for one load case. It reads in the order of the printed sheet."""

from typing import NamedTuple

from fugenwerk.calculation import Sheet, Table
from fugenwerk.calculation.content import Cell
from fugenwerk.calculation.givens import column_title
from fugenwerk.codes.materials import ALPHA_CC
from fugenwerk.formula import Expr, Quantity, maximum, minimum, sqrt
from fugenwerk.formula.units import KN_M, MPA, ONE, SIZE
from fugenwerk.rules.materials import Concrete, design_factor, f_ck_of
from fugenwerk.rules.quantities import rounded_up
from fugenwerk.text import Text, neutral, translator

from . import tables
from .assumptions import BARS_OVER_NET_LENGTH, HEAVY_SLAB, LONGEST_BED, LONGEST_DRY, STRESS_OVER_NET_LENGTH
from .bottom_bars import anchorage_length, check_bend
from .conditions import state_what_the_load_needs
from .input import HEAVY_SLAB_LOAD, LIGHT_SLAB_LOAD, BearingInput
from .parameters import ALPHA_CC_PLAIN, DRY_STRENGTH, LENGTHS
from .tables import StressRange

_ = translator(__file__)

_WIDEST_DRY, _LONGEST_DRY, _LONGEST_BED = 600, 200, 400
_FOR_AN_ISOLATED_MEMBER = 20


class Contact(NamedTuple):
    """What the net length follows from, besides the force."""

    f_cd: Quantity
    f_Rd: Quantity
    b_1: Quantity


class Deviations(NamedTuple):
    of_supports: Quantity
    of_member: Quantity
    together: Quantity


class Design(NamedTuple):
    b_1: Quantity
    a_1: Quantity
    edge: Quantity
    """Of the support, which the net length keeps clear of: a_2, or up to the cover beneath a heavier slab."""
    a_3: Quantity
    deviations: Deviations
    a: Quantity
    a_c: Quantity | None
    """The longer length that a slab needs if its bars, or those of the support, end far from the face."""
    a_b: Quantity | None
    """The length that anchors bars which end within the member."""
    a_req: Quantity
    """The least length to build, rounded up."""
    l_b: Quantity | None
    """The room for the anchorage. Continuous bars need none."""


def check(inp: BearingInput, sheet: Sheet) -> Design:
    sheet.heading(_("Bearing strength"))
    f_cd = _concrete_strength(inp, sheet)
    contact = Contact(f_cd, _bearing_strength(inp, sheet, f_cd), _net_width(inp, sheet))
    if inp.F_Ed_kN < 0:
        sheet.fail(_("Contact"), "10.9.4.3", _("The member lifts off. It needs a connection that holds it down."))

    sheet.heading(_("Net length"))
    stress_range = _choose_stress_range(inp, sheet, contact)
    a_1 = _net_length(inp, sheet, contact, stress_range)

    sheet.heading(_("Ineffective edges and deviations"))
    a_2, a_3 = _edge_of_support(inp, sheet, stress_range), _end_of_member(inp, sheet)
    check_bend(inp, sheet)
    deviations = _deviations(inp, sheet)

    sheet.heading(_("Bearing length"))
    a = _nominal_length(inp, sheet, a_1 + a_2 + a_3 + deviations.together)
    edge = _edge_to_keep_clear(inp, sheet, a_2)
    a_c = _length_for_the_covers(inp, sheet, a, a_2, edge, a_3)
    a_b = _length_for_the_anchorage(inp, sheet, edge + deviations.together)
    a_req = _require_length(inp, sheet, a_c or a, a_b)
    l_b = _room_for_anchorage(inp, sheet, (inp.length_mm or a_req) - edge - deviations.together)

    if inp.F_Ed_kN >= 0:
        state_what_the_load_needs(inp, sheet, a_1, edge, a_3)
    return Design(contact.b_1, a_1, edge, a_3, deviations, a, a_c, a_b, a_req, l_b)


def _concrete_strength(inp: BearingInput, sheet: Sheet) -> Quantity:
    """That of the weaker concrete."""
    if inp.support_concrete is None:
        return Concrete(sheet, inp.concrete).f_cd
    support = _design_strength(sheet, inp.support_concrete, "2", _("Support"), is_plain=inp.support == "plain")
    member = _design_strength(sheet, inp.concrete, "3", _("Supported member"))
    return sheet.step("f_cd", minimum(support, member), MPA, _("Strength of the weaker concrete"), "10.9.5.2 (2)")


def _design_strength(sheet: Sheet, grade: str, index: str, part: Text, *, is_plain: bool = False) -> Quantity:
    concrete = Concrete(sheet, grade)
    f_ck = concrete.value(
        f"f_ck,{index}", f_ck_of(grade), neutral("{part}, {grade}", part=part, grade=grade), "Tab. 3.1"
    )
    formula = design_factor(sheet, ALPHA_CC_PLAIN if is_plain else ALPHA_CC) * f_ck / concrete.gamma_c
    return concrete.value(f"f_cd,{index}", formula, _("Design compressive strength"), "(3.15)")


def _bearing_strength(inp: BearingInput, sheet: Sheet, f_cd: Quantity) -> Quantity:
    if inp.f_bed_MPa is not None:
        formula = minimum(inp.f_bed_MPa, 0.85 * f_cd)
        return sheet.step("f_Rd", formula, MPA, _("Bearing strength on a bed"), "10.9.5.2 (2)", key="f_Rd_MPa")
    formula = sheet.parameter(DRY_STRENGTH) * f_cd
    f_Rd = sheet.step("f_Rd", formula, MPA, _("Bearing strength, dry"), DRY_STRENGTH, key="f_Rd_MPa")
    sheet.note(
        _("For a dry bearing, 10.9.5.2 (2) gives 0.4 f_cd. The limit on the mean stress in 10.9.4.3 (3) is kept.")
    )
    return f_Rd


def _net_width(inp: BearingInput, sheet: Sheet) -> Quantity:
    is_capped = inp.is_dry and not inp.is_slab
    formula = minimum(inp.width_mm, _WIDEST_DRY) if is_capped else inp.width_mm
    b_1 = sheet.step("b_1", formula, SIZE, _("Net bearing width"), "10.9.5.2 (3)")
    if inp.is_slab:
        sheet.step("f_Ed", inp.F_Ed_kN / b_1, KN_M, _("Reaction per metre"))
        if inp.is_dry and b_1 > _WIDEST_DRY:
            sheet.note(_("The slab bears along a line, so the limit of 600 mm on b_1 is not applied."))
    return b_1


def _least_net_length(inp: BearingInput, contact: Contact, stress_range: StressRange) -> Expr:
    """It meets table 10.2 and the bearing strength, and keeps the stress within the range."""
    f_cd, f_Rd, b_1 = contact
    stress = f_Rd if stress_range.upper is None else minimum(f_Rd, stress_range.upper * f_cd)
    return maximum(inp.F_Ed_kN / (b_1 * stress), stress_range.least_a_1)


def _choose_stress_range(inp: BearingInput, sheet: Sheet, contact: Contact) -> StressRange:
    """The tables ask for more as the stress rises. Of the ranges that f_Rd allows, the shortest bearing governs."""
    ranges = [each for each in tables.stress_ranges(inp) if each.lower * contact.f_cd < contact.f_Rd]
    cover = inp.support_cover_mm.value if inp.has_support_cover else 0
    lengths = [(_least_net_length(inp, contact, each).value, max(each.a_2, cover)) for each in ranges]
    shortest = lengths.index(min(lengths, key=sum))
    rows: list[list[Cell]] = [
        [_name_of(each), *(Quantity.of(length, SIZE) for length in (each.least_a_1, a_1, a_2, a_1 + a_2))]
        for each, (a_1, a_2) in zip(ranges, lengths, strict=True)
    ]
    names = ("a_1,min", "a_1", "a_2", _("a_1 + a_2"))
    header = [_("σ_Ed/f_cd"), *(column_title(name, SIZE) for name in names)]
    sheet.add(
        Table(_("Stress ranges of the tables 10.2 and 10.3; the shortest governs"), header, rows, marked=shortest)
    )
    sheet.assume(STRESS_OVER_NET_LENGTH)
    return ranges[shortest]


def _name_of(stress_range: StressRange) -> Text:
    if stress_range.upper is None:
        return neutral("> {bound}", bound=stress_range.lower)
    return neutral("≤ {bound}", bound=stress_range.upper)


def _net_length(inp: BearingInput, sheet: Sheet, contact: Contact, stress_range: StressRange) -> Quantity:
    formula = _least_net_length(inp, contact, stress_range)
    a_1 = sheet.step("a_1", formula, SIZE, _("Net bearing length"), LENGTHS, key="a_1_mm")
    stress = sheet.step("σ_Ed", inp.F_Ed_kN / (contact.b_1 * a_1), MPA, _("Bearing stress"), key="sigma_Ed_MPa")
    sheet.step("σ_rel", stress / contact.f_cd, ONE, _("Relative bearing stress"), "Tab. 10.2")
    if inp.is_dry:
        cure = _("The member would ride on the front of the bearing. Lay it on a pad or on mortar, or widen it.")
        is_short = a_1 <= Quantity.of(_LONGEST_DRY, SIZE)
        sheet.require(is_short, _("Net length of a dry bearing"), LONGEST_DRY, cure, detailing=True)
    else:
        cure = _("The member would ride on the front of the bed. Choose a stronger bed or concrete, or widen it.")
        is_short = a_1 <= Quantity.of(_LONGEST_BED, SIZE)
        sheet.require(is_short, _("Net length on a bed"), LONGEST_BED, cure, detailing=True)
    return a_1


def _edge_of_support(inp: BearingInput, sheet: Sheet, stress_range: StressRange) -> Quantity:
    name = _("Ineffective edge of the support")
    if inp.has_support_cover:
        formula = maximum(stress_range.a_2, inp.support_cover_mm)
        return sheet.step("a_2", formula, SIZE, name, "Tab. 10.3", key="a_2_mm")
    return sheet.state("a_2", stress_range.a_2, SIZE, name, "Tab. 10.3", key="a_2_mm")


def _end_of_member(inp: BearingInput, sheet: Sheet) -> Quantity:
    name = _("Ineffective end of the member")
    if inp.is_slab or not inp.has_end_cover:
        return sheet.state("a_3", tables.ineffective_end(inp), SIZE, name, "Tab. 10.4", key="a_3_mm")
    if inp.bend_radius_mm is None:
        formula = maximum(tables.ineffective_end(inp), inp.end_cover_mm)
    else:
        formula = inp.end_cover_mm + inp.bend_radius_mm
    return sheet.step("a_3", formula, SIZE, name, "Tab. 10.4", key="a_3_mm")


def _deviations(inp: BearingInput, sheet: Sheet) -> Deviations:
    supports = sheet.step("Δa_2", tables.deviation_of_supports(inp), SIZE, _("Deviation of the supports"), "Tab. 10.5")
    member = sheet.step("Δa_3", inp.span_m / 2500, SIZE, _("Deviation of the member's length"), "10.9.5.2 (1)")
    together = sheet.step("Δa", sqrt(supports**2 + member**2), SIZE, _("Both deviations together"), "(10.6)")
    return Deviations(supports, member, together)


def _nominal_length(inp: BearingInput, sheet: Sheet, formula: Expr) -> Quantity:
    if inp.movement_mm > 0:
        formula += inp.movement_mm
    if inp.isolated:
        formula += _FOR_AN_ISOLATED_MEMBER
    name = _("Nominal length, isolated member") if inp.isolated else _("Nominal length")
    clause = "(10.6), 10.9.5.3" if inp.isolated or inp.movement_mm > 0 else "(10.6)"
    return sheet.step("a", formula, SIZE, name, clause, key="a_mm")


def _edge_to_keep_clear(inp: BearingInput, sheet: Sheet, a_2: Quantity) -> Quantity:
    """Table 10.3 lets a slab bear on the support's cover. A heavy one would shear it off."""
    load = inp.F_Ed_kN / inp.width_mm
    if not (inp.is_slab and inp.has_reinforced_support and inp.support_cover_mm > a_2 and load > LIGHT_SLAB_LOAD):
        return a_2
    if inp.is_heavy_slab:
        return inp.support_cover_mm
    formula = a_2 + (inp.support_cover_mm - a_2) * (load - LIGHT_SLAB_LOAD) / (HEAVY_SLAB_LOAD - LIGHT_SLAB_LOAD)
    return sheet.step("a_2,c", formula, SIZE, _("Edge that the net length keeps clear of"), HEAVY_SLAB)


def _length_for_the_covers(
    inp: BearingInput, sheet: Sheet, a: Quantity, a_2: Quantity, edge: Quantity, a_3: Quantity
) -> Quantity | None:
    """The tables suppose that, at a slab's bearing, the bars end close to the faces. More cover lengthens it."""
    formula: Expr = a
    if inp.has_end_cover and inp.end_cover_mm > a_3:
        formula, rule = formula + inp.end_cover_mm - a_3, BARS_OVER_NET_LENGTH
        sheet.assume(rule)
    if edge is not a_2:
        formula, rule = formula + edge - a_2, HEAVY_SLAB
    if formula is a:
        return None
    return sheet.step("a_c", formula, SIZE, _("Length with the bars over all of a_1"), rule)


def _length_for_the_anchorage(inp: BearingInput, sheet: Sheet, in_front: Expr) -> Quantity | None:
    if not inp.has_end_cover:
        return None
    formula = in_front + anchorage_length(inp, sheet) + inp.end_cover_mm
    if inp.movement_mm > 0:
        formula += inp.movement_mm
    return sheet.step("a_b", formula, SIZE, _("Length that anchors the bars"), "9.2.1.4 (3)")


def _require_length(inp: BearingInput, sheet: Sheet, bearing: Quantity, a_b: Quantity | None) -> Quantity:
    needed = a_b if a_b is not None and a_b > bearing else bearing
    sheet.needs(needed)
    a_req = sheet.state(
        "a_req", rounded_up(needed).number, SIZE, _("Least length to build, rounded up"), key="a_req_mm"
    )
    if 2 * needed > inp.span_m:
        reason = _("The bearing would be longer than half the span. Widen it, or choose a stronger bed or concrete.")
        if needed is a_b:
            reason = _("The anchorage would make the bearing longer than half the span. Choose other bottom bars.")
        sheet.fail(_("Bearing length"), LENGTHS, reason)
    elif inp.length_mm is not None:
        cure = _("Provide at least {length}.", length=a_req.for_form())
        sheet.require(bearing <= inp.length_mm, _("Bearing length"), LENGTHS, cure)
        if a_b is not None:
            sheet.require(a_b <= inp.length_mm, _("Room for the anchorage"), "9.2.1.4 (3)", cure)
    return a_req


def _room_for_anchorage(inp: BearingInput, sheet: Sheet, behind_the_edge: Expr) -> Quantity | None:
    """From the front of the effective bearing to the bars' end, once the member has drawn back."""
    if inp.end_bars == "continuous":
        return None
    formula = behind_the_edge
    if inp.movement_mm > 0:
        formula -= inp.movement_mm
    if inp.has_end_cover:
        formula -= inp.end_cover_mm
    if formula < 0:
        formula = maximum(formula, 0)
    return sheet.step("l_b", formula, SIZE, _("Room for the anchorage"), "10.9.4.7 (1)", key="l_b_mm")

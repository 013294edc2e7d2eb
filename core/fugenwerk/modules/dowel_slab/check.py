from fugenwerk.calculation import Offer, Sheet, Table
from fugenwerk.calculation.content import Cell, Utilisation
from fugenwerk.calculation.givens import column_title
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import CM, KN, KNM, M
from fugenwerk.modules.dowel_slab.edge import BETA, HANGERS, EdgeBars
from fugenwerk.modules.dowel_slab.input import SlabInput
from fugenwerk.modules.dowel_slab.load import ShearLine
from fugenwerk.modules.dowel_slab.variant import Variant
from fugenwerk.rules.bars import count
from fugenwerk.rules.dowel_zone import list_parts, pieces
from fugenwerk.rules.dowels import DOWELS
from fugenwerk.text import Text, _, neutral, verbatim


def check(inp: SlabInput, sheet: Sheet) -> Variant | None:
    if sheet.is_brief:  # a load case scales the line, so dowels and bars that serve the largest serve all
        unscaled = sheet.once("total", lambda: _shear_line(inp, 1).total)
        sheet.need = Quantity.of(inp.load_factor.value * unscaled, KN, "V_Ed,tot")
        return None
    if sheet.has_load_cases:
        sheet.note(_("The load cases differ by a factor alone, so the largest covers all."))
    line = _shear_line(inp, inp.load_factor.value)
    entered = sorted(each.value for each in inp.positions_m) if inp.positions_m else None
    fitting = [
        each
        for each in DOWELS.values()
        if inp.h_mm >= each.height and each.name.endswith("V") == inp.dowel.endswith("V")
    ]
    variants = [Variant(inp, sheet.scratch(), line, dowel, None) for dowel in fitting]
    if inp.dowel == "auto":
        candidates = [Variant(inp, sheet.scratch(), line, dowel, entered) for dowel in fitting] if entered else variants
        holding = [each for each in candidates if each.sheet.holds]
        best = (
            min(holding, key=lambda each: len(each.placed))
            if holding
            else min(reversed(candidates), key=lambda each: each.sheet.utilisation or 0)
        )
    chosen = Variant(inp, sheet, line, best.dowel if inp.dowel == "auto" else DOWELS[inp.dowel], entered)
    sheet.need = count(len(chosen.placed), "n_D") if chosen.placed else None
    if chosen.bars is not None:
        _report(sheet, chosen, chosen.bars)
    if entered:
        sheet.offers += [Offer(_("Propose a layout again"), {"positions_m": None})] * any(
            each.dowel == chosen.dowel and each.sheet.holds for each in variants
        )
    elif chosen.placed:
        sheet.offers.append(
            Offer(
                _("Adopt the positions, to change them"),
                {"dowel": chosen.dowel.name, "positions_m": [each.x / 1000 for each in chosen.placed]},
            )
        )
    sheet.begin_chosen()
    sheet.add(_side_by_side(variants, None if entered else chosen))
    sheet.not_covered.append(
        _("Two rows of dowels, and the slab's bending. Both edges of the joint are taken to be alike.")
    )
    sheet.sketch_height = 0.62
    return chosen


def _shear_line(inp: SlabInput, factor: float) -> ShearLine:
    return ShearLine(tuple((point.x_m.value, factor * point.v_Ed_kN_m.value) for point in inp.shear))


def _edge_text(bars: EdgeBars) -> Text:
    return neutral(
        "{stirrups}; 2 × {number} Ø{size}", stirrups=bars.stirrups.short_text, number=bars.number, size=bars.size
    )


def _report(sheet: Sheet, variant: Variant, bars: EdgeBars) -> None:
    dowel, placed, length = variant.dowel, variant.placed, variant.line.end - variant.line.start
    sheet.summary.append(
        _(
            "{number} dowels {name}, {V_Rd:=}; at the edge {bars}",
            number=len(placed),
            name=dowel.name,
            V_Rd=variant.V_Rd,
            bars=_edge_text(bars),
        )
    )
    sheet.begin_chosen()
    header = [
        _("No."),
        column_title("x", M),
        column_title(_("Spacing"), CM),
        column_title("V_i", KN),
        neutral("V_i/V_Rd"),
        column_title("u", CM),
        neutral("v_Ed/v_Rd,c"),
        column_title("M", KNM),
    ]
    rows: list[list[Cell]] = [
        [
            count(number),
            Quantity("", each.x / 1000, M),
            Quantity("", round(each.rooms[0] / (5 if number > 1 else 10), 2), CM),
            Quantity.of(each.force, KN),
            Utilisation(each.force / variant.V_Rd.value),
            Quantity.of(each.perimeter, CM),
            Utilisation(BETA.value * each.force / (each.perimeter * (variant.edge.d * variant.v_Rd_c).value)),
            Quantity("", round(moment / 1e6, 2), KNM),
        ]
        for number, (each, moment) in enumerate(zip(placed, variant.forces.over_supports, strict=True), 1)
    ]
    sheet.add(Table(_("Dowels"), header, rows))
    parts = [
        (
            _("Hangers Ø{size}, {number} for each dowel", size=dowel.hanger, number=HANGERS),
            pieces(2 * HANGERS * len(placed)),
        ),
        (
            _("Edge stirrups {links}", links=bars.stirrups.short_text),
            pieces(2 * (int(length / bars.stirrups.spacing) + 1)),
        ),
        (
            _("Edge bars, {number} Ø{size} at top and at bottom", number=bars.number, size=bars.size),
            _("{length:1} m without laps", length=4 * bars.number * length / 1000),
        ),
    ]
    list_parts(sheet, dowel, pieces(len(placed)), parts)
    sheet.note(_("The amounts of bars are for both edges together."))
    if dowel.hanger > 16:
        sheet.note(_("Own rule: the hangers of this dowel follow from A_s ≥ 2 V_Rd/f_yd."))


def _side_by_side(variants: list[Variant], chosen: Variant | None) -> Table:
    rows: list[list[Cell]] = []
    for each in variants:
        row: list[Cell] = [verbatim(each.dowel.name), each.V_Rd]
        if each.bars is not None and each.sheet.holds:
            keeps_entered = {} if each.dowel.name == each.inp.dowel else {"V_Rd_kN": None}
            offer = Offer(_("choose"), {"dowel": each.dowel.name, "positions_m": None, **keeps_entered})
            rows.append(
                [*row, count(len(each.placed)), Utilisation(each.sheet.utilisation or 0), _edge_text(each.bars), offer]
            )
        else:
            rows.append([*row, None, None, _("no layout"), None])
    header = [
        _("Dowel"),
        column_title("V_Rd", KN),
        _("Number"),
        _("Utilisation"),
        _("Stirrups; edge bars"),
        neutral(""),
    ]
    marked = next((index for index, each in enumerate(variants) if chosen and each.dowel == chosen.dowel), None)
    return Table(_("Options"), header, rows, on_screen=True, marked=marked)

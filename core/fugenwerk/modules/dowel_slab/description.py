"""The dowels with their forces, the parts list, and the conditions."""

import math
from itertools import groupby

from fugenwerk.calculation import Note, Sheet, Table
from fugenwerk.calculation.content import Cell, Utilisation
from fugenwerk.calculation.givens import column_title
from fugenwerk.drawing import Axis, Chart
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import CM, KN, KNM, PERCENT, M
from fugenwerk.modules.dowel_slab import assumptions
from fugenwerk.modules.dowel_slab.check import Design
from fugenwerk.modules.dowel_slab.edge import BETA, HANGERS
from fugenwerk.modules.dowel_slab.input import EdgeBars, SlabInput
from fugenwerk.modules.dowel_slab.slab import strip_of
from fugenwerk.rules.bars import count
from fugenwerk.rules.citations import OELHAFEN_LECTURE
from fugenwerk.rules.dowels import dowel_text, state_dowels
from fugenwerk.rules.links import Links
from fugenwerk.rules.parts import ListedPart, list_parts
from fugenwerk.rules.quantities import rounded_up
from fugenwerk.rules.shear.concrete import check_concrete_alone
from fugenwerk.text import Text, joined, neutral, translator, verbatim

_ = translator(__file__)

_LONGEST_PLAIN = 20_000


def describe(inp: SlabInput, design: Design, sheet: Sheet) -> None:
    dowel, statics, bars = design.edge.dowel, design.statics, inp.edge_bars
    assert bars is not None
    forces = statics.state.scaled(inp.load_factor.value).forces
    sheet.publish(**{f"V_{number}_kN": Quantity.of(force, KN, f"V_{number}") for number, force in enumerate(forces, 1)})
    sheet.summarise(design.V_Rd, Quantity.of(inp.load_factor.value * max(statics.forces), KN, "V_Ed,max"))
    links = inp.links if design.slab.needs_links else None
    chosen = _(
        "{number} {dowel}; edge stirrups {stirrups}; edge bars 2 × {bars} Ø{size}",
        number=len(forces) if inp.rows.value == 1 else neutral("2 × {places}", places=len(forces)),
        dowel=dowel.name,
        stirrups=bars.stirrups.short_text,
        bars=bars.number,
        size=bars.size,
    )
    sheet.choose(_("{chosen}; in the slab {links}", chosen=chosen, links=links.text) if links else chosen)
    sheet.detail(_forces(inp, design))
    _list(sheet, design, bars, links)
    sheet.detail(_chart(inp, design, sheet.scratch()))
    for x in statics.positions:
        for y in (inp.h_mm.value / 2,) if inp.rows.value == 1 else (inp.h_mm.value / 4, 3 * inp.h_mm.value / 4):
            sheet.place(x_mm=x, y_mm=y)

    if links is not None:
        text = _(
            "The slab's shear reinforcement lies at x = {stretches}, and as far from the joint as the shear exceeds "
            "{V_Rd_c:=} in 1 m.",
            stretches=_stretches(inp, design),
            V_Rd_c=design.slab.V_Rd_c,
        )
        sheet.condition(text, "6.2.1 (5)")
    sheet.condition(
        _("An edge stirrup that meets a dowel or a hanger is moved beside the hangers. None is left out."),
        assumptions.DOWEL_AS_COLUMN,
    )
    force = rounded_up(design.slab.F_td, KN, 1, "F_td")
    sheet.condition(
        _("The main bars lap with the edge stirrups, and are anchored for {force:=} in 1 m.", force=force), "9.2.1.4"
    )
    if not statics.line.changes_sign:
        sheet.condition(_("The main bars lie at the bottom of the slab that is carried, and at the top of the other."))
    if inp.rows > 1:
        sheet.condition(
            _("The dowels lie at a quarter of the height from each face, and both edges are alike."), OELHAFEN_LECTURE
        )
    else:
        sheet.condition(_("The dowels lie at half the slab's height, and both edges are alike."), OELHAFEN_LECTURE)
    state_dowels(sheet, dowel)
    if not dowel.slides and statics.line.end - statics.line.start > _LONGEST_PLAIN:
        sheet.warn(_("Along a joint of more than 20 m the parts move sideways too. Consider dowels with V."))
    sheet.leave_out(_("The slab's bending."))


def _chart(inp: SlabInput, design: Design, scratch: Sheet) -> Chart:
    edge, rho = design.edge, inp.rho_percent.number

    def point(percent: float) -> tuple[float, float]:
        strip = strip_of(scratch, edge, Quantity("ρ", percent, PERCENT), 0)
        return percent, 100 * design.V_Rd.value / check_concrete_alone(scratch, strip).V_Rd_c.value

    chart = Chart(
        _("Below this spacing, fully used dowels make the slab need shear reinforcement"),
        Axis(column_title("ρ", PERCENT)),
        Axis(column_title("a_D0", CM)),
        window_only=True,
    )
    chart.curve([point(max(2, rho) * step / 20) for step in range(21)], verbatim(edge.dowel.name))
    chart.mark([point(rho)], _("this case"))
    return chart


def _stretches(inp: SlabInput, design: Design) -> Text:
    statics, most = design.statics, design.slab.V_Rd_c.number / inp.load_factor.value
    borders, found = statics.line.borders(statics.positions), []
    for needs_bars, group in groupby(
        range(len(statics.positions)), key=lambda index: statics.on_the_slab[index] > most
    ):
        if needs_bars:
            members = list(group)
            start, end = borders[members[0]], borders[members[-1] + 1]
            start, end = math.floor(round(start / 10, 6)) / 100, math.ceil(round(end / 10, 6)) / 100
            found.append(neutral("{start:2} … {end:2}\u00a0m", start=start, end=end))
    return joined(found, "; ")


def _forces(inp: SlabInput, design: Design) -> Table:
    statics, factor = design.statics, inp.load_factor.value
    state, both = statics.state.scaled(factor), len(statics.states) > 1
    header = [
        _("No."),
        column_title("x", M),
        column_title(_("Spacing"), CM),
        column_title("V_i", KN),
        *[column_title("V_i,max", KN)] * both,
        neutral("V_i/V_Rd"),
        column_title("u", CM),
        neutral("v_Ed/v_Rd,c"),
        column_title("M", KNM),
    ]
    rows: list[list[Cell]] = []
    for index, x in enumerate(statics.positions):
        force, u = factor * statics.forces[index], statics.perimeters[index]
        rows.append(
            [
                count(index + 1),
                Quantity("", x / 1000, M),
                Quantity("", round(statics.reaches[index][0] / (5 if index else 10), 2), CM),
                Quantity.of(round(state.forces[index], 3), KN),
                *[Quantity.of(force, KN)] * both,
                Utilisation(force / design.V_Rd.value),
                Quantity.of(u, CM),
                Utilisation(BETA.value * force / (u * (design.edge.d * design.v_Rd_c).value)),
                Quantity("", round(state.over_supports[index] / 1e6, 2), KNM),
            ]
        )
    return Table(_("Dowels"), header, rows)


def _list(sheet: Sheet, design: Design, bars: EdgeBars, links: Links | None) -> None:
    dowel, line, number = (
        design.edge.dowel,
        design.statics.line,
        len(design.statics.positions) * int(design.edge.inp.rows.value),
    )
    length, leg = line.end - line.start, design.edge.leg
    stirrups, hanger = bars.stirrups, dowel.hanger
    hangers = _("Hangers Ø{size}, {number} for each dowel, legs {leg}", size=hanger, number=HANGERS, leg=leg(hanger))
    edge_stirrups = _("Edge stirrups {links}, legs {leg}", links=stirrups.short_text, leg=leg(stirrups.diameter))
    edge_bars = _(
        "Edge bars, {number} Ø{size} at top and at bottom, in metres without laps", number=bars.number, size=bars.size
    )
    parts = [
        ListedPart(dowel_text(dowel), number),
        ListedPart(hangers, 2 * HANGERS * number, 1),
        ListedPart(edge_stirrups, 2 * (int(length / stirrups.spacing) + 1), 2),
        ListedPart(edge_bars, rounded_up(4 * bars.number * length, M, 0.1).number, 3),
    ]
    if links is not None:
        legs = links.legs * 1e6 / (links.spacing * (links.across or 1000))
        name = _("Shear reinforcement of the slab, {links}, in legs for each m²", links=links.text)
        parts.append(ListedPart(name, round(legs, 1), 4))
    list_parts(sheet, parts)
    sheet.detail(
        Note(
            _(
                "The amounts of bars are for both edges together. Legs are 2 d + l_b,rqd long, in poor bond above h "
                "= 25 cm."
            )
        )
    )
    if dowel.hanger > 16:
        sheet.assume(assumptions.HANGERS)

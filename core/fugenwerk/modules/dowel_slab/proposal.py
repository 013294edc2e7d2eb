"""The dowel, its positions and the bars. A load case only scales the shear."""

import math
from collections.abc import Sequence
from typing import Any, cast

from fugenwerk.calculation import Offer, Proposal, Sheet, Trials
from fugenwerk.calculation.module import Entries
from fugenwerk.codes import Situation
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import SIZE, M
from fugenwerk.modules.dowel_slab.check import Design
from fugenwerk.modules.dowel_slab.edge import BETA, Edge
from fugenwerk.modules.dowel_slab.input import SlabInput
from fugenwerk.modules.dowel_slab.load import JointLoad
from fugenwerk.modules.dowel_slab.resistance import punching_strength, resistance_of_a_place
from fugenwerk.modules.dowel_slab.search import LayoutLimits, fewest_dowels
from fugenwerk.modules.dowel_slab.slab import strip_lever_arm, strip_of
from fugenwerk.modules.dowel_slab.statics import Capacity, Statics, statics_of
from fugenwerk.rules.bars import area_of
from fugenwerk.rules.dowels import DOWELS, Dowel
from fugenwerk.rules.link_choice import best_of, slab_patterns
from fugenwerk.rules.shear.concrete import check_concrete_alone
from fugenwerk.rules.shear.reinforcement import required_links
from fugenwerk.rules.shear.spacing import LoadedWeb, spacings_in_a_slab
from fugenwerk.rules.shear.strut import check_strut
from fugenwerk.text import Text, translator, verbatim

_ = translator(__file__)

_ATTEMPTS = 6


def _fitting(inp: SlabInput) -> list[Dowel]:
    widest = inp.max_spacing_mm.value if inp.max_spacing_mm else math.inf
    return [
        each
        for each in DOWELS.values()
        if inp.h_mm >= inp.rows * each.height and widest >= each.spacing and each.slides == inp.dowel.endswith("V")
    ]


def variants(inp: SlabInput, design: Design) -> list[Offer]:
    anew = left_open({})
    return [
        Offer(verbatim(each.name), {"dowel": each.name, **anew} | ({} if each.name == inp.dowel else {"V_Rd_kN": None}))
        for each in _fitting(inp)
    ]


def propose(inp: SlabInput, trials: Trials[SlabInput, Design]) -> Proposal | None:
    """Lays the dowels out for the largest load case of each situation, and takes the layout that serves all best.

    With several situations, the largest case of all is also tried as if it were persistent.
    """
    by_load = sorted(trials.inputs(), key=lambda each: each.line(each.load_factor.value).total)
    largest = {each.situation: each for each in by_load}
    loaded = [*largest.items(), *([("persistent", by_load[-1])] if len(largest) > 1 else [])]
    dowels = _fitting(inp) if inp.dowel == "auto" else [DOWELS[inp.dowel]]
    options = [
        _for_dowel(case, trials.scratch(cast(Situation, situation)), dowel)
        for situation, case in loaded
        for dowel in dowels
    ]

    def rank(proposal: Proposal) -> tuple[float, int]:
        used = max(record.utilisation or 0 for record in trials.records(proposal.entries))
        return max(used, 1), len(proposal.entries.get("positions_m", ()))

    best = min(options, key=rank) if len(options) > 1 else options[0]
    return best if best.entries else None


def _for_dowel(inp: SlabInput, sheet: Sheet, dowel: Dowel) -> Proposal:
    entries: dict[str, Any] = {"dowel": dowel.name} if inp.dowel == "auto" else {}
    if inp.positions_m and inp.edge_bars:
        return Proposal(entries)
    edge, line, shortfall = Edge.of(inp, sheet, dowel), inp.line(inp.load_factor.value), None
    V_Rd = resistance_of_a_place(sheet, edge)
    if inp.positions_m:
        positions = tuple(sorted(each.value for each in inp.positions_m))
        statics = statics_of(line.points, positions, Capacity.of(sheet, edge, V_Rd, edge.choices[-1]))
    else:
        statics, shortfall = _layout(edge, line, Capacity.of(sheet, edge, V_Rd, inp.edge_bars or edge.choices[-1]))
        entries |= {"positions_m": [round(x / 1000, 9) for x in statics.positions], "grid_mm": None}
    if not inp.edge_bars:
        entries |= _edge_bars(sheet, edge, statics) | _slab_links(sheet, edge, statics)
    return Proposal(entries, shortfall)


def _layout(edge: Edge, line: JointLoad, capacity: Capacity) -> tuple[Statics, Text | None]:
    """The search loads each dowel with its own stretch. If equilibrium asks more of one, it is repeated with less."""
    inp, limits = edge.inp, capacity.limits
    grid = inp.grid_mm.value if inp.grid_mm else None
    if inp.V_Rd_kN is not None:
        by_hangers = edge.hangers.value / 2 * area_of(edge.dowel.hanger) * edge.steel.f_yd.value
        limits = limits._replace(V_Rd=min(limits.V_Rd, by_hangers))
        capacity = capacity._replace(limits=limits)
    search = limits
    for _attempt in range(_ATTEMPTS):
        positions = fewest_dowels(line.points, search, grid).positions
        if not positions:
            break
        statics = statics_of(line.points, tuple(positions), capacity)
        if statics.utilisation <= 1:
            return statics, None
        less, widest = 1 / max(statics.utilisation, 1.005), 2 * max(map(max, statics.reaches))
        search = search._replace(V_Rd=less * min(search.V_Rd, max(statics.forces)), punching=less * search.punching)
        if statics.moment > capacity.moment:
            search = search._replace(widest=widest * math.sqrt(capacity.moment / statics.moment))
    densest = tuple(_densest(line, limits.closest, grid or 10))
    return statics_of(line.points, densest, capacity), _why_none(edge.dowel, line, limits, grid)


def _densest(line: JointLoad, closest: float, grid: float) -> Sequence[float]:
    length = line.end - line.start
    margin, spacing = (grid * math.ceil(each / grid) for each in (closest / 2, closest))
    number = int((length - closest / 2 - margin) / spacing) + 1
    if number < 2:
        return [line.start + length / 4, line.end - length / 4]
    margin = max(margin, grid * round((length - (number - 1) * spacing) / 2 / grid - 0.499))
    return [line.start + margin + index * spacing for index in range(number)]


def _why_none(dowel: Dowel, line: JointLoad, limits: LayoutLimits, grid: float | None) -> Text:
    closest = Quantity("", limits.closest, SIZE)
    where = Quantity.of(fewest_dowels(line.points, limits, grid).stuck_at, M, "x")
    if line.end - line.start < 2 * limits.closest or limits.widest < limits.closest:
        return _(
            "No layout: each of two {dowel} needs {closest} of the joint for itself.", dowel=dowel.name, closest=closest
        )
    if fewest_dowels(line.points, limits, grid).positions:
        return _("No layout was found whose forces are in equilibrium. Choose a larger dowel, or place them yourself.")
    if grid and fewest_dowels(line.points, limits, None).positions:
        return _("No layout on this grid gets past {where:=}. Choose a finer grid.", where=where)
    if (without := fewest_dowels(line.points, limits._replace(punching=1e9), None)).positions:
        return _(
            "No layout: near {where:=} the edge fails by punching. Choose a thicker slab or stronger concrete.",
            where=where,
        )
    return _(
        "No layout: near {where:=} the load exceeds what {dowel} carries at its least spacing, {closest}. Choose "
        "a larger dowel or a narrower joint.",
        where=Quantity.of(without.stuck_at, M, "x"),
        dowel=dowel.name,
        closest=closest,
    )


def _edge_bars(sheet: Sheet, edge: Edge, statics: Statics) -> dict[str, Any]:
    index, per_area = statics.worst_in_punching, edge.moment_per_area.value
    v_Ed = BETA.value * statics.forces[index] / (statics.perimeters[index] * edge.d.value)
    enough = (
        bars
        for bars in edge.choices
        if bars.area * per_area >= statics.moment
        and bars.stirrups.area * per_area >= statics.shear
        and punching_strength(sheet, edge, bars).v_Rd_c >= v_Ed
    )
    return next(enough, edge.choices[-1]).entries


def _slab_links(sheet: Sheet, edge: Edge, statics: Statics) -> dict[str, Any]:
    section = strip_of(sheet, edge, edge.inp.rho_percent, max(statics.on_the_slab))
    alone = check_concrete_alone(sheet, section)
    if not alone.needs_links:
        return {}
    truss = check_strut(sheet, section, alone, strip_lever_arm(sheet, edge))
    needed = required_links(sheet, section, alone, truss).needed
    limits = spacings_in_a_slab(sheet, LoadedWeb.of(section, truss))
    links, _shortfall = best_of(needed.value, slab_patterns(limits.across.value, 1), limits.along.value)
    return (
        {"link_mm": links.diameter, "link_spacing_mm": links.spacing, "link_across_mm": links.across} if links else {}
    )


def left_open(entries: Entries) -> Entries:
    """The type of dowel stays, since its resistance may be entered."""
    return {"positions_m": None, "bars_by": "proposal"}

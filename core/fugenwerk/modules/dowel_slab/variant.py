"""One model of dowel along the joint: its layout, found or entered, and every check of it."""

from itertools import groupby, pairwise
from typing import NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.formula import Quantity, minimum
from fugenwerk.formula.units import CM2, CM2_M, KN, KN_M, MPA, ONE, SIZE, M
from fugenwerk.modules.dowel_slab import edge_beam
from fugenwerk.modules.dowel_slab.edge import BETA, HANGERS, Edge, EdgeBars
from fugenwerk.modules.dowel_slab.input import SlabInput
from fugenwerk.modules.dowel_slab.load import ShearLine
from fugenwerk.modules.dowel_slab.search import Limits, fewest
from fugenwerk.rules.bars import area_of, bars_area, count, diameter
from fugenwerk.rules.basics import LECTURE, OWN_RULE
from fugenwerk.rules.dowels import Dowel, resistance
from fugenwerk.rules.materials import Steel
from fugenwerk.text import Text, _, joined, neutral


class Placed(NamedTuple):
    x: float
    rooms: tuple[float, float]
    """How far its stretch reaches to the left and right."""
    force: float
    perimeter: float


class Variant:
    def __init__(
        self, inp: SlabInput, sheet: Sheet, line: ShearLine, dowel: Dowel, positions: list[float] | None
    ) -> None:
        self.inp, self.sheet, self.line, self.dowel = inp, sheet, line, dowel
        self.placed: list[Placed] = []
        self.bars: EdgeBars | None = None
        self.V_Rd = resistance(inp, sheet, dowel, inp.h_mm)
        sheet.heading(_("Dowels"))
        sheet.state(
            "V_Ed,tot", line.total / 1000, KN, _("Integral of the shear's magnitude"), OWN_RULE, "V_Ed_total_kN"
        )
        self.widest = inp.max_spacing_mm or sheet.step("a_max", 5 * inp.h_mm, SIZE, _("Largest spacing"), OWN_RULE)
        trial = Edge(inp, sheet.scratch(), dowel)
        punching = (trial.punching_strength(trial.strongest) * trial.d / BETA).value
        self.limits = Limits(
            self.V_Rd.value, dowel.spacing, self.widest.value, punching, inp.l_c_mm.value, trial.d.value
        )
        positions = positions or self._search()
        if not positions:
            return
        borders = line.borders(positions)
        for x, (left, right), force in zip(positions, pairwise(borders), line.shares(positions), strict=True):
            self.placed.append(
                Placed(
                    x,
                    (x - left, right - x),
                    force,
                    self.limits.half_perimeter(x - left) + self.limits.half_perimeter(right - x),
                )
            )
        self._check_dowels()
        self._check_edge(positions)

    def _search(self) -> list[float]:
        line, limits, grid = self.line, self.limits, self.inp.grid_mm.value if self.inp.grid_mm else None
        found = fewest(line.points, limits, grid)
        if found.positions:
            return list(found.positions)
        closest, where = Quantity("", limits.closest, SIZE), Quantity.of(found.stuck_at, M, "x")
        if line.end - line.start < limits.closest or limits.widest < limits.closest:
            reason = _(
                "{dowel} needs {closest} of the joint for itself, from {where:=} on.",
                dowel=self.dowel.name,
                closest=closest,
                where=where,
            )
        elif grid and fewest(line.points, limits, None).positions:
            reason = _("None on this grid gets past {where:=}. Choose a finer grid.", where=where)
        elif (without := fewest(line.points, limits._replace(punching=1e9), None)).positions:
            reason = _(
                "Near {where:=} the edge fails by punching, even with the strongest bars. Choose a thicker "
                "slab or stronger concrete.",
                where=where,
            )
        else:
            reason = _(
                "Near {where:=} the load exceeds what {dowel} carries at its least spacing, {closest}. Choose "
                "a larger dowel or a narrower joint.",
                where=Quantity.of(without.stuck_at, M, "x"),
                dowel=self.dowel.name,
                closest=closest,
            )
        self.sheet.fail(_("No layout"), "", reason)
        return []

    def _name(self, check: Text, placed: Placed) -> Text:
        return _("{check}, no. {number}", check=check, number=self.placed.index(placed) + 1)

    def _check_dowels(self) -> None:
        sheet, placed = self.sheet, self.placed
        sheet.note(_("Each dowel carries the load between the midpoints to its neighbours."))
        worst = max(placed, key=lambda each: each.force)
        V_max = sheet.state(
            "V_Ed,max", worst.force / 1000, KN, self._name(_("Largest force"), worst), LECTURE, "V_Ed_max_kN"
        )
        sheet.require(
            V_max <= self.V_Rd, self._name(_("Dowel"), worst), LECTURE, _("Choose more dowels or the next larger one.")
        )
        if self.inp.V_Rd_kN is not None:
            self._weigh_hangers(V_max)
        near, far = min(placed, key=lambda each: min(each.rooms)), max(placed, key=lambda each: max(each.rooms))
        sheet.require(
            Quantity("a_min", self.dowel.spacing, SIZE) <= Quantity.of(round(2 * min(near.rooms), 6), SIZE, "a"),
            self._name(_("Least spacing"), near),
            LECTURE,
            _("Move it away. Towards the slab's end, half the spacing holds."),
            detailing=True,
        )
        sheet.require(
            Quantity.of(round(2 * max(far.rooms), 6), SIZE, "a") <= self.widest,
            self._name(_("Largest spacing"), far),
            OWN_RULE,
            _("Add a dowel. Towards the slab's end, half the spacing holds."),
            detailing=True,
        )
        sheet.values.update(
            {
                "dowel_count": float(len(placed)),
                **{f"x_{number}_m": each.x / 1000 for number, each in enumerate(placed, 1)},
            }
        )

    def _weigh_hangers(self, V_max: Quantity) -> None:
        """They are sized for the table's resistance, which an entered one may exceed."""
        needed = self.sheet.step(
            "A_s,A", 2 * V_max / Steel(self.sheet, self.inp.steel).f_yd, CM2, _("Hangers needed"), OWN_RULE
        )
        if needed > HANGERS * area_of(self.dowel.hanger):
            self.sheet.warnings.append(
                _(
                    "The listed hangers do not suffice for the entered resistance. Provide {area} for each dowel.",
                    area=needed,
                )
            )

    def _check_edge(self, positions: list[float]) -> None:
        sheet = self.sheet
        sheet.heading(_("The edge as a continuous beam"))
        if min(v for _x, v in self.line.points) < 0 < max(v for _x, v in self.line.points):
            sheet.note(_("The edge carries the shear with its sign, as one load case and not as an envelope."))
        edge = self.edge = Edge(self.inp, sheet, self.dowel)
        self.forces = edge_beam.forces(self.line, positions)
        A_s, a_sw = edge.design_beam(self.forces)
        worst = max(self.placed, key=lambda each: each.force / each.perimeter)
        bars = self.bars = edge.lightest_bars(A_s, a_sw, BETA.value * worst.force / (worst.perimeter * edge.d.value))
        cure = _("Place the dowels closer, or choose a thicker slab.")
        provided = sheet.step(
            "A_s,prov", bars_area(count(bars.number), diameter(bars.size)), CM2, _("Proposed edge bars")
        )
        sheet.require(A_s <= provided, _("Edge bars"), LECTURE, cure, detailing=True)
        provided = sheet.step("a_sw,prov", bars.stirrups.formula(), CM2_M, _("Proposed edge stirrups"))
        sheet.require(a_sw <= provided, _("Edge stirrups"), LECTURE, cure, detailing=True)

        sheet.heading(self._name(_("Punching"), worst))
        sheet.note(
            _(
                "Own rule: as an edge column of the width l_c and no depth. The perimeter ends at the "
                "midlines to the neighbours, w_l and w_r."
            )
        )
        u = sheet.step("u", edge.perimeter(worst.rooms), SIZE, _("Control perimeter"), OWN_RULE)
        v_Ed = sheet.step(
            "v_Ed", BETA * Quantity.of(worst.force, KN, "V_i") / (u * edge.d), MPA, _("Shear stress"), "(6.38)"
        )
        self.v_Rd_c = edge.punching_strength(bars)
        cure = _("Choose a thicker slab or stronger concrete, or even the spacings out.")
        sheet.require(v_Ed <= self.v_Rd_c, self._name(_("Punching"), worst), "6.4.3 (2)", cure)
        self._check_slab(edge)

    def _check_slab(self, edge: Edge) -> None:
        sheet = self.sheet
        sheet.heading(_("Shear of the slab"))
        rho = sheet.step("ρ_l", minimum(self.inp.rho_percent, 0.02), ONE, _("Main bars at the joint"), "6.2.2 (1)")
        v_Rd = sheet.step("v_Rd,Pl", edge.strength.stress(rho) * edge.d, KN_M, _("Resistance without bars"), "(6.2)")
        sheet.step(
            "a_D0", self.V_Rd / v_Rd, SIZE, _("Spacing below which a fully used dowel needs bars"), LECTURE, "a_D0_mm"
        )
        stretches = []
        for needs_bars, group in groupby(self.placed, key=lambda each: v_Rd < each.force / sum(each.rooms)):
            members = list(group)
            if needs_bars:
                start, end = members[0].x - members[0].rooms[0], members[-1].x + members[-1].rooms[1]
                stretches.append(neutral("{start:2} … {end:2}\u00a0m", start=start / 1000, end=end / 1000))
        if stretches:
            sheet.warnings.append(
                _("The slab needs shear reinforcement at x = {stretches}.", stretches=joined(stretches, "; "))
            )
            sheet.not_covered.append(_("The design of the slab's shear reinforcement."))
        else:
            sheet.note(_("The slab needs no shear reinforcement."))

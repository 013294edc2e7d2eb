"""A footing as two cantilevers each way, in one-way shear over its whole width."""

from typing import NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.formula import Expr, Quantity, minimum
from fugenwerk.formula.units import KN_M, ONE, SIZE
from fugenwerk.modules.punching import assumptions
from fugenwerk.modules.punching.checks.soil import Pressure, is_within_the_core, linear_pressures, pressures
from fugenwerk.modules.punching.checks.strength import Strength
from fugenwerk.modules.punching.input import PunchingInput
from fugenwerk.rules.unreinforced import resistance_factor
from fugenwerk.text import translator

_ = translator(__file__)


class Cantilever(NamedTuple):
    axis: str
    length: Quantity
    limit: Quantity
    """The shear that a unit of width carries without reinforcement."""
    pressure: Pressure
    linear_pressure: Pressure | None
    """A second distribution of the soil pressure, for a force outside the core. The worse one counts."""

    @property
    def pressures(self) -> list[Pressure]:
        return [self.pressure, self.linear_pressure] if self.linear_pressure else [self.pressure]

    def soil_for_shear(self, distance: float) -> Pressure:
        """The pressure that gives the larger shear at this distance from the column's face."""
        return max(self.pressures, key=lambda each: each.shear(self.length - distance).value)

    def utilisation(self, distance: float) -> float:
        return self.soil_for_shear(distance).shear(self.length - distance).value / self.limit.value

    @property
    def moment(self) -> Expr:
        return max((each.moment(self.length) for each in self.pressures), key=lambda each: each.value)


class Cantilevers(NamedTuple):
    both: list[Cantilever]
    """In x and in y."""
    C_Rd_c: Quantity
    """The factor of the resistance in one-way shear."""
    d: float
    is_left_out: bool
    """The engineer has chosen to leave one-way shear out, since the footing carries both ways."""

    def hold_at(self, distance: float) -> bool:
        return self.is_left_out or max(each.utilisation(distance) for each in self.both) <= 1 + 1e-12

    @property
    def need_stirrups(self) -> bool:
        """Rows round the column do not span the footing's width, so its one-way shear needs stirrups of its own."""
        return not self.hold_at(self.d)


def cantilevers_of(inp: PunchingInput, sheet: Sheet, strength: Strength, V_Ed: Quantity, mean: Quantity) -> Cantilevers:
    sheet.heading(_("The footing as cantilevers"))
    soil = pressures(inp, sheet, V_Ed, mean)
    linear = [None, None] if is_within_the_core(inp) else linear_pressures(inp, sheet, V_Ed)
    lengths = [
        sheet.step(f"l_{axis}", formula, SIZE, _("Cantilever in {axis}", axis=axis), assumptions.CANTILEVERS)
        for axis, formula in zip("xy", inp.cantilevers, strict=True)
    ]
    C_Rd_c = resistance_factor(sheet, strength.concrete, symbol="C_Rd,c,V")

    def resistance(rho: Quantity, suffix: str) -> Quantity:
        if rho > 0.02:
            rho = sheet.step("ρ_l,V" + suffix, minimum(rho, 0.02), ONE, _("Ratio that counts"))
        formula = strength.unreinforced.strength(C_Rd_c, rho) * inp.d_mm
        return sheet.step("v_Rd,c,V" + suffix, formula, KN_M, _("One-way shear resistance"), "(6.2)")

    rho_x, rho_y = strength.ratios
    limits = (
        2 * [resistance(rho_x, "")]
        if rho_x.value == rho_y.value
        else [resistance(rho_x, ",x"), resistance(rho_y, ",y")]
    )
    both = list(map(Cantilever, "xy", lengths, limits, soil, linear))
    used = max(each.pressure.shear(each.length - inp.d_mm).value / each.limit.value for each in both)
    sheet.publish(eta_one_way=Quantity.of(used, ONE, "η"))
    return Cantilevers(both, C_Rd_c, inp.d_mm.value, inp.two_way)

"""A pad footing under a column at its centre."""

from collections.abc import Callable

from fugenwerk.calculation.sharing import same_for_all_loads
from fugenwerk.formula import PI, Expr, Quantity, maximum, minimum
from fugenwerk.formula.units import KN, KN_M2, ONE
from fugenwerk.lazy import lazy
from fugenwerk.modules.punching import assumptions
from fugenwerk.modules.punching import parameters as national
from fugenwerk.modules.punching.checks import bending
from fugenwerk.modules.punching.checks.cantilevers import Cantilever, cantilevers_of, check_one_way
from fugenwerk.modules.punching.checks.ground import Ground, peak
from fugenwerk.modules.punching.checks.soil import Pressure, is_within_the_core, linear_pressures, pressures
from fugenwerk.rules.quantities import rounded_up
from fugenwerk.text import translator

_ = translator(__file__)


class Footing(Ground):
    @lazy
    def is_needed(self) -> bool:
        return self.v_Ed > self.v_Rd or not self._holds_one_way(self.d.value)

    @same_for_all_loads
    def edge(self) -> float:
        sizes = self.inp.footing_x_mm, self.inp.footing_y_mm
        return min((size - side).value / 2 for size, side in zip(sizes, self.inp.sides, strict=True))

    @same_for_all_loads
    def base(self) -> Expr:
        return self.inp.footing_x_mm * self.inp.footing_y_mm

    @lazy
    def sigma(self) -> Quantity:
        if not is_within_the_core(self.inp):
            return self.sheet.state(
                "σ_gd", 0, KN_M2, _("Outside the core no soil is deducted"), assumptions.SOIL_PRESSURE
            )
        return self.sheet.step("σ_gd", self.V_Ed / self.base, KN_M2, _("Soil pressure"), "6.4.4 (2)")

    @lazy
    def pressures(self) -> list[Pressure]:
        return pressures(self.inp, self.sheet, self.V_Ed, self.sigma)

    @lazy
    def _linear(self) -> list[Pressure | None]:
        return [None, None] if is_within_the_core(self.inp) else linear_pressures(self.inp, self.sheet, self.V_Ed)

    def _worse(self, effect: Callable[[Pressure, Quantity], Expr]) -> list[Pressure]:
        """For each cantilever."""
        return [
            max(filter(None, both), key=lambda each: effect(each, cantilever.length).value)
            for cantilever, *both in zip(self.cantilevers, self.pressures, self._linear, strict=True)
        ]

    def soil_for_shear(self, distance: float) -> list[Pressure]:
        return self._worse(lambda pressure, length: pressure.shear(length - distance))

    def _worst_distance(self) -> float:
        """Without moments it is the same for every load."""
        if self.inp.has_moments and self.V_Ed > 0:
            return super()._worst_distance()
        (length, area, *_moduli), base = self._curves, self.base.value
        return self.sheet.once("a_crit", lambda: peak(lambda a: a * (base - area(a)) / length(a), self._reach))

    def check_without_reinforcement(self) -> None:
        super().check_without_reinforcement()
        ratio = max(self._one_way_ratios(self.d.value, self.pressures))
        self.sheet.publish(eta_one_way=Quantity.of(ratio, ONE, "η"))

    @same_for_all_loads
    def cantilevers(self) -> list[Cantilever]:
        return cantilevers_of(self)

    def _one_way_ratios(self, distance: float, soil: list[Pressure]) -> list[float]:
        return [
            pressure.shear(length - distance).value / limit.value
            for (_axis, length, limit), pressure in zip(self.cantilevers, soil, strict=True)
        ]

    def _holds_one_way(self, distance: float) -> bool:
        return self.inp.two_way or max(self._one_way_ratios(distance, self.soil_for_shear(distance))) <= 1 + 1e-12

    @property
    def needs_stirrups_across(self) -> bool:
        """Rows round the column do not span the footing's width, so they do not carry its one-way shear."""
        return not self._holds_one_way(self.d.value)

    def check_around(self, last_row: float | None) -> None:
        inp, sheet = self.inp, self.sheet
        sheet.heading(_("One-way shear and bending"))
        if inp.two_way and sheet.applies(national.TWO_WAY):
            text = _("As entered, the footing carries both ways, and one-way shear is left out.")
            sheet.condition(text, national.TWO_WAY)
        else:
            beyond = last_row if self.needs_stirrups_across else None
            soil = self.soil_for_shear(self.d.value if beyond is None else beyond + 1.5 * self.d.value)
            check_one_way(self, self.cantilevers, soil, beyond)
        if sheet.situation != "characteristic":
            lengths = [each.length for each in self.cantilevers]
            moments = list(map(Pressure.moment, self._worse(Pressure.moment), lengths))
            bending.check_moments(self, moments, _("Bending"), assumptions.CANTILEVERS, "eta_bending")
            if any(self._linear) and all(
                each.value for each in self.m_Rd
            ):  # the result stays that of the even pressure
                ratios = (
                    soil.moment(length) / most
                    for soil, length, most in zip(self.pressures, lengths, self.m_Rd, strict=True)
                )
                sheet.publish(eta_bending=Quantity.of(max(each.value for each in ratios), ONE, "η"))
            if sheet.applies(national.FOOTING_MOMENTS):
                least = [0.125 * self.V_red] * 2
                bending.check_moments(
                    self, least, _("Minimum moment"), national.FOOTING_MOMENTS, "eta_minimum_moment", "m_min"
                )
        self._state_bearing()
        if any(inp.eccentricities):
            sheet.condition(_("The column's bars are anchored in the footing for its moments."), "9.8.2.1")
        if not is_within_the_core(inp):
            sheet.condition(_("Top bars carry the weight of the part that lifts off the soil."), "9.8.2.1 (3)")

    @same_for_all_loads
    def _bearing(self) -> Quantity:
        """What the concrete beneath the column takes, as a partially loaded area."""
        inp, (c_1, c_2) = self.inp, self.inp.sides
        spread = minimum(3, 1 + inp.h_mm / maximum(c_1, c_2), inp.footing_x_mm / c_1, inp.footing_y_mm / c_2)
        area = PI * c_1**2 / 4 if inp.diameter_mm else c_1 * c_2
        return self.sheet.step(
            "F_Rdu", area * self.concrete.f_cd * spread, KN, _("Bearing beneath the column"), "(6.63)"
        )

    def _state_bearing(self) -> None:
        if self.V_Ed > self._bearing:
            rest = rounded_up(self.V_Ed - self._bearing, KN, 1)
            text = _(
                "Starter bars are anchored in the footing for {force}, which its concrete does not take in bearing. "
                "Ties take the splitting force.",
                force=rest,
            )
            self.sheet.condition(text, "6.7", rest.value)

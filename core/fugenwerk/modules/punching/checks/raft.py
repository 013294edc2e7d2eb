"""A raft: a footing without edges, with a slab's bending bars."""

from fugenwerk.formula import Quantity
from fugenwerk.formula.units import KN_M2
from fugenwerk.lazy import lazy
from fugenwerk.modules.punching import assumptions
from fugenwerk.modules.punching.checks import bending
from fugenwerk.modules.punching.checks.ground import Ground
from fugenwerk.modules.punching.checks.surroundings import state_surroundings
from fugenwerk.text import translator

_ = translator(__file__)


class Raft(Ground):
    @lazy
    def sigma(self) -> Quantity:
        soil, area = self.inp.soil_kN_m2, self._curves[1](2 * self.d.value)
        if soil * area <= self.V_Ed:
            return soil
        self.sheet.warn(_("Within 2 d the soil pressure adds up to more than the column force, so less is deducted."))
        return self.sheet.step(
            "σ_gd", self.V_Ed / self._area(2 * self.d), KN_M2, _("Soil pressure"), assumptions.SOIL_TAKES_NO_MORE
        )

    def check_around(self, last_row: float | None) -> None:
        sheet = self.sheet
        if sheet.situation != "characteristic":
            bending.check_slab(self)
        state_surroundings(self, last_row)
        if self.sigma > 0:
            text = _("The soil pressure is at least as entered, up to the outermost perimeter.")
            sheet.condition(text, "6.4.4 (2)")

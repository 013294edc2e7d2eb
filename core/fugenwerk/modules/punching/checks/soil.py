"""The soil pressure beneath a footing's more loaded cantilever, in each direction."""

from typing import NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.formula import Expr, Quantity, absolute, maximum, minimum
from fugenwerk.formula.units import KN_M2, SIZE
from fugenwerk.modules.punching import assumptions
from fugenwerk.modules.punching.input import PunchingInput
from fugenwerk.text import translator

_ = translator(__file__)


class Pressure(NamedTuple):
    peak: Quantity
    """At the footing's edge."""
    slope: Expr | None = None
    loaded: Quantity | None = None
    """From the edge, where the rest lifts off."""

    def shear(self, free: Expr) -> Expr:
        """So far from the edge."""
        if not free > 0:
            return self.peak * maximum(free, 0)
        if self.slope is not None:
            return self.peak * free - self.slope * free**2 / 2
        return self.peak * (free if self.loaded is None or free <= self.loaded else minimum(free, self.loaded))

    def moment(self, length: Expr) -> Expr:
        if self.loaded is not None and length > self.loaded:
            return self.peak * self.loaded * (length - self.loaded / 2)
        even = self.peak * length**2 / 2
        return even if self.slope is None else even - self.slope * length**3 / 6


def is_within_the_core(inp: PunchingInput) -> bool:
    return sum(abs(e) / b.value for e, b in zip(inp.eccentricities, inp.footing, strict=True)) <= 1 / 6 + 1e-12


def pressures(inp: PunchingInput, sheet: Sheet, V_Ed: Quantity, mean: Quantity) -> list[Pressure]:
    """Linear within the core. Outside it the force acts evenly on the area around it."""
    found, (b_x, b_y) = [], inp.footing
    if is_within_the_core(inp):
        for axis, moment, along, across in zip("xy", inp.moments, (b_x, b_y), (b_y, b_x), strict=True):
            if moment is None or not moment.value:
                found.append(Pressure(mean))
                continue
            name = _("Soil pressure at the edge, in {axis}", axis=axis)
            peak = sheet.step(
                f"σ_{axis}", mean + 6 * absolute(moment) / (across * along**2), KN_M2, name, assumptions.SOIL_PRESSURE
            )
            found.append(Pressure(peak, 2 * (peak - mean) / along))
        return found
    l_x, l_y = (
        sheet.step(
            f"b'_{axis}",
            size - 2 * absolute(moment) / V_Ed,
            SIZE,
            _("Loaded length in {axis}", axis=axis),
            assumptions.SOIL_PRESSURE,
        )
        if moment is not None and moment.value
        else size
        for axis, moment, size in zip("xy", inp.moments, inp.footing, strict=True)
    )
    peak = sheet.step("σ'", V_Ed / (l_x * l_y), KN_M2, _("Soil pressure on the loaded area"), assumptions.SOIL_PRESSURE)
    return [Pressure(peak, loaded=l_x), Pressure(peak, loaded=l_y)]


def linear_pressures(inp: PunchingInput, sheet: Sheet, V_Ed: Quantity) -> list[Pressure | None]:
    """Just outside the core they load a cantilever more than the even pressure does."""
    directions = zip("xy", inp.moments, (inp.footing, inp.footing[::-1]), strict=True)
    return [_linear(sheet, axis, V_Ed, moment, sizes) for axis, moment, sizes in directions]


def _linear(
    sheet: Sheet, axis: str, V_Ed: Quantity, moment: Quantity | None, sizes: tuple[Quantity, ...]
) -> Pressure | None:
    """Under one direction's moment alone. The soil takes no tension."""
    if moment is None or not moment.value:
        return None
    (along, across), e, name = sizes, absolute(moment) / V_Ed, _("Soil pressure at the edge, in {axis}", axis=axis)
    if e <= along / 6:
        peak = sheet.step(
            f"σ_{axis}", V_Ed / (along * across) * (1 + 6 * e / along), KN_M2, name, assumptions.SOIL_PRESSURE
        )
        return Pressure(peak, 12 * absolute(moment) / (across * along**3))
    length = sheet.step(
        f"l'_{axis}", 3 * (along / 2 - e), SIZE, _("Loaded length in {axis}", axis=axis), assumptions.SOIL_PRESSURE
    )
    peak = sheet.step(f"σ_{axis}", 2 * V_Ed / (length * across), KN_M2, name, assumptions.SOIL_PRESSURE)
    return Pressure(peak, peak / length)

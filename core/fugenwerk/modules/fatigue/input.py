from collections.abc import Callable, Iterator
from typing import Any

from fugenwerk.formula import Quantity
from fugenwerk.formula.units import COUNT, KN, MPA
from fugenwerk.inputs import Choice, Input, Number, Option, Problem, Rows, Values, declare
from fugenwerk.inputs.model import problem
from fugenwerk.rules.bars import area_of
from fugenwerk.rules.common_fields import LOADS, is_one_of
from fugenwerk.rules.plates import STIRRUP, Plate, plate_field
from fugenwerk.text import Text, translator

_ = translator(__file__)

MOST_CYCLES = 12_000_000


def _converted(key: str, power: int) -> Callable[[Values], float | None]:
    """Converts the entry `key` from a stress to a force if `power` is 1, or from a force to a stress if it is -1."""

    def start(values: Values) -> float | None:
        stirrups = 2 if isinstance(values["plate"], dict) and values["plate"].get("stirrups") == 2 else 1
        known = values[key]
        return (
            round(known * (2 * stirrups * area_of(STIRRUP.value) / 1000) ** power, 2)
            if isinstance(known, int | float)
            else None
        )

    return start


def _stress_field(label: Text, symbol: str, other: str) -> Any:
    return declare(
        Number(
            label,
            symbol,
            MPA,
            -600,
            600,
            when=is_one_of("load_by", "stress"),
            refused_when_idle=True,
            start=_converted(other, -1),
        )
    )


def _force_field(label: Text, symbol: str, other: str) -> Any:
    return declare(
        Number(
            label,
            symbol,
            KN,
            -70,
            70,
            when=is_one_of("load_by", "force"),
            refused_when_idle=True,
            start=_converted(other, 1),
        )
    )


class LoadBlock(Input):
    sigma_max_MPa: Quantity = _stress_field(_("Upper stress"), "σ_max", "F_max_kN")
    sigma_min_MPa: Quantity = _stress_field(_("Lower stress"), "σ_min", "F_min_kN")
    F_max_kN: Quantity | None = _force_field(_("Upper force"), "F_max", "sigma_max_MPa")
    F_min_kN: Quantity | None = _force_field(_("Lower force"), "F_min", "sigma_min_MPa")
    cycles: Quantity = declare(Number(_("Cycles"), "n", COUNT, 1, MOST_CYCLES, whole=True))

    @property
    def ends(self) -> tuple[Quantity, Quantity]:
        """The upper and the lower value, as forces or as stresses."""
        return self.F_max_kN or self.sigma_max_MPa, self.F_min_kN or self.sigma_min_MPa


def _load_by(values: Values) -> str:
    blocks = values["spectrum"] if isinstance(values["spectrum"], list | tuple) else []
    return (
        "force" if any(isinstance(block, dict) and block.get("F_max_kN") is not None for block in blocks) else "stress"
    )


class FatigueInput(Input):
    plate: Plate = plate_field(when=None)
    load_by: str = declare(
        Choice(
            _("Given by"),
            (Option("stress", _("stress in the stirrups")), Option("force", _("force on a plate"))),
            selects_fields=True,
            default=_load_by,
            group=LOADS,
        )
    )
    spectrum: tuple[LoadBlock, ...] = declare(
        Rows(
            _("Blocks of load"),
            LoadBlock,
            1,
            500,
            is_load=True,
            help=_("Under the fatigue combination. Tension is positive here."),
        )
    )

    def problems(self) -> Iterator[Problem]:
        yield from self.plate.conflicts("plate", "l_plates", "persistent")
        for row, block in enumerate(self.spectrum):
            high, low = block.ends
            if low > high:
                yield problem(("spectrum", row, low.field), _("Must not exceed the upper value, {high}.", high=high))
        if sum(block.cycles.value for block in self.spectrum) > MOST_CYCLES:
            yield problem("spectrum", _("The tests cover at most {most} cycles in all.", most=MOST_CYCLES))

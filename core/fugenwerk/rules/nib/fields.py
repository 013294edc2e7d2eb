"""The fields that corbels and half joints share."""

from collections.abc import Iterator
from typing import Any, NamedTuple, Protocol

from fugenwerk.formula import Quantity
from fugenwerk.formula.units import COUNT, MM, SIZE
from fugenwerk.inputs import Choice, Flag, Number, Option, Problem, declare
from fugenwerk.inputs.fields import Condition
from fugenwerk.inputs.model import problem
from fugenwerk.rules.bars import area_of
from fugenwerk.rules.common_fields import force_field, size_field
from fugenwerk.rules.link_fields import by_bars
from fugenwerk.text import Text, _

MOST_LAYERS, MOST_IN_A_LAYER, MOST_LINKS = 4, 4, 10


class NibInput(Protocol):
    """The entries that the shared rules read."""

    situation: str
    concrete: str
    steel: str
    cover_mm: Quantity
    bond: str
    b_mm: Quantity
    length_mm: Quantity
    a_c_mm: Quantity
    plate_length_mm: Quantity
    plate_width_mm: Quantity
    F_Ed_kN: Quantity
    H_Ed_kN: Quantity
    sliding: bool
    truss_over_bars: bool


class BarSet(NamedTuple):
    """So many equal bars or links."""

    number: int = 0
    size: float = 0

    @classmethod
    def entered(cls, number: Quantity | None, size: Quantity | None) -> "BarSet":
        return cls(int(number.value), size.value) if number and size and number.value else cls()

    @property
    def area(self) -> float:
        """Of two legs each."""
        return 2 * self.number * area_of(self.size)


class Loops(NamedTuple):
    size: float
    layers: int
    in_a_layer: int

    @property
    def area(self) -> float:
        return BarSet(self.layers * self.in_a_layer, self.size).area


def cover_field() -> Any:
    explained = _("Of the outermost bars, on every face.")
    return size_field(_("Cover"), "c_nom", 10, 100, default=30, preset="cover_mm", help=explained)


def bond_field() -> Any:
    options = Option("poor", _("poor")), Option("good", _("good"))
    explained = _("It depends on how the member lies when it is cast (8.4.2).")
    return declare(Choice(_("Bond of the tie"), options, default="poor", help=explained))


def plate_length_field() -> Any:
    explained = _("Of the pad or plate that passes the load on, in the direction of the tie.")
    return size_field(_("Length of the plate"), "l_p", 20, 2000, help=explained)


def horizontal_force_field() -> Any:
    explained = _("Outwards, so that it pulls on the tie. At least 0.2 F_Ed counts, unless the bearing slides.")
    return force_field(_("Horizontal force"), "H_Ed", default=0, help=explained)


def sliding_field() -> Any:
    explained = _("The bearing excludes restraint, so only the entered horizontal force counts.")
    return declare(Flag(_("Sliding bearing"), default=False, help=explained))


def diameter_field(label: Text, symbol: str, when: Condition = by_bars, **more: Any) -> Any:
    return declare(Number(label, symbol, MM, 6, 28, when=when, refused_when_idle=True, **more))


def count_field(label: Text, symbol: str, low: int, high: int, when: Condition = by_bars, **more: Any) -> Any:
    return declare(Number(label, symbol, COUNT, low, high, whole=True, when=when, **more))


def loop_size_field() -> Any:
    return diameter_field(_("Loops of the tie"), "Ø")


def layers_field(when: Condition = by_bars) -> Any:
    return count_field(_("Layers of loops"), "n_1", 1, MOST_LAYERS, when, idle=1)


def loops_in_a_layer_field(when: Condition = by_bars) -> Any:
    explained = _("They lie within each other.")
    return count_field(_("Loops in a layer"), "n_2", 1, MOST_IN_A_LAYER, when, default=1, help=explained)


def _has_some(key: str) -> Condition:
    return lambda values: by_bars(values) and bool(values[key])


def horizontal_link_count_field() -> Any:
    return count_field(_("Horizontal links"), "n_h", 0, MOST_LINKS, default=0)


def horizontal_link_size_field() -> Any:
    return diameter_field(_("Diameter of the horizontal links"), "Ø_h", _has_some("horizontal_link_count"))


def upright_link_count_field() -> Any:
    explained = _("Between the face and the load. One more stands beyond the load, where it has room.")
    return count_field(_("Upright links"), "n_v", 0, MOST_LINKS, default=0, help=explained)


def upright_link_size_field() -> Any:
    return diameter_field(_("Diameter of the upright links"), "Ø_v", _has_some("upright_link_count"))


def link_entries(horizontal: BarSet, upright: BarSet) -> dict[str, float | None]:
    return {
        "horizontal_link_count": horizontal.number,
        "horizontal_link_mm": horizontal.size or None,
        "upright_link_count": upright.number,
        "upright_link_mm": upright.size or None,
    }


def plate_problems(inp: NibInput) -> Iterator[Problem]:
    if inp.a_c_mm < inp.plate_length_mm / 2:
        half = Quantity.of(inp.plate_length_mm.value / 2, SIZE)
        yield problem("a_c_mm", _("Must be at least half the plate's length, {half}.", half=half))
    elif inp.a_c_mm >= inp.length_mm:
        yield problem("a_c_mm", _("Must be less than the length, {length}.", length=inp.length_mm))

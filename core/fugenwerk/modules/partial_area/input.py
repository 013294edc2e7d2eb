"""The member, the plate on it, the loads, and the bars."""

from collections.abc import Iterator
from typing import Any

from fugenwerk.codes import Situation
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import CM2_M, COUNT, MM, SIZE
from fugenwerk.inputs import (
    Choice,
    Flag,
    Input,
    Link,
    Number,
    Option,
    Problem,
    Takes,
    Values,
    declare,
    loads_from_field,
)
from fugenwerk.inputs.fields import LOADS, Condition
from fugenwerk.inputs.model import problem
from fugenwerk.rules.common_fields import (
    GEOMETRY,
    REINFORCEMENT,
    code_field,
    concrete_field,
    entered,
    force_field,
    situation_field,
    size_field,
    steel_field,
)
from fugenwerk.rules.strut_and_tie import truss_over_bars_field
from fugenwerk.text import Text, translator

_ = translator(__file__)

WIDEST, HIGHEST = 6000, 30_000
MOST_LAYERS, MOST_INNER_LINKS, MOST_TOP_BARS, LONGEST_LEG = 30, 8, 40, 3000
DENSEST_MESH = 20
"""In cm²/m. It is about Ø16 at 10 cm."""
BAR_KEYS = (
    *("link_mm", "layers", "first_layer_mm", "spacing_mm", "lower_layers", "lower_spacing_mm", "inner_x", "inner_y"),
    *("top_x_mm", "top_x_count", "top_x_leg_mm", "top_x_wide_bends"),
    *("top_y_mm", "top_y_count", "top_y_leg_mm"),
)


def _by_bars(values: Values) -> bool:
    return bool(values["bars_by"] == "bars")


def _with(*keys: str) -> Condition:
    return lambda values: _by_bars(values) and all(values[key] for key in keys)


def _offset_field(label: Text, symbol: str, **more: Any) -> Any:
    return size_field(label, symbol, -WIDEST / 2, WIDEST / 2, default=0, **more)


def _bar_field(label: Text, symbol: str, **more: Any) -> Any:
    return declare(Number(label, symbol, MM, 6, 20, default=None, empty=_("none"), when=_by_bars, **more))


def _count_field(label: Text, symbol: str, low: int, high: int, **more: Any) -> Any:
    return declare(Number(label, symbol, COUNT, low, high, whole=True, **more))


def _leg_field(label: Text, symbol: str, when: Condition) -> Any:
    explanation = _("Outer size of the leg at the far face. Legs in the links' corners reach the last link at least.")
    return size_field(label, symbol, 50, LONGEST_LEG, when=when, start=lambda _values: 500, help=explanation)


def _refuse_another_bearing(_own: Values, bearing: Values) -> Text | None:
    if bearing["member"] == "slab" or bearing["support"] not in ("precast", "in_situ"):
        return _("Only the bearing of a rib or beam on reinforced concrete can be linked.")
    return None


class PartialAreaInput(Input):
    code: str = code_field()
    situation: Situation = situation_field()
    concrete: str = concrete_field()
    steel: str = steel_field()

    b_x_mm: Quantity = size_field(
        _("Member along x"),
        "b_x",
        100,
        WIDEST,
        group=GEOMETRY,
        help=_("Of a long wall, enter the length that belongs to this load."),
    )
    b_y_mm: Quantity = size_field(_("Member along y"), "b_y", 100, WIDEST)
    height_mm: Quantity = size_field(_("Height of the member"), "H", 100, HIGHEST)
    cover_mm: Quantity = size_field(_("Cover"), "c", 10, 100, default=30)
    a_x_mm: Quantity = size_field(_("Plate along x"), "a_x", 20, WIDEST)
    a_y_mm: Quantity = size_field(_("Plate along y"), "a_y", 20, WIDEST)
    e_x_mm: Quantity = _offset_field(
        _("Plate off centre, x"), "e_x", help=_("From the member's centre to the plate's.")
    )
    e_y_mm: Quantity = _offset_field(_("Plate off centre, y"), "e_y")
    shift_x_mm: Quantity = _offset_field(
        _("Force off the plate's centre, x"),
        "Δe_x",
        help=_("Only the part of the plate that is centred on the force counts as loaded."),
    )
    shift_y_mm: Quantity = _offset_field(_("Force off the plate's centre, y"), "Δe_y")
    pad_mm: Quantity = size_field(
        _("Thickness of a soft pad"), "t", 0, 100, default=0, help=_("An elastomer spreads, and pulls the face apart.")
    )

    F_Ed_kN: Quantity = force_field(_("Bearing force"), "F_Ed", group=LOADS, help=_("Positive if it presses."))
    H_Ed_kN: Quantity = force_field(
        _("Horizontal force along x"), "H_Ed", default=0, help=_("Its sign does not matter.")
    )
    loads_from: Link | None = loads_from_field(
        bearing=Takes(("F_Ed_kN",), {"concrete": "support_concrete"}, _refuse_another_bearing)
    )

    bond: str = declare(
        Choice(
            _("Bond of the top bars"),
            (Option("poor", _("poor")), Option("good", _("good"))),
            default="poor",
            group=REINFORCEMENT,
        )
    )
    wall_bars_cm2_m: Quantity | None = declare(
        Number(
            _("Horizontal bars of a wall"),
            "a_s,w,prov",
            CM2_M,
            0.5,
            DENSEST_MESH,
            default=None,
            empty=_("calculate"),
            help=_("At each face, as far as they serve nothing else. They carry the splitting force along a wall."),
        )
    )
    bars_by: str = declare(
        Choice(
            _("Bars"),
            (Option("proposal", _("propose")), Option("bars", _("check bars"))),
            selects_fields=True,
            default=lambda values: "bars" if entered(values, "link_mm", "top_x_mm", "top_y_mm") else "proposal",
        )
    )
    link_mm: Quantity | None = _bar_field(_("Links"), "Ø_w", help=_("Closed links in layers, against splitting."))
    layers: Quantity = _count_field(_("Layers"), "n", 1, MOST_LAYERS, when=_with("link_mm"), start=lambda _values: 4)
    first_layer_mm: Quantity = size_field(
        _("Depth of the first layer"), "s_0", 10, 1000, when=_with("link_mm"), start=lambda _values: 70
    )
    spacing_mm: Quantity = size_field(
        _("Spacing of the layers"), "s", 30, 1000, when=_with("link_mm"), start=lambda _values: 80
    )
    lower_layers: Quantity = _count_field(
        _("Further layers beneath"),
        "n_2",
        0,
        MOST_LAYERS,
        default=0,
        when=_with("link_mm"),
        help=_("They follow at a spacing of their own, where one direction splits deeper than the other."),
    )
    lower_spacing_mm: Quantity = size_field(
        _("Their spacing"), "s_2", 30, 1000, when=_with("link_mm", "lower_layers"), start=lambda _values: 150
    )
    inner_x: Quantity = _count_field(
        _("Inner links along x"),
        "n_i,x",
        0,
        MOST_INNER_LINKS,
        default=0,
        when=_with("link_mm"),
        help=_("In each layer within the splitting zone of that direction."),
    )
    inner_y: Quantity = _count_field(
        _("Inner links along y"), "n_i,y", 0, MOST_INNER_LINKS, default=0, when=_with("link_mm")
    )
    top_x_mm: Quantity | None = _bar_field(
        _("Top bars along x"), "Ø_x", help=_("U-bars right beneath the loaded face, for the tension there.")
    )
    top_x_count: Quantity = _count_field(
        _("Number along x"), "n_x", 1, MOST_TOP_BARS, when=_with("top_x_mm"), start=lambda _values: 3
    )
    top_x_leg_mm: Quantity = _leg_field(_("Leg of the bars along x"), "l_x", _with("top_x_mm"))
    top_x_wide_bends: bool = declare(
        Flag(
            _("Wide bends at both ends"),
            default=False,
            when=_with("top_x_mm"),
            help=_("Both have the mandrel of a bend under load, so that a horizontal force can pass round them."),
        )
    )
    top_y_mm: Quantity | None = _bar_field(_("Top bars along y"), "Ø_y")
    top_y_count: Quantity = _count_field(
        _("Number along y"), "n_y", 1, MOST_TOP_BARS, when=_with("top_y_mm"), start=lambda _values: 3
    )
    top_y_leg_mm: Quantity = _leg_field(_("Leg of the bars along y"), "l_y", _with("top_y_mm"))

    truss_over_bars: bool = truss_over_bars_field()

    def sizes_along(self, axis: int) -> tuple[Quantity, Quantity, Quantity, Quantity]:
        """The member's width, the plate's, the plate's place, and the force's shift."""
        if axis == 0:
            return self.b_x_mm, self.a_x_mm, self.e_x_mm, self.shift_x_mm
        return self.b_y_mm, self.a_y_mm, self.e_y_mm, self.shift_y_mm

    def bears_up_to_the_edges(self, axis: int) -> bool:
        """As a member that is cast on: across the whole width, and with the force in the core."""
        b, a, _e, shift = (each.value for each in self.sizes_along(axis))
        return a == b and not self.pad_mm.value and abs(shift) <= b / 6 + 1e-6

    def problems(self) -> Iterator[Problem]:
        for b, a, e, shift in map(self.sizes_along, (0, 1)):
            if a > b:
                yield problem(a.field, _("The plate must not be larger than the member."))
            elif abs(e.value) > (most := (b.value - a.value) / 2) + 1e-6:
                reason = _("The plate overhangs the member. At most {most} is possible.", most=Quantity.of(most, SIZE))
                yield problem(e.field, reason)
            if a.value - 2 * abs(shift.value) < 10:
                yield problem(shift.field, _("The force must act at least 5 mm inside the plate."))
        if 2 * self.cover_mm.value + 40 > min(self.b_x_mm.value, self.b_y_mm.value, self.height_mm.value):
            yield problem("cover_mm", _("This cover leaves no room for bars in the member."))

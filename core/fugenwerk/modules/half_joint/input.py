"""The fields of a half joint."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from fugenwerk.formula import Quantity
from fugenwerk.formula.units import COUNT, DEGREE, MM, ONE, SIZE
from fugenwerk.inputs import (
    REQUIRED,
    Choice,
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
from fugenwerk.modules.half_joint import pictures
from fugenwerk.rules import seat
from fugenwerk.rules.common_fields import (
    GEOMETRY,
    REINFORCEMENT,
    code_field,
    concrete_field,
    force_field,
    is_one_of,
    situation_field,
    size_field,
    steel_field,
)
from fugenwerk.rules.lever_arm import depth_problems
from fugenwerk.rules.link_fields import bars_by_field, by_bars
from fugenwerk.rules.nib import fields
from fugenwerk.rules.nib.fields import BarSet, Loops, count_field, diameter_field
from fugenwerk.rules.strut_and_tie import truss_over_bars_field
from fugenwerk.text import Text, translator

_ = translator(__file__)

BAR_KEYS = (
    "bars_by",
    "bottom_bar_count",
    "bottom_bar_mm",
    "bar_mm",
    "layers",
    "loops_in_a_layer",
    "leg_mm",
    "hanger_count",
    "hanger_bar_mm",
    "hanger_spacing_mm",
    "second_count",
    "second_bar_mm",
    "second_spacing_mm",
    "second_at_mm",
    "u_bar_mm",
    "u_layers",
    "u_bars_in_a_layer",
    "u_leg_mm",
    "inclined_count",
    "inclined_bar_mm",
    "inclined_leg_mm",
    "horizontal_link_count",
    "horizontal_link_mm",
    "upright_link_count",
    "upright_link_mm",
)
MOST_INCLINED = 4
_is_inclined = is_one_of("hung_by", "inclined")


def _has_inclined_bars(values: Values) -> bool:
    return by_bars(values) and _is_inclined(values)


def _open_until_bars_are_entered(values: Values) -> Any:
    return REQUIRED if by_bars(values) else None


def _length_field(label: Text, symbol: str, when: Condition = by_bars, **more: Any) -> Any:
    return size_field(label, symbol, 50, 8000, when=when, **more)


def _spacing_field(label: Text, symbol: str) -> Any:
    return size_field(label, symbol, 20, 400, when=by_bars)


class Stirrups(NamedTuple):
    bars: BarSet
    spacing: float


class HalfJointBars(NamedTuple):
    bottom: BarSet
    loops: Loops
    leg: float
    hangers: Stirrups
    second: Stirrups
    second_at: float
    u_bars: Loops
    u_leg: float
    inclined: BarSet
    inclined_leg: float
    horizontal: BarSet
    upright: BarSet


class HalfJointInput(Input):
    code: str = code_field()
    situation: str = situation_field()
    concrete: str = concrete_field()
    steel: str = steel_field()
    cover_mm: Quantity = fields.cover_field()
    bond: str = fields.bond_field()
    hung_by: str = declare(
        Choice(
            _("Load hung up by"),
            (
                Option("upright", _("upright hangers"), picture=pictures.WAYS["upright"]),
                Option("inclined", _("hangers and inclined bars"), picture=pictures.WAYS["inclined"]),
            ),
            default=lambda values: "inclined" if values["inclined_share"] else "upright",
            selects_fields=True,
            group=GEOMETRY,
        )
    )
    inclined_share: Quantity = declare(
        Number(
            _("Share of the inclined bars"),
            "η",
            ONE,
            0,
            0.7,
            default=0,
            start=lambda _values: 0.4,
            when=_is_inclined,
            refused_when_idle=True,
        )
    )
    alpha_deg: Quantity = declare(
        Number(_("Slope of the inclined bars"), "α", DEGREE, 30, 60, default=45, when=_is_inclined)
    )
    b_mm: Quantity = size_field(_("Width"), "b", 100, 2000)
    h_mm: Quantity = size_field(_("Height of the beam"), "h", 200, 4000)
    d_mm: Quantity = size_field(_("Effective depth of the beam"), "d", 100, 4000, follows="h_mm")
    h_nib_mm: Quantity = size_field(_("Height of the nib"), "h_k", 100, 2800, help=_("From 0.35 h to 0.7 h."))
    d_nib_mm: Quantity = size_field(_("Effective depth of the nib"), "d_k", 60, 2800, follows="h_nib_mm")
    length_mm: Quantity = size_field(_("Length of the nib"), "l", 60, 2000)
    a_c_mm: Quantity = size_field(
        _("Distance of the bearing from the face"),
        "a_c",
        10,
        2000,
        help=_("From its centre to the upright face beneath the nib."),
    )
    plate_length_mm: Quantity = fields.plate_length_field()
    plate_width_mm: Quantity = size_field(_("Width of the plate"), "b_p", 20, 2000)
    hanger_mm: Quantity | None = size_field(
        _("Hangers' centroid behind the face"),
        "a_a",
        20,
        1000,
        default=None,
        empty=_("as drawn"),
        help=_("The forces are calculated with it, and the drawn hangers may lie no further back."),
    )
    F_Ed_kN: Quantity = force_field(_("Support force"), "F_Ed", group=LOADS, help=_("Design value."))
    H_Ed_kN: Quantity = fields.horizontal_force_field()
    sliding: bool = fields.sliding_field()
    loads_from: Link | None = loads_from_field(
        corbel=Takes(seat.SHARED_KEYS, refusal=lambda own, corbel: seat.why_not_together(corbel, own))
    )
    bars_by: str = bars_by_field(_("Bars"), group=REINFORCEMENT)
    bottom_bar_count: Quantity | None = declare(
        Number(
            _("Bottom bars that reach the face"),
            "n_l",
            COUNT,
            2,
            20,
            whole=True,
            default=_open_until_bars_are_entered,
            empty=_("propose"),
            help=_("The beam's lowest layer. The U-bars lie on it, and lap it."),
        )
    )
    bottom_bar_mm: Quantity | None = declare(
        Number(
            _("Diameter of the bottom bars"), "Ø_l", MM, 8, 32, default=_open_until_bars_are_entered, empty=_("propose")
        )
    )
    bar_mm: Quantity | None = fields.loop_size_field()
    layers: Quantity = fields.layers_field()
    loops_in_a_layer: Quantity = fields.loops_in_a_layer_field()
    leg_mm: Quantity | None = _length_field(_("Legs of the tie behind the face"), "l_s")
    hanger_count: Quantity | None = count_field(_("Hangers"), "n_a", 1, fields.MOST_LINKS)
    hanger_bar_mm: Quantity | None = diameter_field(_("Diameter of the hangers"), "Ø_a")
    hanger_spacing_mm: Quantity | None = _spacing_field(_("Spacing of the hangers"), "s_a")
    second_count: Quantity | None = count_field(_("Stirrups of the second group"), "n_b", 1, fields.MOST_LINKS)
    second_bar_mm: Quantity | None = diameter_field(_("Diameter in the second group"), "Ø_b")
    second_spacing_mm: Quantity | None = _spacing_field(_("Spacing in the second group"), "s_b")
    second_at_mm: Quantity | None = _length_field(_("Middle of the second group behind the face"), "a_b")
    u_bar_mm: Quantity | None = diameter_field(_("U-bars at the bottom"), "Ø_u")
    u_layers: Quantity | None = count_field(_("Layers of U-bars"), "n_u1", 1, fields.MOST_LAYERS)
    u_bars_in_a_layer: Quantity = count_field(_("U-bars in a layer"), "n_u2", 1, fields.MOST_IN_A_LAYER, default=1)
    u_leg_mm: Quantity | None = _length_field(_("Legs of the U-bars"), "l_u")
    inclined_count: Quantity | None = count_field(_("Inclined loops"), "n_S", 1, MOST_INCLINED, _has_inclined_bars)
    inclined_bar_mm: Quantity | None = diameter_field(_("Diameter of the inclined loops"), "Ø_S", _has_inclined_bars)
    inclined_leg_mm: Quantity | None = _length_field(_("Level legs of the inclined loops"), "l_S", _has_inclined_bars)
    horizontal_link_count: Quantity = fields.horizontal_link_count_field()
    horizontal_link_mm: Quantity | None = fields.horizontal_link_size_field()
    upright_link_count: Quantity = fields.upright_link_count_field()
    upright_link_mm: Quantity | None = fields.upright_link_size_field()
    truss_over_bars: bool = truss_over_bars_field()

    @property
    def notch(self) -> float:
        """The height of the nib's underside above the soffit."""
        return self.h_mm.value - self.h_nib_mm.value

    @property
    def bars(self) -> HalfJointBars | None:
        if self.bar_mm is None:
            return None
        return HalfJointBars(
            BarSet.entered(self.bottom_bar_count, self.bottom_bar_mm),
            Loops(self.bar_mm.value, int(self.layers.value), int(self.loops_in_a_layer.value)),
            _value(self.leg_mm),
            Stirrups(BarSet.entered(self.hanger_count, self.hanger_bar_mm), _value(self.hanger_spacing_mm)),
            Stirrups(BarSet.entered(self.second_count, self.second_bar_mm), _value(self.second_spacing_mm)),
            _value(self.second_at_mm),
            Loops(_value(self.u_bar_mm), int(_value(self.u_layers)), int(self.u_bars_in_a_layer.value)),
            _value(self.u_leg_mm),
            BarSet.entered(self.inclined_count, self.inclined_bar_mm),
            _value(self.inclined_leg_mm),
            BarSet.entered(self.horizontal_link_count, self.horizontal_link_mm),
            BarSet.entered(self.upright_link_count, self.upright_link_mm),
        )

    def problems(self) -> Iterator[Problem]:
        yield from depth_problems(self.h_mm, self.d_mm)
        yield from depth_problems(self.h_nib_mm, self.d_nib_mm, "d_nib_mm")
        yield from fields.plate_problems(self)
        low, high = (Quantity.of(share * self.h_mm.value, SIZE) for share in (0.35, 0.7))
        if self.h_nib_mm < low or self.h_nib_mm > high:
            yield problem("h_nib_mm", _("Must lie between 0.35 h = {low} and 0.7 h = {high}.", low=low, high=high))
        elif self.d_mm <= self.h_nib_mm:
            yield problem("d_mm", _("Must be more than the nib's height, {h}.", h=self.h_nib_mm))
        if self.d_nib_mm <= (least := Quantity.of(self.cover_mm.value + 15, SIZE)):
            yield problem("d_nib_mm", _("Must be more than the depth of the top node, {least}.", least=least))


def _value(entry: Quantity | None) -> float:
    return entry.value if entry else 0

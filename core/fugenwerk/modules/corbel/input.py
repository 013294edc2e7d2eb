"""The fields of a corbel."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from fugenwerk.formula import Quantity
from fugenwerk.formula.units import MM, SIZE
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
from fugenwerk.inputs.fields import LOADS
from fugenwerk.inputs.model import problem
from fugenwerk.modules.corbel import pictures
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
from fugenwerk.text import translator

_ = translator(__file__)

BAR_KEYS = (
    "bars_by",
    "bar_mm",
    "layers",
    "loops_in_a_layer",
    "loop_count",
    "spacing_mm",
    "leg_mm",
    "hanger_bar_mm",
    "horizontal_link_count",
    "horizontal_link_mm",
    "upright_link_count",
    "upright_link_mm",
)
MOST_UPRIGHT_LOOPS = 12
_is_single = is_one_of("kind", "single")


def _is_hung(values: Values) -> bool:
    return values["hung_web_mm"] is not None


def _has_lying_loops(values: Values) -> bool:
    return by_bars(values) and _is_single(values) and not _is_hung(values)


def _are_numbers(*entries: Any) -> bool:
    return all(isinstance(each, int | float) and abs(each) < 1e9 for each in entries)


def _usual_a_H(values: Values) -> float:
    """H_Ed acts at a plate of 1 cm."""
    h, d = values["h_mm"], values["d_mm"]
    return round(h - d + 10, 6) if _are_numbers(h, d) and h > d else 0


def _usual_beam(values: Values) -> float:
    return min(3 * values["h_mm"], 5000) if _are_numbers(values["h_mm"]) else 600


class CorbelBars(NamedTuple):
    loops: Loops
    """Upright loops have one layer. In a line corbel their number follows from their spacing."""
    spacing: float
    leg: float
    hanger_size: float
    horizontal: BarSet
    upright: BarSet


class CorbelInput(Input):
    code: str = code_field()
    situation: str = situation_field()
    concrete: str = concrete_field()
    steel: str = steel_field()
    cover_mm: Quantity = fields.cover_field()
    bond: str = fields.bond_field()
    kind: str = declare(
        Choice(
            _("Corbel"),
            (
                Option("single", _("single"), _("For a beam or a rib."), pictures.KINDS["single"]),
                Option(
                    "line",
                    _("along a wall or beam"),
                    _("For a uniform load. Forces and areas are those of one metre."),
                    pictures.KINDS["line"],
                ),
            ),
            default="single",
            group=GEOMETRY,
        )
    )
    b_mm: Quantity = size_field(_("Width"), "b", 80, 3000, when=_is_single, idle=1000, refused_when_idle=True)
    h_mm: Quantity = size_field(_("Height at the face"), "h", 80, 3000)
    d_mm: Quantity = size_field(_("Effective depth"), "d", 40, 3000, follows="h_mm")
    length_mm: Quantity = size_field(_("Length"), "l", 60, 3000)
    a_c_mm: Quantity = size_field(_("Distance of the load from the face"), "a_c", 10, 3000)
    plate_length_mm: Quantity = fields.plate_length_field()
    plate_width_mm: Quantity = size_field(
        _("Width of the plate"),
        "b_p",
        20,
        3000,
        default=lambda values: REQUIRED if _is_single(values) else 1000,
        help=_("Of a line corbel, it is the length that bears within each metre."),
    )
    a_H_mm: Quantity = size_field(
        _("Height of H_Ed above the tie"), "a_H", 0, 3000, default=_usual_a_H, help=_("As a rule h − d + 1 cm.")
    )
    hung_web_mm: Quantity | None = size_field(
        _("At the foot of a web of"),
        "b_w",
        100,
        3000,
        default=None,
        empty=_("column or wall"),
        group=_("Supporting member"),
        help=_("The web's width, if the corbel sits at a beam's foot and its load must be hung up."),
    )
    beam_h_mm: Quantity = size_field(
        _("Height of the beam"), "h_w", 100, 5000, default=_usual_beam, is_assumed=True, when=_is_hung
    )
    column_mm: Quantity | None = size_field(
        _("Depth of the column or wall"),
        "h_c",
        100,
        5000,
        default=None,
        empty=_("straight legs"),
        when=lambda values: not _is_hung(values),
        help=_("The tie bends down at its far face. Without it the legs are straight, and their room is a condition."),
    )
    column_bar_mm: Quantity | None = declare(
        Number(
            _("Corner bars of the column"),
            "Ø_c",
            MM,
            8,
            40,
            default=None,
            empty=_("further out"),
            when=lambda values: _is_single(values) and values["column_mm"] is not None and not _is_hung(values),
            help=_("Where the column is as wide as the corbel, the loops pass between its corner bars."),
        )
    )
    F_Ed_kN: Quantity = force_field(
        _("Load"), "F_Ed", group=LOADS, help=_("Design value, downwards. On a line corbel it is that of one metre.")
    )
    H_Ed_kN: Quantity = fields.horizontal_force_field()
    sliding: bool = fields.sliding_field()
    loads_from: Link | None = loads_from_field(half_joint=Takes(seat.SHARED_KEYS, refusal=seat.why_not_together))
    bars_by: str = bars_by_field(_("Bars"), group=REINFORCEMENT)
    bar_mm: Quantity | None = fields.loop_size_field()
    layers: Quantity = fields.layers_field(_has_lying_loops)
    loops_in_a_layer: Quantity = fields.loops_in_a_layer_field(_has_lying_loops)
    loop_count: Quantity | None = count_field(
        _("Number of loops"),
        "n_1",
        2,
        MOST_UPRIGHT_LOOPS,
        lambda values: by_bars(values) and _is_single(values) and _is_hung(values),
    )
    spacing_mm: Quantity | None = size_field(
        _("Spacing of the loops"), "s", 50, 500, when=lambda values: by_bars(values) and not _is_single(values)
    )
    leg_mm: Quantity | None = size_field(
        _("Legs in the column or wall"),
        "l_s",
        50,
        5000,
        when=lambda values: by_bars(values) and not _is_hung(values),
        help=_("The outer length of the legs that bend down, or else their straight length behind the face."),
    )
    hanger_bar_mm: Quantity | None = diameter_field(
        _("Hangers"),
        "Ø_a",
        lambda values: by_bars(values) and _is_hung(values),
        help=_("One stands on each side of every loop."),
    )
    horizontal_link_count: Quantity = fields.horizontal_link_count_field()
    horizontal_link_mm: Quantity | None = fields.horizontal_link_size_field()
    upright_link_count: Quantity = fields.upright_link_count_field()
    upright_link_mm: Quantity | None = fields.upright_link_size_field()
    truss_over_bars: bool = truss_over_bars_field()

    @property
    def is_line(self) -> bool:
        return self.kind == "line"

    @property
    def has_lying_loops(self) -> bool:
        """Those of a single corbel on a column lie flat. All others stand upright."""
        return not self.is_line and self.hung_web_mm is None

    @property
    def bars(self) -> CorbelBars | None:
        if self.bar_mm is None:
            return None
        spacing, leg, hanger = (
            each.value if each else 0 for each in (self.spacing_mm, self.leg_mm, self.hanger_bar_mm)
        )
        return CorbelBars(
            Loops(self.bar_mm.value, int(self.layers.value), int((self.loop_count or self.loops_in_a_layer).value)),
            spacing,
            leg,
            hanger,
            BarSet.entered(self.horizontal_link_count, self.horizontal_link_mm),
            BarSet.entered(self.upright_link_count, self.upright_link_mm),
        )

    def problems(self) -> Iterator[Problem]:
        yield from depth_problems(self.h_mm, self.d_mm)
        if self.a_c_mm > self.h_mm:
            yield problem("a_c_mm", _("Beyond the height, {h}, this is a cantilever and no corbel.", h=self.h_mm))
        else:
            yield from fields.plate_problems(self)
        if self.is_line and self.plate_width_mm > self.b_mm:
            yield problem("plate_width_mm", _("Within one metre, at most {b} can bear.", b=self.b_mm))
        if self.hung_web_mm is not None:
            yield from self._problems_at_a_beam(self.hung_web_mm)

    def _problems_at_a_beam(self, web: Quantity) -> Iterator[Problem]:
        bend = Quantity.of(self.cover_mm.value + 10, SIZE)
        if web <= 2 * bend:
            yield problem("hung_web_mm", _("Must be more than twice {bend}, which the hangers take.", bend=bend))
        if self.d_mm <= bend:
            yield problem("d_mm", _("Must be more than {bend}, which the hangers take.", bend=bend))
        if self.beam_h_mm <= self.h_mm:
            yield problem("beam_h_mm", _("Must be more than the corbel's height, {h}.", h=self.h_mm))

from collections.abc import Iterator
from typing import NamedTuple

from fugenwerk.formula import Quantity
from fugenwerk.formula.units import COUNT, MM, ONE
from fugenwerk.inputs import REQUIRED, Choice, Input, Number, Option, Problem, declare
from fugenwerk.inputs.model import problem
from fugenwerk.rules.common_fields import (
    GEOMETRY,
    LOADS,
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
from fugenwerk.rules.link_fields import bar_field, bars_by_field, by_bars
from fugenwerk.text import Text, neutral, translator

_ = translator(__file__)

DETAILS = {
    "joint": _("Tie in the joint"),
    "core": _("Tie in a filled core"),
    "pocket": _("Grouted pocket"),
    "side": _("Side connection"),
    "stud": _("Flat tie with studs"),
}
_is_pocket, _is_side = is_one_of("detail", "pocket"), is_one_of("detail", "side")
_is_side_or_stud = is_one_of("detail", "side", "stud")


_TIE, _STIRRUPS = _("tie"), _("two-leg stirrups")
_NAMES = {"joint": _TIE, "core": _TIE, "pocket": _STIRRUPS, "side": _("loop"), "stud": _STIRRUPS}
LEGS = {"joint": 1, "core": 1, "pocket": 2, "side": 2, "stud": 2}


class Bars(NamedTuple):
    number: int
    size: float
    name: Text
    legs: int

    @property
    def text(self) -> Text:
        return neutral("{number} Ø{size} ({name})", number=self.number, size=self.size, name=self.name)


class HollowCoreInput(Input):
    code: str = code_field(("DIN",))
    situation: str = situation_field(persistent_only=True)
    steel: str = steel_field()

    detail: str = declare(
        Choice(_("Connection"), tuple(Option(key, name) for key, name in DETAILS.items()), group=GEOMETRY)
    )
    grout: str = concrete_field(_("Grout"), "C20/25", when=lambda values: not _is_pocket(values))
    concrete: str = concrete_field(
        _("Concrete of the plank"),
        when=is_one_of("detail", "pocket", "stud"),
        default=lambda values: REQUIRED if _is_pocket(values) else "C45/55",
        is_assumed=True,
    )
    t_f_mm: Quantity = size_field(_("Height of the grout"), "t_f", 30, 1000, when=is_one_of("detail", "joint", "core"))
    web_mm: Quantity = size_field(_("Width of an edge web"), "b_w", 10, 300, when=_is_pocket)
    pocket_width_mm: Quantity = size_field(
        _("Width of the pocket"),
        "b_T",
        100,
        1200,
        default=330,
        is_assumed=True,
        when=_is_pocket,
        help=_("For the stirrups' length."),
    )
    pocket_depth_mm: Quantity = size_field(
        _("Depth of the pocket"),
        "h_T",
        100,
        600,
        default=230,
        is_assumed=True,
        when=_is_pocket,
        help=_("For the stirrups' length."),
    )
    length_mm: Quantity = size_field(
        _("Length in the plank"), "l", 50, 10000, when=is_one_of("detail", "joint", "core", "pocket")
    )
    cot_theta: Quantity = declare(
        Number(_("Spread of the force"), "cot θ", ONE, 0.5, 3, default=0.5, is_assumed=True, when=_is_pocket)
    )
    b_mm: Quantity = size_field(
        _("Width"),
        "b",
        20,
        1200,
        when=_is_side_or_stud,
        holds_for=("detail",),
        help=_("Of the corbel, which is the grout's height; or that over which the studs' force spreads."),
    )
    h_mm: Quantity = size_field(
        _("Height"),
        "h",
        10,
        1200,
        when=_is_side_or_stud,
        holds_for=("detail",),
        help=_("Of the corbel, along the plank's edge; or the thickness of the top flange."),
    )
    d_mm: Quantity = size_field(_("Effective depth"), "d", 10, 1200, when=_is_side, follows="h_mm")
    a_c_mm: Quantity = size_field(_("Lever arm of the force"), "a_c", 0, 1200, when=_is_side)

    F_Ed_kN: Quantity = force_field(_("Force"), "F_Ed", group=LOADS, help=_("Design value; its sign does not matter."))

    bars_by: str = bars_by_field(_("Bars"), group=REINFORCEMENT)
    bar_mm: Quantity | None = bar_field()
    bar_count: Quantity = declare(
        Number(
            _("Number"),
            "n",
            COUNT,
            1,
            40,
            whole=True,
            when=by_bars,
            help=_("Of straight bars, or of two-leg stirrups or loops."),
        )
    )
    tie_mm: Quantity | None = declare(
        Number(_("Diameter of the tie"), "Ø_z", MM, 6, 28, default=None, empty=_("propose"), when=_is_pocket)
    )
    tie_count: Quantity | None = declare(
        Number(_("Bars of the tie"), "n_z", COUNT, 1, 12, whole=True, default=None, empty=_("propose"), when=_is_pocket)
    )
    tie_end: str = declare(
        Choice(
            _("End of the tie in the ring beam"),
            (Option("straight", _("straight")), Option("bend", _("with a bend"))),
            default="straight",
            when=is_one_of("detail", "joint", "core", "pocket"),
            help=_("A bend shortens the anchorage, as a narrow edge beam needs."),
        )
    )

    @property
    def bars(self) -> Bars | None:
        return (
            Bars(int(self.bar_count.value), self.bar_mm.value, _NAMES[self.detail], LEGS[self.detail])
            if self.bar_mm
            else None
        )

    @property
    def tie(self) -> Bars | None:
        """The bars that tie a pocket to the ring beam."""
        return Bars(int(self.tie_count.value), self.tie_mm.value, _TIE, 1) if self.tie_mm and self.tie_count else None

    def problems(self) -> Iterator[Problem]:
        if self.detail == "side":
            yield from depth_problems(self.h_mm, self.d_mm)
            if self.a_c_mm > self.h_mm:
                yield problem("a_c_mm", _("A corbel's lever arm is at most its height, {h}.", h=self.h_mm))

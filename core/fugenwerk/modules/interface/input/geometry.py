"""The group "System and geometry": the cross-section."""

from collections.abc import Iterator
from typing import Any

from fugenwerk.formula import Expr, Quantity
from fugenwerk.formula.units import SIZE
from fugenwerk.inputs import Choice, Number, Option, Problem, Values, declare
from fugenwerk.inputs.model import problem
from fugenwerk.modules.interface import pictures
from fugenwerk.modules.interface.input.basics import BasicFields
from fugenwerk.rules.common_fields import GEOMETRY, entered, is_one_of
from fugenwerk.rules.lever_arm import cover_field, depth_problems, lever_arm_field, lever_arm_problems
from fugenwerk.rules.link_fields import side_cover_field
from fugenwerk.rules.links import Web
from fugenwerk.text import Text, translator

_ = translator(__file__)

_SYSTEMS = tuple(
    Option(name, label, help_text, pictures.SYSTEMS[name])
    for name, label, help_text in (
        ("rectangle", _("Rectangle"), _("A beam cast in two layers.")),
        ("tee", _("Downstand beam"), _("The web comes first; the slab is cast on it, with or without precast planks.")),
        (
            "upstand",
            _("Upstand beam"),
            _("The slab comes first; the web is cast on it, and the slab hangs from the web."),
        ),
        ("slab", _("Element slab"), _("Precast planks with a topping. Loads and bars refer to a strip 1 m wide.")),
    )
)

_is_beam = is_one_of("system", "rectangle", "tee", "upstand")
_may_bear_planks = is_one_of("system", "rectangle", "tee")


def _other_depth(values: Values) -> float | None:
    """Converts between d and d_1 when the other way of entering is chosen."""
    h, known = values["h_mm"], values["d_mm"] or values["d_1_mm"]
    return h - known if isinstance(h, int | float) and isinstance(known, int | float) else None


def _bearing(label: Text, symbol: str) -> Any:
    hint = _("Precast planks that rest on the web narrow the joint.")
    return declare(
        Number(label, symbol, SIZE, 0, 1000, default=0, when=_may_bear_planks, refused_when_idle=True, help=hint)
    )


class GeometryFields(BasicFields):
    system: str = declare(Choice(_("System"), _SYSTEMS, group=GEOMETRY))
    h_mm: Quantity = declare(Number(_("Total height"), "h", SIZE, 60, 10000))
    h_new_mm: Quantity = declare(Number(_("Height of the second pour"), "h_new", SIZE, 10, 10000))
    b_mm: Quantity = declare(
        Number(
            _("Web width"),
            "b",
            SIZE,
            40,
            10000,
            when=_is_beam,
            idle=1000,
            refused_when_idle=True,
            help=_("An element slab is always 1 m wide."),
        )
    )
    b_eff_mm: Quantity | None = declare(
        Number(
            _("Flange width"),
            "b_eff",
            SIZE,
            40,
            30000,
            default=None,
            empty=_("as the web"),
            when=is_one_of("system", "tee", "upstand"),
            help=_("Counts only where β is derived from the moment."),
        )
    )
    bearing_left_mm: Quantity = _bearing(_("Planks' bearing, left"), "a_l")
    bearing_right_mm: Quantity = _bearing(_("Planks' bearing, right"), "a_r")
    depth_by: str = declare(
        Choice(
            _("Position of the bars given by"),
            (Option("d", _("effective depth")), Option("d_1", _("axis distance"))),
            selects_fields=True,
            default=lambda values: "d_1" if entered(values, "d_1_mm") and not entered(values, "d_mm") else "d",
        )
    )
    d_mm: Quantity | None = declare(
        Number(
            _("Effective depth"),
            "d",
            SIZE,
            30,
            10000,
            when=is_one_of("depth_by", "d"),
            refused_when_idle=True,
            follows="h_mm",
            start=_other_depth,
        )
    )
    d_1_mm: Quantity = declare(
        Number(
            _("Axis distance of the bars"),
            "d_1",
            SIZE,
            5,
            1000,
            when=is_one_of("depth_by", "d_1"),
            refused_when_idle=True,
            start=_other_depth,
        )
    )
    c_v_mm: Quantity | None = cover_field(
        default=None,
        empty=_("none"),
        help=_("Enter it when the joint bars are also the shear reinforcement. It limits the lever arm."),
    )
    cover_mm: Quantity = side_cover_field(when=_is_beam)
    z_mm: Quantity | None = lever_arm_field()

    @property
    def d(self) -> Expr:
        return self.d_mm or self.h_mm - self.d_1_mm

    @property
    def b_i(self) -> Expr:
        """The width of the joint: the web less the bearings of the planks."""
        width: Expr = self.b_mm
        for bearing in (self.bearing_left_mm, self.bearing_right_mm):
            if bearing.value:
                width -= bearing
        return width

    def web(self, b_i: Quantity) -> Web:
        return Web(self.b_mm, self.cover_mm, self.h_mm.value - self.d.value, self.c_v_mm, b_i)

    def geometry_problems(self) -> Iterator[Problem]:
        if self.h_new_mm >= self.h_mm:
            yield problem("h_new_mm", _("Must be less than the total height, {h}.", h=self.h_mm))
        if self.d < 30:
            yield problem(
                "d_1_mm", _("Must leave an effective depth of at least {least}.", least=Quantity("", 30, SIZE))
            )
        else:
            yield from depth_problems(self.h_mm, self.d)
            yield from lever_arm_problems(self.d, self.z_mm, self.c_v_mm)
        if self.b_eff_mm is not None and self.b_eff_mm < self.b_mm:
            yield problem("b_eff_mm", _("Must be at least the web width, {b}.", b=self.b_mm))
        if self.b_i < 1:
            wider = "bearing_left_mm" if self.bearing_left_mm > self.bearing_right_mm else "bearing_right_mm"
            yield problem(
                wider,
                _("The bearings leave no joint: together they must be less than the web width, {b}.", b=self.b_mm),
            )

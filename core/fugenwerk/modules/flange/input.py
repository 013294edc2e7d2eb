from collections.abc import Iterator
from typing import Any

from fugenwerk.formula import Quantity
from fugenwerk.formula.units import CM2, CM2_M, KNM, MM, ONE
from fugenwerk.inputs import Choice, Input, Number, Option, Problem, Values, declare
from fugenwerk.inputs.model import problem
from fugenwerk.rules import fit
from fugenwerk.rules.bars import MESHES
from fugenwerk.rules.common_fields import (
    GEOMETRY,
    LOADS,
    REINFORCEMENT,
    code_field,
    concrete_field,
    entered,
    force_field,
    is_one_of,
    situation_field,
    size_field,
    steel_field,
)
from fugenwerk.rules.link_fields import BARS_BY_OPTIONS, area_field, bar_field, by_bars, default_bars_by, spacing_field
from fugenwerk.rules.links import Links
from fugenwerk.text import Text, translator, verbatim

_ = translator(__file__)

_LEAST_COVER = 20
_by_moment = is_one_of("force_by", "moment")


def _by_widths(values: Values) -> bool:
    return _by_moment(values) and values["chord"] != "tension"


def _area_field(label: Text, symbol: str) -> Any:
    def by_areas(values: Values) -> bool:
        return _by_moment(values) and values["chord"] == "tension"

    return declare(Number(label, symbol, CM2, 0.1, 10_000, when=by_areas, refused_when_idle=True))


class FlangeInput(Input):
    code: str = code_field()
    situation: str = situation_field()
    concrete: str = concrete_field()
    steel: str = steel_field()

    chord: str = declare(
        Choice(
            _("The flange is in"),
            (Option("compression", _("compression")), Option("tension", _("tension"))),
            group=GEOMETRY,
        )
    )
    h_f_mm: Quantity = size_field(
        _("Thickness of the flange"), "h_f", 40, 3000, help=_("Over planks: the topping alone.")
    )
    plank_mm: Quantity = size_field(_("Planks beneath it"), "h_p", 0, 500, default=0, help=_("They carry none of it."))
    delta_x_mm: Quantity = size_field(
        _("Length considered"),
        "Δx",
        100,
        30_000,
        help=_("At most half the way from zero to the greatest moment, and no longer than between point loads."),
    )
    force_by: str = declare(
        Choice(
            _("Change of force"),
            (Option("value", _("enter")), Option("moment", _("from the moment"))),
            selects_fields=True,
            default=lambda values: "moment" if entered(values, "delta_M_kNm", "z_mm") else "value",
        )
    )
    z_mm: Quantity = size_field(_("Lever arm"), "z", 50, 10_000, when=_by_moment, refused_when_idle=True)
    b_overhang_mm: Quantity | None = size_field(
        _("Width of the overhang"), "b_a", 10, 15_000, when=_by_widths, refused_when_idle=True
    )
    b_eff_mm: Quantity = size_field(_("Flange width"), "b_eff", 50, 30_000, when=_by_widths, refused_when_idle=True)
    A_s_overhang_cm2: Quantity | None = _area_field(_("Tension bars in the overhang"), "A_sa")
    A_s_cm2: Quantity = _area_field(_("All tension bars"), "A_s")

    delta_F_kN: Quantity | None = force_field(
        _("Change of force in one overhang"),
        "ΔF_d",
        group=LOADS,
        when=is_one_of("force_by", "value"),
        refused_when_idle=True,
    )
    delta_M_kNm: Quantity = declare(
        Number(_("Change of the moment"), "ΔM_Ed", KNM, -1e6, 1e6, when=_by_moment, refused_when_idle=True)
    )

    a_s_bending_cm2_m: Quantity = declare(
        Number(
            _("Needed for transverse bending"),
            "a_s,M",
            CM2_M,
            0,
            500,
            default=0,
            is_assumed=True,
            group=REINFORCEMENT,
            help=_("From the slab's own design, at the web. They lie at the top."),
        )
    )
    cot_theta: Quantity | None = declare(
        Number(_("Strut angle"), "cot θ", ONE, 1, 2, default=None, empty=_("flattest"))
    )
    bars_by: str = declare(
        Choice(
            _("Bars"),
            (*BARS_BY_OPTIONS, Option("mesh", _("check a mesh"))),
            selects_fields=True,
            default=lambda values: "mesh" if entered(values, "mesh") else default_bars_by(values, "a_s_prov_cm2_m"),
        )
    )
    mesh: str | None = declare(
        Choice(
            _("Mesh"),
            tuple(Option(name, verbatim(name)) for name in MESHES),
            when=is_one_of("bars_by", "mesh"),
            refused_when_idle=True,
            start=lambda _values: next(iter(MESHES)),
        )
    )
    a_s_prov_cm2_m: Quantity | None = area_field(
        "a_s,prov", help=_("In each face, or in the one layer of a thin flange.")
    )
    bar_mm: Quantity | None = bar_field()
    spacing_mm: Quantity = spacing_field()
    bottom_bar_mm: Quantity | None = declare(
        Number(_("Other bars at the bottom"), "Ø_u", MM, 4, 40, default=None, empty=_("as above"), when=by_bars)
    )
    bottom_spacing_mm: Quantity | None = size_field(
        _("Their spacing"), "s_u", 20, 2000, default=None, empty=_("as above"), when=by_bars
    )

    @property
    def faces(self) -> tuple[Links, Links] | None:
        """The bars at the top and at the bottom."""
        if self.mesh is not None:
            size, spacing = MESHES[self.mesh]
            return Links(size, 1, spacing), Links(size, 1, spacing)
        if self.bar_mm is None:
            return None
        below, spacing_below = self.bottom_bar_mm or self.bar_mm, self.bottom_spacing_mm or self.spacing_mm
        return Links(self.bar_mm.value, 1, self.spacing_mm.value), Links(below.value, 1, spacing_below.value)

    def covers_for(self, *sizes: float) -> tuple[float, float]:
        """The covers above and beneath one or two layers of bars. An exposed face has the least nominal cover."""
        above = max(fit.least_cover(sizes[0]), _LEAST_COVER)
        return above, max(fit.least_cover(sizes[-1]), 0 if self.plank_mm.value else _LEAST_COVER)

    def depth_for(self, *sizes: float) -> float:
        """The thickness that one or two layers of bars need with their covers."""
        return sum(self.covers_for(*sizes)) + (fit.least_pitch(max(sizes)) + min(sizes) if len(sizes) > 1 else sizes[0])

    @property
    def has_one_layer(self) -> bool:
        """Whether the flange is too thin for two layers of the thinnest bars, and no second layer is entered."""
        is_thin = self.h_f_mm < self.depth_for(fit.THINNEST_BAR, fit.THINNEST_BAR)
        return is_thin and self.bottom_bar_mm is None and self.bottom_spacing_mm is None

    def name_of(self, bars: Links) -> Text:
        return verbatim(self.mesh) if self.mesh else bars.short_text

    def problems(self) -> Iterator[Problem]:
        for part, whole in ((self.b_overhang_mm, self.b_eff_mm), (self.A_s_overhang_cm2, self.A_s_cm2)):
            if part is not None and part > whole:
                yield problem(part.field, _("Must not exceed the whole, {whole}.", whole=whole))

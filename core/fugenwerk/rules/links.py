"""Stirrups and other bars that cross a plane: how they are entered, checked and proposed."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, NamedTuple, Self

from fugenwerk.calculation import Clause, Sheet
from fugenwerk.formula import PI, Expr, Quantity
from fugenwerk.formula.units import CM2_M, COUNT, MM, SIZE
from fugenwerk.inputs import Choice, Number, Option, Values, declare
from fugenwerk.rules import fit
from fugenwerk.rules.bars import area_of, count, diameter, round_spacings
from fugenwerk.rules.basics import entered, is_one_of, rounded_down, rounded_up, size_field
from fugenwerk.text import Text, _, neutral

MOST_LEGS = 500
_LABOUR = 8
"""Placing one leg weighs as much as this many mm² of section."""


@dataclass(frozen=True)
class Links:
    """With `across`, they are repeated across a slab's width."""

    diameter: float
    legs: int
    spacing: float = 1
    across: float | None = None

    def at(self, spacing: float) -> Self:
        return replace(self, spacing=spacing)

    @property
    def leg_area(self) -> float:
        return area_of(self.diameter)

    @property
    def area(self) -> float:
        """In mm² per mm of length; in a slab, for 1 m of width."""
        return self.legs * self.leg_area / self.spacing * (1000 / self.across if self.across else 1)

    @property
    def pitch(self) -> float:
        """The least distance of two legs, from axis to axis."""
        return fit.least_pitch(self.diameter)

    @property
    def breadth(self) -> Quantity:
        """Of one leg, across the member."""
        return diameter(self.diameter)

    def formula(self) -> Expr:
        area = count(self.legs) * PI * diameter(self.diameter) ** 2 / (4 * Quantity("s", self.spacing, SIZE))
        return area * (1000 / Quantity("s_t", self.across, SIZE)) if self.across else area

    @property
    def short_text(self) -> Text:
        return neutral("Ø{diameter}/{spacing}", diameter=self.diameter, spacing=self.spacing / 10)

    @property
    def text(self) -> Text:
        size, spacing = self.diameter, self.spacing / 10
        text = _("Ø{diameter}/{spacing} cm, {legs} legs", diameter=size, spacing=spacing, legs=self.legs)
        if self.legs == 1:
            text = _("Ø{diameter}/{spacing} cm, 1 leg", diameter=size, spacing=spacing)
        return _("{links}, every {across} cm across", links=text, across=self.across / 10) if self.across else text

    @property
    def entries(self) -> dict[str, Any]:
        entries = {"bars_by": "bars", "bar_mm": self.diameter, "legs": self.legs, "spacing_mm": self.spacing}
        return entries | {"spacing_across_mm": self.across} if self.across else entries


class Limits(NamedTuple):
    """The largest spacings, each with its clause."""

    along: Quantity
    along_by: Clause
    across: Quantity
    across_by: Clause

    @classmethod
    def printed(cls, sheet: Sheet, along: Expr, along_by: Clause, across: Expr, across_by: Clause) -> Self:
        return cls(
            sheet.step("s_l,max", along, SIZE, _("Largest spacing along the span"), along_by),
            along_by,
            sheet.step("s_t,max", across, SIZE, _("Largest spacing across"), across_by),
            across_by,
        )

    @classmethod
    def tightest(cls, limits: Iterable[Self]) -> tuple[float, float]:
        """Along and across, of all load cases."""
        pairs = [(each.along.value, each.across.value) for each in limits]
        return min(along for along, _across in pairs), min(across for _along, across in pairs)

    def check(self, sheet: Sheet, links: Links, across: Quantity) -> None:
        along = Quantity("s", links.spacing, SIZE)
        closer, more = _("Place the bars closer."), _("Place more legs side by side.")
        sheet.require(along <= self.along, _("Spacing along the span"), self.along_by, closer, detailing=True)
        sheet.require(across <= self.across, _("Spacing across"), self.across_by, more, detailing=True)

    def state(self, sheet: Sheet) -> None:
        """Where only an area is entered."""
        along, across = rounded_down(self.along), rounded_down(self.across)
        text = _(
            "The bars stand at most {along} apart along the span, and {across} across.", along=along, across=across
        )
        sheet.condition(text, self.across_by, -along.value - across.value)


class Web(NamedTuple):
    """The room for stirrups in a beam."""

    b: Quantity
    cover: Quantity
    axis_distance: float | None = None
    """Of the tension bars, which the stirrups enclose."""
    c_v: Quantity | None = None
    narrowest: Quantity | None = None
    """A joint that is narrower than the web."""

    def legs_apart(self, links: Links) -> Expr:
        width = self.b - 2 * self.cover
        if self.narrowest is not None and self.narrowest < width:
            width = self.narrowest
        width = width - links.breadth
        return width if links.legs < 3 else width / (count(links.legs) - 1)

    def check(self, sheet: Sheet, links: Links) -> Quantity:
        """That the stirrups fit. It gives the distance of their legs."""
        size, around = links.diameter, links.diameter + fit.least_cover(links.diameter)
        across = sheet.step("s_t", self.legs_apart(links), SIZE, _("Spacing across"))
        if links.legs == 1:
            sheet.fail(_("Spacing across"), "9.2.2 (8)", _("A beam needs a leg at each side."))
        else:
            check_apart(sheet, links, across)
        fit.require_cover(sheet, fit.least_cover(size), self.cover, _("Cover of the stirrups"))
        if self.axis_distance is not None:
            room = Quantity.of(self.axis_distance, SIZE, "d_1")
            fit.require_cover(sheet, around + fit.THINNEST_BAR / 2, room, _("Stirrups around the tension bars"))
        if self.c_v is not None:
            fit.require_cover(sheet, around, self.c_v, _("Stirrups around the compression bars"))
        return across

    def patterns(self, kinds: Iterable[Links], most_across: float) -> list[Links]:
        """Of each kind, with the numbers of legs that fit. Stirrups have theirs in pairs."""
        found = []
        for kind in kinds:
            width = self.legs_apart(replace(kind, legs=2)).value
            fewest, most = (
                max(math.ceil(width / most_across - 1e-9) + 1, 2),
                min(int(width / kind.pitch) + 1, MOST_LEGS),
            )
            numbers = [legs for legs in spread_counts(fewest, most) if legs % kind.legs == 0] or range(fewest, most + 1)
            found += [replace(kind, legs=legs) for legs in numbers or [2]]  # the check says why two do not fit
        return [each for each in found if self._holds(each.diameter)] or found

    def _holds(self, size: float) -> bool:
        cover = fit.least_cover(size)
        room = min((self.axis_distance or math.inf) - fit.THINNEST_BAR / 2, self.c_v.value if self.c_v else math.inf)
        return cover <= self.cover.value and cover + size <= room


def check_apart(sheet: Sheet, links: Links, across: Quantity) -> None:
    closest = min(across, Quantity("s", links.spacing, SIZE), key=lambda each: each.value)
    fit.require_room(
        sheet, links.pitch, closest, _("Clear distance of the legs"), _("Choose thicker bars, further apart.")
    )


def spread_counts(fewest: int, most: int) -> list[int]:
    """Every number at first, and then in growing even steps."""
    counts = {*range(fewest, fewest + 8), *(2 * round(fewest * 1.2**step / 2) for step in range(30)), most - most % 2}
    return sorted(each for each in counts if fewest <= each <= most)


STIRRUPS = tuple(Links(size, 2) for size in (8, 10, 12, 14, 16, 20))
by_bars = is_one_of("bars_by", "bars")


WAYS = Option("proposal", _("propose")), Option("bars", _("check bars")), Option("area", _("check an area"))


def way_of(values: Values, area_key: str) -> str:
    return "bars" if entered(values, "bar_mm", "spacing_mm") else "area" if entered(values, area_key) else "proposal"


def way_field(label: Text, area_key: str = "", **more: Any) -> Any:
    """`bars_by`: whether bars are proposed, or entered as bars or as the area under `area_key`."""
    way = partial(way_of, area_key=area_key)
    return declare(Choice(label, WAYS[: 3 if area_key else 2], selects_fields=True, default=way, **more))


def area_field(symbol: str, **more: Any) -> Any:
    return declare(
        Number(
            _("Provided area"),
            symbol,
            CM2_M,
            0,
            2000,
            when=is_one_of("bars_by", "area"),
            refused_when_idle=True,
            **more,
        )
    )


def bar_field(**more: Any) -> Any:
    return declare(Number(_("Bar diameter"), "Ø", MM, 4, 40, **{"when": by_bars, "refused_when_idle": True, **more}))


def legs_field(help_text: Text) -> Any:
    return declare(Number(_("Legs"), "n", COUNT, 1, MOST_LEGS, whole=True, default=2, when=by_bars, help=help_text))


def spacing_field() -> Any:
    return declare(Number(_("Spacing along the span"), "s", SIZE, 20, 2000, when=by_bars, refused_when_idle=True))


def side_cover_field(**more: Any) -> Any:
    return size_field(_("Side cover of the stirrups"), "c_w", 5, 200, default=25, preset="cover_mm", **more)


def at_least(area: float) -> Text:
    """The cure for too few bars; `area` is in mm² per mm."""
    return _("Provide at least {area}.", area=rounded_up(area, CM2_M, 0.01))


NOTHING_FITS = _("No usual bars fit. Choose a larger section, or enter bars of your own.")


def best_of(required: float, patterns: Iterable[Links], most_spacing: float) -> tuple[Links | None, Text | None]:
    """The lightest that gives the area. Or else the strongest, if any, and why it is not enough."""
    patterns = list(patterns)
    if found := lightest(required, patterns, most_spacing):
        return found, None
    densest = [each.at(round_spacings(1000, each.pitch)[-1]) for each in patterns]
    return max(densest, key=lambda links: links.area, default=None), NOTHING_FITS


def lightest(required: float, patterns: Iterable[Links], most_spacing: float) -> Links | None:
    """Of the patterns, each at the widest spacing that gives `required`: the one that a site would prefer.

    That is the least steel, where each leg to be placed counts as some steel too, a thick bar as harder to bend and
    anchor, and close spacing is a last resort.
    """
    spacings = round_spacings(most_spacing)

    def rank(links: Links) -> tuple[bool, float]:
        effort = (1 + _LABOUR / links.leg_area) * (1 + 0.05 * min(links.legs, 8) + 0.035 * links.diameter)
        return links.spacing < min(100, spacings[0]), links.area * effort

    possible = []
    for pattern in patterns:
        per_row = pattern.at(1).area
        spacing = next((each for each in spacings if per_row / each >= required and each >= pattern.pitch), None)
        if spacing is not None:
            possible.append(pattern.at(spacing))
    return min(possible, key=rank, default=None)


def slab_patterns(most_across: float, legs: int) -> list[Links]:
    """Lines of so many legs along a slab."""
    spacings = [each for each in (750, 625, 500, 400, 300, 250, 200, 150, 100) if each <= most_across + 1e-9]
    return [
        Links(size, legs, across=across)
        for size in (6, 8, 10, 12, 14, 16)
        for across in spacings
        if legs * fit.least_pitch(size) <= across
    ]

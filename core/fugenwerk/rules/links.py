"""Stirrups and other bars that cross a plane: how they are entered, checked and proposed."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any, NamedTuple, Self

from fugenwerk.calculation import Clause, Sheet
from fugenwerk.formula import PI, Expr, Quantity
from fugenwerk.formula.units import CM2_M, SIZE
from fugenwerk.rules import fit
from fugenwerk.rules.bars import area_of, count, diameter
from fugenwerk.rules.quantities import rounded_down, rounded_up
from fugenwerk.text import Text, _, neutral

MOST_LEGS = 500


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


class SpacingLimits(NamedTuple):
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


def provide_at_least(area: float) -> Text:
    """The cure for too few bars; `area` is in mm² per mm."""
    return _("Provide at least {area}.", area=rounded_up(area, CM2_M, 0.01))

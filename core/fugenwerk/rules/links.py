"""Stirrups and other bars that cross a plane: how they are entered, checked and proposed."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple, Self

from fugenwerk.calculation import Offer, Sheet
from fugenwerk.formula import PI, Expr, Quantity
from fugenwerk.formula.units import CM2_M, COUNT, MM, SIZE
from fugenwerk.inputs import Choice, Number, Option, Values, declare
from fugenwerk.rules.bars import area_of, count, diameter, round_spacings
from fugenwerk.rules.basics import OWN_RULE, entered, is_one_of
from fugenwerk.text import Text, _, neutral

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

    def formula(self) -> Expr:
        area = count(self.legs) * PI * diameter(self.diameter) ** 2 / (4 * Quantity("s", self.spacing, SIZE))
        return area * (1000 / Quantity("s_t", self.across, SIZE)) if self.across else area

    @property
    def short_text(self) -> Text:
        return neutral("Ø{diameter}/{spacing}", diameter=self.diameter, spacing=self.spacing / 10)

    @property
    def text(self) -> Text:
        text = _(
            "Ø{diameter}/{spacing} cm, {legs}-leg", diameter=self.diameter, spacing=self.spacing / 10, legs=self.legs
        )
        return _("{links}, every {across} cm across", links=text, across=self.across / 10) if self.across else text

    @property
    def entries(self) -> dict[str, Any]:
        entries = {"bars_by": "bars", "bar_mm": self.diameter, "legs": self.legs, "spacing_mm": self.spacing}
        return entries | {"spacing_across_mm": self.across} if self.across else entries


class Limits(NamedTuple):
    along: Quantity
    across: Quantity | None = None


by_bars = is_one_of("bars_by", "bars")


def way_field(label: Text, area_key: str = "", **more: Any) -> Any:
    """`bars_by`: whether bars are proposed, or entered as bars or as the area under `area_key`."""

    def way(values: Values) -> str:
        return (
            "bars" if entered(values, "bar_mm", "spacing_mm") else "area" if entered(values, area_key) else "proposal"
        )

    options = Option("proposal", _("propose")), Option("bars", _("check bars")), Option("area", _("check an area"))
    return declare(Choice(label, options[: 3 if area_key else 2], selects_fields=True, default=way, **more))


def area_field(symbol: str) -> Any:
    return declare(
        Number(_("Provided area"), symbol, CM2_M, 0, 2000, when=is_one_of("bars_by", "area"), refused_when_idle=True)
    )


def bar_field(**more: Any) -> Any:
    return declare(Number(_("Bar diameter"), "Ø", MM, 4, 40, **{"when": by_bars, "refused_when_idle": True, **more}))


def legs_field(help_text: Text) -> Any:
    return declare(Number(_("Legs"), "n", COUNT, 1, 500, whole=True, default=2, when=by_bars, help=help_text))


def spacing_field() -> Any:
    return declare(Number(_("Spacing along the span"), "s", SIZE, 20, 2000, when=by_bars, refused_when_idle=True))


def at_least(area: float) -> Text:
    """The cure for too few bars; `area` is in mm² per mm."""
    return _("Provide at least {area}.", area=Quantity("", math.ceil(area * 1000 - 1e-9) / 100, CM2_M))


def check_spacing(
    sheet: Sheet, links: Links, limits: Limits, clause: str | Text, across: Quantity | None = None
) -> None:
    cure = _("Place the bars closer.")
    sheet.require(
        Quantity("s", links.spacing, SIZE) <= limits.along, _("Spacing along the span"), clause, cure, detailing=True
    )
    if across and limits.across:
        sheet.require(across <= limits.across, _("Spacing across"), clause, cure, detailing=True)


def propose(
    sheet: Sheet, needed: Quantity, patterns: Sequence[Links], most_spacing: float, symbol: str
) -> Links | None:
    """Prints and offers the best of the patterns. Where none gives the area, the position fails."""
    links = lightest(needed.value, patterns, most_spacing)
    if links is None:
        fitting = [pattern.at(spacing).area for pattern in patterns for spacing in round_spacings(most_spacing)[-1:]]
        cure = _("No usual bars fit. Choose a larger section, or enter bars of your own.")
        sheet.require(
            needed <= Quantity.of(max(fitting, default=0), CM2_M, "a_max"), _("Room for the bars"), OWN_RULE, cure
        )
        return None
    area = sheet.step(symbol, links.formula(), CM2_M, _("Proposed bars"))
    sheet.summary.append(_("Proposed: {links} ({area})", links=links.text, area=area))
    sheet.offers.append(Offer(_("Adopt the proposal"), links.entries))
    return links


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
        spacing = next((each for each in spacings if per_row / each >= required), None)
        if spacing is not None:
            possible.append(pattern.at(spacing))
    return min(possible, key=rank, default=None)


def beam_patterns(width: float) -> list[Links]:
    """Stirrups that fit a web: legs at least 50 mm and at most 600 mm apart."""
    fewest = 2 * math.ceil(((width - 60) / 600 + 1) / 2)
    counts = [legs for legs in range(fewest, fewest + 7, 2) if legs * 50 <= width] or [1]
    return [Links(size, legs) for size in (8, 10, 12, 14, 16, 20) for legs in counts]


def girder_patterns(most_across: float) -> list[Links]:
    """Pairs of legs in lines along a slab."""
    spacings = [each for each in (750, 625, 500, 400, 300, 250, 200, 150, 100) if each <= most_across + 1e-9]
    return [Links(size, 2, across=across) for size in (6, 8, 10, 12, 14, 16) for across in spacings]

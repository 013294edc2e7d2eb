"""The fields with which stirrups and similar bars are entered, as bars or as an area."""

from functools import partial
from typing import Any

from fugenwerk.formula.units import CM2_M, COUNT, MM, SIZE
from fugenwerk.inputs import Choice, Number, Option, Values, declare
from fugenwerk.rules.common_fields import entered, is_one_of, size_field
from fugenwerk.rules.links import MOST_LEGS
from fugenwerk.text import Text, _

by_bars = is_one_of("bars_by", "bars")
BARS_BY_OPTIONS = Option("proposal", _("propose")), Option("bars", _("check bars")), Option("area", _("check an area"))


def default_bars_by(values: Values, area_key: str) -> str:
    return "bars" if entered(values, "bar_mm", "spacing_mm") else "area" if entered(values, area_key) else "proposal"


def bars_by_field(label: Text, area_key: str = "", **more: Any) -> Any:
    """`bars_by`: whether bars are proposed, or entered as bars or as the area under `area_key`."""
    way = partial(default_bars_by, area_key=area_key)
    return declare(Choice(label, BARS_BY_OPTIONS[: 3 if area_key else 2], selects_fields=True, default=way, **more))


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

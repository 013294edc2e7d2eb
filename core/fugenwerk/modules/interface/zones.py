"""The zones of joint bars along a member. Check, headline, lists and elevation all take their places from here."""

import itertools
import math
from collections.abc import Sequence
from typing import NamedTuple

from fugenwerk.rules.links import Links
from fugenwerk.text import Text, neutral, translator

_ = translator(__file__)


class Zone(NamedTuple):
    start: float
    end: float
    links: Links | None

    @property
    def number(self) -> int:
        """Of the sets of bars. Each stands for one spacing of the zone's length at most."""
        return math.ceil((self.end - self.start) / self.links.spacing - 1e-6) if self.links else 0

    @property
    def spacing(self) -> float:
        """The true spacing. It is the entered one, unless that would set the outermost bars on the zone's borders."""
        assert self.links is not None
        length = self.end - self.start
        has_room = length - (self.number - 1) * self.links.spacing >= min(self.links.pitch, self.links.spacing) - 1e-6
        return self.links.spacing if has_room else length / self.number

    @property
    def places(self) -> list[float]:
        """The bars stand symmetrically within the zone, at most half a spacing from its borders."""
        middle, last = (self.start + self.end) / 2, self.number - 1
        return [middle + (index - last / 2) * self.spacing for index in range(self.number)]

    @property
    def bars(self) -> Text:
        """Such as "Ø10/10"."""
        return self.links.at(math.ceil(self.spacing - 1e-6)).short_text if self.links else _("no bars")

    @property
    def stretch(self) -> Text:
        """Such as "0–1.20"."""
        return neutral("{start}–{end}", start=_metres(self.start), end=_metres(self.end))


def _metres(x: float) -> Text:
    if round(x) == 0:
        return neutral("0")
    return neutral("{x:2}" if round(x) % 10 == 0 else "{x:3}", x=x / 1000)


def closest_spacing(zones: Sequence[Zone]) -> float:
    """Of any two neighbouring sets of bars, across the zones' borders too."""
    places = [x for zone in zones for x in zone.places]
    return min((high - low for low, high in itertools.pairwise(places)), default=math.inf)

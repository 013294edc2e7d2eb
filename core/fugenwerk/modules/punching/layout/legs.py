"""The legs of stirrups, evenly along what counts of each row."""

from functools import lru_cache
from typing import NamedTuple

from fugenwerk.modules.punching.layout.sharing_out import gaps_between, share_out
from fugenwerk.plan import Point, Site


class Legs(NamedTuple):
    points: list[Point]
    closest: float
    widest: float
    """Spacings along the row."""


@lru_cache(maxsize=1024)
def lay_out_legs(site: Site, a: float, number: int, limit: float, margin: float) -> Legs:
    """At least `number`, at most `limit` apart, and `margin` from edges and openings. There may be no place for any."""
    obstacles, track = site.obstacles(margin), site.shortest(a).track
    pairs = [(gap, gap.stretch.outside(obstacles, a)) for gap in gaps_between([], track, a)]
    pairs = [(gap, free) for gap, free in pairs if free.length(a) > margin]
    gaps = [gap for gap, _free in pairs]
    shares = share_out(gaps, number, 0)
    if len(gaps) > 1:
        shares = [max(share, gap.needs(limit)) for gap, share in zip(gaps, shares, strict=True)]
        shares = [share + share % 2 for share in shares]  # no stirrup reaches from one stretch to another
    points, spacings = list[Point](), list[float]()
    for (gap, free), share in zip(pairs, shares, strict=True):
        if share:
            stretch = gap.stretch if len(free.places(gap.rays(share), a)) >= share else free
            points += [ray.point(a) for ray in stretch.evenly(share, a)]
            spacings.append(stretch.length(a) / share)
    return Legs(points, min(spacings, default=0), max(spacings, default=0))

"""Straight lanes at right angles to the perimeters, for rails and line elements.

A lane serves a row only where it meets that row's counted perimeter, and keeps its cover and its distance from the
others. Places that are alike are always served together, so a symmetric site gets a symmetric plan.
"""

import itertools
import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from fugenwerk.lazy import lazy
from fugenwerk.modules.punching.layout.sharing_out import Gap, gaps_between, share_out, spread
from fugenwerk.plan import Line, Ray, Region, Site, Track


class Band(NamedTuple):
    """A row, and from where to where its steel stands on a lane."""

    nominal: float
    start: float
    end: float


class Lane(NamedTuple):
    ray: Ray
    rows: range


@dataclass(frozen=True)
class Room:
    site: Site
    bands: tuple[Band, ...]
    pitch: float
    """The least distance of two lanes."""
    margin: float
    """Of a lane's axis from edges and openings."""
    overhang: float = 0
    border: int = 0
    """The row at which an element ends and another begins."""
    allows_singles: bool = False

    @lazy
    def _obstacles(self) -> list[Region]:
        return self.site.obstacles(self.margin)

    @lazy
    def _shadows(self) -> list[tuple[float, Region]]:
        return [(each.since, each.region) for each in self.site.shadows]

    @lazy
    def _parts(self) -> list[frozenset[object]]:
        parts = {each.name: frozenset(piece.part for piece in each.counted) for each in self.site.courses}
        return [parts[self.site.shortest(band.nominal).course.name] for band in self.bands]

    @lazy
    def _tracks(self) -> dict[int, Track]:
        return {}

    def track(self, row: int) -> Track:
        """What counts of the row, where its outermost steel stands."""
        site, (nominal, _start, end) = self.site, self.bands[row]
        if row not in self._tracks:
            found = site.shortest(nominal)
            if end != nominal and site.shadows:
                found = site.counted(found.course, end, site.shadows_at(max(nominal, end)))
            self._tracks[row] = found.track
        return self._tracks[row]

    @lazy
    def through(self) -> Track:
        """What counts in both the first row and the last."""
        return self.track(0).shared_with(self.track(len(self.bands) - 1))

    def runs(self, ray: Ray) -> list[range]:
        """The rows that one element on the ray could serve, for each such element."""
        far = self.bands[-1].end + self.overhang + 1
        line, found = Line(ray.foot, ray.point(far)), list[range]()
        blocked = [(low * far, high * far) for each in self._obstacles for low, high in each.holding(line)]
        shaded = [(since, low * far, high * far) for since, each in self._shadows for low, high in each.holding(line)]
        for row, (nominal, start, end) in enumerate(self.bands):
            if (
                ray.part not in self._parts[row]
                or any(since <= max(nominal, end) and low <= end and start <= high for since, low, high in shaded)
                or any(low < end + self.overhang and start - self.overhang < high for low, high in blocked)
            ):
                continue
            if found and found[-1].stop == row and not any(self.bands[row - 1].end < low < start for low, _ in blocked):
                found[-1] = range(found[-1].start, row + 1)
            else:
                found.append(range(row, row + 1))
        return found

    def elements(self, rows: range) -> list[range]:
        parts = range(rows.start, min(rows.stop, self.border)), range(max(rows.start, self.border), rows.stop)
        return [each for each in parts if each]

    def linked(self, rows: range) -> range:
        """Without an end that would be an element of one piece."""
        alone = self.elements(range(len(self.bands)))  # a row that is alone in its part has two pieces a lane
        kept = [each for each in self.elements(rows) if len(each) > 1 or each in alone or self.allows_singles]
        return range(kept[0].start, kept[-1].stop) if kept else range(0)


def _squared(ray: Ray) -> Ray:
    """A lane that is nearly parallel to a side is laid parallel."""
    end = round(ray.share)
    return ray.part.ray(end) if 0 < abs(ray.share - end) * ray.part.turn < math.radians(4) else ray


class Lanes:
    def __init__(self, room: Room) -> None:
        self.room = room
        self.lanes: list[Lane] = []

    def count(self, row: int) -> int:
        return sum(row in lane.rows for lane in self.lanes)

    def gaps(self, row: int, track: Track | None = None, a: float | None = None) -> list[Gap]:
        """Between the row's lanes, on its own perimeter or on another."""
        rays = [lane.ray for lane in self.lanes if row in lane.rows]
        return gaps_between(rays, self.room.track(row) if track is None else track, a or self.room.bands[row].end)

    def spread(self, number: int, even_at: float) -> None:
        """Through all rows. Around a corner they fan out, so they are evenly spaced at one distance only."""
        track = self.room.through
        rays = spread(track, number + -number % 4 * track.is_loop, even_at, self.room.pitch)
        self._add(Lane(ray, max(runs, key=len)) for ray in map(_squared, rays) if (runs := self.room.runs(ray)))

    def close(self, gaps: Sequence[Gap], limit: float, row: int, last: int) -> None:
        """With lanes through `row` that reach `last` at most."""
        self._insert([ray for gap in gaps for ray in gap.rays(gap.needs(limit))], row, last)

    def fill(self, row: int, number: int, last: int) -> None:
        """Adds lanes where the row has most room, until it has so many or is full."""
        refused: set[tuple[float, ...]] = set()
        for _round in range(4):
            if (missing := number - self.count(row)) <= 0:
                return
            gaps = [gap for gap in self.gaps(row) if gap.likeness not in refused]
            if not any(shares := share_out(gaps, missing, self.room.pitch)):
                return
            self._insert([ray for gap, share in zip(gaps, shares, strict=True) for ray in gap.rays(share)], row, last)
            refused |= {gap.likeness for gap, share in zip(gaps, shares, strict=True) if share}

    def _insert(self, rays: list[Ray], row: int, last: int) -> None:
        room, wanted = self.room, list[Lane]()
        for ray in rays:
            for run in (each for each in room.runs(ray) if row in each):
                ends = (range(run.start, min(run.stop, stop)) for stop in (last + 1, last + 2))
                wanted += [Lane(ray, rows) for rows in ends if row in room.linked(rows)][:1]
        self._add(wanted, row)

    def _add(self, lanes: Iterable[Lane], row: int | None = None) -> None:
        """Each begins where it is clear of all others."""
        room, new = self.room, list(lanes)
        nearest = room.bands[0].start
        points = [(lane.ray.point(nearest), lane) for lane in itertools.chain(self.lanes, new)]
        for point, lane in points[len(self.lanes) :]:
            ray, rows = lane
            first = rows.start
            for other in (each for at, each in points if math.dist(at, point) < room.pitch and each is not lane):
                for shared in range(max(first, other.rows.start), min(rows.stop, other.rows.stop)):
                    a = room.bands[shared].start
                    if math.dist(ray.point(a), other.ray.point(a)) >= room.pitch:
                        break
                    first = shared + 1
            if (kept := room.linked(range(first, rows.stop))) and (row is None or row in kept):
                self.lanes.append(Lane(ray, kept))

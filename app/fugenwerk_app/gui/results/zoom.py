"""How far a sketch is enlarged, and which part of it is in sight."""

from typing import NamedTuple

from fugenwerk.drawing import Point

_LARGEST = 8.0


class Zoom(NamedTuple):
    """Places are fractions of the canvas, from its lower left corner. The enlarged sketch always covers the canvas."""

    factor: float = 1.0
    corner: Point = (0.0, 0.0)
    """Where the sketch's own lower left corner lies."""

    def about(self, place: Point, step: float) -> "Zoom":
        """Enlarges by `step`, so that what lies at `place` stays there."""
        factor = min(max(self.factor * step, 1.0), _LARGEST)
        x, y = (at + (corner - at) * factor / self.factor for at, corner in zip(place, self.corner, strict=True))
        return Zoom(factor).moved(x, y)

    def moved(self, right: float, up: float) -> "Zoom":
        x, y = (min(max(each, 1 - self.factor), 0.0) for each in (self.corner[0] + right, self.corner[1] + up))
        return Zoom(self.factor, (x, y))

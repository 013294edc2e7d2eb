"""Perimeters around a support, as lines and arcs at any distance, and what edges and openings take from them.

Plane geometry in millimetres and radians. It knows no engineering and no sheet.
"""

from fugenwerk.plan import outlines
from fugenwerk.plan.curves import Arc, Line, Point, closest_pair, moved
from fugenwerk.plan.gaps import Gap, Passage, gaps_between, passages
from fugenwerk.plan.regions import Region, Shape
from fugenwerk.plan.site import Course, Perimeter, Shadow, Site, root
from fugenwerk.plan.track import Foot, Ray, Track

__all__ = [
    "Arc",
    "Course",
    "Foot",
    "Gap",
    "Line",
    "Passage",
    "Perimeter",
    "Point",
    "Ray",
    "Region",
    "Shadow",
    "Shape",
    "Site",
    "Track",
    "closest_pair",
    "gaps_between",
    "moved",
    "outlines",
    "passages",
    "root",
]

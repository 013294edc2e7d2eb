"""Perimeters around a support, as lines and arcs at any distance, and what edges and openings take from them.

Plane geometry in millimetres and radians. It knows no engineering and no sheet.
"""

from fugenwerk.plan import outlines
from fugenwerk.plan.curves import Arc, Line, Point
from fugenwerk.plan.regions import Region, Shape
from fugenwerk.plan.site import Course, Perimeter, Shadow, Site
from fugenwerk.plan.track import Ray, Track

__all__ = [
    "Arc",
    "Course",
    "Line",
    "Perimeter",
    "Point",
    "Ray",
    "Region",
    "Shadow",
    "Shape",
    "Site",
    "Track",
    "outlines",
]

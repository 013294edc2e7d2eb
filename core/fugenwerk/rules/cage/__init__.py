"""Bent bars as data. A module places them once; the check measures them, and drawings and lists only show them.

Lengths are in millimetres. x runs along the member, y across it from its middle, and z upwards.
"""

from fugenwerk.rules.cage.bar import Bar, Kind, Role
from fugenwerk.rules.cage.body import Body
from fugenwerk.rules.cage.cage import Cage
from fugenwerk.rules.cage.space import Point3

__all__ = ["Bar", "Body", "Cage", "Kind", "Point3", "Role"]

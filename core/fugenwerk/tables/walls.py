"""In one table of columns and walls, the column of the side `cx` holds the thickness of each wall."""

from collections.abc import Mapping
from typing import Any

_WALLS = ("wall_end", "wall_corner")


def is_wall_with_a_side(entries: Mapping[str, Any], before: Mapping[str, Any]) -> bool:
    """`before` is the position's other input, which counts if the row does not say where the support stands."""
    is_wall = entries.get("position", before.get("position")) in _WALLS
    return is_wall and "c1_mm" in entries and "wall_mm" not in entries


def with_wall_thickness(entries: dict[str, Any], before: Mapping[str, Any]) -> dict[str, Any]:
    """A second side stays, and makes the position invalid, unless it only repeats the thickness."""
    if not is_wall_with_a_side(entries, before):
        return entries
    thickness = entries["c1_mm"]
    others = {key: entry for key, entry in entries.items() if not (key in ("c1_mm", "c2_mm") and entry == thickness)}
    return others | {"wall_mm": thickness}

"""The distance that a bearing plate keeps from a free edge, so that the cover does not spall (10.9.4.7)."""

from fugenwerk.calculation import Sheet
from fugenwerk.formula import Expr
from fugenwerk.rules import fit
from fugenwerk.rules.quantities import rounded_up
from fugenwerk.text import Text, _

TOLERANCE = 10
"""By so much the plate or the bars may lie off their place."""


def require_edge_distance(sheet: Sheet, distance: Expr | float, cover: Expr, edge: Text, radius: float = 0) -> bool:
    """`radius` is the inner one of the bars beneath the plate, where they bend down at that edge."""
    needed = cover.value + TOLERANCE + radius
    lack = needed - (distance.value if isinstance(distance, Expr) else distance)
    cure = _(
        "The member needs {lack} more beyond the plate, or the plate must be smaller.", lack=rounded_up(lack, step=5)
    )
    return fit.require_room(sheet, needed, distance, edge, cure, "10.9.4.7")

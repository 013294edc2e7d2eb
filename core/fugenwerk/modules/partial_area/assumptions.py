"""This module's own rules, where standards and sources are silent. Each is chosen on the safe side."""

from fugenwerk.codes.parameter import assumption
from fugenwerk.text import translator

_ = translator(__file__)

BENEATH_THE_PLATE = assumption(
    _(
        "Beneath a plate, bars count within three times the loaded width and within the prism, and no point of the "
        "loaded area lies more than 20 cm beside one"
    )
)
SPREAD_OVER_THE_ZONE = assumption(
    _(
        "Each half of a splitting zone has a third of the required legs, and they leave no gap above a third of the "
        "prism's width, taken as 10 to 30 cm"
    )
)
LINKS_ENCLOSE_THE_NODES = assumption(
    _("Closed links are anchored for splitting if they reach beyond the quarter points of the prism")
)
TOP_BARS_ARE_ANCHORED = assumption(
    _(
        "Bars beneath a loaded face are anchored from the inner edge of the loaded area, for a pad's tension from its "
        "middle, and lap the member's bars at the far face"
    )
)
WALL_BARS = assumption(
    _("In a wall up to 40 cm thick, its horizontal bars carry the splitting force of a prism at least 1.5 m long")
)
FULL_WIDTH = assumption(
    _(
        "A load may reach the member's edges only through a member that is cast on, and only while that joint "
        "stays closed"
    )
)
